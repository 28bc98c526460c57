"""The same things counted in different ways. Nothing forces them to agree, so they test the accounts."""

from typing import NamedTuple

from model.fair.dynamic.accounts import Accounts


class Sectors(NamedTuple):
    saver: float = 0.0
    borrower: float = 0.0
    firm: float = 0.0
    bank: float = 0.0
    dealer: float = 0.0
    government: float = 0.0


class FlowOfFunds(NamedTuple):
    """What each sector acquired; a new debt is negative. Bonds are valued at the period's opening price."""

    demand_deposits: Sectors
    savings_deposits: Sectors
    loans: Sectors
    bills: Sectors
    bonds: Sectors
    reserves: Sectors


def gnp_by_spending(now: Accounts) -> float:
    """Table 6-4, like the next two."""
    firm, stockbuilding = now.decided.firm, now.firm.inventories - now.past.inventories
    return firm.price * (now.firm.sales + stockbuilding) + firm.wage * now.policy.public_hours


def gnp_by_production(now: Accounts) -> float:
    return now.decided.firm.price * now.firm.output + now.decided.firm.wage * now.policy.public_hours


def gnp_by_income(now: Accounts) -> float:
    past, decided, market = now.past, now.decided, now.market
    profits = now.firm.profit + now.owners.bank_profit + market.dealer_profit
    gains = market.bank_gain + market.dealer_gain + (decided.firm.price - past.price) * past.inventories
    received = past.bill_rate * now.owners.savings
    paid = decided.bank.loan_rate * decided.borrower.loans + now.policy.bonds + past.bill_rate * now.policy.bills
    return decided.firm.wage * decided.hours + profits - gains + now.firm.depreciation + received - paid


def reserves_from_budget(now: Accounts) -> float:
    """Equation 64, from the government's side: a deficit that is not borrowed becomes reserves."""
    past, policy = now.past, now.policy
    return past.reserves - now.surplus - (policy.bills - past.bills) - (policy.bonds - past.bonds) / past.bill_rate


def financial_surpluses(now: Accounts) -> Sectors:
    """Income less outlay. The bank and the dealer pay out capital gains that brought in no cash."""
    return Sectors(
        saver=now.owners.saver.saving,
        borrower=now.borrower.saving,
        firm=now.firm.cash_flow,
        bank=-now.market.bank_gain,
        dealer=-now.market.dealer_gain,
        government=now.surplus,
    )


def flow_of_funds(now: Accounts) -> FlowOfFunds:
    past, decided, market = now.past, now.decided, now.market
    saved, reserves = now.owners.savings - past.savings, now.reserves - past.reserves
    to_firm, to_household = decided.firm.loans - past.firm_loans, decided.borrower.loans - past.household_loans
    bills = now.policy.bills - past.bills
    return FlowOfFunds(
        demand_deposits=Sectors(
            saver=now.owners.saver.deposits - past.saver_deposits,
            borrower=now.borrower.deposits - past.borrower_deposits,
            firm=now.firm.deposits - past.firm_deposits,
            bank=past.deposits - now.deposits,
            dealer=market.dealer_deposits - past.dealer_deposits,
        ),
        savings_deposits=Sectors(saver=saved, bank=-saved),
        loans=Sectors(borrower=-to_household, firm=-to_firm, bank=to_household + to_firm),
        bills=Sectors(bank=bills, government=-bills),
        bonds=Sectors(
            bank=(market.bank_bonds - (past.bonds - past.dealer_bonds)) / past.bill_rate,
            dealer=(market.dealer_bonds - past.dealer_bonds) / past.bill_rate,
            government=(past.bonds - now.policy.bonds) / past.bill_rate,
        ),
        reserves=Sectors(bank=reserves, government=-reserves),
    )
