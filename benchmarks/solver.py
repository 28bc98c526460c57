"""One world's round, and a batch of 1,000, against scipy.optimize.root on the same equations.

python -m benchmarks.solver
"""

import random
from functools import partial

import numpy as np
from scipy.optimize import root

from benchmarks.timing import median_seconds, seconds
from game.decisions import Policies, limits, starting_policies
from game.reports import Year
from game.settings import Settings
from game.shocks import shocks_in
from game.years import Move, next_years, opening_year
from model.tilburg.economy import Economy
from model.tilburg.instruments import INSTRUMENTS
from model.tilburg.policy import Policy, Shocks
from model.tilburg.scenarios import SCENARIOS
from model.tilburg.solver import solve_year
from model.tilburg.year import Equations

SETTINGS = Settings()
BATCH, SAMPLE = 1000, 60


def random_policies(dice: random.Random) -> Policies:
    """Each government moves about a third of its instruments, anywhere within reach. One in four floats."""
    policies = starting_policies(SETTINGS)
    for policy in policies.values():
        for name, value in policy.items():
            if isinstance(value, float) and dice.random() < 1 / 3:
                policy[name] = dice.uniform(*limits(INSTRUMENTS[name], value))
        if dice.random() < 1 / 4:
            policy |= {"regime": "float", "devaluation": 0.0}
    return policies


def with_scipy(last: Economy, policy: Policy, shocks: Shocks) -> None:
    equations = Equations(SETTINGS.model, last, policy, shocks)
    found = root(lambda unknowns: equations.residuals(unknowns[None])[0], equations.guess()[0], tol=1e-10)
    assert np.abs(equations.evaluate(found.x[None]).residuals).max() < 1e-9


def main() -> None:
    dice = random.Random(1985)
    opening: Year = opening_year(SETTINGS)
    policies = [random_policies(dice) for _ in range(BATCH)]
    last = Economy.from_lists([opening.economy] * BATCH)
    policy, shocks = Policy.of(policies), Shocks.of([shocks_in(1, SCENARIOS["slump"], ())] * BATCH)

    # The four take turns, so that a change in the machine's speed touches all alike.
    times, whole_batch = [], partial(solve_year, SETTINGS.model, last, policy, shocks)
    for world in range(SAMPLE):
        inputs = last.take([world]), policy.take([world]), shocks.take([world])
        close = partial(next_years, SETTINGS, [Move(opening, policies[world], ())])
        jobs = partial(with_scipy, *inputs), partial(solve_year, SETTINGS.model, *inputs), close
        times.append([*(median_seconds(job, 3) for job in jobs), seconds(whole_batch) / BATCH])
    baseline, alone, closing, batched = np.median(times, axis=0)

    print(f"scipy.optimize.root, one world      {baseline * 1000:7.2f} ms")
    print(f"one world                           {alone * 1000:7.2f} ms   {alone / baseline:.2f} of the baseline")
    print(f"per world in a batch of {BATCH}        {batched * 1000:7.3f} ms   {baseline / batched:.0f} times faster")
    print(f"a close: 17 worlds and their report {closing * 1000:7.2f} ms")


if __name__ == "__main__":
    main()
