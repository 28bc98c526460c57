"""Setting a game up, and running it."""

import re
import sqlite3
from contextlib import closing

from playwright.sync_api import expect

from tests.browser.room import PROJECTOR, agree, audit, decide, number_box, open_tab, press, see
from tests.live import LiveGame, eventually


def created(console, lecturer):
    press(console, "Create the game")
    return LiveGame(lecturer, console.locator(".join-code .code").inner_text())


def running(room, lecturer, **plan):
    game = lecturer.create(**plan)
    teams = game.start_with_teams()
    return game, teams, room.lecturer(f"/console/{game.code}")


def test_a_level_is_one_click_and_shows_its_path_without_intervention(room, lecturer):
    console = room.lecturer("/console/new")
    console.get_by_role("radio", name="Stagflation").check()
    see(console, "Welfare goes from 100 to 63.4")
    console.get_by_role("radio", name="As printed").check()
    see(console, "For demonstration only")
    console.get_by_role("radio", name="First steps").check()
    plan = created(console, lecturer).console()["plan"]
    assert (plan["variant"], plan["rounds"], plan["hurdle"], plan["parameters"]["theta"]) == (
        "elementary",
        5,
        "graded",
        0.2,
    )
    console.get_by_text("Check that phones can get in").click()
    see(console, "the wifi keeps devices apart")


def test_advanced_settings_are_saved_to_a_file_reused_and_felt_by_the_teams(room, lecturer):
    console = room.lecturer("/console/new")
    for part in ("Advanced", "Which instruments", "Welfare weights", "Parameters"):
        console.locator("summary").filter(has_text=re.compile(f"^{part}")).click()
    console.get_by_label("Investment hurdle").select_option(index=1)
    console.get_by_label("Expected profit").select_option(index=1)
    see(console, "no balanced starting path")
    console.get_by_label("Investment hurdle").select_option(index=0)
    console.get_by_label("Devaluation", exact=True).select_option(label="From round 3")
    console.get_by_label("Exchange-rate regime").first.select_option(label="All pegged")
    console.get_by_label("Trend inflation").fill("0,03")
    console.get_by_label("Stable prices").fill("0.5")
    with console.expect_download() as download:
        press(console, "Save the settings")

    console.reload()
    console.locator("input[type=file]").set_input_files(download.value.path())
    see(console, "Settings loaded")
    game = created(console, lecturer)
    page = room.student(game.code, "A")
    see(page, "above 3%")
    open_tab(page, "Decide")
    see(page, "Available from round 3.")
    see(page, "The lecturer has fixed the regime.")
    console.goto(f"/console/{game.code}/handout")
    see(console, "−0.5 × (inflation − 3)²")
    see(console, "from round 3")


def test_the_student_briefing_prints_on_two_pages(room, lecturer):
    console = room.lecturer(f"/console/{lecturer.create(timer=300).code}/handout")
    see(console, "Time per round: 5:00")
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type\s*/Page\b", console.pdf(format=paper))) == 2


def test_teams_are_filled_from_a_class_list(room, lecturer):
    console = room.lecturer("/console/new")
    console.get_by_label("Worlds", exact=True).fill("2")
    console.get_by_label("Teams are filled").select_option(label="From a class list")
    game = created(console, lecturer)
    roster = "Achternaam;Voornaam;Studentnummer;World;Country\nde Vries;Zoë;2001;2;C\nJansen;Piet;2002;2;C\n".encode(
        "cp1252"
    )
    console.locator("input[type=file]").set_input_files({"name": "class.csv", "mimeType": "text/csv", "buffer": roster})
    see(console, "Zoë de Vries (expected)")

    page = room.device()
    page.goto(f"/join/{game.code}")
    page.get_by_label("Your full name").fill("Somebody Else")
    press(page, "Join")
    see(page, "not on the class list")
    page.get_by_label("Your full name").fill("zoe de vries")
    page.get_by_role("radio", name="Avalon").check()
    press(page, "Join")
    expect(page.get_by_role("heading", level=1)).to_have_text("Calida")
    see(page, "Piet Jansen (away)")


def test_teams_are_filled_at_random_and_the_lobby_can_be_locked(room, lecturer):
    game = lecturer.create(seating="random", worlds=2)
    for number in range(7):
        assert game.knock(name=f"Student {number}", country="A").ok
    console, page = room.lecturer(f"/console/{game.code}"), room.device()
    console.get_by_label("Closed to newcomers").click()
    eventually(lambda: game.console()["plan"]["locked"])
    page.goto(f"/join/{game.code}")
    page.get_by_label("Your name").fill("Anna")
    press(page, "Join")
    expect(page.get_by_role("alert")).to_contain_text("closed this game to newcomers")
    console.get_by_label("Closed to newcomers").click()
    eventually(lambda: not game.console()["plan"]["locked"])
    press(page, "Join")
    see(page, "You are in")
    assert [len(team["members"]) for team in game.console()["teams"]] == [1] * 8


def test_worlds_advance_at_their_own_pace_or_together_and_are_ranked_against_each_other(room, lecturer):
    game = lecturer.create(worlds=2)
    second = [game.join(country, world=2) for country in "ABCD"]
    first = game.start_with_teams()
    console = room.lecturer(f"/console/{game.code}")
    for student in second:
        student.submit(1, spending=108 if student is second[2] else 100)
    see(console.get_by_role("region", name="World 2"), "Round 2 of 8")
    see(console.get_by_role("region", name="World 1"), "Round 1 of 8")
    open_tab(console, "Economy")
    expect(console.locator(".ranking li").first).to_contain_text("CalidaWorld 2")

    open_tab(console, "Options")
    console.get_by_label("Worlds advance").select_option(label="Together")
    open_tab(console, "Teams")
    see(console, "Saved.")
    for student in second:
        student.submit(2)
    for student in first.values():
        student.submit(1)
    assert [world["round"] for world in game.console()["worlds"]] == [2, 2]
    for student in first.values():
        student.submit(2)
    see(console, "Close round 3")


def test_a_world_is_added_in_the_lobby_and_the_start_names_what_is_amiss(room, lecturer):
    game = lecturer.create()
    game.join("A")
    console = room.lecturer(f"/console/{game.code}")
    press(console, "Add a world")
    see(console.get_by_role("region", name="World 2"), "Not started")
    press(console, "Remove world 2")
    expect(console.get_by_role("region", name="World 2")).to_have_count(0)
    game.do("/worlds/1/teams/A/bot", "PUT", bot="passive")
    see(console, "Changes nothing")
    press(console, "Start the game")
    see(console.get_by_role("dialog"), re.compile("Nobody governs Borea, Calida,? and Delmar.*A bot governs Avalon"))


def test_the_timer_is_paused_extended_and_closes_the_round(room, lecturer):
    game, teams, console = running(room, lecturer)
    open_tab(console, "Options")
    console.get_by_label("Timer").select_option(label="In hours")
    console.get_by_label("Hours per round").fill("2,5")
    expect(console.get_by_role("timer")).to_contain_text("2 h")
    press(console, "Pause")
    left = teams["A"].until(lambda state: state["clock"]["remaining"])["clock"]["remaining"]
    press(console, "+1 min")
    teams["A"].until(lambda state: state["clock"]["remaining"] == left + 60)
    press(console, "Resume")
    teams["A"].until(lambda state: state["clock"]["deadline"])
    expect(console.get_by_role("timer")).to_contain_text("2 h")

    with closing(sqlite3.connect(game.server.data_dir / "macrogame.sqlite3")) as database, database:
        overdue = "UPDATE worlds SET deadline = 1, state = json_set(state, '$.clock.deadline', 1.0)"
        database.execute(f"{overdue} WHERE game_id = (SELECT id FROM games WHERE code = ?)", [game.code])
    see(console, "Close round 2")


def test_a_round_is_held_closed_undone_and_decided_for_a_team(room, lecturer):
    game = lecturer.create(hold=True)
    page = room.student(game.code, "A")
    game.do("/bots", bot="passive")
    console = room.lecturer(f"/console/{game.code}")
    press(console, "Start the game")
    decide(page, 1, spending=110)
    see(console, "4 of 4 teams have submitted · held until you close it")
    press(console, "Close round 1")
    see(page, "What happened in round 1")
    press(console, "Undo round 1")
    agree(console, "Undo the round")
    see(page, "The lecturer has reopened round 1.")
    expect(page.get_by_text("What happened in round 1")).to_have_count(0)

    press(console, "Decide for Avalon")
    expect(number_box(console, "spending")).to_have_value("110")
    number_box(console, "spending").fill("103")
    agree(console, "Submit")
    open_tab(page, "Decide")
    see(page, "The lecturer submitted for you.")
    press(console, "Close round 1")
    see(page, "What happened in round 1")
    assert [(row["value"], row["source"]) for row in game.export("decisions")[:2]] == [
        ("103.0", "lecturer"),
        ("", "bot"),
    ]


def test_a_game_is_ended_early_and_given_another_round(room, lecturer):
    game, teams, console = running(room, lecturer)
    teams["B"].submit(1, spending=106)
    game.do("/close-round", round=1)
    press(console, "End early")
    agree(console, "End the game")
    see(console, "Borea wins")
    press(console, "Play on")
    see(console, "Round 2 of 8")
    press(console, "Add a round")
    see(console, "Round 2 of 9")
    assert teams["A"].until(phase="running", round=2)["published"] == 1


def test_a_student_is_renamed_moved_and_removed(room, lecturer):
    game = lecturer.create()
    page = room.student(game.code, "A", "Rude Name")
    game.do("/start")
    console = room.lecturer(f"/console/{game.code}")
    press(console, "Rude Name")
    console.get_by_label("Name", exact=True).fill("Anna")
    console.get_by_label("Country").select_option(label="Delmar")
    agree(console, "Save")
    expect(page.get_by_role("heading", level=1)).to_have_text("Delmar")
    press(console.get_by_role("article", name="Delmar"), "Anna")
    press(console, "Remove from the game")
    agree(console, "Remove")
    see(page, "You no longer have a seat")
    see(page, "Team PIN")


def test_a_bot_takes_over_a_deserted_team_and_hands_it_back(room, lecturer):
    _, teams, console = running(room, lecturer)
    card = console.get_by_role("article", name="Delmar")
    teams["D"].close()
    see(card, "Nobody in this team is connected.")
    card.get_by_label("Governed by").select_option(label="Bot: Stabiliser")
    see(card, "Submitted")
    card.get_by_label("Governed by").select_option(label="Its students")
    see(card, "Deciding…")
    teams["D"].connect().submit(1)


def test_shocks_and_announcements_reach_teams_and_projector_at_the_right_time(room, lecturer):
    game = lecturer.create()
    page = room.student(game.code, "A")
    game.do("/start")
    console = room.lecturer(f"/console/{game.code}")
    projector = room.lecturer(f"/console/{game.code}/projector", PROJECTOR)
    open_tab(console, "Shocks")
    console.get_by_label("When").select_option(label="Round 2")
    console.get_by_label("Strikes").select_option(label="Borea")
    console.get_by_label("Teams can respond").uncheck()
    console.get_by_label("Headline").fill("A bank fails")
    press(console, "Add the shock")
    see(console, "Round 2 · Borea")
    console.get_by_label("When").select_option(label="Now, in the open round")
    console.get_by_label("Teams can respond").check()
    press(console, "Add the shock")
    console.get_by_label("Announcement").fill("Watch the news")
    press(console, "Announce")
    for screen in (page, projector):
        see(screen, "Borea: Confidence collapses")
        see(screen, "Watch the news")

    game.do("/close-round", round=1)
    for screen in (page, projector):
        see(screen, "Round 2 of 8")
        assert "A bank fails" not in screen.content()
    game.do("/close-round", round=2)
    for screen in (page, projector):
        see(screen, "Borea: A bank fails")


def test_the_lecturer_is_told_what_to_do_about_a_round_without_a_solution(room, lecturer):
    game, teams, console = running(room, lecturer, variant="classical", scenario="calm")
    for _ in range(8):
        game.do("/shocks", kind="investment", size=40, country="A")
    for student in teams.values():
        student.submit(1, spending=101)
    see(console, "Round 1 has no solution. It stays open, and every decision is kept.")
    see(console, "the goods market of A")
    audit(console, "lecturer-no-solution")
    press(console, "End early")
    agree(console, "End the game")
    see(console, "Game over")


def test_games_are_resumed_duplicated_archived_and_deleted(room, lecturer):
    game = lecturer.create(title="Tuesday group", rounds=5)
    page = room.student(game.code, "A")
    console = room.lecturer()
    entry = console.get_by_role("listitem").filter(has_text=game.code)
    entry.get_by_role("link", name="Resume").click()
    see(console, "Student A")
    console.go_back()
    press(entry, "Duplicate")
    copy = LiveGame(lecturer, console.locator(".join-code .code").inner_text()).console()
    assert (copy["plan"], copy["teams"][0]["members"]) == (game.console()["plan"], [])
    console.go_back()
    press(entry, "Archive")
    expect(entry).to_have_count(0)
    open_tab(console, "Archived")
    press(entry, "Delete")
    agree(console, "Delete")
    see(page, "There is no game with this code")
