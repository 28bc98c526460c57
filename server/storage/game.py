"""One stored game, as a transaction sees it."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, Protocol, TypeVar, cast

from sqlalchemy import ColumnElement, CursorResult, Executable, Row, delete, exists, func, select
from sqlalchemy.orm import Session

from game.bots import bots_due
from game.reports import Report, Year
from game.seating import Seat
from game.settings import Plan, Settings
from game.simulation import as_played
from game.text import Refused
from game.views import Rules, rules_of
from game.world import Phase, World
from model.tilburg.countries import COUNTRIES, Country
from server.storage import statements
from server.storage.tables import DeviceRow, GameRow, MessageRow, PlayerRow, WorldRow, YearRow

Item = TypeVar("Item")

# Records are frozen and these go by the stored text itself, so an entry can never be out of date.
_parsed_plan = lru_cache(maxsize=128)(Plan.model_validate_json)
_parsed_report = lru_cache(maxsize=256)(Report.model_validate_json)
_rules = lru_cache(maxsize=128)(lambda plan: rules_of(_parsed_plan(plan)))


@dataclass
class Changes:
    """Who must be told, once the transaction has committed."""

    teams: set[Seat] = field(default_factory=set)
    onlookers: set[Seat] = field(default_factory=set)  # teams that can wait a moment
    # The worlds whose latest year is another, in that order, with its report's JSON if that is at hand.
    results: dict[int, str | None] = field(default_factory=dict)
    messages: list[MessageRow] = field(default_factory=list)
    seated: set[str] = field(default_factory=set)  # devices that belong to another player now
    dropped: set[str] = field(default_factory=set)  # devices that have lost their seat
    console: bool = True
    bots_due: bool = False

    @property
    def worlds(self) -> set[int]:
        """Those in which somebody must be told at once."""
        return {seat.world for seat in self.teams} | {message.world for message in self.messages}


class Pace(Protocol):
    """Goes through a long loop's items, and may let other requests run in between."""

    def __call__(self, items: Iterable[Item], /) -> Iterator[Item]: ...


class Game:
    def __init__(self, session: Session, row: GameRow, now: float) -> None:
        self.session, self.row, self.id, self.now = session, row, row.id, now
        self.paced: Pace = iter
        self.changes = Changes()
        self._rows: dict[int, WorldRow] = {}
        self._worlds: dict[int, World] = {}
        self._latest: dict[int, Report] = {}
        self._seated: dict[str, tuple[DeviceRow, PlayerRow]] = {}  # the session forgets a row that nobody holds
        self._roll: Sequence[Row[Any]] | None = None

    def finish(self) -> None:
        """Just before the commit. Whom to tell is read now, which spares a second transaction."""
        self.row.version += 1
        if self.changes.worlds:
            self.session.flush()
            self._roll = self.roll(self.changes.worlds)

    def read_on(self, session: Session) -> "Game":
        """After the commit: goes on in a reading session, without loading again what it already holds."""
        self.session = session
        return self

    @cached_property
    def plan(self) -> Plan:
        return _parsed_plan(self.row.plan)

    @property
    def rules(self) -> Rules:
        return _rules(self.row.plan)

    def save_plan(self, plan: Plan, quietly: bool = False) -> None:
        self.plan, self.row.plan = plan, plan.model_dump_json()
        if not quietly:
            self.tell_everyone()

    @property
    def phase(self) -> Phase:
        return game_phase(self.session.scalars(select(WorldRow.phase).filter_by(game_id=self.id).distinct()).all())

    def world_row(self, number: int) -> WorldRow:
        if not 1 <= number <= self.plan.worlds:
            raise Refused("no_such_world", "Choose a world from 1 to {worlds}.", worlds=self.plan.worlds)
        if number not in self._rows:
            self._rows[number] = self.session.scalars(statements.WORLD, {"game": self.id, "world": number}).one()
        return self._rows[number]

    def world(self, number: int) -> World:
        if number not in self._worlds:
            self._worlds[number] = World.model_validate_json(self.world_row(number).state)
        return self._worlds[number]

    def worlds(self, only: int | None = None) -> list[World]:
        if only is not None:
            return [self.world(only)]
        if len(self._rows) < self.plan.worlds:
            self._rows = {row.number: row for row in self.session.scalars(select(WorldRow).filter_by(game_id=self.id))}
        return [self.world(number) for number in self.paced(sorted(self._rows))]

    def loaded_worlds(self) -> list[World]:
        return list(self._worlds.values())

    def add_world(self, world: World) -> None:
        self._rows[world.number] = WorldRow(game_id=self.id, number=world.number)
        self.save(world)
        self.session.add(self._rows[world.number])

    def drop_worlds_after(self, last: int) -> None:
        for column in (WorldRow.number, YearRow.world, MessageRow.world):
            self.session.execute(delete(column.class_).filter_by(game_id=self.id).where(column > last))
        self._rows = {number: row for number, row in self._rows.items() if number <= last}
        self._worlds = {number: world for number, world in self._worlds.items() if number <= last}

    def save(self, world: World, tell: Sequence[Country] = COUNTRIES) -> None:
        row = self.world_row(world.number)
        row.state, row.phase, row.round = world.model_dump_json(), world.phase, world.round
        row.deadline, row.bots_due = None if world.problem else world.clock.deadline, bool(bots_due(world))
        self._worlds[world.number] = world
        self.changes.teams |= {Seat(world.number, country) for country in tell}
        self.changes.bots_due |= row.bots_due

    def tell_onlookers(self, number: int) -> None:
        self.changes.onlookers |= {Seat(number, country) for country in COUNTRIES}

    def tell_everyone(self) -> None:
        self.changes.teams |= {Seat(w, country) for w in range(1, self.plan.worlds + 1) for country in COUNTRIES}

    def publish(self, number: int, years: Sequence[Year], at_close: World | None = None) -> None:
        for year in years:
            report = year.report.model_dump_json()
            self._run(
                statements.NEW_YEAR,
                game_id=self.id,
                world=number,
                round=year.report.round,
                report=report,
                economy=year.economy,
                passive=year.passive,
                at_close=at_close.model_dump_json() if at_close and not year.report.legacy else None,
            )
            self._latest[number] = year.report
            self.changes.results[number] = report

    def retract(self, number: int, from_round: int) -> None:
        self.session.execute(
            delete(YearRow).filter_by(game_id=self.id, world=number).where(YearRow.round >= from_round)
        )
        self._latest.pop(number, None)
        self.changes.results[number] = None

    def year(self, number: int, round: int) -> Year:
        row = self._run(statements.YEAR, game=self.id, world=number, round=round).one()
        return Year(report=_parsed_report(row.report), economy=row.economy, passive=row.passive)

    def last_played(self, world: World) -> Year:
        return self.year(world.number, max(world.round - 1, 0))

    def at_close(self, number: int, round: int) -> World:
        return World.model_validate_json(self.session.get_one(YearRow, (self.id, number, round)).at_close or "")

    def reports(self, number: int) -> list[Report]:
        self.world_row(number)
        query = select(YearRow.report).filter_by(game_id=self.id, world=number).order_by(YearRow.round)
        return [_parsed_report(report) for report in self.session.scalars(query)]

    def as_played(self, number: int) -> tuple[Settings, list[Report]]:
        reports = self.reports(number)
        return as_played(self.plan, self.world(number).shocks, reports), reports

    def latest_report(self, number: int) -> Report:
        if number not in self._latest:
            query = select(YearRow.report).filter_by(game_id=self.id, world=number).order_by(YearRow.round.desc())
            self._latest[number] = _parsed_report(self.session.scalars(query.limit(1)).one())
        return self._latest[number]

    def latest_reports(self) -> dict[int, Report]:
        last = select(YearRow.world, func.max(YearRow.round).label("round")).filter_by(game_id=self.id)
        newest = last.group_by(YearRow.world).subquery()
        query = select(YearRow.world, YearRow.report).filter_by(game_id=self.id)
        rows = self.session.execute(
            query.join(newest, (newest.c.world == YearRow.world) & (newest.c.round == YearRow.round))
        )
        return {world: _parsed_report(report) for world, report in self.paced(rows.all())}

    def players(self) -> Sequence[PlayerRow]:
        return self.session.scalars(select(PlayerRow).filter_by(game_id=self.id).order_by(PlayerRow.id)).all()

    def roll(self, worlds: Collection[int]) -> Sequence[Row[Any]]:
        """A row for each device in these worlds, and for each player without one."""
        if self._roll is not None and set(worlds) == self.changes.worlds:
            return self._roll
        return self._run(statements.ROLL, game=self.id, worlds=list(worlds)).all()

    def team(self, seat: Seat) -> Sequence[PlayerRow]:
        query = select(PlayerRow).filter_by(game_id=self.id, waiting=False, **seat._asdict())
        return self.session.scalars(query.order_by(PlayerRow.id)).all()

    def headcount(self, *conditions: ColumnElement[bool]) -> Counter[Seat]:
        """How many players each seat has, waiting and expected ones included unless a condition says otherwise."""
        seat = PlayerRow.world, PlayerRow.country
        query = select(*seat, func.count()).where(PlayerRow.game_id == self.id, *conditions).group_by(*seat)
        return Counter({Seat(world, cast(Country, country)): n for world, country, n in self.session.execute(query)})

    def attendance(self) -> Counter[Seat]:
        """How many students have really taken each seat."""
        return self.headcount(~PlayerRow.waiting, exists().where(DeviceRow.player_id == PlayerRow.id))

    def player(self, id: int) -> PlayerRow:
        player = self.session.get(PlayerRow, id) if 0 < id < 2**31 else None
        if player is None or player.game_id != self.id:
            raise Refused("no_such_player", "That student is no longer in this game.")
        return player

    def load_desks(self, devices: Collection[str]) -> None:
        """These devices' players and worlds in one query, for a transaction in which nobody changes seats."""
        for device, player, world in self.session.execute(statements.DESKS, {"devices": list(devices)}):
            if player.game_id == self.id:
                self._seated[device.key], self._rows[world.number] = (device, player), world

    def player_on(self, device: str) -> PlayerRow | None:
        if device in self._seated:
            return self._seated[device][1]
        return self.session.scalar(statements.PLAYER, {"device": device})

    def devices_of(self, player: PlayerRow) -> Sequence[DeviceRow]:
        return self.session.scalars(select(DeviceRow).filter_by(player_id=player.id)).all()

    def record(self, kind: str, world: World | None = None, player: PlayerRow | None = None, /, **detail: Any) -> None:
        self.changes.console = True
        self._run(
            statements.NEW_EVENT,
            game_id=self.id,
            at=self.now,
            kind=kind,
            world=world.number if world else None,
            round=world.round if world else None,
            player_id=player.id if player else None,
            detail=detail,
        )

    def _run(self, statement: Executable, /, **values: object) -> CursorResult[Any]:
        """Past the session, which is slower, and would first write out a world that is about to change again."""
        return self.session.connection().execute(statement, values)


def seat_of(player: PlayerRow) -> Seat:
    return Seat(player.world, cast(Country, player.country))


def game_phase(of_worlds: Sequence[str]) -> Phase:
    return "running" if "running" in of_worlds else "lobby" if "lobby" in of_worlds else "finished"
