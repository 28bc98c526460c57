"""Managing the students of a game."""

import random
from collections.abc import Sequence

from game.seating import MOST_PLAYERS, Seat, Student, distinct_name, name_key, seat_roster
from game.text import Refused
from model.tilburg.countries import COUNTRIES
from server.actions.joining import namesake
from server.credentials import new_token
from server.storage.game import Game, seat_of
from server.storage.tables import PlayerRow


def approve(game: Game, player: PlayerRow) -> None:
    if not player.waiting:
        return
    same_number = [p for p in game.team(seat_of(player)) if p.roster_number and p.roster_number == player.roster_number]
    known = same_number[0] if same_number else namesake(game, player.name, seat_of(player))
    _reseat(game, player)
    if known:
        for device in game.devices_of(player):
            device.player_id = known.id
        game.session.flush()
        game.session.delete(player)
    else:
        player.waiting, player.roster_number = False, None
    game.record("approved", game.world(player.world), known or player, country=player.country)


def move(game: Game, player: PlayerRow, seat: Seat) -> None:
    world = game.world(seat.world)
    if seat == seat_of(player):
        return
    _vacate(game, player)
    if not player.waiting:
        player.name = distinct_name(player.name, [other.name for other in game.team(seat)])
    player.world, player.country = seat
    _reseat(game, player)
    game.record("moved", world, player, country=seat.country)


def rename(game: Game, player: PlayerRow, name: str) -> None:
    others = [other.name for other in game.team(seat_of(player)) if other is not player]
    player.name = distinct_name(name, others)
    _reseat(game, player)
    game.record("renamed", game.world(player.world), player)


def mute(game: Game, player: PlayerRow, muted: bool) -> None:
    player.muted = muted
    game.changes.teams.add(seat_of(player))
    game.record("muted" if muted else "unmuted", game.world(player.world), player)


def remove(game: Game, player: PlayerRow) -> None:
    _vacate(game, player)
    game.changes.dropped |= {device.key for device in game.devices_of(player)}
    game.record("removed", game.world(player.world), country=player.country)
    game.session.delete(player)


def leave(game: Game, player: PlayerRow) -> None:
    """A student may change their mind until the start. One on the roster keeps their place on it."""
    if not player.waiting and game.world(player.world).phase != "lobby":
        raise Refused("already_started", "The game has started. Ask the lecturer to move you.")
    if player.waiting or player.roster_number is None:
        remove(game, player)
        return
    _vacate(game, player)
    for device in game.devices_of(player):
        game.changes.dropped.add(device.key)
        game.session.delete(device)


def load_roster(game: Game, students: Sequence[Student]) -> None:
    """Replaces the list. Students who have already joined keep their seats, unless it gives them a group or a seat."""
    if game.phase != "lobby":
        raise Refused("already_started", "A class list can be loaded only before the start.")
    present = []
    for player in game.players():
        if game.devices_of(player):
            present.append(player)
        else:
            game.session.delete(player)
    if len(students) + len(present) > MOST_PLAYERS:
        raise Refused("too_many", "A game holds at most {most} students.", most=MOST_PLAYERS)
    seated = [player for player in present if not player.waiting]
    by_number = {player.roster_number: player for player in seated if player.roster_number}
    by_name = {name_key(player.name): player for player in seated}
    numbered = {by_number[student.number] for student in students if student.number in by_number}
    for student, seat in zip(students, seat_roster(students, game.plan.worlds, random.SystemRandom()), strict=True):
        joined = by_number.pop(student.number, None)
        if not joined and by_name.get(name_key(student.name)) not in numbered:
            joined = by_name.pop(name_key(student.name), None)
        if not joined:
            game.session.add(
                PlayerRow(game_id=game.id, name=student.name, roster_number=student.number, **seat._asdict())
            )
            continue
        joined.roster_number = student.number
        if student.group or student.world or student.country:
            move(game, joined, seat)
    game.save_plan(game.plan.replace(seating="roster"))
    game.record("roster", students=len(students))


def _vacate(game: Game, player: PlayerRow) -> None:
    """Whoever leaves a team knows its PIN, so the team gets another."""
    row = game.world_row(player.world)
    if row.pin_seeds and not player.waiting:
        row.pin_seeds = row.pin_seeds | {player.country: new_token()}
    _tell_world(game, player)


def _reseat(game: Game, player: PlayerRow) -> None:
    game.changes.seated |= {device.key for device in game.devices_of(player)}
    _tell_world(game, player)


def _tell_world(game: Game, player: PlayerRow) -> None:
    game.changes.teams |= {Seat(player.world, country) for country in COUNTRIES}
