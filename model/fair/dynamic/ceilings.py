"""How much there is to lend, and how what is scarce is shared out. Fair's equations 3 to 5 and 8 to 11."""

from typing import NamedTuple

from model.fair.dynamic.parameters import Parameters, Policy
from model.fair.dynamic.state import FirmDecision, Household, Past


class LoanCeilings(NamedTuple):
    household: float
    firm: float


def expected_funds(past: Past, policy: Policy, par: Parameters) -> float:
    """Equation 3: last period's deposits, less required reserves and the bank's own margins."""
    return (1 - policy.reserve_ratio) * (past.deposits - par.demand_margin) + past.savings - par.savings_margin


def loan_ceilings(total: float, past: Past) -> LoanCeilings:
    """Equations 4 and 5: in proportion to last period's wishes."""
    return LoanCeilings(*_shared(total, past.household_loan_wish, past.firm_loan_wish))


def hours_ceilings(firm: FirmDecision, saver: Household, borrower: Household, policy: Policy) -> tuple[float, float]:
    """Equations 8 and 9: the jobs on offer, in proportion to the two households' wishes."""
    return _shared(firm.hours + policy.public_hours, saver.hours, borrower.hours)


def goods_ceilings(left_for_households: float, saver: Household, borrower: Household) -> tuple[float, float]:
    """Equations 10 and 11."""
    return _shared(left_for_households, saver.goods, borrower.goods)


def _shared(total: float, first_wish: float, second_wish: float) -> tuple[float, float]:
    first = total * first_wish / (first_wish + second_wish)
    return first, total - first
