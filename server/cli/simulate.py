"""`macrogame simulate`."""

from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

import click

from game.numbers import read_number
from game.text import Refused, quoted
from server.cli.options import name_and_value

if TYPE_CHECKING:
    from game.settings import Settings
    from game.simulation import Entry

_FLAGS = ("mobility", "profits", "hurdle", "legacy", "regime")


@click.command()
@click.argument("decisions", type=click.File("rb"), required=False)
@click.option(
    "--variant", help="synthesis (default), keynesian, classical, keynesian_money, classical_money, elementary."
)
@click.option("--scenario", help="slump (default), calm, boom, stagflation, crunch.")
@click.option("--rounds", type=int, help="How many rounds are played before the legacy years. Default 8.")
@click.option("--set", "changes", multiple=True, metavar="NAME=VALUE", help="A flag, parameter or weight. Repeatable.")
@click.option("--level", help="Start from a named level, such as as_printed.")
@click.option(
    "--settings", type=click.Path(exists=True, dir_okay=False, path_type=Path), help="Start from a settings file."
)
@click.option("--world", type=int, help="Which world of an export or a saved game.")
@click.option("--format", "form", type=click.Choice(["table", "csv", "json"], case_sensitive=False), default="table")
def simulate(
    decisions: BinaryIO | None,
    changes: tuple[str, ...],
    level: str | None,
    settings: Path | None,
    world: int | None,
    form: str,
    **chosen: str | int | None,
) -> None:
    """Play a game from a file, or with no intervention.

    DECISIONS is a CSV or XLSX file with the columns round, country, instrument and value, or a saved game.
    """
    from game import simulation
    from game.settings import Settings
    from game.validation import parse
    from server.cli.printing import print_reports
    from server.files.saved import LARGEST_GAME

    if level and settings:
        raise click.UsageError("Give either --level or --settings.")
    content = decisions.read(LARGEST_GAME + 1) if decisions else None
    if content and _is_json(content):
        if level or settings:
            raise click.UsageError("A saved game has its own settings. Change them with --set.")
        start, entries = _saved_world(content, world)
    else:
        start, entries = _starting_point(level, settings), []
        if content is not None:
            start, entries = _decided(start, content, world, has_settings=bool(level or settings), **chosen)
    fields = start.model_dump(include=set(Settings.model_fields))
    fields |= {
        name: value.strip().lower() if isinstance(value, str) else value
        for name, value in chosen.items()
        if value is not None
    }
    for change in changes:
        _apply(change, fields)
    final = parse(Settings, fields)
    run = simulation.simulate(final, entries)
    if run.breakdown:
        raise Refused("no_solution", "{reason}", reason=run.breakdown)
    print_reports(final, run.reports, form)


def _is_json(content: bytes) -> bool:
    return content.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"{")


def _decided(
    start: "Settings", content: bytes, world: int | None, has_settings: bool, **chosen: object
) -> tuple["Settings", list["Entry"]]:
    """An export knows better than a settings file how long its world lasted, and what struck it."""
    from server.files.decisions import read_decisions
    from server.files.saved import settings_in_workbook

    entries, shocks, rounds = read_decisions(content, world)
    if rounds and not has_settings:
        exported = settings_in_workbook(content)
        if not (exported or chosen["variant"] or chosen["scenario"]):
            click.echo(
                "This export does not hold its game's settings. The defaults stand in; see --settings.", err=True
            )
        start = exported or start
    if rounds:
        return start.replace(rounds=rounds, shocks=shocks), entries
    known = [(s.round, s.country, s.kind, s.size, s.fades) for s in shocks]
    planned = [s for s in start.shocks if (s.round, s.country, s.kind, s.size, s.fades) not in known]
    return start.replace(shocks=(*planned, *shocks)), entries


def _saved_world(content: bytes, world: int | None) -> tuple["Settings", list["Entry"]]:
    from game.saved import SETTINGS_FORMAT
    from game.simulation import as_played, entries_of
    from server.files.decisions import choose_world
    from server.files.saved import read_game

    try:
        game = read_game(content)
    except Refused as refusal:
        if refusal.code == "wrong_file" and SETTINGS_FORMAT.encode() in content:
            raise click.UsageError("This file holds settings. Put --settings before it.") from None
        raise
    saved = game.worlds[choose_world(range(1, len(game.worlds) + 1), world) - 1]
    if saved.state.round < 2:
        raise Refused("not_started", "No round of this game has been played.")
    return as_played(game.plan, saved.state.shocks, saved.reports), entries_of(saved.reports)


def _starting_point(level: str | None, file: Path | None) -> "Settings":
    from game.levels import LEVELS
    from game.settings import Settings
    from game.validation import suggestion
    from server.files.saved import LARGEST_SETTINGS, read_settings

    if file:
        with file.open("rb") as stream:
            return read_settings(stream.read(LARGEST_SETTINGS + 1))
    if level and level not in LEVELS:
        raise Refused("invalid", "“{field}” is not known. {hint}", field=quoted(level), hint=suggestion(level, LEVELS))
    if level and LEVELS[level].warning:
        click.echo(LEVELS[level].warning, err=True)
    return Settings(**LEVELS[level].settings) if level else Settings()


def _apply(change: str, fields: dict[str, Any]) -> None:
    from game.validation import suggestion

    name, value = name_and_value(change.lower())
    numbers = {name: ("parameters", name) for name in fields["parameters"]}
    numbers |= {f"weight_{name}": ("weights", name) for name in fields["weights"]}
    if name in _FLAGS:
        fields[name] = value
    elif name not in numbers:
        raise Refused(
            "invalid", "“{field}” is not known. {hint}", field=quoted(name), hint=suggestion(name, [*_FLAGS, *numbers])
        )
    elif (number := read_number(value)) is None:
        raise Refused("not_a_number", "{label} needs a number, not “{value}”.", label=name, value=quoted(value))
    else:
        group, key = numbers[name]
        # Parameters are fractions, unlike instruments.
        fields[group][key] = number / 100 if value.endswith("%") else number
