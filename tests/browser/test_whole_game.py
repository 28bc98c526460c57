"""Games played from the sign-in to the winner, by clicking and typing alone."""

import re

import pytest
from playwright.sync_api import expect

from model.tilburg.countries import NAMES
from model.tilburg.variants import VARIANTS
from tests.browser.room import LAPTOP, agree, decide, open_tab, press, see
from tests.cases import FOLDER, rows_of
from tests.live import PASSWORD, csv_rows, macrogame


def play(pages, decisions, rounds):
    for round in range(1, rounds + 1):
        for country, page in pages.items():
            own = [row for row in decisions if (int(row["round"]), row["country"]) == (round, country)]
            decide(page, round, **{row["instrument"]: row["value"] for row in own})


def downloaded_results(console):
    open_tab(console, "Export")
    with console.expect_download() as download:
        console.get_by_role("link", name="Results (CSV)").click()
    return csv_rows(download.value.path().read_text())


def assert_same_results(exported, simulated):
    assert [row.pop("world") for row in exported] == ["1"] * len(simulated)
    for found, wanted in zip(exported, simulated, strict=True):
        assert list(found) == list(wanted)
        assert found.pop("country") == wanted.pop("country")
        assert [float(x) for x in found.values()] == pytest.approx([float(x) for x in wanted.values()], abs=1e-9)


def test_a_lecturer_and_four_teams_play_eight_rounds_and_the_export_equals_simulate(room):
    console = room.device(LAPTOP)
    console.goto("/console")
    console.get_by_label("Password").fill(PASSWORD)
    press(console, "Sign in")
    console.get_by_role("link", name="New game").click()
    press(console, "Create the game")
    code = console.locator(".join-code .code").inner_text()

    pages = {country: room.student(code, country) for country in "ABCD"}
    see(console, "Students: 4")
    press(console, "Start the game")
    play(pages, rows_of("mixed.decisions.csv"), rounds=8)

    final = {row["country"]: float(row["welfare"]) for row in rows_of("mixed.expected.csv")[-4:]}
    winner = max(final, key=final.get)
    for page in (console, *pages.values()):
        see(page, f"{NAMES[winner]} wins")
        see(page, f"The winning welfare is {final[winner]:.1f}. Had nobody intervened, it would have been 83.2.")
    simulated = macrogame("simulate", FOLDER / "mixed.decisions.csv", "--format", "csv").stdout
    assert_same_results(downloaded_results(console), csv_rows(simulated))


@pytest.mark.parametrize("variant", [name for name in VARIANTS if name != "synthesis"])
def test_every_other_variant_is_played_to_the_end(room, variant, tmp_path):
    console = room.lecturer("/console/new")
    console.get_by_label("Rounds", exact=True).fill("2")
    console.get_by_text("Advanced").click()
    console.get_by_label("Variant").select_option(label=VARIANTS[variant].label)
    press(console, "Create the game")
    code = console.locator(".join-code .code").inner_text()
    page = room.student(code, "B")
    press(console, "Start the game")
    agree(console, "Start anyway")

    for round, decisions in enumerate(
        [{"spending": 106, "devaluation": 4}, {"regime": "float", "tariff_A": 20}], start=1
    ):
        decide(page, round, **decisions)
        expect(page.get_by_role("textbox", name=re.compile("^Money impulse"))).to_have_count(
            int(VARIANTS[variant].money)
        )
        see(console, "1 of 4 teams have submitted")
        press(console, f"Close round {round}")
        agree(console, "Close the round")
    see(page, "Had nobody intervened")

    file = tmp_path / "decisions.csv"
    file.write_text(
        "round,country,instrument,value\n1,B,spending,106\n1,B,devaluation,4\n2,B,regime,float\n2,B,tariff_A,20\n"
    )
    scenario = "calm" if "classical" in variant else "slump"
    simulated = macrogame(
        "simulate", file, "--variant", variant, "--scenario", scenario, "--rounds", 2, "--format", "csv"
    ).stdout
    assert_same_results(downloaded_results(console), csv_rows(simulated))
