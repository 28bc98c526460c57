import pytest
from playwright.sync_api import expect, sync_playwright

from scripts.chromium import is_root, on_this_machine
from tests.browser.room import Room

expect.set_options(timeout=30_000)

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        # Chromium refuses its sandbox to root. Playwright's own switch passes --no-sandbox.
        yield playwright.chromium.launch(executable_path=on_this_machine(), args=QUIET, chromium_sandbox=not is_root())


@pytest.fixture
def room(browser, server):
    with Room(browser, server) as room:
        yield room
