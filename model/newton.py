"""Newton's method with step halving, for many independent systems at once."""

from collections.abc import Callable

import numpy as np

from model.arrays import Array

# Maps points of shape (trials, systems, unknowns) to residuals of the same shape. Broyden's also omits the trials.
Residuals = Callable[[Array], Array]

TOLERANCE = 5e-12
_NUDGE = 1e-7
_LONGEST_STEP = 0.5
_MOST_STEPS = 60
_HALVINGS = 0.5 ** np.arange(1, 13)


def find_roots(residuals: Residuals, guess: Array) -> tuple[Array, Array]:
    """Return the best point found for each system, and its residuals. The caller judges them.

    A system that has converged or stalled stands still, so its answer does not depend on its neighbours.
    """
    with np.errstate(all="ignore"):
        point, error = guess, residuals(guess[None])[0]
        moving = np.ones(len(guess), dtype=bool)
        for _ in range(_MOST_STEPS):
            moving &= np.abs(error).max(axis=-1) > TOLERANCE
            if not moving.any():
                break
            step = _newton_step(residuals, point, error)
            trial, trial_error = _shorten(residuals, point, step, error, moving)
            moving &= _size(trial_error) < _size(error)
            point = np.where(moving[:, None], trial, point)
            error = np.where(moving[:, None], trial_error, error)
    return point, error


def _size(error: Array) -> Array:
    size = (error**2).sum(axis=-1)
    return np.where(np.isnan(size), np.inf, size)


def _newton_step(residuals: Residuals, point: Array, error: Array) -> Array:
    identity = np.eye(point.shape[-1])
    nudged = residuals(point + _NUDGE * identity[:, None, :])
    jacobian = np.nan_to_num((nudged - error) / _NUDGE, posinf=0, neginf=0).transpose(1, 2, 0)
    try:
        step = -np.linalg.solve(jacobian, error[..., None])[..., 0]
    except np.linalg.LinAlgError:
        # One singular system must not stop the batch. It walks downhill instead.
        singular = np.linalg.slogdet(jacobian).sign == 0
        step = -np.linalg.solve(np.where(singular[:, None, None], identity, jacobian), error[..., None])[..., 0]
    return np.asarray(step / np.maximum(np.abs(step).max(axis=-1, keepdims=True) / _LONGEST_STEP, 1))


def _shorten(residuals: Residuals, point: Array, step: Array, error: Array, moving: np.ndarray) -> tuple[Array, Array]:
    """Take the whole step where it helps, and elsewhere the best of its halvings."""
    whole = point + step
    whole_error = residuals(whole[None])[0]
    overshot = (moving & (_size(whole_error) >= _size(error)))[:, None]
    if not overshot.any():
        return whole, whole_error
    trials = point + _HALVINGS[:, None, None] * step
    errors = residuals(trials)
    best = _size(errors).argmin(axis=0), np.arange(len(point))
    return np.where(overshot, trials[best], whole), np.where(overshot, errors[best], whole_error)
