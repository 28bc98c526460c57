"""Profit, investment, income and the budget: equations 13 to 16.

They are written as departures from the start, which fixes the constants alpha0, c0 and tx0 so that it is at rest.
"""

from model.pitfalls.parameters import Parameters
from model.pitfalls.state import NORMAL, Given


def marginal_product(normal: float, seen: Given, par: Parameters) -> float:
    """Equation 13, or 13' when `seen` holds last period's income and capital."""
    return normal + par.income_effect * (seen.income / seen.capital - NORMAL.income / NORMAL.capital)


def investment(capital_price: float, last_price: float, par: Parameters) -> float:
    """Equation 16: firms build when capital is worth more than it costs."""
    return par.investment_now * (capital_price - 1) + par.investment_lagged * (last_price - 1)


def income(invested: float, purchases: float, par: Parameters) -> float:
    """Equation 14."""
    return NORMAL.income + (invested + purchases - NORMAL.purchases) / (1 - par.propensity * (1 - par.tax_rate))


def deficit(earned: float, purchases: float, par: Parameters) -> float:
    """Equation 15."""
    return purchases - NORMAL.purchases - par.tax_rate * (earned - NORMAL.income)
