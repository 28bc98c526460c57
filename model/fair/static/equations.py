"""How firms, households and banks behave."""

import math

from model.fair.static.parameters import BASE_INTEREST, Households, Parameters, Policy

_TECHNIQUE_ELASTICITY = 0.3212
_TECHNIQUE_SCALE = 1.3212


def best_technique(interest: float, par: Parameters) -> float:
    """Equations 7 to 9 solved for the goods that go into one machine. A machine can run one hour a period."""
    return _TECHNIQUE_ELASTICITY * par.machine_output / (_TECHNIQUE_SCALE * _user_cost(interest, par))


def productivity(goods_per_machine: float) -> float:
    """Equation 7: dearer machines make workers more productive."""
    return _TECHNIQUE_SCALE * math.pow(goods_per_machine, _TECHNIQUE_ELASTICITY)


def real_wage(output_per_hour: float, goods_per_machine: float, interest: float, par: Parameters) -> float:
    """Equation 9: price equals unit cost."""
    return output_per_hour * (1 - _user_cost(interest, par) * goods_per_machine / par.machine_output)


def machines_bought(output: float, par: Parameters) -> float:
    """Equations 4 and 5: firms only replace what wears out."""
    return output / par.machine_output / par.machine_life


def hours_supplied(
    pay: float, interest: float, dividends: float, policy: Policy, people: Households, par: Parameters
) -> float:
    """Equation 11. `pay` is the real wage."""
    prices = math.pow(pay, par.hours_to_wage) * _pivoted(interest, 0.77, par.hours_to_interest)
    incomes = math.pow(policy.tax_rate, -0.30) * math.pow(dividends, -0.01)
    return math.exp(people.hours_constant) * prices * incomes - 0.78 * policy.transfer


def goods_demanded(
    pay: float, interest: float, dividends: float, policy: Policy, people: Households, par: Parameters
) -> float:
    """Equation 12."""
    prices = math.pow(pay, par.goods_to_wage) * _pivoted(interest, -0.54, par.goods_to_interest)
    incomes = math.pow(policy.tax_rate, -0.18) * math.pow(dividends, 0.08)
    return math.exp(people.goods_constant) * prices * incomes + 0.36 * policy.transfer


def demand_deposits(wage_bill: float, spending: float, interest: float, people: Households, par: Parameters) -> float:
    """Equations 20 to 22, or with 21' in place of 21."""
    thrift = math.exp(-2.733) / interest if people.interest_sensitive else 1
    return par.firm_deposits * wage_bill + thrift * par.household_deposits * spending


def securities_held(deposits: float, policy: Policy, par: Parameters) -> float:
    """Equations 1, 2, 14 and 33: banks lend the government whatever funds nobody else borrows."""
    return (1 - policy.reserve_ratio) * deposits + par.savings - par.firm_loans - par.household_loans


def firm_profit(sales: float, wage_bill: float, depreciation: float, interest: float, par: Parameters) -> float:
    """Equation 17."""
    return sales - wage_bill - depreciation - interest * par.firm_loans


def bank_profit(securities: float, interest: float, par: Parameters) -> float:
    """Equation 26."""
    return interest * (par.firm_loans + par.household_loans + securities - par.savings)


def taxable_income(wages: float, dividends: float, interest: float, par: Parameters) -> float:
    """Equation 23, less the interest that equation 24 lets households deduct."""
    return wages + dividends + interest * (par.savings - par.household_loans)


def _user_cost(interest: float, par: Parameters) -> float:
    return interest + 1 / par.machine_life


def _pivoted(interest: float, printed: float, elasticity: float) -> float:
    """The book's power of the interest rate. Another elasticity turns it about the base rate, keeping its level."""
    return math.pow(BASE_INTEREST, printed) * math.pow(interest / BASE_INTEREST, elasticity)
