"""The ways in which a model declines to give an answer."""

from collections.abc import Mapping

from model.text import Text


class InvalidSettings(ValueError):
    """The settings are out of range, or have no balanced starting path."""

    def __init__(self, template: str, /, **values: float | str | Text) -> None:
        self.text = Text(template, values)
        super().__init__(str(self.text))


class NoEquilibrium(ArithmeticError):
    """Some worlds have no solution. `reasons` holds a sentence for each, by its place in the batch."""

    def __init__(self, reasons: Mapping[int, str]) -> None:
        super().__init__(next(iter(reasons.values())))
        self.reasons = dict(reasons)
