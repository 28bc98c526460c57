"""A whole game between bots, played through the same use cases as any other."""

from game.seating import Seat
from game.settings import Plan
from game.shocks import Shock
from game.world import BotKind
from game.years import opening_year
from model.tilburg.countries import Country
from server import lecturers
from server.actions import games, rounds, teams
from server.background import play_bots
from server.credentials import key_of, new_token
from server.hub import Hub

_CAST: dict[Country, BotKind] = {"A": "optimiser", "B": "stabiliser", "C": "mercantilist", "D": "passive"}
_PLAN = Plan(title="Four bots in a slump", shocks=(Shock(round=5, kind="wages", size=2, country="B"),))


def play_demo(hub: Hub) -> str:
    """Returns the game's read-only link."""
    lecturer, link = lecturers.find(hub.database, lecturers.FIRST), new_token()
    assert lecturer
    with hub.database.writing() as session:
        game = games.create(session, lecturer.id, _PLAN, opening_year(_PLAN), hub.clock())
        for country, bot in _CAST.items():
            teams.seat_bot(game, Seat(1, country), bot)
        games.share(game, key_of(link))
        rounds.start(game)
    for _ in range(_PLAN.rounds):
        play_bots(hub, game.id, 1)
    return link
