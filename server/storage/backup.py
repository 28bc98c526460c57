"""Backups. One is always a SQLite file, whichever database it came from or goes to."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import exc, func, insert, inspect, select, text

from game.text import Refused
from server.config import Config
from server.storage.database import Database
from server.storage.tables import Base, GameRow, LecturerRow


def back_up(source: Database, file: Path) -> None:
    """Reads one consistent snapshot, and puts the file in place only when it is whole."""
    if file.exists():
        raise Refused("exists", "{file} already exists. Choose another name.", file=str(file))
    if not file.parent.is_dir():
        raise Refused("invalid", "There is no folder {folder}.", folder=str(file.parent))
    with tempfile.TemporaryDirectory(dir=file.parent) as folder:
        scratch = Config(Path(folder))
        if source.is_sqlite:
            source.snapshot(scratch.sqlite_file)
        else:
            source.require_current()
            with _opened(scratch) as target:
                _copy(source, target)
        scratch.sqlite_file.chmod(0o600)
        scratch.sqlite_file.replace(file)


def restore_into(config: Config, file: Path) -> int:
    """Works on a copy of the backup, which it brings up to date first. Returns the number of games."""
    with tempfile.TemporaryDirectory() as folder:
        scratch = Config(Path(folder))
        shutil.copyfile(file, scratch.sqlite_file)
        _require_backup(scratch, file)
        config.create_data_dir()
        with _opened(scratch) as source, _opened(config) as target:
            _copy(source, target)
            with target.reading() as session:
                return session.scalar(select(func.count()).select_from(GameRow).filter_by(practice_of=None)) or 0


def _require_backup(scratch: Config, file: Path) -> None:
    database = Database(scratch)
    try:
        with database.engine.connect() as connection:
            whole = connection.exec_driver_sql("PRAGMA quick_check").scalar() == "ok"
            if whole and {"alembic_version", "games", "years"} <= set(inspect(connection).get_table_names()):
                return
    except exc.DBAPIError:
        pass
    finally:
        database.engine.dispose()
    raise Refused("wrong_file", "{file} is not a macrogame backup, or it is damaged.", file=str(file))


@contextmanager
def _opened(config: Config) -> Iterator[Database]:
    database = Database(config)
    try:
        database.migrate()
        yield database
    finally:
        database.engine.dispose()


def _copy(source: Database, target: Database) -> None:
    with source.reading() as reader, target.writing() as writer:
        if writer.scalar(select(LecturerRow.id).limit(1)):
            raise Refused(
                "exists",
                "The database is not empty. Restore into a new data folder or database, so that nothing is lost.",
            )
        for table in Base.metadata.sorted_tables:
            rows = reader.execute(select(table).order_by(*table.primary_key).execution_options(yield_per=500))
            for batch in rows.mappings().partitions():
                writer.execute(insert(table), [dict(row) for row in batch])
            if not target.is_sqlite and "id" in table.c:
                highest = writer.scalar(select(func.max(table.c.id))) or 0
                sequence = text("SELECT setval(pg_get_serial_sequence(:table, 'id'), :next, false)")
                writer.execute(sequence, {"table": table.name, "next": highest + 1})
