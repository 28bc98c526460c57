"""Lecturers' accounts and passwords."""

from sqlalchemy import select
from sqlalchemy.exc import IntegrityError
from werkzeug.security import check_password_hash, generate_password_hash

from game.text import Refused, quoted, tidy
from server.config import Config, write_private
from server.credentials import new_password
from server.storage.database import Database
from server.storage.tables import LecturerRow

FIRST = "lecturer"  # the account that a sign-in without a name means


def account_name(typed: str) -> str:
    return tidy(typed[:200]).casefold()[:60] or FIRST


def find(database: Database, name: str) -> LecturerRow | None:
    with database.reading() as session:
        return session.scalar(select(LecturerRow).filter_by(name=account_name(name)))


def names(database: Database) -> list[str]:
    with database.reading() as session:
        return list(session.scalars(select(LecturerRow.name).order_by(LecturerRow.name)))


def add(database: Database, name: str, password: str) -> None:
    hashed = generate_password_hash(password)
    with database.writing() as session:
        if session.scalar(select(LecturerRow).filter_by(name=account_name(name))):
            raise Refused("exists", "There is already a lecturer called {name}.", name=account_name(name))
        session.add(LecturerRow(name=account_name(name), password_hash=hashed))


def set_password(config: Config, database: Database, name: str, password: str) -> None:
    """Also signs that lecturer out everywhere, since a cookie is tied to the hash."""
    hashed, id = generate_password_hash(password), _existing(database, name).id
    with database.writing() as session:
        session.get_one(LecturerRow, id).password_hash = hashed
    if account_name(name) == FIRST:
        config.password_file.unlink(missing_ok=True)


def remove(database: Database, name: str) -> None:
    id = _existing(database, name).id
    with database.writing() as session:
        session.delete(session.get_one(LecturerRow, id))
    database.scrub()


def prepare_first(config: Config, database: Database, given: str | None) -> str | None:
    """Makes sure that somebody can sign in. Returns the password, if it had to make one up."""
    if given:
        known = find(database, FIRST)
        if known is None:
            _add_unless_beaten(database, given)
        elif not check_password_hash(known.password_hash, given):
            set_password(config, database, FIRST, given)
        return None
    if names(database):
        return None
    made_up = new_password()
    if not _add_unless_beaten(database, made_up):
        return None
    write_private(config.password_file, made_up)
    return made_up


def _add_unless_beaten(database: Database, password: str) -> bool:
    """Several processes may start on a new database at once."""
    try:
        add(database, FIRST, password)
    except (IntegrityError, Refused):
        if find(database, FIRST) is None:
            raise
        return False
    return True


def _existing(database: Database, name: str) -> LecturerRow:
    if lecturer := find(database, name):
        return lecturer
    raise Refused("no_such_lecturer", "There is no lecturer called {name}.", name=quoted(name))
