"""A bot's turn, in three steps, so that it thinks outside any transaction."""

from typing import NamedTuple

from game import bots
from game import world as desks
from game.decisions import Decision
from game.outlook import Outlook, outlook_of
from game.seating import Seat
from game.text import Refused
from game.treaties import Treaty
from game.world import BotKind, World
from server.actions.rounds import settle
from server.actions.teams import answer_for, save_submission
from server.storage.game import Game


class Turn(NamedTuple):
    seat: Seat
    bot: BotKind
    edition: int
    outlook: Outlook
    proposal: Treaty | None  # to answer; without one, it decides


def next_turn(game: Game, number: int) -> Turn | None:
    world = game.world(number)
    for country in bots.bots_due(world):
        if bot := world.desks[country].bot:
            outlook = outlook_of(game.plan, world, game.last_played(world), country)
            return Turn(
                Seat(number, country), bot, world.edition, outlook, next(iter(bots.unanswered(world, country)), None)
            )
    return None


def think(turn: Turn) -> Decision | bool:
    return bots.accepts(turn.bot, turn.outlook, turn.proposal) if turn.proposal else bots.decide(turn.bot, turn.outlook)


def act(game: Game, turn: Turn, choice: Decision | bool) -> None:
    """Does nothing if the world has moved on meanwhile, or another process has played this turn."""
    world, country = game.world(turn.seat.world), turn.seat.country
    if not _still_its_turn(world, turn):
        return
    if turn.proposal:
        try:
            answer_for(game, world, turn.seat, turn.proposal.id, bool(choice))
        except Refused:  # the lecturer has ruled such treaties out since it was proposed
            answer_for(game, world, turn.seat, turn.proposal.id, False)
    elif isinstance(choice, dict):
        save_submission(game, desks.submit(game.plan, world, country, world.round, choice, "bot"), turn.seat)
    if not bots.bots_due(game.world(world.number)):
        settle(game)


def _still_its_turn(world: World, turn: Turn) -> bool:
    desk, mandate = world.desks[turn.seat.country], turn.outlook.mandate
    if (world.phase, world.round, world.edition, desk.bot) != ("running", mandate.round, turn.edition, turn.bot):
        return False
    if turn.proposal:
        return any(treaty.id == turn.proposal.id for treaty in bots.unanswered(world, turn.seat.country))
    return not desk.submission and desks.mandate_of(mandate.settings, world, turn.seat.country).locks == mandate.locks
