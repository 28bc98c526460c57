"""Who earns what, and what the government takes and pays: equations 11, 12, 19 and 23."""

from typing import NamedTuple

from model.arrays import Array
from model.tilburg.parameters import Parameters
from model.tilburg.policy import Policy

NORMAL_BENEFIT = 0.8  # of the market wage


class Households(NamedTuple):
    wages: Array
    civil_pay: Array
    benefits: Array
    tax: Array
    spending: Array


class Owners(NamedTuple):
    """What is left to firms and savers at the year's end, and the taxes that they paid."""

    profit_tax: Array
    interest_tax: Array
    firm_funds: Array
    saver_funds: Array


def households(wage: Array, market_jobs: Array, civil_servants: Array, unemployed: Array, policy: Policy) -> Households:
    """Equations 12 and 19. Pay and benefits are tied to the market wage, and taxed like it."""
    wages = wage * market_jobs
    civil_pay = wage * civil_servants * policy.civil_pay
    benefits = wage * NORMAL_BENEFIT * unemployed * policy.benefits
    gross = wages + civil_pay + benefits
    return Households(wages, civil_pay, benefits, policy.tax_wage * gross, (1 - policy.tax_wage) * gross)


def owners(cash_flow: Array, capital_value: Array, interest_income: Array, policy: Policy, par: Parameters) -> Owners:
    """Equation 11. `cash_flow` is sales less wages and interest; depreciation is free of tax."""
    profit_tax = policy.tax_profit * (cash_flow - par.delta * capital_value)
    interest_tax = policy.tax_interest * interest_income
    net_interest = interest_income - interest_tax
    return Owners(
        profit_tax=profit_tax,
        interest_tax=interest_tax,
        firm_funds=cash_flow - profit_tax + par.firm_share * net_interest,
        saver_funds=(1 - par.firm_share) * net_interest,
    )


def budget_surplus(people: Households, capital: Owners, duties: Array, purchases: Array, interest: Array) -> Array:
    """Equation 23."""
    revenue = people.tax + capital.profit_tax + capital.interest_tax + duties
    return revenue - purchases - people.civil_pay - people.benefits - interest
