"""The socket events. docs/protocol.md describes them."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple, TypeVar

from flask import Flask, request
from flask_socketio import ConnectionRefusedError, SocketIO, join_room
from pydantic import Field

from game.diplomacy import vet
from game.forecast import forecast
from game.records import Record
from game.text import Message, Refused
from game.treaties import Terms, obligations
from game.validation import parse
from model.tilburg.countries import Country
from server import access, live
from server.actions import chat, students, teams
from server.files.decoding import require_shallow
from server.hub import hub
from server.refusals import UNEXPECTED, refusal_body
from server.storage.game import Changes, Game, seat_of
from server.storage.tables import DeviceRow, PlayerRow
from server.views import as_json

log = logging.getLogger(__name__)

Body = TypeVar("Body", bound=Record)
Answer = dict[str, Any] | None
Handler = Callable[[access.Device, Body], Answer]

EVENTS: dict[str, tuple[type[Record], Handler[Any]]] = {}


class Hello(Record):
    token: str | None = Field(None, max_length=200)
    game: str | None = Field(None, max_length=40)  # a console or projector, which has the lecturer's cookie


class InRound(Record):
    round: int = Field(ge=-1000, le=1000)
    sequence: float | None = None  # rises with each request of a device, so that a late one can be told


class Decisions(InRound):
    decisions: dict[str, Any] = Field(max_length=40)


class Reply(Record):
    treaty: int
    accept: bool


class Departure(Record):
    treaty: int


class Remark(Record):
    to: tuple[Country, ...] = Field(max_length=4)
    text: Message


class Nothing(Record):
    pass


def event(name: str, body: type[Body]) -> Callable[[Handler[Body]], Handler[Body]]:
    def register(handler: Handler[Body]) -> Handler[Body]:
        EVENTS[name] = body, handler
        return handler

    return register


@contextmanager
def _acting(device: access.Device) -> Iterator[tuple[Game, PlayerRow]]:
    with hub().changing(device.game) as game:
        yield game, access.player_on(game, device)


def _at_desk(device: access.Device, body: InRound, action: Callable[..., None], *args: object) -> None:
    def act(game: Game) -> None:
        player = access.player_on(game, device)
        if body.sequence is None:
            action(game, player, body.round, *args)
            return
        row = game.session.get_one(DeviceRow, device.key)
        if body.sequence < row.sequence:
            raise Refused("overtaken", "A later change from this device has already arrived, and stands.")
        action(game, player, body.round, *args)
        row.sequence = body.sequence

    hub().rush.change(device.game, device.key, act)


@event("submit", Decisions)
def _submit(device: access.Device, body: Decisions) -> None:
    _at_desk(device, body, teams.submit, body.decisions)


@event("draft", Decisions)
def _draft(device: access.Device, body: Decisions) -> None:
    _at_desk(device, body, teams.edit_draft, body.decisions)


@event("submit_draft", Decisions)
def _submit_draft(device: access.Device, body: Decisions) -> None:
    _at_desk(device, body, teams.submit_draft, body.decisions)


@event("withdraw", InRound)
def _withdraw(device: access.Device, body: InRound) -> None:
    _at_desk(device, body, teams.withdraw)


@event("forecast", Decisions)
def _forecast(device: access.Device, body: Decisions) -> Answer:
    hub().throttles.forecasts.spend(device.key)
    with hub().viewing(device.game) as game:
        outlook, plan = teams.look_ahead(game, access.player_on(game, device), body.round), game.plan
    result = hub().quick.run(forecast, outlook, body.decisions, plan.forecast_years)
    if plan.forecast_limit is not None:
        with _acting(device) as (game, player):
            teams.count_forecast(game, player, body.round)
    return {"forecast": as_json(result)}


@event("vet_treaty", Terms)
def _vet_treaty(device: access.Device, terms: Terms) -> Answer:
    with hub().viewing(device.game) as game:
        world, country = seat_of(access.player_on(game, device))
        return {"locks": obligations(vet(game.plan, game.world(world), country, terms), country)}


@event("propose", Terms)
def _propose(device: access.Device, terms: Terms) -> None:
    with _acting(device) as (game, player):
        hub().throttles.proposals.spend((game.id, seat_of(player)))
        teams.propose(game, player, terms)


@event("answer", Reply)
def _answer(device: access.Device, body: Reply) -> None:
    with _acting(device) as (game, player):
        teams.answer(game, player, body.treaty, body.accept)


@event("leave_treaty", Departure)
def _leave_treaty(device: access.Device, body: Departure) -> None:
    with _acting(device) as (game, player):
        teams.leave_treaty(game, player, body.treaty)


@event("say", Remark)
def _say(device: access.Device, body: Remark) -> None:
    with _acting(device) as (game, player):
        hub().throttles.chat.spend(player.id)
        chat.say(game, player, body.to, body.text)


@event("leave", Nothing)
def _leave(device: access.Device, _: Nothing) -> None:
    with hub().changing(device.game) as game:
        students.leave(game, access.player_on(game, device, even_waiting=True))


class _Connections(NamedTuple):
    """The handlers of one server's sockets, and whose each socket is."""

    devices: dict[str, access.Device]

    def connect(self, auth: object = None) -> None:
        try:
            hello = parse(Hello, auth or {})
            if hello.game:
                with hub().viewing(access.own_game(hello.game)) as game:
                    join_room(live.console_room(game.id))
                    hub().audience.add(game.id, game.row.version, _socket_id(), None)
            else:
                self._greet(access.device_with(hello.token or ""))
        except Refused as refusal:
            self.disconnect()
            raise ConnectionRefusedError(str(refusal), refusal_body(refusal)) from None

    def disconnect(self, _reason: object = None) -> None:
        hub().audience.remove(_socket_id())
        if device := self.devices.pop(_socket_id(), None):
            hub().presence.depart(device.game, _socket_id(), device.key)
            _tell_teammates(device)

    def handle(self, name: str, socket: str, *payload: object) -> dict[str, Any]:
        try:
            device = self.devices.get(socket)
            if device is None:
                raise Refused("not_a_player", "Only a student's connection can do this.")
            hub().throttles.events.spend(device.key)
            if name not in EVENTS:
                raise Refused("unknown_event", "The server knows no such event.")
            body, handler = EVENTS[name]
            given = payload[0] if payload and payload[0] is not None else {}
            require_shallow(given)
            return {"ok": True, **(handler(device, parse(body, given)) or {})}
        except Refused as refusal:
            return refusal_body(refusal)
        except Exception:
            log.exception("A socket event failed.")
            return refusal_body(UNEXPECTED)

    def _greet(self, device: access.Device) -> None:
        hub().throttles.events.spend(device.key)
        # Listen first and read after, so that no change can fall between the two.
        join_room(device.key)
        self.devices[_socket_id()] = device
        hub().presence.arrive(device.game, _socket_id(), device.key)
        online = hub().presence.online(device.game)
        with hub().viewing(device.game) as game:
            letters = live.greeting(game, device.key, online, hub().secret)
            if _socket_id() in self.devices:  # it may have left while the database was being read
                hub().audience.add(game.id, game.row.version, _socket_id(), device.key)
        for name, payload, _ in letters:
            hub().emit(name, payload, [_socket_id()])
        _tell_teammates(device)


def _tell_teammates(device: access.Device) -> None:
    with suppress(Refused):
        with hub().viewing(device.game) as game:
            seat = seat_of(access.player_on(game, device, even_waiting=True))
        hub().tell(device.game, Changes(onlookers={seat}))


def _socket_id() -> str:
    return str(request.sid)  # type: ignore[attr-defined]


def attach(app: Flask, socketio: SocketIO) -> None:
    connections = _Connections({})

    def handle(name: str, socket: str, *payload: object) -> dict[str, Any]:
        """Without Flask's request context, which no event needs and which is slow to build and to collect."""
        with app.app_context():
            return connections.handle(name, socket, *payload)

    socketio.on_event("connect", connections.connect)
    socketio.on_event("disconnect", connections.disconnect)
    socketio.server.on("*", handle)
