"""The paper: its credit, its variables and its printed tables."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from model.lab.blocks import Cell
from model.lab.printed import beside, read_table
from model.pitfalls.state import State

CREDIT = (
    "W. C. Brainard and J. Tobin, “Pitfalls in Financial Model-Building”, Cowles Foundation Discussion Paper 244 "
    "(1968); also American Economic Review 58(2), 99–122."
)
CAVEAT = (
    "Rebuilt from an imperfect scan. The coefficients are the paper's, with lost signs restored; the discount rate "
    "is ours. Most printed results are matched approximately, and some are missed."
)
LOAN_RATE_CAVEAT = (
    "The loan rate answers last period's target for loans. The scan has this period's, which fits the paper's own "
    "results far worse."
)


class Variable(NamedTuple):
    label: str
    measure: Callable[[State], float]
    unit: str = ""


VARIABLES = {
    "D": Variable("Demand deposits", lambda s: s.public.demand_deposits),
    "T": Variable("Time deposits", lambda s: s.public.time_deposits),
    "SP": Variable("Securities held by the public", lambda s: s.public.securities),
    "L": Variable("Bank loans", lambda s: s.banks.loans),
    "E": Variable("Banks' free reserves", lambda s: s.banks.free_reserves),
    "SB": Variable("Securities held by banks", lambda s: s.banks.securities),
    "rS": Variable("Security rate", lambda s: s.rates.securities, "%"),
    "rK": Variable("Yield on equity", lambda s: s.rates.equity, "%"),
    "rL": Variable("Loan rate", lambda s: s.rates.loans, "%"),
    "p": Variable("Market price of capital (Tobin's q)", lambda s: s.capital_price),
    "R": Variable("Reserves supplied", lambda s: s.given.reserves),
    "Y": Variable("Income", lambda s: s.given.income),
    "dK": Variable("Investment", lambda s: s.investment),
    "K": Variable("Capital", lambda s: s.given.capital),
    "G": Variable("Government debt", lambda s: s.given.debt),
    "GP": Variable("Government purchases", lambda s: s.given.purchases),
    "r": Variable("Profitability of capital, at normal income", lambda s: s.given.normal_product, "%"),
}
FINANCIAL = ("D", "T", "SP", "L", "E", "SB", "rS", "rK", "rL", "p")


def path_of(symbol: str, states: Sequence[State]) -> list[float]:
    return list(map(VARIABLES[symbol].measure, states))


def printed(table: int, **keys: str) -> dict[str, dict[str, str]]:
    """The rows of Table A-`table` that have these keys, by variable."""
    rows = read_table("model.pitfalls", f"bt_table_a{table}.csv")
    return {row["variable"]: row for row in rows if all(row[name] == value for name, value in keys.items())}


def compared(value: float | None, figure: str | None, close: float, near: float, decimals: int = 3) -> Cell:
    if not figure:
        return Cell(value, decimals)
    return Cell(value, decimals, figure, beside(value, figure, close, near).fit)
