"""What the public wants to hold, and how it gets there: Tables 2 and 3.

Equity has no equation. It is whatever is left of wealth, so its coefficients are implied by the others.
"""

import math
from collections.abc import Sequence
from operator import mul
from typing import NamedTuple

from model.pitfalls.parameters import Parameters
from model.pitfalls.state import Given, Items, Rates

Matrix = tuple[tuple[float, ...], ...]

# Shares of wealth. Columns: constant, time deposit rate, security rate, loan rate, equity yield, income.
TABLE_2: Matrix = (
    (0.55, -0.20, -0.10, 0.0, 0.0, 0.10),
    (-0.05, 0.40, -0.20, 0.0, 0.0, -0.03),
    (0.20, -0.15, 0.40, 0.0, -0.025, -0.05),
    (0.0, 0.0, 0.0, 0.20, -0.125, -0.05),
)
TABLE_2_SUMS = (1, 0, 0, 0, 0, 0)

# Changes in holdings. Columns: the four gaps between target and holding, saving, capital gains.
TABLE_3: Matrix = (
    (0.30, -0.08, -0.08, -0.30, 1.0, 0.0),
    (-0.10, 0.20, -0.10, 0.0, 0.0, 0.0),
    (-0.15, -0.10, 0.20, 0.0, 0.0, 0.0),
    (0.0, 0.0, 0.0, 0.40, 0.0, 0.0),
)
TABLE_3_SUMS = (0, 0, 0, 0, 1, 1)


class Behaviour(NamedTuple):
    demands: Matrix = TABLE_2
    adjustment: Matrix = TABLE_3


def influences(rates: Rates, given: Given) -> tuple[float, ...]:
    """In the order of Table 2's columns."""
    return 1, given.deposit_rate, rates.securities, rates.loans, rates.equity, given.income


def targets(rates: Rates, wealth: float, given: Given, demands: Matrix) -> Items:
    """Equations 1 to 4."""
    at = influences(rates, given)
    return Items(*[(_dot(row, at) + taste) * wealth for row, taste in zip(demands, given.taste, strict=True)])


def adjusted(held: Items, wanted: Items, saving: float, capital_gain: float, adjustment: Matrix) -> Items:
    """Equations 1' to 4': every gap moves every holding, and saving first lands in demand deposits."""
    causes = [*(target - holding for target, holding in zip(wanted, held, strict=True)), saving, capital_gain]
    return Items(*[holding + _dot(row, causes) for holding, row in zip(held, adjustment, strict=True)])


def implied_for_equity(table: Matrix, sums: Sequence[float]) -> tuple[float, ...]:
    """The row that makes the balance sheet add up."""
    return tuple(total - math.fsum(column) for total, column in zip(sums, zip(*table, strict=True), strict=True))


def behaviour(par: Parameters, at_start: Sequence[float]) -> Behaviour:
    """The two tables as the parameters scale them. The constants move so that the starting holdings stay wanted."""
    demands = []
    for item, row in enumerate(TABLE_2):
        # Demand deposits pay nothing, and so have no own rate; for the other items it is the column of their number.
        scaled = [b * par.cross_rates if 1 <= column <= 4 and column != item else b for column, b in enumerate(row)]
        scaled[0] += _dot(row, at_start) - _dot(scaled, at_start)
        demands.append(tuple(scaled))
    adjustment = (
        (*(b * par.public_speed * (1 if gap == item else par.cross_gaps) for gap, b in enumerate(row[:4])), *row[4:])
        for item, row in enumerate(TABLE_3)
    )
    return Behaviour(tuple(demands), tuple(adjustment))


def _dot(coefficients: Sequence[float], values: Sequence[float]) -> float:
    return float(sum(map(mul, coefficients, values)))
