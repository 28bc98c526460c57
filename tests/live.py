"""A real server in a process of its own, and clients that talk to it as a lecturer's and a student's would."""

import csv
import io
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import requests
import socketio

from tests.nursery import Forked

ROOT = Path(__file__).parent.parent
PASSWORD = "correct horse battery"
MACROGAME = (sys.executable, "-m", "server")
PATIENCE = 60  # seconds; only a failing test waits this long


def environment(**extra):
    return {name: value for name, value in os.environ.items() if not name.startswith("MACROGAME_")} | extra


def macrogame(*arguments, stdin=None, **variables):
    with tempfile.TemporaryDirectory() as folder:
        typed, printed, errors = streams = [Path(folder, name) for name in ("stdin", "stdout", "stderr")]
        typed.write_text(stdin or "")
        printed.touch()
        errors.touch()
        status = Forked(arguments, environment(**variables), *streams).wait(PATIENCE)
        return subprocess.CompletedProcess(arguments, status, printed.read_text(), errors.read_text())


def eventually(check, what="the expected state"):
    deadline = time.monotonic() + PATIENCE
    while not (result := check()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}"
        time.sleep(0.02)
    return result


def csv_rows(text):
    return list(csv.DictReader(io.StringIO(text.lstrip("\ufeff"))))


class LiveServer:
    """Listens on loopback. A restart keeps the port and the data. Without a `command` it starts as a fork."""

    def __init__(self, data_dir, *arguments, command=None, cwd=ROOT, **variables):
        self.data_dir, self.arguments, self.command, self.cwd = Path(data_dir), arguments, command, cwd
        self.variables = {"MACROGAME_PASSWORD": PASSWORD} | variables
        self.port, self.process, self.students = 0, None, []
        self._log = tempfile.NamedTemporaryFile()  # noqa: SIM115

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    @property
    def output(self):
        return Path(self._log.name).read_text()

    def start(self):
        before = len(self.output)
        options = ["--host", "127.0.0.1", "--port", str(self.port), "--data-dir", self.data_dir, *self.arguments]
        self.process = self._launch(["serve", *options], environment(**self.variables))
        eventually(lambda: "Ctrl-C" in self.output[before:] or self.process.poll() is not None, "the server to start")
        assert self.process.poll() is None, self.output
        self.port = self.port or int(re.search(r"http://127.0.0.1:(\d+)", self.output[before:])[1])
        assert requests.get(f"{self.url}/healthz", timeout=PATIENCE).ok
        return self

    def _launch(self, arguments, env):
        if not self.command:
            return Forked(arguments, env, os.devnull, self._log.name, self._log.name)
        with Path(self._log.name).open("a") as log:
            streams = {"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log}
            return subprocess.Popen([*self.command, *arguments], cwd=self.cwd, env=env, **streams)

    def kill(self):
        self.process.kill()
        self.process.wait(PATIENCE)

    def restart(self):
        self.kill()
        return self.start()

    def stop(self):
        self.hang_up()
        if self.process.poll() is None:
            self.process.send_signal(signal.SIGINT)
        return self.process.wait(PATIENCE)

    def hang_up(self):
        while self.students:
            self.students.pop().close()

    def __enter__(self):
        return self.start()

    def __exit__(self, failure, *_):
        self.stop()
        assert failure or "Traceback" not in self.output, self.output


class Lecturer:
    def __init__(self, server, password=PASSWORD, name=""):
        self.server, self.http = server, requests.Session()
        self.ok("POST", "/api/login", {"password": password, "name": name})

    def request(self, method, path, body=None, **options):
        payload = {"data": body} if isinstance(body, bytes) else {"json": body}
        return self.http.request(method, self.server.url + path, timeout=PATIENCE, **payload, **options)

    def ok(self, method, path, body=None):
        response = self.request(method, path, body)
        assert response.ok, response.text
        return response

    def create(self, **plan):
        return LiveGame(self, self.ok("POST", "/api/games", plan).json()["code"])


class LiveGame:
    def __init__(self, lecturer, code):
        self.lecturer, self.server, self.code, self.path = lecturer, lecturer.server, code, f"/api/games/{code}"

    def do(self, path, method="POST", **body):
        return self.lecturer.ok(method, self.path + path, body).json()

    def refusal(self, path, method="POST", **body):
        response = self.lecturer.request(method, self.path + path, body)
        assert 400 <= response.status_code < 500, response.text
        return response.json()["error"]

    def get(self, path):
        return self.lecturer.ok("GET", self.path + path)

    def console(self):
        return self.get("/console").json()

    def export(self, table="results"):
        return csv_rows(self.get(f"/export.csv?table={table}").text)

    def knock(self, **application):
        return requests.post(f"{self.server.url}{self.path}/join", json=application, timeout=PATIENCE)

    def join(self, country, name=None, transport="websocket", **application):
        response = self.knock(name=name or f"Student {country}", country=country, **application)
        assert response.ok, response.text
        return Student(self.server, response.json()["token"], transport)

    def start_with_teams(self, **application):
        """One connected student in each country of a world, and round 1 open."""
        teams = {country: self.join(country, **application) for country in "ABCD"}
        self.do("/start")
        for student in teams.values():
            student.until(round=1)
        return teams


class Student:
    def __init__(self, server, token, transport="websocket"):
        self.server, self.token, self.transport = server, token, transport
        self.heard = []  # every (event, payload), in order
        self.connect()
        server.students.append(self)

    def connect(self):
        self.socket = socketio.Client(reconnection=False, handle_sigint=False)
        self.socket.on("*", lambda event, payload: self.heard.append((event, payload)))
        before = len(self.heard)
        self.socket.connect(
            self.server.url, auth={"token": self.token}, transports=[self.transport], wait_timeout=PATIENCE
        )
        eventually(
            lambda: any(name == "state" or data.get("waiting") for name, data in self.heard[before:]), "a greeting"
        )
        return self

    def close(self):
        self.socket.disconnect()

    def all(self, event):
        return [payload for name, payload in self.heard if name == event]

    @property
    def state(self):
        return max(reversed(self.all("state")), key=lambda state: state["version"], default={})

    def until(self, check=lambda _: True, **fields):
        """Waits for a state that has these fields and passes the check."""

        def reached():
            state = self.state
            return state and all(state[name] == value for name, value in fields.items()) and check(state) and state

        return eventually(reached, f"a state with {fields}")

    def results(self, round):
        """Waits for the results sent while `round` is open. Later states, with news of teammates, leave them out."""

        def sent():
            return [state["results"] for state in self.all("state") if state["round"] == round and state["results"]]

        return eventually(sent, f"results in round {round}")[-1]

    def call(self, event, **body):
        return self.socket.call(event, body, timeout=PATIENCE)

    def ok(self, event, **body):
        answer = self.call(event, **body)
        assert answer.get("ok") is True, answer
        return answer

    def submit(self, round, **decisions):
        return self.ok("submit", round=round, decisions=decisions)

    def get(self, what):
        headers = {"Authorization": f"Bearer {self.token}"}
        return requests.get(f"{self.server.url}/api/play/{what}", headers=headers, timeout=PATIENCE)
