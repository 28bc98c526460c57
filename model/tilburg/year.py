"""One year: the blocks put together, as residuals of four unknowns per country."""

from dataclasses import dataclass

import numpy as np

from model.arrays import Array
from model.tilburg import bonds, exchange, incomes, investment, supply, trade, wages
from model.tilburg.calibration import Model
from model.tilburg.countries import COUNTRIES
from model.tilburg.economy import Economy
from model.tilburg.policy import Policy, Shocks

MARKETS = ("goods market", "wage bargain", "bond market", "currency market")
EQUATIONS = tuple(f"the {market} of {country}" for market in MARKETS for country in COUNTRIES)


@dataclass(frozen=True)
class Year:
    """The economy at the year's end, and the flows that led there, in each country's own money."""

    economy: Economy
    households: incomes.Households
    owners: incomes.Owners
    shopping: trade.Shopping
    portfolios: bonds.Portfolios
    investment_outlay: Array
    government_purchases: Array
    exports: Array
    budget: Array
    current_account: Array
    payments: Array
    money_creation: Array
    backstop: Array
    residuals: Array  # in the order of EQUATIONS


class Equations:
    """One year's system for a batch of worlds. What no unknown affects is computed once."""

    def __init__(self, model: Model, last: Economy, policy: Policy, shocks: Shocks) -> None:
        setup, par = model.setup, model.setup.parameters
        self.model, self.last, self.policy, self.shocks = model, last, policy, shocks
        self.year = last.year + 1
        self.capacity = supply.capacity(last, policy, shocks, par)
        self.government_volume = model.government_purchases * par.output_trend**self.year * policy.spending
        self.outlook = investment.outlook(last, par)
        expected = investment.expected_return(
            last, self.outlook, self.capacity.capital, policy.tax_profit, model.capital_per_unit, setup
        )
        self.carried_out = investment.eagerness(expected, model.normal_return, setup) * (1 + shocks.investment)
        self.wage_push = policy.wage_policy + shocks.wages
        self.bond_appetite = model.bond_appetite / (1 + shocks.liquidity[..., None])
        self.regimes = exchange.regimes(policy, setup.variant.linked)
        self._latest: tuple[Array, Year] | None = None

    def only(self, worlds: np.ndarray) -> "Equations":
        return Equations(self.model, self.last.take(worlds), self.policy.take(worlds), self.shocks.take(worlds))

    def guess(self) -> Array:
        """The logarithms of last year's values, grown at trend."""
        last, setup = self.last, self.model.setup
        wage, rate = last.wage * setup.parameters.wage_trend, last.exchange * np.exp(self.regimes.target)
        levels: Array = np.concatenate([supply.trend_pressure(last, setup), wage, last.interest, rate], axis=-1)
        return np.log(levels)

    def residuals(self, unknowns: Array) -> Array:
        self._latest = unknowns, self.evaluate(unknowns)
        return self._latest[1].residuals

    def year_at(self, unknowns: Array) -> Year:
        """Like `evaluate`, but free when a search has just ended on these very unknowns."""
        return self._latest[1] if self._latest and self._latest[0] is unknowns else self.evaluate(unknowns)

    def evaluate(self, unknowns: Array) -> Year:
        """The year as it would be at these unknowns, which may carry a further leading axis of trials."""
        model, last, policy, means = self.model, self.last, self.policy, self.capacity
        setup, par, has_money = model.setup, model.setup.parameters, model.setup.variant.money
        levels = np.exp(unknowns)
        goods_pressure, wage, bond_pressure, rate = (levels[..., i : i + 4] for i in range(0, len(EQUATIONS), 4))
        interest = bonds.within_corridor(bond_pressure, par) if has_money else last.interest
        cross_rates = exchange.cross_rates(rate)

        cost = supply.wage_cost(wage, last.wage, par)
        price, output, jobs = supply.supply(goods_pressure, cost, means, model.capital_per_unit, setup)
        sales, unemployed = price * output, means.available_workers - jobs

        people = incomes.households(wage, jobs, means.civil_servants, unemployed, policy)
        shopping, exports = self._trade(people.spending, price, rate, cross_rates)
        best = investment.best_capital(self.outlook, interest, model.capital_per_unit, setup)
        plan = investment.planned_capital(means.capital, best, par)
        invested = investment.gross_investment(means.capital, plan, self.carried_out, par)
        outlay, purchases = price * invested, price * self.government_volume

        if has_money:
            held = bonds.portfolios(last, outlay, interest, cross_rates, self.bond_appetite, par)
        else:
            held = bonds.no_portfolios(last)
        cash_flow = sales - people.wages - held.private_bonds
        owners = incomes.owners(cash_flow, price * means.capital, held.interest_income, policy, par)
        budget = incomes.budget_surplus(people, owners, shopping.duties, purchases, held.public_bonds)
        current_account = exports - shopping.imports + held.interest_from_abroad - held.interest_to_abroad
        payments = current_account + held.capital_inflow

        if has_money:
            created = bonds.money_creation(last, budget, payments, policy, par)
            unsold = -budget - created - (held.public_bonds - last.public_bonds) / interest
            bond_gap = bonds.bond_market_gap(unsold, sales + held.wealth, bond_pressure, interest)
            backstop = np.where(bond_pressure == interest, 0, unsold)
        else:
            created = backstop = np.zeros_like(budget)
            bond_gap = np.log(bond_pressure / interest)

        output_growth = np.log(output / last.output)
        now = Economy(
            year=self.year,
            labour_force=means.labour_force,
            market_jobs=jobs,
            unemployment=unemployed / means.labour_force,
            capital=means.capital,
            investment=invested,
            scale=means.scale,
            labour_per_unit=means.labour_per_unit,
            output=output,
            gdp=sales + people.civil_pay,
            price=price,
            wage=wage,
            interest=interest,
            exchange=rate,
            consumer_prices=shopping.prices,
            spending_shares=shopping.shares,
            inflation=trade.consumer_inflation(shopping, last),
            output_growth=output_growth,
            price_growth=np.log(price / last.price),
            wage_growth=np.log(wage / last.wage),
            productivity_growth=output_growth - np.log(jobs / last.market_jobs),
            holdings=held.holdings,
            private_bonds=held.private_bonds,
            public_bonds=held.public_bonds,
            cash=held.cash,
            firm_funds=owners.firm_funds,
            saver_funds=owners.saver_funds,
            reserves=last.reserves + payments / rate,
        )
        goods_gap = np.log((shopping.home_goods + outlay + purchases + exports) / sales)
        wage_gap = now.wage_growth - wages.bargained_wage_growth(now, last, self.wage_push, par)
        currency_gap = exchange.exchange_gap(self.regimes, rate, last.exchange, payments, sales)
        return Year(
            economy=now,
            households=people,
            owners=owners,
            shopping=shopping,
            portfolios=held,
            investment_outlay=outlay,
            government_purchases=purchases,
            exports=exports,
            budget=budget,
            current_account=current_account,
            payments=payments,
            money_creation=created,
            backstop=backstop,
            residuals=np.concatenate([goods_gap, wage_gap, bond_gap, currency_gap], axis=-1),
        )

    def _trade(self, income: Array, price: Array, rate: Array, cross_rates: Array) -> tuple[trade.Shopping, Array]:
        par, tariffs = self.model.setup.parameters, self.policy.tariffs
        if self.model.setup.variant.linked:
            shopping = trade.shop(income, trade.prices_among_partners(price, cross_rates), tariffs, par)
            return shopping, trade.exports_to_partners(shopping, cross_rates)
        shopping = trade.shop(income, trade.prices_facing_outside_world(price, rate, self.year, par), tariffs, par)
        return shopping, trade.exports_to_outside_world(price, rate, self.year, self.model.starting_imports, par)
