"""Numbers as people type them."""

import math
import re

_DASHES = str.maketrans("−–—‐‑", "-----")
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?")


def read_number(typed: object) -> float | None:
    """Understands `-1,5`, `−1.5` and `5 %`. Gives None for anything that is not one finite number."""
    if isinstance(typed, bool) or not isinstance(typed, int | float | str):
        return None
    if type(typed) is float:
        return typed + 0.0 if math.isfinite(typed) else None
    spelled = str(typed).translate(_DASHES).lower().strip().removesuffix("%").strip()
    spelled = re.sub(r"^([+-])\s+", r"\1", spelled)
    if len(spelled) > 40 or not _NUMBER.fullmatch(spelled):
        return None
    number = float(spelled.replace(",", "."))
    return number + 0.0 if math.isfinite(number) else None
