"""Cells that must hold a certain kind of value. A refusal names the row."""

from game.numbers import read_number
from game.text import Refused, quoted
from model.tilburg.countries import NAMES, Country
from server.files.tables import Row

_COUNTRIES = {spelling.casefold(): country for country, name in NAMES.items() for spelling in (country, name)}


def whole_number(row: Row, column: str) -> int:
    number = read_number(row.cells[column])
    if number is None or not number.is_integer() or abs(number) > 10**6:
        raise Refused(
            "not_a_number", "Row {row}: {column} must be a whole number, not “{value}”.",
            row=row.number, column=column, value=quoted(row.cells[column]),
        )  # fmt: skip
    return int(number)


def country_in(row: Row) -> Country:
    if country := _COUNTRIES.get(row.cells["country"].casefold()):
        return country
    raise Refused(
        "no_such_country", "Row {row}: the country must be A, B, C or D, not “{value}”.",
        row=row.number, value=quoted(row.cells["country"]),
    )  # fmt: skip
