"""Amplitudes, leads and lags of a cycle, beside the printed ones. Shared by the two labs with cycles."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from model.lab.blocks import Block, Cell, Chart, Row, Series, Stretch, Table
from model.lab.controls import Number, choice
from model.lab.interface import Settings
from model.lab.printed import OTHER_SETTINGS, tally
from model.pitfalls import measures
from model.pitfalls.disturbances import cycle
from model.pitfalls.dynamics import Path, simulate
from model.pitfalls.equilibrium import Economy
from model.pitfalls.lab.paper import VARIABLES, compared, path_of

TITLE = "Lesson: leads and lags say nothing about causes"
CAVEAT = "The paper does not say over which periods it measures a cycle. We take one cycle around the second peak."

SWING = Number("swing", "Swing", "Of the driver, either side of its starting value.", 5, 1, 20, 1, "%", role="impulse")
LENGTH = Number("length", "Length of the cycle", "From peak to peak.", 24, 8, 48, 4, "periods", True, role="impulse")
EXPORT = choice(
    "export", "The CSV file holds", "One of the paper's two summaries, or every period.",
    {"amplitudes": "Amplitudes", "lags": "Leads and lags", "paths": "The paths"}, role="display",
)  # fmt: skip

Printed = Mapping[str, Mapping[str, str]]

_IN_LEVELS = ("E", "dK")  # they start at or near zero, so a swing in percent would mean nothing
_TURNS = {"peak": "Peak", "trough": "Trough"}


class Wave(NamedTuple):
    swing: float
    length: int

    @classmethod
    def of(cls, settings: Settings) -> "Wave":
        return cls(settings.number("swing") / 100, settings.count("length"))

    @property
    def is_papers(self) -> bool:
        return self == (SWING.default / 100, LENGTH.default)

    @property
    def last(self) -> int:
        return measures.window(self.length)[-1]

    @property
    def measured(self) -> tuple[Stretch, ...]:
        return (Stretch(measures.window(self.length)[0], self.last, "the cycle that is measured"),)

    def run(self, driver: str, economy: Economy) -> Path:
        return simulate(cycle(driver, self.swing, self.length, self.last), economy)


class Timing(NamedTuple):
    amplitude: float
    turning_point: str
    lag: float | None


def timings(symbols: Sequence[str], path: Path, wave: Wave, printed_lags: Printed) -> dict[str, Timing]:
    """The turning point is the one that the paper names, or else the one nearest to the driver's peak."""

    def timing(symbol: str) -> Timing:
        values = path_of(symbol, path.states)
        if symbol in _IN_LEVELS:
            amplitude = measures.spread(values, wave.length)
        else:
            amplitude = measures.relative_amplitude(values, wave.length, wave.swing)
        named = printed_lags.get(symbol, {}).get("turning_point")
        point = named or measures.nearest_turning_point(values, wave.length)
        return Timing(amplitude, point, measures.lag(values, wave.length, point))

    return {symbol: timing(symbol) for symbol in symbols}


def comparison(
    found: Mapping[str, Timing], amplitudes: Printed, lags: Printed, by_design: Collection[str], settings: Settings
) -> Iterator[Block]:
    """Variables fixed `by_design` are shown beside the printed figures, but not judged."""

    def row(symbol: str, timing: Timing) -> Row:
        figure = amplitudes.get(symbol, {}).get("amplitude")
        size = float(figure or 0)
        cells = (
            compared(timing.amplitude, figure, max(0.03, 0.05 * size), max(0.05, 0.10 * size)),
            Cell(None if timing.lag is None else _TURNS[timing.turning_point]),
            compared(timing.lag, lags.get(symbol, {}).get("lag"), 0.5, 1, decimals=1),
        )
        unjudged = tuple(Cell(cell.value, cell.decimals, cell.printed) for cell in cells)
        return Row(VARIABLES[symbol].label, unjudged if symbol in by_design else cells, symbol)

    table = Table(
        "Size and timing of the swings",
        ("Amplitude", "Turning point", "Periods after the driver's peak"),
        tuple(row(symbol, timing) for symbol, timing in found.items()),
        "An amplitude is the swing in percent per percent of the driver's; for free reserves and investment it is the "
        "whole range. Close: within 0.03 or 5%, and half a period. Near: within 0.05 or 10%, and one period.",
    )
    if amplitudes and "parameter" in settings.changed:
        yield OTHER_SETTINGS
    yield table
    if amplitudes:
        yield tally(table)


def overlay(title: str, symbols: Sequence[str], path: Path, wave: Wave) -> Chart:
    """Several variables on one scale, so that only their timing differs."""
    periods = measures.window(wave.length)

    def scaled(symbol: str) -> list[float]:
        values = path_of(symbol, path.states[periods[0] :])
        middle, reach = (max(values) + min(values)) / 2, (max(values) - min(values)) / 2
        return [(value - middle) / reach if reach > 1e-8 else 0.0 for value in values]

    series = (Series(VARIABLES[s].label, scaled(s), "run", colour) for colour, s in enumerate(symbols))
    return Chart(title, "own peak = 1, own trough = −1", "Period", tuple(periods), tuple(series))
