"""RECONSTRUCTED, not Fair's: the households' rules (steps 7 and 12), in place of Table 4-6."""

import math
from typing import NamedTuple

from model.fair.dynamic import base
from model.fair.dynamic.parameters import Parameters, Policy
from model.fair.dynamic.state import Household, Past
from model.scalar import require


class Terms(NamedTuple):
    """What households take as given."""

    price: float
    wage: float
    loan_rate: float
    past: Past
    policy: Policy
    par: Parameters


class Elasticities(NamedTuple):
    price: float
    wage: float
    interest: float
    tax: float
    position: float  # the saver's wealth, or the borrower's debt


class Refused(NamedTuple):
    """What a household was denied, after it had adapted to the hours on offer."""

    goods: float
    loans: float = 0.0


_SAVER_HOURS = Elasticities(-0.41, 0.71, 0.775, -0.378, -0.38)
_SAVER_GOODS = Elasticities(-1.256, 1.135, -0.396, -0.191, 0.14)
_BORROWER_HOURS = Elasticities(-0.25, 0.22, 0.774, -0.221, 0.060)
_BORROWER_GOODS = Elasticities(-1.318, 1.311, -0.601, -0.168, -0.046)
_HOURS_PER_TRANSFER, _GOODS_PER_TRANSFER = -0.78, 0.36


def saver_wish(guard: float, terms: Terms) -> Household:
    past = terms.past
    wealth = (past.savings + past.shares) / (base.SAVINGS + base.SHARES)
    require(wealth > 0, "The saving household has no wealth left.")
    ratios = _ratios(past.bill_rate / base.BILL_RATE, wealth, terms)
    hours, goods = _scaled(base.SAVER_HOURS, ratios, _SAVER_HOURS), _scaled(base.SAVER_GOODS, ratios, _SAVER_GOODS)
    return _after_transfer(hours, goods, guard, terms)


def borrower_wish(guard: float, terms: Terms) -> Household:
    ratios = _ratios(terms.loan_rate / base.LOAN_RATE, terms.past.household_loans / base.HOUSEHOLD_LOANS, terms)
    hours = _scaled(base.BORROWER_HOURS, ratios, _BORROWER_HOURS)
    wish = _after_transfer(hours, _scaled(base.BORROWER_GOODS, ratios, _BORROWER_GOODS), guard, terms)
    return _borrowing(wish.hours, wish.goods, terms)


def loan_needed(hours: float, goods: float, terms: Terms) -> float:
    """The borrower's budget. It must hold exactly, or reserves counted two ways will differ."""
    past, kept = terms.past, 1 - terms.policy.tax_rate
    outlay = (1 + terms.par.household_deposits) * terms.price * goods
    means = past.borrower_deposits + kept * terms.wage * hours + terms.policy.transfer
    return (past.household_loans + outlay - means) / (1 - kept * terms.loan_rate)


def saver_choice(wish: Household, most_hours: float, most_goods: float) -> tuple[Household, Refused]:
    hours = min(wish.hours, most_hours)
    wanted = wish.goods * math.pow(hours / wish.hours, 0.440)
    return Household(hours, min(wanted, most_goods)), Refused(max(wanted - most_goods, 0))


def borrower_choice(
    wish: Household, most_hours: float, most_goods: float, most_loans: float, terms: Terms
) -> tuple[Household, Refused]:
    """Short of hours, the borrower spends less. Short of credit, it works more if it can, and spends what is left."""
    hours = min(wish.hours, most_hours)
    wanted = wish.goods * math.pow(hours / wish.hours, 0.511)
    asked = loan_needed(hours, min(wanted, most_goods), terms)
    if asked > most_loans:
        hours = min(hours * math.pow(most_loans / asked, -0.460), most_hours)
        wanted = _affordable(hours, most_loans, terms)
        require(wanted > 0, "The borrowing household cannot get under its loan ceiling, even by buying nothing.")
    refused = Refused(max(wanted - most_goods, 0), max(asked - most_loans, 0))
    return _borrowing(hours, min(wanted, most_goods), terms), refused


def planned_savings(saver: Household, terms: Terms) -> float:
    """The saver expects its shares to yield the bill rate. This figure is reported, and drives nothing."""
    past, kept = terms.past, 1 - terms.policy.tax_rate
    income = kept * (terms.wage * saver.hours + past.bill_rate * past.shares) + terms.policy.transfer
    outlay = (1 + terms.par.household_deposits) * terms.price * saver.goods
    return (past.savings + past.saver_deposits + income - outlay) / (1 - kept * past.bill_rate)


def _affordable(hours: float, loans: float, terms: Terms) -> float:
    """The borrower's budget, solved for goods."""
    after_interest = (loans - loan_needed(hours, 0, terms)) * (1 - (1 - terms.policy.tax_rate) * terms.loan_rate)
    return after_interest / ((1 + terms.par.household_deposits) * terms.price)


def _borrowing(hours: float, goods: float, terms: Terms) -> Household:
    loans = loan_needed(hours, goods, terms)
    require(loans > 0, "The borrowing household has repaid all its loans, which these rules do not provide for.")
    return Household(hours, goods, loans)


def _ratios(interest: float, position: float, terms: Terms) -> tuple[float, ...]:
    """Each influence as a multiple of its base value, in the order of Elasticities."""
    return terms.price, terms.wage, interest, terms.policy.tax_rate / base.TAX_RATE, position


def _scaled(normal: float, ratios: tuple[float, ...], elasticities: Elasticities) -> float:
    return normal * math.prod(map(math.pow, ratios, elasticities))


def _after_transfer(hours: float, goods: float, guard: float, terms: Terms) -> Household:
    transfer = terms.policy.transfer
    wish = Household(guard * (hours + _HOURS_PER_TRANSFER * transfer), goods + _GOODS_PER_TRANSFER * transfer)
    require(wish.hours > 0 and wish.goods > 0, "A household no longer wishes to work or to buy anything.")
    return wish
