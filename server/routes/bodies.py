"""What comes in with a request, and what goes out."""

from typing import Any

from flask import Response, request
from pydantic import BaseModel

from game.text import Refused
from game.validation import Shape, parse
from server.files.decoding import read_json

OK = {"ok": True}
LARGEST_REQUEST = 200_000  # bytes; the routes that take a file allow more


def json_object() -> dict[str, Any]:
    content = upload(LARGEST_REQUEST)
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
    request.max_content_length = largest + 1  # a body of undeclared length is cut off there without a word
    if (request.content_length or 0) > largest or len(content := request.get_data()) > largest:
        raise Refused("too_large", "This is larger than the limit of {most} kB.", most=largest // 1000)
    return content


def reply(view: BaseModel) -> Response:
    return Response(view.model_dump_json(), mimetype="application/json")


def download(content: bytes, name: str, mimetype: str) -> Response:
    """`name` is built from a game's code, never from what someone typed."""
    return Response(content, mimetype=mimetype, headers={"Content-Disposition": f'attachment; filename="{name}"'})
