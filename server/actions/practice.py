"""A student's own game against bots, with the settings of the class's game."""

from sqlalchemy import delete, select

from game.records import Record
from game.seating import Seat
from game.settings import Options, Plan
from game.text import Refused
from game.world import BotKind
from model.tilburg.countries import COUNTRIES, NAMES, Country
from server.actions import games, rounds, teams
from server.actions.joining import add_device
from server.storage.game import Game
from server.storage.tables import GameRow, PlayerRow
from server.throttle import Throttle

MOST_PRACTICE_GAMES = 3000  # per game
KEPT_FOR = 14 * 24 * 3600


class Rehearsal(Record):
    country: Country = "A"
    opponents: BotKind = "stabiliser"


def begin(parent: Game, rehearsal: Rehearsal, pace: Throttle) -> tuple[Game, str]:
    """Returns the new game and the student's token. The lecturer's shocks stay a secret, so they are left out."""
    if not parent.plan.practice or parent.row.archived:
        raise Refused("practice_off", "The lecturer has not opened this game for practice.")
    pace.spend(parent.id)
    session, own = parent.session, GameRow.practice_of == parent.id
    session.execute(delete(GameRow).where(own, GameRow.created_at < parent.now - KEPT_FOR))
    if session.scalar(select(GameRow.id).where(own).offset(MOST_PRACTICE_GAMES - 1).limit(1)):
        raise Refused("too_many", "Too many practice games are open. Tell the lecturer.")
    options = Options(
        **parent.plan.model_dump(include={"title", "treaties", "forecast_years"}), locked=True, chat=False
    )
    plan: Plan = parent.plan.replace(**dict(options), worlds=1, seating="choice", shocks=())
    game = games.create(session, parent.row.lecturer_id, plan, parent.year(1, 0), parent.now, practice_of=parent.id)
    for country in COUNTRIES:
        if country != rehearsal.country:
            teams.seat_bot(game, Seat(1, country), rehearsal.opponents)
    rounds.start(game)
    player = PlayerRow(game_id=game.id, name=NAMES[rehearsal.country], world=1, country=rehearsal.country)
    session.add(player)
    session.flush()
    parent.changes.console = False
    return game, add_device(game, player)
