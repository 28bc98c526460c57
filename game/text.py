"""Sentences for people, and the text that people type."""

from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, StringConstraints

from model.text import Text as Text
from model.text import text as text
from model.typed import quoted as quoted
from model.typed import tidy as tidy


class Refused(Exception):
    """A request that the rules turn down, with a stable code and a sentence that its sender can act on."""

    def __init__(self, code: str, template: str, /, **values: float | str | Text) -> None:
        self.code, self.text = code, text(template, **values)
        super().__init__(str(self.text))


def _tidy_if_text(value: object) -> object:
    return tidy(value[:5000]) if isinstance(value, str) else value


def _not_blank(value: str) -> str:
    if not value:
        raise ValueError("must not be empty")
    return value


Name = Annotated[str, StringConstraints(max_length=60), BeforeValidator(_tidy_if_text), AfterValidator(_not_blank)]
Title = Annotated[str, StringConstraints(max_length=80), BeforeValidator(_tidy_if_text)]
Headline = Annotated[str, StringConstraints(max_length=140), BeforeValidator(_tidy_if_text)]
Message = Annotated[str, StringConstraints(max_length=500), BeforeValidator(_tidy_if_text), AfterValidator(_not_blank)]
