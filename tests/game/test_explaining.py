"""Forecasts, briefings, what-ifs, the debrief and the benchmarks, each against the real model run another way."""

from itertools import permutations

import pytest

from game.benchmarks import find_benchmarks
from game.debrief import debrief, who_did_what
from game.forecast import forecast
from game.settings import Settings
from game.shocks import Shock
from game.simulation import as_played, entries_of, simulate
from game.text import Refused
from game.welfare import GOALS
from game.what_if import Edit, what_if
from game.years import opening_year
from tests.cases import run
from tests.playing import Table

MOVES = [
    (1, "A", "spending", 108),
    (1, "B", "devaluation", 6),
    (1, "C", "wage_policy", -1.5),
    (2, "D", "tariff_B", 25),
    (3, "A", "spending", 117),
]


def welfare(reports):
    return [outcome.welfare for report in reports for outcome in report.countries.values()]


def test_a_forecast_comes_true_if_the_others_keep_their_policy():
    table = Table()
    table.submit("B", spending=105, devaluation=4)
    table.close()
    table.sign("free_trade", "CD")
    wishes = {"tax_wage": 28, "money_impulse": 2}
    predicted = forecast(table.outlook("A"), wishes, 3).drafted
    table.submit("A", **wishes)
    assert [year.round for year in predicted] == [2, 3, 4]
    for year in predicted:
        outcome = table.close().countries["A"]
        assert year.figures == pytest.approx({name: outcome.figures[name] for name in GOALS.values()})
        assert year.points == pytest.approx(sum(outcome.points.values()))


def test_a_forecast_uses_nothing_secret():
    def predicted(secrets):
        table = Table(
            shocks=(Shock(round=1, kind="wages", size=4), Shock(round=2, kind="wages", size=4, announced=True))
            * secrets
        )
        table.sign("currency_area", "BC", regime="peg")
        if secrets:
            table.sign("devaluation", "BC", devaluation=10)
            table.submit("D", spending=110)
        return forecast(table.outlook("A"), {"spending": 104}, 3)

    assert predicted(secrets=True) == predicted(secrets=False)


def test_a_forecast_reckons_with_a_shock_that_is_in_the_news():
    warned = Table(shocks=(Shock(round=1, kind="wages", size=4, announced=True),))
    assert forecast(warned.outlook("A"), {}, 1).unchanged[0].points == pytest.approx(
        sum(warned.close().countries["A"].points.values())
    )


def test_a_briefings_parts_add_up_to_the_difference_that_the_decisions_made():
    acted, idle = run(*MOVES[:3], rounds=1)[1], run(rounds=1)[1]
    for country, outcome in acted.countries.items():
        for name in GOALS.values():
            assert sum(outcome.causes[name].values()) == pytest.approx(
                outcome.figures[name] - idle.countries[country].figures[name]
            )
        assert sum(outcome.causes["points"].values()) == pytest.approx(
            outcome.welfare - idle.countries[country].welfare
        )
        assert outcome.causes["points"]["D"] == pytest.approx(0, abs=1e-9)


def test_who_did_what_equals_the_average_over_every_order_of_joining_in():
    settings, finals = Settings(rounds=3), {}

    def final(acting):
        key = frozenset(acting)
        if key not in finals:
            finals[key] = run(*[move for move in MOVES if move[1] in acting], rounds=3)[-1].countries
        return finals[key]

    reports = run(*MOVES, rounds=3)
    effects = who_did_what(settings, opening_year(settings), reports)
    for country in "ABCD":
        assert sum(effects[country].values()) == pytest.approx(
            reports[-1].countries[country].welfare - reports[-1].benchmark[country]
        )
        for actor in "ABCD":
            before = [order[: order.index(actor)] for order in permutations("ABCD")]
            gains = [final((*others, actor))[country].welfare - final(others)[country].welfare for others in before]
            assert effects[country][actor] == pytest.approx(sum(gains) / 24, abs=1e-8)


def test_the_debrief_is_drawn_from_this_game():
    settings = Settings(rounds=3)
    found = debrief(settings, opening_year(settings), run(*MOVES, rounds=3))
    assert any("Borea devalued by 6% in round 1" in str(question) for question in found.questions)
    assert any(
        "Avalon earns" in str(moment.text) and "Government purchases" in str(moment.text)
        for moment in found.turning_points
    )
    quiet = debrief(settings, opening_year(settings), run(rounds=3))
    assert quiet.turning_points == ()
    assert not any("devalued" in str(question) for question in quiet.questions)


def test_a_what_if_equals_the_game_played_with_that_decision():
    edits = [
        Edit(round=1, country="B", instrument="devaluation", value=0),
        Edit(round=2, country="C", instrument="tax_wage", value=27),
    ]
    other = what_if(Settings(rounds=4), run(*MOVES, rounds=4), edits)
    assert welfare(other.reports) == pytest.approx(
        welfare(run(MOVES[0], *MOVES[2:], (2, "C", "tax_wage", 27), rounds=4))
    )


def test_after_a_what_if_later_decisions_go_as_far_as_the_step_allows():
    other = what_if(
        Settings(rounds=4), run(*MOVES, rounds=4), [Edit(round=1, country="A", instrument="spending", value=95)]
    )
    assert [report.policies["A"]["spending"] for report in other.reports[1:5]] == [95, 95, 105, 105]
    with pytest.raises(Refused, match=r"Avalon, round 1: .* at most 10"):
        what_if(Settings(rounds=4), run(rounds=4), [Edit(round=1, country="A", instrument="spending", value=120)])


def test_a_played_game_with_treaties_and_shocks_is_reproduced_from_its_reports():
    table = Table(rounds=4, shocks=(Shock(round=2, kind="liquidity", size=40, country="B", fades=True),))
    union, area = table.sign("customs_union", "ABC", outer_tariff=45), table.sign("currency_area", "CD", regime="peg")
    table.sign("devaluation", "CD", devaluation=7)
    table.close()
    table.leave("A", union)
    table.leave("D", area)
    table.sign("currency_area", "BD", regime="float")
    table.play_out(A="mercantilist", D="stabiliser")
    settings = as_played(table.plan, table.world.shocks, table.reports)
    assert welfare(simulate(settings, entries_of(table.reports)).reports) == pytest.approx(
        welfare(table.reports), abs=1e-9
    )
    assert welfare(what_if(settings, table.reports, []).reports) == pytest.approx(welfare(table.reports), abs=1e-9)


def test_the_benchmarks_reach_the_best_figures_known():
    search, progress = find_benchmarks(Settings()), []
    with pytest.raises(StopIteration) as done:
        while True:
            progress.append(next(search))
    passive, selfish, cooperative = (sum(found.welfare[-1].values()) / 4 for _, found in done.value.value)
    assert progress == sorted(progress)
    assert passive == pytest.approx(83.2, abs=0.05)
    assert 114 <= selfish <= 115.5
    assert cooperative == pytest.approx(116.5, abs=0.2)


def test_a_later_treaty_binds_the_other_history_although_it_changed_nothing_in_the_real_one():
    table = Table(rounds=2)
    table.close()
    table.sign("currency_area", "AB", regime="peg")
    table.close()
    other = what_if(table.plan, table.reports, [Edit(round=1, country="A", instrument="regime", value="float")])
    assert [report.policies["A"]["regime"] for report in other.reports[1:3]] == ["float", "peg"]
    with pytest.raises(Refused, match="formed by treaty"):
        what_if(table.plan, table.reports, [Edit(round=1, country="A", instrument="currency_area", value="B")])
