"""The lab in a lecturer's and a student's browser."""

import re
from itertools import combinations

import pytest
from playwright.sync_api import expect

from tests.browser.room import LAPTOP, PHONE, PROJECTOR, audit, press, see
from tests.live import csv_rows


def settled(page):
    expect(page.locator(".lab-outcome")).to_have_attribute("aria-busy", "false")
    return page


def opened(room, path, kind=LAPTOP, **options):
    page = room.device(kind, **options)
    page.goto(path)
    return settled(page)


def test_a_lecturer_changes_a_run_and_the_address_follows(room):
    page = room.device(LAPTOP)
    page.goto("/lab")
    see(page, "Fair's static model")
    audit(page, "lab-models")
    page.get_by_role("link", name="Four linked economies").click()
    output = settled(page).locator(".legend").first
    before = output.text_content()

    page.get_by_role("textbox", name="Government purchases").fill("104")
    expect(page).to_have_url(re.compile(r"\?experiment=1&spending=104$"))
    expect(output).not_to_have_text(before)
    expect(page.get_by_label("Experiment", exact=True).locator(":checked")).to_have_text("Your own experiment")
    page.get_by_role("slider", name="Government purchases").press("ArrowRight")
    page.get_by_label("Side by side").select_option(label="Keynesian, classical and synthesis")
    expect(output).to_contain_text("Classical")
    compared = output.text_content()
    audit(page, "lab-side-by-side")

    page.reload()
    expect(output).to_have_text(compared)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download CSV").click()
    economies = {row["economy"] for row in csv_rows(download.value.path().read_text())}
    assert economies == {"keynesian", "classical", "synthesis"}
    press(page, "Copy link")
    expect(page.get_by_role("dialog").get_by_role("textbox")).to_have_value(page.url)
    press(page, "Close")

    page.go_back()
    expect(page.get_by_role("textbox", name="Government purchases")).to_have_value("105")
    page.go_back()
    expect(output).to_have_text(before)


def test_a_student_on_a_phone_sees_misses_and_changes_the_impulse(room):
    page = opened(room, "/lab/pitfalls-static?experiment=3&utm_source=mail", PHONE, color_scheme="dark")
    expect(page.get_by_role("cell", name=re.compile("printed:.*missed")).first).to_be_visible()
    see(page, "Lesson: balance sheets must add up")
    press(page, "Settings")
    page.get_by_role("textbox", name="Size").fill("5")
    expect(page.get_by_role("cell", name=re.compile("printed:"))).to_have_count(0)
    audit(page, "lab-phone", whole_page=False)
    press(page, re.compile("^Undo Size"))
    expect(page).to_have_url(re.compile(r"\?experiment=3$"))


def test_a_diagram_turns_into_a_table(room):
    page = opened(room, "/lab/fair-textbook?experiment=3&version=money_wage")
    expect(page.get_by_role("textbox", name="personal tax rate")).to_have_value(re.compile(r"−0\.\d+[1-9]"))
    press(page, "Table Supply and demand")
    expect(page.get_by_role("rowheader", name="Demand in the base run")).to_be_visible()
    audit(page, "lab-diagram")


@pytest.mark.parametrize(
    ("path", "kind", "locale"),
    [
        ("fair-textbook/projector", PROJECTOR, "en-GB"),
        ("fair-textbook", PHONE, "nl-NL"),
        ("tilburg?experiment=10", LAPTOP, "en-GB"),
        ("tilburg?experiment=1", PHONE, "nl-NL"),
        ("fair-static-tax?experiment=1", PHONE, "nl-NL"),
    ],
)
def test_the_names_of_curves_are_whole_and_apart(room, path, kind, locale):
    planes = opened(room, f"/lab/{path}", kind, locale=locale).locator(".lab-plane").all()
    assert planes
    for plane in planes:
        frame, names = plane.bounding_box(), [name.bounding_box() for name in plane.locator(".name").all()]
        assert names and all(0 <= name["x"] - frame["x"] <= frame["width"] - name["width"] for name in names)
        for a, b in combinations(sorted(names, key=lambda name: name["x"]), 2):
            assert a["x"] + a["width"] <= b["x"] or abs(a["y"] - b["y"]) >= 0.8 * a["height"]


def test_the_projector_keeps_caveats_and_breakdowns_on_every_slide(room):
    page = opened(room, "/lab/fair-dynamic/projector?experiment=1&lasts=kept&periods=60", PROJECTOR)
    see(page, "our illustration, not Fair's")
    press(page, "Settings")
    audit(page, "lab-projector", whole_page=False)
    page.keyboard.press("PageDown")
    press(page, "Next slide")
    page.reload()
    expect(page.get_by_role("heading", level=2)).to_have_text("Who is rationed")
    for words in ("are reconstructed", "stopped in period", "Ray C. Fair"):
        expect(page.get_by_text(words)).to_be_in_viewport(ratio=1)
    page.get_by_role("link", name="Leave").click()
    expect(page).to_have_url(re.compile(r"/lab/fair-dynamic\?experiment=1&lasts=kept&periods=60$"))


def test_an_explanation_stays_only_while_the_run_is_its_experiment(room):
    page = opened(room, "/lab/tilburg?experiment=18&view=levels")
    see(page, "yet unemployment falls too")
    page.goto("/lab/tilburg?experiment=18&beta=0.6")
    expect(settled(page).locator(".lab-help")).to_have_count(0)
    press(page, re.compile("^Undo"))
    see(page, "yet unemployment falls too")


@pytest.mark.parametrize(("width", "height"), [(1920, 1080), (1280, 720)])
def test_a_long_explanation_fits_on_every_slide(room, width, height):
    screen = {"viewport": {"width": width, "height": height}}
    page = opened(room, "/lab/tilburg/projector?experiment=10", screen, locale="nl-NL")
    for slide in page.locator(".lab-slide nav button[title]").all():
        slide.click()
        expect(page.get_by_text("in ronde 8 de meeste extra productie")).to_be_in_viewport(ratio=1)
        expect(page.locator(".lab-hall > footer")).to_be_in_viewport(ratio=1)
        assert page.locator(".lab-slide > .lab-blocks").evaluate("box => box.scrollHeight <= box.clientHeight + 1")


def test_a_bad_link_or_a_lost_connection_says_what_to_do(room):
    page = room.device()
    page.goto("/lab/keynes")
    see(page, "The lab has no model at this address.")
    page.goto("/lab/fair-static?experiment=2&purchases=900")
    see(page, "must lie between")
    audit(page, "lab-bad-link")
    press(page, "Run without it")
    expect(settled(page)).to_have_url(re.compile(r"\?experiment=2$"))

    page.context.set_offline(True)
    page.get_by_label("Experiment", exact=True).select_option(label="5. Transfers rise")
    see(page, "The server cannot be reached.")
    page.context.set_offline(False)
    press(page, "Try again")
    see(page, "The equilibrium before and after")
