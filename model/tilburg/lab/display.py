"""What the Tilburg lab shows."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from model.lab.blocks import Block, Cell, Chart, Note, Row, Section, Table
from model.lab.interface import Settings
from model.lab.printed import beside
from model.lab.responses import Quantity, Response, response_chart
from model.lab.results import Findings, FlatTable
from model.text import text
from model.tilburg.countries import COUNTRIES, NAMES
from model.tilburg.figures import FIGURES, Figure
from model.tilburg.lab.controls import LEVERS, SYMBOLS
from model.tilburg.lab.diagram import supply_and_demand
from model.tilburg.lab.runs import Case, Solved, play
from model.tilburg.parameters import AS_PRINTED, PARAMETERS
from model.tilburg.scenarios import SCENARIOS
from model.tilburg.variants import VARIANTS

_PRINTED = AS_PRINTED | {"omega": 0.05, "sigma": 1.0}
_LEADING = ("output", "unemployment", "inflation", "interest", "exchange", "current_account")
_BY_NAME = {figure.name: figure for figure in FIGURES}


def findings(settings: Settings) -> Findings:
    with np.errstate(all="ignore"):  # the figures of a world that has failed are computed, but never read
        cases = play(settings)
    solved = [case for case in cases if len(case.run) > 1]
    neighbour = "ABCD".index(settings.choice("neighbour"))
    others = [name for name in _BY_NAME if name not in _LEADING]
    sections = (
        Section("Before you read on", tuple(_warnings(settings, cases))),
        Section(NAMES["A"], _charts(_LEADING, cases, 0, settings)),
        Section("Supply and demand in Avalon", _diagrams(solved, settings.count("diagram_round"))),
        Section(NAMES[COUNTRIES[neighbour]], _charts(_LEADING, cases, neighbour, settings)),
        Section("The first year in all four countries", tuple(map(_first_year, solved))),
        Section("More figures for Avalon", _charts(others, cases, 0, settings), detail=True),
        Section("The paper's coefficients", (_coefficients(settings),), detail=True),
    )
    return Findings(sections, _flat(cases, settings), [case.breakdown for case in cases if case.breakdown])


def _charts(names: Sequence[str], cases: Sequence[Case], country: int, settings: Settings) -> tuple[Chart, ...]:
    def path(years: Sequence[Solved], name: str) -> list[float]:
        return [year.figures[name][country] for year in years]

    return tuple(
        response_chart(
            _quantity(_BY_NAME[name]),
            [Response(case.label, path(case.run, name), path(case.base, name)) for case in cases],
            range(settings.count("rounds") + 1),
            settings.choice("view"),
            "Round",
        )
        for name in names
        if any(case.run for case in cases)
    )


def _quantity(figure: Figure) -> Quantity:
    label = "Exchange rate (up is weaker)" if figure.name == "exchange" else figure.label
    return Quantity(label, "", figure.unit, figure.decimals, "points above the base run", not figure.unit)


def _diagrams(cases: Sequence[Case], wanted: int) -> tuple[Block, ...]:
    if not cases:
        return ()
    round = min(wanted, *(len(case.run) - 1 for case in cases))
    diagrams = (supply_and_demand(case.label, case.run[round], case.base[round]) for case in cases)
    return (Note(text("The curves are those of round {round}.", round=round)), *diagrams)


def _first_year(case: Case) -> Table:
    def row(figure: Figure) -> Row:
        run, base = (np.array(years[1].figures[figure.name]) for years in (case.run, case.base))
        return Row(figure.label, tuple(map(Cell, run - base if figure.unit else 100 * (run / base - 1))))

    note = "Differences from the base run: in points for rates and shares of GDP, in percent for levels."
    return Table(case.label, tuple(NAMES.values()), tuple(map(row, FIGURES)), note)


def _coefficients(settings: Settings) -> Table:
    rows = [
        Row(
            PARAMETERS[name].label,
            (Cell(PARAMETERS[name].default), replace(beside(settings.number(name), f"{printed:g}", 0, 0), decimals=2)),
            SYMBOLS[name],
        )
        for name, printed in _PRINTED.items()
    ]
    hurdle = settings.choice("hurdle")
    in_use = Cell(hurdle, printed="strict", fit="close" if hurdle == "strict" else "miss")
    return Table(
        "Printed coefficients beside ours",
        ("Our default", "This run"),
        (*rows, Row("Investment hurdle", (Cell("graded"), in_use))),
        "We depart from the paper on purpose: with its values the smallest push knocks the economy over. "
        "It gives no values for the other parameters.",
    )


def _warnings(settings: Settings, cases: Sequence[Case]) -> Iterator[Note]:
    """Why an impulse does less than one might expect, or more than it could in a game."""
    moved = [lever for name, lever in LEVERS.items() if settings.number(name) != lever.start]
    cash_shock = settings.number("shock_liquidity") or SCENARIOS[settings.choice("scenario")].needs_money
    for variant in (VARIANTS[name] for name in dict.fromkeys(case.variant for case in cases)):
        label = text(variant.label)
        for lever in (lever for lever in moved if not lever.exists_in(variant)):
            if lever.needs == "money" or (lever.name == "tax_interest" and not variant.money):
                template = "{variant}: “{instrument}” does nothing without a monetary sector."
            else:
                template = "{variant}: a game does not offer “{instrument}” here, but the equations allow it."
            yield Note(text(template, variant=label, instrument=text(lever.label)), "warning")
        if cash_shock and not variant.money:
            template = "{variant}: a flight into cash does nothing without a monetary sector."
            yield Note(text(template, variant=label), "warning")
        if not variant.linked and settings.choice("regime") == "area":
            yield Note(text("Unlinked countries form no currency area, so each floats alone."), "warning")
    if settings.number("devaluation") and any(case.regime != "peg" for case in cases):
        yield Note(text("A floating country cannot devalue: the devaluation applies only under a peg."), "warning")
    if settings.choice("who") == "A" and LEVERS["tariff_A"] in moved:
        yield Note(text("Avalon has no tariff on itself. That tariff counts only when others act too."), "warning")
    if all(settings.number(name) == value for name, value in AS_PRINTED.items()):
        yield Note(text("These are the paper's own coefficients. They make the economy unstable."), "warning")


def _flat(cases: Sequence[Case], settings: Settings) -> FlatTable:
    rows = [
        (settings.tag, case.name, run, round, country, *(year.figures[name][place] for name in _BY_NAME))
        for case in cases
        for run, years in (("impulse", case.run), ("base", case.base))
        for round, year in enumerate(years)
        for place, country in enumerate(COUNTRIES)
    ]
    return FlatTable(("experiment", "economy", "run", "round", "country", *_BY_NAME), rows)
