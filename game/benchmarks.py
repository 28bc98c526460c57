"""What the same economy could have reached: left alone, with each for itself, and with all for all."""

from collections import defaultdict
from collections.abc import Generator, Sequence
from statistics import fmean

import numpy as np

from game.decisions import Policies, starting_policies
from game.planning import Horizon, Sketch, controls_of
from game.records import Record
from game.settings import Settings
from game.shocks import shocks_in
from game.simulation import play
from game.years import opening_year
from model.tilburg.countries import COUNTRIES, Country
from model.tilburg.economy import Economy
from model.tilburg.policy import Shocks
from model.tilburg.scenarios import SCENARIOS

_SETTLED = 0.05  # points of welfare that a further step promises, at most
_RADIUS = 1.0
_COOLING = 0.85  # best replies jump to and fro across a kink, such as full employment, unless their reach shrinks
_WORK = 3_500  # steps times the square of the years, which is what the time goes by
_MOST_STEPS = 30


class Benchmark(Record):
    welfare: tuple[dict[Country, float], ...]  # from round 0 on
    settled: bool
    policy: dict[str, float]  # each instrument on average, over the rounds and the countries


class Benchmarks(Record):
    """One is None where its path has no solution."""

    passive: Benchmark | None
    selfish: Benchmark | None
    cooperative: Benchmark | None


def find_benchmarks(settings: Settings) -> Generator[float, None, Benchmarks]:
    """Yields its progress. The governments know every shock in advance, and keep the starting exchange regime."""
    policies, years = starting_policies(settings), settings.rounds + settings.legacy
    shocks = [Shocks.of([shocks_in(r, SCENARIOS[settings.scenario], settings.shocks)]) for r in range(1, years + 1)]
    controls = [control for country in COUNTRIES for control in controls_of(settings, 1, country, policies)]
    economy = Economy.from_lists([opening_year(settings).economy])
    horizon = Horizon(settings, economy, policies, shocks, settings.rounds, controls)
    start = horizon.sketch(horizon.standing_plan())
    if start is None:
        return Benchmarks(passive=None, selfish=None, cooperative=None)

    steps = int(np.clip(_WORK / years**2, 2, _MOST_STEPS))
    selfish, calm, radius = start, False, _RADIUS
    for step in range(steps):
        yield step / steps / 2
        selfish, radius, promised = _all_reply(horizon, selfish, radius)
        if calm := promised < _SETTLED and _is_equilibrium(horizon, selfish):
            break

    # Starting from the selfish plan, cooperation can only improve on it.
    joint, done, radius = max(start, selfish, key=lambda sketch: horizon.value(sketch).sum()), False, _RADIUS
    for step in range(steps):
        yield 0.5 + step / steps / 2
        joint, radius, promised = horizon.improve(joint, COUNTRIES, radius)
        if done := promised < _SETTLED:
            break
    return Benchmarks(
        passive=_played(horizon, start, True),
        selfish=_played(horizon, selfish, calm),
        cooperative=_played(horizon, joint, done),
    )


def _all_reply(horizon: Horizon, sketch: Sketch, radius: float) -> tuple[Sketch, float, float]:
    """Each government moves halfway to its best reply, all at once, so that none has the advantage of going last."""
    replies = [horizon.best_reply(sketch, sketch.plan, [country], radius) for country in COUNTRIES]
    promised = max(float((horizon.value(sketch, reply) - horizon.value(sketch))[i]) for i, reply in enumerate(replies))
    moved = horizon.sketch(sketch.plan + sum(reply - sketch.plan for reply in replies) / 2)
    return (moved, radius * _COOLING, promised) if moved else (sketch, radius / 3, promised)


def _is_equilibrium(horizon: Horizon, sketch: Sketch) -> bool:
    return all(
        (horizon.value(sketch, horizon.best_reply(sketch, sketch.plan, [country], _RADIUS)) - horizon.value(sketch))[i]
        < _SETTLED
        for i, country in enumerate(COUNTRIES)
    )


def _played(horizon: Horizon, sketch: Sketch, settled: bool) -> Benchmark | None:
    """The figures come from the real model and the real score, not from the search's copy."""
    rounds = horizon.policies_of(sketch.plan)
    run = play(horizon.settings, rounds)
    welfare = tuple({c: outcome.welfare for c, outcome in report.countries.items()} for report in run.reports)
    return None if run.breakdown else Benchmark(welfare=welfare, settled=settled, policy=_average(rounds))


def _average(rounds: Sequence[Policies]) -> dict[str, float]:
    values = defaultdict(list)
    for policies in rounds:
        for policy in policies.values():
            for name, value in policy.items():
                if isinstance(value, float):
                    values[name].append(value)
    return {name: fmean(taken) for name, taken in values.items()}
