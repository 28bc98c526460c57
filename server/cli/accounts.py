"""Lecturers' accounts, from the command line."""

from pathlib import Path

import click

from server.cli.options import config_from, data_dir, existing_database
from server.credentials import new_password

_SHORTEST_PASSWORD = 8

_ask = click.option("--ask", is_flag=True, help="Type a password of your own, instead of having one made.")


@click.command("reset-password")
@click.argument("name", default="lecturer")
@_ask
@data_dir
def reset_password(name: str, ask: bool, data_dir: Path) -> None:
    """Give a lecturer a new password, and sign them out everywhere."""
    from server import lecturers

    config, password = config_from(data_dir), _password(ask)
    with existing_database(config) as database:
        lecturers.set_password(config, database, name, password)
    click.echo("The password has been changed." if ask else f"The new password is {password}")


@click.group()
def lecturer() -> None:
    """Manage the accounts on a shared server."""


@lecturer.command()
@click.argument("name")
@_ask
@data_dir
def add(name: str, ask: bool, data_dir: Path) -> None:
    """Add a lecturer, who will see only their own games."""
    from server import lecturers

    password = _password(ask)
    with existing_database(config_from(data_dir)) as database:
        lecturers.add(database, name, password)
    click.echo(f"Added {lecturers.account_name(name)}." + ("" if ask else f" The password is {password}"))


@lecturer.command("list")
@data_dir
def list_names(data_dir: Path) -> None:
    """List the lecturers."""
    from server import lecturers

    with existing_database(config_from(data_dir)) as database:
        click.echo("\n".join(lecturers.names(database)))


@lecturer.command()
@click.argument("name")
@click.confirmation_option(prompt="This also deletes all of this lecturer's games. Go on?")
@data_dir
def remove(name: str, data_dir: Path) -> None:
    """Remove a lecturer and their games."""
    from server import lecturers

    with existing_database(config_from(data_dir)) as database:
        lecturers.remove(database, name)
    click.echo(f"Removed {lecturers.account_name(name)}.")


def _password(ask: bool) -> str:
    if not ask:
        return new_password()
    password = str(click.prompt("New password", hide_input=True, confirmation_prompt=True))
    if not _SHORTEST_PASSWORD <= len(password) <= 200:
        raise click.ClickException(f"A password needs {_SHORTEST_PASSWORD} to 200 characters.")
    return password
