"""Where the lab's jobs are run, and their answers kept."""

from collections import OrderedDict
from collections.abc import Callable

from gevent.event import AsyncResult

from game.text import Refused
from server.workers import Pool

_MOST_KEPT = 128  # answers, of 7 to 300 kB each
_MOST_WAITING = 200  # different jobs


class Bench:
    """A class that opens one link costs one run: whoever asks the same, meanwhile or later, shares its answer."""

    def __init__(self, pool: Pool) -> None:
        self.pool = pool
        self._kept: OrderedDict[str, bytes] = OrderedDict()
        self._coming: dict[str, AsyncResult] = {}

    def answer(self, job: Callable[..., bytes], *arguments: object, before_work: Callable[[], None]) -> bytes:
        """`before_work` is called only if the job must really be run, and may refuse."""
        key = repr((job.__name__, arguments))
        if key in self._kept:
            self._kept.move_to_end(key)
            return self._kept[key]
        if key in self._coming:
            return bytes(self._coming[key].get())
        before_work()
        if len(self._coming) >= _MOST_WAITING:
            raise Refused("busy", "The server is busy computing. Try again in a moment.")
        coming = self._coming[key] = AsyncResult()
        try:
            answer = self._kept[key] = self.pool.run(job, *arguments)
        except BaseException as error:
            coming.set_exception(error)
            raise
        finally:
            del self._coming[key]
        coming.set(answer)
        if len(self._kept) > _MOST_KEPT:
            self._kept.popitem(last=False)
        return answer
