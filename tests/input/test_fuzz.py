"""No input gives a 500, a traceback or a hang. The `server` fixture reads the server's output after each test."""

import contextlib
import io
import json
import os
import socket
import zipfile

import pytest
import requests
from hypothesis import given, settings
from hypothesis import strategies as st

from game.text import Refused
from model.tilburg.instruments import INSTRUMENTS
from server.files.decisions import read_decisions
from server.files.roster import read_roster
from server.files.saved import read_game, read_settings
from tests.access.entries import EVENTS, ROUTES
from tests.cases import FOLDER
from tests.files import DATA, SAVED_GAME, SAVED_SETTINGS, simulate, workbook
from tests.live import PATIENCE, Lecturer, LiveGame, LiveServer
from tests.raw_socket import RawSocket
from tests.routes import address

DEPTH = int(os.environ.get("FUZZ_DEPTH", "1"))  # multiplies the number of examples

NUMBERS = st.sampled_from([0, 1, 2, 3, -1, 41, 0.0, 0.5, -0.5, 1e-300, 1e308, -1e308, 2**31, 2**63, 10**40])
WORDS = st.sampled_from(
    ["", " ", "A", "B", "peg", "float", "-1,5", "1e999", "nan", "\0", "\ud83d", "\uffff", "{reason}", "é" * 300, "=1"]
)
KEYS = st.sampled_from([*INSTRUMENTS, "A", "round", "world", "sequence", "id", "kind", "", "\ud83d"])
VALUES = st.recursive(
    st.one_of(NUMBERS, WORDS, st.none(), st.booleans(), st.floats(), st.text(max_size=5)),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=3,
)
TABLES = [file.read_bytes() for file in (FOLDER / "regimes.decisions.csv", *sorted((DATA / "rosters").iterdir()))]
WORKBOOK = workbook([["name", "round", "country", "instrument", "value"], ["Ann", 1, "A", "spending", (1.05, "0%")]])


def examples(count):
    return settings(max_examples=count * DEPTH)


@st.composite
def altered(draw, sample):
    """JSON with one part replaced, added or removed, so that most of it still gets past the first checks."""
    parent = data = [json.loads(json.dumps(sample))]
    last, dice = 0, draw(st.randoms(use_true_random=True))
    while isinstance(part := parent[last], dict | list) and part and dice.random() < 0.93:
        # Large parts are chosen more often, but not so often that the small ones are never reached.
        keys = list(part) if isinstance(part, dict) else range(len(part))
        parent, (last,) = part, dice.choices(keys, [len(str(part[key])) ** 0.4 for key in keys])
    change = draw(st.sampled_from(["number", "replace", "replace", "add", "remove"]))
    if change == "remove" and parent is not data:
        del parent[last]
    elif change == "add" and isinstance(parent, dict):
        parent[draw(KEYS)] = draw(VALUES)
    else:
        parent[last] = draw(NUMBERS if change == "number" else VALUES)
    return data[0]


@st.composite
def spliced(draw, samples):
    content = draw(st.sampled_from(samples))
    junk = st.binary(max_size=4) | st.sampled_from([b'"', b",", b";", b"\n", b"\r", b"#", b"9" * 30, b"-", b"\xff\xfe"])
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(content)))
        content = content[:start] + draw(junk) + content[start + draw(st.integers(0, 8)) :]
    return content


@st.composite
def damaged_workbooks(draw):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(WORKBOOK)) as whole, zipfile.ZipFile(out, "w") as damaged:
        victim = draw(st.sampled_from([name for name in whole.namelist() if "theme" not in name]))
        for name in whole.namelist():
            damaged.writestr(name, draw(spliced([whole.read(name)])) if name == victim else whole.read(name))
    return out.getvalue()


@examples(200)
@given(st.binary() | spliced([*TABLES, SAVED_SETTINGS, WORKBOOK]) | damaged_workbooks())
def test_the_readers_read_or_refuse_any_bytes(content):
    for read in (read_decisions, read_roster, read_settings, read_game):
        with contextlib.suppress(Refused):
            read(content)


@examples(40)
@given(spliced(TABLES[:1]))
def test_simulate_plays_or_refuses_any_decisions(content):
    assert simulate("-", "--format=csv", stdin=content).exit_code in (0, 1, 2)


@examples(80)
@given(altered(json.loads(SAVED_SETTINGS)["plan"]))
def test_any_settings_are_played_or_refused(tmp_path, plan):
    (tmp_path / "settings.json").write_text(json.dumps(plan))
    assert simulate("--settings", tmp_path / "settings.json", "--format=csv").exit_code in (0, 1)


@pytest.fixture(scope="module")
def shared_server(tmp_path_factory):
    """These tests spend allowances, so they share a server only with each other."""
    with LiveServer(tmp_path_factory.mktemp("data")) as server:
        yield server


@pytest.fixture(scope="module")
def shared_lecturer(shared_server):
    return Lecturer(shared_server)


def answered(response):
    assert response.status_code < 500, response.text
    assert response.ok or response.json()["error"]["message"]
    return response.ok


def in_round_two(lecturer):
    game = lecturer.create(practice=True, rounds=3, legacy=0)
    token = game.knock(name="Ann", country="A").json()["token"]
    game.do("/start")
    game.do("/close-round", round=1)
    return game, token


@examples(60)
@given(altered(json.loads(SAVED_GAME)))
def test_any_saved_game_is_refused_or_can_be_shown_and_played(lecturer, saved):
    response = lecturer.request("POST", "/api/games/import", json.dumps(saved).encode())
    if answered(response):
        game = LiveGame(lecturer, response.json()["code"])
        for path in ("/console", "/record", "/worlds/1/teams/A", "/worlds/1/debrief", "/export.json"):
            answered(lecturer.request("GET", game.path + path))
        for path, round in (("/close-round", 2), ("/undo", 2), ("/undo", 1), ("/close-round", 1)):
            answered(lecturer.request("POST", game.path + path, {"round": round}))


@pytest.mark.parametrize("phase", ["lobby", "running", "finished"])
def test_every_route_answers_in_every_phase(lecturer, phase):
    """A game that ends before its first close has no year but the opening one."""
    for route, (_, body) in ROUTES.items():
        if route.startswith("GET /api/games/") or "/<code>/" in route:
            if route.endswith("door") or not route.startswith("GET"):
                game = lecturer.create(rounds=2, legacy=0, practice=True)
                for step in {"lobby": [], "running": ["/start"], "finished": ["/start", "/end"]}[phase]:
                    game.do(step)
            answered(lecturer.request(*address(route, code=game.code, world=1, country="A", id=1), body))


def test_any_request_is_answered_or_refused(lecturer):
    game, token = in_round_two(lecturer)
    link = game.do("/link")["url"].rpartition("/")[2]
    student = game.console()["teams"][0]["members"][0]["id"]
    spared = ("POST /api/logout", "DELETE /api/games/<code>", "POST /api/games/import", "POST /api/games/<code>/end")
    routes = [route for route in ROUTES if " /api/" in route and route not in spared and "/link" not in route]
    odd = st.sampled_from(["0", "2", "-1", "9" * 30, "%00", "%ff", "é", "[", "x" * 1000])
    headers = st.sampled_from(["X-Forwarded-Host", "X-Forwarded-Proto", "Origin", "Authorization", "Accept-Encoding"])

    @examples(500)
    @given(st.sampled_from(routes), st.data())
    def request(route, data):
        parts = {"code": game.code, "link": link, "world": 1, "country": "A", "id": student, "name": "fair-static"}
        body, options = ROUTES[route][1], {"headers": {"Authorization": f"Bearer {token}"}}
        match data.draw(st.sampled_from(["address", "query", "header", *["body"] * (6 if body else 0)])):
            case "address":
                parts[data.draw(st.sampled_from(list(parts)))] = data.draw(odd)
            case "query":
                options["params"] = dict.fromkeys(
                    ["experiment", "world", "before", "page", "table", "address"], data.draw(odd)
                )
            case "header":
                options["headers"][data.draw(headers)] = data.draw(odd)
            case "body" if isinstance(body, bytes):
                body = data.draw(spliced([body]))
            case "body":
                body = json.dumps(data.draw(altered(body))).encode()
        answered(lecturer.request(*address(route, **parts), body, **options))

    request()
    assert game.get("/export.xlsx").ok


def test_any_event_is_answered_or_refused(lecturer):
    game, _ = in_round_two(lecturer)
    seat = {"country": "A", "pin": game.console()["teams"][0]["pin"]}
    sockets = []

    @examples(400)
    @given(st.sampled_from(list(EVENTS)), st.data())
    def emit(event, data):
        if not sockets or sockets[-1].asked > 100:  # a fresh allowance
            sockets.append(RawSocket.to(game.server))
            sockets[-1].connect(token=game.knock(name=f"Student {len(sockets)}", **seat).json()["token"])
        answer = sockets[-1].call(event, data.draw(altered(EVENTS[event])))
        assert answer.get("ok") or answer["error"]["code"] != "unexpected"

    emit()
    game.do("/close-round", round=2)


PACKETS = [
    b'421["submit",{"round":2,"decisions":{}}]', b'40{"token":"x"}', b"40[1]", b'40"x"', b"41", b'42["connect",1,{}]',
    b'42["disconnect"]', b'42["*"]', b"42[[]]", b"42{}", b"42", b'421["say"]', b"431[]", b'44"x"', b'42/other,["say"]',
    b'4599999-["say",{"_placeholder":true,"num":0}]', b"bAAAA", b"b!", b"2probe", b"5", b"9", b"x", b"4",
    b"4" + b"[" * 5000, b"42" + b"[" * 5000, b"42" + b"9" * 200 + b"[]", b'40{"token":"\\ud83d","game":"\\u0000"}',
]  # fmt: skip


def test_any_packet_is_ignored_or_ends_only_its_own_connection(lecturer):
    game, _ = in_round_two(lecturer)
    seat = {"country": "A", "pin": game.console()["teams"][0]["pin"]}
    polling, tokens, sent = f"{game.server.url}/socket.io/?EIO=4&transport=polling", [], []

    def send(packet, binary=False):
        if len(sent) % 40 == 0:
            tokens.append(game.knock(name=f"Student {len(tokens)}", **seat).json()["token"])
        sent.append(packet)
        raw = RawSocket.to(game.server)
        assert raw.connect(token=tokens[-1]) is None
        raw.socket.send(packet, opcode=2 if binary else 1)
        with contextlib.suppress(OSError):
            raw.socket.send("40/nowhere,")
        raw.wait_for("44/nowhere")
        raw.close()
        url = f"{polling}&sid={json.loads(requests.get(polling).text[1:])['sid']}"
        assert requests.post(url, data=packet, timeout=PATIENCE).status_code < 500

    for packet in PACKETS:
        send(packet)

    @examples(40)
    @given(spliced(PACKETS), st.booleans())
    def send_altered(packet, binary):
        send(packet, binary)

    send_altered()
    game.join(**seat).submit(2)


@pytest.mark.parametrize(
    "request_text",
    [
        "NONSENSE\r\n\r\n",
        "GET /%ff%00 HTTP/1.0\r\n\r\n",
        "GET / HTTP/1.0\r\nHost: [\r\nCookie: macrogame=.\xff.\r\n\r\n",
        "POST /api/login HTTP/1.0\r\nContent-Length: -5\r\n\r\n",
        "POST /api/login HTTP/1.0\r\nContent-Length: 50\r\n\r\n{",
        "POST /api/login HTTP/1.1\r\nHost: x\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n",
        "GET /socket.io/?EIO=4&transport=websocket HTTP/1.1\r\nHost: x\r\nUpgrade: websocket\r\n\r\n",
        "GET /socket.io/?EIO=4&transport=websocket HTTP/1.1\r\nHost: x\r\nUpgrade: websocket\r\n"
        "Connection: Upgrade\r\n\r\n",
    ],
)
def test_a_malformed_request_gets_no_500(server, request_text):
    with socket.create_connection(("127.0.0.1", server.port), PATIENCE) as connection:
        connection.sendall(request_text.encode("latin-1"))
        connection.shutdown(socket.SHUT_WR)
        assert b" 500 " not in connection.makefile("rb").read()[:20]
