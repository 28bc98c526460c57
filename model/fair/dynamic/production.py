"""What the firm makes and earns. Fair's equations 20 to 37."""

import math
from typing import NamedTuple

from model.fair.dynamic.base import PRODUCTIVITY
from model.fair.dynamic.parameters import MACHINE_LIFE, Parameters, Policy
from model.fair.dynamic.state import Decisions, Past
from model.scalar import require


class Production(NamedTuple):
    sales: float
    hours: float
    hours_needed: float
    machines: float
    output: float
    inventories: float
    depreciation: float
    profit: float
    cash_flow: float  # after tax and dividends
    deposits: float


def hours_for_sales_change(sales: float, past: Past, par: Parameters) -> float:
    return par.sales_cost * (sales - past.sales) ** 2


def hours_needed(output: float, sales: float, machines: float, past: Past, par: Parameters) -> float:
    """Equations 21 to 27: hours to produce, and hours lost to abnormal inventories and to every kind of change."""
    excess_inventories = past.inventories + output - sales - par.inventory_norm * sales
    return (
        output / PRODUCTIVITY
        + par.inventory_cost * excess_inventories**2
        + hours_for_sales_change(sales, past, par)
        + par.hours_cost * past.firm_hours_change**2
        + par.machines_cost * (machines - past.machines) ** 2
    )


def feasible_output(hours: float, sales: float, machines: float, past: Past, par: Parameters) -> float:
    """Equation 29: the most that these hours can make."""
    restocking = (1 + par.inventory_norm) * sales - past.inventories
    spare = hours - hours_needed(restocking, sales, machines, past, par)
    discriminant = 1 / PRODUCTIVITY**2 + 4 * par.inventory_cost * spare
    require(discriminant >= 0, "The firm's hours do not even cover its costs of adjustment.")
    return restocking + 2 * spare / (1 / PRODUCTIVITY + math.sqrt(discriminant))


def investment_for(machines: float, past: Past) -> float:
    """Equation 20, read backwards. The machines bought a lifetime ago are scrapped now."""
    return machines - past.machines + past.investments[0]


def depreciation(outlay: float, past: Past) -> float:
    """Equation 31: straight-line, at the prices paid."""
    return (sum(past.investment_outlays) + outlay) / MACHINE_LIFE


def retained_cash(price: float, investment: float, inventories: float, past: Past) -> float:
    """Equation 36. All profit goes on tax and dividends, so only depreciation and destocking bring in cash."""
    outlay = price * investment
    return depreciation(outlay, past) - outlay + past.price * past.inventories - price * inventories


def produce(decided: Decisions, past: Past, policy: Policy, par: Parameters) -> Production:
    firm = decided.firm
    sales = decided.saver.goods + decided.borrower.goods + firm.investment + policy.purchases  # 16
    hours = decided.hours - policy.public_hours  # 19
    machines = past.machines + firm.investment - past.investments[0]  # 20
    output, needed = firm.output, hours_needed(firm.output, sales, machines, past, par)  # 28
    if needed > hours:
        output, needed = feasible_output(hours, sales, machines, past, par), hours
    inventories = past.inventories + output - sales
    require(inventories > 0, "The firm has run out of inventories.")

    worn = depreciation(firm.price * firm.investment, past)
    costs = firm.wage * hours + worn + decided.bank.loan_rate * firm.loans
    profit = firm.price * output - costs + (firm.price - past.price) * past.inventories  # 32
    cash_flow = retained_cash(firm.price, firm.investment, inventories, past)
    deposits = past.firm_deposits + firm.loans - past.firm_loans + cash_flow  # 37
    return Production(sales, hours, needed, machines, output, inventories, worn, profit, cash_flow, deposits)
