"""One year's policy and shocks, as the arrays that the equations use."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Self

import numpy as np
from numpy.typing import NDArray

from model.arrays import Array, Batch
from model.tilburg.countries import COUNTRIES, Country
from model.tilburg.instruments import INSTRUMENTS, Value, starting_policy, tariff_on


@dataclass(frozen=True)
class Policy(Batch):
    wage_policy: Array
    spending: Array
    civil_servants: Array
    civil_pay: Array
    benefits: Array
    tax_wage: Array
    tax_profit: Array
    tax_interest: Array
    money_finance: Array
    sterilisation: Array
    money_impulse: Array
    devaluation: Array
    tariffs: Array
    floating: NDArray[np.bool_]
    area: NDArray[np.str_]

    @classmethod
    def of(cls, worlds: Sequence[Mapping[Country, Mapping[str, Value]]]) -> Self:
        """From every country's instruments by name, in percent."""

        def column(name: str) -> np.ndarray:
            return np.array([[world[country].get(name, 0.0) for country in COUNTRIES] for world in worlds])

        return cls(
            **{f.name: column(f.name) / 100 for f in fields(cls) if f.name in INSTRUMENTS},
            tariffs=np.stack([column(tariff_on(partner)) for partner in COUNTRIES], axis=-1) / 100,
            floating=column("regime") == "float",
            area=column("currency_area"),
        )

    def mixed(self, sources: NDArray[np.intp]) -> Self:
        """New worlds in which each country has the policy that it had in world `sources[world, country]`."""
        countries = np.arange(len(COUNTRIES))
        return type(self)(**{f.name: getattr(self, f.name)[sources, countries] for f in fields(self)})

    @classmethod
    def starting(cls, worlds: int = 1) -> Self:
        return cls.of([{country: starting_policy(country) for country in COUNTRIES}]).take([0] * worlds)


@dataclass(frozen=True)
class Shocks(Batch):
    investment: Array
    wages: Array
    productivity: Array
    liquidity: Array

    @classmethod
    def of(cls, worlds: Sequence[Mapping[Country, Mapping[str, float]]]) -> Self:
        """From every country's shocks by name, in percent. What is not named is zero."""
        return cls(
            **{
                f.name: np.array([[world.get(c, {}).get(f.name, 0.0) for c in COUNTRIES] for world in worlds]) / 100
                for f in fields(cls)
            }
        )
