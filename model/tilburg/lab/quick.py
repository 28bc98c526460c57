"""A short cut through the solver for the lab's tiny batches.

With two worlds, evaluating the equations costs much the same for one trial as for seventeen. Taking the residuals
and their derivatives from one evaluation therefore nearly halves the work. The steps are the solver's own whole
Newton steps, and any year that needs more than those is handed over to it.
"""

import numpy as np

from model.tilburg.calibration import Model
from model.tilburg.economy import Economy
from model.tilburg.identities import broken_identities
from model.tilburg.policy import Policy, Shocks
from model.tilburg.solver import attempt_year
from model.tilburg.year import EQUATIONS, Equations, Year

_NUDGE = 1e-7
_TRIALS = np.vstack([np.zeros(len(EQUATIONS)), _NUDGE * np.eye(len(EQUATIONS))])[:, None, :]
_ACCEPTED = 1e-11
_LAST_STEP = 1e-5  # from an error this small, one more step usually finishes
_LONGEST_STEP = 0.5
_MOST_STEPS = 7


def quick_year(model: Model, last: Economy, policy: Policy, shocks: Shocks) -> tuple[Year, dict[int, str]]:
    """The same answer as solver.attempt_year."""
    with np.errstate(all="ignore"):
        year = _by_whole_steps(Equations(model, last, policy, shocks))
        if year is None:
            return attempt_year(model, last, policy, shocks)
        return year, broken_identities(year, last, model.setup.variant)


def _by_whole_steps(equations: Equations) -> Year | None:
    point, last_error = equations.guess(), np.inf
    for _ in range(_MOST_STEPS):
        tried = equations.residuals(point + _TRIALS)
        jacobian = ((tried[1:] - tried[0]) / _NUDGE).transpose(1, 2, 0)
        try:
            step = np.linalg.solve(jacobian, tried[0][..., None])[..., 0]
        except np.linalg.LinAlgError:
            return None
        error = np.abs(tried[0]).max()
        if not (error < last_error and np.abs(step).max() <= _LONGEST_STEP):
            return None
        point, last_error = point - step, error
        if error < _LAST_STEP:
            year = equations.evaluate(point)
            if np.abs(year.residuals).max() <= _ACCEPTED:
                return year
    return None
