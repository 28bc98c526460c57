"""Fair's dynamic accounting, our rules and guard, and the non-condensed model's accounts."""

from functools import cache

import numpy as np
import pytest

from model.fair.dynamic import checks
from model.fair.dynamic.parameters import Parameters
from model.fair.dynamic.simulation import simulate
from model.fair.dynamic.variables import LABELS, measure
from model.fair.lab.dynamic_controls import EXPERIMENTS, policies
from model.lab.blocks import Chart, Table
from model.lab.printed import last_digit, read_table
from model.lab.registry import find
from model.lab.results import joined
from tests.lab import blocks, cells, records, run, score

HEADLINES = ("GNPR", "UR", "P", "W", "r", "RL", "X", "L", "BR")
SHOCKS = range(1, 13)


@cache
def played(experiment, last=100, times=1, kept=False, guarded=True):
    impulse = {name: times * size for name, size in EXPERIMENTS[experiment].values.items()}
    return simulate(policies(impulse, last + 1, kept), Parameters(), guarded)


@cache
def beside_table_6_6():
    """The command's output, row by row with the book's."""
    computed = records(joined(find("fair-dynamic").run_experiments()))
    return list(zip(computed, read_table("model.fair", "fair_table_6_6.csv"), strict=True))


def worst_in_units(compared):
    return max(abs(cell.value - float(cell.printed)) / last_digit(cell.printed) for _, _, cell in compared)


def assert_accounts_add_up(now):
    assert checks.reserves_from_budget(now) == pytest.approx(now.reserves, abs=1e-8)
    assert checks.gnp_by_spending(now) == pytest.approx(checks.gnp_by_production(now), abs=1e-8)
    assert checks.gnp_by_income(now) == pytest.approx(checks.gnp_by_production(now), abs=1e-8)
    flows = np.array(checks.flow_of_funds(now))
    assert abs(flows.sum(axis=1)).max() < 1e-8
    assert abs(flows.sum(axis=0) - checks.financial_surpluses(now)).max() < 1e-8


def test_all_3315_cells_of_table_6_6_are_within_three_and_a_half_units():
    assert len(beside_table_6_6()) == 3315
    for ours, books in beside_table_6_6():
        assert {name: str(value) for name, value in ours.items()} | {"value": books["value"]} == books
        assert abs(ours["value"] - float(books["value"])) <= 3.5 * last_digit(books["value"]), books
    assert score(cells("fair-dynamic", "Beside Table 6-6"))[::2] == (3315, 3315)


@pytest.mark.parametrize(
    ("symbol", "tolerance", "signs"),
    [
        ("GNPR", 0.15, 12), ("UR", 0.0001, 6), ("P", 0.0002, 8), ("W", 0.00015, 8), ("r", 0.00001, 6),
        ("RL", 0.00001, 8), ("X", 0.2, 11), ("L", 0.35, 8), ("BR", 0.2, 12),
    ],
)  # fmt: skip
def test_headline_figures_and_the_signs_of_the_experiments_held_out_of_the_fit(symbol, tolerance, signs):
    pairs = [(ours["value"], float(books["value"])) for ours, books in beside_table_6_6() if ours["variable"] == symbol]
    figures = np.array(pairs).reshape(13, 3, 2)
    assert abs(figures[..., 0] - figures[..., 1]).max() <= tolerance
    ours, books = (figures[[5, 6, 11, 12]] - figures[0]).T
    assert (ours * books > 0).sum() == (books != 0).sum() == signs


def test_the_accounting_alone_gives_2106_cells_within_two_units():
    compared = cells("fair-dynamic", "Beside Table 6-6", decisions="printed")
    assert score(compared)[::2] == (2106, 2106) and worst_in_units(compared) <= 2


def test_the_non_condensed_accounts_give_324_cells_within_2_6_units():
    compared = cells("fair-noncondensed", "Beside Table A-6", experiments=[3, 4])
    assert score(compared)[::2] == (324, 324) and worst_in_units(compared) <= 2.6


def test_all_of_table_a_6_is_shown_and_illegible_decisions_are_not_made_up():
    assert len(cells("fair-noncondensed", None)) == 1064
    for result in find("fair-noncondensed").run_experiments():
        illegible = result.experiment in (1, 2)
        assert any("illegible" in str(stop.message) for stop in result.breakdowns) == illegible
        assert bool(result.flat.rows) != illegible


@pytest.mark.parametrize(
    ("experiment", "period", "expected"),
    [
        (1, 1, "955.2576 0.003575 0.998454 0.997655 0.0650000 0.0750687 835.9718 807.5347 55.5776"),
        (1, 2, "955.6389 0.005245 0.997360 0.996038 0.0650493 0.0751678 836.5575 805.1886 59.3212"),
        (3, 2, "961.5285 0.000000 1.003739 1.003997 0.0649410 0.0747869 842.8056 808.4621 60.5920"),
        (7, 1, "958.4047 0.005802 0.999997 1.001897 0.0650000 0.0751094 838.1399 806.5978 55.8998"),
        (1, 10, "957.3439 0.001420 0.999982 0.996833 0.0649249 0.0750162 836.4751 809.7097 54.3780"),
        (3, 10, "962.2058 0.000000 1.004289 1.005148 0.0649366 0.0748952 843.5206 806.7047 58.6982"),
        (3, 20, "962.3794 0.000000 1.004313 1.004033 0.0650649 0.0747542 843.5698 807.4520 62.6043"),
    ],
)
def test_check_values_from_a_separate_implementation(experiment, period, expected):
    for symbol, figure in zip(HEADLINES, expected.split(), strict=True):
        assert measure(symbol, played(experiment).periods[period]) == pytest.approx(
            float(figure), abs=0.51 * last_digit(figure)
        )


def test_the_base_run_repeats_itself():
    first, *_, last = played(0).periods
    assert max(abs(measure(symbol, last) - measure(symbol, first)) for symbol in LABELS) < 1e-8


@pytest.mark.parametrize("experiment", SHOCKS)
def test_a_hundred_periods_add_up_and_stay_in_bounds(experiment):
    bounds = {
        "GNPR": (940, 971), "UR": (-0.004, 0.025), "P": (0.996, 1.020), "W": (0.991, 1.014), "r": (0.0644, 0.0654),
        "RL": (0.0737, 0.0754), "V": (70, 110), "L": (783, 819), "BR": (50, 82),
    }  # fmt: skip
    periods, stopped = played(experiment)
    assert stopped is None
    for period in periods:
        assert_accounts_add_up(period.accounts)
        assert all(low <= measure(symbol, period) <= high for symbol, (low, high) in bounds.items())
    assert 3 <= [period.guard_acts for period in periods].index(True) <= 9


def test_the_accounts_add_up_under_the_policies_that_the_book_leaves_alone():
    impulse = {"bonds": 0.5, "profit_tax": 0.02, "reserve_ratio": 0.02, "penalty_tax": 0.001, "securities_share": 0.01}
    periods, stopped = simulate(policies(impulse, 6), Parameters(household_deposits=0.165))
    assert stopped is None
    for period in periods:
        assert_accounts_add_up(period.accounts)


def test_without_the_guard_inventories_run_out():
    for periods, stopped in (played(experiment, guarded=False) for experiment in SHOCKS):
        assert 29 <= len(periods) <= 56 and "inventories" in stopped


@pytest.mark.parametrize(
    ("how", "broken"), [({"times": 2}, 0), ({"times": 4}, 0), ({"times": 8}, 7), ({"kept": True}, 11)]
)
def test_how_many_larger_or_lasting_shocks_break_down(how, broken):
    assert sum(played(experiment, **how).stopped is not None for experiment in SHOCKS) == broken


def test_a_breakdown_keeps_the_periods_before_it():
    result = run("fair-dynamic", experiment=1, guard="off", periods=100, export="all")
    (stop,) = result.breakdowns
    assert f"period {stop.period}. The firm has run out of inventories" in str(stop.message)
    assert max(row["period"] for row in records(result.flat)) == stop.period - 1
    assert [v is not None for v in blocks(result, Chart)[0].series[0].values] == [t < stop.period for t in range(101)]


def test_lower_purchases_ration_loans_and_hours_a_period_later_but_never_goods():
    (table,) = blocks(run("fair-dynamic", experiment=1), Table, "Asked for and refused")
    rationed = [[cell.value != "Not rationed" for cell in row.cells] for row in table.rows]
    assert rationed == [[False, True, False], [False, True, True], [False, True, True], [False, False, False]]
    assert not any(period.rationing.goods for n in SHOCKS for period in played(n).periods[:3])


def test_rationed_goods_empty_the_warehouse_and_end_the_run():
    assert played(11, times=8).stopped.startswith("Goods are rationed")


def test_every_chart_marks_what_follows_t_plus_2_as_not_fairs():
    for chart in blocks(run("fair-dynamic", experiment=1, periods=20), Chart):
        ((first, last, label),) = ((each.first, each.last, each.label) for each in chart.stretches)
        assert (first, last) == (3, 20) and "not Fair's" in label
    assert "reconstructed" in find("fair-dynamic").about.caveats[0]


def test_a_run_that_the_book_lacks_has_no_printed_figures():
    for values in ({"purchases": -4}, {"lasts": "kept"}):
        assert not cells("fair-dynamic", None, experiments=[1], **values)
    assert "own experiments only" in str(run("fair-dynamic", purchases=-4, decisions="printed").breakdowns[0].message)
