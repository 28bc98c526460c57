"""Connections, transactions and migrations, for SQLite and PostgreSQL."""

import json
import logging
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext, suppress
from pathlib import Path
from typing import Any

import pydantic_core
from alembic import command
from alembic.config import Config as AlembicConfig
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from alembic.util import CommandError
from sqlalchemy import URL, Connection, Engine, create_engine, event, exc, func, make_url, select
from sqlalchemy.orm import Session

import migrations
from game.text import Refused
from server.config import Config

log = logging.getLogger(__name__)

_PRAGMAS = ("journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON", "secure_delete = ON")
# PostgreSQL reports a read-only standby, and a transaction that it has given up on, as internal errors.
_FAULTS = (exc.OperationalError, exc.InterfaceError, exc.InternalError, exc.TimeoutError, sqlite3.OperationalError)
_MIGRATION_LOCK = 1985
_SCRUB_TRIES = 30
_BUSY_TIMEOUT = 5000  # milliseconds, for a lock that another program holds on a SQLite file


class Database:
    def __init__(self, config: Config) -> None:
        url = _url(config)
        self.is_sqlite = url.get_backend_name() == "sqlite"
        self.engine = _sqlite_engine(url) if self.is_sqlite else _postgres_engine(url)
        # SQLite waits for its lock without yielding, so a second writer in this process must wait here instead.
        self._one_writer: AbstractContextManager[object] = threading.Lock() if self.is_sqlite else nullcontext()
        self._writer = self.engine.execution_options(writes=True)
        self._reader = (
            self.engine if self.is_sqlite else self.engine.execution_options(isolation_level="REPEATABLE READ")
        )

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """One consistent view of the database."""
        with _refusing_faults(), Session(self._reader) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """All of it is on disk when the block ends, or none of it and an exception is raised."""
        with self._one_writer, _refusing_faults(), Session(self._writer, expire_on_commit=False) as session:
            yield session
            session.commit()

    def migrate(self) -> None:
        """All of the migrations or none. Of several processes that start together, one runs them."""
        try:
            with self._migrating() as connection:
                command.upgrade(alembic_config(connection), "head")
        except CommandError:
            raise Refused(
                "newer_database", "This database was made by a newer macrogame. Upgrade to open it."
            ) from None

    def revision(self) -> str | None:
        """The last migration that was run. None for an empty database."""
        with _refusing_to_open(), self.engine.connect() as connection:
            return MigrationContext.configure(connection).get_current_revision()

    def require_current(self) -> None:
        if self.revision() != ScriptDirectory.from_config(alembic_config(None)).get_current_head():
            raise Refused(
                "other_version",
                "This database belongs to another version of macrogame. Use that version, "
                "or start the server once to upgrade the database.",
            )

    def snapshot(self, file: Path) -> None:
        """SQLite's own consistent copy, which does not hold up writers."""
        with _refusing_faults(), closing(self.engine.raw_connection()) as connection:
            connection.cursor().execute("VACUUM INTO ?", (str(file),))

    def scrub(self) -> None:
        """Leaves no trace of deleted rows in SQLite's write-ahead log."""
        if not self.is_sqlite:
            return
        # The rows are gone already. A full disk or a long backup only puts this off until the next checkpoint.
        with suppress(sqlite3.Error):
            for _ in range(_SCRUB_TRIES):
                if self._empty_log():
                    return
                time.sleep(0.1)  # here, since a reader in this process cannot finish while SQLite waits for it

    def _empty_log(self) -> bool:
        with self._one_writer, closing(self.engine.raw_connection()) as connection:
            cursor = connection.cursor()
            cursor.execute("PRAGMA busy_timeout = 0")
            try:
                cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
                return not cursor.fetchall()[0][0]
            finally:
                cursor.execute(f"PRAGMA busy_timeout = {_BUSY_TIMEOUT}")

    @contextmanager
    def _migrating(self) -> Iterator[Connection]:
        with _refusing_to_open(), self._writer.connect() as connection:
            driver: Any = connection.connection.driver_connection
            connection.detach()  # so that its settings end with it
            if self.is_sqlite:
                # SQLite alters a table by dropping and remaking it, which would cascade to every row that refers to it.
                driver.execute("PRAGMA foreign_keys = OFF")
            else:
                from server.storage.postgres import lift_limits

                lift_limits(driver)
            with connection.begin():
                if not self.is_sqlite:
                    connection.execute(select(func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
                yield connection


def alembic_config(connection: Connection | None) -> AlembicConfig:
    config = AlembicConfig(attributes={"connection": connection})
    config.set_main_option("script_location", str(Path(migrations.__file__).parent).replace("%", "%%"))
    return config


def _url(config: Config) -> URL:
    if not config.database_url:
        return URL.create("sqlite", database=str(config.sqlite_file))
    try:
        url = make_url(config.database_url)
    except (exc.ArgumentError, ValueError):
        url = None
    if url and url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url and url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return url
    raise Refused("invalid", "MACROGAME_DATABASE_URL must be a postgresql:// address or a sqlite:/// file.")


def _to_json(value: object) -> str:
    """Quicker with a year's economy than `json`, which is left the odd cases, such as half a surrogate pair."""
    try:
        return pydantic_core.to_json(value).decode()
    except pydantic_core.PydanticSerializationError:
        return json.dumps(value)


def _from_json(text: str | bytes) -> Any:
    try:
        return pydantic_core.from_json(text)
    except ValueError:
        return json.loads(text)


_OPTIONS: dict[str, Any] = {"hide_parameters": True, "json_serializer": _to_json, "json_deserializer": _from_json}


def _sqlite_engine(url: URL) -> Engine:
    engine = create_engine(url, max_overflow=-1, connect_args={"timeout": _BUSY_TIMEOUT / 1000}, **_OPTIONS)

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: Any) -> None:
        connection.isolation_level = None
        for pragma in _PRAGMAS:
            connection.execute(f"PRAGMA {pragma}")

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        writes = connection.get_execution_options().get("writes")
        connection.connection.cursor().execute("BEGIN IMMEDIATE" if writes else "BEGIN")

    return engine


def _postgres_engine(url: URL) -> Engine:
    from server.storage.postgres import postgres_engine

    return postgres_engine(url, **_OPTIONS)


@contextmanager
def _refusing_to_open() -> Iterator[None]:
    try:
        yield
    except (exc.DBAPIError, sqlite3.Error) as error:
        raise Refused("storage", "The database cannot be opened: {reason}", reason=_cause(error)) from None


@contextmanager
def _refusing_faults() -> Iterator[None]:
    try:
        yield
    except _FAULTS as error:
        log.error("The database failed: %s", _cause(error))
        raise Refused(
            "storage",
            "The server cannot use its database just now, so this was not confirmed. "
            "Its disk may be full, or the database down. Try again in a moment.",
        ) from None


def _cause(error: Exception) -> str:
    return str(getattr(error, "orig", error)).strip().splitlines()[0]
