"""Mends simple-websocket 1.1 under gevent: cut-off sends, a size limit that comes too late, and memory use."""

import socket
import zlib
from typing import Any

import gevent.event
import simple_websocket
from engineio.async_drivers.gevent import Thread, WebSocketWSGI
from gevent.lock import Semaphore

LARGEST_MESSAGE = 16_000  # bytes, from a client


class _WholeSends:
    """A socket whose `send` sends everything, one frame at a time."""

    def __init__(self, inner: socket.socket) -> None:
        self._inner, self._turn = inner, Semaphore()

    def send(self, data: bytes) -> int:
        with self._turn:
            self._inner.sendall(data)
        return len(data)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._inner, name)


class _Server(simple_websocket.Server):  # type: ignore[misc]
    def handshake(self) -> None:
        self.sock: Any = _WholeSends(self.sock)
        super().handshake()
        # wsproto's own compressor takes 256 kB per socket. This one takes 64 kB, and is quicker.
        for extension in self.ws.connection._proto.extensions if self.connected else ():
            extension._compressor = zlib.compressobj(1, zlib.DEFLATED, -min(extension.server_max_window_bits, 13), 6)


class WebSocket(WebSocketWSGI):  # type: ignore[misc]
    def __call__(self, environ: dict[str, Any], start_response: Any) -> Any:
        self.ws = _Server(
            environ, max_message_size=LARGEST_MESSAGE, thread_class=Thread, event_class=gevent.event.Event
        )
        return self.app(self)
