"""A Socket.IO client without threads or retries, for tests that decide exactly when a packet is sent and read."""

import json
from itertools import count

import websocket

from tests.live import PATIENCE

HUNG_UP = (OSError, websocket.WebSocketException)


class Phone:
    def __init__(self, url, auth, query="", **options):
        address = f"{url.replace('http', 'ws', 1)}/socket.io/?EIO=4&transport=websocket{query}"
        self.socket = websocket.create_connection(address, timeout=PATIENCE, skip_utf8_validation=True, **options)
        self.heard, self._answers, self._ids = [], {}, count()
        assert self.socket.recv().startswith("0")
        self.socket.send("40" + json.dumps(auth))
        while not (packet := self._read()).startswith("40"):
            assert not packet.startswith("44"), packet

    def send(self, event, **body):
        id = next(self._ids)
        self.socket.send(f"42{id}{json.dumps([event, body])}")
        return id

    def answer(self, id):
        while id not in self._answers:
            self._read()
        return self._answers.pop(id)

    def call(self, event, **body):
        return self.answer(self.send(event, **body))

    def hear(self, event, check=lambda _: True):
        """The first such event that has not been asked for yet."""
        while True:
            while self.heard:
                name, payload = self.heard.pop(0)
                if name == event and check(payload):
                    return payload
            self._read()

    def close(self):
        self.socket.shutdown()

    def _read(self):
        packet = self.socket.recv()
        if not packet:
            raise ConnectionResetError
        if packet == "2":
            self.socket.send("3")
        elif packet.startswith("42"):
            self.heard.append(json.loads(packet[2:]))
        elif packet.startswith("43"):
            id, bracket, rest = packet[2:].partition("[")
            self._answers[int(id)] = json.loads(bracket + rest)[0]
        return packet
