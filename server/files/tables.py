"""Reads a CSV or XLSX table as people really save it. Every table that the product reads comes through here."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, islice
from typing import Any, NamedTuple

from game.text import Refused, Text, tidy
from server.files.decoding import decode

LARGEST_TABLE = 5_000_000  # bytes
MOST_ROWS = 200_000
MOST_EMPTY_ROWS = 20_000
MOST_COLUMNS = 200
_LARGEST_UNZIPPED = 60_000_000
_MOST_TITLE_ROWS = 30

Cells = list[str]
Grid = Iterator[tuple[int, Cells]]  # each row with the number that its author sees


class Row(NamedTuple):
    number: int
    cells: dict[str, str]  # by the reader's own name for the column; a column that the file lacks is ""
    next_to: dict[str, str]  # what stands to the right of each, if the row has more cells than the header

    @property
    def overflows(self) -> bool:
        return bool(self.next_to)


class _Table(NamedTuple):
    places: dict[str, int]
    header: Cells
    rows: Grid


class Layout(NamedTuple):
    """What a reader looks for."""

    columns: Mapping[str, Sequence[str]]  # the headings that mean each column, in lower case without spaces
    suffices: Callable[[set[str]], bool]
    wanted: Text  # says what the header must have
    most_rows: int = MOST_ROWS


def read_table(content: bytes, layout: Layout) -> list[Row]:
    places, header, grid = _find_table(content, layout)
    width = max(place for place, cell in enumerate(header) if cell) + 1

    def named(cells: Cells, shift: int) -> dict[str, str]:
        found = {name: cells[place + shift] for name, place in places.items() if place + shift < len(cells)}
        return dict.fromkeys(layout.columns, "") | found

    rows: list[Row] = []
    for count, (number, cells) in enumerate(grid):
        if count - len(rows) > MOST_EMPTY_ROWS:
            raise Refused("too_large", "This file has more than {most} empty rows. Delete them.", most=MOST_EMPTY_ROWS)
        if any(cells) and not _is_remark(cells) and _places(cells, layout) != places:
            rows.append(Row(number, named(cells, 0), named(cells, 1) if any(cells[width:]) else {}))
        if len(rows) > layout.most_rows:
            raise Refused("too_large", "This file has more than {most} rows.", most=layout.most_rows)
    return rows


def _find_table(content: bytes, layout: Layout) -> _Table:
    if len(content) > LARGEST_TABLE:
        raise Refused("too_large", "This file is larger than {most} MB.", most=LARGEST_TABLE // 10**6)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise Refused(
            "unreadable", "This is an old or protected Excel file. Save it as XLSX without a password, or as CSV."
        )
    is_workbook = content.startswith(b"PK\x03\x04")
    grids = _sheets(content) if is_workbook else _dialects(decode(content))
    tables = [table for grid in grids if (table := _below_header(grid, layout))]
    if not tables:
        raise Refused("no_header", "No header row was found. {wanted}", wanted=layout.wanted)
    best = max(tables, key=lambda table: (len(table.places), len(table.header)))
    if is_workbook and sum(table.places.keys() == best.places.keys() for table in tables) > 1:
        raise Refused("ambiguous", "Several sheets of this workbook have such a table. Merge them, or keep only one.")
    return best


def _is_remark(cells: Cells) -> bool:
    """A lone # before other cells is how Brightspace writes an empty student number."""
    return cells[0].startswith(("# ", "```")) or (cells[0] == "#" and not any(cells[1:]))


def _below_header(grid: Grid, layout: Layout) -> _Table | None:
    """The header is the row that names the most columns, since a title may name one too, as Osiris's does."""
    top: list[tuple[int, Cells]] = []
    try:
        top.extend(islice(grid, _MOST_TITLE_ROWS))
    except Refused as refusal:  # it matters only if this turns out to be the right delimiter
        grid = _raising(refusal)
    tables = [
        _Table(places, cells, chain(top[index + 1 :], grid))
        for index, (_, cells) in enumerate(top)
        if layout.suffices(set(places := _places(cells, layout)))
    ]
    return max(tables, key=lambda table: len(table.places), default=None)


def _raising(refusal: Refused) -> Grid:
    yield from ()
    raise refusal


def _places(cells: Cells, layout: Layout) -> dict[str, int]:
    headings = [re.sub(r"[\W_]", "", cell.casefold()) for cell in cells if cell]
    filled = [place for place, cell in enumerate(cells) if cell]
    found = {
        name: [headings.index(word) for word in words if word in headings] for name, words in layout.columns.items()
    }
    return {name: filled[places[0]] for name, places in found.items() if places}


def _dialects(text: str) -> list[Grid]:
    return [_csv_rows(text, delimiter) for delimiter in ",;\t|"]


def _csv_rows(text: str, delimiter: str) -> Grid:
    end = "\0"  # not in any text, so a cell that holds it has run past the end of the file
    reader = csv.reader(chain(io.StringIO(text, newline=""), [end]), delimiter=delimiter, skipinitialspace=True)
    number = 1
    with suppress(csv.Error):
        for cells in reader:
            if cells == [end]:
                return
            if cells and cells[-1].endswith(end):
                break
            yield number, [tidy(cell) for cell in cells[:MOST_COLUMNS]]
            number = reader.line_num + 1
    raise Refused("unreadable", "Row {row} has a quotation mark that is never closed, or an endless cell.", row=number)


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
        for number, cells in enumerate(sheet.iter_rows(max_col=MOST_COLUMNS), start=1):
            yield number, ["" if cell.value is None else _cell_text(cell) for cell in cells]
    except Exception:
        raise _damaged() from None


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return tidy(str(value))
    shown_as = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")  # without its literal text
    if "%" in shown_as:  # a cell that shows 25% holds 0.25
        return f"{value * 100:.15g}%"
    return f"{value:.15g}".zfill(0 if shown_as.strip("0") else len(shown_as))  # 0012345 is held as 12345


def _damaged() -> Refused:
    return Refused("unreadable", "This workbook cannot be read. Save it again as XLSX or as CSV.")
