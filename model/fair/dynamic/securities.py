"""The market for bills and bonds, and its dealer. Fair's equations 38 to 46. A bond pays 1 a period for ever."""

from typing import NamedTuple

from model.fair.dynamic.parameters import DEALER_TARGET, Parameters, Policy
from model.fair.dynamic.state import Past
from model.scalar import require


class Market(NamedTuple):
    bank_bonds: float
    dealer_bonds: float
    excess_supply: float
    next_rate: float
    bank_gain: float
    dealer_gain: float
    dealer_profit: float
    dealer_deposits: float


def next_bill_rate(rate: float, excess_supply: float, demand: float, par: Parameters) -> float:
    """Equation 5.8 of the appendix: the dealer raises the rate while left with more than it wants."""
    return rate * (1 + par.dealer_speed * excess_supply / demand)


def trade(bank_securities: float, past: Past, policy: Policy, par: Parameters) -> Market:
    """The bank takes all bills and fills up with bonds. The dealer is left with the rest."""
    rate, demand = past.bill_rate, bank_securities + DEALER_TARGET
    bank_bonds = rate * (bank_securities - policy.bills)  # 39, 40
    dealer_bonds = policy.bonds - bank_bonds  # 41
    excess_supply = policy.bills + policy.bonds / rate - demand  # 42
    next_rate = next_bill_rate(rate, excess_supply, demand, par)
    require(next_rate > 0, "The bill rate has fallen to zero.")
    gain = 1 / next_rate - 1 / rate
    return Market(
        bank_bonds=bank_bonds,
        dealer_bonds=dealer_bonds,
        excess_supply=excess_supply,
        next_rate=next_rate,
        bank_gain=bank_bonds * gain,
        dealer_gain=dealer_bonds * gain,
        dealer_profit=dealer_bonds * (1 + gain),  # 43
        dealer_deposits=past.dealer_deposits - (dealer_bonds / next_rate - past.dealer_bonds / rate),  # 46
    )
