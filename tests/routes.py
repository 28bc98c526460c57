"""Every route of the server, how to address one, and how to read its refusal."""

import re

from flask import Flask

from server import routes


def all_routes():
    """Such as `GET /api/games/<code>/console`."""
    app = Flask(__name__, static_folder=None)
    routes.attach(app)
    return sorted(
        f"{method} {re.sub(r'<[^>]*:', '<', rule.rule)}"
        for rule in app.url_map.iter_rules()
        for method in rule.methods - {"HEAD", "OPTIONS"}
    )


def address(route, **parts):
    method, path = route.split()
    return method, re.sub(r"<(\w+)>", lambda part: str(parts[part[1]]), path)


def code_of(response):
    """The refusal's code, or None."""
    return None if response.ok else response.json()["error"]["code"]
