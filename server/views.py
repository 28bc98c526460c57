"""Assembles what teams, the console and the projector are sent, from a stored game."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from pydantic import BaseModel

from game.ranking import Place, ranking
from game.records import Record
from game.reports import Report
from game.seating import Seat
from game.settings import Plan
from game.shocks import Shock
from game.views import (
    Announcement,
    Member,
    Rules,
    TeamView,
    TreatyView,
    WorldView,
    levers_of,
    submitted_view,
    treaty_view,
    world_view,
)
from game.world import Phase
from model.tilburg.countries import COUNTRIES, Country
from server.credentials import pin_from
from server.network import JoinAddress
from server.storage.game import Game, game_phase

_member = lru_cache(maxsize=4096)(Member)


class Roll(NamedTuple):
    """Who is in each team, and on which devices."""

    teams: defaultdict[Seat, list[Member]]
    devices: defaultdict[Seat, list[str]]
    waiting: list[tuple[Seat, Member]]

    def students(self, world: int) -> dict[Country, int]:
        return {c: sum(member.joined for member in self.teams[Seat(world, c)]) for c in COUNTRIES}


class ProjectorView(Record):
    code: str
    now: float
    phase: Phase
    rules: Rules
    join: JoinAddress
    announcements: tuple[Announcement, ...]
    worlds: tuple[WorldView, ...]
    ranking: tuple[Place, ...]


class TeamEntry(Record):
    world: int
    country: Country
    pin: str | None
    members: tuple[Member, ...]


class Applicant(Record):
    world: int
    country: Country
    member: Member


class WorldSecrets(Record):
    problem: str | None
    treaties: tuple[TreatyView, ...]
    shocks: tuple[Shock, ...]


class ConsoleView(ProjectorView):
    plan: Plan
    archived: bool
    shared: bool  # whether a read-only replay link exists
    teams: tuple[TeamEntry, ...]
    waiting: tuple[Applicant, ...]
    secrets: tuple[WorldSecrets, ...]  # in the order of `worlds`


class History(Record):
    world: int
    edition: int
    reports: tuple[Report, ...]


def roll_call(game: Game, online: Collection[str], worlds: Collection[int] | None = None) -> Roll:
    wanted = range(1, game.plan.worlds + 1) if worlds is None else worlds
    keys: dict[tuple[Any, ...], list[str]] = {}
    for row in game.paced(game.roll(wanted)):
        keys.setdefault(row[:-1], []).extend([row[-1]] if row[-1] else [])
    roll = Roll(defaultdict(list), defaultdict(list), [])
    for (id, name, muted, waiting, world, country), own in game.paced(keys.items()):
        seat = Seat(world, country)
        member = _member(id=id, name=name, muted=muted, joined=bool(own), online=any(key in online for key in own))
        if waiting:
            roll.waiting.append((seat, member))
        else:
            roll.teams[seat].append(member)
            roll.devices[seat] += own
    return roll


def team_view(game: Game, seat: Seat, roll: Roll, secret: str, with_results: bool) -> TeamView:
    world, country = game.world(seat.world), seat.country
    latest = game.latest_report(seat.world) if with_results or world.phase == "finished" else None
    return TeamView(
        **vars(world_view(game.plan, world, latest, roll.students(seat.world), viewer=country)),
        code=game.row.code,
        version=game.row.version,
        now=game.now,
        rules=game.rules,
        announcements=_announcements(game),
        practice=game.row.practice_of is not None,
        country=country,
        pin=pin_of(game, seat, secret),
        team=tuple(roll.teams[seat]),
        levers=levers_of(game.plan, world, country),
        draft=world.desks[country].draft,
        submitted=submitted_view(world, country, roll.teams[seat]),
        forecasts_used=world.desks[country].forecasts,
        results=latest if with_results else None,
    )


def projector_view(game: Game, roll: Roll, join: JoinAddress) -> ProjectorView:
    worlds, latest = game.worlds(), game.latest_reports()
    return ProjectorView(
        code=game.row.code,
        now=game.now,
        phase=game_phase([world.phase for world in worlds]),
        rules=game.rules,
        join=join,
        announcements=_announcements(game),
        worlds=tuple(world_view(game.plan, w, latest[w.number], roll.students(w.number)) for w in game.paced(worlds)),
        ranking=tuple(ranking(latest)),
    )


def console_view(game: Game, roll: Roll, join: JoinAddress, secret: str) -> ConsoleView:
    seats = [Seat(world.number, country) for world in game.worlds() for country in COUNTRIES]
    return ConsoleView(
        **dict(projector_view(game, roll, join)),
        plan=game.plan,
        archived=game.row.archived,
        shared=game.row.replay_key is not None,
        teams=tuple(
            TeamEntry(**seat._asdict(), pin=pin_of(game, seat, secret), members=tuple(roll.teams[seat]))
            for seat in game.paced(seats)
        ),
        waiting=tuple(Applicant(**seat._asdict(), member=member) for seat, member in roll.waiting),
        secrets=tuple(
            WorldSecrets(problem=world.problem, treaties=tuple(map(treaty_view, world.treaties)), shocks=world.shocks)
            for world in game.worlds()
        ),
    )


def history(game: Game, number: int) -> History:
    return History(world=number, edition=game.world(number).edition, reports=tuple(game.reports(number)))


def pin_of(game: Game, seat: Seat, secret: str) -> str | None:
    """There is none until the game starts, so that nobody can fetch a rival's from the lobby."""
    seed = game.world_row(seat.world).pin_seeds.get(seat.country)
    return pin_from(secret, seed) if seed else None


def _announcements(game: Game) -> tuple[Announcement, ...]:
    stored: Sequence[dict[str, Any]] = game.row.announcements
    return tuple(Announcement(**announcement) for announcement in stored)


def as_json(view: BaseModel) -> dict[str, Any]:
    return view.model_dump(mode="json")
