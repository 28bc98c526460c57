import pytest

from game import bots
from game.shocks import Shock
from model.tilburg.variants import VARIANTS
from tests.playing import Table, wrecker


def test_the_optimiser_scores_at_least_112_against_passive_opponents():
    assert Table().play_out(A="optimiser")["A"] >= 112


def test_the_optimiser_beats_an_opponent_that_revalues_and_raises_tariffs_every_round():
    welfare = Table().play_out(A="optimiser", B=wrecker)
    assert welfare["A"] == max(welfare.values())
    assert welfare["A"] > welfare["B"] + 50


@pytest.mark.parametrize("scenario", ["slump", "boom", "stagflation"])
def test_stabilisers_do_better_than_doing_nothing(scenario):
    table = Table(scenario=scenario)
    assert table.play_out(**dict.fromkeys("ABCD", "stabiliser"))["A"] > table.reports[-1].benchmark["A"] + 5


def test_the_mercantilist_answers_a_tariff_and_a_devaluation_in_kind():
    table = Table(scenario="calm")
    table.submit("B", tariff_A=25)
    table.submit("C", devaluation=8)
    table.close()
    decision = bots.decide("mercantilist", table.outlook("A"))
    assert decision["tariff_B"] == 25 > decision["tariff_D"]
    assert decision["devaluation"] == 8


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("regime", ["free", "float"])
def test_every_bot_stays_within_a_teams_limits_and_locks(variant, regime):
    table = Table(
        variant=variant, regime=regime, rounds=3, scenario="boom", instruments={"spending": 2, "wage_policy": None}
    )
    if VARIANTS[variant].linked:
        table.sign("customs_union", "ACD", outer_tariff=20)
        table.sign("currency_area", "CD", regime="float" if regime == "float" else "peg")
    table.play_out(**dict(zip("ABCD", bots.BOTS, strict=True)))  # a decision outside the rules would be refused
    assert {outcome.source for outcome in table.reports[3].countries.values()} == {"team"}
    assert all(policy["spending"] == 100 for policy in table.reports[1].policies.values())


def test_an_optimiser_with_nothing_to_move_changes_nothing():
    table = Table(
        variant="elementary",
        instruments=dict.fromkeys(["spending", "wage_policy", "devaluation", "tariff_B", "tariff_C", "tariff_D"]),
    )
    assert bots.decide("optimiser", table.outlook("A")) == {}


def test_a_bot_knows_neither_a_rivals_pending_decision_nor_a_coming_shock():
    plain, loaded = (
        Table(rounds=3),
        Table(
            rounds=3,
            shocks=(Shock(round=1, kind="wages", size=5), Shock(round=2, kind="wages", size=5, announced=True)),
        ),
    )
    loaded.submit("B", devaluation=10)
    assert bots.decide("optimiser", plain.outlook("A")) == bots.decide("optimiser", loaded.outlook("A"))


@pytest.mark.parametrize(
    ("terms", "signers"),
    [
        ({"kind": "free_trade"}, {"stabiliser", "optimiser"}),
        ({"kind": "customs_union", "outer_tariff": 50}, {"mercantilist"}),
    ],
)
def test_bots_answer_proposals_in_character(terms, signers):
    table = Table(rounds=4)
    table.propose(members="BA", **terms)
    assert {kind for kind in bots.BOTS if bots.accepts(kind, table.outlook("A"), table.world.treaties[0])} == signers
