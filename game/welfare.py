"""The score. The paper names the four goals; the formula is ours."""

from collections.abc import Mapping
from dataclasses import dataclass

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


def points(figures: Mapping[str, Array], policy: Policy, par: Parameters, weights: Weights) -> dict[str, Array]:
    """What one year adds to welfare, term by term."""
    target = targets(par)
    return {
        "growth": weights.growth * (figures["growth"] - target["growth"]),
        "employment": _limited(weights.employment * (target["employment"] ** 2 - figures["unemployment"] ** 2)),
        "prices": _limited(-weights.prices * (figures["inflation"] - target["prices"]) ** 2),
        "payments": _limited(-weights.payments * figures["current_account"] ** 2),
        "support": -weights.support * _drasticness(policy),
    }


def _limited(term: Array) -> Array:
    return np.maximum(term, -WORST_LOSS)


def _drasticness(policy: Policy) -> Array:
    distances = [
        (getattr(policy, name) - float(instrument.start) / 100) * 100 / instrument.drastic
        for name, instrument in INSTRUMENTS.items()
        if instrument.drastic
    ]
    return np.asarray(np.square(distances).sum(axis=0))
