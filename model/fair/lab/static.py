"""The static model in the lab: once with the experiments of Table 7-5, and once with those of Table 7-6."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from model.errors import NoEquilibrium
from model.fair.lab import book
from model.fair.lab.static_controls import CLOSURES, EXPERIMENTS, controls
from model.fair.static.equilibrium import Closure, Equilibrium, equilibrium
from model.fair.static.parameters import PARAMETERS, Households, Parameters, Policy
from model.lab.blocks import Block, Cell, Curve, Diagram, Note, Row, Section, Table
from model.lab.interface import About, LabModel, Settings
from model.lab.printed import OTHER_SETTINGS, beside, decimals_of, last_digit, tally
from model.lab.responses import percent_change
from model.lab.results import Breakdown, Findings, FlatTable, breakdown
from model.text import text


class Variable(NamedTuple):
    field: str
    label: str
    tolerances: tuple[float, float]  # in Table 7-5, and in Table 7-6


VARIABLES = {
    "GNPR": Variable("real_gnp", "Real GNP", (0.017, 0.017)),
    "P": Variable("price", "Price level", (0.0004, 0.00006)),
    "W": Variable("wage", "Wage", (0.0004, 0.00006)),
    "W_P": Variable("real_wage", "Real wage", (0.00008, 0.00008)),
    "r": Variable("interest", "Interest rate", (0.00001, 0.00001)),
    "Y": Variable("output", "Output", (0.017, 0.017)),
    "lambda": Variable("productivity", "Output per hour", (0.00008, 0.00008)),
    "delta": Variable("goods_per_machine", "Goods per machine", (0.00008, 0.00008)),
    "I": Variable("machines_bought", "Machines bought", (0.007, 0.007)),
    "INV": Variable("investment", "Investment", (0.007, 0.007)),
    "HPF": Variable("firm_hours", "Hours hired by firms", (0.023, 0.017)),
    "HPH": Variable("hours", "Hours worked", (0.023, 0.017)),
    "XH": Variable("consumption", "Goods bought by households", (0.023, 0.017)),
    "DDB": Variable("deposits", "Demand deposits", (0.08, 0.014)),
    "VBG": Variable("securities", "Government securities", (0.07, 0)),
    "DIV": Variable("dividends", "Dividends", (0.019, 0.007)),
    "d3": Variable("tax_rate", "Personal tax rate", (0, 0.00004)),
    "TAX": Variable("taxes", "Taxes", (0.09, 0.015)),
}

_TABLES = {"securities": "7-5", "tax": "7-6"}
_ADJUSTS = {"securities": "securities", "tax": "tax_rate"}
_SHARES_OF_IMPULSE = (-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1)


class Case(NamedTuple):
    closure: Closure
    impulse: dict[str, float]
    people: Households
    par: Parameters

    def solve(self, share: float = 1) -> Equilibrium:
        start = Policy()._asdict()
        policy = Policy(**start | {name: start[name] + share * size for name, size in self.impulse.items()})
        return equilibrium(self.closure, policy, self.people, self.par)


def _findings(settings: Settings) -> Findings:
    cases = [_case(closure, settings) for closure in CLOSURES if settings.choice("closure") in (closure, "both")]
    sections, solved, breakdowns = [], [], list[Breakdown]()
    rows: list[tuple[float | str, ...]] = []
    for case in cases:
        try:
            base, run = case.solve(0), case.solve()
        except NoEquilibrium as error:
            breakdowns.append(breakdown(CLOSURES[case.closure], None, str(error)))
            continue
        solved.append(case)
        sections.append(Section(CLOSURES[case.closure], tuple(_comparison(case, base, run, settings))))
        tag = case.closure if len(cases) > 1 else settings.tag
        rows += [(tag, symbol, getattr(run, VARIABLES[symbol].field)) for symbol in _symbols(case.closure)]
    moved = [case for case in solved if case.impulse]
    overview = Section("Output and prices", (_diagram(moved),) if moved else ())
    return Findings((overview, *sections), FlatTable(("experiment", "variable", "value"), rows), breakdowns)


def _case(closure: Closure, settings: Settings) -> Case:
    people = Households(8.350, 4.398) if settings.choice("constants") == "printed" else Households()
    return Case(
        closure,
        book.changes(settings, (name for name in Policy._fields if name != _ADJUSTS[closure])),
        people._replace(interest_sensitive=settings.choice("deposits") == "interest_sensitive"),
        Parameters(**settings.numbers(PARAMETERS)),
    )


def _symbols(closure: Closure) -> list[str]:
    return list(book.static_table(_TABLES[closure], 0))


def _printed(case: Case, experiment: int | None) -> Mapping[str, str]:
    if experiment is None:
        return {}
    source = book.interest_sensitive_results if case.people.interest_sensitive else book.static_table
    return source(_TABLES[case.closure], experiment)


def _comparison(case: Case, base: Equilibrium, run: Equilibrium, settings: Settings) -> Iterator[Block]:
    printed_base = _printed(case, 0)
    printed_run = _printed(case, book.experiment_with(case.impulse, EXPERIMENTS[case.closure]))

    def cell(symbol: str, value: float, printed: Mapping[str, str]) -> Cell:
        if symbol not in printed:
            return Cell(value, decimals_of(book.static_table(_TABLES[case.closure], 0)[symbol]))
        unit = last_digit(printed[symbol])
        return beside(value, printed[symbol], unit, max(unit, VARIABLES[symbol].tolerances[case.closure == "tax"]))

    def row(symbol: str) -> Row:
        before, after = (getattr(economy, VARIABLES[symbol].field) for economy in (base, run))
        cells = cell(symbol, before, printed_base), cell(symbol, after, printed_run)
        return Row(VARIABLES[symbol].label, (*cells, Cell(percent_change(after, before))), symbol)

    table = Table(
        "The equilibrium before and after",
        ("Base run", "With the impulse", "Change, %"),
        tuple(map(row, _symbols(case.closure))),
        "Close: within one unit of the last printed digit. Near: within the largest error in the book's whole table.",
    )
    if settings.number(_ADJUSTS[case.closure]):
        yield Note(text("Part of your impulse is left out here: what adjusts cannot also be set."), "warning")
    if "parameter" in settings.changed and (printed_base or printed_run):
        yield OTHER_SETTINGS
    yield table
    if printed_base or printed_run:
        yield tally(table)


def _diagram(cases: Sequence[Case]) -> Diagram:
    curves = []
    for colour, case in enumerate(cases):
        points = {}
        for share in _SHARES_OF_IMPULSE:
            with suppress(NoEquilibrium):
                economy = case.solve(share)
                points[share] = economy.real_gnp, economy.price
        curves += [
            Curve(CLOSURES[case.closure], list(points.values()), "run", colour),
            Curve("Base run", [points[0]], "base", colour),
            Curve("With the impulse", [points[1]], "run", colour),
        ]
    return Diagram(
        "Where the economy settles", "Real GNP", "Price level", tuple(curves),
        "The line joins the equilibria as the impulse runs from its opposite, through zero, to its full size.",
    )  # fmt: skip


def _model(name: str, title: str, description: str, closure: Closure) -> LabModel:
    caveats = (
        "The equations and numbers are Fair's, who chose them rather than estimating them.",
        "The book rounds two constants of the households. Their further digits are ours, calibrated on its base run.",
    )
    about = About(name, title, description, book.CREDIT, caveats, EXPERIMENTS[closure], controls(closure), rank=20)
    return LabModel(about, _findings)


SECURITIES_ADJUST = _model(
    "fair-static",
    "Fair's static model",
    "Every market clears and the budget must balance. See where a lasting change of policy takes output and prices "
    "when government securities adjust. The experiments are those of Table 7-5.",
    "securities",
)
TAX_ADJUSTS = _model(
    "fair-static-tax",
    "Fair's static model, with the tax rate adjusting",
    "The same economy when government securities are fixed and the personal tax rate balances the budget. "
    "The experiments are those of Table 7-6.",
    "tax",
)
