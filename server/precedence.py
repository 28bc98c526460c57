"""Lets work that can wait stand back for submissions and results, though never for long."""

import gc
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

import gevent
from gevent.event import Event

Item = TypeVar("Item")

# In seconds.
_PATIENCE = 2
_BREATH = 0.001  # in which sockets are read and written
_STRETCH = 0.002  # of work between two pauses

# New objects between two garbage collections. Many short ones hold up nobody, and a rush puts them off.
YOUNG_OBJECTS, _YOUNG_OBJECTS_IN_A_RUSH = 1000, 50_000


class Precedence:
    def __init__(self) -> None:
        self._urgent = 0
        self._lull = Event()

    @contextmanager
    def urgent(self) -> Iterator[None]:
        self._urgent += 1
        self._lull.clear()
        gc.set_threshold(_YOUNG_OBJECTS_IN_A_RUSH)
        try:
            yield
        finally:
            self._urgent -= 1
            if not self._urgent:
                gc.set_threshold(YOUNG_OBJECTS)
                self._lull.set()

    def give_way(self, since: float) -> None:
        """Waits for a lull. Work that has been waiting `since` too long ago only lets the others have one turn."""
        gevent.sleep(_BREATH)
        while self._urgent and (left := since + _PATIENCE - time.monotonic()) > 0:
            self._lull.wait(left)


class Leisure:
    """Breaks the loops of one long piece of work into short stretches. Not for a transaction that writes."""

    def __init__(self, precedence: Precedence) -> None:
        self._precedence = precedence
        self._began = self._resumed = time.monotonic()

    def __call__(self, items: Iterable[Item]) -> Iterator[Item]:
        for item in items:
            yield item
            if time.monotonic() - self._resumed > _STRETCH:
                self._precedence.give_way(self._began)
                self._resumed = time.monotonic()
