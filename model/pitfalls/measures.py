"""How the paper's tables sum up a path. Where it leaves a convention open, the choice is ours."""

import math
from collections.abc import Sequence
from typing import NamedTuple

FOLLOWED = 100  # periods, for the speed of adjustment
_ARRIVED = 0.25
_OVERSHOT = 0.05  # ours
_STILL = 1e-8


class Adjustment(NamedTuple):
    periods: int | None  # None if it has not arrived by the end of the path
    overshoots: bool


def elasticity(before: float, after: float, size: float) -> float | None:
    """Table A-1."""
    return (after - before) / (size * before) if size else None


def adjustment(path: Sequence[float], final: float) -> Adjustment | None:
    """Table A-4: from when the path stays within a quarter of its total change. None if there is no change."""
    change = final - path[0]
    if abs(change) < _STILL:
        return None
    beyond = [(value - final) / change for value in path]
    last_away = max(period for period, distance in enumerate(beyond) if abs(distance) > _ARRIVED)
    return Adjustment(last_away + 1 if last_away + 1 < len(path) else None, max(beyond) > _OVERSHOT)


def second_peak(length: int) -> float:
    return 1.25 * length


def window(length: int) -> range:
    """One whole cycle around the driver's second peak: periods 18 to 42 of a cycle of 24. This is ours."""
    return range(math.ceil(second_peak(length) - length / 2), math.floor(second_peak(length) + length / 2) + 1)


def spread(path: Sequence[float], length: int) -> float:
    values = [path[period] for period in window(length)]
    return max(values) - min(values)


def relative_amplitude(path: Sequence[float], length: int, swing: float) -> float:
    """Tables A-2 and A-3: the swing in percent of the starting level, per percent that the driver swings."""
    return spread(path, length) / (2 * swing * path[0])


def lag(path: Sequence[float], length: int, turning_point: str) -> float | None:
    """Tables A-5 and A-6: periods from the driver's peak to this "peak" or "trough". None for a flat path."""
    if spread(path, length) < _STILL:
        return None
    extreme = max if turning_point == "peak" else min
    return extreme(window(length), key=path.__getitem__) - second_peak(length)


def nearest_turning_point(path: Sequence[float], length: int) -> str:
    return min(("peak", "trough"), key=lambda point: abs(lag(path, length, point) or 0))
