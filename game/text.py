"""Sentences for people, and the text that people type."""

import unicodedata
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, StringConstraints

from model.text import Text as Text
from model.text import text as text

_JOINERS = "\u200c\u200d"  # invisible, but Persian spelling and many emoji need them


class Refused(Exception):
    """A request that the rules turn down, with a stable code and a sentence that its sender can act on."""

    def __init__(self, code: str, template: str, /, **values: float | str | Text) -> None:
        self.code, self.text = code, text(template, **values)
        super().__init__(str(self.text))


def tidy(typed: str) -> str:
    """One line, without stray spaces or the invisible characters that could disguise or corrupt it."""
    spaced = " ".join(unicodedata.normalize("NFC", typed).split())
    if spaced.isprintable():
        return spaced
    return " ".join("".join(filter(_is_kept, spaced)).split()).strip(_JOINERS + " ")


def _is_kept(character: str) -> bool:
    unseen = unicodedata.category(character) in ("Cc", "Cf", "Cs") or character in "\ufffe\uffff"
    return character in _JOINERS or not unseen


def quoted(typed: object) -> str:
    """Someone's input, made safe and short enough to repeat in a message."""
    shown = tidy(str(typed)[:200])
    return shown if len(shown) <= 40 else shown[:39] + "…"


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
