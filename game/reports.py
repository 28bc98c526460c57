"""A solved year, as it is stored and published."""

from typing import Any, Literal

from game.decisions import CountryPolicy, Policies
from game.records import Record
from game.text import Text
from game.treaties import Treaty
from model.tilburg.countries import Country

# Who stood behind a policy. "silent" kept the standing policy by not submitting; "none" had no say.
Source = Literal["team", "lecturer", "bot", "silent", "none"]


class News(Record):
    kind: Literal["shock", "treaty"]
    text: Text
    audience: tuple[Country, ...] | None = None  # None is everyone


class Outcome(Record):
    """One country's year."""

    welfare: float
    points: dict[str, float]
    figures: dict[str, float]
    accounts: dict[str, float]
    imports: dict[Country, float]  # from each partner, in % of GDP
    policy: CountryPolicy
    by_treaty: tuple[str, ...] = ()
    source: Source = "none"
    # For each goal's figure and for the year's points: what each government's decision added.
    causes: dict[str, dict[Country, float]] = {}


class Report(Record):
    round: int
    legacy: bool = False
    countries: dict[Country, Outcome]
    benchmark: dict[Country, float] | None  # welfare had nobody intervened; None once that world has no solution
    news: tuple[News, ...] = ()
    treaties: tuple[Treaty, ...] = ()  # that bound this year

    @property
    def policies(self) -> Policies:
        return {country: outcome.policy for country, outcome in self.countries.items()}


class Year(Record):
    """A report, with the model's state from which the next year is solved."""

    report: Report
    economy: dict[str, Any]
    passive: dict[str, Any] | None  # the same for the world without intervention
