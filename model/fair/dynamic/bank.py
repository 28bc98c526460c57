"""RECONSTRUCTED, not Fair's: the bank's rule (step 3), in place of Table 2-4."""

import math

from model.fair.dynamic import base
from model.fair.dynamic.parameters import Policy
from model.fair.dynamic.state import BankDecision, Past
from model.scalar import require


def loan_rate(funds: float, past: Past) -> float:
    """Rises with the demand for loans and the bill rate, and falls when funds are plentiful."""
    return (
        base.LOAN_RATE
        * math.pow(past.loan_rate / base.LOAN_RATE, 0.490)
        * math.pow(funds / base.FUNDS, -0.278)
        * math.pow((past.firm_loan_wish + past.household_loan_wish) / base.LOANS, 0.267)
        * math.pow(past.bill_rate / base.BILL_RATE, 0.386)
    )


def decide(funds: float, guard: float, past: Past, policy: Policy) -> BankDecision:
    """The bank keeps the portfolio mix that avoids the penalty tax."""
    require(funds > 0, "The bank has no funds left to lend.")
    securities = policy.securities_share * funds
    return BankDecision(guard * loan_rate(funds, past), securities, funds - securities)
