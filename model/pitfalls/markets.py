"""The conditions that hold in every period, as gaps that vanish."""

from model.pitfalls.banks import required_reserves
from model.pitfalls.state import State


def reserves_gap(now: State) -> float:
    """Equation 8."""
    return required_reserves(now.public, now.given) + now.banks.free_reserves - now.given.reserves


def securities_gap(now: State) -> float:
    """Equation 9."""
    return now.public.securities + now.banks.securities - (now.given.debt - now.given.reserves)
