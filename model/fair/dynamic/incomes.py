"""The incomes of the two households and the bank. Fair's equations 47 to 62."""

from typing import NamedTuple

from model.fair.dynamic.parameters import Parameters, Policy
from model.fair.dynamic.securities import Market
from model.fair.dynamic.state import Decisions, Past


class Budget(NamedTuple):
    income: float
    tax: float
    saving: float
    deposits: float


class Ownership(NamedTuple):
    """The bank and the saver, who owns everything."""

    savings: float
    bank_profit: float
    bank_tax: float
    dividends: float
    next_shares: float
    saver: Budget


def borrower_budget(decided: Decisions, policy: Policy, par: Parameters) -> Budget:
    """Equations 48 and 50 to 52. Interest paid is free of tax."""
    income, spending = decided.firm.wage * decided.borrower.hours, decided.firm.price * decided.borrower.goods
    interest = decided.bank.loan_rate * decided.borrower.loans
    tax = policy.tax_rate * (income - interest) - policy.transfer
    return Budget(income, tax, income - tax - spending - interest, par.household_deposits * spending)


def saver_budget(
    property_income: float, capital_gain: float, decided: Decisions, policy: Policy, par: Parameters
) -> Budget:
    """Equations 47 and 54 to 56. Capital gains are taxed as they accrue."""
    income = decided.firm.wage * decided.saver.hours + property_income
    spending = decided.firm.price * decided.saver.goods
    tax = policy.tax_rate * (income + capital_gain) - policy.transfer
    return Budget(income, tax, income - tax - spending, par.household_deposits * spending)


def bank_profit(savings: float, decided: Decisions, market: Market, past: Past, policy: Policy) -> float:
    """Equation 58."""
    earned = decided.bank.loan_rate * decided.loans + past.bill_rate * policy.bills + market.bank_bonds
    return earned - past.bill_rate * savings + market.bank_gain


def bank_tax(profit: float, decided: Decisions, policy: Policy) -> float:
    """Equation 59: the tax on profit, and a penalty for an unbalanced portfolio."""
    securities = decided.bank.securities
    imbalance = securities - policy.securities_share * (securities + decided.loans)
    return policy.profit_tax * profit + policy.penalty_tax * imbalance**2


def share_value(dividends: float, next_rate: float, past: Past) -> float:
    """Equation 62: the mean of five periods' dividends, as a perpetuity."""
    return (dividends + sum(past.dividends)) / (5 * next_rate)


def ownership(
    firm_profit: float, decided: Decisions, market: Market, past: Past, policy: Policy, par: Parameters
) -> Ownership:
    """Equations 53 to 62 form a loop: savings cost the bank interest, which moves dividends, which move savings."""

    def round_trip(savings: float) -> Ownership:
        profit = bank_profit(savings, decided, market, past, policy)
        tax = bank_tax(profit, decided, policy)
        dividends = (1 - policy.profit_tax) * (firm_profit + market.dealer_profit) + profit - tax  # 61
        shares = share_value(dividends, market.next_rate, past)
        saver = saver_budget(past.bill_rate * savings + dividends, shares - past.shares, decided, policy, par)
        implied = past.savings - (saver.deposits - past.saver_deposits) + saver.saving  # 57
        return Ownership(implied, profit, tax, dividends, shares, saver)

    # The loop is linear, so two trips round it locate its fixed point exactly.
    from_nothing = round_trip(0).savings
    slope = (round_trip(1000).savings - from_nothing) / 1000
    return round_trip(from_nothing / (1 - slope))
