import pytest

from game import world as desks
from game.numbers import read_number
from game.text import Refused
from tests.playing import Table


def refusal(action):
    with pytest.raises(Refused) as raised:
        action()
    return raised.value


@pytest.mark.parametrize(
    ("typed", "number"),
    [("-1,5", -1.5), ("−1.5", -1.5), ("5 %", 5), (" +2 ", 2), (",5", 0.5), ("- 3", -3), (108, 108), (1e-7, 1e-7)],
)
def test_numbers_are_understood_as_people_type_them(typed, number):
    assert read_number(typed) == number


@pytest.mark.parametrize("typed", ["", "abc", "1,2,3", "nan", "1e999", float("inf"), True, None, [1]])
def test_what_is_not_one_finite_number_is_not_guessed_at(typed):
    assert read_number(typed) is None


@pytest.mark.parametrize(
    ("wishes", "code"),
    [
        ({"spendng": 101}, "unknown_instrument"),
        ({"spending": 131}, "out_of_range"),
        ({"spending": 110.1}, "past_step"),
        ({"spending": "lots"}, "not_a_number"),
        ({"tariff_A": 5}, "own_tariff"),
        ({"regime": "crawl"}, "not_a_choice"),
        ({"regime": "float", "devaluation": 2}, "floating"),
        ({"currency_area": "north"}, "locked"),
    ],
)
def test_a_decision_outside_the_rules_is_refused_whole(wishes, code):
    table = Table()
    assert refusal(lambda: table.submit("A", tax_wage=29, **wishes)).code == code
    assert table.world.desks["A"].submission is None


def test_a_variant_has_only_its_own_instruments():
    table = Table(variant="keynesian")
    assert refusal(lambda: table.submit("A", money_impulse=1)).code == "not_in_variant"


def test_a_step_is_measured_from_last_year_not_from_the_previous_submission():
    table = Table()
    table.submit("A", spending=110)
    assert refusal(lambda: table.submit("A", spending=115)).code == "past_step"
    table.close()
    table.submit("A", spending=120)
    assert table.close().policies["A"]["spending"] == 120


def test_a_silent_team_keeps_its_standing_policy_and_is_marked():
    table = Table()
    table.submit("A", spending=105, wage_policy=-1)
    table.close()
    outcome = table.close().countries["A"]
    assert (outcome.policy["spending"], outcome.policy["wage_policy"], outcome.source) == (105, 0, "silent")


def test_a_draft_counts_for_nothing_until_it_is_submitted():
    table = Table()
    table.world = desks.edit_draft(table.plan, table.world, "A", 1, {"spending": 105})
    assert table.close().policies["A"]["spending"] == 100


def test_teammates_edit_different_instruments_of_one_draft():
    table = Table()
    for changes in (
        {"spending": 105},
        {"tax_wage": "28,5"},
        {"devaluation": 3},
        {"spending": None},
        {"regime": "float"},
    ):
        table.world = desks.edit_draft(table.plan, table.world, "A", 1, changes)
    assert table.world.desks["A"].draft == {"tax_wage": 28.5, "regime": "float"}


def test_a_revision_replaces_the_whole_decision_and_a_withdrawal_keeps_the_draft():
    table = Table()
    table.submit("A", spending=105)
    table.submit("A", tax_wage=28)
    table.world = desks.withdraw(table.world, "A", 1)
    assert table.world.desks["A"].draft == {"tax_wage": 28}
    assert table.close().countries["A"].source == "silent"


def test_a_decision_for_another_round_is_refused_with_the_open_one():
    table = Table()
    table.close()
    assert (
        str(refusal(lambda: desks.submit(table.plan, table.world, "A", 1, {})))
        == "Round 1 has ended. Round 2 is open now."
    )
    assert refusal(lambda: desks.submit(table.plan, table.world, "A", 3, {})).code == "round_not_open"


def test_an_instrument_opens_in_the_round_that_the_lecturer_chose():
    table = Table(instruments={"devaluation": 2, "spending": None})
    assert "from round 2" in str(refusal(lambda: table.submit("A", devaluation=1)))
    table.close()
    table.submit("A", devaluation=1)
    assert refusal(lambda: table.submit("A", spending=101)).code == "locked"


def test_a_regime_that_the_lecturer_fixed_cannot_be_changed():
    table = Table(regime="float")
    assert refusal(lambda: table.submit("A", regime="peg")).code == "locked"
    table.submit("A", money_impulse=3)
    assert table.close().countries["A"].figures["payments"] == pytest.approx(0, abs=1e-8)
