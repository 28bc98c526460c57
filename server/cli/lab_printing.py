"""The lab's models and results, for reading in a terminal."""

import textwrap
from collections.abc import Sequence

import click

from model.lab.blocks import Cell, Chart, Diagram, Note, Section, Table
from model.lab.controls import Control, Number
from model.lab.interface import About
from model.lab.results import Result
from server.cli.printing import print_sheet, print_table

_MARKS = {"close": "", "near": " near", "miss": " MISS", None: ""}
_ROUNDING = 1e-8  # two solutions of one economy may differ by this


def print_models(abouts: Sequence[About], form: str) -> None:
    header = ["model", "experiments", "title"]
    rows = [[a.name, f"{a.experiments[0].number}-{a.experiments[-1].number}", a.title] for a in abouts]
    if form != "table":
        print_sheet([header, *rows], form)
        return
    print_table("The lab's models", header, rows, words=3)
    click.echo("macrogame lab MODEL --list shows a model's experiments and settings.")


def print_about(about: About, form: str) -> None:
    experiments = [[str(each.number), each.title] for each in about.experiments]
    controls = [
        [c.name, f"{c.default:g}" if isinstance(c, Number) else c.default, c.label, _allowed(c)] for c in about.controls
    ]
    header = ["name", "default", "meaning", "takes"]
    if form != "table":
        numbered = [["experiment", str(e.number), None, e.title, None] for e in about.experiments]
        named = [[control.role, *row] for control, row in zip(about.controls, controls, strict=True)]
        print_sheet([["kind", *header], *numbered, *named], form)
        return
    _say(about.title, about.description, about.credit, *about.caveats)
    print_table("--experiment N", ["N", "experiment"], experiments, words=2)
    print_table("--set NAME=VALUE", header, controls, words=4)


def print_results(about: About, results: Sequence[Result]) -> None:
    """Of several results, details are left out, and so is a result that has only zeros to show."""
    _say(about.title, about.credit, *about.caveats)
    blank = [result for result in results if len(results) > 1 and _only_zeros(result)]
    for result in (result for result in results if result not in blank):
        click.secho(f"== {heading(about, result)} ==\n", bold=True)
        _say(*(experiment.help for experiment in about.experiments if experiment.number == result.experiment))
        for section in result.sections:
            if len(results) == 1 or not section.detail:
                _print_section(section)
    for result in blank:
        _say(f"{heading(about, result)} is left out: it shows only zeros. --experiment {result.experiment} prints it.")


def heading(about: About, result: Result) -> str:
    for experiment in about.experiments:
        if experiment.number == result.experiment:
            return f"Experiment {experiment.number}: {experiment.title}"
    settings = (f"{name}={v if isinstance(v, str) else format(v, 'g')}" for name, v in result.link.items())
    return f"With {', '.join(settings)}"


def _only_zeros(result: Result) -> bool:
    blocks = [block for section in result.sections if not section.detail for block in section.blocks]
    lines = [series.values for block in blocks if isinstance(block, Chart) for series in block.series]
    cells = [cell for block in blocks if isinstance(block, Table) for row in block.rows for cell in row.cells]
    values = [*(value for line in lines for value in line), *(cell.value for cell in cells)]
    return bool(values) and all(isinstance(value, float) and abs(value) < _ROUNDING for value in values)


def _print_section(section: Section) -> None:
    """A diagram's curves are left to the browser."""
    blocks = [block for block in section.blocks if not isinstance(block, Diagram)]
    if any(isinstance(block, Diagram) for block in section.blocks) and all(isinstance(b, Note) for b in blocks):
        return
    click.secho(f"{section.title}\n", bold=True)
    charts = [block for block in blocks if isinstance(block, Chart)]
    for axis in dict.fromkeys((chart.period_label, chart.periods) for chart in charts):
        _print_charts([chart for chart in charts if (chart.period_label, chart.periods) == axis])
    for block in blocks:
        if isinstance(block, Table):
            _print_cells(block)
        elif isinstance(block, Note):
            _say(str(block.text))


def _print_charts(charts: Sequence[Chart]) -> None:
    """One row for each line. A long run shows its first periods, and then every so many."""
    periods = charts[0].periods
    shown = [i for i in range(len(periods)) if i < 3 or i % (len(periods) // 9 + 1) == 0 or len(periods) <= 11]
    rows = [
        [
            f"{chart.title} ({chart.unit})" if chart.unit and not place else "" if place else chart.title,
            series.label,
            *(_number(series.values[i], chart.decimals) for i in shown),
        ]
        for chart in charts
        for place, series in enumerate(chart.series)
    ]
    print_table("", ["", charts[0].period_label, *(str(periods[i]) for i in shown)], rows, words=2)
    _say(*dict.fromkeys(f"{s.first} to {s.last}: {s.label}" for chart in charts for s in chart.stretches))


def _print_cells(table: Table) -> None:
    rows = [[f"{row.label} {row.symbol}".strip(), *map(_cell, row.cells)] for row in table.rows]
    print_table(table.title, ["", *table.columns], rows, words=1)
    printed = any(cell.printed for row in table.rows for cell in row.cells)
    _say(f"{'Printed figures are in brackets. ' if printed else ''}{table.note}")


def _cell(cell: Cell) -> str:
    shown = cell.value if isinstance(cell.value, str) else _number(cell.value, cell.decimals)
    return f"{shown} [{cell.printed}{_MARKS[cell.fit]}]" if cell.printed else shown


def _number(value: float | None, decimals: int) -> str:
    return "" if value is None else f"{value:z.{decimals}f}"


def _allowed(control: Control) -> str:
    if isinstance(control, Number):
        return f"{control.low:g} to {control.high:g} {control.unit}".strip()
    return ", ".join(option.value for option in control.options)


def _say(*paragraphs: str) -> None:
    for paragraph in filter(None, paragraphs):
        click.echo(textwrap.fill(paragraph, 100) + "\n")
