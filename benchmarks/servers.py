"""Servers in processes of their own, on loopback, that stop when the benchmark does."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http.cookiejar import CookieJar
from pathlib import Path
from typing import Any
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

PASSWORD = "only for a benchmark"


class Running:
    def __init__(self, process: "subprocess.Popen[bytes]", port: int) -> None:
        self.process, self.port = process, port
        self._http = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))

    def fetch(self, path: str, body: object = None, **headers: str) -> bytes:
        data = None if body is None else json.dumps(body).encode()
        request = Request(
            f"http://127.0.0.1:{self.port}{path}", data, {k.replace("_", "-"): v for k, v in headers.items()}
        )
        with self._http.open(request, timeout=120) as response:
            return bytes(response.read())

    def api(self, path: str, body: object = None) -> Any:
        return json.loads(self.fetch(f"/api{path}", body))

    def cookie(self) -> str:
        jar = next(handler.cookiejar for handler in self._http.handlers if isinstance(handler, HTTPCookieProcessor))  # type: ignore[attr-defined]
        return "; ".join(f"{cookie.name}={cookie.value}" for cookie in jar)

    def peak_megabytes(self) -> float:
        """The server's and its workers' peaks, added up. Linux only."""
        pid = self.process.pid
        family = [pid, *Path(f"/proc/{pid}/task/{pid}/children").read_text().split()]
        lines = [line for member in family for line in Path(f"/proc/{member}/status").read_text().splitlines()]
        return sum(int(line.split()[1]) for line in lines if line.startswith("VmHWM")) / 1000


@contextmanager
def running(*module: str) -> Iterator[Running]:
    """Runs `python -m MODULE... --port P --data-dir D`, and waits for its first page."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    environment = {name: value for name, value in os.environ.items() if not name.startswith("MACROGAME_")}
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", *module, "--port", str(port), "--data-dir", folder]
        process = subprocess.Popen(
            command, env=environment | {"MACROGAME_PASSWORD": PASSWORD}, stdout=subprocess.DEVNULL
        )
        try:
            server, deadline = Running(process, port), time.monotonic() + 60
            while not _answers(server):
                if process.poll() is not None or time.monotonic() > deadline:
                    sys.exit("The server did not start.")
                time.sleep(0.01)
            yield server
        finally:
            process.kill()
            process.wait()


@contextmanager
def macrogame() -> Iterator[Running]:
    with running("server", "serve", "--host", "127.0.0.1") as server:
        server.api("/login", {"password": PASSWORD})
        yield server


def _answers(server: Running) -> bool:
    try:
        return bool(server.fetch("/"))
    except OSError:
        return False
