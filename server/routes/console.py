"""Running one game. Every route here is for its own lecturer."""

import io
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Literal

from flask import Blueprint, Response, g, request
from pydantic import Field
from sqlalchemy import select

from game.records import Record
from game.saved import Event
from game.seating import Seat
from game.settings import MOST_ROUNDS, MOST_WORLDS, WEEK
from game.text import Message, Name, Refused
from game.world import BotKind
from model.tilburg.countries import Country
from server import access, views
from server.actions import chat, games, rounds, students, teams
from server.credentials import key_of, new_token
from server.files.roster import read_roster
from server.files.tables import LARGEST_TABLE
from server.hub import hub
from server.network import JoinAddress, join_address
from server.routes.bodies import OK, body, json_object, query, reply, upload
from server.storage.game import Game, seat_of
from server.storage.tables import EventRow

routes = Blueprint("console", __name__, url_prefix="/api/games/<code>")

_TEAM = "/worlds/<int:world>/teams/<any(A,B,C,D):country>"


class Scope(Record):
    world: int | None = None  # None is every world


class OfRound(Scope):
    round: int = Field(ge=-1000, le=1000)


class ClockChange(Scope):
    action: Literal["pause", "resume", "extend"]
    seconds: int = Field(60, ge=1, le=WEEK)


class MoreRounds(Record):
    count: int = Field(1, ge=1, le=MOST_ROUNDS)


class Worlds(Record):
    count: int = Field(ge=1, le=MOST_WORLDS)


class Words(Record):
    text: Message


class InPlace(Record):
    round: int = Field(ge=-1000, le=1000)
    decisions: dict[str, Any] = Field(max_length=40)


class BotChoice(Record):
    bot: BotKind | None


class StudentChange(Record):
    name: Name | None = None
    world: int | None = None
    country: Country | None = None
    muted: bool | None = None
    approved: Literal[True] | None = None


class ChatPage(Scope):
    before: int | None = Field(None, ge=0, lt=2**31)


class Address(Record):
    address: int = Field(0, ge=0, le=50)


class GameRecord(Record):
    events: tuple[Event, ...]


@routes.before_request
def _find_own_game() -> None:
    with hub().viewing(access.own_game((request.view_args or {}).pop("code"))) as game:
        g.game_id = game.id
        # So that the class is not shut out when somebody on the lecturer's network has been guessing codes.
        hub().throttles.code_found(request.remote_addr or "", game.row.code)


def _do(action: Callable[..., None], *args: object) -> dict[str, bool]:
    with hub().changing(g.game_id) as game:
        action(game, *args)
        rounds.settle(game)  # many a command can be the last thing that a round was waiting for
    return OK


def _join_address() -> JoinAddress:
    scheme = request.headers.get("X-Forwarded-Proto", request.scheme).split(",")[0]
    host = request.headers.get("X-Forwarded-Host", request.host).split(",")[0]
    with suppress(ValueError):
        if len(host) < 260:
            return join_address(hub().config, f"{scheme[:5]}://{host}")
    raise Refused("invalid", "The request could not be understood.")


def _dated(view: views.ProjectorView) -> Response:
    """The page sets its timer by `now`, and in a rush the view may have been begun a while ago."""
    return reply(view.replace(now=hub().clock()))


@routes.get("/console")
def console() -> Response:
    online = hub().presence.online(g.game_id)
    with hub().surveying(g.game_id) as game:
        return _dated(views.console_view(game, views.roll_call(game, online), _join_address(), hub().secret))


@routes.get("/projector")
def projector() -> Response:
    with hub().surveying(g.game_id) as game:
        return _dated(views.projector_view(game, views.roll_call(game, ()), _join_address()))


@routes.get("/qr.svg")
def qr_code() -> Response:
    import segno

    join, picture = _join_address(), io.BytesIO()
    urls = join.url, *join.others
    with hub().viewing(g.game_id) as game:
        link = f"{urls[query(Address).address % len(urls)]}/join/{game.row.code}"
    segno.make(link, error="m", micro=False).save(
        picture, kind="svg", border=3, light="#fff", omitsize=True, title=link
    )
    return Response(picture.getvalue(), mimetype="image/svg+xml")


@routes.post("/start")
def start() -> dict[str, bool]:
    hub().quick.warm_up()
    return _do(rounds.start)


@routes.post("/close-round")
def close_round() -> dict[str, bool]:
    asked = body(OfRound)
    _do(rounds.close_round, asked.round, asked.world)
    with hub().viewing(g.game_id) as game:
        stuck = [world for world in game.worlds(asked.world) if world.problem and world.round == asked.round]
    if stuck:
        raise Refused(
            "no_solution",
            "Round {round} has no solution in world {world}, and stays open with its decisions. {reason} "
            "Let teams revise, decide for them, undo a round or end the game.",
            round=asked.round, world=stuck[0].number, reason=stuck[0].problem or "",
        )  # fmt: skip
    return OK


@routes.post("/undo")
def undo() -> dict[str, bool]:
    asked = body(OfRound)
    return _do(rounds.undo, asked.round, asked.world)


@routes.post("/end")
def end() -> dict[str, bool]:
    return _do(rounds.end, body(Scope).world)


@routes.post("/play-on")
def play_on() -> dict[str, bool]:
    return _do(rounds.play_on, body(Scope).world)


@routes.post("/rounds")
def add_rounds() -> dict[str, bool]:
    return _do(games.add_rounds, body(MoreRounds).count)


@routes.put("/worlds")
def set_worlds() -> dict[str, bool]:
    return _do(games.set_worlds, body(Worlds).count)


@routes.post("/clock")
def set_clock() -> dict[str, bool]:
    change = body(ClockChange)
    return _do(rounds.set_clock, change.action, change.seconds, change.world)


@routes.patch("/options")
def change_options() -> dict[str, bool]:
    return _do(games.change_options, json_object())


@routes.post("/announcements")
def announce() -> dict[str, bool]:
    return _do(games.announce, body(Words).text)


@routes.post("/shocks")
def add_shock() -> dict[str, bool]:
    return _do(rounds.add_shock, json_object(), query(Scope).world)


@routes.delete("/shocks/<int:id>")
def cancel_shock(id: int) -> dict[str, bool]:
    return _do(rounds.cancel_shock, id)


@routes.get(_TEAM)
def team(world: int, country: Country) -> Response:
    with hub().viewing(g.game_id) as game:
        number = game.world(world).number
        roll = views.roll_call(game, (), [number])
        return reply(views.team_view(game, Seat(number, country), roll, hub().secret, with_results=True))


@routes.post(_TEAM + "/decision")
def decide_for(world: int, country: Country) -> dict[str, bool]:
    decided = body(InPlace)
    return _do(teams.submit_for, Seat(world, country), decided.round, decided.decisions)


@routes.put(_TEAM + "/bot")
def seat_bot(world: int, country: Country) -> dict[str, bool]:
    bot = body(BotChoice).bot
    if bot == "optimiser":
        hub().bots.warm_up()
    return _do(teams.seat_bot, Seat(world, country), bot)


@routes.post("/bots")
def fill_with_bots() -> dict[str, bool]:
    return _do(teams.fill_empty_seats, body(BotChoice).bot)


@routes.patch("/students/<int:id>")
def change_student(id: int) -> dict[str, bool]:
    change = body(StudentChange)

    def apply(game: Game) -> None:
        player = game.player(id)
        if change.world is not None or change.country:
            world, country = seat_of(player)
            students.move(
                game, player, Seat(world if change.world is None else change.world, change.country or country)
            )
        if change.name and change.name != player.name:
            students.rename(game, player, change.name)
        if change.muted is not None:
            students.mute(game, player, change.muted)
        if change.approved:
            students.approve(game, player)

    return _do(apply)


@routes.delete("/students/<int:id>")
def remove_student(id: int) -> dict[str, bool]:
    return _do(lambda game: students.remove(game, game.player(id)))


@routes.put("/roster")
def load_roster() -> dict[str, Any]:
    listed = hub().files.run(read_roster, upload(LARGEST_TABLE))
    return _do(students.load_roster, listed) | {"students": len(listed)}


@routes.get("/chat")
def read_chat() -> Response:
    page = query(ChatPage)
    with hub().viewing(g.game_id) as game:
        return reply(chat.read(game, page.world, None, page.before))


@routes.get("/record")
def read_record() -> Response:
    """The latest events. The export has them all."""
    columns = select(EventRow.at, EventRow.kind, EventRow.world, EventRow.round, EventRow.detail)
    with hub().database.reading() as session:
        rows = session.execute(columns.filter_by(game_id=g.game_id).order_by(EventRow.id.desc()).limit(300))
        return reply(GameRecord(events=tuple(Event(**row._asdict()) for row in rows)))


@routes.post("/link")
def share() -> dict[str, str]:
    """Only the link's hash is kept, so a new one replaces the old."""
    link = new_token()
    _do(games.share, key_of(link))
    return {"url": f"{_join_address().url}/replay/{link}"}


@routes.delete("/link")
def revoke() -> dict[str, bool]:
    return _do(games.share, None)
