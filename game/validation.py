"""Turns outside data into a record, or into one refusal that names the field."""

import difflib
from collections.abc import Iterable
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from game.text import Refused, Text, quoted, text

Shape = TypeVar("Shape", bound=BaseModel)


def parse(shape: type[Shape], data: object) -> Shape:
    if not isinstance(data, dict):
        raise Refused("invalid", "Expected a JSON object.")
    try:
        return shape.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        field = quoted(".".join(str(part) for part in first["loc"]))
        if first["type"] == "missing":
            raise Refused("invalid", "“{field}” is missing.", field=field) from None
        if first["type"] == "extra_forbidden":
            hint = suggestion(field, shape.model_fields) if len(first["loc"]) == 1 else text("Remove it.")
            raise Refused("invalid", "“{field}” is not known. {hint}", field=field, hint=hint) from None
        reason = first["msg"].removeprefix("Value error, ")
        raise Refused("invalid", "“{field}” is not valid: {reason}.", field=field, reason=reason) from None


def suggestion(typed: str, known: Iterable[str]) -> Text:
    names = list(known)
    if close := difflib.get_close_matches(typed[:60], names, n=1):
        return text("Did you mean {name}?", name=close[0])
    return text("Choose from: {names}.", names=", ".join(names))
