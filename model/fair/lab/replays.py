"""Fair's accounting, driven by the decisions that he prints."""

from typing import NamedTuple

from model.errors import NoEquilibrium
from model.fair.dynamic.accounts import Accounts
from model.fair.dynamic.parameters import Parameters
from model.fair.dynamic.simulation import replay
from model.fair.dynamic.variables import DECIDED, DERIVED, LABELS, decisions_from
from model.fair.lab import book, bookkeeping
from model.fair.lab.dynamic_controls import EXPERIMENTS, policies
from model.lab.blocks import Cell, Row, Table

# Where Table A-6 has lost a wish but kept the choice, its totals show that nobody was rationed.
_CHOICE_FOR_WISH = {"INVUN": "INV", "HPHUN1": "HPH1", "XHUN1": "XH1", "HPHUN2": "HPH2", "XHUN2": "XH2", "LHUN": "LH"}


class Replay(NamedTuple):
    periods: list[Accounts]
    stopped: str | None


def replayed(table: str, experiment: int, par: Parameters) -> Replay:
    columns = [{s: float(value) for s, value in column.items()} for column in book.dynamic_table(table, experiment)]
    if any(symbol not in column for column in columns for symbol in DECIDED if symbol not in _CHOICE_FOR_WISH):
        return Replay(
            [], "Some printed decisions of this experiment are illegible, so its accounts cannot be computed."
        )
    decisions = [
        decisions_from({wish: column[chosen] for wish, chosen in _CHOICE_FOR_WISH.items()} | column)
        for column in columns
    ]
    impulse = {name: float(size) for name, size in EXPERIMENTS[experiment].values.items()}
    periods: list[Accounts] = []
    try:
        periods.extend(replay(decisions, policies(impulse, len(decisions)), par))
    except NoEquilibrium as error:
        return Replay(periods, str(error))
    return Replay(periods, None)


def derived_symbols() -> list[str]:
    return [symbol for symbol in bookkeeping.symbols_in_order() if symbol in DERIVED]


def printed_decisions(table: str, experiment: int) -> Table:
    columns = book.dynamic_table(table, experiment)
    rows = (
        Row(LABELS[symbol], tuple(Cell(None, printed=column.get(symbol)) for column in columns), symbol)
        for symbol in bookkeeping.symbols_in_order()
        if symbol not in DERIVED
    )
    return Table("Decisions and plans as printed", bookkeeping.PERIOD_NAMES, tuple(rows), "Blank cells are illegible.")
