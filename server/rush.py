"""Lets the drafts and submissions that arrive together share one transaction, one flush to disk and one solve.

Alone, a request does not wait. In a rush the groups grow, so each request costs less just when it matters.
"""

from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import NamedTuple

import gevent
from gevent.event import AsyncResult

from game.text import Refused
from server.actions.rounds import settle
from server.precedence import Precedence
from server.storage.game import Game

_LARGEST_GROUP = 40
_LONGEST_BREATH = 0.02  # seconds between two groups, in which sockets are written and read


class _Request(NamedTuple):
    device: str
    action: Callable[[Game], None]
    outcome: AsyncResult


class _NothingToCommit(Exception):
    pass


class Rush:
    def __init__(self, changing: Callable[[int], AbstractContextManager[Game]], precedence: Precedence) -> None:
        self._changing, self._precedence = changing, precedence
        self._waiting: dict[int, list[_Request]] = {}

    def change(self, game_id: int, device: str, action: Callable[[Game], None]) -> None:
        """Returns after the commit. An action that refuses must do so before it has changed the game."""
        if game_id not in self._waiting:
            self._waiting[game_id] = []
            gevent.spawn(self._serve, game_id)
        request = _Request(device, action, AsyncResult())
        self._waiting[game_id].append(request)
        if failure := request.outcome.get():
            raise failure

    def _serve(self, game_id: int) -> None:
        waiting = self._waiting[game_id]
        with self._precedence.urgent():
            while True:
                with gevent.Timeout(_LONGEST_BREATH, False):
                    gevent.idle()
                group, waiting[:] = waiting[:_LARGEST_GROUP], waiting[_LARGEST_GROUP:]
                if not group:
                    del self._waiting[game_id]
                    return
                for request, failure in zip(group, self._commit(game_id, group), strict=True):
                    request.outcome.set(failure)

    def _commit(self, game_id: int, group: list[_Request]) -> list[Exception | None]:
        failures: list[Exception | None] = []
        try:
            with self._changing(game_id) as game:
                game.changes.console = False  # unless something is recorded: drafts are not
                game.load_desks([request.device for request in group])
                with game.session.no_autoflush:
                    failures = [_refusal_of(request, game) for request in group]
                if all(failures):
                    raise _NothingToCommit
                settle(game, game.loaded_worlds())
        except _NothingToCommit:
            pass
        except Exception as error:
            return [error] * len(group)
        return failures


def _refusal_of(request: _Request, game: Game) -> Refused | None:
    try:
        request.action(game)
    except Refused as refusal:
        return refusal
    return None
