"""The model against published check values, its own symmetries and its steady state."""

import pytest

from game.settings import Settings
from game.simulation import simulate
from model.errors import InvalidSettings
from model.tilburg.calibration import calibrate
from model.tilburg.parameters import AS_PRINTED, PARAMETERS, Parameters
from model.tilburg.variants import VARIANTS, Setup
from tests.cases import CASES, entries, rows_of, run


def decisions_of(case):
    return [(int(r["round"]), r["country"], r["instrument"], r["value"]) for r in rows_of(f"{case}.decisions.csv")]


@pytest.mark.parametrize("case", CASES)
def test_worked_case(case):
    flags = {name: value for name, value in CASES[case].items() if name not in PARAMETERS}
    parameters = {name: value for name, value in CASES[case].items() if name in PARAMETERS}
    reports = run(*decisions_of(case), **flags, parameters=parameters)
    expected = rows_of(f"{case}.expected.csv")
    assert len(expected) == 4 * len(reports)
    for row in expected:
        outcome = reports[int(row.pop("round"))].countries[row.pop("country")]
        wanted = {name: float(value) for name, value in row.items()}
        assert outcome.figures | {"welfare": outcome.welfare} == pytest.approx(wanted, abs=1e-5, rel=0)


def test_year_zero_has_the_check_values():
    model = calibrate(Setup())
    start = model.start.to_lists(0)
    names = ["wage", "capital", "investment", "scale", "firm_funds", "saver_funds", "cash"]
    found = [start[name][0] for name in names] + [model.government_purchases, model.normal_return]
    expected = [0.843373, 214.2857, 23.61429, 0.906457, 26.66786, 1.575, 17.49215, 19.53391, 0.463870]
    assert found == pytest.approx(expected, rel=2e-6)


EFFECTS = [
    ({"spending": 110}, [1.70, 0.59, -1.96, 0.11, -0.09, -0.39, 0.02]),
    ({"tax_wage": 27}, [1.49, 0.56, -1.72, 0.16, -0.70, -1.01, 0.24]),
    ({"civil_servants": 13}, [0.07, 0.03, -1.08, 0.01, -0.03, -0.02, 0.01]),
    ({"tax_profit": 35}, [-0.18, -0.06, 0.20, -0.12, 0.03, 0.47, 0.00]),
    ({"wage_policy": -2}, [0.05, -1.24, -0.06, -0.04, 0.33, 0.05, -0.12]),
    ({"money_impulse": 3}, [0.34, 0.12, -0.39, -0.56, 0.09, 0.48, 0.04]),
    ({"money_impulse": 3, "regime": "float"}, [1.70, 3.77, -1.97, -0.65, 1.23, 1.60, -0.39]),
    ({"devaluation": 10}, [1.42, 3.76, -1.64, -0.13, 1.17, 1.17, -0.44]),
    ({"tariff_B": 25, "tariff_C": 25, "tariff_D": 25}, [0.06, 4.53, -0.06, -0.16, 1.59, 1.85, -0.55]),
]


@pytest.mark.parametrize(
    ("move", "effects"), EFFECTS, ids=lambda value: "+".join(value) if isinstance(value, dict) else ""
)
def test_first_year_effects(move, effects):
    settings = {"scenario": "calm", "rounds": 1, "legacy": 0}
    base = run(**settings)[1].countries
    acted = run(*[(1, "A", *choice) for choice in move.items()], **settings)[1].countries
    columns = [("A", name) for name in ("growth", "inflation", "unemployment", "interest", "current_account", "budget")]
    found = [acted[c].figures[name] - base[c].figures[name] for c, name in [*columns, ("B", "growth")]]
    assert found == pytest.approx(effects, abs=0.005)


@pytest.mark.parametrize(
    ("settings", "welfare"),
    [
        ({"scenario": "calm"}, 100.0),
        ({"scenario": "slump"}, 83.2),
        ({"scenario": "boom"}, 87.6),
        ({"scenario": "stagflation"}, 63.4),
        ({"scenario": "crunch"}, 85.5),
        ({"variant": "classical"}, 47.0),
    ],
)
def test_welfare_without_intervention(settings, welfare):
    last = run(**settings)[-1]
    assert last.countries["A"].welfare == pytest.approx(welfare, abs=0.05)
    assert last.benchmark["A"] == pytest.approx(welfare, abs=0.05)


@pytest.mark.parametrize("regime", ["peg", "float"])
@pytest.mark.parametrize("variant", VARIANTS)
def test_left_alone_every_variant_grows_in_balance(variant, regime):
    for report in run(variant=variant, scenario="calm", rounds=20, regime=regime):
        for outcome in report.countries.values():
            found = [outcome.figures[name] for name in ("growth", "inflation", "unemployment", "interest", "exchange")]
            assert [*found, outcome.welfare] == pytest.approx([3.02, 2, 5, 6, 1, 100], abs=1e-6)


def test_other_parameters_have_their_own_balanced_path():
    parameters = {"progress": 0.03, "labour_growth": 0, "inflation": 0.01, "omega": 0.07, "sigma": 2.5, "r0": 0.07}
    figures = run(scenario="calm", parameters=parameters)[-1].countries["C"].figures
    assert [figures["growth"], figures["inflation"], figures["unemployment"]] == pytest.approx([3, 1, 7], abs=1e-6)


@pytest.mark.parametrize("case", ["regimes", "keynesian_money", "classical", "elementary"])
def test_swapping_two_countries_swaps_their_results(case):
    swap = {"A": "D", "D": "A", "tariff_A": "tariff_D", "tariff_D": "tariff_A"}
    rows = [*decisions_of(case), (3, "B", "tariff_A", 20)]
    swapped = run(*[(r, swap.get(c, c), swap.get(name, name), value) for r, c, name, value in rows], **CASES[case])
    for report, mirror in zip(run(*rows, **CASES[case]), swapped, strict=True):
        for country, outcome in report.countries.items():
            assert mirror.countries[swap.get(country, country)].figures == pytest.approx(outcome.figures, abs=1e-8)


def test_unlinked_countries_do_not_feel_each_other():
    alone, beside = run(variant="elementary"), run((1, "A", "devaluation", 10), variant="elementary")
    assert beside[-1].countries["B"].figures == pytest.approx(alone[-1].countries["B"].figures, abs=1e-9)


def test_a_floating_area_keeps_its_mutual_rate_and_balances_its_payments():
    area = [(1, c, name, value) for c in "AC" for name, value in (("currency_area", "x"), ("regime", "float"))]
    for report in run(*area, (1, "A", "spending", 110))[1:]:
        a, c = report.countries["A"], report.countries["C"]
        assert a.figures["exchange"] == pytest.approx(c.figures["exchange"])
        assert abs(a.accounts["payments"]) > 1e-3
        assert a.accounts["payments"] + c.accounts["payments"] == pytest.approx(0, abs=1e-8)


def test_as_printed_a_small_push_ends_in_mass_unemployment():
    reports = run(
        (1, "A", "spending", 101), scenario="calm", hurdle="strict", parameters=AS_PRINTED, rounds=7, legacy=0
    )
    assert reports[7].countries["A"].figures["unemployment"] == pytest.approx(30, abs=2)


def test_as_printed_a_slump_breaks_down_and_names_the_equation():
    result = simulate(Settings(hurdle="strict", parameters=AS_PRINTED), entries())
    assert len(result.reports) <= 5
    assert " market of " in str(result.breakdown) or "wage bargain of" in str(result.breakdown)


@pytest.mark.parametrize(
    ("flags", "parameters", "reason"),
    [
        ({"hurdle": "strict", "profits": "simple"}, {}, "never invest"),
        ({}, {"debt": 2}, "no cash"),
        ({}, {"r0": 0.2}, "between the floor"),
        ({}, {"beta": 2}, "beta must lie between"),
    ],
)
def test_settings_without_a_balanced_path_are_refused(flags, parameters, reason):
    with pytest.raises(InvalidSettings, match=reason):
        calibrate(Setup(**flags, parameters=Parameters(**parameters)))
