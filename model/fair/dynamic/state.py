"""What a period inherits, and the decisions that its accounts are drawn up from."""

from typing import NamedTuple

from model.fair.dynamic import base
from model.fair.dynamic.parameters import MACHINE_LIFE, Policy


class Past(NamedTuple):
    """Last period's values, and by default those before period t. Histories run from old to new."""

    bill_rate: float = base.BILL_RATE  # step 1: set last period, for this one
    shares: float = base.SHARES  # likewise
    loan_rate: float = base.LOAN_RATE
    price: float = 1.0
    wage: float = 1.0
    sales: float = base.SALES
    inventories: float = base.INVENTORIES
    machines: float = base.MACHINES
    investments: tuple[float, ...] = (base.INVESTMENT,) * MACHINE_LIFE
    investment_outlays: tuple[float, ...] = (base.INVESTMENT,) * (MACHINE_LIFE - 1)
    firm_hours: float = base.FIRM_HOURS
    firm_hours_change: float = 0.0
    hours_needed: float = base.FIRM_HOURS
    wished_per_hour_worked: float = 1.0
    firm_loans: float = base.FIRM_LOANS
    firm_loan_wish: float = base.FIRM_LOANS
    household_loans: float = base.HOUSEHOLD_LOANS
    household_loan_wish: float = base.HOUSEHOLD_LOANS
    firm_deposits: float = base.FIRM_DEPOSITS
    dealer_deposits: float = base.DEALER_DEPOSITS
    saver_deposits: float = base.CASH_NEED * base.SAVER_GOODS
    borrower_deposits: float = base.CASH_NEED * base.BORROWER_GOODS
    savings: float = base.SAVINGS
    reserves: float = base.RESERVES
    dividends: tuple[float, ...] = (base.DIVIDENDS,) * 4
    dealer_bonds: float = base.DEALER_BONDS
    bills: float = Policy().bills
    bonds: float = Policy().bonds

    @property
    def deposits(self) -> float:
        return self.firm_deposits + self.dealer_deposits + self.saver_deposits + self.borrower_deposits


class BankDecision(NamedTuple):
    loan_rate: float
    securities: float
    loan_ceiling: float


class FirmDecision(NamedTuple):
    price: float
    wage: float
    investment: float
    output: float  # planned
    hours: float  # the most that it will hire
    loans: float


class Household(NamedTuple):
    hours: float
    goods: float
    loans: float = 0.0


class Decisions(NamedTuple):
    """Steps 3, 6, 7 and 12. They come from our rules, or from the book's tables."""

    bank: BankDecision
    firm: FirmDecision
    investment_wish: float
    firm_loan_wish: float
    saver_wish: Household
    borrower_wish: Household
    saver: Household
    borrower: Household

    @property
    def loans(self) -> float:
        """Equation 17."""
        return self.firm.loans + self.borrower.loans

    @property
    def hours(self) -> float:
        """Equation 18."""
        return self.saver.hours + self.borrower.hours

    @property
    def hours_wished(self) -> float:
        """Equation 15."""
        return self.saver_wish.hours + self.borrower_wish.hours
