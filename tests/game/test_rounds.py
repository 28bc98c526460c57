import pytest

from game import rounds
from game.clock import Clock
from game.ranking import ranking, standings, winners
from game.shocks import Shock
from game.views import world_view
from game.world import seat_bot
from model.tilburg.parameters import AS_PRINTED
from tests.cases import run
from tests.playing import Table


def submitted(table, countries="ABCD", number=1):
    for country in countries:
        table.submit(country)
    return table.world.replace(number=number)


def due(table, worlds, attended=(1, 2), now=0):
    return [world.number for world in rounds.due(table.plan, worlds, attended, now)]


def test_a_round_is_due_when_all_four_have_submitted():
    table = Table()
    assert due(table, [submitted(table, "ABC")]) == []
    assert due(table, [submitted(table, "D")]) == [1]


def test_a_held_round_waits_for_the_lecturer_or_its_deadline():
    table = Table(hold=True, timer=60, now=1000)
    world = submitted(table)
    assert due(table, [world], now=1059) == []
    assert due(table, [world], now=1060) == [1]


def test_worlds_that_advance_together_wait_for_each_other_but_not_for_an_empty_one():
    table = Table(pace="together", worlds=2)
    slow, quick = submitted(table, "AB", number=2), submitted(table)
    assert due(table, [quick, slow]) == []
    assert due(table, [quick, submitted(table, number=2)]) == [1, 2]
    assert due(table, [quick, slow], attended=[1]) == [1]


def test_a_world_without_students_follows_the_class_once_its_bots_have_decided():
    table = Table(pace="together", worlds=2, rounds=2)
    empty = table.world.replace(number=2)
    thinking = seat_bot(empty, "A", "optimiser")
    for _ in range(2):  # also when the class has finished
        table.close()
        assert due(table, [table.world, empty], attended=[1]) == [2]
        assert due(table, [table.world, thinking], attended=[1]) == []


def test_a_world_that_fell_behind_catches_up_while_the_others_wait():
    table = Table(pace="together", worlds=2)
    behind = submitted(table, number=2)
    table.close()
    assert due(table, [submitted(table), behind]) == [2]


def test_a_pause_keeps_the_time_that_was_left():
    clock = Clock.started(300, now=1000).paused(now=1100).extended(60)
    assert not clock.has_run_out(10**9)
    assert clock.resumed(now=5000).deadline == 5260


def test_the_last_round_is_followed_by_the_legacy_years():
    table = Table(rounds=1)
    table.submit("A", spending=110, devaluation=5)
    table.close()
    assert table.world.phase == "finished"
    legacy = [(r.round, r.policies["A"]["spending"], r.policies["A"]["devaluation"]) for r in table.reports if r.legacy]
    assert legacy == [(2, 110, 0), (3, 110, 0)]


def test_ending_early_gives_the_game_that_was_that_short():
    table = Table(shocks=[Shock(round=round, kind="productivity", size=-8, country="B") for round in (2, 3)])
    table.submit("B", tax_wage=27)
    table.close()
    table.submit("B", tax_wage=24)
    ((_, years),) = rounds.end(table.plan, [(table.world, table.years[-1])])
    assert years[-1].report.countries["B"].welfare == pytest.approx(
        run((1, "B", "tax_wage", 27), rounds=1)[-1].countries["B"].welfare
    )
    assert not any(year.report.news for year in years)


def test_a_round_without_a_solution_keeps_its_decisions_and_can_be_revised():
    table = Table(variant="classical", scenario="calm", timer=60)
    for _ in range(8):
        table.world = rounds.add_shock(table.world, Shock(id=1, round=1, kind="investment", size=40, country="A"))
    table.submit("B", spending=103)
    assert table.close() is None
    assert "goods market of A" in table.world.problem
    assert (table.world.round, due(table, [table.world], now=61)) == (1, [])
    table.world = rounds.cancel_shock(table.world, 1)
    assert due(table, [table.world], now=61) == [1]
    assert table.close().policies["B"]["spending"] == 103


def test_a_game_can_end_even_when_its_legacy_years_have_no_solution():
    table = Table(hurdle="strict", parameters=AS_PRINTED, rounds=3, legacy=5)
    table.play_out()
    assert table.world.phase == "finished"
    assert 3 <= table.reports[-1].round < 8


def test_an_undo_brings_back_the_decisions_and_treaties_and_holds_the_round():
    table = Table(timer=60)
    zone = table.sign("free_trade", "AB")
    table.submit("A", spending=104)
    at_close = submitted(table, "BCD")
    table.close()
    table.leave("B", zone)
    reopened = rounds.undo(table.world, at_close)
    assert (reopened.round, reopened.treaties, reopened.desks) == (1, at_close.treaties, at_close.desks)
    assert due(table, [reopened], now=10**9) == []


def test_a_shock_is_secret_until_its_round_and_hits_the_benchmark_too():
    surprise = Shock(round=2, kind="wages", size=3, country="C", headline="Dockers strike")
    warned = surprise.replace(round=3, announced=True, headline="Teachers follow")
    table = Table(scenario="calm", shocks=(surprise, warned))

    def seen():
        return (
            world_view(table.plan, table.world, table.reports[-1], {}, "C").model_dump_json()
            + table.reports[-1].model_dump_json()
        )

    table.close()
    assert "Dockers" not in seen()
    assert "Teachers" not in seen()
    report = table.close()
    assert "Dockers" in seen()
    assert "Teachers" in seen()
    assert report.countries["C"].figures["inflation"] > report.countries["A"].figures["inflation"] + 1
    assert report.benchmark["C"] == pytest.approx(report.countries["C"].welfare)


def test_a_shock_lasts_one_year_unless_it_lingers():
    shock = Shock(round=2, kind="investment", size=10)
    assert [shock.size_in(round) for round in range(1, 5)] == [0, 10, 0, 0]
    assert [shock.replace(fades=True).size_in(round) for round in range(1, 5)] == pytest.approx([0, 10, 8, 6.4])


def test_equal_policies_share_first_place_and_beat_nobody():
    last = run()[-1]
    assert winners(last, "most_welfare") == list("ABCD")
    assert winners(last, "beat_all") == []


def test_to_beat_all_a_team_must_also_beat_no_intervention():
    ruin = [(1, country, "spending", 95 if country == "A" else 90) for country in "ABCD"]
    assert winners(run(*ruin)[-1], "most_welfare") == ["A"]
    assert winners(run(*ruin)[-1], "beat_all") == []
    assert winners(run((1, "C", "spending", 108))[-1], "beat_all") == ["C"]


def test_across_worlds_a_world_is_not_ahead_just_for_having_played_less_of_a_slump():
    early, late = run()[1], run((1, "C", "spending", 108))[8]
    assert standings(1, early)[0].welfare > standings(2, late)[0].welfare
    best = ranking({1: early, 2: late})[0]
    assert (best.world, best.country) == (2, "C")


def test_in_a_game_of_one_world_the_ranking_has_the_winner_first():
    blow = Shock(round=1, kind="investment", size=-40, country="B", fades=True)
    last = run((1, "B", "spending", 108), shocks=[blow])[-1]
    places = ranking({1: last})
    assert max(places, key=lambda place: place.gain).country == places[-1].country == "B"
    assert places[0].country in winners(last, "most_welfare")
