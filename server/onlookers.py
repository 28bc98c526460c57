"""Tells teams of drafts, arrivals and other teams' submissions when nothing more urgent is waiting.

In a rush, many such changes then cost one message, or none if the round's results overtake them.
"""

import time
from collections.abc import Callable
from typing import NamedTuple

import gevent

from game.seating import Seat
from server.precedence import Precedence
from server.storage.game import Changes

_GATHERING = 0.02  # seconds


class _Owed(NamedTuple):
    since: float
    seats: set[Seat]


class Onlookers:
    def __init__(self, tell: Callable[[int, Changes], object], precedence: Precedence) -> None:
        self._tell, self._precedence = tell, precedence
        self._owed: dict[tuple[int, int], _Owed] = {}  # by game and world, the longest waiting first
        self._teller: gevent.Greenlet | None = None

    def note(self, game_id: int, changes: Changes) -> None:
        for seat in changes.onlookers:
            self._owed.setdefault((game_id, seat.world), _Owed(time.monotonic(), set())).seats.add(seat)
        for seat in changes.teams:
            if owed := self._owed.get((game_id, seat.world)):
                owed.seats.discard(seat)
        if changes.onlookers and not self._teller:
            self._teller = gevent.spawn_later(_GATHERING, self._catch_up)

    def _catch_up(self) -> None:
        try:
            while self._owed:
                game_id, _ = oldest = next(iter(self._owed))
                if self._owed[oldest].seats:
                    self._precedence.give_way(self._owed[oldest].since)
                if seats := self._owed.pop(oldest).seats:
                    self._tell(game_id, Changes(teams=seats, console=False))
        finally:
            self._teller = None
