"""The tables that a lecturer takes away. They are built from plain records, so that a worker can do it."""

import json
from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

from game.ranking import ranking
from game.reports import Report
from game.saved import Event, SavedGame, SavedWorld, SavedYear
from game.settings import Plan
from game.simulation import as_played, entries_of
from game.world import World
from model.tilburg.countries import NAMES
from model.tilburg.figures import FIGURES
from server.files.decisions import FADING_SHOCK, SHOCK
from server.files.sheets import Cell, Sheet, to_csv, to_xlsx

RESULT_COLUMNS = ("round", "country", *(figure.name for figure in FIGURES), "welfare")
_DECIMALS = 10  # beyond which is the solver's noise, and a zero would read 7e-16


class Participant(NamedTuple):
    world: int
    country: str
    name: str
    number: str
    email: str
    joined: str
    submissions: int
    rounds_submitted: int
    treaty_actions: int
    messages: int


class Dossier(NamedTuple):
    game: SavedGame
    participants: Sequence[Participant]


class Stored(NamedTuple):
    """A game's rows as they came from the database. Parsing them is the slow part, and is left to the worker."""

    plan: str
    states: Sequence[str]
    years: Sequence[tuple[int, str, dict[str, Any], dict[str, Any] | None, str | None]]
    events: Sequence[dict[str, Any]]
    participants: Sequence[Participant]

    def dossier(self) -> Dossier:
        years = defaultdict(list)
        for number, report, economy, passive, at_close in self.years:
            closed = _without_players(World.model_validate_json(at_close)) if at_close else None
            years[number].append(
                SavedYear(report=Report.model_validate_json(report), economy=economy, passive=passive, at_close=closed)
            )
        states = [_without_players(World.model_validate_json(state)) for state in self.states]
        game = SavedGame.model_construct(
            plan=Plan.model_validate_json(self.plan),
            worlds=tuple(SavedWorld(state=state, years=tuple(years[state.number])) for state in states),
            record=tuple(Event(**event) for event in self.events),
        )
        return Dossier(game, self.participants)


def _without_players(world: World) -> World:
    for country, desk in world.desks.items():
        if desk.submission:
            world = world.with_desk(country, submission=desk.submission.replace(player=None))
    return world


def result_rows(reports: Sequence[Report]) -> list[list[Cell]]:
    return [
        [report.round, country, *(_rounded(outcome.figures[f.name]) for f in FIGURES), outcome.welfare]
        for report in reports
        for country, outcome in report.countries.items()
    ]


def _rounded(figure: float) -> float:
    return round(figure, _DECIMALS) + 0.0  # which turns -0.0 into 0.0


def _results(dossier: Dossier) -> Sheet:
    rows = [[world.state.number, *row] for world in dossier.game.worlds for row in result_rows(world.reports)]
    return [("world", *RESULT_COLUMNS), *rows]


def _decisions(dossier: Dossier) -> Sheet:
    """Each change of policy, then the shocks. A government that made none has a row to show whether it was silent."""
    rows: list[Sequence[Cell]] = [("world", "round", "country", "instrument", "value", "source")]
    for world in dossier.game.worlds:
        entries = entries_of(world.reports)
        for report in (report for report in world.reports[1:] if not report.legacy):
            for country, outcome in report.countries.items():
                where = world.state.number, report.round, country
                made = [entry for entry in entries if (entry.round, entry.country) == (report.round, country)]
                if all(entry.by_treaty for entry in made):
                    rows.append((*where, None, None, outcome.source))
                for entry in made:
                    source = "treaty" if entry.by_treaty else outcome.source
                    rows.append((*where, entry.instrument, outcome.policy[entry.instrument], source))
        for shock in as_played(dossier.game.plan, world.state.shocks, world.reports).shocks:
            mark = FADING_SHOCK if shock.fades else SHOCK
            rows.append((world.state.number, shock.round, shock.country, shock.kind, shock.size, mark))
    return rows


def _participation(dossier: Dossier) -> Sheet:
    return [Participant._fields, *dossier.participants]


def _ranking(dossier: Dossier) -> Sheet:
    places = ranking({world.state.number: world.reports[-1] for world in dossier.game.worlds})
    rows = [(p.place, p.world, p.country, NAMES[p.country], p.round, p.welfare, p.gain) for p in places]
    return [("place", "world", "country", "name", "round", "welfare", "gain_over_no_intervention"), *rows]


def _settings(dossier: Dossier) -> Sheet:
    rows: list[Sequence[Cell]] = [("setting", "value")]
    for name, value in dossier.game.plan.model_dump(mode="json").items():
        parts = {f"{name}.{key}": part for key, part in value.items()} if isinstance(value, dict) else {name: value}
        rows += [(key, part if type(part) in (str, int, float) else json.dumps(part)) for key, part in parts.items()]
    return rows


def _record(dossier: Dossier) -> Sheet:
    rows = [
        (
            f"{datetime.fromtimestamp(e.at, UTC):%Y-%m-%d %H:%M:%S}",
            e.world,
            e.round,
            e.kind,
            json.dumps(e.detail, ensure_ascii=False),
        )
        for e in dossier.game.record
    ]
    return [("time_utc", "world", "round", "event", "detail"), *rows]


TABLES: dict[str, Callable[[Dossier], Sheet]] = {
    "results": _results,
    "decisions": _decisions,
    "participation": _participation,
    "ranking": _ranking,
    "settings": _settings,
    "record": _record,
}


def csv_of(stored: Stored, table: str, european: bool) -> bytes:
    return to_csv(TABLES[table](stored.dossier()), european).encode()


def xlsx_of(stored: Stored) -> bytes:
    dossier = stored.dossier()
    return to_xlsx({name.capitalize(): table(dossier) for name, table in TABLES.items()})


def saved_game_of(stored: Stored) -> bytes:
    return stored.dossier().game.model_dump_json().encode()
