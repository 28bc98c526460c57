"""Play an impulse and its base run, in each of the economies that stand side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import cast

from model.errors import InvalidSettings
from model.lab.interface import Settings
from model.lab.results import Breakdown, breakdown
from model.text import text
from model.tilburg.calibration import Model, calibrate
from model.tilburg.countries import COUNTRIES, Country
from model.tilburg.economy import Economy
from model.tilburg.figures import figures_of
from model.tilburg.instruments import Value, starting_policy
from model.tilburg.lab.controls import LEVERS, REGIMES, SHOCKS
from model.tilburg.parameters import PARAMETERS, Parameters
from model.tilburg.policy import Policy, Shocks
from model.tilburg.scenarios import FADE, HISTORY_YEARS, SCENARIOS
from model.tilburg.solver import attempt_year
from model.tilburg.variants import VARIANTS, Hurdle, Profits, Setup
from model.tilburg.year import Equations, Year

_COMPARED = {
    "supply": ("keynesian", "classical", "synthesis"),
    "supply_money": ("keynesian_money", "classical_money", "synthesis"),
}
_FLOATERS = {"peg": "", "float": "A", "area": "AB", "all_float": "ABCD"}


Inputs = tuple[Model, Economy, Policy, Shocks]


@dataclass(frozen=True)
class Solved:
    """One run's year, as a row of the batch in which it was solved."""

    inputs: Inputs
    year: Year
    world: int
    figures: dict[str, list[float]]  # by name, then country

    @cached_property
    def equations(self) -> Equations:
        return Equations(*self.inputs)


@dataclass
class Case:
    """One economy. Its runs start with round 0 and end where it broke down."""

    name: str
    label: str
    variant: str
    regime: str
    run: list[Solved] = field(default_factory=list)
    base: list[Solved] = field(default_factory=list)
    breakdown: Breakdown | None = None


def play(settings: Settings) -> list[Case]:
    compare, variant, regime = (settings.choice(name) for name in ("compare", "variant", "regime"))
    if compare == "regimes":
        batches = [[Case(each, REGIMES[each], variant, each) for each in ("peg", "float")]]
    else:
        batches = [[Case(each, VARIANTS[each].label, each, regime)] for each in _COMPARED.get(compare, (variant,))]
    for batch in batches:
        _play_together(batch, settings)
    return [case for batch in batches for case in batch]


def _play_together(cases: Sequence[Case], settings: Settings) -> None:
    """Cases of one variant share a batch: each has a world for its run, followed by one for its base run."""
    try:
        model = calibrate(_setup(cases[0].variant, settings))
    except InvalidSettings as error:
        for case in cases:
            case.breakdown = breakdown(case.label, None, error.text)
        return
    economy = model.start.take([0] * 2 * len(cases))
    for round in range(1 - HISTORY_YEARS, settings.count("rounds") + 1):
        worlds = [(case, acts) for case in cases for acts in (True, False)]
        policy = Policy.of([_policies(settings, case.regime, round, acts) for case, acts in worlds])
        shocks = Shocks.of([_shocks(settings, round, acts) for _, acts in worlds])
        year, failures = attempt_year(model, economy, policy, shocks)
        for world, reason in sorted(failures.items()):
            case, acts = worlds[world]
            case.breakdown = _breakdown(case.label, acts, round, reason)
        alive = [world for world, (case, _) in enumerate(worlds) if case.breakdown is None]
        if not alive:
            return
        if round >= 0:
            _record(worlds, alive, (model, economy, policy, shocks), year)
        cases, economy = [case for case in cases if case.breakdown is None], year.economy.take(alive)


def _record(worlds: Sequence[tuple[Case, bool]], alive: Sequence[int], inputs: Inputs, year: Year) -> None:
    figures = figures_of(year)
    for world in alive:
        case, acts = worlds[world]
        own = {name: values[world].tolist() for name, values in figures.items()}
        (case.run if acts else case.base).append(Solved(inputs, year, world, own))


def _breakdown(label: str, acts: bool, round: int, reason: str) -> Breakdown:
    if acts:
        template = "{run}: stopped in round {round}. {reason}"
    else:
        template = "{run}: stopped in round {round}, even without the impulse. {reason}"
    return Breakdown(round, text(template, run=text(label), round=round, reason=text(reason)))


def _setup(variant: str, settings: Settings) -> Setup:
    return Setup(
        VARIANTS[variant],
        mobility=settings.choice("mobility") == "true",
        profits=cast(Profits, settings.choice("profits")),
        hurdle=cast(Hurdle, settings.choice("hurdle")),
        parameters=Parameters(**settings.numbers(PARAMETERS)),
    )


def _policies(settings: Settings, regime: str, round: int, acts: bool) -> dict[Country, dict[str, Value]]:
    policies = {country: starting_policy(country) for country in COUNTRIES}
    if round < 1:
        return policies
    kept = settings.choice("policy_lasts") == "kept"
    moves = settings.numbers(name for name, lever in LEVERS.items() if round == 1 or (kept and not lever.one_off))
    for country, policy in policies.items():
        if country in _FLOATERS[regime]:
            policy["regime"] = "float"
            # Unlinked countries form no areas.
            if regime == "area" and VARIANTS[settings.choice("variant")].linked:
                policy["currency_area"] = "A"
        if acts and country in settings.choice("who"):
            policy.update({name: value for name, value in moves.items() if name in policy})
    return policies


def _shocks(settings: Settings, round: int, acts: bool) -> dict[Country, dict[str, float]]:
    background = SCENARIOS[settings.choice("scenario")].shocks_in(round)
    if not acts or round < 1:
        return dict.fromkeys(COUNTRIES, background)
    left = {"once": 0.0, "fading": FADE, "kept": 1.0}[settings.choice("shock_lasts")] ** (round - 1)
    hit = {kind: background.get(kind, 0) + left * settings.number(shock.name) for kind, shock in SHOCKS.items()}
    return {country: hit if country in settings.choice("who") else background for country in COUNTRIES}
