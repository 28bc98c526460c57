"""Sentences with values in them. Every other string for people is a whole literal, to be translated by lookup."""

from dataclasses import dataclass, field

from model.errors import InvalidSettings


@dataclass(frozen=True)
class Text:
    """A value that is itself a Text is to be translated too; a plain string is to be shown as it is."""

    template: str
    values: dict[str, "float | str | Text"] = field(default_factory=dict)

    def __str__(self) -> str:
        shown = {name: f"{value:g}" if isinstance(value, float) else value for name, value in self.values.items()}
        return self.template.format(**shown) if shown else self.template


def text(template: str, /, **values: "float | str | Text") -> Text:
    return Text(template, values)


class BadInput(InvalidSettings):
    """A request that names no model, control or experiment, or gives a control a value that it cannot take."""

    def __init__(self, name: str, template: str, /, **values: float | str | Text) -> None:
        self.name, self.text = name, Text(template, values)
        super().__init__(str(self.text))


def quoted(typed: object) -> str:
    """Someone's input, made short and printable enough to repeat in a message."""
    try:
        shown = "".join(character for character in str(typed)[:200] if character.isprintable())
    except ValueError:  # Python declines to write out a huge integer
        return "…"
    return shown if len(shown) <= 40 else shown[:39] + "…"
