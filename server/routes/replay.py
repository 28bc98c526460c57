"""What has been played, for the lecturer and the read-only link. No names, chat or pending decisions."""

from flask import Blueprint, Response, g, request
from pydantic import Field

from game.debrief import debrief
from game.ranking import winners
from game.records import Record
from game.text import Refused
from game.views import Rules
from game.what_if import Edit, what_if
from game.world import BotKind, Phase
from model.tilburg.countries import Country
from server import access, views
from server.benchmarking import search_for
from server.hub import hub
from server.routes.bodies import body, reply
from server.storage.game import Game

routes = Blueprint("replay", __name__)


class Replay(views.History):
    rules: Rules
    phase: Phase
    winners: tuple[Country, ...] | None
    bots: dict[Country, BotKind]  # as they stand now


class Edits(Record):
    edits: tuple[Edit, ...] = Field(max_length=100)


@routes.before_request
def _find_game() -> None:
    address = request.view_args or {}
    g.game = access.own_game(address.pop("code")) if "code" in address else access.shared_game(address.pop("link"))


def _may_compute(game: Game) -> None:
    hub().throttles.computing.spend((game.id, request.blueprint))


@routes.get("/worlds/<int:world>/history")
def history(world: int) -> Response:
    with hub().viewing(g.game) as game:
        past, phase = views.history(game, world), game.world(world).phase
        won = tuple(winners(past.reports[-1], game.plan.assignment)) if phase == "finished" else None
        bots = {country: desk.bot for country, desk in game.world(world).desks.items() if desk.bot}
        return reply(Replay(**dict(past), rules=game.rules, phase=phase, winners=won, bots=bots))


@routes.get("/worlds/<int:world>/debrief")
def explain(world: int) -> Response:
    with hub().viewing(g.game) as game:
        _may_compute(game)
        (settings, reports), opening = game.as_played(world), game.year(world, 0)
    return reply(hub().quick.run(debrief, settings, opening, reports))


@routes.post("/worlds/<int:world>/what-if")
def other_history(world: int) -> Response:
    with hub().viewing(g.game) as game:
        _may_compute(game)
        settings, reports = game.as_played(world)
    return reply(hub().quick.run(what_if, settings, reports, body(Edits).edits))


@routes.get("/worlds/<int:world>/benchmarks")
def benchmarks(world: int) -> Response:
    """The first request starts the search. Later ones report its progress, and then its result."""
    with hub().viewing(g.game) as game:
        settings, _ = game.as_played(world)
        if game.world(world).phase != "finished":
            raise Refused("not_over", "This is available once the game is over.")
        if not settings.rounds:
            raise Refused("not_started", "No round of this game has been played.")
    return reply(search_for(hub(), game.id, settings))
