"""A database that is full, gone or silent: a clear refusal, never a false acknowledgement, and recovery."""

import resource
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
import requests

from tests import stored
from tests.live import PATIENCE, Lecturer, LiveServer, eventually, macrogame
from tests.services import Cable, free_port


def assert_refused(answer):
    assert answer["error"]["code"] == "storage"
    assert "not confirmed" in answer["error"]["message"]


def health(server):
    return requests.get(f"{server.url}/healthz", timeout=PATIENCE).status_code


def assert_plays_on(game, teams):
    """A's 101 was acknowledged before the fault. B's 109 was refused during it."""
    eventually(lambda: health(game.server) == 200, "the server to recover")
    teams["C"].submit(1, spending=103)
    game.do("/close-round", round=1)
    teams["A"].until(round=2)
    assert stored.spending(game, 1) == {"A": 101, "B": 100, "C": 103, "D": 100}


def begun(server):
    game = Lecturer(server).create()
    teams = game.start_with_teams()
    teams["A"].submit(1, spending=101)
    return game, teams


@pytest.fixture
def cabled(tmp_path, postgres, postgres_url):
    with (
        closing(Cable(postgres.port)) as cable,
        LiveServer(tmp_path, MACROGAME_DATABASE_URL=cable.reroute(postgres_url)) as server,
    ):
        yield server, cable


@pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="needs Linux, to limit a running process")
def test_a_full_disk_refuses_changes_but_not_reading(own_server):
    game, teams = begun(own_server)
    room = (own_server.data_dir / "macrogame.sqlite3-wal").stat().st_size + 5000  # for part of a transaction
    before = resource.prlimit(own_server.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(own_server.process.pid, resource.RLIMIT_FSIZE, (room, before[1]))

    assert_refused(teams["B"].call("submit", round=1, decisions={"spending": 109}))
    assert_refused(game.lecturer.request("POST", f"{game.path}/close-round", {"round": 1}).json())
    assert_refused(game.lecturer.request("POST", "/api/games", {}).json())
    assert game.console()["worlds"][0]["round"] == 1
    assert not teams["B"].state["submitted"]

    resource.prlimit(own_server.process.pid, resource.RLIMIT_FSIZE, before)
    assert_plays_on(game, teams)


def test_a_database_that_crashes_refuses_everything_until_it_is_back(tmp_path, postgres, postgres_url):
    with LiveServer(tmp_path, MACROGAME_DATABASE_URL=postgres_url) as server:
        game, teams = begun(server)
        with postgres.down():
            assert_refused(teams["B"].call("submit", round=1, decisions={"spending": 109}))
            assert_refused(game.knock(name="Late", country="A", ask=True).json())
            assert health(server) == 503
            teams["D"].close()
        assert_plays_on(game, teams)


def test_a_database_that_hangs_is_given_up_on(cabled):
    server, cable = cabled
    game, teams = begun(server)
    with cable.hanging(), ThreadPoolExecutor() as pool:
        answer = pool.submit(teams["B"].call, "submit", round=1, decisions={"spending": 109})
        assert requests.get(server.url, timeout=PATIENCE).ok
        assert not answer.done()
        assert health(server) == 503
        assert_refused(answer.result())
    assert_plays_on(game, teams)


def test_a_commit_whose_answer_is_lost_is_not_acknowledged_yet_everyone_learns_how_it_went(cabled):
    server, cable = cabled
    _, teams = begun(server)
    cable.lose_the_answer_to(b"COMMIT\0")
    assert_refused(teams["B"].call("submit", round=1, decisions={"spending": 109}))
    teams["B"].until(lambda state: state["submitted"])
    teams["A"].until(lambda state: state["governments"]["B"]["submitted"])


@pytest.mark.parametrize("command", [["serve", "--host", "127.0.0.1", "--port", "0"], ["lecturer", "list"]])
def test_a_command_names_an_unreachable_database_but_not_its_password(tmp_path, postgres, command):
    url = f"postgresql://macrogame:hunter2@127.0.0.1:{free_port()}/macrogame"
    run = macrogame(*command, "--data-dir", tmp_path, MACROGAME_DATABASE_URL=url)
    assert run.returncode == 1
    assert run.stderr.startswith("Error: The database cannot be opened")
    assert "hunter2" not in run.stderr
