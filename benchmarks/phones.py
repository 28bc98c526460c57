"""A Socket.IO client light enough to run a thousand of. It compresses as a browser does."""

import asyncio
import json
import re
import time
from typing import Any

from websockets.asyncio.client import ClientConnection, connect
from websockets.extensions.permessage_deflate import ClientPerMessageDeflateFactory

_ROUND = re.compile(r'"round": ?(\d+)')


class Phone:
    def __init__(self, socket: ClientConnection) -> None:
        self._socket = socket
        self._answers: dict[int, asyncio.Future[Any]] = {}
        self.results_at: dict[int, float] = {}  # by the round that opened with them
        self.submitted_at: dict[int, float] = {}  # by round
        self.changed = asyncio.Event()
        self._reader = asyncio.create_task(self._read())

    @classmethod
    async def connect(cls, port: int, auth: dict[str, str], cookie: str = "") -> "Phone":
        socket = await connect(
            f"ws://127.0.0.1:{port}/socket.io/?EIO=4&transport=websocket",
            extensions=[ClientPerMessageDeflateFactory(client_max_window_bits=True)],
            additional_headers={"Cookie": cookie},
            ping_interval=None,
            open_timeout=60,
            proxy=None,
        )
        await socket.recv()
        await socket.send("40" + json.dumps(auth))
        return cls(socket)

    async def call(self, event: str, body: object) -> Any:
        number = len(self._answers)
        self._answers[number] = asyncio.get_running_loop().create_future()
        await self._socket.send(f"42{number}" + json.dumps([event, body]))
        answer = await asyncio.wait_for(self._answers[number], 60)
        assert answer.get("ok"), answer
        return answer

    async def close(self) -> None:
        self._reader.cancel()
        self._socket.transport.abort()

    async def _read(self) -> None:
        async for packet in self._socket:
            assert isinstance(packet, str)
            if packet == "2":
                await self._socket.send("3")
            elif packet.startswith("43"):
                number, _, rest = packet[2:].partition("[")
                self._answers[int(number)].set_result(json.loads(rest[:-1]))
            elif packet.startswith('42["changed"'):
                self.changed.set()
            elif packet.startswith('42["state"') and (round := _ROUND.search(packet)):
                if '"results":{' in packet:
                    self.results_at.setdefault(int(round[1]), time.perf_counter())
                elif '"submitted":{' in packet:
                    self.submitted_at.setdefault(int(round[1]), time.perf_counter())
