"""A server process: the listening socket, the background jobs, and a clean stop."""

import dataclasses
import errno
import gc
import logging
import os
import signal
import socket
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import gevent
from gevent import pywsgi
from gevent.event import Event

from game.text import Refused
from server import background
from server.app import create_app
from server.config import Config
from server.hub import Hub
from server.precedence import YOUNG_OBJECTS

_MOST_FILES = 16_384  # each client takes up to three


class _Handler(pywsgi.WSGIHandler):  # type: ignore[misc]
    def handle(self) -> None:
        # Messages are small, and should not wait for the acknowledgement of the one before.
        with suppress(OSError):
            self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        super().handle()

    def run_application(self) -> None:
        # Otherwise a WebSocket that has ended would be kept open, to wait for another request.
        if self.environ.get("HTTP_UPGRADE", "").lower() == "websocket":
            self.close_connection = True
        super().run_application()

    def log_error(self, *_: Any) -> None:
        """A malformed request gets its 400, but stays out of the log: its address might hold a secret."""


class Server:
    def __init__(self, config: Config) -> None:
        logging.basicConfig(level=logging.WARNING, format="%(asctime)s %(levelname)s %(message)s")
        _allow_many_files()
        self._listener = _listen(config.host, config.port)
        self.config = dataclasses.replace(config, port=self._listener.getsockname()[1])
        self._app = create_app(self.config)
        self.hub: Hub = self._app.extensions["macrogame"]

    def run(self, ready: Callable[[], None]) -> None:
        """Until Ctrl-C or SIGTERM. Whatever was acknowledged is already on disk, so stopping saves nothing."""
        server = pywsgi.WSGIServer(self._listener, self._app, log=None, handler_class=_Handler)
        # A full collection walks every socket's objects, which would hold up a large class for a tenth of a second.
        gc.freeze()
        gc.set_threshold(YOUNG_OBJECTS, 1, 2000)
        gc.enable()
        jobs = background.start(self.hub)
        stopping = Event()
        for stop in (signal.SIGINT, signal.SIGTERM):
            gevent.signal_handler(stop, stopping.set)
        server.start()
        with suppress(KeyboardInterrupt):
            ready()  # only now, since it tells the user that Ctrl-C will stop the server
            stopping.wait()
        server.stop(timeout=0)
        gevent.killall(jobs, block=False)
        gevent.joinall(jobs, timeout=2)  # one that is held up in a database or Redis call is left behind
        self.hub.close()


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=2048
        )
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise Refused(
                "port_in_use", "Port {port} is in use, perhaps by another macrogame. Stop that, or add --port {next}.",
                port=port, next=port + 1,
            ) from None  # fmt: skip
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such address"
        raise Refused(
            "cannot_listen", "Cannot listen on {host}, port {port}: {reason}.", host=host, port=port, reason=reason
        ) from None


def _allow_many_files() -> None:
    """The usual limit of 256 or 1,024 open files would run out in a large class."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = _MOST_FILES if hard == resource.RLIM_INFINITY else min(_MOST_FILES, hard)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))
