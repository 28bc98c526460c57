"""The sample files, and ways to make and run more."""

import io
from pathlib import Path

import openpyxl
from click.testing import CliRunner

from server.cli import cli

DATA = Path(__file__).parent / "data"
SAVED_GAME = (DATA / "saved" / "game-v1.json").read_bytes()
SAVED_SETTINGS = (DATA / "saved" / "settings-v1.json").read_bytes()


def workbook(*sheets):
    """Each sheet is a list of rows. A cell is a value, or a value and its number format."""
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for rows in sheets:
        page = book.create_sheet()
        for number, row in enumerate(rows, start=1):
            for column, cell in enumerate(row, start=1):
                value, shown_as = cell if isinstance(cell, tuple) else (cell, "General")
                page.cell(number, column, value).number_format = shown_as
    book.save(out)
    return out.getvalue()


def simulate(*arguments, stdin=None):
    """`macrogame simulate` in this process. Anything that would be a traceback is raised."""
    return CliRunner().invoke(cli, ["simulate", *map(str, arguments)], input=stdin, catch_exceptions=False)
