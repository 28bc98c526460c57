"""The 85 rows of Table 6-6, under the book's symbols."""

from collections.abc import Callable, Mapping
from typing import Generic, NamedTuple, TypeVar

from model.fair.dynamic.accounts import Accounts
from model.fair.dynamic.ceilings import expected_funds, hours_ceilings, loan_ceilings
from model.fair.dynamic.production import hours_for_sales_change, hours_needed
from model.fair.dynamic.simulation import Period
from model.fair.dynamic.state import BankDecision, Decisions, FirmDecision, Household

Source = TypeVar("Source")


class Variable(NamedTuple, Generic[Source]):
    label: str
    measure: Callable[[Source], float]


def _most_hours(now: Accounts) -> tuple[float, float]:
    return hours_ceilings(now.decided.firm, now.decided.saver_wish, now.decided.borrower_wish, now.policy)


def _hours_planned(period: Period) -> float:
    plan, now = period.plan, period.accounts
    return hours_needed(plan.decision.output, plan.sales, plan.machines, now.past, now.par)


# What the accounting starts from.
DECIDED: dict[str, Variable[Accounts]] = {
    "RL": Variable("Loan rate", lambda a: a.decided.bank.loan_rate),
    "VBB": Variable("Securities bought by the bank", lambda a: a.decided.bank.securities),
    "LBMAX": Variable("Ceiling on all loans", lambda a: a.decided.bank.loan_ceiling),
    "LFUN": Variable("Loans wished by the firm", lambda a: a.decided.firm_loan_wish),
    "INVUN": Variable("Investment wished", lambda a: a.decided.investment_wish),
    "LF": Variable("Loans to the firm", lambda a: a.decided.firm.loans),
    "P": Variable("Price level", lambda a: a.decided.firm.price),
    "INV": Variable("Investment", lambda a: a.decided.firm.investment),
    "Yp": Variable("Planned output", lambda a: a.decided.firm.output),
    "W": Variable("Wage", lambda a: a.decided.firm.wage),
    "HPFMAX": Variable("Most hours the firm will hire", lambda a: a.decided.firm.hours),
    "HPHUN1": Variable("Hours wished by the saver", lambda a: a.decided.saver_wish.hours),
    "XHUN1": Variable("Goods wished by the saver", lambda a: a.decided.saver_wish.goods),
    "HPHUN2": Variable("Hours wished by the borrower", lambda a: a.decided.borrower_wish.hours),
    "XHUN2": Variable("Goods wished by the borrower", lambda a: a.decided.borrower_wish.goods),
    "LHUN": Variable("Loans wished by the borrower", lambda a: a.decided.borrower_wish.loans),
    "HPH1": Variable("Hours worked by the saver", lambda a: a.decided.saver.hours),
    "XH1": Variable("Goods bought by the saver", lambda a: a.decided.saver.goods),
    "HPH2": Variable("Hours worked by the borrower", lambda a: a.decided.borrower.hours),
    "XH2": Variable("Goods bought by the borrower", lambda a: a.decided.borrower.goods),
    "LH": Variable("Loans to the borrower", lambda a: a.decided.borrower.loans),
}

# What the accounting gives.
DERIVED: dict[str, Variable[Accounts]] = {
    "GNPR": Variable("Real GNP", lambda a: a.real_gnp),
    "UR": Variable("Unemployment rate", lambda a: a.unemployment),
    "SURPLUS": Variable("Budget balance", lambda a: a.surplus),
    "r": Variable("Bill rate", lambda a: a.past.bill_rate),
    "PS": Variable("Value of shares", lambda a: a.past.shares),
    "FUNDSe": Variable("Funds the bank expects", lambda a: expected_funds(a.past, a.policy, a.par)),
    "LHMAX": Variable("Borrower's loan ceiling", lambda a: loan_ceilings(a.decided.bank.loan_ceiling, a.past)[0]),
    "LFMAX": Variable("Firm's loan ceiling", lambda a: loan_ceilings(a.decided.bank.loan_ceiling, a.past)[1]),
    "HPHMAX1": Variable("Hours open to the saver", lambda a: _most_hours(a)[0]),
    "HPHMAX2": Variable("Hours open to the borrower", lambda a: _most_hours(a)[1]),
    "XUN": Variable("Goods wished in all", lambda a: a.sales_wished),
    "X": Variable("Sales", lambda a: a.firm.sales),
    "LUN": Variable("Loans wished in all", lambda a: a.decided.firm_loan_wish + a.decided.borrower_wish.loans),
    "L": Variable("Loans", lambda a: a.decided.loans),
    "HPUN": Variable("Hours wished in all", lambda a: a.decided.hours_wished),
    "HP": Variable("Hours worked", lambda a: a.decided.hours),
    "HPF": Variable("Hours hired by the firm", lambda a: a.firm.hours),
    "MH4": Variable("Hours lost to a change in sales", lambda a: hours_for_sales_change(a.firm.sales, a.past, a.par)),
    "Y": Variable("Output", lambda a: a.firm.output),
    "V": Variable("Inventories", lambda a: a.firm.inventories),
    "PIF": Variable("Firm's profit", lambda a: a.firm.profit),
    "TAXF": Variable("Firm's tax", lambda a: a.policy.profit_tax * a.firm.profit),
    "CFbar": Variable("Firm's cash flow after tax and dividends", lambda a: a.firm.cash_flow),
    "DDF": Variable("Firm's demand deposits", lambda a: a.firm.deposits),
    "VBILLB": Variable("Bills held by the bank", lambda a: a.policy.bills),
    "BONDB": Variable("Bonds held by the bank", lambda a: a.market.bank_bonds),
    "BONDD": Variable("Bonds held by the dealer", lambda a: a.market.dealer_bonds),
    "PID": Variable("Dealer's profit", lambda a: a.market.dealer_profit),
    "TAXD": Variable("Dealer's tax", lambda a: a.policy.profit_tax * a.market.dealer_profit),
    "CGD": Variable("Dealer's capital gain", lambda a: a.market.dealer_gain),
    "DDD": Variable("Dealer's demand deposits", lambda a: a.market.dealer_deposits),
    "DDH1": Variable("Saver's demand deposits", lambda a: a.owners.saver.deposits),
    "DDH2": Variable("Borrower's demand deposits", lambda a: a.borrower.deposits),
    "DDB": Variable("Demand deposits", lambda a: a.deposits),
    "YH2": Variable("Borrower's income", lambda a: a.borrower.income),
    "TAXH2": Variable("Borrower's tax", lambda a: a.borrower.tax),
    "SAV2": Variable("Borrower's saving", lambda a: a.borrower.saving),
    "CG": Variable("Capital gain on shares", lambda a: a.owners.next_shares - a.past.shares),
    "YH1": Variable("Saver's income", lambda a: a.owners.saver.income),
    "TAXH1": Variable("Saver's tax", lambda a: a.owners.saver.tax),
    "SAV1": Variable("Saver's saving", lambda a: a.owners.saver.saving),
    "SD": Variable("Savings deposits", lambda a: a.owners.savings),
    "CGB": Variable("Bank's capital gain", lambda a: a.market.bank_gain),
    "PIB": Variable("Bank's profit", lambda a: a.owners.bank_profit),
    "TAXB": Variable("Bank's tax", lambda a: a.owners.bank_tax),
    "DIVB": Variable("Bank's dividend", lambda a: a.owners.bank_profit - a.owners.bank_tax),
    "DIV": Variable("Dividends", lambda a: a.owners.dividends),
    "TAX": Variable("Taxes", lambda a: a.taxes),
    "BR": Variable("Bank reserves", lambda a: a.reserves),
    "BRstar2": Variable("Reserves the bank wants", lambda a: a.desired_reserves),
    "V_b1X": Variable(
        "Inventories against normal", lambda a: a.firm.inventories / (a.par.inventory_norm * a.firm.sales)
    ),
    "HPF_MH": Variable("Hours hired against needed", lambda a: a.firm.hours / a.firm.hours_needed),
    "K_KMIN": Variable(
        "Machines held against needed", lambda a: a.firm.machines * a.par.machine_output / a.firm.output
    ),
    "EXBB": Variable("Excess supply of securities", lambda a: a.market.excess_supply),
}

# What only the rules give.
PLANNED: dict[str, Variable[Period]] = {
    "PUN": Variable("Price wished", lambda p: p.wish.decision.price),
    "YpUN": Variable("Output wished", lambda p: p.wish.decision.output),
    "WUN": Variable("Wage wished", lambda p: p.wish.decision.wage),
    "HPFMAXUN": Variable("Hours wished by the firm", lambda p: p.wish.decision.hours),
    "Xe": Variable("Expected sales", lambda p: p.plan.sales),
    "Vp": Variable(
        "Planned inventories", lambda p: p.accounts.past.inventories + p.plan.decision.output - p.plan.sales
    ),
    "K_KMINp": Variable(
        "Planned machines against needed",
        lambda p: p.plan.machines * p.accounts.par.machine_output / p.plan.decision.output,
    ),
    "HPFMAX_MHp": Variable("Planned hours against needed", lambda p: p.plan.decision.hours / _hours_planned(p)),
    "MH4p": Variable(
        "Hours set aside for a change in sales",
        lambda p: hours_for_sales_change(p.plan.sales, p.accounts.past, p.accounts.par),
    ),
    "SDp": Variable("Planned savings deposits", lambda p: p.planned_savings),
}

ACCOUNTED = DECIDED | DERIVED
LABELS = {symbol: variable.label for group in (ACCOUNTED, PLANNED) for symbol, variable in group.items()}


def measure(symbol: str, period: Period) -> float:
    return PLANNED[symbol].measure(period) if symbol in PLANNED else ACCOUNTED[symbol].measure(period.accounts)


def decisions_from(column: Mapping[str, float]) -> Decisions:
    """From one period's column of a printed table."""

    def values(*symbols: str) -> list[float]:
        return [column[symbol] for symbol in symbols]

    return Decisions(
        bank=BankDecision(*values("RL", "VBB", "LBMAX")),
        firm=FirmDecision(*values("P", "W", "INV", "Yp", "HPFMAX", "LF")),
        investment_wish=column["INVUN"],
        firm_loan_wish=column["LFUN"],
        saver_wish=Household(*values("HPHUN1", "XHUN1")),
        borrower_wish=Household(*values("HPHUN2", "XHUN2", "LHUN")),
        saver=Household(*values("HPH1", "XH1")),
        borrower=Household(*values("HPH2", "XH2", "LH")),
    )
