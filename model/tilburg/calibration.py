"""Year 0: the balanced growth path on which every game starts. This is ours."""

import math
from dataclasses import dataclass

import numpy as np

from model.arrays import Array
from model.errors import InvalidSettings
from model.text import Text, text
from model.tilburg import incomes, investment, trade
from model.tilburg.countries import COUNTRIES, home_and_abroad
from model.tilburg.economy import Economy
from model.tilburg.policy import Policy
from model.tilburg.variants import Setup

_SIZE = 100.0  # of output, and of the labour force


@dataclass(frozen=True)
class Model:
    """A set-up with the constants that balance it, and its year 0 as a batch of one world."""

    setup: Setup
    start: Economy
    capital_per_unit: float
    government_purchases: float
    starting_imports: float
    bond_appetite: Array
    normal_return: float


def calibrate(setup: Setup) -> Model:
    """Raises InvalidSettings when the set-up has no balanced path."""
    par, policy = setup.parameters, Policy.starting()
    size = _each(_SIZE)

    civil_servants, unemployed = policy.civil_servants * size, par.omega * size
    jobs = size - civil_servants - unemployed
    wage = par.beta * size / jobs
    capital = (1 - par.beta) * size / (par.r0 + par.delta)
    invested = (par.output_trend - 1 + par.delta) * capital
    people = incomes.households(wage, jobs, civil_servants, unemployed, policy)
    shopping = trade.shop(people.spending, np.ones_like(policy.tariffs), policy.tariffs, par)
    purchases = size - invested - (people.spending - shopping.duties)
    _require(invested.min() > 0, text("the economy shrinks faster than its capital wears out. Raise delta or growth"))
    _require(purchases.min() > 0, text("households and firms leave no output for the government. Raise r0 or delta"))

    debt = par.debt * size if setup.variant.money else _each(0)
    bonds = debt * par.r0
    owners = incomes.owners(size - people.wages, capital, bonds, policy, par)
    split = home_and_abroad(par.foreign if setup.mobility and setup.variant.linked else 0)
    cash, appetite = _each(0), np.zeros_like(split)
    if setup.variant.money:
        deficit = -incomes.budget_surplus(people, owners, shopping.duties, purchases, bonds)
        cash = _balanced_money(deficit, debt, par.money_trend) - owners.firm_funds - owners.saver_funds
        _require(cash.min() > 0, text("savers would hold no cash. Lower debt, or move back towards the defaults"))
        _require(
            (invested * par.money_trend <= owners.firm_funds).all(),
            text("firms would have to borrow from the start. Raise r0, or lower growth or inflation"),
        )
        appetite = split * (debt / cash)[..., None]

    start = Economy(
        year=np.zeros((1, 1)),
        labour_force=size,
        market_jobs=jobs,
        unemployment=_each(par.omega),
        capital=capital,
        investment=invested,
        scale=size / (jobs**par.beta * capital ** (1 - par.beta)),
        labour_per_unit=jobs / size,
        output=size,
        gdp=size + people.civil_pay,
        price=_each(1),
        wage=wage,
        interest=_each(par.r0),
        exchange=_each(1),
        consumer_prices=shopping.prices,
        spending_shares=shopping.shares,
        inflation=_each(math.log(par.price_trend)),
        output_growth=_each(math.log(par.output_trend)),
        price_growth=_each(math.log(par.price_trend)),
        wage_growth=_each(math.log(par.wage_trend)),
        productivity_growth=_each(math.log1p(par.progress)),
        holdings=split * bonds[..., None],
        private_bonds=_each(0),
        public_bonds=bonds,
        cash=cash,
        firm_funds=owners.firm_funds,
        saver_funds=owners.saver_funds,
        reserves=_each(0),
    )
    capital_per_unit = float(capital[0, 0] / _SIZE)
    return Model(
        setup=setup,
        start=start,
        capital_per_unit=capital_per_unit,
        government_purchases=float(purchases[0, 0]),
        starting_imports=float(shopping.imports[0, 0]),
        bond_appetite=appetite,
        normal_return=_normal_return(start, policy, capital_per_unit, setup),
    )


def _balanced_money(deficit: Array, debt: Array, money_trend: float) -> Array:
    """The stock whose trend growth, with that of the debt, just finances the deficit."""
    _require(money_trend > 1, text("a monetary sector needs nominal growth. Raise inflation or growth"))
    return deficit * money_trend / (money_trend - 1) - debt


def _normal_return(start: Economy, policy: Policy, capital_per_unit: float, setup: Setup) -> float:
    par = setup.parameters
    ahead, capital = investment.outlook(start, par), start.capital * par.output_trend
    normal = float(investment.expected_return(start, ahead, capital, policy.tax_profit, capital_per_unit, setup)[0, 0])
    _require(
        setup.hurdle == "graded" or normal > par.rho,
        text(
            "under a strict hurdle firms would never invest, as their normal return ({normal}) "
            "does not exceed the risk premium rho ({rho}). Use the graded hurdle, full profits or a lower rho",
            normal=round(normal, 3),
            rho=par.rho,
        ),
    )
    return normal


def _each(value: float) -> Array:
    return np.full((1, len(COUNTRIES)), float(value))


def _require(holds: bool | np.bool_, otherwise: Text) -> None:
    if not holds:
        raise InvalidSettings("These settings have no balanced starting path: {reason}.", reason=otherwise)
