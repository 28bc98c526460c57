"""What a team does in a round, and what the lecturer does in its place.

The caller settles afterwards, so that the rounds of many worlds can close in one solve.
"""

from collections.abc import Mapping

from game import diplomacy, forecast
from game import world as desks
from game.outlook import Outlook, outlook_of
from game.seating import Seat, all_seats
from game.treaties import Terms
from game.views import known_to
from game.world import BotKind, World
from model.tilburg.countries import COUNTRIES
from server.storage.game import Game, seat_of
from server.storage.tables import PlayerRow


def edit_draft(game: Game, player: PlayerRow, round: int, changes: Mapping[str, object]) -> None:
    world, seat = _governed_by(game, player)
    game.save(desks.edit_draft(game.plan, world, seat.country, round, changes), tell=())
    game.changes.onlookers.add(seat)


def submit(game: Game, player: PlayerRow, round: int, wishes: Mapping[str, object]) -> None:
    world, seat = _governed_by(game, player)
    save_submission(game, desks.submit(game.plan, world, seat.country, round, wishes, "team", player.id), seat, player)


def submit_draft(game: Game, player: PlayerRow, round: int, changes: Mapping[str, object]) -> None:
    world, seat = _governed_by(game, player)
    save_submission(game, desks.submit_draft(game.plan, world, seat.country, round, changes, player.id), seat, player)


def submit_for(game: Game, seat: Seat, round: int, wishes: Mapping[str, object]) -> None:
    save_submission(
        game, desks.submit(game.plan, game.world(seat.world), seat.country, round, wishes, "lecturer"), seat
    )


def save_submission(game: Game, world: World, seat: Seat, player: PlayerRow | None = None) -> None:
    submission = world.desks[seat.country].submission
    assert submission
    game.save(world, tell=[seat.country])
    game.tell_onlookers(seat.world)
    game.record(
        "submitted", world, player, country=seat.country, source=submission.source, decision=submission.decision
    )


def withdraw(game: Game, player: PlayerRow, round: int) -> None:
    world, seat = _governed_by(game, player)
    game.save(desks.withdraw(world, seat.country, round), tell=[seat.country])
    game.tell_onlookers(seat.world)
    game.record("withdrawn", world, player, country=seat.country)


def propose(game: Game, player: PlayerRow, terms: Terms) -> None:
    world, seat = _governed_by(game, player)
    world = diplomacy.propose(game.plan, world, seat.country, terms)
    treaty = world.treaties[-1]
    _save_diplomacy(game, world)
    game.record(
        "proposed", world, player, country=seat.country, treaty=treaty.id, terms=diplomacy.terms_of(treaty).model_dump()
    )


def answer(game: Game, player: PlayerRow, treaty: int, accept: bool) -> None:
    world, seat = _governed_by(game, player)
    answer_for(game, world, seat, treaty, accept, player)


def answer_for(
    game: Game, world: World, seat: Seat, treaty: int, accept: bool, player: PlayerRow | None = None
) -> None:
    _save_diplomacy(game, diplomacy.answer(game.plan, world, seat.country, treaty, accept))
    game.record("accepted" if accept else "declined", world, player, country=seat.country, treaty=treaty)


def leave_treaty(game: Game, player: PlayerRow, treaty: int) -> None:
    world, seat = _governed_by(game, player)
    _save_diplomacy(game, diplomacy.leave(world, seat.country, treaty))
    game.record("left_treaty", world, player, country=seat.country, treaty=treaty)


def look_ahead(game: Game, player: PlayerRow, round: int) -> Outlook:
    seat = seat_of(player)
    world = game.world(seat.world)
    forecast.require_forecast(game.plan, world, seat.country, round)
    return outlook_of(game.plan, world, game.last_played(world), seat.country)


def count_forecast(game: Game, player: PlayerRow, round: int) -> None:
    seat = seat_of(player)
    world = game.world(seat.world)
    forecast.require_forecast(game.plan, world, seat.country, round)
    game.save(world.with_desk(seat.country, forecasts=world.desks[seat.country].forecasts + 1), tell=[seat.country])
    game.changes.console = False


def fill_empty_seats(game: Game, bot: BotKind | None) -> None:
    """Until the start, a seat is also taken by the students that a class list expects there."""
    present = game.headcount(~PlayerRow.waiting) if game.phase == "lobby" else game.attendance()
    for seat in all_seats(game.plan.worlds):
        if not present[seat] and not (bot and game.world(seat.world).desks[seat.country].bot):
            seat_bot(game, seat, bot)


def seat_bot(game: Game, seat: Seat, bot: BotKind | None) -> None:
    world = game.world(seat.world)
    game.save(desks.seat_bot(world, seat.country, bot))
    game.record("bot", world, country=seat.country, bot=bot)


def _save_diplomacy(game: Game, world: World) -> None:
    """Even an unchanged state would tell an outsider that others are talking."""
    before = game.world(world.number)
    game.save(world, tell=[c for c in COUNTRIES if known_to(c, world) != known_to(c, before)])


def _governed_by(game: Game, player: PlayerRow) -> tuple[World, Seat]:
    seat = seat_of(player)
    world = game.world(seat.world)
    desks.require_unassisted(world, seat.country)
    return world, seat
