"""Sentences with values in them. Each keeps its template apart from its values, so that a browser can translate it."""

import re
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Text:
    """A value that is itself a Text is to be translated too; a plain string is to be shown as it is."""

    template: str
    values: dict[str, "int | float | str | Text"] = field(default_factory=dict)

    def __str__(self) -> str:
        def shown(slot: re.Match[str]) -> str:
            value = self.values.get(slot[1], slot[0])
            return f"{value:.10g}" if isinstance(value, float) else str(value)

        return re.sub(r"\{(\w+)\}", shown, self.template)


def text(template: str, /, **values: float | str | Text) -> Text:
    return Text(template, values)
