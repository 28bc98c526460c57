"""Reading lab results in tests."""

from collections import Counter

from model.lab.blocks import Note, Table
from model.lab.registry import find


def run(model, /, **values):
    return find(model).run(values)


def blocks(result, kind, title=None):
    found = [block for section in result.sections for block in section.blocks if isinstance(block, kind)]
    return [block for block in found if title is None or block.title == title]


def notes(result):
    return " ".join(str(note.text) for note in blocks(result, Note))


def records(flat):
    return [dict(zip(flat.columns, row, strict=True)) for row in flat.rows]


def cells(model, title, column=None, experiments=None, **values):
    """Every cell with a printed figure, over a model's experiments, as (experiment, symbol, cell)."""
    numbers = experiments or [each.number for each in find(model).about.experiments]
    return [
        (number, row.symbol, cell)
        for number in numbers
        for table in blocks(run(model, experiment=number, **values), Table, title)
        for row in table.rows
        for heading, cell in zip(table.columns, row.cells, strict=True)
        if cell.printed and column in (None, heading)
    ]


def score(compared):
    """How many cells were judged, how many are close, and how many are at least near."""
    fits = Counter(cell.fit for _, _, cell in compared if cell.fit)
    return fits.total(), fits["close"], fits["close"] + fits["near"]
