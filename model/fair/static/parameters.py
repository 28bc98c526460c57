"""The static model's parameters and policy: Table 7-4."""

from dataclasses import dataclass
from typing import NamedTuple

from model.tilburg.parameters import check_ranges, declarations, declare

BASE_INTEREST = 0.065


@dataclass(frozen=True)
class Parameters:
    machine_life: float = declare(10, 9, 11, "Life of a machine", "In periods.")
    machine_output: float = declare(0.6787, 0.64, 0.72, "Output per machine hour", "The same for every technique.")
    profit_tax: float = declare(0.5, 0.4, 0.6, "Tax rate on profits", "Paid by firms and banks.")
    household_deposits: float = declare(0.32044, 0.2, 0.5, "Households' need for cash", "Deposits per unit spent.")
    firm_deposits: float = declare(0, 0, 0.2, "Firms' need for cash", "Deposits per unit of wages paid.")
    savings: float = declare(203.2, 100, 300, "Savings deposits", "Fixed, since nobody saves in equilibrium.")
    firm_loans: float = declare(0, 0, 150, "Loans to firms", "Fixed, like savings deposits.")
    household_loans: float = declare(0, 0, 150, "Loans to households", "Fixed, like savings deposits.")
    hours_to_wage: float = declare(0.40, 0, 1, "Hours: real wage elasticity", "How pay draws people to work.")
    hours_to_interest: float = declare(0.77, 0, 1.5, "Hours: interest elasticity", "How interest draws people to work.")
    goods_to_wage: float = declare(1.24, 0.5, 2, "Spending: real wage elasticity", "How pay lifts spending.")
    goods_to_interest: float = declare(-0.54, -1, 0, "Spending: interest elasticity", "How interest curbs spending.")

    def __post_init__(self) -> None:
        check_ranges(self, PARAMETERS)


PARAMETERS = declarations(Parameters)


class Households(NamedTuple):
    """The constants of equations 11 and 12, and the choice between equations 21 and 21'.

    The book prints 8.350 and 4.398. The further digits are ours, calibrated on its base run alone.
    """

    hours_constant: float = 8.349574
    goods_constant: float = 4.397816
    interest_sensitive: bool = False


class Policy(NamedTuple):
    """The closure decides which of `tax_rate` and `securities` is given, and which adjusts."""

    purchases: float = 93.3
    tax_rate: float = 0.2391
    transfer: float = 0.0
    public_hours: float = 124.7
    reserve_ratio: float = 0.1667
    securities: float = 370.16
