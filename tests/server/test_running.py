"""The calendar and the bots, across worlds, through the routes."""

import pytest
import requests

from tests.live import LiveGame, Student, eventually


def rounds_of(game):
    return [(world["phase"], world["round"]) for world in game.console()["worlds"]]


def test_the_fixed_interface_plays_a_round(lecturer):
    game = lecturer.create()
    teams = {country: game.join(country) for country in "ABCD"}
    assert game.lecturer.request("POST", f"{game.path}/start").ok
    for student in teams.values():
        assert student.call("submit", round=1, decisions={"spending": 104}) == {"ok": True}
    assert teams["A"].results(round=2)["round"] == 1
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


def test_an_early_end_is_taken_back_with_the_rounds_that_were_planned(lecturer):
    game = lecturer.create(worlds=2, rounds=5)
    game.do("/start")
    assert game.refusal("/play-on")["code"] == "nothing_to_undo"
    game.do("/end", world=2)
    game.do("/play-on", world=2)
    assert rounds_of(game) == [("running", 1), ("running", 1)]
    assert game.console()["plan"]["rounds"] == 5
    assert {row["round"] for row in game.export()} == {"0"}


@pytest.mark.parametrize("way_out", ["end", "move", "remove"])
def test_a_class_in_step_goes_on_when_the_world_that_it_waited_for_drops_out(lecturer, way_out):
    game = lecturer.create(worlds=2, pace="together")
    game.join("A", world=2)
    for student in game.start_with_teams().values():
        student.submit(1)
    laggard = f"/students/{game.console()['teams'][4]['members'][0]['id']}"
    assert rounds_of(game)[0] == ("running", 1)
    {
        "end": lambda: game.do("/end", world=2),
        "move": lambda: game.do(laggard, "PATCH", world=1),
        "remove": lambda: game.do(laggard, "DELETE"),
    }[way_out]()
    assert rounds_of(game)[0] == ("running", 2)


def test_worlds_without_students_follow_a_class_in_step_to_the_end_with_their_bots_decisions(lecturer):
    game = lecturer.create(worlds=3, rounds=2, pace="together")
    game.do("/worlds/2/teams/A/bot", "PUT", bot="optimiser")
    teams = game.start_with_teams()
    for round in (1, 2):
        for student in teams.values():
            student.submit(round)
    eventually(lambda: game.console()["phase"] == "finished")
    assert {row["source"] for row in game.export("decisions") if (row["world"], row["country"]) == ("2", "A")} == {
        "bot"
    }


def test_commands_that_could_do_nothing_are_refused(lecturer):
    game = lecturer.create()
    game.do("/start")
    assert game.refusal("/clock", action="pause")["code"] == "no_clock"
    assert game.refusal("/shocks", kind="wages", size=2, round=9)["code"] == "no_such_round"


def test_a_duplicate_has_the_shocks_as_they_stand(lecturer):
    game = lecturer.create(worlds=2, shocks=[{"round": 1, "kind": "wages", "size": 1}])
    game.do("/shocks/1", "DELETE")
    game.do("/shocks", kind="wages", size=2, round=2)
    game.do("/shocks?world=2", kind="wages", size=3, round=3)
    copy = LiveGame(lecturer, game.do("/duplicate")["code"])
    assert [shock["size"] for shock in copy.console()["plan"]["shocks"]] == [2]


def test_outsiders_are_sent_nothing_when_a_proposal_is_turned_down(lecturer):
    game = lecturer.create()
    teams = game.start_with_teams()
    teams["A"].ok("propose", kind="free_trade", members=["B"])
    teams["B"].ok("answer", treaty=1, accept=False)
    declined = teams["A"].until(lambda state: state["news"])["version"]
    game.do("/announcements", text="Next")
    teams["C"].until(lambda state: state["announcements"])
    assert declined not in [state["version"] for state in teams["C"].all("state")]


def test_teammates_who_submit_the_draft_at_once_lose_no_edit(lecturer):
    game = lecturer.create()
    mate, teams = game.join("A", "Mate"), game.start_with_teams()
    teams["A"].ok("draft", round=1, decisions={"tariff_B": 20, "benefits": 95})
    teams["A"].ok("propose", kind="free_trade", members=["B"])
    teams["B"].ok("answer", treaty=1, accept=True)
    teams["A"].ok("submit_draft", round=1, decisions={"spending": 107})
    mate.ok("submit_draft", round=1, decisions={"tax_wage": 28, "benefits": None})
    assert game.get("/worlds/1/teams/A").json()["submitted"]["decision"] == {"spending": 107, "tax_wage": 28}


def test_worlds_are_added_and_removed_until_the_start(lecturer):
    game = lecturer.create(rounds=1, shocks=[{"round": 1, "kind": "wages", "size": 2}])
    first = game.join("A")
    game.do("/worlds", "PUT", count=3)
    first.until(lambda state: state["rules"]["worlds"] == 3)
    game.join("A", world=2)
    assert game.refusal("/worlds", "PUT", count=1)["code"] == "not_empty"
    game.do("/worlds", "PUT", count=2)
    game.do("/start")
    assert game.refusal("/worlds", "PUT", count=3)["code"] == "already_started"
    game.do("/close-round", round=1)
    welfare = {world: [row["welfare"] for row in game.export() if row["world"] == world] for world in "123"}
    assert welfare["1"] == welfare["2"] != welfare["3"] == []
