"""The four countries."""

from typing import Literal, get_args

import numpy as np

from model.arrays import Array

Country = Literal["A", "B", "C", "D"]
COUNTRIES: tuple[Country, ...] = get_args(Country)
NAMES: dict[Country, str] = {"A": "Avalon", "B": "Borea", "C": "Calida", "D": "Delmar"}

HOME = np.eye(len(COUNTRIES), dtype=bool)
ABROAD = ~HOME


def over_partners(bilateral: Array) -> Array:
    """Sum each country's row. einsum is several times faster than sum() on so short an axis."""
    return np.asarray(np.einsum("...ij->...i", bilateral))


def over_holders(bilateral: Array) -> Array:
    """Sum each country's column: what all countries buy from it, or hold of it."""
    return np.asarray(np.einsum("...ij->...j", bilateral))


def home_and_abroad(each_partner: float) -> Array:
    """Shares that give each partner the same, and home the rest."""
    return np.where(HOME, 1 - 3 * each_partner, each_partner)
