"""The paper's impulses and cycles, under the names that its tables use."""

import math
from collections.abc import Iterator

from model.pitfalls.equilibrium import start
from model.pitfalls.state import Given, Items

_SCALED = {
    "R": "reserves",
    "G": "debt",
    "K": "capital",
    "r": "normal_product",
    "Y": "income",
    "Y_dK": "income",
    "GP": "purchases",
    "kD": "demand_ratio",
    "kT": "time_ratio",
    "rT": "deposit_rate",
    "rF": "discount_rate",
}
_TASTES = {
    "D_from_T": (1, -1, 0, 0),
    "D_from_S": (1, 0, -1, 0),
    "D_from_L": (1, 0, 0, -1),
    "D_from_V": (1, 0, 0, 0),
}
_DEPOSIT_SHARE = 0.35  # of wealth, so that a tenth more is the paper's 0.70
_ACCELERATOR = 0.5


def disturbed(name: str, size: float) -> Given:
    """The starting circumstances, with one of them raised by the fraction `size`."""
    given = start().given
    if name in _TASTES:
        return given._replace(taste=Items(*(_DEPOSIT_SHARE * size * sign for sign in _TASTES[name])))
    return given._replace(**{_SCALED[name]: getattr(given, _SCALED[name]) * (1 + size)})


def cycle(driver: str, swing: float, length: int, periods: int) -> Iterator[Given]:
    """A sine wave in one circumstance, from period 1. Under "Y_dK" half of the extra income is invested."""
    normal = start().given
    capital = normal.capital
    for period in range(1, periods + 1):
        given = disturbed(driver, swing * math.sin(2 * math.pi * period / length))
        if driver == "Y_dK":
            capital += _ACCELERATOR * (given.income - normal.income)
        yield given._replace(capital=capital)
