"""docs/protocol.md keeps up with the server."""

import re

from game.views import TeamView
from server import sockets
from tests.live import ROOT
from tests.routes import all_routes

PAGE = (ROOT / "docs" / "protocol.md").read_text(encoding="utf-8")


def first_column(heading):
    table = PAGE[PAGE.index(f"| {heading} |") :].partition("\n\n")[0]
    return {name for row in table.splitlines()[2:] for name in re.findall(r"`(\w+)`", row.split("|")[1])}


def test_it_has_every_route_and_no_other():
    assert set(re.findall(r"`([A-Z]+ /[^`]*)`", PAGE)) == set(all_routes())


def test_it_has_every_event_and_no_other():
    assert first_column("From a student") == set(sockets.EVENTS)


def test_it_has_every_field_of_the_state():
    assert first_column("Field of `state`") == set(TeamView.model_fields)
