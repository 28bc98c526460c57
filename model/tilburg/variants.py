"""The six variants, and a model's full set-up."""

from dataclasses import dataclass, field
from typing import Literal

from model.tilburg.parameters import Parameters

Profits = Literal["full", "simple"]
Hurdle = Literal["graded", "strict"]


@dataclass(frozen=True)
class Variant:
    name: str
    label: str
    supply: Literal["synthesis", "keynesian", "classical"]
    money: bool
    linked: bool
    help: str


VARIANTS = {
    variant.name: variant
    for variant in (
        Variant("synthesis", "Synthesis", "synthesis", money=True, linked=True,
                help="Demand and supply both matter, with bonds, money and every instrument."),
        Variant("keynesian", "Keynesian", "keynesian", money=False, linked=True,
                help="Demand sets output while there is spare capacity. The interest rate is fixed."),
        Variant("classical", "Classical", "classical", money=False, linked=True,
                help="Capacity sets output, and demand only moves prices. The interest rate is fixed."),
        Variant("keynesian_money", "Keynesian with money", "keynesian", money=True, linked=True,
                help="Demand sets output, and deficits must be financed with bonds or money."),
        Variant("classical_money", "Classical with money", "classical", money=True, linked=True,
                help="Capacity sets output, and deficits must be financed with bonds or money."),
        Variant("elementary", "Elementary", "keynesian", money=False, linked=False,
                help="Four separate Keynesian economies: nothing a team does touches another."),
    )
}  # fmt: skip


@dataclass(frozen=True)
class Setup:
    """Everything that tells one Tilburg economy from another, apart from policy and shocks."""

    variant: Variant = VARIANTS["synthesis"]
    mobility: bool = True
    profits: Profits = "full"
    hurdle: Hurdle = "graded"
    parameters: Parameters = field(default_factory=Parameters)
