"""Passwords, guessing, foreign pages, and what is kept on disk and in the log."""

import re
import sqlite3
from contextlib import closing

import pytest
import requests
import websocket

from game.text import Refused
from server import throttle
from server.app import create_app
from server.config import Config
from server.throttle import Throttle
from tests.live import PASSWORD, Lecturer, macrogame
from tests.raw_socket import RawSocket
from tests.routes import address, all_routes, code_of


def on_disk(server):
    return b"".join(file.read_bytes() for file in server.data_dir.iterdir())


def until_throttled(attempt, most):
    """The refusals before the first `too_fast`. An allowance refills meanwhile, so `most` is generous."""
    codes = []
    while (code := attempt(len(codes))) != "too_fast":
        codes.append(code)
        assert len(codes) < most, "never throttled"
    return codes


def test_an_allowance_is_spent_per_key_and_refills(monkeypatch):
    monkeypatch.setattr(throttle.time, "monotonic", lambda: now)
    now, limit = 0.0, Throttle(3, 30)
    for key in ("a", "a", "a", "b"):
        limit.spend(key)
    with pytest.raises(Refused, match="Wait 10 seconds"):
        limit.spend("a")
    now = 10.0
    limit.spend("a")


def test_lecturers_are_apart_and_a_new_password_signs_one_out(own_server):
    def account(*arguments):
        return macrogame(*arguments, "--data-dir", own_server.data_dir).stdout.split()[-1]

    first, password = Lecturer(own_server), account("lecturer", "add", "Dr Ada")
    ada = Lecturer(own_server, password, name=" dr ada")
    games = {lecturer: lecturer.create().code for lecturer in (first, ada)}
    for lecturer, code in games.items():
        assert [game["code"] for game in lecturer.ok("GET", "/api/games").json()["games"]] == [code]
    assert code_of(ada.request("POST", "/api/login", {"name": "Dr Ada", "password": PASSWORD})) == "wrong_password"
    account("reset-password", "Dr Ada")
    assert code_of(ada.request("GET", "/api/games")) == "not_signed_in"
    first.ok("POST", "/api/logout")
    assert code_of(first.request("GET", "/api/games")) == "not_signed_in"


def test_no_secret_is_stored_or_logged_and_a_deleted_game_leaves_nothing(lecturer):
    server, game = lecturer.server, lecturer.create(practice=True)
    lecturer.ok("PUT", game.path + "/roster", b"Name,Number,Country\nXenia Quist,s7654321,A\n")
    student = game.join("A", "s7654321")
    game.do("/start")
    pin, link = student.until(round=1)["pin"], game.do("/link")["url"].rpartition("/")[2]
    student.ok("say", to=[], text="quizzical remark " * 29)
    student.submit(1, spending=101)
    game.do(f"/students/{student.state['team'][0]['id']}", "PATCH", name="Yorick Quist")
    requests.post(f"{server.url}/api/login", json={"name": "typo", "password": "nearly the password"})
    for path in (f"/replay/{link}", f"/api/replays/{link}/worlds/9/history", f"/api/nothing/{student.token}"):
        requests.get(server.url + path)

    secrets = [PASSWORD, "nearly the password", student.token, link, lecturer.http.cookies["macrogame"]]
    assert not [secret for secret in secrets if secret.encode() in on_disk(server) or secret in server.output]
    assert not re.search(rf"\b{pin}\b|Quist|quizzical", server.output)
    assert f'"{pin}"'.encode() not in on_disk(server)
    assert (server.data_dir / "secret.key").read_text().strip() not in server.output
    with closing(sqlite3.connect(server.data_dir / "macrogame.sqlite3")) as database:
        assert database.execute("SELECT password_hash FROM lecturers").fetchone()[0].startswith("scrypt:")

    assert b"Yorick Quist" in on_disk(server)
    game.do("", "DELETE")
    assert not re.search(rb"Quist|quizzical|s7654321", on_disk(server))
    assert code_of(student.get("chat")) == "unknown_token"
    assert code_of(requests.get(f"{server.url}/api/replays/{link}/worlds/1/history")) == "no_such_link"


def test_a_replay_link_ends_when_it_is_replaced_or_revoked(lecturer):
    def opens(link):
        return requests.get(link["url"].replace("/replay/", "/api/replays/") + "/worlds/1/history").ok

    game = lecturer.create()
    old, new = game.do("/link"), game.do("/link")
    assert (opens(old), opens(new)) == (False, True)
    game.do("/link", "DELETE")
    assert not opens(new)


def test_guessing_is_throttled_without_shutting_out_the_class(own_server):
    url, lecturer = own_server.url, Lecturer(own_server)
    game = lecturer.create()
    game.do("/start")
    pins = {team["country"]: team["pin"] for team in game.console()["teams"]}

    def sign_in(name, password):
        return code_of(requests.post(f"{url}/api/login", json={"name": name, "password": password}))

    assert len(until_throttled(lambda n: sign_in("", f"guess {n}"), 100)) >= 10
    assert lecturer.ok("POST", "/api/login", {"password": PASSWORD})  # from a browser that has signed in before
    assert set(until_throttled(lambda n: sign_in(f"account {n}", "guess"), 200)) == {"wrong_password"}
    assert lecturer.ok("POST", "/api/login", {"password": PASSWORD})

    assert len(until_throttled(lambda n: code_of(requests.get(f"{url}/api/games/A{n}/door")), 400)) >= 200
    assert len(until_throttled(lambda n: code_of(game.knock(name="Spy", country="A", pin=str(n))), 50)) >= 10
    assert all(game.knock(name=f"Student {n}", country="BCD"[n % 3], pin=pins["BCD"[n % 3]]).ok for n in range(60))
    assert game.knock(name="Latecomer", country="A", ask=True).ok


def test_behind_a_proxy_guesses_are_counted_per_visitor(tmp_path):
    app = create_app(Config(tmp_path, proxies=1))

    def guess(forwarded):
        response = app.test_client().get("/api/games/AAAAA/door", headers={"X-Forwarded-For": forwarded})
        return response.json["error"]["code"]

    # Only the address that the proxy added counts, not those that the visitor claims.
    until_throttled(lambda n: guess(f"claimed-{n}, 192.0.2.1"), 400)
    assert guess("192.0.2.2") == "no_such_game"
    app.extensions["macrogame"].close()


@pytest.mark.parametrize(
    "headers",
    [{"Origin": "https://evil.example"}, {"Origin": "null"}, {"Sec-Fetch-Site": "cross-site"}],
    ids=["foreign", "sandboxed", "without an origin"],
)
def test_a_foreign_page_can_change_nothing(lecturer, headers):
    parts = {"code": lecturer.create().code, "world": 1, "country": "A", "id": 1, "link": "x"}
    for route in all_routes():
        if not route.startswith("GET"):
            response = lecturer.request(*address(route, **parts), {}, headers=headers)
            assert code_of(response) == "foreign_origin", route
            assert "Access-Control-Allow-Origin" not in response.headers
    assert lecturer.request("POST", "/api/games", {}, headers={"Origin": lecturer.server.url}).ok


def test_a_foreign_page_cannot_open_a_socket(server):
    with pytest.raises(websocket.WebSocketBadStatusException):
        RawSocket.to(server, origin="https://evil.example")


def test_the_cookie_is_kept_from_scripts_and_other_sites(server):
    def cookie(**headers):
        return requests.post(f"{server.url}/api/login", json={"password": PASSWORD}, headers=headers).headers[
            "Set-Cookie"
        ]

    assert {"HttpOnly", "SameSite=Lax"} <= set(cookie().split("; "))
    assert "Secure" in cookie(**{"X-Forwarded-Proto": "https"}).split("; ")


@pytest.mark.parametrize(
    "path", ["/", "/console", "/replay/x", "/missing", "/api/me", "/api/games", "/static/icon.svg"]
)
def test_every_answer_has_a_strict_content_security_policy(server, path):
    response = requests.get(server.url + path)
    policy = dict(part.split(" ", 1) for part in response.headers["Content-Security-Policy"].split("; "))
    assert policy["default-src"] == policy["frame-ancestors"] == policy["base-uri"] == "'none'"
    assert policy["script-src"] == policy["style-src"] == "'self'"
    assert policy["connect-src"] == f"'self' ws://127.0.0.1:{server.port}"
    assert response.headers["X-Content-Type-Options"] == "nosniff"
    assert response.headers["Referrer-Policy"] == "same-origin"
