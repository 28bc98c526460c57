"""The textbook model that Fair sets against his own (Table 7-7).

The ten equations are the book's. It gives them no forms or numbers: those here are OURS, scaled to start close to
the static model's base run, with price and wage at 1.
"""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from model.scalar import require, solve_positive
from model.tilburg.parameters import check_ranges, declarations, declare

Version = Literal["money_wage", "real_wage"]  # what the supply of labour answers to

OUTPUT, HOURS, INVESTMENT, INTEREST = 842.0, 637.3, 124.1, 0.065
_LABOUR_SHARE = HOURS / OUTPUT


class Policy(NamedTuple):
    purchases: float = 93.3
    tax_rate: float = 0.2391
    money: float = 200.0
    assets: float = 400.0


START = Policy()


@dataclass(frozen=True)
class Parameters:
    propensity: float = declare(0.75, 0.3, 0.95, "Propensity to consume", "Spent out of each extra unit after tax.")
    wealth_effect: float = declare(0.05, 0, 0.3, "Wealth effect", "Spent out of each extra unit of real assets.")
    investment_elasticity: float = declare(0.5, 0.05, 2, "Investment: interest elasticity", "How interest curbs it.")
    accelerator: float = declare(0.1, 0, 0.25, "Investment per unit of output", "Invested out of each extra unit.")
    idle_share: float = declare(0.3, 0.05, 0.9, "Idle share of money", "Held as an asset, not for payments.")
    idle_elasticity: float = declare(1, 0.1, 5, "Idle money: interest elasticity", "How interest draws it out.")
    money_elasticity: float = declare(0, 0, 3, "Money supply: interest elasticity", "At zero the supply is fixed.")
    labour_elasticity: float = declare(0.4, 0.05, 5, "Hours: wage elasticity", "How pay draws people to work.")

    def __post_init__(self) -> None:
        check_ranges(self, PARAMETERS)


PARAMETERS = declarations(Parameters)


class Equilibrium(NamedTuple):
    output: float
    price: float
    wage: float
    real_wage: float
    interest: float
    hours: float
    consumption: float
    investment: float
    money: float


def consumption(output: float, price: float, policy: Policy, par: Parameters) -> float:
    """Equation 1."""
    extra_income = (1 - policy.tax_rate) * output - (1 - START.tax_rate) * OUTPUT
    extra_assets = policy.assets / price - START.assets
    return OUTPUT - INVESTMENT - START.purchases + par.propensity * extra_income + par.wealth_effect * extra_assets


def investment(interest: float, output: float, par: Parameters) -> float:
    """Equation 2."""
    return INVESTMENT * math.pow(interest / INTEREST, -par.investment_elasticity) + par.accelerator * (output - OUTPUT)


def goods_demanded(output: float, interest: float, price: float, policy: Policy, par: Parameters) -> float:
    """Equation 3."""
    return consumption(output, price, policy, par) + investment(interest, output, par) + policy.purchases


def real_money_demanded(output: float, interest: float, par: Parameters) -> float:
    """Equation 4."""
    idle = par.idle_share * math.pow(interest / INTEREST, -par.idle_elasticity)
    return START.money * (idle + (1 - par.idle_share) * output / OUTPUT)


def money_supplied(interest: float, policy: Policy, par: Parameters) -> float:
    """Equation 5."""
    return policy.money * math.pow(interest / INTEREST, par.money_elasticity)


def production(hours: float) -> float:
    """Equation 7, with a fixed capital stock."""
    return OUTPUT * math.pow(hours / HOURS, _LABOUR_SHARE)


def marginal_product(hours: float) -> float:
    """Equation 8: the real wage at which firms want these hours."""
    return _LABOUR_SHARE * production(hours) / hours


def hours_worked(price: float, version: Version, par: Parameters) -> float:
    """Equations 8 to 10, with hours supplied as a power of the wage. On the real wage, the price drops out."""
    if version == "real_wage":
        return HOURS
    return HOURS * math.pow(price, 1 / (1 / par.labour_elasticity + 1 - _LABOUR_SHARE))


def is_curve(interest: float, price: float, policy: Policy, par: Parameters) -> float:
    """The output at which equation 3 holds. Demand is linear in output, so two points fix it."""
    autonomous, induced = (goods_demanded(output, interest, price, policy, par) for output in (0, 1))
    require(induced - autonomous < 1, "Each extra unit of output brings more than a unit of spending, without end.")
    return autonomous / (1 - (induced - autonomous))


def lm_curve(interest: float, price: float, policy: Policy, par: Parameters) -> float:
    """The output at which equation 6 holds."""
    idle, per_unit = (real_money_demanded(output, interest, par) for output in (0, 1))
    return (money_supplied(interest, policy, par) / price - idle) / (per_unit - idle)


def aggregate_demand(price: float, policy: Policy, par: Parameters) -> float:
    """The output at which the IS and LM curves cross."""

    def gap(interest: float) -> list[float]:
        return [(is_curve(interest, price, policy, par) - lm_curve(interest, price, policy, par)) / OUTPUT]

    (interest,) = solve_positive(gap, [INTEREST], "No interest rate clears both the goods and the money market.")
    return is_curve(interest, price, policy, par)


def equilibrium(version: Version, policy: Policy, par: Parameters) -> Equilibrium:
    def gaps(interest: float, price: float) -> list[float]:
        output = production(hours_worked(price, version, par))
        return [(curve(interest, price, policy, par) - output) / OUTPUT for curve in (is_curve, lm_curve)]

    is_curve(INTEREST, 1, policy, par)  # for its own reason, which the solver would swallow
    interest, price = solve_positive(
        gaps, [INTEREST, 1], "No price level and interest rate were found that clear the goods and money markets."
    )
    hours = hours_worked(price, version, par)
    output, real_wage = production(hours), marginal_product(hours)
    return Equilibrium(
        output=output,
        price=price,
        wage=real_wage * price,
        real_wage=real_wage,
        interest=interest,
        hours=hours,
        consumption=consumption(output, price, policy, par),
        investment=investment(interest, output, par),
        money=money_supplied(interest, policy, par),
    )
