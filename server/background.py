"""What a server does unasked: it closes rounds whose time is up, plays the bots, and makes up for lost broadcasts.

All are found in the database, and closes and turns are checked again under the game's lock. So they survive a restart,
and happen once however many processes look.
"""

import logging
from collections.abc import Callable, Iterable

import gevent
from sqlalchemy import bindparam, select

from game.text import Refused
from server import live
from server.actions import bots, rounds
from server.hub import Hub
from server.storage.tables import GameRow, WorldRow

log = logging.getLogger(__name__)

# In seconds.
_TICK = 0.25
_LOOK_AROUND = 2
_RENEW_PRESENCE = 10
_PAUSE_AFTER_FAULT = 3

_OVERDUE = select(WorldRow.game_id).where(WorldRow.deadline <= bindparam("now")).distinct()


def start(hub: Hub) -> list[gevent.Greenlet]:
    timers, players = _Errands(hub, settle), _Errands(hub, play_bots, after=hub.bots_called.set)

    def wait_for_bots() -> None:
        hub.bots_called.wait(timeout=_LOOK_AROUND)
        hub.bots_called.clear()

    return [
        _repeat(lambda: timers.start((game_id,) for game_id in overdue_games(hub)), lambda: gevent.sleep(_TICK)),
        _repeat(lambda: players.start(worlds_awaiting_bots(hub)), wait_for_bots),
        _repeat(lambda: catch_up(hub), lambda: gevent.sleep(_LOOK_AROUND)),
        _repeat(hub.presence.renew, lambda: gevent.sleep(_RENEW_PRESENCE)),
    ]


def overdue_games(hub: Hub) -> list[int]:
    with hub.database.reading() as session:
        return list(session.connection().scalars(_OVERDUE, {"now": hub.clock()}))


def worlds_awaiting_bots(hub: Hub) -> list[tuple[int, int]]:
    with hub.database.reading() as session:
        due = session.execute(select(WorldRow.game_id, WorldRow.number).filter_by(bots_due=True))
        return [(game_id, number) for game_id, number in due]


def settle(hub: Hub, game_id: int) -> None:
    with hub.changing(game_id) as game:
        rounds.settle(game)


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


def catch_up(hub: Hub) -> None:
    """Greets afresh the sockets of this process that may have missed a change."""
    if not (followed := hub.audience.games):
        return
    with hub.database.reading() as session:
        versions = dict(session.execute(select(GameRow.id, GameRow.version).where(GameRow.id.in_(followed))).all())
    for game_id in set(followed) - set(versions):
        for socket, device in hub.audience.sockets(game_id).items():
            hub.emit("removed" if device else "changed", {}, [socket])
            hub.audience.remove(socket)
    for game_id in hub.audience.behind(versions):
        try:
            _greet_again(hub, game_id)
        except Refused:
            hub.audience.doubt(game_id)


def _greet_again(hub: Hub, game_id: int) -> None:
    online = hub.presence.online(game_id)
    for socket, device in hub.audience.sockets(game_id).items():
        if device is None:
            hub.emit("changed", {}, [socket])
            continue
        with hub.viewing(game_id) as game:
            letters = live.greeting(game, device, online, hub.secret)
        for event, payload, _ in letters:
            hub.emit(event, payload, [socket])
        gevent.sleep(0)


class _Errands:
    """Runs a job for each game or world by itself, so that one which is locked or broken holds up no other."""

    def __init__(self, hub: Hub, job: Callable[..., None], after: Callable[[], None] = lambda: None) -> None:
        self._hub, self._job, self._after = hub, job, after
        self._running: set[tuple[int, ...]] = set()

    def start(self, wanted: Iterable[tuple[int, ...]]) -> None:
        for key in set(wanted) - self._running:
            self._running.add(key)
            gevent.spawn(self._run, key)

    def _run(self, key: tuple[int, ...]) -> None:
        _guarded(self._job, self._hub, *key)
        self._running.remove(key)
        self._after()


def _repeat(job: Callable[[], None], pause: Callable[[], None]) -> gevent.Greenlet:
    def loop() -> None:
        while True:
            _guarded(job)
            pause()

    return gevent.spawn(loop)


def _guarded(job: Callable[..., None], *args: object) -> None:
    """A job that fails comes round again by itself."""
    try:
        job(*args)
    except Refused as refusal:
        if refusal.code != "no_such_game":
            log.warning("A background job was put off: %s", refusal)
            gevent.sleep(_PAUSE_AFTER_FAULT)
    except Exception:
        log.exception("A background job failed.")
        gevent.sleep(_PAUSE_AFTER_FAULT)
