"""What one year hands to the next."""

from dataclasses import dataclass

from model.arrays import Array, Batch


@dataclass(frozen=True)
class Economy(Batch):
    year: Array  # shape (worlds, 1), so that worlds in one batch may be in different years
    labour_force: Array
    market_jobs: Array
    unemployment: Array
    capital: Array
    investment: Array
    scale: Array  # of the Cobb-Douglas function
    labour_per_unit: Array  # under fixed proportions
    output: Array
    gdp: Array
    price: Array
    wage: Array
    interest: Array
    exchange: Array  # the price of the world's unit of account
    consumer_prices: Array
    spending_shares: Array
    # Changes of logarithms.
    inflation: Array
    output_growth: Array
    price_growth: Array
    wage_growth: Array
    productivity_growth: Array
    # A bond pays one unit a year, so a number of bonds is also a yearly interest bill.
    holdings: Array
    private_bonds: Array
    public_bonds: Array
    cash: Array
    firm_funds: Array
    saver_funds: Array
    reserves: Array  # in the world's unit of account

    @property
    def money(self) -> Array:
        return self.cash + self.firm_funds + self.saver_funds
