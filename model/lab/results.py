"""What a run gives back."""

from collections.abc import Sequence
from dataclasses import dataclass

from model.lab.blocks import Section
from model.lab.controls import Value
from model.lab.plain import finite
from model.text import Text, text


@dataclass(frozen=True)
class Breakdown:
    """One run stopped. The result still holds the periods before `period`, which is None if there are none."""

    period: int | None
    message: Text  # which run, when and why


def breakdown(run: str, period: int | None, reason: str | Text) -> Breakdown:
    why = text(reason) if isinstance(reason, str) else reason
    if period is None:
        return Breakdown(None, text("{run}: no result. {reason}", run=text(run), reason=why))
    return Breakdown(
        period, text("{run}: stopped in period {period}. {reason}", run=text(run), period=period, reason=why)
    )


@dataclass(frozen=True)
class FlatTable:
    """The computed figures at full precision, for CSV. None is an empty field."""

    columns: tuple[str, ...]
    rows: Sequence[tuple[float | str | None, ...]]

    def __post_init__(self) -> None:
        rows = tuple(tuple(finite(v) if isinstance(v, float) else v for v in row) for row in self.rows)
        object.__setattr__(self, "rows", rows)


@dataclass(frozen=True)
class Findings:
    """A model's share of a result."""

    sections: Sequence[Section]
    flat: FlatTable
    breakdowns: Sequence[Breakdown] = ()


@dataclass(frozen=True)
class Result:
    model: str
    experiment: int | None  # the numbered experiment that these values amount to
    values: dict[str, Value]  # of every control
    link: dict[str, Value]  # those that differ from the defaults: running them gives this result again
    breakdowns: tuple[Breakdown, ...]  # several when runs stand side by side
    sections: tuple[Section, ...]
    flat: FlatTable


def joined(results: Sequence[Result]) -> FlatTable:
    """One flat table for several experiments of one model."""
    return FlatTable(results[0].flat.columns, [row for result in results for row in result.flat.rows])
