"""The shocks that a lecturer adds to a scenario's own."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, Self

from pydantic import Field, model_validator

from game.records import Record
from game.text import Headline, Refused, Text, text
from model.tilburg.countries import COUNTRIES, NAMES, Country
from model.tilburg.scenarios import FADE, Scenario

Kind = Literal["investment", "wages", "productivity", "liquidity"]


@dataclass(frozen=True)
class ShockKind:
    name: Kind
    label: str
    help: str
    low: float
    high: float
    typical: float
    rise: str
    fall: str


SHOCK_KINDS = {
    kind.name: kind
    for kind in (
        ShockKind("investment", "Business confidence", "Changes investment, in percent.", -40, 40, -10,
                  "Optimism sets off an investment boom", "Confidence collapses and firms shelve their plans"),
        ShockKind("wages", "Wage claims", "Points added to wage growth.", -8, 8, 2,
                  "Unions win a wave of pay rises", "Workers accept a pay freeze"),
        ShockKind("productivity", "Productivity", "Changes the level for good, in percent.", -8, 8, -1.5,
                  "A breakthrough lifts productivity", "Energy shortages hit the factories"),
        ShockKind("liquidity", "Demand for cash", "Changes cash wanted per bond, in percent.", -50, 150, 50,
                  "Panic: savers dump bonds for cash", "Savers rush into bonds"),
    )
}  # fmt: skip


class Shock(Record):
    id: int = Field(0, ge=0, le=10**6)
    round: int = Field(ge=1, le=40)
    kind: Kind
    size: float
    country: Country | None = None  # None hits all four
    fades: bool = False  # lingers at the scenarios' rate, instead of lasting one year
    announced: bool = False  # the news breaks when its round opens, instead of with the results
    headline: Headline = ""

    @model_validator(mode="after")
    def _in_range(self) -> Self:
        kind = SHOCK_KINDS[self.kind]
        if not kind.low <= self.size <= kind.high or self.size == 0:
            raise Refused(
                "out_of_range",
                "The size of this shock must lie between {low} and {high}, and not be 0.",
                low=kind.low,
                high=kind.high,
            )
        return self

    def size_in(self, round: int) -> float:
        age = round - self.round
        return self.size * FADE**age if age == 0 or (age > 0 and self.fades) else 0.0

    def is_known_in(self, open_round: int) -> bool:
        return self.round < open_round or (self.round == open_round and self.announced)

    def story(self) -> Text:
        kind = SHOCK_KINDS[self.kind]
        headline = self.headline or text(kind.rise if self.size > 0 else kind.fall)
        if self.country is None:
            return text("{headline}", headline=headline)
        return text("{country}: {headline}", country=NAMES[self.country], headline=headline)


def shocks_in(round: int, scenario: Scenario, added: Iterable[Shock]) -> dict[Country, dict[str, float]]:
    """Everything that hits each country in a round, in percent."""
    sizes = {country: scenario.shocks_in(round) for country in COUNTRIES}
    for shock in added:
        for country in [shock.country] if shock.country else COUNTRIES:
            sizes[country][shock.kind] = sizes[country].get(shock.kind, 0) + shock.size_in(round)
    return sizes
