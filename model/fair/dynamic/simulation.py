"""Runs of the dynamic model: with our rules, or with decisions given from outside."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from model.errors import NoEquilibrium
from model.fair.dynamic import bank, ceilings, firm, guard, households
from model.fair.dynamic.accounts import Accounts, carried_forward, settle
from model.fair.dynamic.parameters import Parameters, Policy
from model.fair.dynamic.state import Decisions, Past
from model.scalar import require


class Rationing(NamedTuple):
    """How much of what was asked for was refused."""

    firm_loans: float
    household_loans: float
    hours: float
    goods: float


class Period(NamedTuple):
    accounts: Accounts
    wish: firm.Plan
    plan: firm.Plan
    planned_savings: float
    rationing: Rationing
    guard_acts: bool


class Run(NamedTuple):
    periods: list[Period]
    stopped: str | None  # why there is no further period


def simulate(policies: Sequence[Policy], par: Parameters, guarded: bool = True) -> Run:
    """One period for each policy, starting with period t."""
    past, periods = Past(), list[Period]()
    for policy in policies:
        try:
            periods.append(one_period(past, policy, par, guarded))
        except NoEquilibrium as error:
            return Run(periods, str(error))
        except (ArithmeticError, ValueError):
            return Run(periods, "The swings have grown so wide that a quantity is no longer positive and finite.")
        past = carried_forward(periods[-1].accounts)
    return Run(periods, None)


def replay(decisions: Sequence[Decisions], policies: Sequence[Policy], par: Parameters) -> Iterator[Accounts]:
    """The accounting alone. Stocks are carried forward as computed."""
    past = Past()
    for decided, policy in zip(decisions, policies, strict=True):
        now = settle(decided, past, policy, par)
        yield now
        past = carried_forward(now)


def one_period(past: Past, policy: Policy, par: Parameters, guarded: bool) -> Period:
    """Table 6-2's order: the bank moves first, then the firm, then the households."""
    require(past.savings > 0, "Savings deposits have run out.")
    on_rate, on_hours = (guard.on_loan_rate(past), guard.on_hours(past)) if guarded else (1.0, 1.0)
    lender = bank.decide(ceilings.expected_funds(past, policy, par), on_rate, past, policy)
    most_loans = ceilings.loan_ceilings(lender.loan_ceiling, past)

    wish = firm.wished_plan(lender.loan_rate, past, par)
    plan = firm.within_ceiling(wish, most_loans.firm, past, par)
    wished, posted = wish.decision, plan.decision

    terms = households.Terms(posted.price, posted.wage, lender.loan_rate, past, policy, par)
    wishes = households.saver_wish(on_hours, terms), households.borrower_wish(on_hours, terms)
    most_hours = ceilings.hours_ceilings(posted, *wishes, policy)
    most_goods = ceilings.goods_ceilings(firm.most_sales(posted, past) - posted.investment - policy.purchases, *wishes)
    saver, saver_refused = households.saver_choice(wishes[0], most_hours[0], most_goods[0])
    borrower, refused = households.borrower_choice(wishes[1], most_hours[1], most_goods[1], most_loans.household, terms)

    sold_out = saver_refused.goods > 0 and refused.goods > 0
    require(not sold_out, "Goods are rationed: the firm cannot meet demand, and has run out of inventories.")

    decided = Decisions(lender, posted, wished.investment, wished.loans, *wishes, saver, borrower)
    rationing = Rationing(
        firm_loans=wished.loans - posted.loans,
        household_loans=refused.loans,
        hours=max(decided.hours_wished - sum(most_hours), 0),
        goods=saver_refused.goods + refused.goods,
    )
    accounts = settle(decided, past, policy, par)
    return Period(accounts, wish, plan, households.planned_savings(saver, terms), rationing, on_rate * on_hours != 1)
