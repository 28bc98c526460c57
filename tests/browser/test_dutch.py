"""The game as a Dutch browser shows it."""

import re

from playwright.sync_api import expect

from tests.browser.room import PROJECTOR, audit, open_tab, press, see


def under_way(game):
    game.do("/start")
    game.do("/shocks", kind="productivity", size=-1.5, country="D", round=2)
    for round in (1, 2):
        game.do("/worlds/1/teams/A/decision", round=round, decisions={"spending": 108})
        game.do("/worlds/1/teams/B/decision", round=round, decisions={"devaluation": 5})
        game.do("/close-round", round=round)


def dutch_student(room, game):
    page = room.device(locale="nl-NL")
    page.goto(f"/join/{game.code}")
    page.get_by_label("Je naam").fill("Anna")
    page.get_by_role("radio", name="Avalon").check()
    press(page, "Meedoen")
    see(page, "Je doet mee")
    return page


def look(page, name, **options):
    expect(page.get_by_text("Laden…")).to_have_count(0)
    audit(page, f"dutch-{name}", **options)


def test_a_refusal_is_in_dutch_until_this_person_chooses_english(room):
    anna, bram = room.device(locale="nl-NL"), room.device(locale="nl-NL")
    anna.goto("/")
    anna.get_by_label("Spelcode").fill("BBBB")
    press(anna, "Verder")
    see(anna, "Er is geen spel met deze code")
    expect(anna.locator("html")).to_have_attribute("lang", "nl")

    anna.get_by_label("Taal").select_option(label="English")
    see(anna, "Game code")
    anna.reload()
    see(anna, "Game code")
    bram.goto("/")
    see(bram, "Spelcode")


def test_a_students_tabs(room, lecturer):
    game = lecturer.create(title="Macro-economie 2", rounds=4, timer=600)
    page = dutch_student(room, game)
    under_way(game)
    see(page, "Dit gebeurde in ronde 2")
    see(page, "Energietekort treft fabrieken")
    see(page, re.compile(r"(gestegen|gedaald) van −?\d+,\d"))
    expect(page.get_by_role("main")).not_to_contain_text(re.compile(r"\d\.\d"))
    look(page, "overview")

    open_tab(page, "Beslissen")
    page.get_by_role("textbox", name=re.compile("^Overheids.?bestedingen ")).fill("110,5")
    expect(page.get_by_role("region", name="Prognose").get_by_role("row")).to_have_count(4)
    # Axe takes a slider that is scrolled halfway under the forecast for one that is too small.
    page.get_by_role("slider", name="Ambtenaren", exact=True).evaluate("it => it.scrollIntoView({block: 'center'})")
    look(page, "decide", whole_page=False)
    for tab in ("Cijfers", "Wereld", "Chat"):
        open_tab(page, tab)
        look(page, tab.lower())


def test_the_console_and_the_projector(room, lecturer):
    game = lecturer.create(title="Macro-economie 2", rounds=4, timer=600)
    under_way(game)
    page = room.lecturer(f"/console/{game.code}", locale="nl-NL")
    see(page, "Sluit ronde 3")
    look(page, "console")

    page.set_viewport_size(PROJECTOR["viewport"])
    page.goto(f"/console/{game.code}/projector")
    see(page, "Energietekort treft fabrieken")
    look(page, "projector")
