"""Mends simple-websocket 1.1 under gevent: cut-off sends, a size limit that comes too late, and costly compression."""

import socket
import zlib
from functools import lru_cache
from typing import Any, NamedTuple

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


class _SharedCompressor(NamedTuple):
    """Packs each message by itself, so once for all the teammates who get it. wsproto's own takes 256 kB per socket."""

    window_bits: int

    def compress(self, message: bytes) -> bytes:
        return _deflated(message, self.window_bits)

    def flush(self, _mode: int) -> bytes:
        return b""


@lru_cache(maxsize=64)
def _deflated(message: bytes, window_bits: int) -> bytes:
    packer = zlib.compressobj(1, zlib.DEFLATED, -window_bits)
    return packer.compress(message) + packer.flush(zlib.Z_SYNC_FLUSH)


class _Server(simple_websocket.Server):  # type: ignore[misc]
    def handshake(self) -> None:
        self.sock: Any = _WholeSends(self.sock)
        super().handshake()
        for extension in self.ws.connection._proto.extensions if self.connected else ():
            extension._compressor = _SharedCompressor(extension.server_max_window_bits)


class WebSocket(WebSocketWSGI):  # type: ignore[misc]
    def __call__(self, environ: dict[str, Any], start_response: Any) -> Any:
        self.ws = _Server(
            environ, max_message_size=LARGEST_MESSAGE, thread_class=Thread, event_class=gevent.event.Event
        )
        return self.app(self)
