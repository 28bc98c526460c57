"""The papers' printed figures, and how ours agree with them."""

import csv
from collections import Counter
from functools import cache
from importlib.resources import files

from model.lab.blocks import Cell, Fit, Note, Table
from model.text import text

_SLACK = 1e-9  # so that a gap of exactly the tolerance passes, whatever binary rounding did to it

OTHER_SETTINGS = Note(
    text("You have changed the model. The printed figures belong to the original, so expect misses."), "warning"
)


@cache
def read_table(package: str, name: str) -> tuple[dict[str, str], ...]:
    """A file in the package's folder `printed`. Figures stay strings, to keep their printed digits."""
    return tuple(csv.DictReader((files(package) / "printed" / name).read_text(encoding="utf-8").splitlines()))


def decimals_of(printed: str) -> int:
    return len(printed.partition(".")[2])


def last_digit(printed: str) -> float:
    """One unit in the last printed place."""
    return 10.0 ** -decimals_of(printed)


def beside(value: float | None, printed: str, close: float, near: float) -> Cell:
    """The computed figure, with one more decimal than the printed one beside it."""
    fit: Fit | None = None
    if value is not None:
        gap = abs(value - float(printed)) - _SLACK
        fit = "miss" if not gap <= near else "close" if gap <= close else "near"
    return Cell(value, decimals_of(printed) + 1, printed, fit)


def tally(table: Table) -> Note:
    fits = Counter(cell.fit for row in table.rows for cell in row.cells if cell.fit)
    return Note(
        text(
            "Printed figures compared: {cells}. Close: {close}. Near: {near}. Missed: {missed}.",
            cells=fits.total(), close=fits["close"], near=fits["near"], missed=fits["miss"],
        )
    )  # fmt: skip
