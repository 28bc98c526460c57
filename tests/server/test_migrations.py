"""The migrations, on both databases."""

import shutil
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import func, inspect, select, text

import migrations
from game.text import Refused
from server.config import Config
from server.storage.tables import Base, GameRow, LecturerRow
from tests.services import opened


@pytest.fixture
def config(tmp_path, database):
    return Config(tmp_path, database_url=database.get("MACROGAME_DATABASE_URL"))


@pytest.fixture
def migrated(config):
    with opened(config) as database:
        database.migrate()
        with database.writing() as session:
            session.add(LecturerRow(id=1, name="ada", password_hash=""))
            session.flush()
            session.add(GameRow(code="BCDFG", lecturer_id=1, plan="", created_at=0))
        yield database


@pytest.fixture
def next_version(migrated, tmp_path, monkeypatch):
    """Adds a migration to a copy of the real ones."""

    def add(*steps):
        folder = shutil.copytree(Path(migrations.__file__).parent, tmp_path / "migrations")
        (folder / "versions" / "next.py").write_text(
            "import sqlalchemy as sa\nfrom alembic import op\n"
            f"revision, down_revision = 'next', {migrated.revision()!r}\n"
            "def upgrade():\n" + "".join(f"    {step}\n" for step in steps)
        )
        monkeypatch.setattr(migrations, "__file__", str(folder / "__init__.py"))

    return add


def count_games(database):
    with database.reading() as session:
        return session.scalar(select(func.count()).select_from(GameRow))


def test_the_migrations_give_the_tables_that_the_models_declare(migrated):
    with migrated.engine.connect() as connection:
        context = MigrationContext.configure(connection, opts={"compare_server_default": True})
        assert compare_metadata(context, Base.metadata) == []
        for table in Base.metadata.sorted_tables:
            assert (
                inspect(connection).get_pk_constraint(table.name)["constrained_columns"] == table.primary_key.c.keys()
            )


def test_migrating_again_changes_nothing(migrated):
    migrated.migrate()
    migrated.require_current()
    assert count_games(migrated) == 1


def test_deletions_still_cascade_after_a_migration(migrated):
    with migrated.writing() as session:
        session.execute(text("DELETE FROM lecturers"))
    assert count_games(migrated) == 0


def test_a_migration_that_rebuilds_a_table_keeps_the_rows_that_refer_to_it(migrated, next_version):
    next_version("with op.batch_alter_table('lecturers') as table: table.alter_column('name', type_=sa.String(80))")
    with pytest.raises(Refused, match="another version"):
        migrated.require_current()
    migrated.migrate()
    assert (migrated.revision(), count_games(migrated)) == ("next", 1)


def test_a_migration_that_fails_halfway_leaves_nothing_behind(migrated, next_version):
    before = migrated.revision()
    next_version("op.create_table('half', sa.Column('id', sa.Integer))", "op.execute('SELECT * FROM nowhere')")
    with pytest.raises(Refused, match="cannot be opened"):
        migrated.migrate()
    assert migrated.revision() == before
    assert not inspect(migrated.engine).has_table("half")


def test_a_database_from_a_newer_version_is_left_alone(migrated):
    with migrated.writing() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(Refused, match="newer macrogame"):
        migrated.migrate()
