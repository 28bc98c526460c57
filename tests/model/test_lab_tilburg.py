"""The Tilburg lab."""

import numpy as np
import pytest

from game.settings import Settings
from game.simulation import Entry, simulate
from model.lab.blocks import Chart, Diagram, Table
from model.tilburg.figures import FIGURES
from model.tilburg.lab.controls import LEVERS, SHOCKS
from model.tilburg.variants import VARIANTS
from tests.lab import blocks, notes, records, run


def effect(result, figure, country="A", round=1, economy=None):
    rows = [r for r in records(result.flat) if (r["round"], r["country"]) == (round, country)]
    runs = {r["run"]: r[figure] for r in rows if economy in (None, r["economy"])}
    return runs["impulse"] - runs["base"]


def curves(diagram):
    return {curve.label: np.array(curve.points) for curve in diagram.curves}


@pytest.mark.parametrize(
    ("experiment", "expected"),
    [
        (1, (1.70, 0.59, -1.96, 0.11, -0.09, -0.39, 0.02)),
        (2, (1.49, 0.56, -1.72, 0.16, -0.70, -1.01, 0.24)),
        (3, (0.07, 0.03, -1.08, 0.01, -0.03, -0.02, 0.01)),
        (4, (-0.18, -0.06, 0.20, -0.12, 0.03, 0.47, 0.00)),
        (5, (0.05, -1.24, -0.06, -0.04, 0.33, 0.05, -0.12)),
        (6, (0.34, 0.12, -0.39, -0.56, 0.09, 0.48, 0.04)),
        (7, (1.70, 3.77, -1.97, -0.65, 1.23, 1.60, -0.39)),
        (8, (1.42, 3.76, -1.64, -0.13, 1.17, 1.17, -0.44)),
        (9, (0.06, 4.53, -0.06, -0.16, 1.59, 1.85, -0.55)),
    ],
)
def test_first_year_effects(experiment, expected):
    result = run("tilburg", experiment=experiment, rounds=1)
    own = [effect(result, f) for f in ("growth", "inflation", "unemployment", "interest", "current_account", "budget")]
    assert [*own, effect(result, "growth", "B")] == pytest.approx(expected, abs=0.0051)


def test_the_lab_and_the_game_play_the_same_economy():
    moves = {"spending": 105, "wage_policy": -1, "regime": "float"}
    entries = [Entry(1, 1, "A", name, value) for name, value in moves.items()]
    reports = simulate(Settings(scenario="stagflation", rounds=4, legacy=0), entries).reports
    rows = [r for r in records(run("tilburg", scenario="stagflation", rounds=4, **moves).flat) if r["run"] == "impulse"]
    assert len(rows) == 20
    for row in rows:
        played = reports[row["round"]].countries[row["country"]].figures
        assert [row[f.name] for f in FIGURES] == pytest.approx([played[f.name] for f in FIGURES], abs=1e-7)


@pytest.mark.parametrize("name", [*LEVERS, *(shock.name for shock in SHOCKS.values())])
def test_every_instrument_and_shock_moves_something(name):
    value = LEVERS[name].high if name in LEVERS else 5
    push = {"wage_policy": 1} if name == "sterilisation" else {}  # it needs a payments imbalance to work on
    runs = (run("tilburg", who="AB", rounds=2, **push, **change).flat.rows for change in ({name: value}, {}))
    assert not np.allclose(*([row[5:] for row in rows] for rows in runs))


def test_demand_moves_output_in_a_keynesian_economy_and_prices_in_a_classical_one():
    result = run("tilburg", experiment=10, rounds=1)
    output, price = ({e: effect(result, f, economy=e) for e in ("keynesian", "synthesis", "classical")}
                     for f in ("output", "price"))  # fmt: skip
    assert output["keynesian"] > output["synthesis"] > abs(output["classical"])
    assert price["classical"] > price["synthesis"] > abs(price["keynesian"])
    assert [series.label for series in blocks(result, Chart)[0].series] == ["Keynesian", "Classical", "Synthesis"]


def test_money_is_stronger_under_a_float():
    result = run("tilburg", experiment=13, rounds=1)
    assert effect(result, "growth", economy="float") > 4 * effect(result, "growth", economy="peg") > 0


def test_a_currency_area_floats_as_one():
    result = run("tilburg", money_impulse=3, regime="area", rounds=1)
    assert effect(result, "exchange") == pytest.approx(effect(result, "exchange", "B")) != 0


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("impulse", [{"spending": 130, "sigma": 2}, {"wage_policy": 2, "regime": "float"}])
def test_supply_and_demand_cross_in_the_models_solution(variant, impulse):
    (diagram,) = blocks(run("tilburg", variant=variant, rounds=2, diagram_round=2, **impulse), Diagram)
    drawn = curves(diagram)
    for dot, suffix in (("With the impulse", ""), ("Base run", " in the base run")):
        (point,) = drawn[dot]
        demand, supply = drawn["Demand" + suffix], drawn["Supply" + suffix]
        assert np.interp(point[1], demand[:, 1], demand[:, 0]) == pytest.approx(point[0], abs=1e-4)
        assert (np.diff(demand[:, 0]) < 0).all() and (np.diff(supply, axis=0) >= 0).all()
        # Output plus price rises along any supply curve, flat or upright.
        assert np.interp(point.sum(), supply.sum(axis=1), supply[:, 0]) == pytest.approx(point[0], abs=1e-4)


def test_the_three_supply_curves_are_flat_upright_and_sloping():
    flat, upright, sloping = (curves(d)["Supply"] for d in blocks(run("tilburg", experiment=10, rounds=1), Diagram))
    assert flat[0, 1] == flat[1, 1] and np.ptp(upright[:, 0]) == 0 and (sloping[1] > sloping[0]).all()


def test_the_papers_coefficients_stand_beside_ours():
    (ours,), (papers,) = (
        blocks(run("tilburg", experiment=n, rounds=1), Table, "Printed coefficients beside ours") for n in (1, 20)
    )
    indexation = ours.rows[0].cells[1]
    assert (indexation.value, indexation.printed, indexation.fit) == (0.25, "1", "miss")
    assert {row.cells[1].fit for row in papers.rows} == {"close"}


def test_the_papers_coefficients_turn_a_small_push_into_mass_unemployment():
    result = run("tilburg", experiment=20, rounds=7)
    assert max(row["unemployment"] for row in records(result.flat)) == pytest.approx(30, abs=1)
    assert "unstable" in notes(result)


def test_a_breakdown_names_the_round_and_the_market_and_keeps_the_rounds_before():
    result = run("tilburg", experiment=1, phi1=1)
    (stop,) = result.breakdowns
    assert f"round {stop.period}" in str(stop.message) and "market" in str(stop.message)
    shown = [value is not None for value in blocks(result, Chart)[0].series[0].values]
    assert shown == [round < stop.period for round in range(9)] and stop.period > 1


def test_one_economy_without_a_starting_path_leaves_the_others_standing():
    result = run("tilburg", experiment=10, debt=2, rounds=1)
    (stop,) = result.breakdowns
    assert stop.period is None and "Synthesis" in str(stop.message) and "Lower debt" in str(stop.message)
    assert len(blocks(result, Diagram)) == 2


@pytest.mark.parametrize(
    ("values", "why"),
    [
        ({"variant": "keynesian", "money_impulse": 3}, "without a monetary sector"),
        ({"variant": "keynesian", "shock_liquidity": 50}, "without a monetary sector"),
        ({"regime": "float", "devaluation": 10}, "cannot devalue"),
        ({"tariff_A": 25}, "no tariff on itself"),
    ],
)
def test_an_impulse_that_does_nothing_says_why(values, why):
    result = run("tilburg", rounds=1, **values)
    assert effect(result, "output") == pytest.approx(0, abs=1e-9) and why in notes(result)
