"""RECONSTRUCTED, not Fair's: the firm's rules (step 6), in place of Table 3-4."""

import math
from typing import NamedTuple

from model.fair.dynamic import base
from model.fair.dynamic.parameters import Parameters
from model.fair.dynamic.production import hours_needed, investment_for, retained_cash
from model.fair.dynamic.state import FirmDecision, Past
from model.scalar import require

# The share of each gap that is closed in a period.
_OUTPUT_SPEED = 0.5
_SCRAPPING_SPEED = 0.4
_HIRING_RESTRAINT = 0.5
_LAYOFF_SPEED = 0.2


class Plan(NamedTuple):
    decision: FirmDecision
    sales: float
    machines: float


def wished_price(loan_rate: float, past: Past, par: Parameters) -> float:
    """Up with interest costs and sales; down with inventories and idle hours."""
    return (
        math.pow(past.price, 0.542)
        * math.pow(loan_rate / base.LOAN_RATE, 0.096)
        * math.pow(past.inventories / (par.inventory_norm * past.sales), -0.033)
        * math.pow(past.sales / base.SALES, 0.103)
        * math.pow(past.firm_hours / past.hours_needed, -0.023)
    )


def expected_sales(price: float, past: Past) -> float:
    return past.sales * math.pow(price / past.price, -0.295)


def wage_offered(price: float, hours: float, past: Past) -> float:
    """Up with the price and the hours wanted; down with unemployment."""
    require(hours > 0, "The firm plans to hire nobody.")
    return (
        math.pow(past.wage, 0.504)
        * math.pow(price, 0.400)
        * math.pow(hours / past.firm_hours, 0.401)
        * math.pow(past.wished_per_hour_worked, -0.393)
    )


def production_plan(sales: float, past: Past, par: Parameters) -> tuple[float, float, float]:
    """Output, machines and hours. The firm is slow to shed spare machines and hours, and wary of hiring."""
    capacity = par.machine_output * past.machines
    output = capacity + _OUTPUT_SPEED * ((1 + par.inventory_norm) * sales - past.inventories - capacity)
    fewest = output / par.machine_output
    machines = max(fewest, past.machines + _SCRAPPING_SPEED * (fewest - past.machines))
    shortage = hours_needed(output, sales, machines, past, par) - past.firm_hours
    if shortage <= 0:
        return output, machines, past.firm_hours + _LAYOFF_SPEED * shortage
    output -= _HIRING_RESTRAINT * base.PRODUCTIVITY * shortage
    machines = output / par.machine_output
    return output, machines, hours_needed(output, sales, machines, past, par)


def wished_plan(loan_rate: float, past: Past, par: Parameters) -> Plan:
    """The plan without a loan ceiling. The loan tops deposits up to what the wage bill needs, plus a buffer."""
    price = wished_price(loan_rate, past, par)
    sales = expected_sales(price, past)
    output, machines, hours = production_plan(sales, past, par)
    require(output > 0, "The firm plans to produce nothing.")
    wage, investment = wage_offered(price, hours, past), investment_for(machines, past)
    cash = past.firm_deposits + retained_cash(price, investment, past.inventories + output - sales, past)
    loans = past.firm_loans + par.firm_deposits * wage * hours + base.FIRM_BUFFER - cash
    require(loans > 0, "The firm has repaid all its loans, which these rules do not provide for.")
    return Plan(FirmDecision(price, wage, investment, output, hours, loans), sales, machines)


def within_ceiling(wish: Plan, ceiling: float, past: Past, par: Parameters) -> Plan:
    """A firm that is refused part of its loan raises its price and cuts output, machines and hours."""
    wished = wish.decision
    if wished.loans <= ceiling:
        return wish
    granted = ceiling / wished.loans
    price, output = wished.price * math.pow(granted, -0.047), wished.output * math.pow(granted, 0.276)
    sales, cut = expected_sales(price, past), wished.output - output
    machines = wish.machines - cut / par.machine_output
    hours = max(wished.hours - cut / base.PRODUCTIVITY, hours_needed(output, sales, machines, past, par))
    wage, investment = wage_offered(price, hours, past), investment_for(machines, past)
    return Plan(FirmDecision(price, wage, investment, output, hours, ceiling), sales, machines)


def most_sales(decision: FirmDecision, past: Past) -> float:
    """The firm will sell all that it has. An assumption: the book's runs never ration goods."""
    return past.inventories + decision.output
