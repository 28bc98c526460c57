"""`macrogame serve` and `macrogame demo`."""

import os
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import click

from server.cli.options import config_from, data_dir
from server.config import Config
from server.credentials import new_password
from server.network import http_url, join_address


def _origin(_context: click.Context, _option: click.Parameter, given: str | None) -> str | None:
    if not given:
        return None
    try:
        parts = urlsplit(given.strip())
        valid = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0 and parts.path in ("", "/")
    except ValueError:
        valid = False
    if not valid:
        raise click.BadParameter("give a scheme and a host without a path, such as https://game.example.edu")
    return f"{parts.scheme}://{parts.netloc.lower().removesuffix({'http': ':80', 'https': ':443'}[parts.scheme])}"


def _option(name: str, **settings: Any) -> Callable[[Callable[..., None]], Callable[..., None]]:
    variable = "MACROGAME_" + name.removeprefix("--").replace("-", "_").upper()
    return click.option(name, envvar=variable, show_envvar=True, show_default=True, **settings)


_port = _option("--port", default=8000, type=click.IntRange(0, 65535), help="0 takes any free port.")


@click.command()
@_option("--host", default="0.0.0.0", help="The address to listen on. The default lets phones on your network in.")
@_port
@data_dir
@_option("--public-url", callback=_origin, help="The address that students use, behind a proxy or a tunnel.")
@_option("--proxies", default=0, type=click.IntRange(0, 5), help="How many proxies stand in front of this server.")
def serve(data_dir: Path, **options: Any) -> None:
    """Start the server."""
    from server import lecturers
    from server.serving import Server

    server = Server(config_from(data_dir, **options))
    given = os.environ.get("MACROGAME_PASSWORD")
    made_up = lecturers.prepare_first(server.config, server.hub.database, given)
    address = join_address(server.config, _own_url(server.config))
    reach = {
        None: address.url,
        "loopback": "this computer only (see --host)",
        "no_network": "this computer is on no network",
    }
    banner = partial(
        _banner,
        Console=f"{server.config.public_url or _own_url(server.config)}/console",
        Password="the one in MACROGAME_PASSWORD" if given else _password_hint(server.config, made_up),
        Students=reach[address.warning],
        Data=str(data_dir),
    )
    server.run(ready=banner)


@click.command()
@_option("--host", default="127.0.0.1", help="The address to listen on.")
@_port
@click.option("--open/--no-open", "open_browser", default=True, help="Whether to open the replay in your browser.")
def demo(open_browser: bool, **options: Any) -> None:
    """Show a finished game between four bots. Nothing is kept."""
    import webbrowser

    import gevent

    from server import lecturers
    from server.demo import play_demo
    from server.serving import Server

    with tempfile.TemporaryDirectory(prefix="macrogame-demo-", ignore_cleanup_errors=True) as folder:
        server, password = Server(Config(Path(folder), **options)), new_password()
        lecturers.prepare_first(server.config, server.hub.database, password)
        click.echo("Four bots are playing a game…")
        here = _own_url(server.config)
        replay = f"{here}/replay/{play_demo(server.hub)}"
        if open_browser:
            gevent.spawn(webbrowser.open, replay)
        server.run(ready=partial(_banner, Replay=replay, Console=f"{here}/console", Password=password))


def _own_url(config: Config) -> str:
    return http_url("localhost" if config.host in ("0.0.0.0", "::", "") else config.host, config.port)


def _password_hint(config: Config, made_up: str | None) -> str:
    """The password itself is shown once, and only to a terminal: other output ends up in logs."""
    if made_up and sys.stdout and sys.stdout.isatty():
        return f"{made_up}   (also in {config.password_file})"
    if config.password_file.exists():
        return f"see {config.password_file}"
    return f'as last set. To get a new one: {sys.argv[0]} reset-password --data-dir "{config.data_dir}"'


def _banner(**lines: str) -> None:
    listed = "\n".join(f"  {label:<9} {click.style(value, bold=True)}" for label, value in lines.items())
    click.echo(f"\nmacrogame is running.\n\n{listed}\n\nPress Ctrl-C to stop.")
