"""Which devices have a socket open. A device stays online until its last socket has gone."""

import time
from collections import defaultdict
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from server.relay import Relay


class Presence:
    def __init__(self) -> None:
        self._games: defaultdict[int, dict[str, str]] = defaultdict(dict)

    def arrive(self, game: int, socket: str, device: str) -> None:
        self._games[game][socket] = device

    def depart(self, game: int, socket: str, device: str) -> None:
        self._games[game].pop(socket, None)
        if not self._games[game]:
            del self._games[game]

    def online(self, game: int) -> set[str]:
        return set(self._games.get(game, {}).values())

    def renew(self) -> None:
        """Called every few seconds. One process has nothing to renew."""

    def told(self, game: int, version: int) -> None:
        """Lets the other processes know that a change has been broadcast. One process has no others."""


class SharedPresence(Presence):
    """For several processes. Entries in Redis expire, so those of a killed process go by themselves."""

    _LIFE = 30

    def __init__(self, relay: "Relay") -> None:
        super().__init__()
        self._relay = relay

    def arrive(self, game: int, socket: str, device: str) -> None:
        super().arrive(game, socket, device)
        self._announce(game, {socket: device})

    def depart(self, game: int, socket: str, device: str) -> None:
        super().depart(game, socket, device)
        self._relay.attempt(lambda redis: redis.zrem(_key(game), f"{device} {socket}"))

    def online(self, game: int) -> set[str]:
        entries: Any = self._relay.attempt(lambda redis: redis.zrangebyscore(_key(game), time.time(), "+inf"))
        return super().online(game) | {entry.split()[0] for entry in entries or ()}

    def told(self, game: int, version: int) -> None:
        self._relay.told(game, version)

    def renew(self) -> None:
        for game, sockets in list(self._games.items()):
            self._announce(game, dict(sockets))

    def _announce(self, game: int, sockets: dict[str, str]) -> None:
        now = time.time()

        def announce(redis: Any) -> None:
            with redis.pipeline() as batch:
                if sockets:
                    batch.zadd(_key(game), {f"{key} {socket}": now + self._LIFE for socket, key in sockets.items()})
                batch.zremrangebyscore(_key(game), 0, now)
                batch.expire(_key(game), self._LIFE)
                batch.execute()

        self._relay.attempt(announce)


def _key(game: int) -> str:
    return f"macrogame:online:{game}"
