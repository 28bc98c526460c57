"""What a server does unasked: it closes rounds whose time is up, and plays the bots.

Both are found in the database and checked again under the game's lock, so they survive a restart, and happen once
however many processes look.
"""

import logging
from collections.abc import Callable
from itertools import count

import gevent
from sqlalchemy import select

from game.text import Refused
from server.actions import bots, rounds
from server.hub import Hub
from server.storage.tables import WorldRow

log = logging.getLogger(__name__)

_TICK = 0.25
_PAUSE_AFTER_FAULT = 3


def start(hub: Hub) -> list[gevent.Greenlet]:
    return [gevent.spawn(_keep_time, hub), gevent.spawn(_call_bots, hub)]


def close_overdue(hub: Hub) -> None:
    with hub.database.reading() as session:
        overdue = session.scalars(select(WorldRow.game_id).where(WorldRow.deadline <= hub.clock()).distinct()).all()
    for game_id in overdue:
        _guarded(_settle, hub, game_id)


def play_bots(hub: Hub, game_id: int, number: int) -> None:
    """Until no bot in this world owes anything in this round."""
    round = None
    while True:
        with hub.viewing(game_id) as game:
            turn = bots.next_turn(game, number)
        if turn is None or round not in (None, turn.outlook.mandate.round):
            return
        round = turn.outlook.mandate.round
        choice = hub.bots.run(bots.think, turn) if turn.bot == "optimiser" else bots.think(turn)
        with hub.changing(game_id) as game:
            bots.act(game, turn, choice)
        gevent.idle()


def _settle(hub: Hub, game_id: int) -> None:
    with hub.changing(game_id) as game:
        rounds.settle(game)


def _keep_time(hub: Hub) -> None:
    for tick in count():
        _guarded(close_overdue, hub)
        if tick % 40 == 0:
            hub.presence.renew()
        gevent.sleep(_TICK)


def _call_bots(hub: Hub) -> None:
    playing: dict[tuple[int, int], gevent.Greenlet] = {}

    def call() -> None:
        with hub.database.reading() as session:
            due = session.execute(select(WorldRow.game_id, WorldRow.number).filter_by(bots_due=True)).all()
        for game_id, number in due:
            if (game_id, number) not in playing:
                playing[game_id, number] = gevent.spawn(play, game_id, number)

    def play(game_id: int, number: int) -> None:
        _guarded(play_bots, hub, game_id, number)
        del playing[game_id, number]
        hub.bots_called.set()

    while True:
        _guarded(call)
        hub.bots_called.wait(timeout=2)
        hub.bots_called.clear()


def _guarded(job: Callable[..., None], *args: object) -> None:
    """A fault in one game must not stop the clock of the others. The job comes round again by itself."""
    try:
        job(*args)
    except Refused as refusal:
        if refusal.code != "no_such_game":
            log.warning("A background job was put off: %s", refusal)
            gevent.sleep(_PAUSE_AFTER_FAULT)
    except Exception:
        log.exception("A background job failed.")
        gevent.sleep(_PAUSE_AFTER_FAULT)
