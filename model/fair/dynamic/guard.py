"""AD HOC, not Fair's: two terms, found by trial, without which our rules swing ever more widely.

They are 1 in the three printed periods of the book's experiments. No data stand behind them.
"""

import math

from model.fair.dynamic import base
from model.fair.dynamic.state import Past


def on_loan_rate(past: Past) -> float:
    return math.sqrt(_beyond(past.savings / base.SAVINGS))


def on_hours(past: Past) -> float:
    return (_beyond(past.household_loans / base.HOUSEHOLD_LOANS) * _beyond(past.wage)) ** 2


def _beyond(ratio: float) -> float:
    """The part of a ratio that lies more than half a percent from 1."""
    return ratio / min(max(ratio, 0.995), 1.005)
