"""The textbook model in the lab, beside Fair's static model."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from model.errors import NoEquilibrium
from model.fair import textbook
from model.fair.lab import book
from model.fair.lab.static import Case
from model.fair.static import parameters as static
from model.fair.textbook import PARAMETERS, START, Equilibrium, Parameters, Policy, Version
from model.lab.blocks import Cell, Curve, Diagram, Row, Section, Style, Table
from model.lab.controls import choice, numbers_for
from model.lab.interface import About, Experiment, LabModel, Settings
from model.lab.responses import percent_change
from model.lab.results import Breakdown, Findings, FlatTable, breakdown

_VERSIONS: dict[Version, str] = {"money_wage": "Money-wage version", "real_wage": "Real-wage version"}
_POINTS = 13


class Variable(NamedTuple):
    field: str
    label: str
    decimals: int


_VARIABLES = {
    "y": Variable("output", "Output", 2),
    "P": Variable("price", "Price level", 4),
    "W": Variable("wage", "Wage", 4),
    "W_P": Variable("real_wage", "Real wage", 4),
    "r": Variable("interest", "Interest rate", 5),
    "N": Variable("hours", "Hours hired by firms", 2),
    "c": Variable("consumption", "Goods bought by households", 2),
    "i": Variable("investment", "Investment", 2),
    "M": Variable("money", "Money", 2),
}
_IN_FAIRS_MODEL = {"hours": "firm_hours", "money": "deposits"}


class Solved(NamedTuple):
    version: Version
    base: Equilibrium
    run: Equilibrium


def _findings(settings: Settings) -> Findings:
    impulse, par = book.changes(settings, Policy._fields), Parameters(**settings.numbers(PARAMETERS))
    policy = Policy(**{name: start + impulse.get(name, 0) for name, start in START._asdict().items()})
    solved, breakdowns = [], list[Breakdown]()
    for version, label in _VERSIONS.items():
        if settings.choice("version") in (version, "both"):
            try:
                solved.append(Solved(version, *(textbook.equilibrium(version, each, par) for each in (START, policy))))
            except NoEquilibrium as error:
                breakdowns.append(breakdown(label, None, str(error)))
    sections = [
        Section(
            _VERSIONS[each.version], (_supply_and_demand(each, policy, par), _is_lm(each, policy, par), _levels(each))
        )
        for each in solved
    ]
    rows = [
        (settings.tag, each.version, symbol, getattr(each.run, variable.field))
        for each in solved
        for symbol, variable in _VARIABLES.items()
    ]
    comparison = Section("Compared", (_comparison(solved, impulse),) if solved else ())
    return Findings(
        (*sections, comparison), FlatTable(("experiment", "version", "variable", "value"), rows), breakdowns
    )


def _levels(solved: Solved) -> Table:
    rows = (
        Row(label, tuple(Cell(getattr(each, field), decimals) for each in (solved.base, solved.run)), symbol)
        for symbol, (field, label, decimals) in _VARIABLES.items()
    )
    return Table("The equilibrium before and after", ("Base run", "With the impulse"), tuple(rows))


def _comparison(solved: Iterable[Solved], impulse: dict[str, float]) -> Table:
    def changes(base: object, run: object, renamed: Mapping[str, str]) -> list[Cell]:
        fields = (renamed.get(variable.field, variable.field) for variable in _VARIABLES.values())
        return [Cell(percent_change(getattr(run, field), getattr(base, field))) for field in fields]

    columns = {_VERSIONS[each.version]: changes(each.base, each.run, {}) for each in solved}
    note = "In Fair's model money and assets cannot be set, since the budget determines them, so it is not shown."
    if impulse.keys() <= {"purchases", "tax_rate"}:
        fairs = Case("securities", impulse, static.Households(), static.Parameters())
        note = "Fair's model finds no equilibrium for this impulse, so it is not shown."
        with suppress(NoEquilibrium):
            columns["Fair's static model"] = changes(fairs.solve(0), fairs.solve(), _IN_FAIRS_MODEL)
            note = "The textbook ignores how a deficit is paid for. In Fair's model prices move until there is none."
    rows = (
        Row(variable.label, tuple(column[place] for column in columns.values()), symbol)
        for place, (symbol, variable) in enumerate(_VARIABLES.items())
    )
    return Table("Change from the base run, in percent", tuple(columns), tuple(rows), note)


def _supply_and_demand(solved: Solved, policy: Policy, par: Parameters) -> Diagram:
    prices = solved.base.price, solved.run.price

    def supply(price: float) -> float:
        return textbook.production(textbook.hours_worked(price, solved.version, par))

    curves = (
        _curve("Supply", supply, prices, "run", 0),
        _curve("Demand in the base run", lambda price: textbook.aggregate_demand(price, START, par), prices, "base", 1),
        _curve("Demand", lambda price: textbook.aggregate_demand(price, policy, par), prices, "run", 1),
        Curve("Base run", [(solved.base.output, solved.base.price)], "base", 2),
        Curve("With the impulse", [(solved.run.output, solved.run.price)], "run", 2),
    )
    return Diagram("Supply and demand", "Output", "Price level", curves)


def _is_lm(solved: Solved, policy: Policy, par: Parameters) -> Diagram:
    base, run = solved.base, solved.run
    rates = base.interest, run.interest
    curves = (
        _curve(
            "Goods market in the base run", lambda r: textbook.is_curve(r, base.price, START, par), rates, "base", 0
        ),
        _curve(
            "Money market in the base run", lambda r: textbook.lm_curve(r, base.price, START, par), rates, "base", 1
        ),
        _curve("Goods market (IS)", lambda r: textbook.is_curve(r, run.price, policy, par), rates, "run", 0),
        _curve("Money market (LM)", lambda r: textbook.lm_curve(r, run.price, policy, par), rates, "run", 1),
        Curve("Base run", [(base.output, base.interest)], "base", 2),
        Curve("With the impulse", [(run.output, run.interest)], "run", 2),
    )
    note = "Each pair of curves is drawn at the price level that results."
    return Diagram("Goods market and money market", "Output", "Interest rate", curves, note)


def _curve(
    label: str, output_at: Callable[[float], float], through: tuple[float, float], style: Style, colour: int
) -> Curve:
    points = []
    for height in np.union1d(np.linspace(0.95 * min(through), 1.05 * max(through), _POINTS), through).tolist():
        with suppress(NoEquilibrium):
            points.append((output_at(height), height))
    return Curve(label, points, style, colour)


MODEL = LabModel(
    About(
        name="fair-textbook",
        title="The textbook model, for comparison",
        description="IS-LM with a labour market, as Fair lists it in Table 7-7. When workers look at the money wage, "
        "demand moves output; when they look at the real wage, it moves only prices and interest.",
        credit=book.CREDIT,
        caveats=(
            "The book gives ten general equations and no results. The functional forms, all numbers and the "
            "experiments here are ours.",
        ),
        experiments=(
            Experiment(0, "Base run"),
            Experiment(1, "The government buys more", {"purchases": 2.5}),
            Experiment(2, "The government buys less", {"purchases": -2.5}),
            Experiment(3, "The personal tax rate falls", {"tax_rate": -0.00304}),
            Experiment(4, "The personal tax rate rises", {"tax_rate": 0.00304}),
            Experiment(5, "The central bank swaps money for bonds", {"money": 10}),
            Experiment(6, "Money and all other assets rise by 5%", {"money": 10, "assets": 20}),
        ),
        controls=(
            book.change("purchases", "Change in government purchases", "Goods; the base run has 93.3.", "g", 40, 0.5),
            book.change("tax_rate", "Change in the personal tax rate", "Base run: 0.2391.", "t", 0.05, 0.00001),
            book.change("money", "Change in the money supply", "From 200.", "MS", 50, 1),
            book.change("assets", "Change in households' assets", "The base run has 400.", "A", 100, 1),
            choice("version", "Workers look at", "What the supply of labour answers to.",
                   {"both": "Both, side by side", "money_wage": "The money wage", "real_wage": "The real wage"},
                   role="model"),
            *numbers_for(PARAMETERS, {}),
        ),
        rank=20,
    ),
    _findings,
)  # fmt: skip
