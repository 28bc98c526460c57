"""One period's accounts, drawn up from its decisions: Table 6-2."""

from typing import NamedTuple

from model.fair.dynamic import incomes, production, securities
from model.fair.dynamic.parameters import Parameters, Policy
from model.fair.dynamic.state import Decisions, Past


class Accounts(NamedTuple):
    past: Past
    policy: Policy
    par: Parameters
    decided: Decisions
    firm: production.Production
    market: securities.Market
    borrower: incomes.Budget
    owners: incomes.Ownership

    @property
    def real_gnp(self) -> float:
        return self.firm.output + self.policy.public_hours

    @property
    def unemployment(self) -> float:
        """Equation 6.1. It dips below zero when the borrower, refused a loan, works more than first wished."""
        return 1 - self.decided.hours / self.decided.hours_wished

    @property
    def sales_wished(self) -> float:
        """Equation 13."""
        decided = self.decided
        return decided.saver_wish.goods + decided.borrower_wish.goods + decided.investment_wish + self.policy.purchases

    @property
    def deposits(self) -> float:
        """Equation 49."""
        return self.firm.deposits + self.market.dealer_deposits + self.owners.saver.deposits + self.borrower.deposits

    @property
    def taxes(self) -> float:
        """Equations 33, 44 and 63."""
        on_profits = self.policy.profit_tax * (self.firm.profit + self.market.dealer_profit) + self.owners.bank_tax
        return self.owners.saver.tax + self.borrower.tax + on_profits

    @property
    def surplus(self) -> float:
        policy, firm = self.policy, self.decided.firm
        interest = self.past.bill_rate * policy.bills + policy.bonds
        return self.taxes - firm.price * policy.purchases - firm.wage * policy.public_hours - interest

    @property
    def reserves(self) -> float:
        """Equation 64, from the bank's balance sheet."""
        held = self.policy.bills + self.market.bank_bonds / self.market.next_rate
        return self.deposits + self.owners.savings - self.decided.loans - held

    @property
    def desired_reserves(self) -> float:
        par = self.par
        return self.policy.reserve_ratio * (self.deposits - par.demand_margin) + par.demand_margin + par.savings_margin


def settle(decided: Decisions, past: Past, policy: Policy, par: Parameters) -> Accounts:
    firm = production.produce(decided, past, policy, par)
    market = securities.trade(decided.bank.securities, past, policy, par)
    borrower = incomes.borrower_budget(decided, policy, par)
    owners = incomes.ownership(firm.profit, decided, market, past, policy, par)
    return Accounts(past, policy, par, decided, firm, market, borrower, owners)


def carried_forward(now: Accounts) -> Past:
    past, decided = now.past, now.decided
    return Past(
        bill_rate=now.market.next_rate,
        shares=now.owners.next_shares,
        loan_rate=decided.bank.loan_rate,
        price=decided.firm.price,
        wage=decided.firm.wage,
        sales=now.firm.sales,
        inventories=now.firm.inventories,
        machines=now.firm.machines,
        investments=(*past.investments[1:], decided.firm.investment),
        investment_outlays=(*past.investment_outlays[1:], decided.firm.price * decided.firm.investment),
        firm_hours=now.firm.hours,
        firm_hours_change=now.firm.hours - past.firm_hours,
        hours_needed=now.firm.hours_needed,
        wished_per_hour_worked=decided.hours_wished / decided.hours,
        firm_loans=decided.firm.loans,
        firm_loan_wish=decided.firm_loan_wish,
        household_loans=decided.borrower.loans,
        household_loan_wish=decided.borrower_wish.loans,
        firm_deposits=now.firm.deposits,
        dealer_deposits=now.market.dealer_deposits,
        saver_deposits=now.owners.saver.deposits,
        borrower_deposits=now.borrower.deposits,
        savings=now.owners.savings,
        reserves=now.reserves,
        dividends=(*past.dividends[1:], now.owners.dividends),
        dealer_bonds=now.market.dealer_bonds,
        bills=now.policy.bills,
        bonds=now.policy.bonds,
    )
