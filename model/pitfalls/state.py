"""What is given to the model, and what it determines."""

from typing import NamedTuple


class Items(NamedTuple):
    """One number for each of the four items in the public's balance sheet that have an equation. Equity has none."""

    demand_deposits: float
    time_deposits: float
    securities: float
    borrowing: float  # negative: minus the banks' loans


class BankAssets(NamedTuple):
    free_reserves: float
    securities: float
    loans: float


class Given(NamedTuple):
    """Policy and circumstances. A peg overrides `reserves`; endogenous income overrides the next three."""

    discount_rate: float  # not printed: see equilibrium.start
    reserves: float = 1.7
    debt: float = 7.5
    capital: float = 12.5
    income: float = 5.0
    purchases: float = 1.55  # not printed; inferred from Table A-3
    demand_ratio: float = 0.15
    time_ratio: float = 0.05
    deposit_rate: float = 2.5
    normal_product: float = 10.0  # of capital, at the starting ratio of income to capital
    taste: Items = Items(0, 0, 0, 0)  # added to the constants of Table 2; equity gives up the sum


NORMAL = Given(discount_rate=float("nan"))  # for its other values


class Rates(NamedTuple):
    securities: float
    loans: float
    equity: float


class State(NamedTuple):
    given: Given  # with the values that were overridden as they turned out
    rates: Rates
    capital_price: float
    public: Items
    banks: BankAssets
    loan_target: float  # the banks'
    investment: float = 0.0

    @property
    def equity(self) -> float:
        """Equation 10."""
        return self.capital_price * self.given.capital

    @property
    def wealth(self) -> float:
        """Equation 11."""
        return self.given.debt + self.equity
