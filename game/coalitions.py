"""Shapley values: the one split of a joint result that treats the four governments alike and adds up."""

from math import factorial

import numpy as np

from model.arrays import Array
from model.tilburg.countries import COUNTRIES

_N = len(COUNTRIES)

# Row k has a 1 for each government that acts in coalition k. Nobody acts in the first, and everyone in the last.
COALITIONS = np.array([[k >> i & 1 for i in range(_N)] for k in range(2**_N)])


def _weight(others: int) -> float:
    return factorial(others) * factorial(_N - 1 - others) / factorial(_N)


_WEIGHTS: Array = np.array(
    [[_weight(acts.sum() - 1) if acts[i] else -_weight(acts.sum()) for acts in COALITIONS] for i in range(_N)]
)


def shapley(results: Array) -> Array:
    """From one row of results per coalition to one row of contributions per government."""
    return _WEIGHTS @ results
