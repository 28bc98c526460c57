"""Runs `macrogame` in forks of a process that has done the imports, which take most of the time of a start."""

import atexit
import importlib
import json
import os
import signal
import subprocess
import sys
import threading
import time
from functools import cache
from pathlib import Path

_IMPORTS = ("server.cli", "server.serving", "alembic.command", "sqlalchemy.dialects.sqlite")
_turn = threading.Lock()


class Forked:
    """As much of subprocess.Popen as the tests use. The three streams are the names of files."""

    def __init__(self, arguments, env, stdin, stdout, stderr):
        self.arguments, self.returncode = [*map(str, arguments)], None
        self.pid = self._ask({"arguments": self.arguments, "env": env, "streams": [*map(str, (stdin, stdout, stderr))]})

    def poll(self):
        if self.returncode is None:
            self.returncode = self._ask({"poll": self.pid})
        return self.returncode

    def wait(self, timeout):
        deadline = time.monotonic() + timeout
        while self.poll() is None:
            if time.monotonic() > deadline:
                self.kill()
                raise subprocess.TimeoutExpired(self.arguments, timeout)
            time.sleep(0.01)
        return self.returncode

    def send_signal(self, number):
        if self.returncode is None:
            os.kill(self.pid, number)

    def kill(self):
        self.send_signal(signal.SIGKILL)

    def _ask(self, order):
        with _turn:
            nursery = _nursery("serve" if self.arguments[:1] == ["serve"] else "other")
            print(json.dumps(order), file=nursery.stdin, flush=True)
            return json.loads(nursery.stdout.readline())


@cache
def _nursery(kind):
    """There are two, because a server imports after gevent's patching and the other commands without it."""
    command, root = [sys.executable, "-m", __name__, kind], Path(__file__).parent.parent
    nursery = subprocess.Popen(command, cwd=root, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    atexit.register(nursery.stdin.close)
    return nursery


def _take_orders(kind):
    from server.__main__ import _prepare_to_serve, main

    fork, waitpid = os.fork, os.waitpid  # gevent's own would start its event loop here, for all forks to share
    if kind == "serve":
        _prepare_to_serve()
    for module in _IMPORTS:
        importlib.import_module(module)
    for order in map(json.loads, sys.stdin):
        if "poll" in order:
            ended, status = waitpid(order["poll"], os.WNOHANG)
            print(json.dumps(os.waitstatus_to_exitcode(status) if ended else None), flush=True)
        elif child := fork():
            print(child, flush=True)
        else:
            for number, file in enumerate(order["streams"]):
                os.dup2(os.open(file, os.O_WRONLY | os.O_APPEND if number else os.O_RDONLY), number)
            os.environ.clear()
            os.environ.update(order["env"])
            sys.argv[1:] = order["arguments"]
            main()
            return


if __name__ == "__main__":
    _take_orders(sys.argv[1])
