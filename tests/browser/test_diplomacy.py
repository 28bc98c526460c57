"""Treaties, chat and the world view."""

import pytest
from playwright.sync_api import expect

from tests.browser.room import Room, agree, open_tab, press, see
from tests.live import Lecturer


def seated(room, lecturer, countries):
    game = lecturer.create()
    pages = [room.student(game.code, country) for country in countries]
    game.do("/start")
    return game, *pages


def fill_in_proposal(page, kind, *partners):
    open_tab(page, "World")
    press(page, "Propose a treaty")
    form = page.get_by_role("dialog")
    form.get_by_role("radio", name=kind).check()
    for partner in partners:
        form.get_by_role("checkbox", name=partner).check()
    return form


def accept(page):
    open_tab(page, "World")
    press(page, "Accept")
    expect(page.get_by_role("button", name="Accept")).to_have_count(0)


def test_a_customs_union_is_proposed_signed_felt_and_left(room, lecturer):
    game, a, b, c = seated(room, lecturer, "ABC")
    form = fill_in_proposal(a, "Customs union", "Borea")
    form.get_by_label("Common outer tariff").fill("40")
    see(form, "Tariff on Calida 40%")
    press(form, "Send proposal")
    open_tab(c, "World")
    see(a, "Waiting for: Borea")
    see(c, "No treaties yet")
    accept(b)
    see(c, "Customs union: Avalon–Borea, outer tariff 40%")
    open_tab(a, "Decide")
    see(a, "Fixed by the Avalon–Borea customs union")

    form = fill_in_proposal(c, "Free-trade zone", "Avalon")
    see(form, "This contradicts the Avalon–Borea customs union")
    press(form, "Close")
    game.do("/close-round", round=1)
    c.get_by_text("As a table").click()
    expect(c.get_by_role("row", name="Avalon –")).to_contain_text("(40%)")
    press(b, "Leave")
    agree(b, "Leave")
    open_tab(c, "Overview")
    see(c, "Borea left the Avalon–Borea customs union")


def test_a_currency_area_devalues_and_changes_regime_by_consent(room, lecturer):
    game, a, b = seated(room, lecturer, "AB")
    press(fill_in_proposal(a, "Currency area", "Borea"), "Send proposal")
    accept(b)
    see(a, "Members devalue, or change regime, only together")
    press(fill_in_proposal(b, "Joint devaluation"), "Send proposal")
    accept(a)
    game.do("/close-round", round=1)
    assert [float(row["exchange"]) for row in game.export()[4:]] == pytest.approx([1.05, 1.05, 1, 1])

    form = fill_in_proposal(a, "Currency area")
    form.get_by_label("Against the rest").select_option(label="Float")
    press(form, "Send proposal")
    press(b, "Decline")
    open_tab(a, "Overview")
    see(a, "Borea turned down the Avalon–Borea currency area (floating).")


def say(page, channel, text):
    open_tab(page, "Chat")
    open_tab(page.get_by_role("main"), channel)
    page.get_by_role("textbox").fill(text)
    press(page, "Send")
    see(page.get_by_role("log"), text)


def test_chat_reaches_its_channel_and_the_lecturer_who_can_mute_it_or_switch_it_off(room, lecturer):
    game, a, b, c = seated(room, lecturer, "ABC")
    console = room.lecturer(f"/console/{game.code}")
    open_tab(console, "Chat")
    say(a, "Team", "Our secret")
    say(a, "Borea", "<b>Deal?</b>")
    say(a, "All", "Peace in our time")
    see(a, "The lecturer can read every message")
    expect(b.get_by_role("button", name="Chat")).to_contain_text("2")
    expect(c.get_by_role("button", name="Chat")).to_contain_text("1")
    open_tab(b, "Chat")
    open_tab(b.get_by_role("main"), "Avalon")
    see(b, "<b>Deal?</b>")
    expect(console.get_by_role("log").get_by_role("paragraph")).to_have_text(
        ["Our secret", "<b>Deal?</b>", "Peace in our time"]
    )

    console.get_by_role("button", name="Mute").first.click()
    see(a, "The lecturer has muted you.")
    console.get_by_label("Students can chat").click()
    expect(b.get_by_role("button", name="Chat")).to_have_count(0)


def test_treaties_chat_shocks_and_options_survive_a_restart_and_are_in_the_record(browser, own_server):
    with Room(browser, own_server) as room:
        game, a, b = seated(room, Lecturer(own_server), "AB")
        press(fill_in_proposal(a, "Free-trade zone", "Borea"), "Send proposal")
        accept(b)
        say(a, "Borea", "Signed and sealed")
        game.do("/shocks", kind="wages", size=2, round=2, headline="Dockers strike")
        game.do("/options", "PATCH", timer=3600)
        game.do("/clock", action="pause")
        game.do("/announcements", text="Coffee at eleven")
        own_server.restart()

        b.reload()
        see(b, "Coffee at eleven")
        see(b, "Signed: the Avalon–Borea free-trade zone.")
        expect(b.get_by_role("timer")).to_contain_text("Paused")
        open_tab(b, "Chat")
        open_tab(b.get_by_role("main"), "Avalon")
        see(b, "Signed and sealed")
        console = room.lecturer(f"/console/{game.code}")
        open_tab(console, "Shocks")
        see(console, "Dockers strike")
        open_tab(console, "Export")
        for event in (
            "Treaty proposed",
            "Treaty accepted",
            "Shock added",
            "Options changed",
            "Clock changed",
            "Announcement",
        ):
            see(console.get_by_role("group", name="Record"), event)
