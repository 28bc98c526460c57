"""Connections to PostgreSQL that never wait for ever."""

from typing import Any

import gevent
from sqlalchemy import URL, Engine, create_engine, event

from game.text import Refused

try:
    import psycopg
except ImportError:
    raise Refused("missing_extra", 'PostgreSQL needs an extra: run pip install ".[cluster]" in the project.') from None

# In seconds. An answer and a new connection together stay under the 15 for which a browser waits.
_ANSWER_WITHIN = 8
_CONNECT_WITHIN = 4
_LIMITS = {
    "lock_timeout": 6,
    # Frees a game that was locked by a process which then froze, or whose machine vanished.
    "idle_in_transaction_session_timeout": 10,
}


class _Connection(psycopg.Connection[Any]):
    """PostgreSQL's own timeouts are no help when it is PostgreSQL, or the network, that hangs."""

    patience: float | None = _ANSWER_WITHIN

    def wait(self, *args: Any, **kwargs: Any) -> Any:
        with gevent.Timeout(self.patience, False):
            return super().wait(*args, **kwargs)
        self.pgconn.finish()
        raise psycopg.OperationalError(f"No answer within {self.patience} seconds.")


def postgres_engine(url: URL, **options: Any) -> Engine:
    engine = create_engine(url, pool_pre_ping=True, pool_size=10, pool_timeout=10, **options)

    @event.listens_for(engine, "do_connect")
    def connect(_dialect: Any, _record: Any, args: Any, settings: dict[str, Any]) -> _Connection:
        settings.setdefault("connect_timeout", _CONNECT_WITHIN)
        connection = _Connection.connect(*args, **settings)
        connection.execute("; ".join(f"SET {name} = '{seconds}s'" for name, seconds in _LIMITS.items()))
        connection.commit()
        return connection

    return engine


def lift_limits(connection: Any) -> None:
    """For a migration, which may take long, or wait for that of another process."""
    connection.patience = None
    connection.execute("; ".join(f"SET {name} = 0" for name in _LIMITS))
    connection.commit()
