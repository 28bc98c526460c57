"""The worked cases in tests/data/tilburg, and a short way to write decisions."""

import csv
import json
from pathlib import Path

from game.settings import Settings
from game.simulation import Entry, simulate

FOLDER = Path(__file__).parent / "data" / "tilburg"
CASES = json.loads((FOLDER / "cases.json").read_text())


def rows_of(name):
    with (FOLDER / name).open(newline="") as file:
        return list(csv.DictReader(file))


def entries(*rows):
    return [Entry(number, *row) for number, row in enumerate(rows, start=2)]


def run(*rows, **settings):
    """The reports of a game with the given (round, country, instrument, value) decisions."""
    result = simulate(Settings(**settings), entries(*rows))
    assert result.breakdown is None, str(result.breakdown)
    return result.reports
