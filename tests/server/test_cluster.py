"""Two server processes serve one game, through real PostgreSQL and Redis."""

import copy
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing

import pytest

from game.seating import Seat
from server.actions import rounds
from server.actions import teams as team_actions
from tests import stored
from tests.live import Lecturer, LiveGame, LiveServer, Student, eventually, macrogame
from tests.raw_socket import RawSocket
from tests.services import Cable, free_port


@pytest.fixture(scope="module")
def cable(redis):
    with closing(Cable(redis.port)) as cable:
        yield cable


@pytest.fixture(scope="module")
def processes(tmp_path_factory, postgres, redis, cable):
    """Started at the same moment on an empty database and one data folder. The second has Redis through the cable."""
    folder, database = tmp_path_factory.mktemp("cluster"), postgres.new_database()
    pair = [
        LiveServer(folder, MACROGAME_DATABASE_URL=database, MACROGAME_REDIS_URL=url)
        for url in (redis.url, cable.reroute(redis.url))
    ]
    with ExitStack() as stack:
        with ThreadPoolExecutor() as pool:
            list(pool.map(stack.enter_context, pair))
        yield pair


@pytest.fixture
def pair(processes):
    yield processes
    for server in processes:
        server.hang_up()
        if server.process.poll() is not None:
            server.start()
        assert "Traceback" not in server.output, server.output


def through(server, game):
    """The same game with the same cookie, reached through another process."""
    lecturer = copy.copy(game.lecturer)
    lecturer.server = server
    return LiveGame(lecturer, game.code)


def split_game(pair, countries="ABCD", **plan):
    """A and C are on the first process, B and D on the second."""
    game = Lecturer(pair[0]).create(**plan)
    teams = {country: through(pair[i % 2], game).join(country) for i, country in enumerate(countries)}
    game.do("/bots", bot="stabiliser")
    game.do("/start")
    for student in teams.values():
        student.until(round=1)
    return game, teams


def console_on(server, game):
    return RawSocket.admitted(
        server.url, {"game": game.code}, cookie=f"macrogame={game.lecturer.http.cookies['macrogame']}"
    )


def test_teams_on_two_processes_play_one_game(pair):
    game, teams = split_game(pair, rounds=3)
    console = console_on(pair[1], game)
    teams["A"].ok("say", to=["B"], text="Shall we?")
    console.hear("changed")
    assert eventually(lambda: teams["B"].all("chat"))[0]["text"] == "Shall we?"
    assert all(team["members"][0]["online"] for team in game.console()["teams"])
    assert game.knock(name="Late", country="B", pin=teams["B"].state["pin"]).ok

    for round in (1, 2, 3):
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(lambda student, round=round: student.submit(round, spending=100 + round), teams.values()))
        for student in teams.values():
            student.until(round=round + 1)

    assert stored.closes(game) == [1, 2, 3]
    with stored.viewing(game) as row:
        stored.assert_equals_a_fresh_simulation(row)


def test_a_game_goes_on_when_one_process_is_killed_mid_round(pair):
    game, teams = split_game(pair)
    teams["A"].submit(1, spending=101)
    teams["B"].submit(1, spending=102)

    pair[1].kill()

    moved = {country: Student(pair[0], teams[country].token) for country in "BD"}
    assert moved["B"].state["submitted"]["decision"] == {"spending": 102}
    teams["C"].submit(1, spending=103)
    moved["D"].submit(1, spending=104)
    teams["A"].until(round=2)
    assert stored.spending(game, 1) == {"A": 101, "B": 102, "C": 103, "D": 104}
    assert stored.closes(game) == [1]


def test_a_deadline_that_both_processes_see_closes_one_round(pair):
    game, teams = split_game(pair, timer=600)
    for round in range(1, 6):
        with stored.changing(game) as row:
            stored.set_deadline(row, 0)
        for student in teams.values():
            student.until(round=round + 1)
    assert stored.closes(game) == [1, 2, 3, 4, 5]


def test_a_close_sent_to_both_processes_closes_one_round(pair):
    game, _ = split_game(pair)
    for round in range(1, 6):

        def close(server, round=round):
            return through(server, game).lecturer.request("POST", f"{game.path}/close-round", {"round": round})

        with ThreadPoolExecutor() as pool:
            assert sorted(response.status_code for response in pool.map(close, pair)) == [200, 409]
    assert stored.closes(game) == [1, 2, 3, 4, 5]


def test_bots_that_both_processes_play_decide_once_a_round(pair):
    game = Lecturer(pair[0]).create(rounds=6, worlds=2, timer=600)
    other = through(pair[1], game)
    game.do("/bots", bot="stabiliser")
    game.do("/start")
    # A change wakes that process's bots too. It is refused if the game is over already.
    other.lecturer.request("POST", f"{game.path}/clock", {"action": "extend"})
    eventually(lambda: game.console()["phase"] == "finished", "the bots to finish")
    with stored.viewing(game) as row:
        turns = [(event.world, event.round, event.detail["country"]) for event in stored.events(row, "submitted")]
    assert sorted(turns) == [(world, round, country) for world in (1, 2) for round in range(1, 7) for country in "ABCD"]
    assert sorted(stored.closes(game)) == sorted([*range(1, 7)] * 2)


def test_a_change_whose_process_died_before_broadcasting_it_still_arrives(pair):
    game, teams = split_game(pair)
    console = console_on(pair[1], game)
    with stored.changing(game) as row:
        for country in "ABCD":
            team_actions.submit_for(row, Seat(1, country), 1, {})
        rounds.settle(row)
    for student in teams.values():
        assert student.results(round=2)["round"] == 1
    console.hear("changed")


@pytest.mark.parametrize("fault", ["stops", "hangs"])
def test_play_goes_on_while_redis_is_away_and_is_live_again_when_it_returns(pair, redis, cable, fault):
    game, teams = split_game(pair)
    returns = [server.output.count("Redis is back") for server in pair]

    with redis.down() if fault == "stops" else cable.hanging():
        for student in teams.values():
            student.submit(1, spending=103)
        for student in teams.values():
            student.until(round=2)
        teams["B"].submit(2)

    for server, before in list(zip(pair, returns, strict=True))[fault == "hangs" :]:
        eventually(lambda server=server, before=before: server.output.count("Redis is back") > before, "Redis")
    teams["A"].until(lambda state: state["governments"]["B"]["submitted"], round=2)
    eventually(lambda: all(team["members"][0]["online"] for team in game.console()["teams"]), "everyone's presence")
    teams["A"].ok("say", to=["B"], text="Still there?")
    eventually(lambda: teams["B"].all("chat"), "a message, which only Redis carries")
    assert set(stored.spending(game, 1).values()) == {103}


def test_a_game_locked_by_a_frozen_process_holds_up_no_other_and_is_freed(pair):
    (frozen, stuck), (other, free) = split_game(pair, timer=600), split_game(pair, timer=600)
    with stored.changing(frozen) as row:
        stored.set_deadline(row, 1)

    with pytest.raises(Exception, match="not confirmed"), stored.changing(frozen):
        with stored.changing(other) as row:
            stored.set_deadline(row, 1.5)
        free["A"].until(round=2)
        assert stored.closes(frozen) == []
        stuck["A"].until(round=2)

    assert stored.closes(frozen) == [1]


def test_a_process_with_another_secret_key_says_so(pair, tmp_path):
    assert "another secret key" not in pair[0].output + pair[1].output
    with LiveServer(tmp_path, **pair[0].variables) as stray:
        assert "Give every process the same MACROGAME_SECRET_KEY" in stray.output


def test_a_server_does_not_start_without_the_redis_it_was_given(tmp_path, redis):
    url = f"redis://:hunter2@127.0.0.1:{free_port()}"
    run = macrogame("serve", "--host", "127.0.0.1", "--port", 0, "--data-dir", tmp_path, MACROGAME_REDIS_URL=url)
    assert run.returncode == 1
    assert run.stderr.startswith("Error: Redis cannot be reached")
    assert "hunter2" not in run.stderr
