"""The options and the database that several commands share."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
import platformdirs

from game.text import Refused, quoted
from server.config import Config

if TYPE_CHECKING:
    from server.storage.database import Database

data_dir = click.option(
    "--data-dir",
    type=click.Path(file_okay=False, path_type=Path, resolve_path=True),
    default=lambda: platformdirs.user_data_path("macrogame", appauthor=False),
    envvar="MACROGAME_DATA_DIR",
    show_envvar=True,
    help="Where games and secrets are kept. By default, in your user's data folder.",
)


def name_and_value(change: str) -> tuple[str, str]:
    name, equals, value = (part.strip() for part in change.partition("="))
    if not equals:
        raise Refused("invalid", "--set takes NAME=VALUE, not “{value}”.", value=quoted(change))
    return name, value


def config_from(data_dir: Path, **options: Any) -> Config:
    """Secrets come only from the environment, since other users can read a command's arguments."""
    secrets: dict[str, Any] = {
        name: os.environ.get(f"MACROGAME_{name.upper()}") or None
        for name in ("database_url", "redis_url", "secret_key")
    }
    return Config(data_dir=data_dir, **options, **secrets)


@contextmanager
def existing_database(config: Config, any_version: bool = False) -> Iterator["Database"]:
    from server.storage.database import Database

    if not config.database_url and not config.sqlite_file.exists():
        raise Refused(
            "no_data", "There is no macrogame data in {folder}. Start the server once, or give its --data-dir.",
            folder=str(config.data_dir),
        )  # fmt: skip
    database = Database(config)
    try:
        if database.revision() is None:
            raise Refused("no_data", "There is no macrogame data in this database. Start the server once.")
        if not any_version:
            database.require_current()
        yield database
    finally:
        database.engine.dispose()
