"""Solve one year for a batch of worlds."""

import numpy as np

from model.arrays import Array
from model.broyden import approach_roots, linearise
from model.errors import NoEquilibrium
from model.newton import find_roots
from model.tilburg.calibration import Model
from model.tilburg.countries import COUNTRIES
from model.tilburg.economy import Economy
from model.tilburg.identities import broken_identities
from model.tilburg.policy import Policy, Shocks
from model.tilburg.year import EQUATIONS, Equations, Year

_ACCEPTED = 1e-11

# Where Broyden's method fails, Newton's takes over. It too can stall on a kink, so these shifts of the guess
# (goods, wage, interest, exchange) restart it on the other side of full capacity and of the interest corridor.
_RESTARTS = np.repeat(
    [[0, 0, 0, 0], [0.3, 0, 0, 0], [-0.3, 0, 0, 0], [0, 0, 1.5, 0], [0, 0, -1.5, 0], [1, 0.3, 0, 0]],
    len(COUNTRIES),
    axis=-1,
)


def solve_year(model: Model, last: Economy, policy: Policy, shocks: Shocks) -> Year:
    """Raises NoEquilibrium, naming the worst equation of each world that has no solution."""
    year, failures = attempt_year(model, last, policy, shocks)
    if failures:
        raise NoEquilibrium(failures)
    return year


def attempt_year(
    model: Model, last: Economy, policy: Policy, shocks: Shocks, like: np.ndarray | None = None
) -> tuple[Year, dict[int, str]]:
    """For batches that must outlive a failure: the year, and why each world that failed has meaningless rows.

    `like` names for each world a similar one, whose Jacobian it borrows. That changes the speed, not the solution.
    """
    with np.errstate(all="ignore"):
        equations = Equations(model, last, policy, shocks)
        unknowns, residuals = _search(equations, None if like is None else _borrowed(equations, like))
        year = equations.year_at(unknowns)
        unsolved = {int(world): _reason(_misses(residuals[world])) for world in _unsolved(residuals)}
        return year, broken_identities(year, last, model.setup.variant) | unsolved


def solve_nearby(model: Model, last: Economy, policy: Policy, shocks: Shocks) -> Year:
    """Solves the first world, and to first order the others, which differ from it by a hair. For derivatives."""
    with np.errstate(all="ignore"):
        equations = Equations(model, last, policy, shocks)
        first = equations.only(np.array([0]))
        unknowns, residuals = _search(first)
        if _unsolved(residuals).size:
            raise NoEquilibrium({0: _reason(_misses(residuals[0]))})
        _, inverse = linearise(first.residuals, unknowns)
        unknowns = unknowns.repeat(len(last.year), axis=0)
        return equations.evaluate(unknowns - equations.residuals(unknowns) @ inverse[0].T)


def _borrowed(equations: Equations, like: np.ndarray) -> Array:
    worlds, places = np.unique(like, return_inverse=True)
    lenders = equations.only(worlds)
    return linearise(lenders.residuals, lenders.guess())[1][places]


def _search(equations: Equations, inverse: Array | None = None) -> tuple[Array, Array]:
    unknowns, residuals = approach_roots(equations.residuals, equations.guess(), inverse)
    for shift in _RESTARTS:
        stuck = _unsolved(residuals)
        if not stuck.size:
            break
        retry = equations.only(stuck)
        found, errors = find_roots(retry.residuals, retry.guess() + shift)
        better = _misses(errors).max(axis=-1) < _misses(residuals[stuck]).max(axis=-1)
        unknowns, residuals = unknowns.copy(), residuals.copy()
        unknowns[stuck[better]], residuals[stuck[better]] = found[better], errors[better]
    return unknowns, residuals


def _misses(residuals: Array) -> Array:
    return np.where(np.isnan(residuals), np.inf, np.abs(residuals))


def _unsolved(residuals: Array) -> np.ndarray:
    return np.flatnonzero(_misses(residuals).max(axis=-1) > _ACCEPTED)


def _reason(misses: Array) -> str:
    worst = int(misses.argmax())
    how_far = f"is off by {100 * misses[worst]:.2g}%" if np.isfinite(misses[worst]) else "cannot be computed"
    return f"No equilibrium was found: {EQUATIONS[worst]} {how_far}."
