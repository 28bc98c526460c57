"""Many worlds at once: who is told what, and what stands back meanwhile."""

import itertools
import time
from contextlib import closing

import gevent
import pytest

from server import precedence
from server.precedence import Leisure, Precedence
from server.storage.tables import GameRow
from tests.live import PATIENCE, Lecturer, LiveServer
from tests.raw_socket import RawSocket
from tests.services import config_of
from tests.stored import silent_hub


def test_worlds_that_close_together_each_get_their_own_results(tmp_path, database):
    with LiveServer(tmp_path, **database) as server:
        game = Lecturer(server).create(worlds=6)
        phones = {seat: RawSocket.to(server) for seat in itertools.product(range(1, 7), "ABCD")}
        for (world, country), phone in phones.items():
            assert phone.connect(**game.knock(name=f"{country}{world}", country=country, world=world).json()) is None
        game.do("/start")

        asked = {
            phone: phone.send("submit", {"round": 1, "decisions": {"spending": 100 + world}})
            for (world, _), phone in phones.items()
        }
        assert len(game.console()["teams"]) == 24
        assert [phone.answer(id) for phone, id in asked.items()] == [{"ok": True}] * 24

        for (world, country), phone in phones.items():
            state = phone.hear("state", lambda state: state["round"] == 2 and state["results"])
            assert state["results"]["countries"][country]["policy"]["spending"] == 100 + world
            assert state["results"] == game.get(f"/worlds/{world}/history").json()["reports"][1]
            assert (state["world"], state["country"]) == (world, country)
            assert [member["name"] for member in state["team"]] == [f"{country}{world}"]
            assert state.keys() == game.get(f"/worlds/{world}/teams/{country}").json().keys()


def test_a_team_sees_its_submission_before_the_acknowledgement_and_its_rivals_later(server, lecturer):
    game = lecturer.create()
    rival, phone = game.join("B"), RawSocket.to(server)
    phone.connect(**game.knock(name="Ann", country="A").json())
    game.do("/start")
    assert phone.call("submit", {"round": 1, "decisions": {"spending": 103}}) == {"ok": True}
    assert any('"submitted":{"decision":{"spending":103.0}' in frame for frame in phone.heard)
    assert rival.until(lambda state: state["governments"]["A"]["submitted"])["submitted"] is None


@pytest.fixture
def order(monkeypatch):
    monkeypatch.setattr(precedence, "_PATIENCE", PATIENCE)
    monkeypatch.setattr(precedence, "_STRETCH", -1)
    return Precedence()


def test_leisurely_work_stops_until_the_last_urgent_work_has_ended(order):
    done = []

    def survey():
        for item in Leisure(order)("abc"):
            done.append(item)

    with order.urgent():
        with order.urgent():
            surveyor = gevent.spawn(survey)
            gevent.sleep(0.02)
        gevent.sleep(0.02)
        assert done == ["a"]
    surveyor.get(timeout=PATIENCE)
    assert done == ["a", "b", "c"]


def test_only_a_few_large_views_stand_back_so_that_a_rush_finds_a_connection(order, lecturer):
    def survey(live_game):
        with hub.surveying(GameRow.code == live_game.code) as game:
            return len(game.worlds())

    small, large = lecturer.create(worlds=10), lecturer.create(worlds=11)
    with closing(silent_hub(config_of(lecturer.server))) as hub:
        for _ in range(2):
            with hub.precedence.urgent():
                assert survey(small) == 10
                surveyors = [gevent.spawn(survey, large) for _ in range(6)]
                gevent.joinall(surveyors, count=2, timeout=PATIENCE / 2)
                assert [surveyor.value for surveyor in surveyors] == [None] * 4 + [11] * 2
            assert [surveyor.get(timeout=PATIENCE) for surveyor in surveyors] == [11] * 6


@pytest.mark.parametrize("patience_left", [0.01, -1])
def test_a_rush_without_end_starves_nobody(order, patience_left):
    with order.urgent():
        waiter = gevent.spawn(order.give_way, time.monotonic() - PATIENCE + patience_left)
        waiter.join(timeout=PATIENCE / 2)
        assert waiter.successful()
