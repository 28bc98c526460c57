"""Who is this, and which game may they touch? Every route and socket event starts here."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from flask import request, session
from sqlalchemy import ColumnElement, select

from game.text import Refused
from server.credentials import key_of, tidy_code
from server.hub import hub
from server.storage.game import Game
from server.storage.tables import DeviceRow, GameRow, LecturerRow, PlayerRow


class Device(NamedTuple):
    key: str
    game: int


def stamp_of(lecturer: LecturerRow) -> str:
    """Ties a cookie to the current password."""
    return key_of(lecturer.password_hash)[:24]


def lecturer() -> LecturerRow:
    if id := session.get("lecturer"):
        with hub().database.reading() as database:
            row = database.get(LecturerRow, id)
        if row and stamp_of(row) == session.get("stamp"):
            return row
    raise Refused("not_signed_in", "Sign in as the lecturer first.")


def own_game(code: str) -> ColumnElement[bool]:
    """Another lecturer's game looks just like one that does not exist."""
    return (GameRow.code == tidy_code(code)) & (GameRow.lecturer_id == lecturer().id)


def shared_game(link: str) -> int:
    with hub().database.reading() as database:
        id = database.scalar(select(GameRow.id).filter_by(replay_key=key_of(link)))
    if id is None:
        raise Refused("no_such_link", "This link is not valid. The lecturer may have revoked it.")
    return id


def game_with(code: str) -> int:
    """For anyone who knows the code. Wrong guesses are counted."""
    address, code, throttles = request.remote_addr or "", tidy_code(code), hub().throttles
    throttles.check_code(address, code)
    with hub().database.reading() as database:
        id = database.scalar(select(GameRow.id).filter_by(code=code, practice_of=None))
    if id is None:
        throttles.codes.count(address)
        raise Refused("no_such_game", "There is no game with this code. Check it and try again.")
    throttles.code_found(address, code)
    return id


def device_with(token: str) -> Device:
    key = key_of(token)
    with hub().database.reading() as database:
        game = database.scalar(select(PlayerRow.game_id).join(DeviceRow).where(DeviceRow.key == key))
    if game is None:
        raise _no_seat()
    return Device(key, game)


def player_on(game: Game, device: Device, even_waiting: bool = False) -> PlayerRow:
    """Looked up for every request, since the lecturer may have moved or removed the student."""
    player = game.player_on(device.key)
    if player is None:
        raise _no_seat()
    if player.waiting and not even_waiting:
        raise Refused("waiting", "The lecturer has not let you in yet.")
    return player


@contextmanager
def as_player() -> Iterator[tuple[Game, PlayerRow]]:
    """For a student's HTTP requests, which only read."""
    device = device_with(request.headers.get("Authorization", "").removeprefix("Bearer "))
    hub().throttles.events.spend(device.key)
    with hub().viewing(device.game) as game:
        yield game, player_on(game, device)


def _no_seat() -> Refused:
    return Refused("unknown_token", "You no longer have a seat in this game. Join again.")
