"""The four kinds of thing that a result shows. None stands for a number that does not exist."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from model.lab.plain import finite
from model.text import Text

# Draw "run" solid, "base" dashed or grey, and "printed" as dots. Lines of one `colour` (0, 1, ...) belong together.
Style = Literal["run", "base", "printed"]

# How a computed figure agrees with the printed one. Each table's note gives the tolerances.
Fit = Literal["close", "near", "miss"]


@dataclass(frozen=True)
class Series:
    """One value for each of the chart's periods."""

    label: str
    values: Sequence[float | None]
    style: Style = "run"
    colour: int = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "values", tuple(map(finite, self.values)))


@dataclass(frozen=True)
class Stretch:
    """Periods to be shaded and labelled, both ends included."""

    first: int
    last: int
    label: str


@dataclass(frozen=True)
class Chart:
    title: str
    unit: str
    period_label: str
    periods: tuple[int, ...]
    series: tuple[Series, ...]
    decimals: int = 2
    symbol: str = ""
    stretches: tuple[Stretch, ...] = ()
    baseline: float | None = None  # a level to rule across the chart, such as the base run's zero
    kind: Literal["chart"] = "chart"


@dataclass(frozen=True)
class Curve:
    """Points (x, y) to be joined in the given order; x may repeat or turn back. A single point is a labelled dot."""

    label: str
    points: Sequence[tuple[float, float]]
    style: Style = "run"
    colour: int = 0

    def __post_init__(self) -> None:
        kept = ((float(x), float(y)) for x, y in self.points if finite(x) is not None and finite(y) is not None)
        object.__setattr__(self, "points", tuple(kept))


@dataclass(frozen=True)
class Diagram:
    title: str
    x_label: str
    y_label: str
    curves: tuple[Curve, ...]
    note: str = ""
    kind: Literal["diagram"] = "diagram"


@dataclass(frozen=True)
class Cell:
    """A computed number or a word. `printed` is the paper's figure, digit for digit, to be shown beside it."""

    value: float | str | None
    decimals: int = 2
    printed: str | None = None
    fit: Fit | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.value, str):
            object.__setattr__(self, "value", finite(self.value))


@dataclass(frozen=True)
class Row:
    label: str
    cells: tuple[Cell, ...]
    symbol: str = ""
    total: bool = False


@dataclass(frozen=True)
class Table:
    """`columns` heads the cells; the rows' labels have no heading."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[Row, ...]
    note: str = ""
    kind: Literal["table"] = "table"


@dataclass(frozen=True)
class Note:
    text: Text
    tone: Literal["info", "lesson", "warning"] = "info"
    kind: Literal["note"] = "note"


Block = Chart | Diagram | Table | Note


@dataclass(frozen=True)
class Section:
    title: str
    blocks: tuple[Block, ...]
    detail: bool = False  # starts folded
