"""The score. The paper names the four goals; the formula is ours."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from model.arrays import Array
from model.tilburg.instruments import INSTRUMENTS
from model.tilburg.parameters import Parameters, check_ranges, declarations, declare
from model.tilburg.policy import Policy

STARTING_WELFARE = 100.0
WORST_LOSS = 10.0  # per goal and year, so that one disaster does not end a team's game


@dataclass(frozen=True)
class Weights:
    growth: float = declare(1, 0, 10, "Growth", "Points per point of growth above its trend.")
    employment: float = declare(0.06, 0, 1, "Jobs", "Weighs the square of unemployment against its neutral rate.")
    prices: float = declare(0.25, 0, 5, "Stable prices", "Weighs the squared distance of inflation from its target.")
    payments: float = declare(0.4, 0, 5, "External balance", "Weighs the square of the current account.")
    support: float = declare(0.25, 0, 5, "Political support", "Weighs how far policy is from where it started.")

    def __post_init__(self) -> None:
        check_ranges(self, WEIGHTS)


WEIGHTS = declarations(Weights)

# The figure that each goal scores.
GOALS = {"growth": "growth", "employment": "unemployment", "prices": "inflation", "payments": "current_account"}


def targets(par: Parameters) -> dict[str, float]:
    """For each goal, the figure at which it neither earns nor costs points."""
    return {
        "growth": 100 * (par.output_trend - 1),
        "employment": 100 * par.omega,
        "prices": 100 * par.inflation,
        "payments": 0.0,
    }


class Curve(NamedTuple):
    """Points as `slope·(x - target) - weight·((x - centre)² - (target - centre)²)`, which is 0 at the target."""

    target: float | Array
    slope: float | Array = 0
    weight: float | Array = 0
    centre: float | Array = 0

    def at(self, x: Array) -> Array:
        return self.slope * (x - self.target) - self.weight * (
            (x - self.centre) ** 2 - (self.target - self.centre) ** 2
        )

    def gradient(self, x: Array) -> Array:
        return self.slope - 2 * self.weight * (x - self.centre)


def goal_curves(par: Parameters, weights: Weights) -> dict[str, Curve]:
    target = targets(par)
    return {
        "growth": Curve(target["growth"], slope=weights.growth),
        "employment": Curve(target["employment"], weight=weights.employment),
        "prices": Curve(target["prices"], weight=weights.prices, centre=target["prices"]),
        "payments": Curve(target["payments"], weight=weights.payments),
    }


def support_curves(weights: Weights) -> dict[str, Curve]:
    """The political cost of drastic policy, by instrument. Without it the best play is to go to the limits."""
    return {
        name: Curve(float(i.start), weight=weights.support / i.drastic**2, centre=float(i.start))
        for name, i in INSTRUMENTS.items()
        if i.drastic
    }


def points(figures: Mapping[str, Array], policy: Policy, par: Parameters, weights: Weights) -> dict[str, Array]:
    """What one year adds to welfare, term by term."""
    terms = {goal: curve.at(figures[GOALS[goal]]) for goal, curve in goal_curves(par, weights).items()}
    limited = {goal: term if goal == "growth" else np.maximum(term, -WORST_LOSS) for goal, term in terms.items()}
    support = [curve.at(100 * getattr(policy, name)) for name, curve in support_curves(weights).items()]
    return limited | {"support": np.sum(support, axis=0)}
