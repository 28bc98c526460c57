"""A lecturer's games as wholes: making, listing, copying, exporting and deleting them."""

from typing import Literal

from flask import Blueprint, Response
from pydantic import Field

from game.records import Record
from game.settings import Plan
from game.what_if import left_alone
from game.years import opening_year
from server import access
from server.actions import games, transfer
from server.files import exports
from server.files.saved import LARGEST_GAME, LARGEST_SETTINGS, read_game, read_settings
from server.hub import hub
from server.routes.bodies import OK, body, download, query, reply, upload

routes = Blueprint("games", __name__, url_prefix="/api")

_PER_PAGE = 50


class Listing(Record):
    archived: bool = False
    page: int = Field(0, ge=0, le=10**6)


class GameList(Record):
    games: tuple[games.GameEntry, ...]
    more: bool


class Archiving(Record):
    archived: bool = True


class CsvOptions(Record):
    table: Literal["results", "decisions", "participation", "ranking", "settings", "record"] = "results"
    european: bool = False


@routes.get("/games")
def list_games() -> Response:
    lecturer, listing = access.lecturer(), query(Listing)
    with hub().database.reading() as session:
        found = games.games_of(session, lecturer.id, listing.archived, listing.page * _PER_PAGE, _PER_PAGE + 1)
    return reply(GameList(games=tuple(found[:_PER_PAGE]), more=len(found) > _PER_PAGE))


@routes.post("/games")
def create_game() -> dict[str, str]:
    return _create(access.lecturer().id, body(Plan))


@routes.post("/games/<code>/duplicate")
def duplicate_game(code: str) -> dict[str, str]:
    with hub().viewing(access.own_game(code)) as game:
        lecturer_id, plan = game.row.lecturer_id, game.plan.without_its_class()
    return _create(lecturer_id, plan)


@routes.post("/games/import")
def import_game() -> dict[str, str]:
    lecturer = access.lecturer()
    saved = hub().files.run(read_game, upload(LARGEST_GAME))
    with hub().database.writing() as session:
        return {"code": transfer.adopt(session, lecturer.id, saved, hub().clock()).row.code}


@routes.post("/games/<code>/archive")
def archive_game(code: str) -> dict[str, bool]:
    which, archived = access.own_game(code), body(Archiving).archived
    with hub().changing(which) as game:
        games.archive(game, archived)
    return OK


@routes.delete("/games/<code>")
def delete_game(code: str) -> dict[str, bool]:
    with hub().changing(access.own_game(code)) as game:
        games.delete(game)
    hub().database.scrub()
    return OK


@routes.post("/settings/read")
def open_settings() -> Response:
    access.lecturer()
    return reply(read_settings(upload(LARGEST_SETTINGS)))


@routes.post("/settings/preview")
def preview_settings() -> Response:
    hub().throttles.computing.spend(access.lecturer().id)
    return reply(hub().quick.run(left_alone, body(Plan)))


@routes.get("/games/<code>/export.csv")
def export_csv(code: str) -> Response:
    name, stored = _stored(code)
    options = query(CsvOptions)
    content = hub().files.run(exports.csv_of, stored, options.table, options.european)
    return download(content, f"{name}-{options.table}.csv", "text/csv")


@routes.get("/games/<code>/export.xlsx")
def export_xlsx(code: str) -> Response:
    name, stored = _stored(code)
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
    return download(hub().files.run(exports.xlsx_of, stored), f"{name}.xlsx", kind)


@routes.get("/games/<code>/export.json")
def export_game(code: str) -> Response:
    name, stored = _stored(code)
    return download(hub().files.run(exports.saved_game_of, stored), f"{name}.json", "application/json")


def _create(lecturer_id: int, plan: Plan) -> dict[str, str]:
    opening = opening_year(plan)
    with hub().database.writing() as session:
        code = games.create(session, lecturer_id, plan, opening, hub().clock()).row.code
    return {"code": code}


def _stored(code: str) -> tuple[str, exports.Stored]:
    with hub().viewing(access.own_game(code)) as game:
        return f"macrogame-{game.row.code}", transfer.export(game)
