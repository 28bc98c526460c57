"""Writes tables so that numbers stay numbers and people's text stays text."""

import csv
import io
import re
from collections.abc import Mapping, Sequence

from game.text import tidy

Cell = str | int | float | None
Sheet = Sequence[Sequence[Cell]]  # the first row is the header

# Also after either delimiter, since an Excel that expects the other one starts a new cell there.
_FORMULA = re.compile(r"(^|[,;])(?=[=+@-])")


def to_csv(sheet: Sheet, european: bool = False) -> str:
    """`european` is for an Excel that expects semicolons and decimal commas."""

    def spelled(cell: Cell) -> Cell:
        if isinstance(cell, float):
            return repr(cell + 0.0).replace(".", ",") if european else cell + 0.0
        return _FORMULA.sub(r"\1'", cell) if isinstance(cell, str) else cell

    out = io.StringIO()
    writer = csv.writer(out, delimiter=";" if european else ",", lineterminator="\n")
    writer.writerows([spelled(cell) for cell in row] for row in sheet)
    text = out.getvalue()
    # Excel needs the mark to see UTF-8. Programs are better off without it.
    return text if text.isascii() else "\ufeff" + text


def to_xlsx(sheets: Mapping[str, Sheet]) -> bytes:
    from openpyxl import Workbook  # slow to import
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book, bold = Workbook(write_only=True), Font(bold=True)
    for title, (header, *rows) in sheets.items():
        page = book.create_sheet(title)
        page.freeze_panes = "A2"
        for column in range(len(header)):
            longest = max(len(cell) for row in [header, *rows[:200]] if isinstance(cell := row[column], str))
            page.column_dimensions[get_column_letter(column + 1)].width = min(max(longest + 2, 10), 60)
        for row in [header, *rows]:
            cells = [WriteOnlyCell(page, tidy(value)[:30_000] if isinstance(value, str) else value) for value in row]
            for cell, value in zip(cells, row, strict=True):
                if isinstance(value, str):
                    cell.data_type = "s"  # or a name such as =1+1 would become a formula
                if row is header:
                    cell.font = bold
            page.append(cells)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
