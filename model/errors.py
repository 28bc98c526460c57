"""The ways in which a model declines to give an answer."""

from collections.abc import Mapping


class InvalidSettings(ValueError):
    """The settings are out of range, or have no balanced starting path."""


class NoEquilibrium(ArithmeticError):
    """Some worlds have no solution. `reasons` holds a sentence for each, by its place in the batch."""

    def __init__(self, reasons: Mapping[int, str]) -> None:
        super().__init__(next(iter(reasons.values())))
        self.reasons = dict(reasons)
