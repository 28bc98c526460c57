"""Brainard and Tobin's model: check values, identities, the printed tables and the two lessons."""

import pytest

from model.lab.blocks import Chart, Table
from model.lab.printed import read_table
from model.lab.registry import find
from model.pitfalls import banks, measures, public
from model.pitfalls.disturbances import cycle, disturbed
from model.pitfalls.dynamics import simulate
from model.pitfalls.equilibrium import economy_with, equilibrium, start
from model.pitfalls.lab.paper import FINANCIAL, VARIABLES, path_of
from model.pitfalls.parameters import VARIANTS, Parameters
from tests.lab import blocks, cells, notes, records, run, score

PLAIN = economy_with(Parameters())
SHOCKS = [experiment.values["shock"] for experiment in find("pitfalls-static").about.experiments]
REST, SPEED, SWINGS = "The equilibrium before and after", "Speed of adjustment", "Size and timing of the swings"
LAG = "Periods after the driver's peak"


def after(shock, periods, economy=PLAIN):
    return simulate([disturbed(shock, 0.1)] * periods, economy).states


def extended(variant, driver, pegged=False):
    economy = economy_with(Parameters(**VARIANTS[variant]), pegged=pegged, endogenous_income=True)
    return simulate(cycle(driver, 0.05, 24, 42), economy).states


def figures(state, symbols=FINANCIAL):
    return [VARIABLES[symbol].measure(state) for symbol in symbols]


@pytest.mark.parametrize(
    ("state", "expected"),
    [
        (start, "6.9934 7.9867 2.5266 10.0066 0.2517 3.2734 2.0033 4.9983 10 1"),
        (lambda: after("R", 1)[1], "7.0527 8.0729 2.3851 10.0106 0.4085 3.2449 1.9418 4.9983 10.0053 0.9995"),
        (lambda: after("R", 2)[2], "7.1205 8.1467 2.2678 10.0350 0.3946 3.3622 1.9321 4.9154 9.8572 1.0145"),
        (lambda: after("R", 100)[-1], "7.3125 8.5089 1.9927 10.3141 0.3477 3.6373 1.9131 4.7828 9.6999 1.0309"),
        (lambda: after("R", 1, PLAIN._replace(current_target=True))[1],
         "7.0809 8.0892 2.3582 10.0283 0.4034 3.2718 1.9299 4.9442 9.9131 1.0088"),
        (lambda: after("kD", 1)[1], "6.9676 7.9493 2.5881 10.0049 0.1529 3.2119 2.0300 4.9983 9.9977 1.0002"),
        (lambda: after("K", 1)[1], "10.2457 8.2458 2.0762 13.0677 -0.2492 3.7238 1.8625 4.9983 14.2282 0.7028"),
        (lambda: after("K", 100)[-1], "7.1721 8.1432 2.6550 10.4704 0.2170 3.1450 2.0302 5.1831 10.3453 0.9578"),
        (lambda: extended("strong", "GP")[30],
         "7.2960 7.8390 2.5833 10.1257 0.2137 3.3093 2.0444 5.0724 10.0729 0.9990 5.1700 12.5196 7.5926 1.7"),
        (lambda: extended("weak", "r", pegged=True)[30],
         "7.3680 8.0704 2.4481 10.4580 0.2215 3.2503 2.0033 5.1334 10.3534 1.0147 5.0500 12.6048 7.4286 1.7302"),
    ],
)  # fmt: skip
def test_check_values_from_a_separate_implementation(state, expected):
    numbers = [float(figure) for figure in expected.split()]
    symbols = ["D", "T", "SP", "L", "E", "SB", "rS", "rL", "rK", "p", "Y", "K", "G", "R"][: len(numbers)]
    assert figures(state(), symbols) == pytest.approx(numbers, abs=0.0002)


def test_the_unprinted_discount_rate_puts_q_at_one():
    assert start().given.discount_rate == pytest.approx(2.886424, abs=1e-6)


def assert_balance_sheets_add_up(states):
    for now in states:
        assert sum(now.public) + now.equity == pytest.approx(now.wealth, abs=1e-8)
        assert sum(now.banks) == pytest.approx(banks.disposable_deposits(now.public, now.given), abs=1e-8)


@pytest.mark.parametrize("shock", SHOCKS)
def test_an_impulse_adds_up_in_every_period_and_ends_in_the_static_equilibrium(shock):
    states = after(shock, 100)
    assert_balance_sheets_add_up(states)
    assert figures(states[100]) == pytest.approx(figures(equilibrium(disturbed(shock, 0.1), PLAIN)), abs=1e-8)


def test_a_peg_holds_the_rate_and_lets_reserves_go():
    states = extended("strong", "GP", pegged=True)
    assert_balance_sheets_add_up(states)
    assert len(set(path_of("rS", states))) == 1 and measures.spread(path_of("R", states), 24) > 0.1
    pegged = PLAIN._replace(pegged=True)
    assert figures(after("G", 100, pegged)[-1]) == pytest.approx(figures(equilibrium(disturbed("G", 0.1), pegged)))
    assert "does nothing" in notes(run("pitfalls-static", shock="R", policy="rS_pegged"))


def test_other_parameters_leave_the_start_at_rest():
    par = Parameters(cross_rates=0.5, cross_gaps=0.5, income_effect=4, propensity=0.7, tax_rate=0.2)
    states = simulate([start().given] * 5, economy_with(par, endogenous_income=True)).states
    assert figures(states[5], VARIABLES) == pytest.approx(figures(start(), VARIABLES), abs=1e-9)


@pytest.mark.parametrize(
    ("model", "title", "column", "counts", "with_the_scanned_rule"),
    [
        ("pitfalls-static", REST, "Change", (116, 91, 104), None),
        ("pitfalls-static", REST, "Elasticity", (101, 86, 92), None),
        ("pitfalls-cycles", SWINGS, "Amplitude", (40, 29, 36), 22),
        ("pitfalls-income", SWINGS, "Amplitude", (106, 74, 92), 42),
        ("pitfalls-dynamic", SPEED, "Periods needed", (97, 69, 76), 59),
        ("pitfalls-dynamic", SPEED, "Overshoots", (97, 67, 67), 54),
        ("pitfalls-cycles", SWINGS, LAG, (38, 35, 35), 27),
        ("pitfalls-income", SWINGS, LAG, (108, 64, 83), 58),
    ],
)
def test_how_many_printed_cells_are_close_and_near(model, title, column, counts, with_the_scanned_rule):
    assert score(cells(model, title, column)) == counts
    if with_the_scanned_rule:
        assert score(cells(model, title, column, loan_rule="current"))[2] == with_the_scanned_rule


def test_the_capital_column_is_shown_as_missed_and_the_rest_is_within_0_08():
    changes = cells("pitfalls-static", REST, "Change")
    assert [cell.fit for number, _, cell in changes if SHOCKS[number - 1] == "K"] == ["miss"] * 10
    assert "cannot come from its stated model" in notes(run("pitfalls-static", shock="K"))
    for cell in (cell for number, _, cell in changes if SHOCKS[number - 1] != "K"):
        printed = float(cell.printed.lstrip("±"))
        assert abs((abs(cell.value) if "±" in cell.printed else cell.value) - printed) <= 0.08


@pytest.mark.parametrize(
    ("model", "values", "table"),
    [
        ("pitfalls-static", {}, 1),
        ("pitfalls-cycles", {}, 2),
        ("pitfalls-income", {}, 3),
        ("pitfalls-dynamic", {}, 4),
        ("pitfalls-cycles", {"export": "lags"}, 5),
        ("pitfalls-income", {"export": "lags"}, 6),
    ],
)
def test_the_flat_table_has_the_printed_tables_columns_and_rows(model, values, table):
    printed = read_table("model.pitfalls", f"bt_table_a{table}.csv")
    rows = [r for e in find(model).about.experiments for r in records(run(model, experiment=e.number, **values).flat)]
    keys = [key for key in printed[0] if key in ("variant", "shock", "driver", "policy", "variable", "measure")]
    assert list(rows[0]) == list(printed[0])
    assert {tuple(row[key] for key in keys) for row in printed} <= {tuple(row[key] for key in keys) for row in rows}


def test_the_equation_left_out_is_implied_by_the_others():
    assert public.implied_for_equity(public.TABLE_2, public.TABLE_2_SUMS) == pytest.approx(
        (0.30, -0.05, -0.10, -0.20, 0.15, 0.03)
    )
    assert public.implied_for_equity(public.TABLE_3, public.TABLE_3_SUMS) == pytest.approx(
        (-0.05, -0.02, -0.02, -0.10, 0, 1)
    )
    assert [sum(column) for column in zip(*banks.TABLE_4, strict=True)] == pytest.approx([1, 1, 0, 0])


def test_dropping_cross_effects_dumps_them_all_on_equity():
    (demands,) = blocks(run("pitfalls-static", cross_rates=0), Table, "Shares of wealth that the public wants")
    assert [cell.value for cell in demands.rows[4].cells[1:5]] == [-0.4, -0.4, -0.2, 0]
    (changes,) = blocks(run("pitfalls-dynamic", cross_gaps=0), Table, "How the public's holdings change")
    assert [cell.value for cell in changes.rows[4].cells[:4]] == [-0.3, -0.2, -0.2, -0.4]


@pytest.mark.parametrize("shock", ["K", "D_from_T", "D_from_S", "D_from_V"])
def test_more_money_can_go_with_a_lower_q(shock):
    now = equilibrium(disturbed(shock, 0.1), PLAIN)
    assert now.public.demand_deposits > start().public.demand_deposits and now.capital_price < 1


def test_free_reserves_peak_before_the_reserves_that_drive_them():
    assert "in period 30, and the banks' free reserves peak in period 29" in notes(run("pitfalls-cycles", driver="R"))


@pytest.mark.parametrize("variant", VARIANTS)
def test_leads_and_lags_say_nothing_about_causes(variant):
    (table,) = blocks(run("pitfalls-income", variant=variant), Table, "Periods from the driver's peak to each peak")
    (income_gp, income_r), (loans_gp, loans_r), _ = ([cell.value for cell in row.cells] for row in table.rows)
    assert loans_gp < income_gp and loans_r > income_r and income_r in (-3, -4)


def test_an_unstable_path_stops_and_keeps_the_periods_before():
    result = run("pitfalls-dynamic", loan_rate_speed=25, public_speed=2.5, periods=100)
    (stop,) = result.breakdowns
    assert f"stopped in period {stop.period}." in str(stop.message) and stop.period > 1
    assert [v is not None for v in blocks(result, Chart)[0].series[0].values] == [t < stop.period for t in range(101)]
