"""Where households spend their income: equations 1 to 3, 8 and 22."""

from typing import NamedTuple

import numpy as np

from model.arrays import Array
from model.tilburg.countries import ABROAD, HOME, home_and_abroad, over_holders, over_partners
from model.tilburg.economy import Economy
from model.tilburg.parameters import Parameters
from model.tilburg.policy import Policy

STARTING_CONSUMER_PRICES = 1 + Policy.starting().tariffs


class Shopping(NamedTuple):
    prices: Array
    shares: Array
    purchases: Array  # before duty, in the buyer's money
    home_goods: Array
    imports: Array
    duties: Array


def prices_among_partners(price: Array, cross_rates: Array) -> Array:
    """Each country's good in each buyer's money, before duty."""
    return cross_rates * price[..., None, :]


def prices_facing_outside_world(price: Array, exchange: Array, year: Array, par: Parameters) -> Array:
    """The same for an unlinked country, whose partners' prices just follow the trend."""
    return np.where(HOME, price[..., None], (exchange * par.price_trend**year)[..., None])


def shop(income: Array, prices_before_duty: Array, tariffs: Array, par: Parameters) -> Shopping:
    """Households spend all of their income, and shift it towards cheaper countries."""
    prices = prices_before_duty * (1 + tariffs)
    weights = home_and_abroad(par.imports) * (prices / STARTING_CONSUMER_PRICES) ** (1 - par.sigma)
    shares = weights / over_partners(weights)[..., None]
    purchases = income[..., None] * shares / (1 + tariffs)
    return Shopping(
        prices=prices,
        shares=shares,
        purchases=purchases,
        home_goods=np.diagonal(purchases, axis1=-2, axis2=-1),
        imports=over_partners(purchases * ABROAD),
        duties=over_partners(purchases * tariffs),
    )


def consumer_inflation(shopping: Shopping, last: Economy) -> Array:
    """A Törnqvist index: price changes weighted by both years' shares."""
    return over_partners((shopping.shares + last.spending_shares) / 2 * np.log(shopping.prices / last.consumer_prices))


def exports_to_partners(shopping: Shopping, cross_rates: Array) -> Array:
    return over_holders(shopping.purchases * ABROAD / cross_rates)


def exports_to_outside_world(price: Array, exchange: Array, year: Array, starting: float, par: Parameters) -> Array:
    relative_price = price / (exchange * par.price_trend**year)
    return exchange * par.money_trend**year * starting * relative_price ** (1 - par.sigma)
