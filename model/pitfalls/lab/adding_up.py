"""The first lesson: balance sheets must add up."""

import math
from collections.abc import Sequence

from model.lab.blocks import Block, Cell, Note, Row, Table
from model.pitfalls import banks, public
from model.pitfalls.state import State
from model.text import text

TITLE = "Lesson: balance sheets must add up"

_ITEMS = ("Demand deposits", "Time deposits", "Securities", "Borrowing from banks")
_INFLUENCES = ("Constant", "Time deposit rate", "Security rate", "Loan rate", "Yield on equity", "Income")
_CAUSES = (
    "Gap in demand deposits",
    "Gap in time deposits",
    "Gap in securities",
    "Gap in borrowing",
    "Saving",
    "Capital gains",
)


def in_demands(behaviour: public.Behaviour) -> tuple[Block, ...]:
    lesson = (
        "Wealth has to be held somewhere, so a rate that draws money into one item draws it out of others. Leave an "
        "equation out and you have still written it. Under Parameters, set the cross effects of interest rates to 0: "
        "the demand for equity then answers every rate except its own."
    )
    title = "Shares of wealth that the public wants"
    return Note(text(lesson), "lesson"), _table(
        title, _INFLUENCES, behaviour.demands, public.TABLE_2, public.TABLE_2_SUMS
    )


def in_adjustment(behaviour: public.Behaviour) -> tuple[Block, ...]:
    lesson = (
        "Out of equilibrium too, whatever is added to one holding comes out of another. Under Parameters, set the "
        "cross effects in adjustment to 0, so that each item only closes its own gap: you have then assumed that "
        "people fill every gap, even one in their bank balance, by selling equity."
    )
    title = "How the public's holdings change"
    return Note(text(lesson), "lesson"), _table(
        title, _CAUSES, behaviour.adjustment, public.TABLE_3, public.TABLE_3_SUMS
    )


def balance_sheets(now: State) -> Table:
    held, assets, given = now.public, now.banks, now.given
    reserves = banks.required_reserves(held, given) + assets.free_reserves
    claims = {
        "Demand deposits": (held.demand_deposits, -held.demand_deposits, 0),
        "Time deposits": (held.time_deposits, -held.time_deposits, 0),
        "Securities": (held.securities, assets.securities, given.reserves - given.debt),
        "Bank loans": (held.borrowing, assets.loans, 0),
        "Bank reserves": (0, reserves, -given.reserves),
        "Equity": (now.equity, 0, 0),
    }
    worth = [sum(sector) for sector in zip(*claims.values(), strict=True)]
    rows = [Row(label, _cells([*row, sum(row)])) for label, row in claims.items()]
    return Table(
        "Balance sheets after the impulse",
        ("Public", "Banks", "Government", "All sectors"),
        (*rows, Row("Net worth", _cells([*worth, sum(worth)]), total=True)),
        "Debts are negative. All claims cancel except equity, and the banks own exactly what they owe.",
    )


def _table(
    title: str, columns: tuple[str, ...], in_use: public.Matrix, printed: public.Matrix, sums: Sequence[float]
) -> Table:
    def row(label: str, values: Sequence[float], papers: Sequence[float]) -> Row:
        cells = (
            Cell(ours.value, 3, None if ours.value == theirs.value else f"{theirs.value:g}")
            for ours, theirs in zip(_cells(values), _cells(papers), strict=True)
        )
        return Row(label, tuple(cells))

    full, papers = ((*table, public.implied_for_equity(table, sums)) for table in (in_use, printed))
    rows = map(row, (*_ITEMS, "Equity, implied by the rest"), full, papers)
    total = Row("Sum", _cells([math.fsum(column) for column in zip(*full, strict=True)]), total=True)
    return Table(title, columns, (*rows, total), "Where you have changed a coefficient, the paper's stands beside it.")


def _cells(values: Sequence[float]) -> tuple[Cell, ...]:
    return tuple(Cell(round(value, 8) + 0.0, 3) for value in values)
