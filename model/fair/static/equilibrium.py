"""The static model put together, and solved under either closure."""

from typing import Literal, NamedTuple

from model.fair.static import equations
from model.fair.static.parameters import BASE_INTEREST, Households, Parameters, Policy
from model.scalar import solve_positive

Closure = Literal["securities", "tax"]  # what adjusts to balance the budget

_GUESS = (BASE_INTEREST, 1.0, 45.8)
_NO_EQUILIBRIUM = "No price level and interest rate were found that both clear the goods market and balance the budget."


class Equilibrium(NamedTuple):
    real_gnp: float
    price: float
    wage: float
    real_wage: float
    interest: float
    output: float
    productivity: float
    goods_per_machine: float
    machines_bought: float
    investment: float
    firm_hours: float
    hours: float
    consumption: float
    deposits: float
    securities: float
    dividends: float
    tax_rate: float
    taxes: float
    household_saving: float  # equation 25 says zero; it is not imposed, and so checks the rest
    gaps: tuple[float, float, float]  # of equations 13, 29 and 34, as shares of output


def equilibrium(closure: Closure, policy: Policy, people: Households, par: Parameters) -> Equilibrium:
    """Table 7-5's closure lets government securities adjust, and Table 7-6's the personal tax rate."""

    def at(interest: float, price: float, dividends: float, tax_rate: float = policy.tax_rate) -> Equilibrium:
        return _economy(interest, price, dividends, policy._replace(tax_rate=tax_rate), people, par)

    def with_given_securities(*unknowns: float) -> tuple[float, ...]:
        economy = at(*unknowns)
        return (*economy.gaps, economy.securities / policy.securities - 1)

    if closure == "securities":
        return at(*solve_positive(lambda *unknowns: at(*unknowns).gaps, _GUESS, _NO_EQUILIBRIUM))
    return at(*solve_positive(with_given_securities, (*_GUESS, policy.tax_rate), _NO_EQUILIBRIUM))


def _economy(
    interest: float, price: float, dividends: float, policy: Policy, people: Households, par: Parameters
) -> Equilibrium:
    technique = equations.best_technique(interest, par)
    productivity = equations.productivity(technique)
    real_wage = equations.real_wage(productivity, technique, interest, par)
    hours = equations.hours_supplied(real_wage, interest, dividends, policy, people, par)
    consumption = equations.goods_demanded(real_wage, interest, dividends, policy, people, par)

    wage, firm_hours = real_wage * price, hours - policy.public_hours
    output = productivity * firm_hours
    machines = equations.machines_bought(output, par)
    investment = technique * machines
    deposits = equations.demand_deposits(wage * firm_hours, price * consumption, interest, people, par)
    securities = equations.securities_held(deposits, policy, par)

    profits = equations.firm_profit(price * output, wage * firm_hours, price * investment, interest, par)
    profits += equations.bank_profit(securities, interest, par)
    income = equations.taxable_income(wage * hours, dividends, interest, par)
    personal_tax = policy.tax_rate * income - policy.transfer
    taxes = par.profit_tax * profits + personal_tax
    outlays = price * policy.purchases + wage * policy.public_hours + interest * securities
    return Equilibrium(
        real_gnp=output + policy.public_hours,
        price=price,
        wage=wage,
        real_wage=real_wage,
        interest=interest,
        output=output,
        productivity=productivity,
        goods_per_machine=technique,
        machines_bought=machines,
        investment=investment,
        firm_hours=firm_hours,
        hours=hours,
        consumption=consumption,
        deposits=deposits,
        securities=securities,
        dividends=dividends,
        tax_rate=policy.tax_rate,
        taxes=taxes,
        household_saving=income - personal_tax - price * consumption,
        gaps=(
            (consumption + investment + policy.purchases) / output - 1,
            ((1 - par.profit_tax) * profits - dividends) / (price * output),
            (outlays - taxes) / (price * output),
        ),
    )
