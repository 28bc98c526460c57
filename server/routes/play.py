"""What students ask for by HTTP: a seat, and whatever is too large for a socket."""

from flask import Blueprint, Response

from game.debrief import debrief
from game.ranking import Place, ranking
from game.records import Record
from game.text import Refused
from server import access, views
from server.actions import chat, joining, practice
from server.hub import hub
from server.routes.bodies import body, reply
from server.storage.game import seat_of

routes = Blueprint("play", __name__, url_prefix="/api")


class Ranking(Record):
    places: tuple[Place, ...]


@routes.get("/games/<code>/door")
def door(code: str) -> Response:
    with hub().viewing(access.game_with(code)) as game:
        return reply(joining.door(game))


@routes.post("/games/<code>/join")
def join(code: str) -> dict[str, str]:
    game_id, application = access.game_with(code), body(joining.Application)
    with hub().changing(game_id) as game:
        return {"token": joining.join(game, application, hub().secret, hub().throttles.pins)}


@routes.post("/games/<code>/practice")
def practise(code: str) -> dict[str, str]:
    game_id, rehearsal = access.game_with(code), body(practice.Rehearsal)
    with hub().changing(game_id) as parent:
        game, token = practice.begin(parent, rehearsal, hub().throttles.practice)
    hub().bots_called.set()
    return {"code": game.row.code, "token": token}


@routes.get("/play/history")
def history() -> Response:
    with access.as_player() as (game, player):
        return reply(views.history(game, player.world))


@routes.get("/play/chat")
def read_chat() -> Response:
    with access.as_player() as (game, player):
        return reply(chat.read(game, *seat_of(player)))


@routes.get("/play/ranking")
def ranking_across_worlds() -> Response:
    with access.as_player() as (game, _):
        return reply(Ranking(places=tuple(ranking(game.latest_reports()))))


@routes.get("/play/debrief")
def own_debrief() -> Response:
    with access.as_player() as (game, player):
        if game.world(player.world).phase != "finished":
            raise Refused("not_over", "This is available once the game is over.")
        (settings, reports), opening = game.as_played(player.world), game.year(player.world, 0)
    return reply(hub().quick.run(debrief, settings, opening, reports))
