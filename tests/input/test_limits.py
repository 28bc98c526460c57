"""Sizes, nesting and rates on the wire. docs/limits.md lists them."""

import http.client
import json

import pytest
import requests

from game.seating import MOST_PER_TEAM
from server import lecturers
from server.actions import practice
from server.app import create_app
from server.config import Config
from server.throttle import Throttle
from tests.live import PATIENCE
from tests.raw_socket import RawSocket
from tests.routes import code_of


@pytest.fixture
def game(lecturer):
    return lecturer.create(practice=True)


@pytest.fixture
def socket(game):
    """Its allowances belong to its own device, student and team, so spending them harms no other test."""
    socket = RawSocket.to(game.server)
    assert socket.connect(token=game.knock(name="Ann", country="A").json()["token"]) is None
    game.do("/start")
    return socket


def refusal(answer):
    return answer.get("error", {}).get("code")


@pytest.mark.parametrize(
    ("method", "path", "largest"),
    [
        ("POST", "/api/login", 200_000),
        ("POST", "/api/settings/read", 200_000),
        ("PUT", "/api/games/{code}/roster", 5_000_000),
        ("POST", "/api/games/import", 64_000_000),
    ],
)
def test_a_body_that_is_too_large_is_refused_before_it_is_sent(game, method, path, largest):
    connection = http.client.HTTPConnection("127.0.0.1", game.server.port, timeout=PATIENCE)
    headers = {"Content-Length": largest + 1, "Cookie": f"macrogame={game.lecturer.http.cookies['macrogame']}"}
    connection.request(method, path.format(code=game.code), headers=headers)
    response = connection.getresponse()
    assert (response.status, refusal(json.load(response))) == (413, "too_large")
    connection.close()


def test_a_body_of_undeclared_length_is_refused_and_not_cut_off(lecturer):
    chunks = iter([b"{}", b" " * 200_000, b"rest"])
    assert code_of(lecturer.http.post(f"{lecturer.server.url}/api/games", data=chunks)) == "too_large"


def test_nesting_is_limited_on_both_channels(game, socket):
    for depth in (30, 900):
        deep = '{"round": 1, "decisions": {"spending": ' + "[" * depth + "]" * depth + "}}"
        assert refusal(socket.call_with(f'["forecast", {deep}]')) == "too_large"
        response = game.lecturer.request("POST", game.path + "/worlds/1/teams/A/decision", deep.encode())
        assert code_of(response) == "too_large"


def test_a_message_that_is_too_large_ends_its_connection(game, socket):
    assert refusal(socket.call("say", {"to": [], "text": "x" * 15_000})) == "invalid"
    assert socket.call("say", {"to": [], "text": "x" * 16_001}) is None
    url = f"{game.server.url}/socket.io/?EIO=4&transport=polling"
    sid = json.loads(requests.get(url).text[1:])["sid"]
    assert requests.post(f"{url}&sid={sid}", data="4" * 16_001, timeout=PATIENCE).status_code == 400


def test_texts_are_limited(game, socket):
    def say(length):
        return refusal(socket.call("say", {"to": [], "text": "é" * length}))

    def ask(name):
        return code_of(game.knock(name=name, country="B", ask=True))

    assert (say(500), say(501), say(0)) == (None, "invalid", "invalid")
    assert (ask("é" * 60), ask("é" * 61), ask(" \u200b\u200d ")) == (None, "invalid", "invalid")
    assert game.refusal("/options", "PATCH", title="x" * 81)["code"] == "invalid"
    assert game.refusal("/announcements", text="x" * 501)["code"] == "invalid"
    assert game.refusal("/shocks", kind="wages", size=1, headline="x" * 141)["code"] == "invalid"


@pytest.mark.parametrize(
    "plan",
    [{"worlds": 51}, {"rounds": 41}, {"timer": 59}, {"shocks": [{"round": 1, "kind": "wages", "size": 1}] * 101}],
)
def test_a_game_is_limited(lecturer, plan):
    assert code_of(lecturer.request("POST", "/api/games", plan)) == "invalid"


def test_a_team_is_limited(game):
    codes = [code_of(game.knock(name="Ann", country="A")) for _ in range(MOST_PER_TEAM + 1)]
    assert codes == [None] * MOST_PER_TEAM + ["too_many"]


@pytest.mark.parametrize(
    ("event", "body", "burst"),
    [
        ("say", {"to": [], "text": "Hello"}, 20),
        ("propose", {"kind": "free_trade", "members": ["B"]}, 20),
        ("forecast", {"round": 5, "decisions": {}}, 60),
        ("nonsense", {}, 199),
    ],
)
def test_a_flood_of_events_is_slowed_and_others_play_on(game, socket, event, body, burst):
    allowed = next(n for n in range(10 * burst) if refusal(socket.call(event, body)) == "too_fast")
    assert allowed >= burst
    game.join("B", pin=game.console()["teams"][1]["pin"]).submit(1)


def test_practice_games_are_limited_in_number_and_pace_and_expire(tmp_path, monkeypatch):
    app = create_app(Config(tmp_path))
    hub, client = app.extensions["macrogame"], app.test_client()
    lecturers.add(hub.database, "", "a password")
    client.post("/api/login", json={"password": "a password"})
    code = client.post("/api/games", json={"practice": True}).json["code"]

    def practise():
        return refusal(client.post(f"/api/games/{code}/practice").json)

    monkeypatch.setattr(practice, "MOST_PRACTICE_GAMES", 2)
    hub.throttles.practice = Throttle(4, 10**6)
    assert [practise() for _ in range(3)] == [None, None, "too_many"]
    later = hub.clock() + practice.KEPT_FOR + 1
    hub.clock = lambda: later
    assert [practise() for _ in range(2)] == [None, "too_fast"]
    hub.close()
