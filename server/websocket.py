"""Mends simple-websocket 1.1 under gevent: cut-off sends, a size limit that comes too late, and costly sends."""

import socket
import struct
import zlib
from functools import lru_cache
from typing import Any

import gevent.event
import simple_websocket
from engineio.async_drivers.gevent import Thread, WebSocketWSGI
from gevent.lock import Semaphore
from gevent.queue import JoinableQueue

from server.packets import RESULTS

LARGEST_MESSAGE = 16_000  # bytes, from a client

_TEXT, _COMPRESSED = 0x81, 0x40  # a frame's first byte
_FLUSH_MARK = b"\x00\x00\xff\xff"


class Outbox(JoinableQueue):  # type: ignore[misc]
    """Spares a timer per message and socket. Engine.IO's pings find a dead client too, and then end the wait."""

    def get(self, block: bool = True, timeout: float | None = None) -> Any:
        return super().get(block)


class _WholeSends:
    """A socket whose `send` sends everything, one frame at a time."""

    def __init__(self, inner: socket.socket) -> None:
        self._inner, self._turn = inner, Semaphore()

    def send(self, data: bytes) -> int:
        with self._turn:
            if rest := data[self._inner.send(data) :]:
                self._inner.sendall(rest)
        return len(data)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._inner, name)


@lru_cache(maxsize=64)
def text_frame(message: str, window_bits: int | None) -> bytes:
    """RFC 6455 section 5.2, compressed as in RFC 7692 if the client has agreed on a window.

    A frame refers to no earlier one, so teammates share it. wsproto's own compressor takes 256 kB per socket.
    """
    if window_bits is None:
        kind, payload = _TEXT, message.encode()
    else:
        # Deflated pieces can be joined, so the results are packed once for a world's four teams.
        own, mark, common = message.partition(RESULTS)
        pieces = (_deflated(piece, window_bits) for piece in (own, mark + common) if piece)
        kind, payload = _TEXT | _COMPRESSED, b"".join(pieces).removesuffix(_FLUSH_MARK)
    if len(payload) < 126:
        return struct.pack("!BB", kind, len(payload)) + payload
    if len(payload) < 2**16:
        return struct.pack("!BBH", kind, 126, len(payload)) + payload
    return struct.pack("!BBQ", kind, 127, len(payload)) + payload


@lru_cache(maxsize=64)
def _deflated(piece: str, window_bits: int) -> bytes:
    packer = zlib.compressobj(1, zlib.DEFLATED, -min(window_bits, 13), memLevel=7)  # small tables are quick to clear
    return packer.compress(piece.encode()) + packer.flush(zlib.Z_SYNC_FLUSH)


class _Server(simple_websocket.Server):  # type: ignore[misc]
    def handshake(self) -> None:
        self.sock: Any = _WholeSends(self.sock)
        super().handshake()
        agreed = self.ws.connection._proto.extensions if self.connected else ()
        self._window_bits = next((extension.server_max_window_bits for extension in agreed), None)

    def send(self, data: str) -> None:
        if not self.connected:
            raise simple_websocket.ConnectionClosed(self.close_reason, self.close_message)
        self.sock.send(text_frame(data, self._window_bits))


class WebSocket(WebSocketWSGI):  # type: ignore[misc]
    def __call__(self, environ: dict[str, Any], start_response: Any) -> Any:
        self.ws = _Server(
            environ, max_message_size=LARGEST_MESSAGE, thread_class=Thread, event_class=gevent.event.Event
        )
        return self.app(self)
