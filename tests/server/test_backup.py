"""`macrogame backup` and `macrogame restore`, on both databases and across them."""

import shutil
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import select

from game.text import Refused
from server import lecturers
from server.config import Config
from server.storage.backup import back_up, restore_into
from server.storage.tables import Base
from tests import stored
from tests.live import Lecturer, LiveGame, LiveServer, Student, macrogame
from tests.services import config_of, opened


def contents(config):
    with opened(config) as database, database.reading() as session:
        return {
            table.name: session.execute(select(table).order_by(*table.primary_key)).all()
            for table in Base.metadata.sorted_tables
        }


@pytest.fixture
def small(tmp_path):
    config = Config(tmp_path / "data")
    config.create_data_dir()
    with opened(config) as database:
        database.migrate()
        lecturers.add(database, "ada", "a long password")
        back_up(database, tmp_path / "backup")
    return config, tmp_path / "backup"


def test_a_backup_made_during_play_restores_into_either_database_and_plays_on(tmp_path, database, request):
    file, enough = tmp_path / "games.backup", threading.Event()
    with LiveServer(tmp_path / "old", **database) as server:
        game = Lecturer(server).create(rounds=40, practice=True)
        teams = game.start_with_teams()
        teams["A"].ok("say", to=["B"], text="Zoë says 你好")
        game.do("/practice")
        teams["A"].submit(1, spending=104)
        game.do("/close-round", round=1)

        def keep_playing():
            while not enough.is_set():
                game.do("/close-round", round=2)
                game.do("/undo", round=2)

        with ThreadPoolExecutor() as pool:
            playing = pool.submit(keep_playing)
            run = macrogame("backup", file, "--data-dir", server.data_dir, **database)
            enough.set()
            playing.result()
        assert run.returncode == 0, run.stderr
    assert file.stat().st_mode & 0o077 == 0

    targets = {"sqlite": {}, "postgres": {"MACROGAME_DATABASE_URL": request.getfixturevalue("postgres").new_database()}}
    restored = [LiveServer(tmp_path / name, **variables) for name, variables in targets.items()]
    for new, variables in zip(restored, targets.values(), strict=True):
        assert "Restored 1 game" in macrogame("restore", file, "--data-dir", new.data_dir, **variables).stdout
        del new.variables["MACROGAME_PASSWORD"]
    assert contents(config_of(restored[0])) == contents(config_of(restored[1]))

    shutil.copy(server.data_dir / "secret.key", restored[0].data_dir)
    for new in restored:
        with new:
            again, student = LiveGame(Lecturer(new), game.code), Student(new, teams["A"].token)
            assert (student.state["pin"] == teams["A"].state["pin"]) == (new is restored[0])
            assert student.get("chat").json()["messages"][0]["text"] == "Zoë says 你好"
            with stored.viewing(again) as row:
                closed, undone = len(stored.events(row, "closed")), len(stored.events(row, "undone"))
                assert row.world(1).round == len(row.reports(1)) == 1 + closed - undone
            student.submit(student.state["round"], spending=106)
            student.ok("say", to=["B"], text="Back again")
            again.do("/close-round", round=student.state["round"])
            again.lecturer.create().join("A")
            assert stored.spending(again, 1)["A"] == 104
            with stored.viewing(again) as row:
                stored.assert_equals_a_fresh_simulation(row)


def test_a_backup_overwrites_no_file_and_a_restore_no_data(small):
    config, file = small
    before = contents(config)
    with opened(config) as database, pytest.raises(Refused, match="already exists"):
        back_up(database, file)
    with pytest.raises(Refused, match="not empty"):
        restore_into(config, file)
    assert contents(config) == before


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda _: b"name,number\n" * 500, lambda whole: whole[: len(whole) // 2]]
)
def test_a_file_that_is_no_whole_backup_is_refused(small, tmp_path, damage):
    _, file = small
    file.write_bytes(damage(file.read_bytes()))
    with pytest.raises(Refused, match="not a macrogame backup"):
        restore_into(Config(tmp_path / "new"), file)
    assert not (tmp_path / "new").exists()


def test_there_is_nothing_to_back_up_before_the_first_start(tmp_path, database):
    run = macrogame("backup", tmp_path / "backup", "--data-dir", tmp_path, **database)
    assert run.returncode == 1
    assert run.stderr.startswith("Error: There is no macrogame data")
    assert list(tmp_path.iterdir()) == []
