"""The calendar and the bots, across worlds, through the routes."""

import requests

from tests.live import Student, eventually


def rounds_of(game):
    return [(world["phase"], world["round"]) for world in game.console()["worlds"]]


def test_the_fixed_interface_plays_a_round(lecturer):
    game = lecturer.create()
    teams = {country: game.join(country) for country in "ABCD"}
    assert game.lecturer.request("POST", f"{game.path}/start").ok
    for student in teams.values():
        assert student.call("submit", round=1, decisions={"spending": 104}) == {"ok": True}
    assert teams["A"].until(round=2)["results"]["round"] == 1
    assert game.refusal("/close-round", round=1)["code"] == "round_closed"
    assert list(game.export()[0])[:3] == ["world", "round", "country"]


def test_an_added_round_reopens_a_world_that_ran_its_course_but_not_one_that_was_ended(lecturer):
    game = lecturer.create(worlds=3, rounds=1)
    game.do("/start")
    game.do("/close-round", round=1, world=1)
    game.do("/end", world=2)
    game.do("/rounds", count=1)
    assert rounds_of(game) == [("running", 2), ("finished", 1), ("running", 1)]


def test_undoing_the_last_round_of_a_finished_game_takes_back_its_legacy_years(lecturer):
    game = lecturer.create(rounds=1)
    game.do("/start")
    game.do("/close-round", round=1)
    before = game.export()
    game.do("/undo", round=1)
    assert {row["round"] for row in game.export()} == {"0"}
    assert game.refusal("/undo", round=1)["code"] == "nothing_to_undo"
    game.do("/close-round", round=1)
    assert game.export() == before


def test_filling_empty_seats_leaves_students_and_chosen_bots_alone(lecturer):
    game = lecturer.create()
    game.join("A")
    game.do("/worlds/1/teams/B/bot", "PUT", bot="mercantilist")
    game.do("/bots", bot="passive")
    bots = [team["bot"] for team in game.console()["worlds"][0]["governments"].values()]
    assert bots == [None, "mercantilist", "passive", "passive"]


def test_bots_answer_proposals_and_a_team_cannot_act_for_its_bot(lecturer):
    game = lecturer.create()
    teams = game.start_with_teams()
    game.do("/worlds/1/teams/B/bot", "PUT", bot="stabiliser")
    game.do("/worlds/1/teams/C/bot", "PUT", bot="mercantilist")
    for partner in "BC":
        teams["A"].ok("propose", kind="free_trade", members=[partner])
    state = teams["A"].until(lambda state: len(state["news"]) == 2)
    assert [(treaty["members"], treaty["since"]) for treaty in state["treaties"]] == [(["A", "B"], 1)]
    assert teams["B"].call("submit", round=1, decisions={})["error"]["code"] == "bot_governs"


def test_four_bots_play_a_game_to_its_end(lecturer):
    game = lecturer.create(rounds=3)
    game.do("/bots", bot="stabiliser")
    game.do("/start")
    eventually(lambda: rounds_of(game) == [("finished", 4)])
    assert {row["source"] for row in game.export("decisions")} == {"bot"}


def test_practice_leaves_out_the_lecturers_shocks(lecturer):
    game = lecturer.create(
        practice=True, rounds=1, shocks=[{"round": 1, "kind": "wages", "size": 3, "announced": True}]
    )
    token = requests.post(f"{game.server.url}{game.path}/practice", json={}).json()["token"]
    student = Student(game.server, token)
    student.submit(1)
    student.until(phase="finished")
    assert "Unions" not in str(student.heard) + student.get("history").text
