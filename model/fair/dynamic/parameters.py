"""The dynamic model's parameters and policy: Table 6-5."""

from dataclasses import dataclass
from typing import NamedTuple

from model.fair.dynamic import base
from model.tilburg.parameters import check_ranges, declarations, declare

MACHINE_LIFE = 10
DEALER_TARGET = 30.0  # the value of the bonds that the dealer wants to hold


@dataclass(frozen=True)
class Parameters:
    dealer_speed: float = declare(0.25, 0, 1, "Dealer's speed", "How fast unsold securities raise the bill rate.")
    machine_output: float = declare(1.684, 1.65, 1.72, "Output per machine", "In a period, at full use.")
    inventory_norm: float = declare(0.125, 0.1, 0.15, "Normal inventories", "As a share of sales.")
    inventory_cost: float = declare(0.001, 0, 0.02, "Cost of abnormal inventories", "Hours per squared deviation.")
    sales_cost: float = declare(0.015, 0, 0.1, "Cost of changing sales", "Hours per squared change.")
    hours_cost: float = declare(0.005, 0, 0.05, "Cost of changing hours", "Hours per squared change.")
    machines_cost: float = declare(0.025, 0, 0.2, "Cost of changing machines", "Hours per squared change.")
    firm_deposits: float = declare(base.FIRM_CASH_NEED, 0.05, 0.09, "Firm's need for cash", "Per unit of wages paid.")
    household_deposits: float = declare(base.CASH_NEED, 0.15, 0.17, "Households' need for cash", "Per unit spent.")
    demand_margin: float = declare(base.DEMAND_MARGIN, 0, 10, "Bank's margin on demand deposits", "Not lent out.")
    savings_margin: float = declare(base.SAVINGS_MARGIN, 10, 30, "Bank's margin on savings deposits", "Not lent out.")

    def __post_init__(self) -> None:
        check_ranges(self, PARAMETERS)


PARAMETERS = declarations(Parameters)

# The appendix's economy, summed over its two firms. The first cost is the book's, the second is inferred from its
# printed MH4, and the last two are rough fits.
NON_CONDENSED_COSTS = {"inventory_cost": 0.005, "sales_cost": 0.0625, "hours_cost": 0.014, "machines_cost": 0.12}


class Policy(NamedTuple):
    """Step 2: what the government sets."""

    purchases: float = 96.5
    bills: float = 185.0
    tax_rate: float = base.TAX_RATE
    transfer: float = 0.0  # to each household
    public_hours: float = 120.7
    bonds: float = 12.025
    profit_tax: float = 0.5
    reserve_ratio: float = base.RESERVE_RATIO
    penalty_tax: float = 0.0028
    securities_share: float = 340 / base.FUNDS  # of the bank's portfolio, free of the penalty
