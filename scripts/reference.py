"""Writes docs/reference.md from the declarations."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from game.levels import LEVELS
from game.shocks import SHOCK_KINDS
from game.welfare import WEIGHTS
from model.tilburg.figures import FIGURES
from model.tilburg.instruments import INSTRUMENTS, Instrument
from model.tilburg.parameters import PARAMETERS, Parameter
from model.tilburg.scenarios import SCENARIOS
from model.tilburg.variants import VARIANTS

PAGE = Path(__file__).parent.parent / "docs" / "reference.md"

_NEEDS = {None: "all", "synthesis": "synthesis", "money": "with money", "linked": "linked"}


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:g}" if isinstance(value, float | int) else "" if value is None else str(value)


def _table(title: str, header: str, rows: Iterable[Sequence[object]], note: str = "") -> str:
    lines = [f"| `{name}` | {' | '.join(map(_cell, rest))} |" for name, *rest in rows]
    table = "\n".join([f"| {header} |", "|---" * (header.count("|") + 1) + "|", *lines])
    return "\n\n".join(filter(None, [f"## {title}", note, table]))


def _instrument(i: Instrument) -> Sequence[object]:
    reach = f"{i.low:g} to {i.high:g}" if isinstance(i.start, float) else " or ".join(i.choices) or "a label"
    meaning = f"{i.label}{f', {i.unit}' if i.unit else ''}{', one-off' if i.one_off else ''}. {i.help}"
    return i.name, meaning, "own letter" if i.start == "" else i.start, reach, i.step, i.drastic, _NEEDS[i.needs]


def _numbers(title: str, declared: dict[str, Parameter]) -> str:
    rows = [(p.name, f"{p.label}. {p.help}", p.default, f"{p.low:g} to {p.high:g}") for p in declared.values()]
    return _table(title, "Name | Meaning | Default | Range", rows)


def reference() -> str:
    parts = [
        "# Reference",
        "Generated from the declarations by `scripts/reference.py`. [The model](model.md) explains them.",
        _table(
            "Instruments",
            "Name | Meaning | Start | Range | Step | Drastic step | Variants",
            map(_instrument, INSTRUMENTS.values()),
            "A one-off instrument is back at 0 the next year; the others stand until changed. The step is the largest "
            "change in a year. The drastic step scales the cost in political support.",
        ),
        _table(
            "Variants",
            "Name | Supply | Money | Linked | Meaning",
            [(v.name, v.supply, v.money, v.linked, v.help) for v in VARIANTS.values()],
        ),
        _table("Scenarios", "Name | Meaning", [(s.name, s.help) for s in SCENARIOS.values()]),
        _table(
            "Levels", "Name | Label | Meaning", [(level.name, level.label, level.help) for level in LEVELS.values()]
        ),
        _table(
            "Shocks",
            "Kind | Meaning | Range",
            [(k.name, f"{k.label}. {k.help}", f"{k.low:g} to {k.high:g}") for k in SHOCK_KINDS.values()],
        ),
        _numbers("Parameters", PARAMETERS),
        _numbers("Welfare weights", WEIGHTS),
        _table("Reported figures", "Name | Unit | Meaning", [(f.name, f.unit, f.help) for f in FIGURES]),
    ]
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
