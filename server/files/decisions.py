"""A decisions file: one row for each instrument that a country sets in a round."""

import re
from collections.abc import Collection
from typing import NamedTuple

from game.numbers import read_number
from game.shocks import Shock
from game.simulation import Entry
from game.text import Refused, quoted, text
from game.validation import parse
from model.tilburg.countries import COUNTRIES
from server.files.cells import country_in, whole_number
from server.files.tables import Layout, Row, read_table

_NEEDED = ("round", "country", "instrument", "value")
_LAYOUT = Layout(
    columns={name: (name,) for name in (*_NEEDED, "world", "source")},
    suffices=lambda found: found >= set(_NEEDED),
    wanted=text("It must name the columns round, country, instrument and value."),
)

SHOCK, FADING_SHOCK = "shock", "fading_shock"  # an export's `source` for a row that holds a shock's kind and size


class Decisions(NamedTuple):
    entries: list[Entry]
    shocks: tuple[Shock, ...] = ()
    # Set for an export, which has every government in every round that was played, and every shock that struck.
    rounds: int | None = None


def read_decisions(content: bytes, world: int | None = None) -> Decisions:
    """`world` picks one from an export that has several."""
    rows = read_table(content, _LAYOUT)
    worlds = {whole_number(row, "world") if row.cells["world"] else 1 for row in rows} or {1}
    world = choose_world(worlds, world)
    chosen = [row for row in rows if (read_number(row.cells["world"]) or 1) == world]
    shocks = tuple(_shock(row) for row in chosen if _source(row) in (SHOCK, FADING_SHOCK))
    made = [(_entry(row), _source(row)) for row in chosen if _source(row) not in (SHOCK, FADING_SHOCK)]
    marked = {(entry.round, entry.country) for entry, source in made if source}
    last = max((entry.round for entry, _ in made), default=0)
    # An export has a row without an instrument for a government that changed nothing.
    entries = [entry for entry, source in made if entry.instrument or entry.value or not source]
    return Decisions(entries, shocks, last if marked and len(marked) == last * len(COUNTRIES) else None)


def choose_world(worlds: Collection[int], wanted: int | None) -> int:
    if wanted is None and len(worlds) > 1:
        raise Refused("which_world", "This file has {count} worlds. Choose one with --world.", count=len(worlds))
    if wanted is not None and wanted not in worlds:
        raise Refused("no_such_world", "This file has no world {world}.", world=wanted)
    return min(worlds) if wanted is None else wanted


def _source(row: Row) -> str:
    return row.cells["source"].casefold()


def _entry(row: Row) -> Entry:
    if row.overflows and re.match(r"\d", row.next_to["value"]):
        raise Refused(
            "ambiguous",
            "Row {row} has more cells than the header. If {value},{more} is one number, write it with a point.",
            row=row.number, value=quoted(row.cells["value"]), more=quoted(row.next_to["value"]),
        )  # fmt: skip
    where = row.number, whole_number(row, "round"), country_in(row)
    return Entry(*where, row.cells["instrument"], row.cells["value"], _source(row) == "treaty")


def _shock(row: Row) -> Shock:
    fields = {
        "round": whole_number(row, "round"),
        "country": country_in(row) if row.cells["country"] else None,
        "kind": row.cells["instrument"].casefold(),
        "size": read_number(row.cells["value"]),
        "fades": _source(row) == FADING_SHOCK,
    }
    try:
        return parse(Shock, fields)
    except Refused as refusal:
        raise Refused(refusal.code, "Row {row}: {reason}", row=row.number, reason=refusal.text) from None
