"""Finds every English sentence that a browser may show, and brings a language's catalogue in line with them.

Usage: python scripts/phrases.py CODE
"""

import ast
import json
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from game.catalogue import catalogue
from model.lab.controls import Choice
from model.lab.plain import plain
from model.lab.registry import models

ROOT = Path(__file__).parent.parent
LOCALES = ROOT / "web" / "locales"

_TEMPLATE_AT = {  # among a call's arguments
    "text": 0, "InvalidSettings": 0, "Refused": 1, "BadInput": 1, "NoSuchModel": 1,
    "require": 1, "solve": 2, "solve_positive": 2, "breakdown": 2, "Run": 1,  # why a lab model breaks down
}  # fmt: skip
_COMMAND_LINE = (
    "server/cli/",
    "server/serving.py",
    "server/config.py",
    "server/lecturers.py",
    "server/storage/backup.py",
    "server/relay.py",
)
_SHOWN_FIELDS = {
    "label", "help", "unit", "warning", "rise", "fall", "title", "description", "credit", "caveats", "note",
    "period_label", "x_label", "y_label", "columns", "value", "printed", "template",
}  # fmt: skip


def phrases() -> dict[str, list[str]]:
    """Those of the game, and those that only the lab has."""
    sources = [
        file for folder in ("web/src", "game", "server", "model") for file in sorted((ROOT / folder).rglob("*.*"))
    ]
    of_lab = [file for file in sources if re.search(r"\b(lab|fair|pitfalls)\b", file.relative_to(ROOT).as_posix())]
    game = _worded([*_in_files(set(sources) - set(of_lab)), *_in_fields(catalogue().model_dump(mode="json"))])
    return {"game": game, "lab": [phrase for phrase in _worded([*_in_files(of_lab), *_in_lab()]) if phrase not in game]}


def _worded(found: Iterable[str]) -> list[str]:
    word = re.compile(r"[A-Za-z]{2}|\} [a-z]\b")  # or a unit of one letter, as in "{hours} h"
    return [phrase for phrase in dict.fromkeys(found) if word.search(re.sub(r"\{\w+\}", "{}", phrase))]


def _in_files(files: Iterable[Path]) -> Iterator[str]:
    for file in sorted(files):
        if file.suffix in (".ts", ".tsx"):
            yield from map(json.loads, re.findall(r'\bt\(\s*("(?:[^"\\]|\\.)*")', file.read_text(encoding="utf-8")))
        elif file.suffix == ".py" and not file.relative_to(ROOT).as_posix().startswith(_COMMAND_LINE):
            yield from _in_python(file.read_text(encoding="utf-8"))


def _in_python(code: str) -> Iterator[str]:
    nodes = list(ast.walk(ast.parse(code)))
    for node in nodes:
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in _TEMPLATE_AT:
            for template in node.args[_TEMPLATE_AT[node.func.id] :][:1]:
                yield from _literals(template, nodes)


def _literals(value: ast.expr, nodes: list[ast.AST]) -> Iterator[str]:
    """The strings that an argument can be: written in place, or given a name in the same file."""
    match value:
        case ast.Constant(str(literal)):
            yield literal
        case ast.IfExp(_, one, other):
            yield from (*_literals(one, nodes), *_literals(other, nodes))
        case ast.Name(name):
            for node in nodes:
                match node:
                    case ast.Assign([ast.Name(target)], ast.Constant(str(literal))) if target == name:
                        yield literal


def _in_lab() -> Iterator[str]:
    """A lab model composes its display as it runs, so it is run: each experiment, and each option of each choice."""
    for model in models().values():
        about = model.about
        yield from _in_fields(plain(about))
        runs: list[dict[str, object]] = [{"experiment": experiment.number} for experiment in about.experiments]
        for control in about.controls:
            if isinstance(control, Choice):
                needed = {name: values[0] for name, values in control.when.items()}
                runs += [
                    {"experiment": about.opening, **needed, control.name: option.value} for option in control.options
                ]
        for given in runs:
            yield from _in_fields(plain(model.run(given).sections))


def _in_fields(data: object, field: str = "") -> Iterator[str]:
    if isinstance(data, dict):
        for name, part in data.items():
            if not (name == "value" and "label" in data):  # an option's value is a name for programs
                yield from _in_fields(part, name)
    elif isinstance(data, list):
        for part in data:
            yield from _in_fields(part, field)
    elif isinstance(data, str) and field in _SHOWN_FIELDS:
        yield data


def update(code: str) -> None:
    file = LOCALES / f"{code}.json"
    known = json.loads(file.read_text(encoding="utf-8")) if file.exists() else {}
    translated = known.get("game", {}) | known.get("lab", {})
    parts = {part: {phrase: translated.get(phrase, "") for phrase in found} for part, found in phrases().items()}
    file.write_text(
        json.dumps({"name": known.get("name", code), **parts}, ensure_ascii=False, indent=1) + "\n", encoding="utf-8"
    )
    print(
        f"{file.name}: {sum(not entry for part in parts.values() for entry in part.values())} entries are still empty."
    )


if __name__ == "__main__":
    update(sys.argv[1])
