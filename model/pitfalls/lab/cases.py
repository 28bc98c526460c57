"""The controls that the four Pitfalls labs share, and the economies that they describe."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from model.lab.blocks import Chart, Note, Stretch
from model.lab.controls import Number, choice, numbers_for
from model.lab.interface import Settings
from model.lab.responses import Quantity, Response, response_chart
from model.lab.results import Breakdown, FlatTable, breakdown
from model.pitfalls.dynamics import Path
from model.pitfalls.equilibrium import Economy, economy_with
from model.pitfalls.lab.paper import VARIABLES, path_of
from model.pitfalls.parameters import PARAMETERS, Parameters
from model.text import text

POLICIES = {"R_fixed": "Reserves fixed", "rS_pegged": "Security rate pegged"}

POLICY = choice(
    "policy", "The central bank", "It can set the supply of reserves or the security rate, but not both.",
    {"R_fixed": "Sets reserves", "rS_pegged": "Pegs the security rate", "both": "Both, side by side"}, role="model",
)  # fmt: skip
LOAN_RULE = choice(
    "loan_rule", "The loan rate answers", "Both readings of equation (7′) have the same equilibrium.",
    {"lagged": "Last period's target, which fits the results", "current": "This period's target, as scanned"},
    role="parameter",
)  # fmt: skip

PEGGED_RESERVES = Note(
    text("Under a peg the central bank supplies whatever reserves are wanted, so changing them does nothing."),
    "warning",
)

_SYMBOLS = {
    "income_effect": "α1",
    "investment_now": "γ0",
    "investment_lagged": "γ1",
    "propensity": "c",
    "tax_rate": "tx",
}


class Case(NamedTuple):
    policy: str
    economy: Economy

    @property
    def label(self) -> str:
        return POLICIES[self.policy]

    @property
    def heading(self) -> str:
        return "With the security rate pegged" if self.economy.pegged else "With reserves fixed"


Runs = Sequence[tuple[Case, Path]]


def parameter_controls(*names: str) -> tuple[Number, ...]:
    return numbers_for({name: PARAMETERS[name] for name in names}, _SYMBOLS)


ADJUSTMENT_CONTROLS = parameter_controls("cross_rates", "cross_gaps", "public_speed", "bank_speed", "loan_rate_speed")


def cases(settings: Settings, preset: Mapping[str, float] | None = None, endogenous_income: bool = False) -> list[Case]:
    """One for each policy asked for. A parameter without a control keeps its default."""
    par = Parameters(**{**settings.numbers(name for name in PARAMETERS if name in settings.values), **(preset or {})})
    current = settings.values.get("loan_rule") == "current"
    return [
        Case(
            policy,
            economy_with(
                par, pegged=policy == "rS_pegged", endogenous_income=endogenous_income, current_target=current
            ),
        )
        for policy in POLICIES
        if settings.choice("policy") in (policy, "both")
    ]


def charts(
    symbols: Iterable[str], runs: Runs, last: int, view: str, stretches: tuple[Stretch, ...] = ()
) -> list[Chart]:
    """The base run rests at the start."""

    def chart(symbol: str) -> Chart:
        label, _, unit = VARIABLES[symbol]
        quantity = Quantity(
            label, symbol, unit, 3, "points above the base run" if unit else "difference from the base run"
        )
        paths = [(case.label, path_of(symbol, path.states)) for case, path in runs]
        responses = [Response(name, values, values[:1] * (last + 1)) for name, values in paths]
        return response_chart(quantity, responses, range(last + 1), view, stretches=stretches)

    return list(map(chart, symbols))


def breakdowns(runs: Runs) -> list[Breakdown]:
    return [breakdown(case.label, len(path.states), path.stopped) for case, path in runs if path.stopped]


def flat_paths(tag: int | str, runs: Runs, last: int) -> FlatTable:
    rows = [
        (tag, case.policy, symbol, period, value)
        for case, path in runs
        for symbol in VARIABLES
        for period, value in enumerate(path_of(symbol, path.states[: last + 1]))
    ]
    return FlatTable(("experiment", "policy", "variable", "period", "value"), rows)
