"""The pages, and the files that they load. No page changes anything, so a link's preview takes no seat."""

import gzip
import hashlib
import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from flask import Blueprint, Response, abort, render_template, request
from sqlalchemy import select

import web
from game.catalogue import catalogue
from server.hub import hub
from server.storage.tables import LecturerRow

routes = Blueprint("pages", __name__)

TEMPLATES = Path(web.__file__).parent / "templates"
STATIC = Path(web.__file__).parent / "static"
_TYPES = {
    ".js": "text/javascript",
    ".css": "text/css",
    ".json": "application/json",
    ".svg": "image/svg+xml",
    ".txt": "text/plain",
}


class Asset(NamedTuple):
    plain: bytes
    packed: bytes
    version: str


@cache
def _files() -> dict[str, Path]:
    return {file.name: file for file in STATIC.glob("*") if file.suffix in _TYPES}


@cache
def _asset(name: str) -> Asset:
    content = _files()[name].read_bytes()
    return Asset(content, gzip.compress(content), hashlib.sha256(content).hexdigest()[:12])


def _url(name: str) -> str:
    return f"/static/{name}?v={_asset(name).version}"


@cache
def _boot(entry: str) -> dict[str, Any]:
    languages = {
        name.split(".")[2]: {"name": json.loads(_asset(name).plain)["@language"], "url": _url(name)}
        for name in sorted(_files())
        if name.startswith("locale.lab." if entry == "lab" else "locale.game.")
    }
    return {"catalogue": catalogue().model_dump(mode="json"), "languages": languages}


@cache
def page(entry: str) -> str:
    return render_template("page.html", entry=entry, url=_url, boot=_boot(entry))


@routes.get("/")
@routes.get("/join/<code>")
@routes.get("/play/<code>")
@routes.get("/practice/<code>")
def student_page(code: str = "") -> str:
    return page("play")


@routes.get("/console")
@routes.get("/console/<path:rest>")
@routes.get("/replay/<path:rest>")
def lecturer_page(rest: str = "") -> str:
    return page("console")


@routes.get("/static/<name>")
def static_file(name: str) -> Response:
    if name not in _files():
        abort(404)
    asset, packed = _asset(name), request.accept_encodings["gzip"] > 0
    response = Response(asset.packed if packed else asset.plain, mimetype=_TYPES[Path(name).suffix])
    response.headers["Cache-Control"] = (
        "public, max-age=31536000, immutable" if request.args.get("v") == asset.version else "no-cache"
    )
    response.vary.add("Accept-Encoding")
    if packed:
        response.content_encoding = "gzip"
    return response


@routes.get("/healthz")
def health() -> dict[str, bool]:
    with hub().database.reading() as session:
        session.execute(select(LecturerRow.id).limit(1))
    return {"ok": True}
