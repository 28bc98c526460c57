"""What goes wrong in a classroom, and what a real server does about it."""

import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
import requests
import websocket
from sqlalchemy import select

from game.settings import WEEK
from server.storage.tables import YearRow
from tests import stored
from tests.live import PATIENCE, Lecturer, LiveServer, Student, eventually
from tests.raw_socket import RawSocket


def at_once(*jobs):
    with ThreadPoolExecutor(len(jobs)) as pool:
        return [future.result() for future in [pool.submit(job) for job in jobs]]


def members(game, country):
    return next(team["members"] for team in game.console()["teams"] if team["country"] == country)


def test_five_taps_by_two_teammates_leave_one_decision_and_close_one_round(server, lecturer):
    game = lecturer.create()
    mate = game.join("D", "Mate")
    teams = game.start_with_teams()
    for country in "ABC":
        teams[country].submit(1)
    phones = {
        101: RawSocket.admitted(server.url, {"token": teams["D"].token}),
        102: RawSocket.admitted(server.url, {"token": mate.token}),
    }

    taps = [
        (wish, phone, phone.send("submit", {"round": 1, "decisions": {"spending": wish}}))
        for _ in range(5)
        for wish, phone in phones.items()
    ]
    answers = [(wish, phone.answer(tap)) for wish, phone, tap in taps]

    # Taps that reach the server together share a commit, and the later revises the earlier.
    assert stored.spending(game, 1)["D"] in [wish for wish, answer in answers if "ok" in answer]
    assert {answer["error"]["code"] for _, answer in answers if "ok" not in answer} == {"round_closed"}
    assert stored.closes(game) == [1]
    assert mate.until(round=2)["submitted"] is None


def test_of_two_revisions_that_overtake_each_other_the_later_stands(server, lecturer):
    game = lecturer.create()
    student = game.start_with_teams()["A"]
    old_connection = Student(server, student.token)

    student.ok("submit", round=1, sequence=2, decisions={"spending": 102})
    late = old_connection.call("submit", round=1, sequence=1, decisions={"spending": 101})

    assert late["error"]["code"] == "overtaken"
    game.do("/close-round", round=1)
    assert stored.spending(game, 1)["A"] == 102


def test_revisions_on_one_connection_are_taken_in_the_order_they_were_sent(server, lecturer):
    game = lecturer.create()
    phone = RawSocket.admitted(server.url, {"token": game.start_with_teams()["A"].token})
    sent = [phone.send("submit", {"round": 1, "decisions": {"spending": wish}}) for wish in range(91, 110)]
    assert all(phone.answer(id) == {"ok": True} for id in sent)
    game.do("/close-round", round=1)
    assert stored.spending(game, 1)["A"] == 109


def test_a_revision_for_a_closed_round_is_refused_with_the_reason(lecturer):
    game = lecturer.create()
    student = game.start_with_teams()["A"]
    game.do("/close-round", round=1)
    error = student.call("submit", round=1, decisions={"spending": 105})["error"]
    assert (error["code"], error["message"]) == ("round_closed", "Round 1 has ended. Round 2 is open now.")
    assert student.until(round=2)["submitted"] is None


def test_the_last_submission_the_deadline_and_the_lecturers_close_give_one_result(tmp_path, database):
    with LiveServer(tmp_path, **database) as server:
        game = Lecturer(server).create(timer=600, rounds=10)
        teams = game.start_with_teams()
        for round in range(1, 9):
            for country in "ABC":
                teams[country].submit(round, spending=100 + round)

            def expire(round=round):
                with stored.changing(game) as row:
                    if row.world(1).round == round:
                        stored.set_deadline(row, 0)

            racers = [
                lambda round=round: teams["D"].call("submit", round=round, decisions={"spending": 100 + round}),
                lambda round=round: game.lecturer.request("POST", f"{game.path}/close-round", {"round": round}).json(),
            ]
            if round % 2:
                expire()
            answers = at_once(*racers, expire)[:2]

            assert all("ok" in answer or answer["error"]["code"] == "round_closed" for answer in answers)
            counted = {country for country, value in stored.spending(game, round).items() if value == 100 + round}
            assert counted == set("ABCD" if "ok" in answers[0] else "ABC")
        assert stored.closes(game) == list(range(1, 9))


def test_a_deadline_days_away_holds_across_a_restart_and_one_that_passed_meanwhile_closes_one_round(own_server):
    game = Lecturer(own_server).create(timer=WEEK)
    student = game.start_with_teams()["A"]
    student.submit(1, spending=104)
    deadline = student.state["clock"]["deadline"]

    own_server.restart()
    assert student.connect().state["clock"]["deadline"] == deadline

    own_server.kill()
    with stored.changing(game) as row:
        stored.set_deadline(row, -3 * WEEK)
    own_server.start()
    assert student.connect().until(round=2)["clock"]["deadline"] > time.time() + WEEK / 2
    assert stored.closes(game) == [1]
    assert stored.spending(game, 1)["A"] == 104


def test_a_round_that_nobody_finishes_can_always_be_moved_on(lecturer):
    game = lecturer.create(timer=WEEK)
    student = game.start_with_teams()["A"]
    game.do("/clock", action="pause")
    game.do("/close-round", round=1)
    game.do("/end")
    student.until(phase="finished")


def test_a_bot_takes_over_from_a_team_that_left_and_hands_back(lecturer):
    game = lecturer.create()
    teams = {country: game.join(country) for country in "ABCD"}
    teams["D"].close()
    eventually(lambda: not members(game, "D")[0]["online"], "the console to show that D has left")

    game.do("/worlds/1/teams/D/bot", "PUT", bot="stabiliser")
    game.do("/start")
    for country in "ABC":
        teams[country].submit(1)
    returned = teams["D"].connect()
    returned.until(lambda state: state["submitted"], round=2)
    assert returned.call("submit", round=2, decisions={})["error"]["code"] == "bot_governs"

    game.do("/worlds/1/teams/D/bot", "PUT", bot=None)
    returned.until(submitted=None)
    for student in teams.values():
        student.submit(2)
    with stored.viewing(game) as row:
        assert [report.countries["D"].source for report in row.reports(1)[1:]] == ["bot", "team"]


def test_a_phone_that_slept_gets_the_whole_state_and_outlives_its_old_socket(server, lecturer):
    game = lecturer.create()
    token = game.knock(name="Sleeper", country="A").json()["token"]
    asleep, mate = RawSocket.admitted(server.url, {"token": token}), game.join("A", "Mate")
    game.do("/start")
    game.do("/close-round", round=1)
    mate.ok("draft", round=2, decisions={"spending": 103})

    awake = Student(server, token)
    assert (awake.state["round"], awake.results(round=2)["round"]) == (2, 1)
    assert awake.state["draft"] == {"spending": 103}

    with closing(
        RawSocket.admitted(server.url, {"game": game.code}, cookie=f"macrogame={lecturer.http.cookies['macrogame']}")
    ) as tv:
        asleep.close()
        tv.hear("changed")
    assert members(game, "A")[0]["online"]
    game.do("/close-round", round=2)
    awake.until(round=3)
    awake.submit(3)


def test_a_game_finishes_over_polling_alone(lecturer):
    game = lecturer.create(rounds=3)
    teams = game.start_with_teams(transport="polling")
    for round in (1, 2, 3):
        for student in teams.values():
            student.until(round=round)
            student.submit(round, spending=100 + round)
    for student in teams.values():
        assert student.until(phase="finished")["winners"]
        assert student.socket.transport() == "polling"


@pytest.mark.parametrize(
    "forwarded",
    [
        {"Host": "game.example.edu", "X-Forwarded-Proto": "https"},
        {"X-Forwarded-Host": "game.example.edu", "X-Forwarded-Proto": "https"},
    ],
)
def test_behind_an_https_proxy_its_own_pages_get_in_and_foreign_ones_do_not(server, lecturer, forwarded):
    game = lecturer.create()

    def statuses(origin):
        headers = forwarded | {"Origin": origin}
        join = requests.post(f"{server.url}{game.path}/join", json={"name": "Ann"}, headers=headers, timeout=PATIENCE)
        poll = requests.get(f"{server.url}/socket.io/?EIO=4&transport=polling", headers=headers, timeout=PATIENCE)
        return join.status_code, poll.status_code

    assert statuses("https://game.example.edu") == (200, 200)
    assert statuses("https://elsewhere.example") == (403, 400)
    with pytest.raises(websocket.WebSocketBadStatusException):
        RawSocket.admitted(server.url, {}, origin="https://elsewhere.example")


def test_sixty_students_behind_one_address_all_get_in_although_some_mistype(own_server):
    game = Lecturer(own_server).create(worlds=3)

    def arrive(number):
        for typo in range(number % 4):
            wrong = f"{own_server.url}/api/games/AAA{number}{typo}/join"
            assert requests.post(wrong, json={"name": "Ann"}, timeout=PATIENCE).status_code == 404
        return RawSocket.admitted(own_server.url, {"token": game.knock(name=f"Student {number}").json()["token"]})

    phones = at_once(*(lambda number=number: arrive(number) for number in range(60)))

    assert [sum(member["online"] for member in team["members"]) for team in game.console()["teams"]] == [5] * 12
    for phone in phones:
        phone.close()


def test_seats_and_decisions_outlive_a_kill_after_two_of_four_submissions(tmp_path, database):
    with LiveServer(tmp_path, **database) as server:
        game = Lecturer(server).create()
        teams = game.start_with_teams()
        pin = teams["A"].state["pin"]
        teams["A"].submit(1, spending=101)
        teams["B"].submit(1, spending=102)

        server.restart()

        states = [student.connect().all("state")[-1] for student in teams.values()]
        assert [(state["country"], bool(state["submitted"])) for state in states] == [
            ("A", True), ("B", True), ("C", False), ("D", False),
        ]  # fmt: skip
        assert states[0]["pin"] == pin
        teams["C"].submit(1, spending=103)
        teams["D"].submit(1, spending=104)
        assert stored.spending(game, 1) == {"A": 101, "B": 102, "C": 103, "D": 104}


def test_worlds_submit_during_an_export_and_a_debrief(server, lecturer):
    game = lecturer.create(worlds=12)
    tokens = [game.knock(name="Ann", country="A", world=world).json()["token"] for world in (1, 2, 3)]
    game.do("/start")
    for round in range(1, 6):
        game.do("/close-round", round=round)
    phones = [RawSocket.admitted(server.url, {"token": token}) for token in tokens]

    with stored.viewing(game) as reader, ThreadPoolExecutor() as pool:
        reader.session.execute(select(YearRow)).fetchone()  # a read that stays open, as a backup's does
        downloads = [pool.submit(game.get, path) for path in ("/export.xlsx", "/worlds/1/debrief")]
        answered_meanwhile = 0
        while not downloads[0].done() and answered_meanwhile < 30:
            assert all(phone.call("submit", {"round": 6, "decisions": {}}) == {"ok": True} for phone in phones)
            answered_meanwhile += 1
        assert all(download.result().content for download in downloads)

    assert answered_meanwhile > 3


def test_a_preview_of_the_join_link_takes_no_seat(server, lecturer):
    game = lecturer.create()
    for method in ("GET", "HEAD"):
        for path in (f"/join/{game.code}", f"/play/{game.code}", f"{game.path}/door", f"{game.path}/join?name=Bot"):
            response = requests.request(method, server.url + path, headers={"User-Agent": "WhatsApp/2"})
            assert not response.cookies
    with stored.viewing(game) as row:
        assert (row.players(), row.row.version) == ([], 0)
