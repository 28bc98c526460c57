"""Why a game went as it did: who did what to whom, the turning points, and what to ask the class."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from game.coalitions import COALITIONS, shapley
from game.decisions import standing, starting_policies
from game.questions import questions
from game.ranking import winners
from game.records import Record
from game.reports import Report, Year
from game.scoring import solve_and_score
from game.settings import Settings
from game.shocks import shocks_in
from game.text import Text, text
from model.tilburg.countries import COUNTRIES, NAMES, Country
from model.tilburg.economy import Economy
from model.tilburg.instruments import INSTRUMENTS
from model.tilburg.policy import Policy, Shocks
from model.tilburg.scenarios import SCENARIOS

_NOTABLE = 0.3  # points of welfare

Effects = dict[Country, dict[Country, float]]  # on each country's welfare, by each government


class TurningPoint(Record):
    round: int
    country: Country | None
    text: Text


class Debrief(Record):
    effects: Effects | None  # None when some coalition's history has no solution
    turning_points: tuple[TurningPoint, ...]
    questions: tuple[Text, ...]


def debrief(settings: Settings, opening: Year, reports: Sequence[Report]) -> Debrief:
    effects = who_did_what(settings, opening, reports)
    moments = [*_biggest_moves(reports), *_changes_of_lead(reports), *_headlines(reports)]
    return Debrief(
        effects=effects,
        turning_points=tuple(sorted(moments, key=lambda moment: moment.round)),
        questions=tuple(questions(settings, reports, effects)),
    )


def who_did_what(settings: Settings, opening: Year, reports: Sequence[Report]) -> Effects | None:
    """Replays the game 16 times, with each group of governments acting as it did and the rest doing nothing."""
    everyone, passive = [0] * len(COALITIONS), starting_policies(settings)
    economy = Economy.from_lists([opening.economy]).take(everyone)
    welfare = np.zeros((len(COALITIONS), len(COUNTRIES)))
    for report in reports[1:]:
        policy = Policy.of([passive, report.policies]).mixed(COALITIONS)
        shocks = Shocks.of([shocks_in(report.round, SCENARIOS[settings.scenario], settings.shocks)])
        scored = solve_and_score(settings, economy, policy, shocks.take(everyone))
        if scored.failures:
            return None
        economy, welfare = scored.year.economy, welfare + scored.total
    parts = shapley(welfare)
    return {country: dict(zip(COUNTRIES, parts[:, i].tolist(), strict=True)) for i, country in enumerate(COUNTRIES)}


def _biggest_moves(reports: Sequence[Report]) -> Iterator[TurningPoint]:
    """The decisions that did most, in their own year, for and against a government and its neighbours."""
    moves = [
        (points, report.round, actor, country)
        for report in reports
        for country, outcome in report.countries.items()
        for actor, points in outcome.causes.get("points", {}).items()
        if abs(points) >= _NOTABLE
    ]
    stories = {
        (True, True): text("The quickest gain: {actor} earns {points} points that year with {move}."),
        (True, False): text("The quickest loss: {actor} loses {points} points that year with {move}."),
        (False, True): text("The biggest favour: {actor} hands {country} {points} points that year with {move}."),
        (False, False): text("The hardest blow: {actor} costs {country} {points} points that year with {move}."),
    }
    for (own, gain), story in stories.items():
        fitting = [move for move in moves if (move[2] == move[3]) == own and (move[0] > 0) == gain]
        if fitting:
            points, round_, actor, country = max(fitting, key=lambda move: abs(move[0]))
            values = {"actor": NAMES[actor], "country": NAMES[country], "points": round(abs(points), 1)}
            move = _main_change(reports[round_ - 1], reports[round_], actor)
            yield TurningPoint(round=round_, country=actor, text=story.replace(values=values | {"move": move}))


def _main_change(before: Report, report: Report, country: Country) -> Text:
    kept = standing(before.countries[country].policy)
    changes = {name: value for name, value in report.countries[country].policy.items() if value != kept[name]}

    def size(name: str) -> float:
        instrument, value = INSTRUMENTS[name], changes[name]
        if isinstance(value, str):
            return math.inf  # a change of regime decides what the other instruments do
        return abs(value - float(kept[name])) / (instrument.drastic or instrument.high - instrument.low)

    if not changes:
        return text("its standing policy")
    name = max(changes, key=size)
    value = changes[name]
    if isinstance(value, str):
        return text("a new exchange-rate arrangement")
    main = text("“{label}” at {value}", label=text(INSTRUMENTS[name].label), value=round(value, 1))
    return main if len(changes) == 1 else text("a package led by {move}", move=main)


def _changes_of_lead(reports: Sequence[Report]) -> Iterator[TurningPoint]:
    """Only the last one, which decided the game."""
    changes = [
        (report.round, leaders[0])
        for before, report in pairwise(reports)
        if len(leaders := winners(report, "most_welfare")) == 1 and leaders != winners(before, "most_welfare")
    ]
    if changes and winners(reports[-1], "most_welfare") == [changes[-1][1]]:
        round, leader = changes[-1]
        yield TurningPoint(
            round=round, country=leader, text=text("{country} takes the lead, and keeps it.", country=NAMES[leader])
        )


def _headlines(reports: Sequence[Report]) -> Iterator[TurningPoint]:
    return (
        TurningPoint(round=report.round, country=None, text=news.text) for report in reports for news in report.news
    )
