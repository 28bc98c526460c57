"""What a server process shares among its handlers, and the one way in which a game is changed."""

import logging
import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import cast

import gevent
from flask import current_app
from gevent.event import Event
from gevent.lock import Semaphore
from sqlalchemy import ColumnElement, bindparam, select
from sqlalchemy.orm import Session

from game.text import Refused
from server import live
from server.audience import Audience
from server.config import Config
from server.lab.bench import Bench
from server.onlookers import Onlookers
from server.precedence import Leisure, Precedence
from server.presence import Presence
from server.rush import Rush
from server.storage.database import Database
from server.storage.game import Changes, Game
from server.storage.tables import GameRow
from server.throttle import Throttles
from server.workers import Pool

log = logging.getLogger(__name__)

Which = int | ColumnElement[bool]  # a game's id, or a condition that picks it

_FEW_WORLDS = 10


class Hub:
    def __init__(
        self, config: Config, emit: live.Emit, presence: Presence, clock: Callable[[], float] = time.time
    ) -> None:
        self.config, self.emit, self.presence, self.clock = config, emit, presence, clock
        self.secret = config.secret()
        self.database = Database(config)
        self.audience = Audience()
        self.throttles = Throttles()
        self.bots_called = Event()
        self.precedence = Precedence()
        self._surveyors = Semaphore(4)  # each holds a connection while it waits, and a rush needs the others
        self.rush = Rush(self.changing, self.precedence)
        self._onlookers = Onlookers(self.tell, self.precedence)
        # Apart, so that a forecast never waits behind a bot, nor a bot or an export behind a benchmark.
        spare_cores = min(max((os.cpu_count() or 1) - 1, 1), 4)
        self.quick = Pool(spare_cores, 0, "game.forecast")
        self.bots = Pool(spare_cores, 10, "server.actions.bots", "scipy.optimize")
        self.files, self.slow = Pool(1, 5), Pool(1, 15)
        self.lab = Bench(Pool(min(spare_cores, 2), 5))

    @contextmanager
    def viewing(self, which: Which) -> Iterator[Game]:
        with self.database.reading() as session:
            yield Game(session, _find(session, which), self.clock())

    @contextmanager
    def surveying(self, which: Which) -> Iterator[Game]:
        """Like `viewing`, for a view of all worlds. A large one is built in stretches, and stands back in a rush."""
        with self.viewing(which) as game:
            if game.plan.worlds > _FEW_WORLDS and self._surveyors.acquire(blocking=False):
                game.paced = Leisure(self.precedence)
                try:
                    yield game
                finally:
                    self._surveyors.release()
            else:
                yield game

    @contextmanager
    def changing(self, which: Which) -> Iterator[Game]:
        """Locks the game, commits when the block ends, and only then tells whoever must know."""
        with self.database.writing() as session:
            game = Game(session, _find(session, which, locking=True), self.clock())
            yield game
            game.finish()
        with self.precedence.urgent():
            told = self.tell(game.id, game.changes, game)
        if told:
            self.audience.told(game.id, game.row.version)
            self.presence.told(game.id, game.row.version)

    def tell(self, game_id: int, changes: Changes, changed: Game | None = None) -> bool:
        """Returns whether everything was sent. If not, the background jobs make up for it."""
        if changes.bots_due:
            self.bots_called.set()
        self._onlookers.note(game_id, changes)
        try:
            live.tell_devices(self.emit, game_id, changes)
            if changes.teams or changes.messages or changes.seated:
                online = self.presence.online(game_id)
                with self.database.reading() as session:
                    game = changed.read_on(session) if changed else Game(session, _find(session, game_id), self.clock())
                    for bundle in live.letters_for(game, changes, online, self.secret):
                        for letter in bundle:
                            self.emit(*letter)
                        gevent.sleep(0)  # so that it leaves before the next is written
        except Refused as refusal:
            # The change itself is committed, so its sender must still be told that it was.
            log.warning("A change to game %s could not be broadcast: %s", game_id, refusal)
            self.audience.doubt(game_id)
            return False
        return True

    def close(self) -> None:
        for pool in (self.quick, self.bots, self.files, self.slow, self.lab.pool):
            pool.close()
        self.database.engine.dispose()


def hub() -> Hub:
    return cast(Hub, current_app.extensions["macrogame"])


_BY_ID = select(GameRow).filter_by(id=bindparam("id"))
_LOCKED_BY_ID = _BY_ID.with_for_update(key_share=True)


def _find(session: Session, which: Which, locking: bool = False) -> GameRow:
    id = which if isinstance(which, int) else session.scalar(select(GameRow.id).where(which))
    row = session.scalar(_LOCKED_BY_ID if locking else _BY_ID, {"id": id})
    if row is None:
        raise Refused("no_such_game", "There is no game with this code. Check it and try again.")
    return row
