"""From the lab's dataclasses to what JSON can hold."""

import math
from dataclasses import fields, is_dataclass
from typing import Any


def finite(value: float | None) -> float | None:
    """A built-in float, or None for what cannot be shown."""
    return float(value) if value is not None and math.isfinite(value) else None


def plain(value: Any) -> Any:
    """Like dataclasses.asdict, but several times faster, since it copies no numbers."""
    if value is None or isinstance(value, float | str | int):
        return value
    if is_dataclass(value):
        return {f.name: plain(getattr(value, f.name)) for f in fields(value)}
    if isinstance(value, dict):
        return {name: plain(item) for name, item in value.items()}
    return [plain(item) for item in value]
