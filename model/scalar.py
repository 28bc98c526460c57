"""Solving and guarding the models that work on plain numbers, one economy at a time."""

import math
from collections.abc import Callable, Sequence

import numpy as np
from scipy.optimize import root

from model.arrays import Array
from model.errors import NoEquilibrium
from model.newton import find_roots

Gaps = Callable[..., Sequence[float]]

_ACCEPTED = 1e-10


def require(holds: bool, otherwise: str) -> None:
    if not holds:
        raise NoEquilibrium({0: otherwise})


def solve(gaps: Gaps, guess: Sequence[float], otherwise: str) -> list[float]:
    """The arguments, near the guess, at which all `gaps` vanish. Raises NoEquilibrium with the sentence `otherwise`.

    For one small system solved a hundred times over, Powell's method costs half of what the batch solver does.
    """
    found = root(lambda point: _tried(gaps, point.tolist()), guess, tol=1e-11)
    require(all(abs(gap) <= _ACCEPTED for gap in found.fun.tolist()), otherwise)
    return [float(value) for value in found.x]


def solve_positive(gaps: Gaps, guess: Sequence[float], otherwise: str) -> list[float]:
    """The same for positive unknowns that may lie far from the guess: Newton's method with short steps, in logs."""

    def residuals(trials: Array) -> Array:
        return np.array([[_tried(gaps, point)] for (point,) in np.exp(trials).tolist()])

    logs, error = find_roots(residuals, np.log([guess]))
    require(bool(np.abs(error).max() <= _ACCEPTED), otherwise)
    return [math.exp(value) for value in logs[0]]


def _tried(gaps: Gaps, point: list[float]) -> Sequence[float]:
    try:
        return gaps(*point)
    except (ArithmeticError, ValueError):  # a trial outside the equations' domain
        return [math.nan] * len(point)
