"""`macrogame backup`."""

from pathlib import Path

import click

from server.cli.options import config_from, data_dir, existing_database


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@data_dir
def backup(file: Path, data_dir: Path) -> None:
    """Copy the database to FILE. The server may be running."""
    from server.storage.backup import back_up

    with existing_database(config_from(data_dir), any_version=True) as database:
        back_up(database, file)
    click.echo(f"Saved {file}. It holds students' names and chat, so keep it private.")


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@data_dir
def restore(file: Path, data_dir: Path) -> None:
    """Fill an empty data folder, or an empty PostgreSQL database, from a backup."""
    from server.storage.backup import restore_into

    games = restore_into(config_from(data_dir), file)
    click.echo(f"Restored {games} game(s), with their lecturers' accounts.")
    click.echo("Team PINs stay the same only if the server has its old secret key.")
