"""Sentences with values in them. Each keeps its template apart from its values, so that a browser can translate it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar


@dataclass(frozen=True)
class Text:
    """A value that is itself a Text is to be translated too; a plain string is to be shown as it is."""

    template: str
    values: dict[str, "int | float | str | Text"] = field(default_factory=dict)

    # Inside one of the game's records, a Text is checked as strictly as the record is: no NaN reaches a socket.
    __pydantic_config__: ClassVar = {"revalidate_instances": "always", "allow_inf_nan": False, "extra": "forbid"}

    def replace(self, *, values: Mapping[str, Any]) -> "Text":
        return Text(self.template, dict(values))

    def __str__(self) -> str:
        def shown(slot: re.Match[str]) -> str:
            value = self.values.get(slot[1], slot[0])
            return f"{value:.10g}" if isinstance(value, float) else str(value)

        return re.sub(r"\{(\w+)\}", shown, self.template)


def text(template: str, /, **values: float | str | Text) -> Text:
    return Text(template, values)
