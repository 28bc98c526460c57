"""A decisions file: one row for each instrument that a country sets in a round."""

import re

from game.numbers import read_number
from game.simulation import Entry
from game.text import Refused, quoted, text
from model.tilburg.countries import NAMES, Country
from server.files.tables import Layout, Row, read_table

_NEEDED = ("round", "country", "instrument", "value")
_LAYOUT = Layout(
    columns={name: (name,) for name in (*_NEEDED, "world", "source")},
    suffices=lambda found: found >= set(_NEEDED),
    wanted=text("It must name the columns round, country, instrument and value."),
)
_COUNTRIES = {spelling.casefold(): country for country, name in NAMES.items() for spelling in (country, name)}


def read_decisions(content: bytes, world: int | None = None) -> list[Entry]:
    """`world` picks one from an export that has several."""
    rows = read_table(content, _LAYOUT)
    worlds = {whole_number(row, "world") if row.cells["world"] else 1 for row in rows} or {1}
    if world is None and len(worlds) > 1:
        raise Refused("which_world", "This file has {count} worlds. Choose one with --world.", count=len(worlds))
    if world is not None and world not in worlds:
        raise Refused("no_such_world", "This file has no world {world}.", world=world)
    chosen = [row for row in rows if len(worlds) == 1 or (read_number(row.cells["world"]) or 1) == world]
    # An export has a row without an instrument for a government that changed nothing.
    return [_entry(row) for row in chosen if row.cells["instrument"] or row.cells["value"] or not row.cells["source"]]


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


def _entry(row: Row) -> Entry:
    if row.overflow and re.match(r"\d", row.overflow[0]):
        raise Refused(
            "ambiguous",
            "Row {row} has more cells than the header. If {value},{more} is one number, write it with a point.",
            row=row.number, value=quoted(row.cells["value"]), more=quoted(row.overflow[0]),
        )  # fmt: skip
    by_treaty = row.cells["source"].casefold() == "treaty"
    return Entry(
        row.number, whole_number(row, "round"), country_in(row), row.cells["instrument"], row.cells["value"], by_treaty
    )
