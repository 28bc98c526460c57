"""Charts of a response against its base run, drawn the same way for every model."""

from collections.abc import Sequence
from typing import NamedTuple

from model.lab.blocks import Chart, Series, Stretch
from model.lab.controls import choice

VIEW = choice(
    "view", "Show", "The distance from the base run, or both runs as they are.",
    {"difference": "Difference from the base run", "levels": "Levels, with the base run"}, role="display",
)  # fmt: skip


class Quantity(NamedTuple):
    label: str
    symbol: str = ""
    unit: str = ""
    decimals: int = 2
    difference_unit: str = "difference from the base run"
    relative: bool = False  # differences are in percent of the base run


class Response(NamedTuple):
    """A run and its base run. Either may stop short of the chart's last period."""

    label: str
    run: Sequence[float | None]
    base: Sequence[float | None]
    printed: bool = False


def percent_change(value: float, base: float) -> float | None:
    return 100 * (value / base - 1) if base else None


def response_chart(
    quantity: Quantity,
    responses: Sequence[Response],
    periods: range,
    view: str,
    period_label: str = "Period",
    stretches: tuple[Stretch, ...] = (),
) -> Chart:
    def padded(values: Sequence[float | None]) -> list[float | None]:
        return [*values[: len(periods)], *[None] * (len(periods) - len(values))]

    def difference(value: float | None, base: float | None) -> float | None:
        if value is None or base is None:
            return None
        # Rounding keeps a chart's axis from magnifying the solver's last digits into a response.
        change = percent_change(value, base) if quantity.relative else value - base
        return None if change is None else round(change, 8) + 0.0

    series: list[Series] = []
    for colour, response in enumerate(responses):
        run, base = padded(response.run), padded(response.base)
        shown = run if view == "levels" else list(map(difference, run, base))
        series.append(Series(response.label, shown, "printed" if response.printed else "run", colour))
        if view == "levels" and not response.printed:
            series.append(Series("Base run", base, "base", colour))
    if view == "levels":
        unit, decimals = quantity.unit, quantity.decimals
    elif quantity.relative:
        unit, decimals = "% above the base run", 2
    else:
        unit, decimals = quantity.difference_unit, max(quantity.decimals, 2)
    baseline = None if view == "levels" else 0.0
    return Chart(
        quantity.label, unit, period_label, tuple(periods), tuple(series), decimals, quantity.symbol, stretches,
        baseline,
    )  # fmt: skip
