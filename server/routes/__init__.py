"""The HTTP routes. docs/protocol.md describes them."""

from flask import Flask

from server.routes import console, games, lab, login, pages, play, replay


def attach(app: Flask) -> None:
    for module in (pages, login, games, console, play, lab):
        app.register_blueprint(module.routes)
    app.register_blueprint(replay.routes, url_prefix="/api/games/<code>")
    app.register_blueprint(replay.routes, url_prefix="/api/replays/<link>", name="shared")
