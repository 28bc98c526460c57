"""Who is sent what over the sockets. Recipients are looked up for every message, so a moved student hears no more."""

from collections.abc import Callable, Collection, Iterator
from typing import Any, NamedTuple

from game.records import Record
from game.seating import Seat
from model.tilburg.countries import COUNTRIES, Country
from server.actions.chat import message_view
from server.packets import RESULTS
from server.storage.game import Changes, Game, seat_of
from server.storage.tables import DeviceRow
from server.views import roll_call, team_view

Payload = dict[str, Any] | str  # a string is JSON that has been written already
Emit = Callable[[str, Payload, list[str]], None]


class Letter(NamedTuple):
    event: str
    payload: Payload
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


def letters_for(game: Game, changes: Changes, online: Collection[str], secret: str) -> Iterator[list[Letter]]:
    """In bundles, each written when it is asked for. The world that has waited longest for its results comes first."""
    worlds = changes.worlds
    roll = roll_call(game, online, worlds)
    listening = {seat: [key for key in keys if key in online] for seat, keys in roll.devices.items()}

    def states(world: int) -> Iterator[Letter]:
        teams = [seat for c in COUNTRIES if (seat := Seat(world, c)) in changes.teams and listening.get(seat)]
        published = world in changes.results
        results = "null"
        if published and teams:
            results = changes.results[world] or game.latest_report(world).model_dump_json()
        for seat in teams:
            own = team_view(game, seat, roll, secret, with_results=published).model_dump_json(exclude={"results"})
            yield Letter("state", own.removesuffix("}") + RESULTS + results + "}", listening[seat])

    def remarks(world: int) -> Iterator[Letter]:
        for message in changes.messages:
            teams = [Seat(world, c) for c in COUNTRIES if message.world == world and c in message.channel]
            if rooms := [key for seat in teams for key in listening.get(seat, ())]:
                yield Letter("chat", message_view(game, message).model_dump_json(), rooms)

    if changes.seated:
        yield [letter for key in changes.seated for letter in greeting(game, key, online, secret)]
    for world in [*changes.results, *sorted(worlds.difference(changes.results))]:
        yield [*states(world), *remarks(world)]


def greeting(game: Game, key: str, online: Collection[str], secret: str) -> list[Letter]:
    """All that a device must know, since Socket.IO replays nothing that it missed."""
    device = game.session.get(DeviceRow, key)
    if device is None:
        return [Letter("removed", {}, [key])]
    player = game.player(device.player_id)
    seat = seat_of(player)
    own = SeatView(player=player.id, name=player.name, waiting=player.waiting, **seat._asdict())
    letters = [Letter("seat", own.model_dump_json(), [key])]
    if not player.waiting:
        roll = roll_call(game, online, [seat.world])
        view = team_view(game, seat, roll, secret, with_results=True)
        letters.append(Letter("state", view.model_dump_json(), [key]))
    return letters
