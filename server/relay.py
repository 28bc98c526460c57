"""Socket.IO's message queue between server processes, through Redis.

Redis holds nothing that a game needs, so nobody waits for it: after one failure it is left alone until the listener
has it back, and then every process greets its sockets afresh. The stock manager would block each handler on a Redis
that hangs, and stay silent about what was lost.
"""

import json
import logging
import time
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from socketio import PubSubManager

from game.text import Refused
from server.audience import Audience
from server.credentials import key_of

try:
    import redis
    from redis.backoff import NoBackoff
    from redis.retry import Retry
except ImportError:
    raise Refused("missing_extra", 'Redis needs an extra: run pip install ".[cluster]" in the project.') from None

log = logging.getLogger(__name__)

Answer = TypeVar("Answer")

_PATIENCE = 2  # seconds
_PAUSE_BETWEEN_TRIES = 1


class Relay(PubSubManager):  # type: ignore[misc]
    name = "redis"

    def __init__(self, url: str) -> None:
        try:
            self._redis = redis.Redis.from_url(
                url, decode_responses=True, socket_timeout=_PATIENCE, socket_connect_timeout=_PATIENCE,
                retry=Retry(NoBackoff(), 0),
            )  # fmt: skip
            self._redis.ping()
        except (redis.RedisError, ValueError) as error:
            raise Refused("storage", "Redis cannot be reached: {reason}", reason=str(error)) from None
        # Channels span all of a Redis server's databases, so two installations would otherwise hear each other.
        super().__init__(channel=f"macrogame:{self._redis.connection_pool.connection_kwargs.get('db', 0)}")
        self._up = True

    def open(self, audience: Audience, secret: str, on_return: Callable[[], None]) -> None:
        """Starts listening now, where Socket.IO would wait for the first client."""
        self._audience, self._on_return, self._secret_mark = audience, on_return, key_of(secret)[:16]
        self._compare_secrets()
        self.server.manager_initialized = True
        self.initialize()

    def attempt(self, command: Callable[[redis.Redis], Answer]) -> Answer | None:
        """None while Redis is away."""
        try:
            return command(self._redis) if self._up else None
        except redis.RedisError as error:
            self._lost(error)
            return None

    def told(self, game: int, version: int) -> None:
        self._publish({"method": "told", "game": game, "version": version})

    def _publish(self, data: dict[str, Any]) -> None:
        rooms = data.get("room")
        if not (isinstance(rooms, list) and all(self.is_connected(room, "/") for room in rooms)):
            self.attempt(lambda client: client.publish(self.channel, json.dumps(data)))

    def _listen(self) -> Iterator[dict[str, Any]]:
        while True:
            try:
                for data in self._subscription():
                    if data["method"] == "told":
                        self._audience.told(data["game"], data["version"])
                    elif data["method"] == "returned":
                        self._audience.doubt()
                    else:
                        yield data
            except redis.RedisError as error:
                self._lost(error)
            time.sleep(_PAUSE_BETWEEN_TRIES)
            self._redis.connection_pool.disconnect(inuse_connections=False)

    def _subscription(self) -> Iterator[dict[str, Any]]:
        with self._redis.pubsub() as subscriber:
            subscriber.subscribe(self.channel)
            _answer_to(subscriber)
            if not self._up:
                log.warning("Redis is back.")
                self._up = True
                self._compare_secrets()
                self._on_return()
                self._publish({"method": "returned"})
            while self._up:
                if not (message := subscriber.get_message(timeout=_PATIENCE)):
                    subscriber.ping()
                    message = _answer_to(subscriber)
                if message["type"] == "message":
                    yield json.loads(message["data"])
                elif message["type"] == "subscribe":
                    raise redis.ConnectionError("The subscription was interrupted.")

    def _compare_secrets(self) -> None:
        other = self.attempt(lambda client: client.getset("macrogame:secret", self._secret_mark))
        if other not in (None, self._secret_mark):
            log.warning(
                "The process that started before this one has another secret key, so sign-ins and team PINs "
                "will not carry over between them. Give every process the same MACROGAME_SECRET_KEY."
            )

    def _lost(self, error: Exception) -> None:
        if self._up:
            log.warning("Redis is away, so changes reach other processes a few seconds late: %s", error)
        self._up = False


def _answer_to(subscriber: Any) -> Any:
    if message := subscriber.get_message(timeout=_PATIENCE):
        return message
    raise redis.TimeoutError("Redis does not answer.")
