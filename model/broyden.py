"""Broyden's method, for many independent systems at once: quick where it works, and silent where it does not."""

import numpy as np

from model.arrays import Array
from model.newton import TOLERANCE, Residuals

_NUDGE = 1e-7
_MOST_STEPS = 14
_ROWS_IN_CACHE = 1000  # more at once is slower, as the intermediate arrays outgrow the processor's cache


def linearise(residuals: Residuals, point: Array) -> tuple[Array, Array]:
    """The residuals at each point, and the inverse of their Jacobian. A singular one gives NaN."""
    size = point.shape[-1]
    trials = point + _NUDGE * np.eye(size + 1, size, -1)[:, None, :]
    at_once = max(_ROWS_IN_CACHE // len(point), 1)
    values = np.concatenate([residuals(trials[first : first + at_once]) for first in range(0, size + 1, at_once)])
    jacobian = ((values[1:] - values[0]) / _NUDGE).transpose(1, 2, 0)
    try:
        return values[0], np.linalg.inv(jacobian)
    except np.linalg.LinAlgError:
        singular = (np.linalg.slogdet(jacobian).sign == 0)[:, None, None]
        return values[0], np.where(singular, np.nan, np.linalg.inv(np.where(singular, np.eye(size), jacobian)))


def approach_roots(residuals: Residuals, guess: Array, inverse: Array | None = None) -> tuple[Array, Array]:
    """The last point reached for each system, and its residuals. One Jacobian is computed or given, then updated."""
    point = guess
    error, inverse = linearise(residuals, guess) if inverse is None else (residuals(guess), inverse)
    for _ in range(_MOST_STEPS):
        moving = np.abs(error).max(axis=-1, keepdims=True) > TOLERANCE
        if not moving.any():
            break
        step = np.where(moving, -(inverse @ error[..., None])[..., 0], 0)
        point = point + step
        error = residuals(point)
        # Sherman and Morrison's formula for Broyden's update, given that the step was a full one.
        overshoot, row = inverse @ error[..., None], step[:, None, :]
        inverse -= overshoot / (row @ (overshoot + step[..., None])) * (row @ inverse)
    return point, error
