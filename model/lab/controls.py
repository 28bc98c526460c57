"""What a user may set. Every control has one name and one value, so a run fits in a link."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from model.lab.bad_input import BadInput
from model.text import text
from model.tilburg.parameters import Parameter
from model.typed import quoted

Value = float | str

# "impulse" tells the run from the base run, "model" and "parameter" change both, and "display" changes neither.
Role = Literal["impulse", "model", "parameter", "display"]


@dataclass(frozen=True)
class _Control:
    name: str
    label: str
    help: str
    role: Role = field(kw_only=True)
    symbol: str = field(default="", kw_only=True)
    # The control counts only while each choice named here has one of the listed values. Otherwise hide it.
    when: Mapping[str, tuple[str, ...]] = field(default_factory=dict, kw_only=True)

    def applies(self, values: Mapping[str, Value]) -> bool:
        return all(values[name] in allowed for name, allowed in self.when.items())


@dataclass(frozen=True)
class Number(_Control):
    default: float
    low: float
    high: float
    step: float  # a slider's; any value in the range is accepted
    unit: str = ""
    whole: bool = False
    kind: Literal["number"] = "number"

    def read(self, given: object) -> float:
        number = _as_number(given)
        if math.isnan(number):
            raise BadInput(
                self.name, "{label} ({name}) must be a number, not “{given}”.",
                label=text(self.label), name=self.name, given=quoted(given),
            )  # fmt: skip
        if not self.low <= number <= self.high:
            raise BadInput(
                self.name, "{label} ({name}) must lie between {low} and {high}, not {given}.",
                label=text(self.label), name=self.name, low=self.low, high=self.high, given=quoted(given),
            )  # fmt: skip
        if self.whole and not number.is_integer():
            raise BadInput(
                self.name, "{label} ({name}) must be a whole number, not {given}.",
                label=text(self.label), name=self.name, given=quoted(given),
            )  # fmt: skip
        return number


@dataclass(frozen=True)
class Option:
    value: str
    label: str


@dataclass(frozen=True)
class Choice(_Control):
    default: str
    options: tuple[Option, ...]
    kind: Literal["choice"] = "choice"

    def read(self, given: object) -> str:
        allowed = [option.value for option in self.options]
        if not isinstance(given, str) or given not in allowed:
            raise BadInput(
                self.name, "{label} ({name}) must be one of {allowed}, not “{given}”.",
                label=text(self.label), name=self.name, allowed=", ".join(allowed), given=quoted(given),
            )  # fmt: skip
        return given


Control = Number | Choice


def choice(
    name: str, label: str, help: str, options: Mapping[str, str], *, role: Role, default: str | None = None
) -> Choice:
    """`options` maps values to labels. The first is the default unless one is named."""
    listed = tuple(Option(value, shown) for value, shown in options.items())
    return Choice(name, label, help, default or listed[0].value, listed, role=role)


def numbers_for(
    declared: Mapping[str, Parameter],
    symbols: Mapping[str, str],
    *,
    role: Role = "parameter",
    units: Mapping[str, str] | None = None,
) -> tuple[Number, ...]:
    """A control for each declared parameter, with a round step that gives a slider at least 50 stops."""
    return tuple(
        Number(
            p.name, p.label, p.help, p.default, p.low, p.high,
            step=10.0 ** math.floor(math.log10((p.high - p.low) / 50)),
            unit=(units or {}).get(p.name, ""), role=role, symbol=symbols.get(p.name, ""),
        )
        for p in declared.values()
    )  # fmt: skip


def _as_number(given: object) -> float:
    if isinstance(given, bool) or not isinstance(given, str | int | float):
        return math.nan
    try:
        return float(given)
    except ValueError:
        return math.nan
    except OverflowError:
        return math.inf
