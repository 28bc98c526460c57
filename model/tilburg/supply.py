"""Output and jobs: equations 7, 9 and 14 to 18."""

from typing import NamedTuple

import numpy as np

from model.arrays import Array
from model.tilburg.economy import Economy
from model.tilburg.parameters import Parameters
from model.tilburg.policy import Policy, Shocks
from model.tilburg.variants import Setup


class Capacity(NamedTuple):
    """What a country has to produce with, known at the start of the year."""

    labour_force: Array
    civil_servants: Array
    capital: Array
    scale: Array
    labour_per_unit: Array

    @property
    def available_workers(self) -> Array:
        return self.labour_force - self.civil_servants


class Supply(NamedTuple):
    price: Array
    output: Array
    market_jobs: Array


def capacity(last: Economy, policy: Policy, shocks: Shocks, par: Parameters) -> Capacity:
    """Equations 7, 17 and 18. Last year's investment is installed with a year's lag."""
    labour_force = last.labour_force * (1 + par.labour_growth)
    return Capacity(
        labour_force=labour_force,
        civil_servants=policy.civil_servants * labour_force,
        capital=(1 - par.delta) * last.capital + last.investment,
        scale=last.scale * par.scale_trend * (1 + shocks.productivity),
        labour_per_unit=last.labour_per_unit / (1 + par.progress) / (1 + shocks.productivity),
    )


def wage_cost(wage: Array, last_wage: Array, par: Parameters) -> Array:
    """Firms hire partly on this year's wage, and partly on the one they expected."""
    return np.asarray(wage**par.nu1 * (last_wage * par.wage_trend) ** (1 - par.nu1))


def supply(pressure: Array, cost: Array, means: Capacity, capital_per_unit: float, setup: Setup) -> Supply:
    """The point on the supply curve that `pressure` picks.

    Pressure is the price, except on the Keynesian curve, whose flat part no price can tell apart.
    """
    par = setup.parameters
    if setup.variant.supply == "synthesis":
        return _sloping(pressure, cost, means, par.beta)
    if setup.variant.supply == "classical":
        output = _most_output(means, capital_per_unit)
        return Supply(pressure, output, means.labour_per_unit * output)
    return _flat_until_full(pressure, cost, means, _most_output(means, capital_per_unit * par.utilisation), par.beta)


def trend_pressure(last: Economy, setup: Setup) -> Array:
    if setup.variant.supply == "keynesian":
        return last.output * setup.parameters.output_trend
    return last.price * setup.parameters.price_trend


def _sloping(price: Array, cost: Array, means: Capacity, beta: float) -> Supply:
    """Equations 9 and 14: firms hire until the last worker earns the wage cost, or none is left."""
    wanted = means.capital * (beta * means.scale * price / cost) ** (1 / (1 - beta))
    jobs = np.minimum(wanted, means.available_workers)
    return Supply(price, means.scale * jobs**beta * means.capital ** (1 - beta), jobs)


def _most_output(means: Capacity, capital_per_unit: float) -> Array:
    return np.minimum(means.capital / capital_per_unit, means.available_workers / means.labour_per_unit)


def _flat_until_full(orders: Array, cost: Array, means: Capacity, most: Array, beta: float) -> Supply:
    """Price is a mark-up on wage cost. Orders beyond capacity raise the price instead of output."""
    output = np.minimum(orders, most)
    price = means.labour_per_unit * cost / beta * np.maximum(orders / most, 1)
    return Supply(price, output, means.labour_per_unit * output)
