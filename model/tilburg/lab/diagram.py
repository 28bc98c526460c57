"""Avalon's supply and demand curves in one year, from the model's own blocks.

Along both curves the wage, the interest rate, the exchange rates and the partners' prices and incomes keep the
values that the year's solution gave them. The curves therefore cross in that solution.
"""

import numpy as np

from model.arrays import Array
from model.lab.blocks import Curve, Diagram, Style
from model.tilburg import exchange, incomes, supply, trade
from model.tilburg.countries import HOME
from model.tilburg.lab.runs import Solved

_AVALON = HOME[0]
_POINTS = 41
_REACH = 0.06  # of the curves beyond the two solutions, as a share of the price
_SPENDING_ROUNDS = 10  # at fixed prices a job adds little to spending, since the unemployed draw benefits

Points = list[tuple[float, float]]


def supply_and_demand(title: str, run: Solved, base: Solved) -> Diagram:
    base_output, base_price = solution(base)
    prices = sorted([base_price, solution(run)[1]])
    grid = np.union1d(np.linspace(prices[0] * (1 - _REACH), prices[1] * (1 + _REACH), _POINTS), prices)

    def curve(label: str, points: Points, style: Style, colour: int) -> Curve:
        indexed = [(100 * output / base_output, 100 * price / base_price) for output, price in points]
        return Curve(label, indexed, style, colour)

    with np.errstate(all="ignore"):
        curves = (
            curve("Supply in the base run", supply_curve(base, grid), "base", 0),
            curve("Demand in the base run", demand_curve(base, grid), "base", 1),
            curve("Supply", supply_curve(run, grid), "run", 0),
            curve("Demand", demand_curve(run, grid), "run", 1),
            curve("Base run", [solution(base)], "base", 2),
            curve("With the impulse", [solution(run)], "run", 2),
        )
    return Diagram(
        title, "Output (base run = 100)", "Price level (base run = 100)", curves,
        "Each pair of curves holds the wage, the interest rate, exchange rates and the neighbours as they turn out.",
    )  # fmt: skip


def solution(solved: Solved) -> tuple[float, float]:
    return solved.figures["output"][0], solved.figures["price"][0]


def supply_curve(solved: Solved, prices: Array) -> Points:
    equations, now = solved.equations, solved.year.economy
    model = equations.model
    cost = supply.wage_cost(now.wage, equations.last.wage, model.setup.parameters)

    def points(pressures: Array) -> Points:
        made = supply.supply(pressures[:, None, None], cost, equations.capacity, model.capital_per_unit, model.setup)
        output, price, _ = np.broadcast_arrays(made.output, made.price, pressures[:, None, None] * cost)
        return _pairs(output[:, solved.world, 0], price[:, solved.world, 0])

    if model.setup.variant.supply != "keynesian":
        return points(prices)
    # This curve is walked by orders. It is flat up to capacity and upright from there, so its corners suffice.
    output = solution(solved)[0]
    (_, mark_up), (capacity, _) = points(np.array([0.0, np.inf]))
    left, right = output * prices[0] / prices[-1], output * prices[-1] / prices[0]
    if capacity > right:
        return [(left, mark_up), (right, mark_up)]
    return [(left, mark_up), (capacity, mark_up), (capacity, float(prices[-1]))]


def demand_curve(solved: Solved, prices: Array) -> Points:
    """Equation 1 at each price, once the incomes earned in making the goods have been spent in their turn."""
    equations, year = solved.equations, solved.year
    now, means, par = year.economy, equations.capacity, equations.model.setup.parameters
    price = np.where(_AVALON, prices[:, None, None], now.price)
    cross_rates, tariffs = exchange.cross_rates(now.exchange), equations.policy.tariffs
    if equations.model.setup.variant.linked:
        offered = trade.prices_among_partners(price, cross_rates)
        shopping = trade.shop(year.households.spending, offered, tariffs, par)
        exports = trade.exports_to_partners(shopping, cross_rates)
    else:
        offered = trade.prices_facing_outside_world(price, now.exchange, now.year, par)
        shopping = trade.shop(year.households.spending, offered, tariffs, par)
        exports = trade.exports_to_outside_world(price, now.exchange, now.year, equations.model.starting_imports, par)
    home_share = shopping.home_goods / year.households.spending

    output = now.output
    for _ in range(_SPENDING_ROUNDS):
        jobs = np.minimum(_jobs_for(output, solved), means.available_workers)
        unemployed = means.available_workers - jobs
        people = incomes.households(now.wage, jobs, means.civil_servants, unemployed, equations.policy)
        output = (home_share * people.spending + exports) / price + now.investment + equations.government_volume
    return _pairs(output[:, solved.world, 0], prices)


def _jobs_for(output: Array, solved: Solved) -> Array:
    """The production function, read backwards."""
    means, setup = solved.equations.capacity, solved.equations.model.setup
    if setup.variant.supply != "synthesis":
        return means.labour_per_unit * output
    beta = setup.parameters.beta
    return np.asarray((output / (means.scale * means.capital ** (1 - beta))) ** (1 / beta))


def _pairs(output: Array, price: Array) -> Points:
    return list(zip(output.tolist(), price.tolist(), strict=True))
