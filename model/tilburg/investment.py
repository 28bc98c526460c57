"""What firms expect, and what they invest: equations 5 and 6, and the paper's appendix."""

import math
from typing import NamedTuple

import numpy as np

from model.arrays import Array
from model.tilburg.economy import Economy
from model.tilburg.parameters import Parameters
from model.tilburg.variants import Setup

_THINNEST_MARGIN = 0.01
_SMALLEST_PROJECT = 1.001
_GREATEST_EAGERNESS = 1.5


class Outlook(NamedTuple):
    """Expected yearly growth factors, and the levels that they give for next year."""

    output_factor: Array
    price_factor: Array
    wage_factor: Array
    output: Array
    price: Array
    wage: Array
    scale: Array
    labour_per_unit: Array


def outlook(last: Economy, par: Parameters) -> Outlook:
    """Firms plan on last year's data, so next year lies two years of growth ahead."""

    def expected(growth: Array, trend: float) -> Array:
        return np.exp(par.theta * growth + (1 - par.theta) * math.log(trend))

    output = expected(last.output_growth, par.output_trend)
    price = expected(last.price_growth, par.price_trend)
    wage = expected(last.wage_growth, par.wage_trend)
    return Outlook(
        output_factor=output,
        price_factor=price,
        wage_factor=wage,
        output=last.output * output**2,
        price=last.price * price**2,
        wage=last.wage * wage**2,
        scale=last.scale * par.scale_trend**2,
        labour_per_unit=last.labour_per_unit / (1 + par.progress) ** 2,
    )


def best_capital(ahead: Outlook, interest: Array, capital_per_unit: float, setup: Setup) -> Array:
    """Equation 5: the cheapest way to make next year's output. Fixed proportions go by the profit margin."""
    par = setup.parameters
    user_cost = interest + par.delta
    real_wage = ahead.wage / ahead.price
    if setup.variant.supply == "synthesis":
        return ahead.output / (ahead.scale * (par.beta / (1 - par.beta) * user_cost / real_wage) ** par.beta)
    margin = np.maximum(1 - ahead.labour_per_unit * real_wage, _THINNEST_MARGIN)
    return capital_per_unit * ahead.output * (margin / (capital_per_unit * user_cost)) ** par.psi


def planned_capital(capital: Array, best: Array, par: Parameters) -> Array:
    """Trend growth, plus a share of the gap to the best capital stock."""
    on_trend = capital * par.output_trend
    return on_trend * (best / on_trend) ** par.speed


def expected_return(
    last: Economy, ahead: Outlook, capital: Array, tax_profit: Array, capital_per_unit: float, setup: Setup
) -> Array:
    """Equation A.17: discounted profit after tax over a machine's life, per unit invested, less that unit."""
    par = setup.parameters
    if setup.profits == "full" and setup.variant.supply == "synthesis":
        plan = planned_capital(capital, best_capital(ahead, last.interest, capital_per_unit, setup), par)
        first_year = _wages_saved(last, ahead, (1 - par.delta) * capital, plan, par)
    else:
        first_year = (last.price * last.output - last.wage * last.market_jobs) / (last.price * last.capital)
    trend = ahead.output_factor * ahead.wage_factor if setup.profits == "full" else 1
    yearly = trend / (1 + (1 - tax_profit) * last.interest)
    life = np.arange(1, math.floor(1 / par.delta) + 1)
    return np.asarray((1 - tax_profit) * first_year * (yearly[..., None] ** life).sum(axis=-1) - 1)


def _wages_saved(last: Economy, ahead: Outlook, kept: Array, plan: Array, par: Parameters) -> Array:
    """Equations A.19 and A.21: new capital pays by making the same output with fewer workers."""

    def labour_per_unit(capital: Array) -> Array:
        return (ahead.output / (ahead.scale * capital ** (1 - par.beta))) ** (1 / par.beta) / ahead.output

    enlarged = np.maximum(plan, _SMALLEST_PROJECT * kept)
    workers_saved = (labour_per_unit(kept) - labour_per_unit(enlarged)) * last.output * ahead.output_factor
    return workers_saved * last.wage * ahead.wage_factor / ((enlarged - kept) * last.price * ahead.price_factor)


def eagerness(expected: Array, normal: float, setup: Setup) -> Array:
    """The share of their plans that firms carry out."""
    if setup.hurdle == "strict":
        return np.where(expected > setup.parameters.rho, 1.0, 0.0)
    return np.clip(1 + setup.parameters.slope * (expected - normal), 0, _GREATEST_EAGERNESS)


def gross_investment(capital: Array, plan: Array, carried_out: Array, par: Parameters) -> Array:
    """Equation 6. Installed capital cannot be sold."""
    return carried_out * np.maximum(plan - (1 - par.delta) * capital, 0)
