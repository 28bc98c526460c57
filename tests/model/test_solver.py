"""The solver on hard ground, and the bookkeeping that guards it."""

import dataclasses
import random

import numpy as np
import pytest
from scipy.optimize import root

from game.decisions import limits, standing
from model.errors import NoEquilibrium
from model.tilburg.accounts import ACCOUNTS, accounts_of
from model.tilburg.calibration import calibrate
from model.tilburg.countries import COUNTRIES
from model.tilburg.identities import broken_identities
from model.tilburg.instruments import INSTRUMENTS, starting_policy
from model.tilburg.policy import Policy, Shocks
from model.tilburg.scenarios import SCENARIOS
from model.tilburg.solver import solve_year
from model.tilburg.variants import VARIANTS, Setup
from model.tilburg.year import Equations


def extreme_policies(last, variant, dice, stubborn):
    """Every instrument jumps to one end of its reach. A stubborn world keeps pushing the same way."""
    areas = {c: dice.choice("xyzw") if variant.linked else c for c in COUNTRIES}
    regimes = {
        area: (dice.choice(["peg", "float"]), dice.choice([-10.0, 10.0])) for area in sorted(set(areas.values()))
    }
    policies = {}
    for country in COUNTRIES:
        policy = standing(last[country])
        for name, value in policy.items():
            if isinstance(value, float) and INSTRUMENTS[name].exists_in(variant):
                coin = random.Random(f"{stubborn}{country}{name}") if stubborn else dice
                policy[name] = float(coin.choice(limits(INSTRUMENTS[name], value)))
        regime, devaluation = regimes[areas[country]]
        exchange = {"regime": regime, "devaluation": devaluation if regime == "peg" else 0.0}
        policies[country] = policy | exchange | {"currency_area": areas[country]}
    return policies


def wild_years(variant, worlds, rounds, seed):
    model, dice = calibrate(Setup(VARIANTS[variant])), random.Random(seed)
    scenarios = [s for s in SCENARIOS.values() if model.setup.variant.money or not s.needs_money]
    economy = model.start.take([0] * worlds)
    policies = [{c: starting_policy(c) for c in COUNTRIES}] * worlds
    for round in range(-2, rounds + 1):
        if round > 0:
            policies = [
                extreme_policies(last, model.setup.variant, dice, f"{seed}/{w}" if w % 3 == 2 else None)
                for w, last in enumerate(policies)
            ]
        shocks = Shocks.of(
            [dict.fromkeys(COUNTRIES, scenarios[w % len(scenarios)].shocks_in(round)) for w in range(worlds)]
        )
        inputs = model, economy, Policy.of(policies), shocks
        year = solve_year(*inputs)
        yield inputs, year
        economy = year.economy


@pytest.mark.parametrize("variant", VARIANTS)
def test_random_games_at_the_instruments_limits_always_solve(variant):
    years = [year for _, year in wild_years(variant, worlds=60, rounds=22, seed=1985)]
    assert len(years) == 25
    assert max(np.abs(year.residuals).max() for year in years) < 1e-11


@pytest.mark.parametrize("variant", VARIANTS)
def test_each_total_in_the_accounts_is_the_sum_of_the_flows_above_it(variant):
    *_, (_, year) = wild_years(variant, worlds=5, rounds=4, seed=3)
    amounts = accounts_of(year, VARIANTS[variant].money)
    for account in ACCOUNTS.values():
        running = 0
        for line in account:
            if line.role == "flow":
                running = running + amounts.get(line.name, 0)
            elif line.role == "total":
                assert amounts[line.name] == pytest.approx(running, abs=1e-8)


def test_a_world_solves_the_same_alone_as_in_a_batch():
    *_, ((model, last, policy, shocks), together) = wild_years("synthesis", worlds=6, rounds=5, seed=7)
    alone = solve_year(model, last.take([4]), policy.take([4]), shocks.take([4]))
    assert alone.economy.price[0] == pytest.approx(together.economy.price[4], rel=1e-11)


def test_scipy_finds_the_same_equilibrium():
    *_, (inputs, year) = wild_years("synthesis", worlds=1, rounds=2, seed=11)
    equations = Equations(*inputs)
    found = root(lambda z: equations.residuals(z[None])[0], equations.guess()[0], tol=1e-12)
    assert equations.evaluate(found.x[None]).economy.output == pytest.approx(year.economy.output, rel=1e-9)


def test_the_central_bank_holds_the_interest_rate_at_its_ceiling():
    model = calibrate(Setup())
    year = solve_year(model, model.start, Policy.starting(), Shocks.of([{"A": {"liquidity": 5000}}]))
    assert year.economy.interest[0, 0] == 0.15
    assert year.backstop[0, 0] > 0
    assert (year.backstop[0, 1:] == 0).all()


def test_only_the_world_without_a_solution_is_named():
    model = calibrate(Setup(VARIANTS["classical"]))
    shocks = Shocks.of([{}, {"C": {"investment": 400}}, {}])
    with pytest.raises(NoEquilibrium, match="the goods market of C") as raised:
        solve_year(model, model.start.take([0] * 3), Policy.starting(3), shocks)
    assert list(raised.value.reasons) == [1]


@pytest.mark.parametrize(
    ("flow", "identity"), [("money_creation", "money stock"), ("current_account", "current accounts")]
)
def test_a_leak_in_the_accounts_is_caught(flow, identity):
    model = calibrate(Setup())
    year = solve_year(model, model.start, Policy.starting(), Shocks.of([{}]))
    leaking = dataclasses.replace(year, **{flow: getattr(year, flow) + 0.001})
    assert identity in broken_identities(leaking, model.start, model.setup.variant)[0]
