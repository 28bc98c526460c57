"""Fair's static model, and the textbook model beside it."""

import pytest

from model.fair import textbook
from model.fair.static.equilibrium import equilibrium
from model.fair.static.parameters import Households, Parameters, Policy
from model.lab.blocks import Diagram, Table
from model.lab.printed import read_table
from model.lab.registry import find
from model.lab.results import joined
from tests.lab import blocks, cells, notes, records, run, score

TABLES = [("fair-static", "fair_table_7_5.csv", 0), ("fair-static-tax", "fair_table_7_6.csv", 1)]
BEFORE_AND_AFTER = "The equilibrium before and after"

# In Table 7-5, in Table 7-6, and in either with the constants rounded as printed.
TOLERANCES = {
    name: limits
    for names, limits in {
        "GNPR Y": (0.017, 0.017, 0.37),
        "P W": (0.0004, 0.00006, 0.004),
        "W_P lambda delta": (0.00008, 0.00008, 0.0002),
        "r": (0.00001, 0.00001, 0.00004),
        "I INV": (0.007, 0.007, 0.07),
        "HPF HPH XH": (0.023, 0.017, 0.30),
        "DDB": (0.08, 0.014, 0.75),
        "VBG": (0.07, None, 0.63),
        "DIV": (0.019, 0.007, 0.19),
        "TAX": (0.09, 0.015, 0.91),
        "d3": (None, 0.00004, 0.00013),
    }.items()
    for name in names.split()
}


@pytest.mark.parametrize(("model", "file", "column"), TABLES)
def test_all_experiments_together_reproduce_the_printed_table(model, file, column):
    computed, printed = records(joined(find(model).run_experiments())), read_table("model.fair", file)
    assert list(computed[0]) == list(printed[0])
    for ours, books in zip(computed, printed, strict=True):
        assert (str(ours["experiment"]), ours["variable"]) == (books["experiment"], books["variable"])
        assert abs(ours["value"] - float(books["value"])) <= TOLERANCES[books["variable"]][column], books


@pytest.mark.parametrize(("model", "count"), [("fair-static", 187), ("fair-static-tax", 85)])
def test_every_printed_figure_is_shown_and_rounded_constants_show_as_misses(model, count):
    judged, _, near = score(cells(model, BEFORE_AND_AFTER, "With the impulse"))
    assert judged == near == count
    rounded = cells(model, BEFORE_AND_AFTER, "With the impulse", constants="printed")
    assert all(abs(cell.value - float(cell.printed)) <= TOLERANCES[symbol][2] for _, symbol, cell in rounded)
    assert score(rounded)[2] < count


def test_interest_sensitive_deposits_give_the_books_four_figures_but_one():
    found = [
        cell
        for model, number in (("fair-static", 1), ("fair-static-tax", 3))
        for _, _, cell in cells(model, BEFORE_AND_AFTER, experiments=[number], deposits="interest_sensitive")
    ]
    assert [cell.value for cell in found] == pytest.approx([0.065634, 846.718, 0.064769, 835.936], rel=1e-5)
    assert [cell.fit for cell in found] == ["close", "close", "close", "miss"]
    assert abs(found[3].value - float(found[3].printed)) < 0.12


@pytest.mark.parametrize("closure", ["securities", "tax"])
def test_households_spend_their_whole_income_although_no_equation_says_so(closure):
    par = Parameters(firm_loans=40, household_loans=30, firm_deposits=0.05)
    assert equilibrium(closure, Policy(transfer=1), Households(), par).household_saving == pytest.approx(0, abs=1e-7)


def test_each_closure_gives_back_what_the_other_took_as_given():
    first = equilibrium("securities", Policy(purchases=95), Households(), Parameters())
    second = equilibrium("tax", Policy(purchases=95, securities=first.securities), Households(), Parameters())
    assert second[:-2] == pytest.approx(first[:-2])


def test_side_by_side_an_impulse_that_one_closure_cannot_take_is_flagged():
    result = run("fair-static", experiment=3, closure="both")
    assert len(blocks(result, Table, BEFORE_AND_AFTER)) == 2 and "cannot also be set" in notes(result)


def test_a_surplus_that_no_price_level_closes_is_a_breakdown():
    (stop,) = run("fair-static", purchases=-10, transfer=-10, public_hours=-10, tax_rate=0.012).breakdowns
    assert stop.period is None and "balance the budget" in str(stop.message)


@pytest.mark.parametrize("version", ["money_wage", "real_wage"])
def test_the_textbook_solution_meets_its_equations(version):
    policy, par = textbook.Policy(100, 0.25, 190, 420), textbook.Parameters(money_elasticity=0.5)
    base, now = (textbook.equilibrium(version, each, par) for each in (textbook.START, policy))
    assert (base.output, base.price, base.wage, base.interest) == pytest.approx((842, 1, 1, 0.065))
    assert now.output == pytest.approx(now.consumption + now.investment + 100)
    assert now.money / now.price == pytest.approx(textbook.real_money_demanded(now.output, now.interest, par))
    slope = (textbook.production(now.hours + 1e-3) - textbook.production(now.hours - 1e-3)) / 2e-3
    assert slope == pytest.approx(now.wage / now.price)
    pay = now.wage if version == "money_wage" else now.real_wage
    assert now.hours == pytest.approx(textbook.HOURS * pay**par.labour_elasticity)


def test_demand_moves_output_only_when_workers_look_at_the_money_wage():
    result = run("fair-textbook", experiment=1)
    (table,) = blocks(result, Table, "Change from the base run, in percent")
    money_wage, real_wage, fairs = (cell.value for cell in table.rows[0].cells)
    assert money_wage > 0 == real_wage and fairs == pytest.approx(100 * (846.80 / 842.03 - 1), abs=0.005)
    for diagram in blocks(result, Diagram):
        (point,) = diagram.curves[-1].points
        assert all(pytest.approx(point) in curve.points for curve in diagram.curves if curve.style == "run")


def test_money_is_neutral_when_workers_look_at_the_real_wage():
    found = {r["variable"]: r["value"] for r in records(run("fair-textbook", experiment=6, version="real_wage").flat)}
    assert (found["y"], found["r"], found["P"]) == pytest.approx((842, 0.065, 1.05))


def test_an_endless_multiplier_is_a_breakdown():
    assert "without end" in str(
        run("fair-textbook", propensity=0.95, accelerator=0.25, tax_rate=-0.05).breakdowns[0].message
    )
