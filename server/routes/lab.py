"""The model lab. It is open to all, since lecturers share its links, and it reads and changes no game."""

from collections.abc import Callable

from flask import Blueprint, Response, request
from werkzeug.utils import secure_filename

from server import access
from server.hub import hub
from server.lab import jobs
from server.network import join_address
from server.routes.bodies import download, reply
from server.routes.pages import page

routes = Blueprint("lab", __name__)


@routes.get("/lab")
@routes.get("/lab/")
@routes.get("/lab/<name>")
@routes.get("/lab/<name>/projector")
def lab_page(name: str = "") -> str:
    return page("lab")


@routes.get("/api/lab")
def index() -> Response:
    """Listing the models starts a worker and loads them into it, so the first run finds it ready."""
    return Response(_answer(jobs.index), mimetype="application/json")


@routes.get("/api/lab/<name>")
def describe(name: str) -> Response:
    return Response(_answer(jobs.describe, name), mimetype="application/json")


@routes.get("/api/lab/<name>/run")
def run(name: str) -> Response:
    return Response(_answer(jobs.run, name, _settings()), mimetype="application/json")


@routes.get("/api/lab/<name>/run.csv")
def export(name: str) -> Response:
    return download(_answer(jobs.export, name, _settings()), secure_filename(f"{name}.csv"), "text/csv")


@routes.get("/api/lab-address")
def address() -> Response:
    """For the links that a lecturer shares. The server's other addresses are not for everyone."""
    access.lecturer()
    return reply(join_address(hub().config, request.host_url))


def _settings() -> dict[str, str]:
    return dict(sorted(request.args.items()))


def _answer(job: Callable[..., bytes], *arguments: object) -> bytes:
    # A class shares one address, so each page makes up a token. It grants nothing but an allowance of its own.
    viewer = request.remote_addr, request.headers.get("Authorization", "")[:60]
    return hub().lab.answer(job, *arguments, before_work=lambda: hub().throttles.lab.spend(viewer))
