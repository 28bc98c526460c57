"""Every route of the server, and a socket that sends whatever it is told to."""

import json
import re

import websocket
from flask import Flask

from server import routes
from tests.live import PATIENCE


def all_routes():
    """Such as `GET /api/games/<code>/console`."""
    app = Flask(__name__, static_folder=None)
    routes.attach(app)
    return sorted(
        f"{method} {re.sub(r'<[^>]*:', '<', rule.rule)}"
        for rule in app.url_map.iter_rules()
        for method in rule.methods - {"HEAD", "OPTIONS"}
    )


def address(route, **parts):
    method, path = route.split()
    return method, re.sub(r"<(\w+)>", lambda part: str(parts[part[1]]), path)


def code_of(response):
    """The refusal's code, or None."""
    return None if response.ok else response.json()["error"]["code"]


class RawSocket:
    def __init__(self, server, **options):
        url = f"ws://127.0.0.1:{server.port}/socket.io/?EIO=4&transport=websocket"
        self.socket, self.heard, self.asked = websocket.create_connection(url, PATIENCE, **options), [], 0
        server.students.append(self)
        self.wait_for("0")

    def wait_for(self, *starts):
        """The next frame that starts so, or None if the server hangs up."""
        try:
            while frame := self.socket.recv():
                self.heard.append(frame)
                if frame == "2":
                    self.socket.send("3")
                if frame.startswith(starts):
                    return frame
        except (ConnectionError, websocket.WebSocketConnectionClosedException):
            pass
        return None

    def connect(self, **auth):
        """The refusal's code, or None."""
        self.socket.send("40" + json.dumps(auth))
        frame = self.wait_for("40", "44")
        return json.loads(frame[2:])["data"]["error"]["code"] if frame.startswith("44") else None

    def call(self, event, *payload):
        return self.call_with(json.dumps([event, *payload]))

    def call_with(self, spelled):
        self.asked += 1
        self.socket.send(f"42{self.asked}{spelled}")
        frame = self.wait_for(f"43{self.asked}[")
        return frame and json.loads(frame[frame.index("[") :])[0]

    def close(self):
        self.socket.shutdown()
