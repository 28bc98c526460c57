"""Bytes to text and to JSON, however a file was saved."""

import codecs
import json
import math
import re
import unicodedata
from collections.abc import Callable
from typing import Any, NoReturn

from game.text import Refused

DEEPEST_JSON = 24

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN_PUNCTUATION = "‘’“”–—…€°\u00a0"
# What the letters of other code pages turn into when they are read as Western: Turkish and Czech, then an old Mac's.
_MISREAD = re.compile(r"[ðþýÐÞÝ]|[ìù][a-z]|ø[áíé]|[a-z][‘“]|[a-z]{2}’(?!s\b)[a-z]|[a-z][–—][a-z]")
_ESCAPES = re.compile(r"(\\\\|\\ud[89ab]\w\w\\ud[c-f]\w\w)|\\ud[89a-f]\w\w|\\u0000", re.IGNORECASE)


def decode(content: bytes) -> str:
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    head = content[:200]
    if not marked and head.count(0) * 4 > len(head):
        marked = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(marked or "utf-8")
    except UnicodeDecodeError:
        text = "\0" if marked else _from_code_page(content)
    if "\0" in text:
        raise Refused("unreadable", "This is not a text file. Save it as CSV (UTF-8) or as XLSX.")
    return text.replace("\ufeff", "").rstrip("\x1a")


def _from_code_page(content: bytes) -> str:
    """Takes Windows' Western code page unless the result does not look like Western words."""
    text = content.decode("cp1252", errors="replace")
    if "\0" in text:
        return text
    for number, line in enumerate(text.splitlines(), start=1):
        if not _looks_western(line):
            raise Refused(
                "ambiguous_encoding",
                "Line {line} has letters in an old encoding that cannot be told for sure. "
                "Save the file as CSV UTF-8 or as XLSX.",
                line=number,
            )
    return text


def _looks_western(line: str) -> bool:
    run = 0
    for before, letter in zip(" " + line, line, strict=False):
        run = 0 if letter.isascii() or letter in _WESTERN_PUNCTUATION else run + 1
        kind = unicodedata.category(letter)
        if run and (run > 3 or kind not in ("Ll", "Lu") or (kind == "Lu" and before.islower())):
            return False
    return line.isascii() or not _MISREAD.search(line)


def read_json(content: bytes, on_object: Callable[[dict[str, Any]], Any] | None = None) -> Any:
    # Half an emoji and the null character are valid JSON, but no database can store them.
    storable = _ESCAPES.sub(lambda escape: escape[1] or "", decode(content))
    try:
        data = json.loads(storable, parse_constant=_not_a_number, parse_float=_finite, object_hook=on_object)
    except json.JSONDecodeError as error:
        raise Refused(
            "invalid", "This is not valid JSON: {reason}, on line {line}.", reason=error.msg, line=error.lineno
        ) from None
    except ValueError:
        raise Refused("invalid", "This JSON holds a number that is too long.") from None
    except RecursionError:
        raise _too_deep() from None
    require_shallow(data)
    return data


def require_shallow(data: Any) -> None:
    level = [data]
    for _ in range(DEEPEST_JSON):
        level = [
            x
            for part in level
            if isinstance(part, dict | list)
            for x in (part.values() if isinstance(part, dict) else part)
        ]
    if level:
        raise _too_deep()


def _too_deep() -> Refused:
    return Refused("too_large", "This JSON is nested more than {most} levels deep.", most=DEEPEST_JSON)


def _finite(spelled: str) -> float:
    if math.isinf(number := float(spelled)):
        raise ValueError(spelled)
    return number


def _not_a_number(word: str) -> NoReturn:
    raise Refused("invalid", "JSON has no number {word}.", word=word)
