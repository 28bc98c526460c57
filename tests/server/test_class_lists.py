"""Joining from a class list, and what becomes of the list."""

from tests.live import LiveGame


def load(game, rows):
    game.lecturer.ok("PUT", f"{game.path}/roster", rows.encode())


def seats(game):
    return {row["name"]: row["country"] for row in game.export("participation")}


def test_of_two_namesakes_the_one_who_asked_is_let_in(lecturer):
    game = lecturer.create()
    load(game, "Name,Number,Country\nJan Smit,1,A\nJan Smit,2,A\n")
    game.do("/start")
    assert game.knock(name="2", ask=True).ok
    (asking,) = game.console()["waiting"]
    game.do(f"/students/{asking['member']['id']}", "PATCH", approved=True)
    assert {row["number"]: row["joined"] for row in game.export("participation")} == {"1": "no", "2": "yes"}


def test_a_namesake_without_a_number_at_hand_can_ask_the_lecturer(lecturer):
    game = lecturer.create()
    load(game, "Name,Number\nJan Smit,1\nJan Smit,2\n")
    assert game.knock(name="Jan Smit").json()["error"]["code"] == "not_on_roster"
    assert game.knock(name="Jan Smit", country="B", ask=True).ok


def test_a_list_moves_those_who_have_joined_only_if_it_gives_them_a_group_or_a_seat(lecturer):
    game = lecturer.create()
    ann = game.join("A", "Ann")
    game.join("B", "Bob")
    load(game, "Name,Group,Country\nAnn,Red,C\nAl,Red,C\nBob,,\n")
    assert seats(game) == {"Ann": "C", "Al": "C", "Bob": "B"}
    ann.until(country="C")


def test_a_duplicate_and_an_import_have_no_list_and_let_students_in(lecturer):
    game = lecturer.create(locked=True)
    load(game, "Name\nAnn\n")
    imported = lecturer.ok("POST", "/api/games/import", game.get("/export.json").content).json()
    for copy in (game.do("/duplicate"), imported):
        assert LiveGame(lecturer, copy["code"]).knock(name="Bob", country="A").ok


def test_bots_do_not_take_the_seats_of_students_who_are_still_expected(lecturer):
    game = lecturer.create()
    load(game, "Name,Country\nAnn,A\nBob,B\n")
    game.do("/bots", bot="passive")
    assert [team["bot"] for team in game.console()["worlds"][0]["governments"].values()] == [
        None,
        None,
        *["passive"] * 2,
    ]
