"""How a student gets a seat."""

import hmac
import random
from typing import Annotated

from pydantic import BeforeValidator, Field
from sqlalchemy import select

from game.records import Record
from game.seating import MOST_PER_TEAM, MOST_PLAYERS, Seat, all_seats, distinct_name, emptiest_seat, name_key
from game.text import Name, Refused
from game.views import Government, Rules
from game.world import Phase
from model.tilburg.countries import COUNTRIES, Country
from server.credentials import key_of, new_token
from server.storage.game import Game, seat_of
from server.storage.tables import DeviceRow, PlayerRow
from server.throttle import Throttle
from server.views import pin_of

MOST_WAITING = 200
MOST_DEVICES = 20  # per student

TypedCountry = Annotated[
    Country, BeforeValidator(lambda typed: typed.strip().upper() if isinstance(typed, str) else typed)
]


class Application(Record):
    name: Name
    country: TypedCountry | None = None
    world: int | None = None
    pin: str | None = Field(None, max_length=20)
    ask: bool = False  # for the lecturer's approval, where a PIN would otherwise be needed


class Door(Record):
    """What anyone who has the code may know."""

    code: str
    phase: Phase
    rules: Rules
    seating: str
    locked: bool
    practice: bool
    worlds: tuple[dict[Country, Government], ...]


def door(game: Game) -> Door:
    present = game.attendance()
    return Door(
        code=game.row.code,
        phase=game.phase,
        rules=game.rules,
        seating=game.plan.seating,
        locked=game.plan.locked or game.row.archived,
        practice=game.plan.practice and not game.row.archived,
        worlds=tuple(
            {c: Government(students=present[Seat(w.number, c)], bot=w.desks[c].bot, submitted=False) for c in COUNTRIES}
            for w in game.worlds()
        ),
    )


def join(game: Game, application: Application, secret: str, pins: Throttle) -> str:
    """Returns the new device's token."""
    if game.row.archived:
        raise Refused("locked_game", "This game has been archived.")
    listed = _on_roster(game, application) if game.plan.seating == "roster" else None
    name = listed.name if listed else application.name
    seat = seat_of(listed) if listed else _wanted_seat(game, application)
    in_lobby = game.world(seat.world).phase == "lobby"

    if application.pin and not in_lobby:
        _check_pin(game, seat, application.pin, secret, pins)
        player = listed or namesake(game, name, seat) or _new_player(game, name, seat)
    elif in_lobby and game.plan.seating != "roster":
        player = _new_player(game, name, seat)
    elif game.plan.locked and not in_lobby and not application.ask:
        raise Refused("pin_required", "Enter your team's PIN. Your teammates and the lecturer can see it.")
    elif game.plan.locked:
        raise _closed()
    elif in_lobby and listed and not game.devices_of(listed):
        player = listed
    elif application.ask:
        player = _new_player(game, name, seat, waiting=True)
        player.roster_number = listed.roster_number if listed else None  # which of two namesakes is asking
    elif not in_lobby:
        raise Refused("pin_required", "The game has started. Enter your team's PIN, or ask the lecturer to let you in.")
    elif listed:
        raise Refused(
            "seat_taken", "Someone has already joined under this name. If that was you, ask the lecturer to let you in."
        )
    else:
        raise Refused(
            "not_on_roster",
            "This name is not on the class list. Try your student number, or ask the lecturer to let you in.",
        )
    return add_device(game, player)


def add_device(game: Game, player: PlayerRow) -> str:
    if len(game.devices_of(player)) >= MOST_DEVICES:
        raise Refused("too_many", "This student has joined from too many devices. Join under another name.")
    token = new_token()
    game.session.add(DeviceRow(key=key_of(token), player_id=player.id))
    game.record("asked" if player.waiting else "joined", game.world(player.world), player, country=player.country)
    game.tell_onlookers(player.world)
    return token


def namesake(game: Game, name: str, seat: Seat) -> PlayerRow | None:
    """Whoever is let into a team under a member's name is that member, back on another device."""
    return next((p for p in game.team(seat) if p.name.casefold() == name.casefold()), None)


def _on_roster(game: Game, application: Application) -> PlayerRow | None:
    typed = application.name
    query = select(PlayerRow.id, PlayerRow.name, PlayerRow.roster_number).filter_by(game_id=game.id, waiting=False)
    listed, key = game.session.execute(query.where(PlayerRow.roster_number.is_not(None))).all(), name_key(typed)
    matches = [id for id, _, numbers in listed if typed.casefold() in (numbers or "").casefold().split()]
    matches = matches or [id for id, name, _ in listed if name_key(name) == key]
    if len(matches) > 1 and not application.ask:
        raise Refused("not_on_roster", "Several students have this name. Use your student number, or ask the lecturer.")
    return game.player(matches[0]) if len(matches) == 1 else None


def _wanted_seat(game: Game, application: Application) -> Seat:
    drawn = game.plan.seating == "random" and game.phase == "lobby"
    if application.world is not None:
        game.world_row(application.world)
    if application.country and not drawn:
        return Seat(application.world or 1, application.country)
    if application.pin and game.phase != "lobby":
        raise Refused("invalid", "Choose the country whose PIN this is.")
    seats = [seat for seat in all_seats(game.plan.worlds) if drawn or application.world in (None, seat.world)]
    worlds = {world.number: world for world in game.worlds()}
    free = [seat for seat in seats if not worlds[seat.world].desks[seat.country].bot] or seats
    return emptiest_seat(free, game.headcount().elements(), random.SystemRandom())


def _check_pin(game: Game, seat: Seat, typed: str, secret: str, pins: Throttle) -> None:
    pins.check((game.id, seat))
    digits = "".join(c for c in typed if c.isascii() and c.isdigit())
    if not digits or not hmac.compare_digest(digits, pin_of(game, seat, secret) or ""):
        pins.count((game.id, seat))
        raise Refused("wrong_pin", "That is not this team's PIN. Your teammates can see it under “Team”.")


def _closed() -> Refused:
    return Refused("locked_game", "The lecturer has closed this game to newcomers.")


def _new_player(game: Game, name: str, seat: Seat, waiting: bool = False) -> PlayerRow:
    if game.plan.locked:
        raise _closed()
    team = game.team(seat)
    if game.headcount().total() >= MOST_PLAYERS or (
        waiting and game.headcount(PlayerRow.waiting.is_(True)).total() >= MOST_WAITING
    ):
        raise Refused("too_many", "This game is full.")
    if len(team) >= MOST_PER_TEAM and not waiting:
        raise Refused("too_many", "This team is full. Choose another.")
    shown = name if waiting else distinct_name(name, [teammate.name for teammate in team])
    player = PlayerRow(game_id=game.id, name=shown, waiting=waiting, **seat._asdict())
    game.session.add(player)
    game.session.flush()
    return player
