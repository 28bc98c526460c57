"""Tells teams of drafts, arrivals and submissions when nothing more urgent is waiting.

In a rush, many such changes then cost one message, or none if the round's results overtake them.
"""

from collections.abc import Callable

import gevent

from game.seating import Seat
from server.storage.game import Changes

_GATHERING = 0.02  # seconds


class Onlookers:
    def __init__(self, tell: Callable[[int, Changes], object]) -> None:
        self._tell = tell
        self._owed: dict[tuple[int, int], set[Seat]] = {}  # by game and world, the longest waiting first
        self._teller: gevent.Greenlet | None = None

    def note(self, game_id: int, changes: Changes) -> None:
        for seat in changes.onlookers:
            self._owed.setdefault((game_id, seat.world), set()).add(seat)
        for seat in changes.teams:
            self._owed.get((game_id, seat.world), set()).discard(seat)
        if changes.onlookers and not self._teller:
            self._teller = gevent.spawn_later(_GATHERING, self._catch_up)

    def _catch_up(self) -> None:
        try:
            while self._owed:
                gevent.idle()
                game_id, _ = oldest = next(iter(self._owed))
                if seats := self._owed.pop(oldest):
                    self._tell(game_id, Changes(teams=seats, console=False))
        finally:
            self._teller = None
