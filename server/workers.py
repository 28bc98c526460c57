"""Runs long computations in other processes, so that the server's one thread stays free for its clients.

concurrent.futures is not used because its helper threads and pipes block under gevent's patching.
"""

import importlib
import inspect
import os
import pickle
import signal
import sys
import traceback
from collections.abc import Callable, Generator
from typing import IO, Any, ParamSpec, TypeVar, cast

from gevent import subprocess
from gevent.lock import Semaphore

from game.text import Refused, Text

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

_LONGEST_WAIT = 60


class Pool:
    """Starts up to `size` processes, as they are needed. They end when the server does, however it ends."""

    def __init__(self, size: int, niceness: int, *preloaded: str) -> None:
        self._free, self._arguments = Semaphore(size), (str(niceness), *preloaded)
        self._idle: list[Any] = []
        self._started = False

    def run(self, job: Callable[Arguments, Result], *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        return cast(Result, self._run((job, args, kwargs), lambda _: None))

    def follow(
        self, job: Callable[..., Generator[float, None, Result]], *args: Any, progress: Callable[[float], None]
    ) -> Result:
        """For a job that yields how far it has got."""
        return cast(Result, self._run((job, args, {}), progress))

    def warm_up(self) -> None:
        if not self._started:
            self._idle.append(self._start())

    def close(self) -> None:
        while self._idle:
            _stop(self._idle.pop())

    def _start(self) -> Any:
        self._started = True
        command = [sys.executable, "-P", "-m", __name__, *self._arguments]
        # The same modules as here, wherever they were found, and none of the server's secrets.
        environment = {name: value for name, value in os.environ.items() if not name.startswith("MACROGAME_")}
        environment["PYTHONPATH"] = os.pathsep.join(path or "." for path in sys.path)
        return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)

    def _run(self, call: tuple[Any, ...], progress: Callable[[float], None]) -> Any:
        if not self._free.acquire(timeout=_LONGEST_WAIT):
            raise Refused("busy", "The server is busy computing. Try again in a moment.")
        try:
            worker = self._idle.pop() if self._idle else self._start()
            kind, value = _converse(worker, call, progress)
            self._idle.append(worker)
        finally:
            self._free.release()
        if kind == "refused":
            raise Refused(value[0], value[1].template, **value[1].values)
        if kind == "failed":
            raise RuntimeError(f"A worker failed:\n{value}")
        return value


def _converse(worker: Any, call: tuple[Any, ...], progress: Callable[[float], None]) -> tuple[str, Any]:
    try:
        _send(worker.stdin, call)
        while (answer := pickle.load(worker.stdout))[0] == "progress":
            progress(answer[1])
        return cast(tuple[str, Any], answer)
    except BaseException as error:
        _stop(worker)
        if isinstance(error, EOFError | OSError):
            raise Refused("busy", "The computation was interrupted. Try again.") from None
        raise


def _stop(worker: Any) -> None:
    worker.kill()
    worker.wait()


def _send(stream: IO[bytes], message: object) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()


def _answer(job: Callable[..., Any], args: Any, kwargs: Any) -> tuple[str, Any]:
    try:
        result = job(*args, **kwargs)
        while inspect.isgenerator(result):
            _send(sys.stdout.buffer, ("progress", next(result)))
    except StopIteration as end:
        return "done", end.value
    except Refused as refusal:
        said: tuple[str, Text] = refusal.code, refusal.text
        return "refused", said
    except BrokenPipeError:
        raise
    except Exception:
        return "failed", traceback.format_exc()
    return "done", result


def _work() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(int(sys.argv[1]))
    for module in sys.argv[2:]:
        importlib.import_module(module)
    try:
        while True:
            _send(sys.stdout.buffer, _answer(*pickle.load(sys.stdin.buffer)))
    except (EOFError, BrokenPipeError):
        os._exit(0)


if __name__ == "__main__":
    _work()
