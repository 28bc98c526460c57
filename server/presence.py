"""Which devices have a socket open. A device stays online until its last socket has gone."""

import time
from collections import defaultdict
from contextlib import suppress

from game.text import Refused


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


class SharedPresence(Presence):
    """For several processes. Entries in Redis expire, so those of a killed process go by themselves."""

    _LIFE = 30

    def __init__(self, url: str) -> None:
        super().__init__()
        try:
            import redis
        except ImportError:
            raise Refused(
                "missing_extra", 'Redis needs an extra: run pip install ".[cluster]" in the project.'
            ) from None
        try:
            self._redis = redis.Redis.from_url(url, decode_responses=True, socket_timeout=2, socket_connect_timeout=2)
            self._redis.ping()
        except (redis.RedisError, ValueError) as error:
            raise Refused("storage", "Redis cannot be reached: {reason}", reason=str(error)) from None
        # The dots beside names are not worth failing a request for.
        self._tolerant = suppress(redis.RedisError)

    def arrive(self, game: int, socket: str, device: str) -> None:
        super().arrive(game, socket, device)
        self._announce(game, {socket: device})

    def depart(self, game: int, socket: str, device: str) -> None:
        super().depart(game, socket, device)
        with self._tolerant:
            self._redis.zrem(_key(game), f"{device} {socket}")

    def online(self, game: int) -> set[str]:
        devices = super().online(game)
        with self._tolerant:
            entries = self._redis.zrangebyscore(_key(game), time.time(), "+inf")
            devices |= {str(entry).split()[0] for entry in entries}
        return devices

    def renew(self) -> None:
        for game, sockets in list(self._games.items()):
            self._announce(game, dict(sockets))

    def _announce(self, game: int, sockets: dict[str, str]) -> None:
        now = time.time()
        with self._tolerant, self._redis.pipeline() as batch:
            if sockets:
                batch.zadd(_key(game), {f"{device} {socket}": now + self._LIFE for socket, device in sockets.items()})
            batch.zremrangebyscore(_key(game), 0, now)
            batch.expire(_key(game), self._LIFE)
            batch.execute()


def _key(game: int) -> str:
    return f"macrogame:online:{game}"
