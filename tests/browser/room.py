"""Real browsers in the hands of a lecturer and students."""

import os
import re
from pathlib import Path

from playwright.sync_api import expect

from model.tilburg.countries import NAMES
from model.tilburg.instruments import INSTRUMENTS
from tests.live import PASSWORD, ROOT

PHONE = {"viewport": {"width": 360, "height": 700}, "has_touch": True, "is_mobile": True}
LAPTOP = {"viewport": {"width": 1366, "height": 768}}
PROJECTOR = {"viewport": {"width": 1920, "height": 1080}}


class Room:
    """Hands out devices, and fails the test if any of their pages threw an error or broke the content policy."""

    def __init__(self, browser, server):
        self.browser, self.server, self.contexts, self.errors = browser, server, [], []

    def __enter__(self):
        return self

    def __exit__(self, failure, *_):
        for context in self.contexts:
            context.close()
        assert failure or not self.errors, self.errors

    def device(self, kind=PHONE, toured=True, **options):
        context = self.browser.new_context(
            base_url=self.server.url, **({"locale": "en-GB", "reduced_motion": "reduce"} | kind | options)
        )
        self.contexts.append(context)
        context.on("weberror", lambda problem: self.errors.append(problem.error.stack))
        context.on("console", lambda note: "Content Security Policy" in note.text and self.errors.append(note.text))
        if toured:
            context.add_init_script("try { localStorage.setItem('macrogame.toured', 'yes') } catch {}")
        return context.new_page()

    def lecturer(self, path="/console", kind=LAPTOP, **options):
        page = self.device(kind, **options)
        assert page.request.post("/api/login", data={"password": PASSWORD}).ok
        page.goto(path)
        return page

    def student(self, code, country, name=None, **options):
        page = self.device(**options)
        page.goto(f"/join/{code}")
        page.get_by_label("Your name").fill(name or f"Student {country}")
        page.get_by_role("radio", name=NAMES[country]).check()
        press(page, "Join")
        expect(page.get_by_role("heading", level=1)).to_have_text(NAMES[country])
        return page


def press(where, name):
    where.get_by_role("button", name=name, exact=isinstance(name, str)).click()


def open_tab(page, name):
    page.get_by_role("navigation").get_by_role("button", name=re.compile(f"^{name}")).first.click()


def agree(page, action):
    press(page.get_by_role("dialog").last, action)


def see(where, text):
    expect(where.get_by_text(text).filter(visible=True).first).to_be_visible()


def number_box(where, instrument):
    return where.get_by_role("textbox", name=re.compile(f"^{re.escape(INSTRUMENTS[instrument].label)} "))


def decide(page, round, **decisions):
    """Waits for the round, types the decisions and submits them."""
    see(page.get_by_role("banner"), f"Round {round} of")
    open_tab(page, "Decide")
    for name, value in decisions.items():
        if name == "regime":
            page.get_by_role("radio", name=value.capitalize()).check()
        else:
            number_box(page, name).fill(str(value))
    press(page, re.compile("^Submit"))
    expect(page.get_by_role("banner")).to_contain_text(re.compile(f"Submitted|Round {round + 1} of|Game over"))


def audit(page, name, whole_page=True):
    """No axe-core finding and no sideways scrolling. With SCREENSHOTS set to a folder, it also saves a picture."""
    expect(page.get_by_text("Loading…")).to_have_count(0)
    if folder := os.environ.get("SCREENSHOTS"):
        page.wait_for_timeout(400)
        page.screenshot(path=Path(folder) / f"{name}.png", full_page=whole_page)
    if not page.evaluate("'axe' in window"):
        page.evaluate((ROOT / "node_modules" / "axe-core" / "axe.min.js").read_text() + ";0")
    options = {"rules": {"target-size": {"enabled": True}}, "resultTypes": ["violations"], "preload": False}
    violations = page.evaluate("options => axe.run(options).then(result => result.violations)", options)
    found = [f"{v['id']}: {node['html'][:150]} {node['failureSummary']}" for v in violations for node in v["nodes"][:3]]
    if page.evaluate("document.documentElement.scrollWidth") > page.viewport_size["width"]:
        found.append("the page scrolls sideways")
    assert not found, f"{name}:\n" + "\n".join(found)
