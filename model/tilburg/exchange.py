"""Pegs, floats and currency areas. These equations are ours."""

from typing import NamedTuple

import numpy as np

from model.arrays import Array
from model.tilburg.countries import HOME, over_partners
from model.tilburg.policy import Policy


class Regimes(NamedTuple):
    """Each country's one exchange-rate condition, as weights on depreciations and on payments balances."""

    on_depreciation: Array
    target: Array
    on_payments: Array
    members: Array


def regimes(policy: Policy, linked: bool) -> Regimes:
    """A peg moves by its devaluation. A floating area's first member balances its payments; the rest follow it."""
    floating = policy.floating[..., None]
    # A counterfactual may change one member's regime alone. That member then goes its own way.
    members = (policy.area[..., None] == policy.area[..., None, :]) & (floating == policy.floating[..., None, :])
    first_member = members & (members.cumsum(axis=-1) == 1)
    leads = (first_member & HOME).any(axis=-1, keepdims=True)
    on_depreciation = HOME * 1.0 - floating * first_member
    on_payments = floating * leads * members * 1.0
    if linked:
        # When all float, the balances sum to zero anyway and nothing anchors the unit of account.
        all_float = policy.floating.all(axis=-1)
        on_depreciation[all_float, 0] = 1
        on_payments[all_float, 0] = 0
    target = np.where(policy.floating, 0, np.log1p(policy.devaluation))
    return Regimes(on_depreciation, target, on_payments, members * 1.0)


def cross_rates(exchange: Array) -> Array:
    """The price of each partner's money."""
    return exchange[..., :, None] / exchange[..., None, :]


def exchange_gap(rules: Regimes, exchange: Array, last_exchange: Array, payments: Array, sales: Array) -> Array:
    def weighted(weights: Array, values: Array) -> Array:
        return over_partners(weights * values[..., None, :])

    imbalance = weighted(rules.on_payments, payments / exchange) / weighted(rules.members, sales / exchange)
    return weighted(rules.on_depreciation, np.log(exchange / last_exchange)) - rules.target + imbalance
