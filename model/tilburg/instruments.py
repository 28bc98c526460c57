"""The instruments of policy, each declared once. The list is the paper's; the limits are ours."""

from dataclasses import dataclass
from typing import Literal

from model.tilburg.countries import COUNTRIES, NAMES, Country
from model.tilburg.variants import Variant

Value = float | str
Group = Literal["spending", "taxes", "wages", "money", "exchange", "trade"]


@dataclass(frozen=True)
class Instrument:
    name: str
    label: str
    group: Group
    unit: str
    start: Value
    help: str
    low: float = 0
    high: float = 0
    step: float | None = None  # the largest change in one year
    drastic: float | None = None  # the distance from the start that costs one unit of political support
    one_off: bool = False
    choices: tuple[str, ...] = ()
    needs: Literal["synthesis", "money", "linked"] | None = None
    partner: Country | None = None

    def exists_in(self, variant: Variant) -> bool:
        has = {"synthesis": variant.supply == "synthesis", "money": variant.money, "linked": variant.linked}
        return self.needs is None or has[self.needs]


def tariff_on(partner: Country) -> str:
    return f"tariff_{partner}"


_DECLARED = (
    Instrument(
        "spending", "Government purchases", "spending", "% of trend", 100.0,
        "Buying more lifts demand and jobs at once, and widens the deficit. 100 is normal.",
        low=70, high=130, step=10, drastic=10,
    ),
    Instrument(
        "civil_servants", "Civil servants", "spending", "% of the labour force", 12.0,
        "Hiring cuts unemployment directly, but leaves fewer workers for firms.",
        low=9, high=15, step=1, drastic=1, needs="synthesis",
    ),
    Instrument(
        "civil_pay", "Civil servants' pay", "spending", "% of the market wage", 100.0,
        "Higher pay is spent at home and abroad, and costs the budget.",
        low=85, high=115, step=5, drastic=8, needs="synthesis",
    ),
    Instrument(
        "benefits", "Unemployment benefit", "spending", "% of normal", 100.0,
        "Supports spending when jobs are lost. Normal is 80% of the wage.",
        low=70, high=120, step=10, drastic=15, needs="synthesis",
    ),
    Instrument(
        "tax_wage", "Tax on wages", "taxes", "%", 30.0,
        "A cut lifts household spending, part of which goes on imports.",
        low=20, high=45, step=3, drastic=3, needs="synthesis",
    ),
    Instrument(
        "tax_profit", "Tax on profits", "taxes", "%", 30.0,
        "A rise helps the budget, but firms invest less.",
        low=10, high=50, step=5, drastic=8, needs="synthesis",
    ),
    Instrument(
        "tax_interest", "Tax on interest", "taxes", "%", 30.0,
        "A rise helps the budget, and leaves savers less to lend.",
        low=10, high=50, step=5, drastic=8, needs="synthesis",
    ),
    Instrument(
        "wage_policy", "Incomes policy", "wages", "points of wage growth", 0.0,
        "Restraint (below zero) lowers inflation and helps exports, but households spend less.",
        low=-3, high=3, drastic=1, one_off=True,
    ),
    Instrument(
        "money_impulse", "Money impulse", "money", "% of last year's GDP", 0.0,
        "The central bank buys extra bonds: interest falls, and a floating currency weakens.",
        low=-3, high=3, drastic=2, one_off=True, needs="money",
    ),
    Instrument(
        "money_finance", "Deficit paid with new money", "money", "% of the deficit", 0.0,
        "Printing money instead of selling bonds keeps interest low.",
        low=0, high=100, step=25, drastic=40, needs="money",
    ),
    Instrument(
        "sterilisation", "Sterilisation", "money", "% of the payments balance", 50.0,
        "How far the central bank stops money flowing in or out from moving the money stock.",
        low=0, high=100, needs="money",
    ),
    Instrument(
        "regime", "Exchange-rate regime", "exchange", "", "peg",
        "A peg holds the rate you set. A float lets the market balance your payments.",
        choices=("peg", "float"),
    ),
    Instrument(
        "devaluation", "Devaluation", "exchange", "%", 0.0,
        "Makes foreign money dearer: exports and inflation rise. Below zero you revalue.",
        low=-10, high=10, drastic=8, one_off=True,
    ),
    Instrument(
        "currency_area", "Currency area", "exchange", "", "",
        "Countries that share an area keep their mutual exchange rates.",
        needs="linked",
    ),
    *(
        Instrument(
            tariff_on(partner), f"Tariff on {NAMES[partner]}", "trade", "%", 10.0,
            "Cuts imports and earns revenue, but raises your prices and hurts your partner.",
            low=0, high=50, step=15, partner=partner,
        )
        for partner in COUNTRIES
    ),
)  # fmt: skip

INSTRUMENTS = {instrument.name: instrument for instrument in _DECLARED}


def starting_policy(country: Country) -> dict[str, Value]:
    """A country starts alone in an area named by its letter, and has no tariff on itself."""
    return {i.name: i.start for i in _DECLARED if i.partner != country} | {"currency_area": country}
