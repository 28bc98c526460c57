"""Solving and guarding the models that work on plain numbers, one economy at a time."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from model.arrays import Array
from model.errors import NoEquilibrium
from model.newton import find_roots

_ACCEPTED = 1e-10


def require(holds: bool, otherwise: str) -> None:
    if not holds:
        raise NoEquilibrium({0: otherwise})


def solve(gaps: Callable[..., Sequence[float]], guess: Sequence[float], otherwise: str) -> list[float]:
    """The arguments at which all `gaps` vanish. Raises NoEquilibrium with the sentence `otherwise`."""

    def gaps_at(point: list[float]) -> Sequence[float]:
        try:
            return gaps(*point)
        except (ArithmeticError, ValueError):  # a trial outside the equations' domain: Newton steps back
            return [math.nan] * len(point)

    def residuals(trials: Array) -> Array:
        return np.array([[gaps_at(point)] for (point,) in trials.tolist()])

    point, error = find_roots(residuals, np.array([guess], dtype=float))
    require(bool(np.abs(error).max() <= _ACCEPTED), otherwise)
    return [float(value) for value in point[0]]


def solve_positive(gaps: Callable[..., Sequence[float]], guess: Sequence[float], otherwise: str) -> list[float]:
    """The same in logarithms, for unknowns that are positive and differ in size."""
    found = solve(lambda *logs: gaps(*map(math.exp, logs)), [math.log(value) for value in guess], otherwise)
    return [math.exp(value) for value in found]
