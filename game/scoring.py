"""One year of many worlds at once, solved and scored."""

from typing import NamedTuple

import numpy as np

from game import welfare
from game.settings import Settings
from model.arrays import Array
from model.tilburg.economy import Economy
from model.tilburg.figures import figures_of
from model.tilburg.policy import Policy, Shocks
from model.tilburg.solver import attempt_year
from model.tilburg.year import Year


class Scored(NamedTuple):
    year: Year
    figures: dict[str, Array]
    points: dict[str, Array]
    total: Array
    failures: dict[int, str]  # the worlds whose rows mean nothing, and why


def solve_and_score(
    settings: Settings, last: Economy, policy: Policy, shocks: Shocks, like: np.ndarray | None = None
) -> Scored:
    model = settings.model
    year, failures = attempt_year(model, last, policy, shocks, like)
    with np.errstate(all="ignore"):
        figures = figures_of(year)
        points = welfare.points(figures, policy, model.setup.parameters, settings.welfare_weights)
        return Scored(year, figures, points, np.sum(list(points.values()), axis=0), failures)
