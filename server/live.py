"""Who is sent what over the sockets. Recipients are looked up for every message, so a moved student hears no more."""

from collections.abc import Callable, Collection
from typing import Any, NamedTuple

from game.records import Record
from game.seating import Seat
from model.tilburg.countries import COUNTRIES, Country
from server.actions.chat import message_view
from server.storage.game import Changes, Game, seat_of
from server.storage.tables import DeviceRow
from server.views import as_json, roll_call, team_view

Emit = Callable[[str, dict[str, Any], list[str]], None]


class Letter(NamedTuple):
    event: str
    payload: dict[str, Any]
    rooms: list[str]  # a device's room is named by its key


class SeatView(Record):
    player: int
    name: str
    world: int
    country: Country
    waiting: bool


def console_room(game_id: int) -> str:
    return f"console:{game_id}"


def tell_devices(emit: Emit, game_id: int, changes: Changes) -> None:
    """The messages that need nothing from the database. A console's view is large, so it fetches that by HTTP."""
    if changes.dropped:
        emit("removed", {}, list(changes.dropped))
    if changes.console:
        emit("changed", {}, [console_room(game_id)])


def letters_for(game: Game, changes: Changes, online: Collection[str], secret: str) -> list[Letter]:
    worlds = {seat.world for seat in changes.teams} | {message.world for message in changes.messages}
    roll = roll_call(game, online, worlds)

    def listening(seat: Seat) -> list[str]:
        return [key for key in roll.devices[seat] if key in online]

    letters = [letter for key in changes.seated for letter in greeting(game, key, online, secret)]
    audience = sorted(seat for seat in changes.teams if listening(seat))
    for seat in audience:
        view = team_view(game, seat, roll, secret, with_results=seat.world in changes.results)
        letters.append(Letter("state", as_json(view), listening(seat)))
    for message in changes.messages:
        rooms = [
            key
            for country in COUNTRIES
            if country in message.channel
            for key in listening(Seat(message.world, country))
        ]
        if rooms:
            letters.append(Letter("chat", as_json(message_view(game, message)), rooms))
    return letters


def greeting(game: Game, key: str, online: Collection[str], secret: str) -> list[Letter]:
    """All that a device must know, since Socket.IO replays nothing that it missed."""
    device = game.session.get(DeviceRow, key)
    if device is None:
        return [Letter("removed", {}, [key])]
    player = game.player(device.player_id)
    seat = seat_of(player)
    own = SeatView(player=player.id, name=player.name, waiting=player.waiting, **seat._asdict())
    letters = [Letter("seat", as_json(own), [key])]
    if not player.waiting:
        roll = roll_call(game, online, [seat.world])
        view = team_view(game, seat, roll, secret, with_results=True)
        letters.append(Letter("state", as_json(view), [key]))
    return letters
