"""After the game."""

import re

from playwright.sync_api import expect

from tests.browser.room import LAPTOP, number_box, open_tab, press, see
from tests.cases import run


def finished(lecturer):
    game = lecturer.create(rounds=2, legacy=1)
    teams = game.start_with_teams(name="Secret Name")
    teams["A"].ok("say", to=list("ABCD"), text="Secret words")
    teams["A"].ok("propose", kind="free_trade", members=["C"])
    teams["C"].ok("answer", treaty=1, accept=True)
    teams["B"].submit(1, devaluation=8)
    game.do("/shocks", kind="wages", size=1, round=2, headline="Dockers strike")
    for round in (1, 2):
        game.do("/close-round", round=round)
    return game


def test_a_read_only_link_replays_the_game_without_names_until_it_is_revoked(room, lecturer):
    console = room.lecturer(f"/console/{finished(lecturer).code}")
    open_tab(console, "Export")
    press(console, "Make a read-only replay link")
    page, received = room.device(LAPTOP), []
    page.on("response", lambda response: "/api/" in response.url and received.append(response))
    page.goto(console.get_by_label("To the replay").input_value())
    press(page, "Play")
    see(page, "Signed: the Avalon–Calida free-trade zone.")
    see(page, "Devaluation 8%")
    see(page, "Dockers strike")
    page.get_by_role("slider", name="Year").fill("0")
    see(page, "The start")
    expect(page.get_by_role("button", name="Play", exact=True)).to_be_visible()
    assert received
    assert not any("Secret" in response.text() for response in received)

    press(console, "Revoke the link")
    see(console, "Make a read-only replay link")
    page.reload()
    see(page, "This link is not valid")


def test_a_what_if_is_shown_beside_the_real_game_which_stays_as_it_was(room, lecturer):
    game = lecturer.create(rounds=1)
    game.start_with_teams()["B"].submit(1, devaluation=8)
    game.do("/close-round", round=1)
    before = game.export()
    page = room.lecturer(f"/console/{game.code}/replay")
    open_tab(page, "What if")
    page.get_by_label("Government", exact=True).select_option(label="Borea")
    page.get_by_label("Instrument").select_option(label="Devaluation")
    number_box(page, "devaluation").fill("2")
    other = run((1, "B", "devaluation", 2), rounds=1)[-1].countries
    expect(page.get_by_role("row", name="What if").get_by_role("cell")).to_have_text(
        [f"{o.welfare:.1f}" for o in other.values()]
    )
    assert game.export() == before


def test_the_debrief_has_its_benchmarks_and_prints_a_page_for_each_team(room, lecturer):
    page = room.lecturer(f"/console/{finished(lecturer).code}/replay")
    open_tab(page, "Benchmarks")
    expect(page.get_by_role("progressbar")).to_be_visible()
    see(page, "Full cooperation")
    open_tab(page, "Debrief")
    see(page, "Borea devalued by 8% in round 1")
    see(page, "Each for itself")
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4"))) == 2 + 4


def test_a_saved_game_is_imported_and_replayed(room, lecturer):
    game = finished(lecturer)
    console = room.lecturer(f"/console/{game.code}")
    open_tab(console, "Export")
    with console.expect_download() as download:
        console.get_by_role("link", name="Save the game").click()
    console.goto("/console")
    console.locator("input[type=file]").set_input_files(download.value.path())
    console.get_by_role("link", name="Replay and debrief").click()
    assert game.code not in console.url
    console.get_by_role("slider", name="Year").fill("2")
    see(console, "Dockers strike")
