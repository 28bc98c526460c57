"""Everyone who is not in team A of world 1 tries every route and event, and learns and changes nothing of it."""

import json
import re

import requests

from server import lecturers, sockets
from server.config import Config
from server.storage.database import Database
from tests.access.entries import ANYONE, EVENTS, LECTURER, LINK, OWNER, ROUTES, STUDENT
from tests.live import PASSWORD, PATIENCE, Lecturer
from tests.raw_socket import RawSocket
from tests.routes import address, all_routes, code_of

SHUT_OUT = {"not_signed_in", "no_such_game", "no_such_link", "unknown_token", "waiting", "not_a_player"}


class Visitor:
    def __init__(self, server, token=None, lecturer=None, console=None, link=None, waiting=False):
        self.server, self.token, self.lecturer, self.link, self.waiting = server, token, lecturer, link, waiting
        self.http, self.answers = lecturer.http if lecturer else requests.Session(), []
        self.http.headers.update({"Authorization": f"Bearer {token}"} if token else {})
        self.socket = RawSocket.to(server, cookie=f"macrogame={self.http.cookies.get('macrogame', '')}")
        self.console = console

    def listen(self, code):
        """Tries the game's console first, and then whatever is rightly theirs."""
        assert self.socket.connect(game=code) == ("no_such_game" if self.lecturer else "not_signed_in")
        assert self.socket.connect(token=self.link or code) == "unknown_token"
        if self.token or self.console:
            assert self.socket.connect(token=self.token, game=self.console) is None
        return self

    def ask(self, route, code, student):
        parts = {"world": 1, "country": "A", "id": student, "rest": code, "name": "fair-static"}
        parts |= {"name": "icon.svg"} if "/static/" in route else {}
        method, path = address(route, code=code, link=self.link or self.token or code, **parts)
        body = ROUTES[route][1]
        payload = {"data": body} if isinstance(body, bytes) else {"json": body}
        response = self.http.request(method, self.server.url + path, timeout=PATIENCE, **payload)
        assert response.status_code < 500, route
        self.answers += [response.text] if "/api/lab" not in route else []  # its many figures could match by chance
        return code_of(response)

    def due(self, who):
        """The refusal that this visitor must get, if any."""
        return {
            ANYONE: None,
            LECTURER: None if self.lecturer else "not_signed_in",
            OWNER: "no_such_game" if self.lecturer else "not_signed_in",
            STUDENT: "waiting" if self.waiting else None if self.token else "unknown_token",
            LINK: None if self.link else "no_such_link",
        }[who]

    def emit(self, event):
        if not (self.token or self.console):
            self.socket.socket.send("421" + json.dumps([event, EVENTS[event]]))
            return "not_a_player"  # ignored: the walk checks that nothing came back
        return self.socket.call(event, EVENTS[event]).get("error", {}).get("code")

    def knows_of(self, secrets):
        self.socket.socket.send("40/nowhere,")  # its refusal arrives after all that was sent before
        assert self.socket.wait_for("44/nowhere")
        return found_in("\n".join(self.answers + self.socket.heard), secrets)


def found_in(told, secrets):
    return {what for what, secret in secrets.items() if re.search(re.escape(secret) + r"(?!\d)", told)}


def test_every_route_and_event_has_an_entry():
    assert sorted(ROUTES) == all_routes()
    assert sorted(EVENTS) == sorted(sockets.EVENTS)


def test_nobody_reaches_or_hears_what_is_not_theirs(own_server):
    server = own_server
    database = Database(Config(server.data_dir))
    lecturers.add(database, "colleague", PASSWORD)
    database.engine.dispose()
    owner, colleague = Lecturer(server), Lecturer(server, name="colleague")
    planned = {"round": 3, "kind": "wages", "size": 3.217, "headline": "Planned strike", "announced": True}
    game, next_door, theirs = (
        owner.create(worlds=2, practice=True, shocks=[planned]),
        owner.create(),
        colleague.create(),
    )

    def token(game, name, **seat):
        return game.knock(name=name, **seat).json()["token"]

    alice = Visitor(server, token(game, "Alice Secret", country="A")).listen(game.code)
    seated = {
        "rival team": token(game, "Rival", country="B"),
        "another world": token(game, "Distant", country="A", world=2),
        "another game": token(next_door, "Neighbour", country="A"),
    }
    for running in (game, next_door):
        running.do("/start")
        running.do("/close-round", round=1)
    visitors = {who: Visitor(server, token) for who, token in seated.items()} | {
        "stranger": Visitor(server),
        "applicant": Visitor(server, token(game, "Hopeful", country="A", ask=True), waiting=True),
        "another lecturer": Visitor(server, lecturer=colleague, console=theirs.code),
        "replay viewer": Visitor(server, link=game.do("/link")["url"].rpartition("/")[2]),
    }
    for visitor in visitors.values():
        visitor.listen(game.code)

    game.do("/shocks", kind="investment", size=-17.23, headline="Sudden panic")
    for event, body in (
        ("submit", {"round": 2, "decisions": {"spending": 107.319}}),
        ("draft", {"round": 2, "decisions": {"benefits": 93.771}}),
        ("propose", {"kind": "customs_union", "members": ["C"], "outer_tariff": 37.137}),
        ("say", {"to": [], "text": "For the team"}),
        ("say", {"to": ["C"], "text": "For Calida"}),
    ):
        assert alice.socket.call(event, body) == {"ok": True}
    desk = game.get("/worlds/1/teams/A").json()
    student = desk["team"][0]["id"]
    teams = {
        "name": "Alice Secret", "pin": f'"{desk["pin"]}"', "decision": "107.319", "draft": "93.771",
        "proposal": "37.137", "team chat": "For the team", "private chat": "For Calida",
    }  # fmt: skip
    shocks = {"planned": "Planned strike", "its size": "3.217", "sudden": "Sudden panic", "sudden size": "17.23"}
    secrets = teams | shocks

    for method, body in (("PATCH", {"muted": True}), ("DELETE", {})):
        assert theirs.refusal(f"/students/{student}", method, **body)["code"] == "no_such_player"
    assert [entry["code"] for entry in colleague.ok("GET", "/api/games").json()["games"]] == [theirs.code]
    for who, visitor in visitors.items():
        for route, (allowed, _) in ROUTES.items():
            refusal = visitor.ask(route, game.code, student)
            assert (refusal if refusal in SHUT_OUT else None) == visitor.due(allowed), (who, route)
        for event in EVENTS:
            refusal, due = visitor.emit(event), visitor.due(STUDENT) if visitor.token else "not_a_player"
            due = None if visitor.waiting and event == "leave" else due
            assert (refusal if refusal in SHUT_OUT else None) == due, (who, event)

    for who, visitor in visitors.items():
        assert visitor.knows_of(secrets) == set(), who
        assert visitor.token or not any(
            frame.startswith(("42", "431[")) and "not_a_player" not in frame for frame in visitor.socket.heard
        ), who
    assert found_in(game.get("/projector").text, secrets) == set()
    after = game.get("/worlds/1/teams/A").json()
    assert {**after, "now": 0, "version": 0} == {**desk, "now": 0, "version": 0}

    # The same search does find the secrets with those who may know them, and the requests are ones that work.
    assert alice.knows_of(secrets) == set(teams)
    rightful = Visitor(server, lecturer=owner)
    for route, (allowed, _) in ROUTES.items():
        if allowed in (LECTURER, OWNER):
            assert rightful.ask(route, game.code, student) not in {*SHUT_OUT, "invalid", "not_found"}, route
    assert rightful.knows_of(secrets) == set(secrets)
