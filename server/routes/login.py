"""Signing in and out."""

from functools import cache
from typing import Any

import gevent
from flask import Blueprint, request, session
from pydantic import Field
from werkzeug.security import check_password_hash, generate_password_hash

from game.records import Record
from game.text import Refused
from server import access, lecturers
from server.credentials import new_token
from server.hub import hub
from server.routes.bodies import OK, body
from server.throttle import Throttle

routes = Blueprint("login", __name__, url_prefix="/api")


class Credentials(Record):
    password: str = Field(max_length=200)
    name: str = Field("", max_length=200)


@routes.post("/login")
def sign_in() -> dict[str, bool]:
    given = body(Credentials)
    name, throttles = lecturers.account_name(given.name), hub().throttles
    # A browser that has signed in before has its own allowance, so students guessing on the same wifi cannot use it up.
    browser = session.get("browser") if session.get("known_to") == name else None
    allowances: list[tuple[Throttle, object]] = [(throttles.passwords, (name, browser or request.remote_addr))]
    if not browser:
        allowances += [(throttles.passwords_anywhere, (name, None)), (throttles.accounts, (None, request.remote_addr))]
    for throttle, key in allowances:
        throttle.check(key)
    for throttle, key in allowances:
        throttle.count(key)
    lecturer = lecturers.find(hub().database, name)
    # Hashing is slow on purpose, so it runs off the thread that serves the sockets.
    right = gevent.get_hub().threadpool.apply(_matches, (lecturer.password_hash if lecturer else None, given.password))
    if not (lecturer and right):
        raise Refused("wrong_password", "That password is not right.")
    for throttle, key in allowances:
        throttle.refund(key)
    session.permanent = True
    session.update(lecturer=lecturer.id, stamp=access.stamp_of(lecturer), known_to=name, browser=browser or new_token())
    return OK


@routes.post("/logout")
def sign_out() -> dict[str, bool]:
    session.pop("lecturer", None)
    return OK


@routes.get("/me")
def who_am_i() -> dict[str, Any]:
    try:
        name = access.lecturer().name
    except Refused as refusal:
        if refusal.code != "not_signed_in":
            raise
        name = None
    return {"name": name, "needs_name": lecturers.names(hub().database) != [lecturers.FIRST]}


def _matches(hashed: str | None, password: str) -> bool:
    """Takes as long for a name that does not exist. A pasted password often brings a space along."""
    typed = password.encode(errors="replace").decode()
    return any(check_password_hash(hashed or _decoy(), attempt) for attempt in {typed, typed.strip()})


@cache
def _decoy() -> str:
    return generate_password_hash(new_token())
