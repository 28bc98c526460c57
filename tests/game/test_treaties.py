import pytest

from game.text import Refused
from game.views import world_view
from tests.playing import Table


def tariffs(report, country):
    return {name[-1]: value for name, value in report.policies[country].items() if name.startswith("tariff")}


def told(table, viewer):
    view = world_view(table.plan, table.world, table.reports[-1], {}, viewer)
    return [treaty.kind for treaty in view.treaties], [str(news.text) for news in view.news]


def test_a_treaty_binds_only_once_every_member_has_accepted():
    table = Table()
    zone = table.propose("free_trade", "ABC")
    table.answer("B", zone)
    assert tariffs(table.close(), "A") == {"B": 10, "C": 10, "D": 10}
    table.answer("C", zone)
    assert tariffs(table.close(), "A") == {"B": 0, "C": 0, "D": 10}


def test_one_refusal_ends_a_proposal_and_only_its_parties_hear():
    table = Table()
    zone = table.propose("free_trade", "AB")
    assert told(table, "C") == told(table, None) == ([], [])
    table.answer("B", zone, accept=False)
    assert told(table, "A") == ([], ["Borea turned down the Avalon–Borea free-trade zone."])
    assert told(table, "C") == ([], [])
    assert table.close().news == ()


def test_an_outsider_cannot_answer_or_leave():
    table = Table()
    zone = table.propose("free_trade", "AB")
    for action in (table.answer, table.leave):
        with pytest.raises(Refused, match="no longer on the table"):
            action("C", zone)


def test_treaty_tariffs_apply_at_once_whatever_the_step_and_whatever_was_submitted():
    table = Table()
    table.submit("A", tariff_B=25, tariff_C=0, spending=103)
    table.sign("customs_union", "AB", outer_tariff=45)
    report = table.close()
    assert tariffs(report, "A") == {"B": 0, "C": 45, "D": 45}
    assert report.policies["A"]["spending"] == 103
    with pytest.raises(Refused, match="Fixed by the Avalon–Borea customs union"):
        table.submit("B", tariff_C=40)


def test_a_leaver_is_free_at_once_and_everyone_sees_it_go():
    table = Table()
    union = table.sign("customs_union", "ABC", outer_tariff=30)
    table.close()
    table.leave("C", union)
    assert told(table, "D")[1] == ["Calida left the Avalon–Borea–Calida customs union (outer tariff 30%)."]
    table.submit("C", tariff_A=15)
    report = table.close()
    assert tariffs(report, "A") == {"B": 0, "C": 30, "D": 30}
    assert tariffs(report, "C") == {"A": 15, "B": 0, "D": 30}


@pytest.mark.parametrize(
    ("first", "second", "reason"),
    [
        (("customs_union", "AB", {"outer_tariff": 20}), ("free_trade", "AC", {}), "at 20%, not 0%"),
        (("free_trade", "BC", {}), ("customs_union", "AB", {"outer_tariff": 20}), "at 0%, not 20%"),
        (("currency_area", "AB", {"regime": "peg"}), ("currency_area", "BC", {"regime": "peg"}), "Borea is already in"),
        (("customs_union", "ABC", {"outer_tariff": 5}), ("free_trade", "AB", {}), "already covered"),
        (
            ("currency_area", "AB", {"regime": "float"}),
            ("devaluation", "AB", {"devaluation": 5}),
            "one pegged currency area",
        ),
    ],
)
def test_treaties_that_contradict_each_other_are_refused_with_the_reason(first, second, reason):
    table = Table()
    table.sign(first[0], first[1], **first[2])
    with pytest.raises(Refused, match=reason):
        table.propose(second[0], second[1], **second[2])


def test_overlapping_free_trade_zones_stand_together():
    table = Table()
    table.sign("free_trade", "AB")
    table.sign("free_trade", "AC")
    report = table.close()
    assert (tariffs(report, "A"), tariffs(report, "B")) == ({"B": 0, "C": 0, "D": 10}, {"A": 0, "C": 10, "D": 10})


def test_a_proposal_lapses_when_a_rival_treaty_is_signed_first():
    table = Table()
    table.propose("free_trade", "AC")
    table.sign("customs_union", "AB", outer_tariff=20)
    assert [treaty.kind for treaty in table.world.treaties] == ["customs_union"]
    assert told(table, "C")[1][-1].startswith("Lapsed: the Avalon–Calida free-trade zone. This contradicts")


def test_an_area_devalues_only_together_in_secret_and_for_one_round():
    table = Table()
    table.sign("currency_area", "AB", regime="peg")
    with pytest.raises(Refused, match="currency area"):
        table.submit("A", devaluation=5)
    table.sign("devaluation", "BA", devaluation=5)
    assert "devaluation" not in str(told(table, "C"))
    for _ in range(2):
        rates = [outcome.figures["exchange"] for outcome in table.close().countries.values()]
        assert rates == pytest.approx([1.05, 1.05, 1, 1])


def test_a_joint_devaluation_lapses_with_its_area():
    table = Table()
    area = table.sign("currency_area", "ABC", regime="peg")
    table.sign("devaluation", "ABC", devaluation=5)
    table.leave("C", area)
    assert [outcome.figures["exchange"] for outcome in table.close().countries.values()] == pytest.approx([1] * 4)


def test_an_area_changes_regime_or_grows_by_a_new_treaty_of_all_its_members():
    table = Table()
    table.sign("currency_area", "AB", regime="peg")
    table.close()
    table.sign("currency_area", "ABC", regime="float")
    table.submit("A", money_impulse=3)
    rates = [outcome.figures["exchange"] for outcome in table.close().countries.values()]
    assert len(table.world.treaties) == 1
    assert rates[0] > 1.001
    assert rates == pytest.approx([rates[0]] * 3 + [1])


@pytest.mark.parametrize(
    ("settings", "terms", "code"),
    [
        ({"variant": "elementary"}, ("free_trade", {}), "not_in_variant"),
        ({"treaties": False}, ("free_trade", {}), "treaties_off"),
        ({"regime": "peg"}, ("currency_area", {"regime": "float"}), "locked"),
        ({"instruments": {"tariff_A": 3}}, ("free_trade", {}), "locked"),
        ({}, ("customs_union", {"outer_tariff": 51}), "out_of_range"),
        ({}, ("customs_union", {}), "invalid"),
    ],
)
def test_a_treaty_cannot_get_round_the_games_rules(settings, terms, code):
    with pytest.raises(Refused) as raised:
        Table(**settings).propose(terms[0], "AB", **terms[1])
    assert raised.value.code == code


def test_a_flood_of_proposals_does_not_bury_the_news_of_a_broken_treaty():
    table = Table()
    table.leave("B", table.sign("free_trade", "AB"))
    for _ in range(45):
        table.answer("B", table.propose("free_trade", "BC"), accept=False)
    assert any("Borea left" in str(news.text) for news in table.close().news)
