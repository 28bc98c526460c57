"""`macrogame lab`."""

import click

from game.numbers import read_number
from game.text import Refused
from server.cli.options import name_and_value


@click.command()
@click.argument("name", metavar="[MODEL]", required=False)
@click.option("--experiment", metavar="N", help="One numbered experiment. Without this or --set, all are run.")
@click.option("--set", "changes", multiple=True, metavar="NAME=VALUE", help="An impulse or parameter. Repeatable.")
@click.option("--list", "listing", is_flag=True, help="List the model's experiments and what --set takes.")
@click.option("--format", "form", type=click.Choice(["table", "csv", "json"], case_sensitive=False), default="table")
def lab(name: str | None, experiment: str | None, changes: tuple[str, ...], listing: bool, form: str) -> None:
    """Run a model of the lab against its base run.

    Without MODEL, this lists the models.
    """
    from model.lab import registry
    from model.lab.interface import EXPERIMENT
    from model.lab.results import joined
    from server.cli import lab_printing
    from server.cli.printing import print_sheet
    from server.lab.jobs import refusing_bad_input

    if name is None:
        if experiment is not None or changes:
            raise Refused("invalid", "Name a model to run: {known}.", known=", ".join(registry.models()))
        lab_printing.print_models([model.about for model in registry.models().values()], form)
        return
    with refusing_bad_input():
        model = registry.find(name.strip().lower())
        if listing:
            lab_printing.print_about(model.about, form)
            return
        given = dict(map(_setting, changes)) | ({} if experiment is None else {EXPERIMENT: experiment.strip()})
        results = (model.run(given),) if given else model.run_experiments()

    flat = joined(results)
    if form == "table":
        lab_printing.print_results(model.about, results)
    else:
        print_sheet([flat.columns, *flat.rows], form)
    for result in results:
        for breakdown in result.breakdowns:
            click.echo(f"{lab_printing.heading(model.about, result)}. {breakdown.message}", err=True)
    if not flat.rows and any(result.breakdowns for result in results):
        raise SystemExit(1)


def _setting(change: str) -> tuple[str, str]:
    name, value = name_and_value(change)
    # Some controls are fractions and others percentages, so a % sign is left for the control to refuse.
    number = None if "%" in value else read_number(value)
    return name, value if number is None else repr(number).removesuffix(".0")
