"""What the Tilburg experiments' help texts claim. When one of these fails, its text needs rewriting too."""

import numpy as np
import pytest

from model.tilburg.lab.experiments import EXPERIMENTS
from tests.lab import records, run

LEVELS = {"output", "investment", "exchange", "wage", "price"}


class Effects:
    """`effects.output[t]` is round t's distance from the base run: in percent for levels, and otherwise in points."""

    def __init__(self, experiment, economy=None, country="A", **changes):
        rows = records(run("tilburg", experiment=experiment, **changes).flat)
        self.rows = [row for row in rows if row["country"] == country and economy in (None, row["economy"])]

    def path(self, figure, which="impulse"):
        return np.array([row[figure] for row in self.rows if row["run"] == which])

    def __getattr__(self, figure):
        moved, base = self.path(figure), self.path(figure, "base")
        assert len(moved) == 9
        return 100 * (moved / base - 1) if figure in LEVELS else moved - base


def above(values, level=0):
    return bool(np.all(values > level + 1e-6))


def below(values, level=0):
    return above(-values, -level)


def rising(values):
    return above(np.diff(values))


def falling(values):
    return below(np.diff(values))


def nil(values):
    return np.allclose(values, 0, atol=1e-6)


def test_every_experiment_has_a_short_help_and_a_test_here():
    for experiment in EXPERIMENTS:
        assert 0 < len(experiment.help) <= 250 and experiment.help.count(". ") <= 1
        assert any(name.startswith(f"test_{experiment.number}_") for name in globals())


def test_0_the_base_run_is_balanced():
    a = Effects(0)
    assert nil(a.output) and nil(a.unemployment) and nil(a.inflation)
    for figure, level in {"growth": 3, "inflation": 2, "unemployment": 5}.items():
        assert a.path(figure) == pytest.approx(level, abs=0.05)


def test_1_purchases_peak_in_round_2_and_then_crowd_out_investment():
    a = Effects(1)
    assert above(a.output[1:]) and below(a.unemployment[1:])
    assert a.output.argmax() == a.unemployment.argmin() == 2 and falling(a.output[2:])
    assert a.wage[1] < a.price[1] and rising((a.wage - a.price)[2:8])
    assert below(a.budget[1:]) and rising(a.interest) and below(a.investment[5:])


def test_2_a_tax_cut_ends_below_the_base_run():
    a = Effects(2)
    assert above(a.output[1:8]) and a.output[8] < 0 and below(a.current_account[1:])
    assert below(a.budget[1:]) and rising(a.interest) and below(a.investment[4:])


def test_3_civil_servants_cost_output_through_wages():
    a = Effects(3)
    assert a.unemployment[1] == pytest.approx(-1, abs=0.15) and below(abs(a.output[1:4]), 0.1)
    assert rising(a.wage) and above(a.output[1:4]) and below(a.output[4:])
    assert above(Effects(3, b2=0).output[1:])


def test_4_a_tax_on_profits_turns_round_in_round_7():
    a = Effects(4)
    assert below(a.investment[1:7]) and below(a.output[1:7])
    assert above(a.budget[1:]) and falling(a.interest)
    assert above(a.investment[7:]) and above(a.output[7:])


def test_5_wage_restraint_lowers_prices_at_once_and_raises_output_slowly():
    a = Effects(5)
    assert a.wage[1] < a.price[1] < 0 and a.inflation[1] < 0 < a.current_account[1]
    assert below(a.output[1:3], 0.2) and rising(a.output)
    assert below(a.price[1:]) and below(a.interest[1:])


def test_6_money_under_a_peg_partly_flows_abroad():
    a = Effects(6)
    assert below(a.interest[1:]) and rising(a.investment) and rising(a.output)
    assert -3 < a.payments[1] < 0 < a.current_account[1]


def test_7_money_under_a_float_weakens_the_currency():
    a = Effects(7)
    assert a.interest[1] < 0 and a.exchange[1] == pytest.approx(10, abs=0.5)
    assert a.payments[1] - a.current_account[1] < 0  # capital leaves
    assert a.output[1] > 1 and a.inflation[1] > 3 and below(Effects(7, country="B").output[1:4])


def test_8_a_devaluation_wears_off():
    a = Effects(8)
    assert above(a.output[1:]) and above(a.current_account[1:7]) and below(Effects(8, country="B").output[1:])
    assert a.inflation.argmax() == 1 and rising(a.wage)
    assert falling(a.output[2:]) and falling(a.current_account[1:])


def test_9_tariffs_hurt_the_neighbours_and_hardly_help_output():
    a = Effects(9)
    assert a.inflation[1] > 4 and above(a.budget[1:]) and above(a.current_account[1:])
    assert below(abs(a.output[1:7]), 0.15) and below(Effects(9, country="B").output[1:], -0.5)
    assert Effects(9, sigma=2).output[1] > 1  # as it would if households did spend more at home


def test_10_purchases_build_most_capital_in_the_classical_economy():
    keynesian, classical, synthesis = (Effects(10, each) for each in ("keynesian", "classical", "synthesis"))
    assert keynesian.output[1] > 0 and synthesis.output[1] > 0 and nil(classical.output[1:3])
    assert classical.inflation[1] > max(keynesian.inflation[1], synthesis.inflation[1])
    assert above((classical.price - classical.wage)[1:6]) and above(classical.investment[2:])
    assert nil(classical.interest) and classical.output[8] > keynesian.output[8] > synthesis.output[8] > 0


def test_10_the_classical_lead_needs_profit_led_investment_and_fixed_interest():
    assert nil(Effects(10, "classical", psi=0, slope=0).output)
    with_money = (Effects(10, each, compare="supply_money") for each in ("classical_money", "keynesian_money"))
    assert next(with_money).output[8] < next(with_money).output[8]


def test_11_wage_restraint_pays_soonest_in_the_keynesian_economy_and_most_in_the_synthesis():
    economies = keynesian, classical, synthesis = [Effects(11, e) for e in ("keynesian", "classical", "synthesis")]
    assert all(each.inflation[1] < -1 for each in economies)
    assert below(np.array([each.output[1] for each in economies]), 0.1)
    assert above((keynesian.output - synthesis.output)[2:4]) and above((synthesis.output - classical.output)[1:])
    assert nil(classical.output[1:3]) and above(classical.output[3:])
    assert nil(Effects(11, "classical", psi=0, slope=0).output)
    assert synthesis.output[8] > keynesian.output[8]


def test_12_a_float_first_damps_purchases_and_then_helps_them():
    peg, floating = Effects(12, "peg"), Effects(12, "float")
    assert above(floating.interest[1:]) and below(floating.exchange[1:3]) and above(floating.exchange[3:])
    assert Effects(12, "float", mobility="false").exchange[1] > 0
    assert below(floating.current_account[1:])
    assert below((floating.output - peg.output)[1:3]) and above((floating.output - peg.output)[3:])


def test_13_money_does_more_under_a_float():
    peg, floating = Effects(13, "peg"), Effects(13, "float")
    assert peg.payments[1] < 0 and nil(floating.payments) and floating.exchange[1] > 0
    assert floating.output[1] > 4 * peg.output[1] > 0 and floating.inflation[1] > 4 * peg.inflation[1] > 0


def test_14_a_joint_expansion_does_more_than_a_lone_one():
    together, alone = Effects(14), Effects(1)
    assert all(nil(Effects(14, country=country).current_account) for country in "ABCD")
    assert above((together.output - alone.output)[1:]) and above((together.inflation - alone.inflation)[1:])


@pytest.mark.parametrize("country", "ABCD")
def test_15_everyone_loses_a_trade_war(country):
    each = Effects(15, country=country)
    assert nil(each.current_account) and above(each.inflation[1:3])
    assert below(each.output[1:]) and above(each.unemployment[1:])


def test_16_jobs_recover_from_lost_confidence_and_output_does_not():
    a = Effects(16)
    assert below(a.investment[1:]) and below(a.inflation[1:]) and below(a.output[1:], -1)
    assert above(a.unemployment[1:8]) and a.unemployment[8] == pytest.approx(0, abs=0.1)
    assert a.wage[8] < a.price[8] < 0


def test_17_wage_claims_raise_prices_at_once_and_cost_jobs_later():
    a = Effects(17)
    assert a.wage[1] > a.price[1] > 0 and a.inflation[1] > 0 > a.current_account[1]
    assert below(a.output[1:]) and above(a.output[1:3], -0.2) and below(a.output[3:], -0.4)
    assert below(a.unemployment[1:3], 0.2) and above(a.unemployment[3:], 0.5)
    assert above(a.price[1:]) and above(a.interest[1:])


def test_18_lower_productivity_lowers_unemployment():
    a = Effects(18)
    assert below(a.output[1:]) and above(a.price[1:]) and below(a.unemployment[1:])
    assert above(a.output[1:7], -1.5) and below((a.wage - a.price)[1:], -1.5)


def test_19_output_stays_low_after_a_flight_into_cash():
    a = Effects(19)
    assert a.interest[1] == pytest.approx(1, abs=0.1) and falling(a.interest[1:])
    assert below(a.investment[1:]) and a.output[1] < 0 and below(a.output[2:], -0.8)
    assert a.unemployment[8] < a.unemployment[2] / 3  # so it is not for want of jobs


def test_20_the_papers_coefficients_turn_a_push_into_boom_and_bust():
    a = Effects(20)
    assert rising(a.output[:6]) and a.output[1] < 0.1 and a.output[5] > 3
    assert above((a.wage - a.price)[5:8]) and nil(a.path("investment")[7])
    assert a.path("unemployment")[7] == pytest.approx(30, abs=0.5)
    assert all(below(Effects(20, **calmer).output, 1) for calmer in ({"theta": 0.2}, {"speed": 0.06}))
