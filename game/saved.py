"""A game as one file. It holds what was played, and neither names nor chat."""

from typing import Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from game.decisions import Decision, Mandate, check_wish, starting_policies
from game.diplomacy import check_terms
from game.records import Record
from game.reports import Outcome, Report, Year
from game.settings import MOST_ROUNDS, MOST_SHOCKS, MOST_WORLDS, Plan, Settings
from game.text import Refused
from game.treaties import Treaty
from game.world import World
from game.years import opening_year
from model.tilburg.countries import COUNTRIES, Country
from model.tilburg.instruments import INSTRUMENTS

GAME_FORMAT = "macrogame-game"
SETTINGS_FORMAT = "macrogame-settings"
VERSION = 1


class Event(Record):
    """One line of a game's record."""

    at: float = Field(ge=0, le=1e11)
    kind: str = Field(pattern=r"^[a-z_]{1,30}$")
    world: int | None = Field(ge=1, le=MOST_WORLDS)
    round: int | None = Field(ge=0, le=MOST_ROUNDS + 1)
    detail: dict[str, Any]


class SavedYear(Year):
    at_close: World | None


class SavedWorld(Record):
    state: World
    years: tuple[SavedYear, ...] = Field(min_length=1, max_length=MOST_ROUNDS + 6)

    @property
    def reports(self) -> list[Report]:
        return [year.report for year in self.years]


class SavedSettings(Record):
    format: Literal["macrogame-settings"] = "macrogame-settings"
    version: Literal[1] = 1
    plan: Plan


class SavedGame(Record):
    format: Literal["macrogame-game"] = "macrogame-game"
    version: Literal[1] = 1
    plan: Plan
    worlds: tuple[SavedWorld, ...] = Field(max_length=MOST_WORLDS)
    record: tuple[Event, ...] = Field((), max_length=200_000)

    @model_validator(mode="after")
    def _hangs_together(self) -> Self:
        """A file may have been edited or damaged. What passes here can be shown and played on."""
        _require([w.state.number for w in self.worlds] == list(range(1, self.plan.worlds + 1)), "its list of worlds")
        _require(len({w.state.phase == "lobby" for w in self.worlds}) == 1, "its list of worlds")
        example = opening_year(self.plan)
        for world in self.worlds:
            state, played = world.state, [year for year in world.years if not year.report.legacy]
            _check_state(self.plan, state)
            _require([year.report.round for year in world.years] == list(range(len(world.years))), "a world's years")
            _require(played == list(world.years[: max(state.round, 1)]), "a world's years")
            _require(len(played) == max(state.round, 1), "a world's years")
            _require(state.phase == "finished" or len(played) == len(world.years), "a world's years")
            for year in world.years:
                _check_year(self.plan, year, example, state.number)
        return self


def _check_state(settings: Settings, world: World) -> None:
    last_round = {"lobby": 0, "running": settings.rounds, "finished": settings.rounds + 1}[world.phase]
    _require(min(last_round, 1) <= world.round <= last_round, "a world's round")
    _require(0 <= world.edition < 10**6 and 0 <= world.proposals_made < 10**6, "a world's counters")
    _require(len(world.shocks) <= MOST_SHOCKS and tuple(world.desks) == COUNTRIES, "a world's countries")
    for country, desk in world.desks.items():
        _check_policy(settings, country, desk.last, whole=True)
        _check_policy(
            settings, country, desk.draft | (desk.submission.decision if desk.submission else {}), whole=False
        )
    _check_treaties(world.treaties)


def _check_year(settings: Settings, year: SavedYear, example: Year, number: int) -> None:
    report = year.report
    _require(tuple(report.countries) == tuple(report.benchmark or COUNTRIES) == COUNTRIES, "a year's countries")
    for country, outcome in report.countries.items():
        _check_policy(settings, country, outcome.policy, whole=True)
        _require(_shape(outcome) == _shape(example.report.countries[country]), "a year's figures")
        _require(all(tuple(parts) == COUNTRIES for parts in outcome.causes.values()), "a year's figures")
    _check_treaties(report.treaties)
    for economy in (year.economy, year.passive or year.economy):
        _require(economy.keys() == example.economy.keys(), "a year's economy")
        for name, values in economy.items():
            array = np.array(values)
            fits = array.dtype.kind in "fi" and array.shape == np.shape(example.economy[name])
            _require(fits and bool(np.isfinite(array).all()), "a year's economy")
    if report.round and not report.legacy:
        closed = year.at_close
        _require(
            closed is not None and (closed.number, closed.round, closed.phase) == (number, report.round, "running"),
            "a round's decisions",
        )
    if year.at_close:
        _check_state(settings, year.at_close)


def _check_policy(settings: Settings, country: Country, policy: Decision, whole: bool) -> None:
    start = starting_policies(settings)[country]
    _require(policy.keys() == start.keys() if whole else policy.keys() <= start.keys(), "a country's policy")
    for name, value in policy.items():
        if name == "currency_area":
            _require(isinstance(value, str) and len(value) <= len(COUNTRIES), "a country's policy")
        elif value != INSTRUMENTS[name].start:
            _, read = check_wish(Mandate(settings, 1, country, start, {}), name, value, any_step=True)
            _require(read == value, "a country's policy")


def _check_treaties(treaties: tuple[Treaty, ...]) -> None:
    _require(len(treaties) <= 50, "its treaties")
    for treaty in treaties:
        check_terms(treaty)
        _require(list(treaty.members) == sorted(set(treaty.members)), "its treaties")


def _shape(outcome: Outcome) -> list[set[Any]]:
    return [set(outcome.points), set(outcome.figures), set(outcome.accounts), set(outcome.imports)]


def _require(holds: bool, part: str) -> None:
    if not holds:
        raise Refused("damaged", "This saved game is damaged in {part}. Save it again from its own server.", part=part)
