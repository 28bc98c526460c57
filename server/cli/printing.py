"""Results on standard output."""

import json
from collections.abc import Sequence

import click

from game.ranking import standings
from game.reports import Report
from game.settings import Settings
from model.tilburg.countries import COUNTRIES, NAMES
from server.files.exports import RESULT_COLUMNS, result_rows
from server.files.sheets import Sheet, to_csv

# What fits in 80 columns. The other formats have every figure.
_SHOWN = {
    "growth": "growth",
    "inflation": "infl.",
    "unemployment": "unempl.",
    "interest": "interest",
    "exchange": "exch.",
    "current_account": "curr.acc.",
    "budget": "budget",
}


def print_sheet(sheet: Sheet, form: str) -> None:
    """As CSV, or as a JSON list with one object per row."""
    if form == "csv":
        click.echo(to_csv(sheet), nl=False)
    else:
        click.echo(json.dumps([dict(zip(sheet[0], row, strict=True)) for row in sheet[1:]], indent=1))


def print_table(title: str, header: Sequence[str], rows: Sequence[Sequence[str]], words: int = 0) -> None:
    """The first `words` columns hold words, and are set flush left."""
    from rich import box
    from rich.console import Console
    from rich.table import Table

    table = Table(
        title=title,
        title_justify="left",
        title_style="bold",
        box=box.SIMPLE_HEAD,
        pad_edge=False,
        collapse_padding=True,
    )
    for place, heading in enumerate(header):
        table.add_column(heading, justify="left" if place < words else "right", no_wrap=True)
    for row in rows:
        table.add_row(*row)
    # Wide enough for any table, since a number that is cut short misleads.
    Console(markup=False, highlight=False, width=1000).print(table)


def print_reports(settings: Settings, reports: Sequence[Report], form: str) -> None:
    if form != "table":
        print_sheet([RESULT_COLUMNS, *result_rows(reports)], form)
        return
    click.echo(
        f"Variant {settings.variant}, scenario {settings.scenario}.\n"
        "Rates are in %, balances in % of GDP, and * is a legacy year.\n"
    )
    for country in COUNTRIES:
        rows = [
            [
                f"{'*' if report.legacy else ''}{report.round}",
                *(f"{report.countries[country].figures[name]:z.{3 if name == 'exchange' else 2}f}" for name in _SHOWN),
                f"{report.countries[country].welfare:.1f}",
            ]
            for report in reports
        ]
        print_table(f"{country}: {NAMES[country]}", ["round", *_SHOWN.values(), "welfare"], rows)
    places = standings(1, reports[-1])
    rows = [
        [str(p.place), NAMES[p.country], f"{p.welfare:.1f}", "" if p.gain is None else f"{p.gain:+z.1f}"]
        for p in places
    ]
    print_table("Ranking", ["place", "country", "welfare", "against no intervention"], rows)
