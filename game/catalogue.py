"""Every declaration that a form, a chart or the reference page is built from."""

from functools import cache
from typing import Literal

from game.bots import BOTS
from game.levels import LEVELS, Level
from game.records import Record
from game.settings import Plan
from game.shocks import SHOCK_KINDS, ShockKind
from game.welfare import GOALS, WEIGHTS
from model.tilburg.accounts import ACCOUNTS
from model.tilburg.countries import NAMES, Country
from model.tilburg.figures import FIGURES
from model.tilburg.instruments import INSTRUMENTS, Instrument
from model.tilburg.parameters import PARAMETERS, Parameter
from model.tilburg.scenarios import SCENARIOS
from model.tilburg.variants import VARIANTS, Variant


class Described(Record):
    name: str
    label: str
    help: str


class FigureEntry(Described):
    unit: str
    decimals: int


class ScenarioEntry(Described):
    needs_money: bool


class VariantEntry(Described):
    money: bool
    linked: bool
    classical: bool
    instruments: tuple[str, ...]


class LineEntry(Record):
    name: str
    label: str
    role: Literal["flow", "total", "memo"]


class AccountEntry(Record):
    label: str
    lines: tuple[LineEntry, ...]


class Catalogue(Record):
    countries: dict[Country, str]
    instruments: dict[str, Instrument]
    figures: dict[str, FigureEntry]
    accounts: tuple[AccountEntry, ...]
    goals: dict[str, str]
    weights: dict[str, Parameter]
    parameters: dict[str, Parameter]
    variants: dict[str, VariantEntry]
    scenarios: dict[str, ScenarioEntry]
    shocks: dict[str, ShockKind]
    bots: dict[str, Described]
    levels: dict[str, Level]
    defaults: Plan


@cache
def catalogue() -> Catalogue:
    return Catalogue(
        countries=NAMES,
        instruments=INSTRUMENTS,
        figures={
            f.name: FigureEntry(name=f.name, label=f.label, help=f.help, unit=f.unit, decimals=f.decimals)
            for f in FIGURES
        },
        accounts=tuple(
            AccountEntry(label=label, lines=tuple(LineEntry(name=x.name, label=x.label, role=x.role) for x in lines))
            for label, lines in ACCOUNTS.items()
        ),
        goals=GOALS,
        weights=WEIGHTS,
        parameters=PARAMETERS,
        variants={name: _variant(variant) for name, variant in VARIANTS.items()},
        scenarios={
            s.name: ScenarioEntry(name=s.name, label=s.label, help=s.help, needs_money=s.needs_money)
            for s in SCENARIOS.values()
        },
        shocks={str(name): kind for name, kind in SHOCK_KINDS.items()},
        bots={name: Described(name=name, label=bot.label, help=bot.help) for name, bot in BOTS.items()},
        levels=LEVELS,
        defaults=Plan(),
    )


def _variant(variant: Variant) -> VariantEntry:
    return VariantEntry(
        name=variant.name,
        label=variant.label,
        help=variant.help,
        money=variant.money,
        linked=variant.linked,
        classical=variant.supply == "classical",
        instruments=tuple(name for name, instrument in INSTRUMENTS.items() if instrument.exists_in(variant)),
    )
