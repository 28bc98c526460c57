"""What comes in with a request, and what goes out."""

from typing import Any

from flask import Response, request
from pydantic import BaseModel

from game.text import Refused
from game.validation import Shape, parse
from server.files.decoding import read_json

OK = {"ok": True}


def json_object() -> dict[str, Any]:
    content = request.get_data()
    data = read_json(content) if content.strip() else {}
    if not isinstance(data, dict):
        raise Refused("invalid", "Expected a JSON object.")
    return data


def body(shape: type[Shape]) -> Shape:
    return parse(shape, json_object())


def query(shape: type[Shape]) -> Shape:
    return parse(shape, {name: value for name, value in request.args.items() if name in shape.model_fields})


def upload(largest: int) -> bytes:
    """A file is sent as the whole body."""
    request.max_content_length = largest
    return request.get_data()


def reply(view: BaseModel) -> Response:
    return Response(view.model_dump_json(), mimetype="application/json")


def download(content: bytes, name: str, mimetype: str) -> Response:
    """`name` is built from a game's code, never from what someone typed."""
    return Response(content, mimetype=mimetype, headers={"Content-Disposition": f'attachment; filename="{name}"'})
