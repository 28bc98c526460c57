"""The search for good policy over several years, which the optimiser and the benchmarks share.

Welfare is quadratic in the goals' figures, and those are nearly linear in the instruments. So each step measures
their derivatives with the real model, finds the best plan of that linear-quadratic copy within a trust region,
and keeps it if the real model agrees.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from game.decisions import Policies, standing
from game.settings import Settings
from game.welfare import GOALS, Curve, goal_curves, support_curves
from model.arrays import Array
from model.errors import NoEquilibrium
from model.tilburg.countries import COUNTRIES, Country
from model.tilburg.economy import Economy
from model.tilburg.figures import FIGURES
from model.tilburg.instruments import INSTRUMENTS, Instrument
from model.tilburg.policy import Policy, Shocks
from model.tilburg.solver import solve_nearby

_NUDGE = 1e-5
_STEP_PENALTY = 30.0
_MEASURES = [figure.measure for name in GOALS.values() for figure in FIGURES if figure.name == name]


class Control(NamedTuple):
    country: Country
    instrument: Instrument
    first: int  # the first year of the horizon in which it may be used


class Sketch(NamedTuple):
    """The linear copy of the model around one plan."""

    plan: Array
    figures: Array  # (goal, year, country)
    slopes: Array  # (goal, year, country, the plan's entries)


class Horizon:
    """The years ahead. A plan is an array (deciding year, control); after its last year, policy stands."""

    def __init__(
        self, settings: Settings, economy: Economy, policies: Policies, shocks: Sequence[Shocks], deciding: int,
        controls: Sequence[Control],
    ) -> None:  # fmt: skip
        """`policies` hold in the first year wherever no control applies. There is one `shocks` for each year."""
        self.settings, self.economy, self.shocks, self.controls = settings, economy, shocks, controls
        self.policies, self.deciding = policies, deciding
        self.owner = np.array([COUNTRIES.index(control.country) for control in controls], dtype=int)
        self.start = np.array([float(policies[c.country][c.instrument.name]) for c in controls])
        instruments = [control.instrument for control in controls]
        self.scale = np.array([i.drastic or i.step or i.high - i.low for i in instruments], dtype=float)
        self.step = np.array([i.step or np.inf for i in instruments], dtype=float)
        self.stands = np.array([not i.one_off for i in instruments], dtype=bool)
        usable = np.arange(deciding)[:, None] >= np.array([control.first for control in controls])
        self.low = np.where(usable, [i.low for i in instruments], self.start)
        self.high = np.where(usable, [i.high for i in instruments], self.start)

        weights = settings.welfare_weights
        self._goals = _stacked(list(goal_curves(settings.model.setup.parameters, weights).values()), (-1, 1, 1))
        support = support_curves(weights)
        self._support = _stacked([support.get(i.name, Curve(0)) for i in instruments], (1, -1))
        self._years_held = np.ones((deciding, len(controls)))
        self._years_held[-1] += (len(shocks) - deciding) * self.stands
        self._fixed = [Policy.of([policies]), Policy.of([{c: standing(policy) for c, policy in policies.items()}])]

    def standing_plan(self) -> Array:
        return np.tile(self.start, (self.deciding, 1))

    def sketch(self, plan: Array) -> Sketch | None:
        """None when the plan leads to a year without a solution."""
        plans = plan + (_NUDGE * np.eye(plan.size + 1, plan.size, -1)).reshape(plan.size + 1, *plan.shape)
        economy, figures = self.economy, np.zeros((len(GOALS), len(self.shocks), len(COUNTRIES), len(plans)))
        for year, shocks in enumerate(self.shocks):
            # A nudge to a later year has done nothing yet, so its world branches off only then.
            worlds, known = min(1 + (year + 1) * plan.shape[1], len(plans)), len(economy.year)
            last = economy.take([*range(known), *[0] * (worlds - known)])
            try:
                solved = solve_nearby(
                    self.settings.model, last, self._policy(plans[:worlds], year), shocks.take([0] * worlds)
                )
            except NoEquilibrium:
                return None
            measured = np.array([measure(solved).T for measure in _MEASURES])
            figures[:, year] = measured[..., :1]
            figures[:, year, :, :worlds], economy = measured, solved.economy
        if not np.isfinite(figures).all():
            return None
        return Sketch(plan, figures[..., 0], (figures[..., 1:] - figures[..., :1]) / _NUDGE)

    def value(self, sketch: Sketch, plan: Array | None = None) -> Array:
        """Each country's points over the horizon, without the limit on a year's loss, which would hide the way out."""
        plan = sketch.plan if plan is None else plan
        figures = sketch.figures + sketch.slopes @ (plan - sketch.plan).ravel()
        support = (self._support.at(plan) * self._years_held).sum(axis=0)
        return np.asarray(self._goals.at(figures).sum(axis=(0, 1)) + np.bincount(self.owner, support, len(COUNTRIES)))

    def best_reply(self, sketch: Sketch, plan: Array, team: Sequence[Country], radius: float) -> Array:
        """The plan after the countries in `team` have moved their controls to serve their joint welfare."""
        from scipy.optimize import Bounds, minimize  # slow to import, and only workers get this far

        members = [COUNTRIES.index(country) for country in team]
        own = np.isin(self.owner, members)
        if not own.any():
            return plan
        scale, step, start, held = self.scale[own], self.step[own], self.start[own], self._years_held[:, own]
        support = Curve(*(np.asarray(part)[:, own] for part in self._support))
        base = (sketch.figures + sketch.slopes @ (plan - sketch.plan).ravel())[:, :, members]
        slopes = sketch.slopes[:, :, members][..., np.tile(own, self.deciding)].reshape(base.size, -1)
        current = plan[:, own]

        def loss(scaled: Array) -> tuple[float, Array]:
            x = scaled.reshape(current.shape) * scale
            figures = base + (slopes @ (x - current).ravel()).reshape(base.shape)
            change = x - np.vstack([start, x[:-1]])
            excess = (change - np.clip(change, -step, step)) / scale
            value = self._goals.at(figures).sum() + (support.at(x) * held).sum() - _STEP_PENALTY * (excess**2).sum()
            gradient = (self._goals.gradient(figures).ravel() @ slopes).reshape(x.shape) + support.gradient(x) * held
            pull = 2 * _STEP_PENALTY * excess
            gradient = gradient * scale - pull
            gradient[:-1] += pull[1:]
            return -float(value), -gradient.ravel()

        low = np.maximum(self.low, sketch.plan - radius * self.scale)[:, own] / scale
        high = np.minimum(self.high, sketch.plan + radius * self.scale)[:, own] / scale
        bounds = Bounds(low.ravel(), high.ravel())
        found = minimize(
            loss, (current / scale).ravel(), jac=True, method="L-BFGS-B", bounds=bounds, options={"maxiter": 80}
        )
        better = plan.copy()
        better[:, own] = found.x.reshape(current.shape) * scale
        return self._within_limits(better)

    def improve(self, sketch: Sketch, team: Sequence[Country], radius: float) -> tuple[Sketch, float, float]:
        """One step. Returns the better of the two plans, the next radius, and the gain that the step promised."""
        members = [COUNTRIES.index(country) for country in team]
        plan = self.best_reply(sketch, sketch.plan, team, radius)
        before = self.value(sketch)[members].sum()
        promised = float(self.value(sketch, plan)[members].sum() - before)
        tried = self.sketch(plan)
        if tried and self.value(tried)[members].sum() > before:
            return tried, radius, promised
        return sketch, radius / 3, promised

    def policies_of(self, plan: Array) -> list[Policies]:
        rounds = []
        for year, values in enumerate(plan):
            policies = {c: dict(policy) if year == 0 else standing(policy) for c, policy in self.policies.items()}
            for control, value in zip(self.controls, values, strict=True):
                policies[control.country][control.instrument.name] = float(value)
            rounds.append(policies)
        return rounds

    def _within_limits(self, plan: Array) -> Array:
        last = self.start
        for year in range(self.deciding):
            last = plan[year] = np.clip(
                np.clip(plan[year], last - self.step, last + self.step), self.low[year], self.high[year]
            )
        return plan

    def _policy(self, plans: Array, year: int) -> Policy:
        policy = self._fixed[min(year, 1)].take([0] * len(plans))
        values = plans[:, year] if year < self.deciding else plans[:, -1] * self.stands
        for column, (owner, (_, instrument, _)) in enumerate(zip(self.owner, self.controls, strict=True)):
            if instrument.partner:
                policy.tariffs[:, owner, COUNTRIES.index(instrument.partner)] = values[:, column] / 100
            else:
                getattr(policy, instrument.name)[:, owner] = values[:, column] / 100
        return policy


def controls_of(
    settings: Settings, round: int, country: Country, policies: Policies, bound: Collection[str] = ()
) -> list[Control]:
    """The numbers that a country can set from `round` on, apart from those `bound` by treaty."""
    floats, variant = policies[country]["regime"] == "float", settings.model.setup.variant
    return [
        Control(country, instrument, first - round)
        for name, instrument in INSTRUMENTS.items()
        if isinstance(policies[country].get(name), float) and instrument.exists_in(variant) and name not in bound
        if (first := settings.instruments.get(name, 1)) is not None and not (floats and name == "devaluation")
    ]


def _stacked(curves: Sequence[Curve], shape: tuple[int, ...]) -> Curve:
    """One curve whose coefficients are arrays, so that it scores many things at once."""
    return Curve(*(np.array([curve[part] for curve in curves], dtype=float).reshape(shape) for part in range(4)))
