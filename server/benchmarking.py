"""Runs the search for a finished world's benchmarks in the background, and keeps the result."""

import logging

import gevent

from game.benchmarks import Benchmarks, find_benchmarks
from game.records import Record
from game.settings import Settings
from game.text import Refused
from server.credentials import key_of
from server.hub import Hub
from server.storage.tables import BenchmarkRow

log = logging.getLogger(__name__)

_GIVEN_UP_AFTER = 75  # seconds without a word, as when its process was killed


class Search(Record):
    progress: float
    benchmarks: Benchmarks | None


def search_for(hub: Hub, game_id: int, settings: Settings) -> Search:
    """Worlds that had the same settings and shocks share one search."""
    key = game_id, key_of(settings.model_dump_json(include=set(Settings.model_fields)))
    with hub.database.reading() as session:
        row = session.get(BenchmarkRow, key)
    if row and (row.result or hub.clock() - row.heard_at < _GIVEN_UP_AFTER):
        return Search(
            progress=row.progress, benchmarks=Benchmarks.model_validate_json(row.result) if row.result else None
        )
    _note(hub, key, 0)
    gevent.spawn(_search, hub, key, settings)
    return Search(progress=0, benchmarks=None)


def _search(hub: Hub, key: tuple[int, str], settings: Settings) -> None:
    try:
        found = hub.slow.follow(find_benchmarks, settings, progress=lambda share: _note(hub, key, share))
        _note(hub, key, 1, found.model_dump_json())
    except Refused as refusal:
        log.warning("A search for benchmarks stopped: %s", refusal)


def _note(hub: Hub, key: tuple[int, str], progress: float, result: str | None = None) -> None:
    with hub.changing(key[0]) as game:
        game.changes.console = False
        row = game.session.get(BenchmarkRow, key)
        if row is None or row.result is None:
            game.session.merge(
                BenchmarkRow(game_id=key[0], key=key[1], progress=progress, heard_at=game.now, result=result)
            )
