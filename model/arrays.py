"""Records of arrays whose leading axis runs over worlds."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


@dataclass(frozen=True)
class Batch:
    """Base of a dataclass whose fields are all arrays with one row per world."""

    @classmethod
    def stack(cls, parts: Sequence[Self]) -> Self:
        return cls(**{f.name: np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)})

    def take(self, worlds: Sequence[int] | NDArray[np.intp]) -> Self:
        """The given worlds, in the given order. An index may repeat."""
        return type(self)(**{f.name: getattr(self, f.name)[worlds] for f in fields(self)})

    def to_lists(self, world: int) -> dict[str, Any]:
        """One world as plain numbers, which JSON keeps to the last bit."""
        return {f.name: getattr(self, f.name)[world].tolist() for f in fields(self)}

    @classmethod
    def from_lists(cls, worlds: Sequence[dict[str, Any]]) -> Self:
        return cls(**{f.name: np.array([world[f.name] for world in worlds], dtype=float) for f in fields(cls)})
