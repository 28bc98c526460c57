"""From one published year to the next."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from game.coalitions import COALITIONS, shapley
from game.decisions import Policies, standing, starting_policies
from game.reports import News, Outcome, Report, Year
from game.scoring import Scored, solve_and_score
from game.settings import Settings
from game.shocks import Shock, shocks_in
from game.text import Refused
from game.welfare import GOALS, STARTING_WELFARE
from model.tilburg.accounts import accounts_of
from model.tilburg.countries import COUNTRIES, Country
from model.tilburg.economy import Economy
from model.tilburg.policy import Policy, Shocks
from model.tilburg.scenarios import HISTORY_YEARS, SCENARIOS

# Each move is solved for every coalition of governments, to explain it, and once more without intervention.
_ACTUAL = len(COALITIONS) - 1
_PASSIVE = len(COALITIONS)
_ROWS = _PASSIVE + 1
_SOURCES = np.vstack([COALITIONS, [2] * len(COUNTRIES)])  # 0 is the standing policy, 1 the new and 2 the starting one


class Move(NamedTuple):
    last: Year
    policies: Policies
    shocks: Sequence[Shock]


class Unsolved(NamedTuple):
    reason: str


class _Shown:
    """The numbers that a report shows, stacked so that one country's are read out at once."""

    def __init__(self, settings: Settings, scored: Scored) -> None:
        year = scored.year
        with np.errstate(all="ignore"):  # in the rows that have no solution
            accounts = accounts_of(year, settings.model.setup.variant.money)
            self._purchases = 100 * year.shopping.purchases / year.economy.gdp[..., None]
        tables = {"points": scored.points, "figures": scored.figures, "accounts": accounts}
        self._tables = {field: (list(table), np.array(list(table.values()))) for field, table in tables.items()}

    def of(self, row: int, i: int) -> dict[str, Any]:
        purchases = self._purchases[row, i].tolist()
        imports = {partner: purchases[j] for j, partner in enumerate(COUNTRIES) if j != i}
        return {"imports": imports} | {
            field: dict(zip(names, values[:, row, i].tolist(), strict=True))
            for field, (names, values) in self._tables.items()
        }


def opening_year(settings: Settings) -> Year:
    """Round 0: the last of the years that were played before the teams took office."""
    policies = starting_policies(settings)
    economy, policy = settings.model.start, Policy.of([policies])
    for round in range(1 - HISTORY_YEARS, 1):
        shocks = Shocks.of([shocks_in(round, SCENARIOS[settings.scenario], ())])
        scored = solve_and_score(settings, economy, policy, shocks)
        if scored.failures:
            raise Refused(
                "no_solution", "With these settings even round 0 has no solution. {reason}", reason=scored.failures[0]
            )
        economy = scored.year.economy
    shown, unscored = _Shown(settings, scored), {"points": dict.fromkeys(scored.points, 0.0)}
    report = Report(
        round=0,
        countries={
            country: Outcome(welfare=STARTING_WELFARE, policy=policies[country], **shown.of(0, i) | unscored)
            for i, country in enumerate(COUNTRIES)
        },
        benchmark=dict.fromkeys(COUNTRIES, STARTING_WELFARE),
    )
    return Year(report=report, economy=economy.to_lists(0), passive=economy.to_lists(0))


def next_years(settings: Settings, moves: Sequence[Move]) -> list[Year | Unsolved]:
    """Solves any number of worlds in one batch. One that has no solution does not hold up the others."""
    if not moves:
        return []
    scenario = SCENARIOS[settings.scenario]
    states, policies = [], []
    for move in moves:
        states += [move.last.economy, move.last.passive or move.last.economy]
        policies += [standing_policies(move.last.report), move.policies, starting_policies(settings)]
    move_of, row = np.divmod(np.arange(len(moves) * _ROWS), _ROWS)
    last = Economy.from_lists(states).take(2 * move_of + (row == _PASSIVE))
    policy = Policy.of(policies).mixed(3 * move_of[:, None] + _SOURCES[row])
    shocks = Shocks.of([shocks_in(move.last.report.round + 1, scenario, move.shocks) for move in moves])
    actual = move_of * _ROWS + _ACTUAL
    same_regimes = ((policy.floating == policy.floating[actual]) & (policy.area == policy.area[actual])).all(axis=-1)
    like = np.where(same_regimes & (row != _PASSIVE), actual, np.arange(len(row)))
    scored = solve_and_score(settings, last, policy, shocks.take(move_of), like)
    shown = _Shown(settings, scored)
    return [_year(scored, shown, m * _ROWS, move) for m, move in enumerate(moves)]


def legacy_years(settings: Settings, worlds: Sequence[tuple[Year, Sequence[Shock]]]) -> list[list[Year]]:
    """The years after each world's last round, up to any that has no solution: a game can always end.

    Shocks that have struck may linger. One that was planned for a round which is not played never strikes.
    """
    paths = [[last] for last, _ in worlds]
    struck = [[shock for shock in shocks if shock.round <= last.report.round] for last, shocks in worlds]
    going = list(range(len(worlds)))
    for _ in range(settings.legacy):
        moves = [Move(paths[w][-1], standing_policies(paths[w][-1].report), struck[w]) for w in going]
        solved = {w: year for w, year in zip(going, next_years(settings, moves), strict=True) if isinstance(year, Year)}
        for w, year in solved.items():
            paths[w].append(year.replace(report=year.report.replace(legacy=True)))
        going = list(solved)
    return [path[1:] for path in paths]


def standing_policies(report: Report) -> Policies:
    return {country: standing(policy) for country, policy in report.policies.items()}


def _year(scored: Scored, shown: _Shown, first: int, move: Move) -> Year | Unsolved:
    actual, passive, before = first + _ACTUAL, first + _PASSIVE, move.last.report
    if actual in scored.failures:
        return Unsolved(scored.failures[actual])
    welfare, causes = scored.total[actual].tolist(), _causes(scored, first)
    countries = {
        country: Outcome(
            welfare=before.countries[country].welfare + welfare[i],
            policy=move.policies[country],
            causes=causes[i],
            **shown.of(actual, i),
        )
        for i, country in enumerate(COUNTRIES)
    }
    benchmark = None
    if before.benchmark and passive not in scored.failures:
        benchmark = {c: before.benchmark[c] + float(scored.total[passive, i]) for i, c in enumerate(COUNTRIES)}
    round = before.round + 1
    news = tuple(News(kind="shock", text=shock.story()) for shock in move.shocks if shock.round == round)
    economy = scored.year.economy
    return Year(
        report=Report(round=round, countries=countries, benchmark=benchmark, news=news),
        economy=economy.to_lists(actual),
        passive=economy.to_lists(passive) if benchmark else None,
    )


def _causes(scored: Scored, first: int) -> list[dict[str, dict[Country, float]]]:
    """For each country, what each government's decision added, against everyone keeping their standing policy."""
    last = first + len(COALITIONS)
    if any(first <= row < last for row in scored.failures):
        return [{} for _ in COUNTRIES]
    explained = {figure: scored.figures[figure] for figure in GOALS.values()} | {"points": scored.total}
    parts = shapley(np.array([values[first:last] for values in explained.values()]))
    return [
        {name: dict(zip(COUNTRIES, part, strict=True)) for name, part in zip(explained, own, strict=True)}
        for own in parts.transpose(2, 0, 1).tolist()
    ]
