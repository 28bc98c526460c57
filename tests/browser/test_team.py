"""A team on its phones."""

import re

from playwright.sync_api import expect

from tests.browser.room import LAPTOP, Room, audit, decide, number_box, open_tab, press, see
from tests.live import Lecturer, LiveGame, eventually


def started(room, lecturer, countries="A", **plan):
    game = lecturer.create(**plan)
    pages = [room.student(game.code, country, f"Student {index}") for index, country in enumerate(countries)]
    game.do("/start")
    for page in pages:
        see(page.get_by_role("banner"), "Round 1 of")
    return game, *pages


def team_of(game, country="A"):
    return game.get(f"/worlds/1/teams/{country}").json()


def test_teammates_share_one_draft_and_can_revise_or_withdraw(room, lecturer):
    game, anna, bram = started(room, lecturer, "AA")
    for page in (anna, bram):
        open_tab(page, "Decide")
    see(anna, "Student 1")
    number_box(anna, "spending").fill("106")
    bram.get_by_role("slider", name="Tax on wages").press("ArrowLeft")
    expect(number_box(bram, "spending")).to_have_value("106")
    expect(number_box(anna, "tax_wage")).to_have_value("29.9")
    press(anna, "Submit")
    see(bram, "Submitted by Student 0")

    number_box(bram, "spending").fill("104")
    see(anna.get_by_role("banner"), "Changes not sent")
    press(bram, "Submit changes")
    see(anna, "Submitted by Student 1")
    assert team_of(game)["submitted"]["decision"] == {"spending": 104, "tax_wage": 29.9}
    press(anna, "Withdraw")
    see(bram.get_by_role("banner"), "Not submitted")


def test_a_phone_that_reloads_twice_in_every_phase_keeps_its_seat_draft_and_submission(room, lecturer):
    def reload_twice():
        for _ in range(2):
            page.reload()
            expect(page.get_by_role("heading", level=1)).to_have_text("Calida")

    game = lecturer.create()
    page = room.student(game.code, "C", "Anna")
    reload_twice()
    see(page, "Anna (you)")
    game.do("/start")
    see(page.get_by_role("banner"), "Round 1")
    open_tab(page, "Decide")
    number_box(page, "spending").fill("107")
    eventually(lambda: team_of(game, "C")["draft"])
    reload_twice()
    open_tab(page, "Decide")
    expect(number_box(page, "spending")).to_have_value("107")
    press(page, "Submit")
    see(page.get_by_role("banner"), re.compile("Submitted"))
    reload_twice()
    see(page.get_by_role("banner"), re.compile("Submitted"))
    game.do("/close-round", round=1)
    game.do("/end")
    reload_twice()
    see(page, "Calida wins")
    assert len(team_of(game, "C")["team"]) == 1


def test_negatives_by_touch_alone_and_numbers_as_people_type_them(room, lecturer):
    game, page = started(room, lecturer)
    open_tab(page, "Decide")
    number_box(page, "wage_policy").fill("1,5")
    page.get_by_role("group", name="Wages").get_by_role("button", name="Change sign").tap()
    number_box(page, "money_impulse").fill("−1.5")
    number_box(page, "devaluation").fill("5 %")
    number_box(page, "spending").fill("140")
    press(page, "Submit")
    see(page, "Enter a number from 90 to 110.")
    assert team_of(game)["submitted"] is None
    number_box(page, "spending").fill("100")
    press(page, "Submit")
    assert eventually(lambda: team_of(game)["submitted"])["decision"] == {
        "wage_policy": -1.5,
        "money_impulse": -1.5,
        "devaluation": 5,
    }


def test_a_number_out_of_range_leaves_no_digit_behind(room, lecturer):
    game, page = started(room, lecturer)
    open_tab(page, "Decide")
    number_box(page, "tariff_B").fill("")
    number_box(page, "tariff_B").press_sequentially("3")
    eventually(lambda: team_of(game)["draft"] == {"tariff_B": 3})
    number_box(page, "tariff_B").press_sequentially("0")
    see(page, "Enter a number from 0 to 25.")
    eventually(lambda: team_of(game)["draft"] == {"tariff_B": 10})


def test_a_finger_that_scrolls_over_a_slider_does_not_move_it_and_a_tap_does(room, lecturer):
    _, page = started(room, lecturer)
    open_tab(page, "Decide")
    slider = page.get_by_role("slider", name="Government purchases")
    track = slider.bounding_box()
    x, y = track["x"] + track["width"] * 0.9, track["y"] + track["height"] / 2
    screen = page.context.new_cdp_session(page)
    for step in range(8):
        kind = "touchMove" if step else "touchStart"
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y - 8 * step}]})
        page.wait_for_timeout(50)
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert page.evaluate("scrollY") > 0
    expect(number_box(page, "spending")).to_have_value("100")
    slider.tap(position={"x": track["width"] - 4, "y": track["height"] / 2})
    expect(number_box(page, "spending")).to_have_value("110")


def test_a_team_can_review_its_changes_and_is_told_when_they_were_not_played(room, lecturer):
    game, page = started(room, lecturer)
    open_tab(page, "Decide")
    number_box(page, "spending").fill("104")
    press(page, "Your changes (1)")
    expect(page.get_by_role("list", name="Your decisions")).to_have_text("Government purchases 104%")
    game.do("/close-round", round=1)
    see(page, "Round 1 closed before your last changes were submitted")
    decide(page, 2, spending=104)
    game.do("/close-round", round=2)
    see(page, "What happened in round 2")
    expect(page.get_by_text("They were not played")).to_have_count(0)


def test_back_and_reload_keep_to_the_tabs_and_the_front_page_leads_back_to_the_game(room, lecturer):
    game, page = started(room, lecturer)
    open_tab(page, "Decide")
    open_tab(page, "World")
    page.reload()
    see(page, "Trade last year")
    page.go_back()
    see(page, "Government purchases")
    page.goto("/join/BBBB")
    see(page, "There is no game with this code")
    expect(page.get_by_label("Game code")).to_have_value("BBBB")
    page.get_by_role("link", name=f"Back to game {game.code}").click()
    see(page.get_by_role("banner"), "Round 1 of")


def test_a_student_returns_on_another_device_with_the_pin_and_a_rival_cannot(room, lecturer):
    game, phone = started(room, lecturer)
    press(phone.get_by_role("banner"), "Team")
    pin = phone.get_by_role("definition").last.inner_text()
    tablet = room.device()
    tablet.goto("/")
    tablet.get_by_label("Game code").fill(f" {game.code.lower()} ")
    press(tablet, "Continue")
    tablet.get_by_label("Your name").fill("Student 0")
    tablet.get_by_role("radio", name="Avalon").check()
    tablet.get_by_label("Team PIN").fill(team_of(game, "B")["pin"])
    press(tablet, "Join")
    see(tablet, "not this team's PIN")
    tablet.get_by_label("Team PIN").fill(pin)
    press(tablet, "Join")
    see(tablet.get_by_role("banner"), "Round 1")
    assert [member["name"] for member in team_of(game)["team"]] == ["Student 0"]


def test_a_latecomer_waits_for_the_lecturer(room, lecturer):
    game, _ = started(room, lecturer)
    console, page = room.lecturer(f"/console/{game.code}"), room.device()
    page.goto(f"/join/{game.code}")
    page.get_by_label("Your name").fill("Late Larry")
    page.get_by_role("radio", name="Delmar").check()
    press(page, "Ask the lecturer to let me in")
    see(page, "Waiting for the lecturer")
    audit(page, "student-waiting")
    press(console, "Let in")
    expect(page.get_by_role("heading", level=1)).to_have_text("Delmar")


def test_a_phone_with_a_wrong_clock_that_joins_during_a_pause_has_the_same_deadline(room, lecturer):
    game = lecturer.create(timer=7 * 24 * 3600)
    game.do("/start")
    game.do("/clock", action="pause")
    page = room.device()
    page.clock.set_system_time("2001-01-01T00:00:00")
    page.goto(f"/join/{game.code}")
    page.get_by_label("Your name").fill("Anna")
    page.get_by_role("radio", name="Avalon").check()
    page.get_by_label("Team PIN").fill(team_of(game)["pin"])
    press(page, "Join")
    expect(page.get_by_role("timer")).to_contain_text("Paused")
    game.do("/clock", action="extend", seconds=5400)
    game.do("/clock", action="resume")
    expect(page.get_by_role("timer")).to_have_text("Time left:7 d 1 h")


def test_a_phone_rides_out_a_restart_and_a_round_that_it_missed(browser, own_server):
    with Room(browser, own_server) as room:
        game, page = started(room, Lecturer(own_server))
        decide(page, 1, spending=105)
        own_server.kill()
        see(page, "No connection")
        audit(page, "student-offline", whole_page=False)
        page.context.set_offline(True)
        own_server.start()
        for round in (1, 2):
            game.do("/close-round", round=round)
        page.context.set_offline(False)
        see(page, "What happened in round 2")
        expect(page.get_by_text("No connection")).to_have_count(0)
        open_tab(page, "Decide")
        expect(number_box(page, "spending")).to_have_value("105")


def test_a_round_is_played_where_websockets_are_refused(room, lecturer):
    game = lecturer.create(rounds=1)
    page = room.device()
    page.route_web_socket(re.compile("socket.io"), lambda socket: socket.close())
    page.goto(f"/join/{game.code}")
    page.get_by_label("Your name").fill("Anna")
    page.get_by_role("radio", name="Avalon").check()
    press(page, "Join")
    see(page, "You are in")
    game.do("/bots", bot="passive")
    game.do("/start")
    decide(page, 1, spending=108)
    see(page, "Avalon wins")


def test_the_forecast_follows_the_slider_and_can_be_rationed_or_switched_off(room, lecturer):
    game, page = started(room, lecturer, scenario="calm")
    open_tab(page, "Decide")
    forecast = page.get_by_role("region", name="Forecast")
    first_year = forecast.get_by_role("row").nth(1)
    expect(first_year).to_have_text("13.05.02.00.00.0")
    page.get_by_role("slider", name="Government purchases").press("End")
    expect(first_year).to_contain_text("4.7▴3.0▾2.6▴")  # the effects table: +1.70, −1.96, +0.59

    game.do("/options", "PATCH", forecast_limit=1, forecast_years=1)
    number_box(page, "spending").fill("100")
    press(forecast, "Run forecast (1 left)")
    expect(forecast.get_by_role("row")).to_have_count(2)
    expect(forecast.get_by_role("button", name="Run forecast (0 left)")).to_be_disabled()
    game.do("/options", "PATCH", forecast_years=0)
    expect(forecast).to_have_count(0)


def test_the_briefing_names_who_moved_welfare_and_is_announced(room, lecturer):
    game, page = started(room, lecturer, scenario="calm")
    game.do("/worlds/1/teams/B/decision", round=1, decisions={"devaluation": 10})
    game.do("/close-round", round=1)
    see(page, re.compile(r"did not submit.*Borea's .*cost you \d\.\d"))
    expect(page.get_by_role("complementary")).to_contain_text("Round 1: the results are in. Welfare is")
    for row in page.get_by_role("table", name="Changes").locator("tbody tr").all():
        *parts, total = [
            float(cell.replace("−", "-").replace("·", "0")) for cell in row.get_by_role("cell").all_inner_texts()
        ]
        assert round(sum(parts), 1) == total
    press(page, "Table Welfare")
    expect(page.get_by_role("group", name="Welfare").get_by_role("row")).to_have_count(3)


def test_a_student_practises_alone_against_bots(room, lecturer):
    game = lecturer.create(rounds=2, practice=True)
    page = room.device()
    page.goto(f"/practice/{game.code}")
    page.get_by_role("radio", name="Optimiser").check()
    press(page, "Start practising")
    decide(page, 1, spending=104)
    decide(page, 2)
    see(page, "Had nobody intervened")
    assert (game.console()["phase"], team_of(game)["team"]) == ("lobby", [])


def test_a_whole_game_is_played_by_keyboard(room, lecturer):
    def tab_to(page, role, name):
        target = page.get_by_role(role, name=name).first
        expect(target).to_be_visible()
        for _ in range(120):
            if target.evaluate("element => element === document.activeElement"):
                return page.keyboard
            page.keyboard.press("Tab")
        raise AssertionError(f"Tab never reaches {name}")

    console = room.lecturer("/console/new")
    tab_to(console, "textbox", "Rounds").type("2")
    console.keyboard.press("Enter")
    code = console.locator(".join-code .code").inner_text()
    page = room.device(LAPTOP, toured=False)
    page.goto("/")
    tab_to(page, "textbox", "Game code").type(f"{code}\n")
    tab_to(page, "textbox", "Your name").type("Anna")
    tab_to(page, "radio", "Avalon").press("Space")
    page.keyboard.press("Enter")
    see(console, "Students: 1")
    tab_to(console, "button", "Fill empty seats").press("Enter")
    expect(console.get_by_text("Nobody yet")).to_have_count(0)
    tab_to(console, "button", "Start the game").press("Enter")
    for step in ("Next", "Next", "Next", "Got it"):
        tab_to(page, "button", step).press("Enter")
    for round in (1, 2):
        see(page.get_by_role("banner"), f"Round {round} of")
        tab_to(page, "button", "Decide").press("Enter")
        tab_to(page, "slider", "Government purchases").press("PageUp")
        tab_to(page, "button", "Submit").press("Enter")
    see(page, "Had nobody intervened")
    assert team_of(LiveGame(lecturer, code))["results"]["countries"]["A"]["policy"]["spending"] == 104
