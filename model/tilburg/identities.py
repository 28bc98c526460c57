"""Bookkeeping that must hold in every solved year, although no equation imposes it."""

import numpy as np

from model.arrays import Array
from model.tilburg.economy import Economy
from model.tilburg.variants import Variant
from model.tilburg.year import Year

_TOLERANCE = 1e-8  # as a share of income plus wealth


def broken_identities(year: Year, last: Economy, variant: Variant) -> dict[int, str]:
    """A sentence for each world whose accounts do not add up."""
    return {
        int(world): f"The accounts do not add up: {name} is off by {abs(gap[world]).max():.1e} of income and wealth."
        for name, gap in _gaps(year, last, variant).items()
        for world in np.flatnonzero(~(np.abs(gap) <= _TOLERANCE).all(axis=-1))
    }


def _gaps(year: Year, last: Economy, variant: Variant) -> dict[str, Array]:
    now = year.economy
    size = now.gdp + np.abs(year.portfolios.wealth)
    gaps = {}
    if variant.money:
        # Fair's (1974) test: money counted by who holds it equals money counted by where it came from.
        issued = last.money + year.money_creation + year.backstop + year.payments
        gaps["the money stock"] = (now.money - issued) / size
    if variant.linked:

        def worldwide(flow: Array) -> Array:
            return np.asarray((flow / now.exchange).sum(axis=-1, keepdims=True))

        gaps["the sum of the current accounts"] = worldwide(year.current_account) / worldwide(size)
        gaps["the sum of the payments balances"] = worldwide(year.payments) / worldwide(size)
    return gaps
