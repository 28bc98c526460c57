"""Looks into the database behind a running server."""

from contextlib import closing, contextmanager

import pytest
from sqlalchemy import select

from game.clock import Clock
from game.simulation import as_played, entries_of, simulate
from server.hub import Hub
from server.presence import Presence
from server.storage.tables import EventRow, GameRow
from tests.services import config_of


def silent_hub(config, **options):
    """Changes games as a server would, but tells nobody: like a process that is killed right after each commit."""
    return Hub(config, lambda *_: None, Presence(), **options)


@contextmanager
def viewing(live_game):
    with closing(silent_hub(config_of(live_game.server))) as hub, hub.viewing(GameRow.code == live_game.code) as game:
        yield game


@contextmanager
def changing(live_game):
    with closing(silent_hub(config_of(live_game.server))) as hub, hub.changing(GameRow.code == live_game.code) as game:
        yield game


def set_deadline(game, seconds_from_now):
    for world in game.worlds():
        game.save(world.replace(clock=Clock(deadline=game.now + seconds_from_now)))


def events(game, *kinds):
    query = select(EventRow).filter_by(game_id=game.id).where(EventRow.kind.in_(kinds))
    return game.session.scalars(query.order_by(EventRow.id)).all()


def closes(live_game):
    with viewing(live_game) as game:
        return [event.round for event in events(game, "closed")]


def spending(live_game, round):
    with viewing(live_game) as game:
        return {country: policy["spending"] for country, policy in game.year(1, round).report.policies.items()}


def assert_equals_a_fresh_simulation(game, number=1):
    stored = game.reports(number)
    if len(stored) == 1:
        return
    played = [report for report in stored if not report.legacy]
    fresh = simulate(as_played(game.plan, game.world(number).shocks, stored), entries_of(played)).reports
    assert [report.round for report in stored] == [report.round for report in fresh]
    for kept, again in zip(stored, fresh, strict=True):
        for country, outcome in kept.countries.items():
            assert outcome.figures == pytest.approx(again.countries[country].figures, abs=1e-6)
            assert outcome.welfare == pytest.approx(again.countries[country].welfare, abs=1e-6)
