"""Keeps malformed packets from the Socket.IO libraries, which would answer them with a traceback or a hang."""

import logging
from typing import Any

from engineio.packet import Packet as Frame
from socketio import packet
from wsproto.utilities import ProtocolError

from server.websocket import Outbox, WebSocket

_MALFORMED = (ValueError, TypeError, LookupError, AttributeError, RecursionError)
_RESERVED = ("connect", "disconnect", "*")  # as an event's name, each would call the handler of that name
_PROBE_ANSWER = "3probe"


class _CheckedWebSocket(WebSocket):
    def __call__(self, environ: dict[str, Any], start_response: Any) -> Any:
        try:
            return super().__call__(environ, start_response)
        except ProtocolError:
            return _bad_request(start_response)

    def send(self, message: str | bytes) -> None:
        try:
            super().send(message)
        except OSError:
            # The library expects a closed socket everywhere but here. The next `wait` calls the upgrade off.
            if message != _PROBE_ANSWER:
                raise

    def wait(self) -> Any:
        """None hangs up."""
        frame = super().wait()
        try:
            Frame(encoded_packet=frame)
        except _MALFORMED:
            return None
        return frame


def guard(server: Any) -> None:
    engine = server.eio
    engine._async = engine._async | {"websocket": _CheckedWebSocket, "queue": Outbox}
    engine.logger.addFilter(_is_not_a_malformed_poll)
    understand, serve = engine.handlers["message"], engine.handle_request

    def handle_request(environ: dict[str, Any], start_response: Any) -> Any:
        """A proxy that passes on Upgrade but not Connection makes half a handshake."""
        options = [option.strip() for option in environ.get("HTTP_CONNECTION", "").lower().split(",")]
        if "HTTP_UPGRADE" in environ and "upgrade" not in options:
            return _bad_request(start_response)
        return serve(environ, start_response)

    def disconnect(socket: str | None = None) -> None:
        """The library would wait for ever for a faulty client to fetch its farewell."""
        for id in [socket] if socket else list(engine.sockets):
            if connection := engine.sockets.get(id):
                connection.close(wait=False)
                engine.sockets.pop(id, None)

    def receive(socket: str, message: Any) -> None:
        if _is_sound(message):
            understand(socket, message)

    engine.on("message", receive)
    engine.handle_request, engine.disconnect = handle_request, disconnect


def _bad_request(start_response: Any) -> list[bytes]:
    start_response("400 Bad Request", [("Content-Length", "0")])
    return []


def _is_sound(message: Any) -> bool:
    """The protocol has no binary packets, whose parts would be held in memory without limit."""
    if not isinstance(message, str) or not message:
        return False
    try:
        parsed = packet.Packet(encoded_packet=message)
    except _MALFORMED:
        return False
    if parsed.packet_type != packet.EVENT:
        return parsed.packet_type in (packet.CONNECT, packet.DISCONNECT)
    name = parsed.data[0] if isinstance(parsed.data, list) and parsed.data else None
    return isinstance(name, str) and name not in _RESERVED


def _is_not_a_malformed_poll(record: logging.LogRecord) -> bool:
    return record.msg != "post request handler error"
