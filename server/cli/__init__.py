"""The command line. Each command imports what it needs when it runs, so that none waits for the others' libraries."""

import os
import sys
from typing import Any

import click

from game.text import Refused
from server.cli.accounts import lecturer, reset_password
from server.cli.backup import backup, restore
from server.cli.lab import lab
from server.cli.serve import demo, serve
from server.cli.simulate import simulate


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Refused as refusal:
            raise click.ClickException(str(refusal)) from None
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return None
        except OSError as error:
            raise click.ClickException(f"{error.filename or 'The system refused'}: {error.strerror}.") from None


@click.group(cls=_Commands, commands=[serve, demo, simulate, lab, backup, restore, reset_password, lecturer])
@click.version_option(package_name="macrogame")
def cli() -> None:
    """Four teams, four linked economies, and one welfare ranking."""
