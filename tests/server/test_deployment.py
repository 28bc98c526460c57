"""The files in deploy/, with nothing changed but their ports, paths and secrets."""

import json
import os
import re
import shlex
import subprocess
import sys
from collections import Counter
from contextlib import ExitStack
from types import SimpleNamespace

import pytest
import requests
import websocket

from server.files.saved import LARGEST_GAME
from server.files.tables import LARGEST_TABLE
from tests.live import PATIENCE, ROOT, environment, eventually
from tests.raw_socket import RawSocket
from tests.services import Service, binary, free_port

DEPLOY = ROOT / "deploy"
UNIT = "macrogame@.service"


def adapted(name, changes):
    text = (DEPLOY / name).read_text()
    for old, new in changes.items():
        assert old in text, f"{name} no longer has {old}"
        text = text.replace(old, str(new))
    return text


@pytest.fixture(scope="module")
def unit(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unit")
    command = folder / "macrogame"
    command.write_text(f'#!/bin/sh\nPYTHONPATH="{ROOT}" exec "{sys.executable}" -m server "$@"\n')
    command.chmod(0o755)
    (folder / UNIT).write_text(adapted(UNIT, {"/opt/macrogame/bin/macrogame": command}))
    return folder / UNIT


def as_systemd_would(unit, port, settings):
    command = re.search(r"^ExecStart=(.*)$", unit.read_text(), re.MULTILINE)[1].replace("%i", str(port))
    variables = dict(re.findall(r"^(\w+)=(.*)$", settings, re.MULTILINE))
    return Service(shlex.split(command), port, unit.parent, env=environment(**variables), stdin=subprocess.DEVNULL)


def nginx_for(folder, ports, plain, secure):
    subprocess.run(
        [binary("openssl"), "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes",
         "-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1", "-keyout", "privkey.pem",
         "-out", "fullchain.pem"],
        cwd=folder, check=True, capture_output=True,
    )  # fmt: skip
    changes = {
        "listen 80;": f"listen 127.0.0.1:{plain};",
        "listen 443": f"listen 127.0.0.1:{secure}",
        "127.0.0.1:8001": f"127.0.0.1:{ports[0]}",
        "127.0.0.1:8002": f"127.0.0.1:{ports[1]}",
        "/etc/ssl/macrogame": folder,
        "/var/log/nginx": folder,
    }
    (folder / "site.conf").write_text(adapted("nginx.conf", changes))
    scratch = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    (folder / "nginx.conf").write_text(
        f"{'user root;' * (os.geteuid() == 0)} daemon off; pid nginx.pid; error_log stderr; events {{}}"
        f"http {{ access_log access.log; {scratch} include site.conf; }}"
    )
    return Service([binary("nginx"), "-p", folder, "-c", "nginx.conf"], secure, folder)


@pytest.fixture(scope="module")
def site(tmp_path_factory, unit, postgres, redis):
    folder, (plain, secure, *ports) = tmp_path_factory.mktemp("nginx"), [free_port() for _ in range(4)]
    url = f"https://127.0.0.1:{secure}"
    changes = {
        "https://game.example.edu": url,
        "/var/lib/macrogame": folder / "data",
        "#MACROGAME_": "MACROGAME_",
        "postgresql://macrogame:PASSWORD@db.example.edu/macrogame": postgres.new_database(),
        "redis://:PASSWORD@db.example.edu:6379/0": redis.url.replace("/0", "/1"),
        "SECRET_KEY=": "SECRET_KEY=" + "k" * 32,
    }
    with ExitStack() as stack:
        processes = [stack.enter_context(as_systemd_would(unit, p, adapted("macrogame.env", changes))) for p in ports]
        stack.enter_context(nginx_for(folder, ports, plain, secure))
        eventually(lambda: processes[0].log.read_text().count("Ctrl-C") == 2, "both processes")
        http = stack.enter_context(requests.Session())
        http.trust_env, http.verify, http.headers["Origin"] = False, str(folder / "fullchain.pem"), url
        password = (folder / "data" / "password.txt").read_text().strip()
        assert http.post(f"{url}/api/login", json={"password": password}).ok
        yield SimpleNamespace(url=url, http=http, folder=folder, processes=processes, plain=plain)
    assert [service.process.returncode for service in processes] == [0, 0]
    assert "Traceback" not in processes[0].log.read_text()


def post(site, path, **body):
    response = site.http.post(site.url + path, json=body, timeout=PATIENCE)
    assert response.ok, response.text
    return response.json()


def running_game(site):
    path = f"/api/games/{post(site, '/api/games')['code']}"
    tokens = [post(site, f"{path}/join", name=country, country=country)["token"] for country in "ABCD"]
    post(site, f"{path}/start")
    return path, tokens


def phone(site, token, device, origin=None):
    options = {"origin": origin or site.url, "sslopt": {"ca_certs": site.http.verify}}
    return RawSocket.admitted(site.url, {"token": token}, f"&device={device}", **options)


def logs(site):
    return "".join(file.read_text() for file in site.folder.glob("*.log"))


def test_systemd_finds_no_fault_in_the_unit(unit):
    instance = unit.with_name("macrogame@8001.service")
    run = subprocess.run([binary("systemd-analyze"), "verify", instance], capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    assert "macrogame" not in run.stderr


def test_http_leads_to_https_and_the_cookie_stays_there(site):
    response = site.http.get(f"http://127.0.0.1:{site.plain}/join/ABCDE", allow_redirects=False)
    assert response.headers["Location"] == "https://127.0.0.1/join/ABCDE"
    assert [cookie.secure for cookie in site.http.cookies] == [True]


def test_a_round_is_played_over_secure_websockets(site):
    path, tokens = running_game(site)
    phones = [phone(site, token, f"phone{number}") for number, token in enumerate(tokens)]
    assert all(each.call("submit", {"round": 1, "decisions": {}}) == {"ok": True} for each in phones)
    assert all(each.hear("state", lambda state: state["round"] == 2) for each in phones)
    assert site.http.get(f"{site.url}{path}/console").json()["join"]["url"] == site.url


def test_a_foreign_page_is_refused(site):
    path, tokens = running_game(site)
    with pytest.raises(websocket.WebSocketBadStatusException):
        phone(site, tokens[0], "phone", origin="https://elsewhere.example")
    forged = {"Origin": "https://elsewhere.example", "X-Forwarded-Host": "elsewhere.example"}
    assert site.http.post(f"{site.url}{path}/end", headers=forged).status_code == 403


def test_polling_browsers_behind_one_address_are_spread_and_each_stays_with_its_process(site):
    _, tokens = running_game(site)
    before = len((site.folder / "macrogame.log").read_text())
    for device in range(24):
        address = f"{site.url}/socket.io/?EIO=4&transport=polling&device=browser{device}"
        address += "&sid=" + json.loads(site.http.get(address).text[1:])["sid"]
        assert site.http.post(address, data="40" + json.dumps({"token": tokens[device % 4]})).ok
        assert site.http.post(address, data='421["draft",{"round":1,"decisions":{}}]').ok
        assert '431[{"ok":true}]' in site.http.get(address).text
        assert site.http.post(address, data="1").ok
    lines = (site.folder / "macrogame.log").read_text()[before:].splitlines()
    assert len(Counter(line.split()[-2] for line in lines if "POST /socket.io/" in line)) == 2


@pytest.mark.parametrize(
    ("method", "path", "size"), [("POST", "/api/games/import", LARGEST_GAME), ("PUT", "{game}/roster", LARGEST_TABLE)]
)
def test_the_largest_uploads_reach_the_server(site, method, path, size):
    response = site.http.request(method, site.url + path.format(game=running_game(site)[0]), data=b"%PDF".ljust(size))
    assert response.status_code == 400
    assert response.json()["error"]["code"] != "too_large"


def test_with_one_process_down_everyone_is_served_and_no_log_holds_a_replay_link(site):
    path, tokens = running_game(site)
    replay = post(site, f"{path}/link")["url"]
    link = replay.rpartition("/")[2]

    with site.processes[0].down():
        for _ in range(2):
            assert site.http.get(replay).ok
            assert site.http.get(f"{site.url}/api/replays/{link}/worlds/1/history", headers={"Referer": replay}).ok
            assert site.http.get(f"{site.url}/healthz", headers={"Referer": replay}).ok
        assert all(phone(site, tokens[0], f"phone{number}").hear("state") for number in range(8))
    assert site.http.post(f"{site.url}/api/replays/{link}/worlds/1/what-if", data=b" " * 2**21).status_code == 413
    site.http.get(f"http://127.0.0.1:{site.plain}/replay/{link}", allow_redirects=False)

    eventually(lambda: "GET /replay/ 301" in logs(site), "nginx to write its log")
    eventually(lambda: site.processes[0].log.read_text().count("Ctrl-C") == 3, "the process to be back")
    assert "502, 200" in logs(site)
    assert link not in logs(site) + site.processes[0].log.read_text()
    assert path not in logs(site)
