"""The market for consols, and the central bank in it: equations 20 to 31."""

from typing import NamedTuple

import numpy as np

from model.arrays import Array
from model.tilburg.countries import ABROAD, over_holders, over_partners
from model.tilburg.economy import Economy
from model.tilburg.parameters import Parameters
from model.tilburg.policy import Policy

_CORRIDOR_WEIGHT = 0.2


class Portfolios(NamedTuple):
    wealth: Array
    cash: Array
    holdings: Array
    private_bonds: Array
    public_bonds: Array
    interest_income: Array
    interest_from_abroad: Array
    interest_to_abroad: Array
    capital_inflow: Array


def portfolios(
    last: Economy, outlay: Array, interest: Array, cross_rates: Array, appetite: Array, par: Parameters
) -> Portfolios:
    """Equations 27 to 30: firms finance their `outlay`, and what wealth is left is spread over cash and bonds.

    `appetite` is the value of each bond wanted per unit of cash, at the starting interest rate.
    """
    firm_borrowing = np.maximum(outlay - last.firm_funds, 0)
    spare_funds = np.maximum(last.firm_funds - outlay, 0)
    bond_prices = cross_rates / interest[..., None, :]
    wealth = last.cash + over_partners(bond_prices * last.holdings) + spare_funds + last.saver_funds

    per_unit_of_cash = appetite * ((interest / par.r0) ** par.eta)[..., None, :]
    cash = wealth / (1 + over_partners(per_unit_of_cash))
    holdings = cash[..., None] * per_unit_of_cash / bond_prices
    private_bonds = last.private_bonds + interest * firm_borrowing

    foreign = holdings * ABROAD
    bought_abroad = foreign - last.holdings * ABROAD
    return Portfolios(
        wealth=wealth,
        cash=cash,
        holdings=holdings,
        private_bonds=private_bonds,
        public_bonds=over_holders(holdings) - private_bonds,
        interest_income=over_partners(cross_rates * holdings),
        interest_from_abroad=over_partners(cross_rates * foreign),
        interest_to_abroad=over_holders(foreign),
        capital_inflow=over_holders(bought_abroad) / interest - over_partners(bond_prices * bought_abroad),
    )


def no_portfolios(last: Economy) -> Portfolios:
    """Without a monetary sector nobody holds bonds or cash."""
    zero = np.zeros_like(last.cash)
    return Portfolios(zero, zero, last.holdings, zero, zero, zero, zero, zero, zero)


def money_creation(last: Economy, surplus: Array, payments: Array, policy: Policy, par: Parameters) -> Array:
    """Equation 26: the central bank's purchases of bonds."""
    on_trend = (par.money_trend - 1) * last.money
    return (
        -policy.money_finance * surplus - policy.sterilisation * payments + on_trend + policy.money_impulse * last.gdp
    )


def within_corridor(pressure: Array, par: Parameters) -> Array:
    return np.minimum(np.maximum(pressure, par.floor), par.ceiling)


def bond_market_gap(unsold: Array, size: Array, pressure: Array, interest: Array) -> Array:
    """Equation 31. Pressure beyond the corridor measures what the central bank takes up instead of the market.

    `size` includes wealth, because sales alone are too small a yardstick after a long deflation.
    """
    return np.asarray(_CORRIDOR_WEIGHT * np.log(pressure / interest) - unsold / size)
