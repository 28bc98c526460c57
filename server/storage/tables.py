"""The schema. Columns of type Text that hold a record's JSON say which record."""

from typing import Annotated, Any

from sqlalchemy import JSON, Double, ForeignKey, Index, MetaData, String, Text
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

Id = Annotated[int, mapped_column(primary_key=True)]
GameId = Annotated[int, mapped_column(ForeignKey("games.id", ondelete="CASCADE"))]

# Without it SQLite gives a deleted row's id to the next one, and whoever held the old id would get the new row.
_FRESH_IDS = {"sqlite_autoincrement": True}


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_name)s",
            "ix": "ix_%(table_name)s_%(column_0_name)s",
        }
    )
    type_annotation_map = {str: Text, float: Double, dict[str, Any]: JSON, list[dict[str, Any]]: JSON}


class LecturerRow(Base):
    __tablename__ = "lecturers"
    __table_args__ = _FRESH_IDS

    id: Mapped[Id]
    name: Mapped[str] = mapped_column(String(60), unique=True)
    password_hash: Mapped[str]


class GameRow(Base):
    __tablename__ = "games"
    __table_args__ = _FRESH_IDS

    id: Mapped[Id]
    code: Mapped[str] = mapped_column(String(12), unique=True)
    lecturer_id: Mapped[int] = mapped_column(ForeignKey("lecturers.id", ondelete="CASCADE"), index=True)
    practice_of: Mapped[int | None] = mapped_column(ForeignKey("games.id", ondelete="CASCADE"), index=True)
    plan: Mapped[str]  # game.settings.Plan
    version: Mapped[int] = mapped_column(default=0)
    archived: Mapped[bool] = mapped_column(default=False)
    announcements: Mapped[list[dict[str, Any]]] = mapped_column(default=list)
    replay_key: Mapped[str | None] = mapped_column(String(64), unique=True)  # the hash of the read-only link
    created_at: Mapped[float]


class WorldRow(Base):
    __tablename__ = "worlds"

    game_id: Mapped[GameId] = mapped_column(primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    state: Mapped[str]  # game.world.World
    pin_seeds: Mapped[dict[str, Any]] = mapped_column(default=dict)  # by country; see server.credentials.pin_from
    # Copies from the state, for the queries that must not read every world.
    phase: Mapped[str] = mapped_column(String(12))
    round: Mapped[int]
    deadline: Mapped[float | None] = mapped_column(index=True)
    bots_due: Mapped[bool] = mapped_column(index=True)


class YearRow(Base):
    """Its key is what makes a round close only once."""

    __tablename__ = "years"

    game_id: Mapped[GameId] = mapped_column(primary_key=True)
    world: Mapped[int] = mapped_column(primary_key=True)
    round: Mapped[int] = mapped_column(primary_key=True)
    report: Mapped[str]  # game.reports.Report
    economy: Mapped[dict[str, Any]]
    passive: Mapped[dict[str, Any] | None]
    at_close: Mapped[str | None]  # game.world.World: the decisions and treaties from which it was solved


class PlayerRow(Base):
    __tablename__ = "players"
    __table_args__ = (Index(None, "game_id", "world"), _FRESH_IDS)

    id: Mapped[Id]
    game_id: Mapped[GameId]
    name: Mapped[str] = mapped_column(String(60))
    roster_number: Mapped[str | None]  # None for a student who is not on a roster
    world: Mapped[int]
    country: Mapped[str] = mapped_column(String(1))
    waiting: Mapped[bool] = mapped_column(default=False)  # for the lecturer's approval
    muted: Mapped[bool] = mapped_column(default=False)


class DeviceRow(Base):
    __tablename__ = "devices"

    key: Mapped[str] = mapped_column(String(64), primary_key=True)  # the hash of its token
    player_id: Mapped[int] = mapped_column(ForeignKey("players.id", ondelete="CASCADE"), index=True)
    sequence: Mapped[float] = mapped_column(default=0)  # of the last request that had one


class MessageRow(Base):
    __tablename__ = "messages"
    __table_args__ = (Index(None, "game_id", "world"), _FRESH_IDS)

    id: Mapped[Id]
    game_id: Mapped[GameId]
    world: Mapped[int]
    channel: Mapped[str] = mapped_column(String(4))
    country: Mapped[str] = mapped_column(String(1))
    player_id: Mapped[int | None] = mapped_column(ForeignKey("players.id", ondelete="SET NULL"), index=True)
    text: Mapped[str]
    at: Mapped[float]


class EventRow(Base):
    """The game's record: who did what, and when. It holds no names."""

    __tablename__ = "events"
    __table_args__ = (Index(None, "game_id", "id"), _FRESH_IDS)

    id: Mapped[Id]
    game_id: Mapped[GameId]
    at: Mapped[float]
    kind: Mapped[str] = mapped_column(String(30))
    world: Mapped[int | None]
    round: Mapped[int | None]
    player_id: Mapped[int | None] = mapped_column(ForeignKey("players.id", ondelete="SET NULL"), index=True)
    detail: Mapped[dict[str, Any]]


class BenchmarkRow(Base):
    __tablename__ = "benchmarks"

    game_id: Mapped[GameId] = mapped_column(primary_key=True)
    key: Mapped[str] = mapped_column(String(64), primary_key=True)  # the hash of the settings that it is for
    progress: Mapped[float]
    heard_at: Mapped[float]
    result: Mapped[str | None]  # game.benchmarks.Benchmarks
