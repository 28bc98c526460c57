"""Every screen, at the size at which it is used: axe-core finds nothing, and nothing sticks out."""

import pytest
from playwright.sync_api import expect

from tests.browser.room import LAPTOP, PHONE, PROJECTOR, audit, number_box, open_tab, press, see
from tests.live import eventually


def play_two_rounds(game, rivals):
    """Borea to Delmar do enough for every screen to have something to show."""
    game.do("/shocks", kind="productivity", size=-1.5, country="D", round=2)
    rivals["B"].ok("propose", kind="customs_union", members=["C"], outer_tariff=20)
    rivals["C"].ok("answer", treaty=1, accept=True)
    for round, decisions in enumerate([{"spending": 108, "tax_wage": 28}, {"money_impulse": 2}], start=1):
        game.do("/worlds/1/teams/A/decision", round=round, decisions=decisions)
        rivals["B"].submit(round, devaluation=5)
        rivals["C"].submit(round, wage_policy=-1, spending=104)
        game.do("/close-round", round=round)
    rivals["D"].ok("propose", kind="currency_area", members=["A"], regime="peg")
    rivals["B"].ok("say", to=["A"], text="Drop your tariff and we stop devaluing. Deal?")
    rivals["B"].submit(3)


@pytest.mark.parametrize(("size", "theme"), [("phone", "light"), ("phone", "dark"), ("laptop", "light")])
def test_a_students_screens(room, lecturer, size, theme):
    game = lecturer.create(title="Macroeconomics 2", rounds=4, timer=600, practice=True)
    rivals = {country: game.join(country) for country in "BCD"}
    game.join("A", "Bram")
    page = room.device({"phone": PHONE, "laptop": LAPTOP}[size], toured=False, color_scheme=theme)

    def look(name, **options):
        audit(page, f"student-{size}-{theme}-{name}", **options)

    page.goto("/")
    page.get_by_label("Game code").fill("BBBB")
    press(page, "Continue")
    see(page, "There is no game with this code")
    look("code")
    page.goto(f"/practice/{game.code}")
    see(page, "Your opponents")
    look("practice")
    page.goto(f"/join/{game.code}")
    page.get_by_label("Your name").fill("Anna")
    page.get_by_role("radio", name="Avalon").check()
    look("join")
    press(page, "Join")
    see(page, "You are in")
    look("lobby")
    game.do("/start")
    see(page, "How to play")
    look("tour", whole_page=False)
    press(page, "Skip")

    play_two_rounds(game, rivals)
    game.do("/announcements", text="Five more minutes for this round.")
    see(page, "What happened in round 2")
    look("overview")
    press(page.get_by_role("alert"), "Close")
    open_tab(page, "Decide")
    number_box(page, "spending").fill("112")
    expect(page.get_by_role("region", name="Forecast").get_by_role("row")).to_have_count(4)
    look("decide", whole_page=False)
    open_tab(page, "Figures")
    look("charts")
    for part in ("Policies", "Accounts"):
        press(page, part)
        look(part.lower())
    open_tab(page, "World")
    look("world")
    press(page, "Propose a treaty")
    page.get_by_role("checkbox", name="Delmar").check()
    see(page.get_by_role("dialog"), "Locks your")
    look("proposal", whole_page=False)
    page.keyboard.press("Escape")
    open_tab(page, "Chat")
    open_tab(page, "Borea")
    look("chat")
    press(page.get_by_role("banner"), "Team")
    look("team", whole_page=False)
    page.keyboard.press("Escape")
    game.do("/end")
    open_tab(page, "Overview")
    see(page, "Its own policy")
    look("final")


@pytest.mark.parametrize(("size", "theme"), [("laptop", "light"), ("phone", "dark")])
def test_the_lecturers_screens(room, lecturer, size, theme):
    game = lecturer.create(title="Macroeconomics 2", rounds=4, timer=600)
    rivals = {country: game.join(country) for country in "BCD"}
    kind = {"phone": PHONE, "laptop": LAPTOP}[size]
    page = room.device(kind, color_scheme=theme)

    def look(name, **options):
        audit(page, f"lecturer-{size}-{theme}-{name}", **options)

    page.goto("/console")
    see(page, "Password")
    look("sign-in")
    page = room.lecturer(kind=kind, color_scheme=theme)
    see(page, "Macroeconomics 2")
    look("games", whole_page=False)
    page.get_by_role("link", name="New game").click()
    see(page, "Welfare goes from 100 to 83.2")
    look("new")
    page.evaluate("document.querySelectorAll('details').forEach(part => part.open = true)")
    see(page, "this would change the final welfare of Avalon by −")
    look("advanced")
    page.goto(f"/console/{game.code}/handout")
    see(page, "Your instruments")
    look("handout")
    page.goto(f"/console/{game.code}")
    see(page, "Students: 3")
    look("lobby")

    game.do("/start")
    play_two_rounds(game, rivals)
    game.knock(name="Late Larry", country="A", ask=True)
    see(page, "Late Larry")
    look("teams")
    press(page, "Decide for Avalon")
    see(page, "Government purchases")
    look("decide-for", whole_page=False)
    page.keyboard.press("Escape")
    press(page, "Student B")
    look("student", whole_page=False)
    page.keyboard.press("Escape")
    press(page, "Turn away")
    for tab in ("Economy", "Shocks", "Chat", "Options", "Export"):
        open_tab(page, tab)
        look(tab.lower())
    game.do("/end")
    see(page, "The winning welfare")
    open_tab(page, "Teams")
    look("final")


@pytest.mark.parametrize("worlds", [1, 6, 50])
def test_the_projector(room, lecturer, worlds):
    game = lecturer.create(title="Macroeconomics 2", rounds=4, timer=600, worlds=worlds)
    rivals = {country: game.join(country) for country in "BCD"}
    page = room.lecturer(f"/console/{game.code}/projector", PROJECTOR, color_scheme="dark" if worlds == 6 else "light")

    def look(name):
        audit(page, f"projector-{worlds}-{name}")
        spills = "main => main.scrollHeight > main.clientHeight + 1 || main.scrollWidth > main.clientWidth + 1"
        assert not page.get_by_role("main").evaluate(spills), name

    see(page, game.code)
    look("lobby")
    game.do("/start")
    see(page, "aim: below 5%")
    look("opening")
    play_two_rounds(game, rivals)
    see(page, "Energy shortages")
    press(page, "Decisions")
    see(page, "Money impulse 2%")
    look("decisions")
    press(page, "Unemployment")
    look("running")
    game.do("/options", "PATCH", hold=True)
    for country in "ACD":
        game.do(f"/worlds/1/teams/{country}/decision", round=3, decisions={})
    game.do("/announcements", text="Five more minutes for this round. " * 3)
    press(page, "Trade")
    see(page, "Five more minutes")
    look("trade")
    game.do("/end")
    see(page, "Game over")
    see(page, "The winning welfare" if worlds == 1 else "The winners")
    look("final")


@pytest.mark.parametrize(("size", "theme"), [("projector", "light"), ("phone", "dark")])
def test_the_replay(room, lecturer, size, theme):
    game = lecturer.create(title="Macroeconomics 2", rounds=3)
    rivals = {country: game.join(country) for country in "BCD"}
    game.do("/start")
    play_two_rounds(game, rivals)
    game.do("/close-round", round=3)
    eventually(lambda: game.get("/worlds/1/benchmarks").json()["benchmarks"])
    page = room.device({"phone": PHONE, "projector": PROJECTOR}[size], color_scheme=theme)
    page.goto(game.do("/link")["url"])
    if size == "projector":
        press(page, "Projector size")
    page.get_by_role("slider", name="Year").fill("2")
    see(page, "Energy shortages")
    audit(page, f"replay-{size}-player")
    for tab, text in {
        "Who did what": "Its own policy",
        "Benchmarks": "Full cooperation",
        "What if": "As played",
        "Debrief": "Full cooperation",
    }.items():
        open_tab(page, tab)
        see(page, text)
        audit(page, f"replay-{size}-{tab.lower().replace(' ', '-')}")
        if size == "projector" and tab != "Debrief":
            assert page.get_by_role("main").evaluate("main => main.getBoundingClientRect().bottom < innerHeight + 1"), (
                tab
            )
    open_tab(page, "Benchmarks")
    press(page, "Policies")
    expect(page.get_by_role("row", name="Government purchases")).to_contain_text("103.0100.0")
    audit(page, f"replay-{size}-policies")
