"""A Socket.IO client without threads or retries, for tests that decide exactly what is sent, and when it is read."""

import json

import websocket

from tests.live import PATIENCE

HUNG_UP = (OSError, websocket.WebSocketException)


class RawSocket:
    """`heard` keeps every frame that has been read, and `asked` counts the events sent."""

    def __init__(self, url, query="", **options):
        address = f"{url.replace('http', 'ws', 1)}/socket.io/?EIO=4&transport=websocket{query}"
        self.socket = websocket.create_connection(address, timeout=PATIENCE, skip_utf8_validation=True, **options)
        self.heard, self.asked, self._searched = [], 0, 0
        assert self.wait_for("0")

    @classmethod
    def to(cls, server, **options):
        """Open but not yet connected. It is closed along with the server's students."""
        raw = cls(server.url, **options)
        server.students.append(raw)
        return raw

    @classmethod
    def admitted(cls, url, auth, query="", **options):
        raw = cls(url, query, **options)
        refusal = raw.connect(**auth)
        assert refusal is None, refusal
        return raw

    def connect(self, **auth):
        """The refusal's code, or None."""
        self.socket.send("40" + json.dumps(auth))
        frame = self._expect("40", "44")
        return json.loads(frame[2:])["data"]["error"]["code"] if frame.startswith("44") else None

    def send(self, event, *payload):
        """The id by which to ask for the answer."""
        return self._send(json.dumps([event, *payload]))

    def answer(self, id):
        """None if the server hangs up first."""
        start = f"43{id}["
        frame = next((frame for frame in self.heard if frame.startswith(start)), None) or self.wait_for(start)
        return frame and json.loads(frame[frame.index("[") :])[0]

    def call(self, event, *payload):
        return self.answer(self.send(event, *payload))

    def call_with(self, spelled):
        return self.answer(self._send(spelled))

    def hear(self, event, check=lambda _: True):
        """The first such event since the last that was asked for."""
        while True:
            if self._searched == len(self.heard):
                self._expect("42")
            frame = self.heard[self._searched]
            self._searched += 1
            if frame.startswith("42"):
                name, payload = json.loads(frame[2:])
                if name == event and check(payload):
                    return payload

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

    def close(self):
        self.socket.shutdown()

    def _send(self, spelled):
        self.asked += 1
        self.socket.send(f"42{self.asked}{spelled}")
        return self.asked

    def _expect(self, *starts):
        if frame := self.wait_for(*starts):
            return frame
        raise ConnectionResetError
