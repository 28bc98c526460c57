"""Reads a CSV or XLSX table as people really save it. Every table that the product reads comes through here."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any, NamedTuple

from game.text import Refused, Text, tidy
from server.files.decoding import decode

LARGEST_TABLE = 5_000_000  # bytes
MOST_ROWS = 200_000
MOST_COLUMNS = 200
_LARGEST_UNZIPPED = 60_000_000
_MOST_TITLE_ROWS = 30

Cells = list[str]
Grid = Iterator[tuple[int, Cells]]  # each row with the number that its author sees


class Row(NamedTuple):
    number: int
    cells: dict[str, str]  # by the reader's own name for the column; a column that the file lacks is ""
    overflow: Cells  # what stands to the right of the header's last column


class Layout(NamedTuple):
    """What a reader looks for."""

    columns: Mapping[str, Sequence[str]]  # the headings that mean each column, in lower case without spaces
    suffices: Callable[[set[str]], bool]
    wanted: Text  # says what the header must have
    most_rows: int = MOST_ROWS


def read_table(content: bytes, layout: Layout, encoding: str | None = None) -> list[Row]:
    if len(content) > LARGEST_TABLE:
        raise Refused("too_large", "This file is larger than {most} MB.", most=LARGEST_TABLE // 10**6)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise Refused(
            "unreadable", "This is an old or protected Excel file. Save it as XLSX without a password, or as CSV."
        )
    grids = _sheets(content) if content.startswith(b"PK\x03\x04") else _dialects(decode(content, encoding))
    headed = [(header, grid) for grid in grids if (header := _find_header(grid, layout))]
    if not headed:
        raise Refused("no_header", "No header row was found. {wanted}", wanted=layout.wanted)
    (places, width), grid = max(headed, key=lambda found: len(found[0][0]))
    rows: list[Row] = []
    for count, (number, cells) in enumerate(grid):
        if len(rows) >= layout.most_rows or count > 10 * MOST_ROWS:
            raise Refused("too_large", "This file has more than {most} rows.", most=layout.most_rows)
        if any(cells) and not _is_remark(cells) and _places(cells, layout) != places:
            named = {
                name: cells[places[name]] if places.get(name, len(cells)) < len(cells) else ""
                for name in layout.columns
            }
            rows.append(Row(number, named, [cell for cell in cells[width:] if cell]))
    return rows


def _is_remark(cells: Cells) -> bool:
    return cells[0].startswith("# ") or cells[0] == "#"


def _find_header(grid: Grid, layout: Layout) -> tuple[dict[str, int], int] | None:
    try:
        for _, cells in islice(grid, _MOST_TITLE_ROWS):
            places = _places(cells, layout)
            if layout.suffices(set(places)):
                return places, max(place for place, cell in enumerate(cells) if cell) + 1
    except Refused:
        pass  # the wrong delimiter, most likely
    return None


def _places(cells: Cells, layout: Layout) -> dict[str, int]:
    headings = [re.sub(r"[\W_]", "", cell.casefold()) for cell in cells]
    found = {
        name: [headings.index(word) for word in words if word in headings] for name, words in layout.columns.items()
    }
    return {name: places[0] for name, places in found.items() if places}


def _dialects(text: str) -> list[Grid]:
    return [_csv_rows(text, delimiter) for delimiter in ",;\t|"]


def _csv_rows(text: str, delimiter: str) -> Grid:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            yield reader.line_num, [tidy(cell) for cell in cells[:MOST_COLUMNS]]
    except csv.Error as error:
        raise Refused("unreadable", "Row {row}: {reason}", row=reader.line_num, reason=str(error)) from None


def _sheets(content: bytes) -> list[Grid]:
    import openpyxl  # slow to import

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _LARGEST_UNZIPPED:
                raise Refused(
                    "too_large", "This workbook unpacks to more than {most} MB.", most=_LARGEST_UNZIPPED // 10**6
                )
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        return [_sheet_rows(sheet) for sheet in book.worksheets[:20] if sheet.sheet_state == "visible"]
    except Refused:
        raise
    except Exception:  # openpyxl reports damage with whatever exception it runs into
        raise _damaged() from None


def _sheet_rows(sheet: Any) -> Grid:
    try:
        sheet.reset_dimensions()  # some exporters declare a wrong size
        for number, cells in enumerate(sheet.iter_rows(), start=1):
            yield number, [_cell_text(cell) for cell in cells[:MOST_COLUMNS]]
    except Exception:
        raise _damaged() from None


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        # A cell that shows 25% holds 0.25.
        return f"{value * 100:.15g}%" if "%" in (cell.number_format or "") else f"{value:.15g}"
    return "" if value is None else tidy(str(value))


def _damaged() -> Refused:
    return Refused("unreadable", "This workbook cannot be read. Save it again as XLSX or as CSV.")
