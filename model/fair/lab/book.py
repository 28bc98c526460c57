"""The book: its credit, its printed tables, and the policy changes of its experiments."""

from collections.abc import Iterable, Mapping
from functools import cache

from model.lab.controls import Number
from model.lab.interface import Experiment, Settings
from model.lab.printed import read_table

CREDIT = "Ray C. Fair, A Model of Macroeconomic Activity, Volume I: The Theoretical Model (Ballinger, 1974)."
PRINTED_PERIODS = 3

Columns = list[dict[str, str]]  # by period, then symbol


@cache
def static_table(name: str, experiment: int) -> dict[str, str]:
    """One experiment of Table "7-5" or "7-6"."""
    return {row["variable"]: row["value"] for row in _rows(name, experiment)}


def interest_sensitive_results(name: str, experiment: int) -> dict[str, str]:
    rows = read_table("model.fair", "fair_interest_sensitive.csv")
    return {r["variable"]: r["value"] for r in rows if (r["table"], r["experiment"]) == (name, str(experiment))}


@cache
def dynamic_table(name: str, experiment: int) -> Columns:
    """One experiment of Table "6-6" or "A-6". Illegible cells are absent."""
    columns: Columns = [{} for _ in range(PRINTED_PERIODS)]
    for row in _rows(name, experiment):
        columns[int(row["period"])][row["variable"]] = row["value"]
    return columns


def change(name: str, label: str, help: str, symbol: str, reach: float, step: float) -> Number:
    """A control for a change in policy, up to `reach` either way."""
    return Number(name, label, help, 0, -reach, reach, step, role="impulse", symbol=symbol)


def changes(settings: Settings, names: Iterable[str]) -> dict[str, float]:
    return {name: size for name, size in settings.numbers(names).items() if size}


def experiment_with(impulse: Mapping[str, float], experiments: Iterable[Experiment]) -> int | None:
    """The book's number for these changes, whatever has been done to the model."""
    return next((each.number for each in experiments if each.values == impulse), None)


def _rows(name: str, experiment: int) -> list[dict[str, str]]:
    rows = read_table("model.fair", f"fair_table_{name.lower().replace('-', '_')}.csv")
    return [row for row in rows if row["experiment"] == str(experiment)]
