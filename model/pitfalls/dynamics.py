"""The path on which holdings chase their targets, with or without endogenous income."""

from collections.abc import Iterable
from typing import NamedTuple

from model.errors import NoEquilibrium
from model.pitfalls import banks, markets, public, real
from model.pitfalls.equilibrium import Economy, start
from model.pitfalls.state import Given, Rates, State
from model.scalar import require, solve

_NO_SOLUTION = "No security rate and price of capital were found that clear the markets for reserves and securities."
_NO_SOLUTION_PEGGED = "No supply of reserves and price of capital were found that hold the security rate at its peg."


class Path(NamedTuple):
    states: list[State]  # from period 0, the start
    stopped: str | None  # why there is no further period


def simulate(circumstances: Iterable[Given], economy: Economy) -> Path:
    states = [start()]
    for given in circumstances:
        try:
            states.append(next_state(states[-1], given, economy))
        except NoEquilibrium as error:
            return Path(states, str(error))
    return Path(states, None)


def next_state(last: State, given: Given, economy: Economy) -> State:
    """The unknowns are the security rate (reserves, under a peg), q, and with the current target the loan rate."""
    par = economy.par
    product = real.marginal_product(given.normal_product, last.given, par)
    set_in_advance = banks.loan_rate(last.loan_target, last, par)

    def at(free: float, capital_price: float, loan_rate: float = set_in_advance) -> State:
        rates = Rates(last.rates.securities if economy.pegged else free, loan_rate, product / capital_price)
        return _adjusted(
            last, given._replace(reserves=free) if economy.pegged else given, rates, capital_price, economy
        )

    def gaps(*unknowns: float) -> list[float]:
        now = at(*unknowns)
        clearing = [markets.reserves_gap(now), markets.securities_gap(now)]
        if economy.current_target:
            return [*clearing, now.rates.loans - banks.loan_rate(now.loan_target, last, par)]
        return clearing

    guess = [last.given.reserves if economy.pegged else last.rates.securities, last.capital_price]
    guess += [last.rates.loans] if economy.current_target else []
    now = at(*solve(gaps, guess, _NO_SOLUTION_PEGGED if economy.pegged else _NO_SOLUTION))
    require(now.capital_price > 0 and now.given.capital > 0, "Capital has lost all its value.")
    require(banks.disposable_deposits(now.public, now.given) > 0, "The banks have lost all their deposits.")
    return now


def _adjusted(last: State, given: Given, rates: Rates, capital_price: float, economy: Economy) -> State:
    par, before = economy.par, last.given
    if economy.endogenous_income:
        built = real.investment(capital_price, last.capital_price, par)
        income = real.income(built, given.purchases, par)
        debt = before.debt + real.deficit(income, given.purchases, par)
        given = given._replace(income=income, debt=debt, capital=before.capital + built)
    invested = given.capital - before.capital
    saving = given.debt - before.debt + capital_price * invested
    capital_gain = before.capital * (capital_price - last.capital_price)

    wanted = public.targets(rates, given.debt + capital_price * given.capital, given, economy.behaviour.demands)
    held = public.adjusted(last.public, wanted, saving, capital_gain, economy.behaviour.adjustment)
    bank_targets = banks.targets(held, rates, given)
    assets = banks.adjusted(last, bank_targets, held, given, par)
    return State(given, rates, capital_price, held, assets, bank_targets.loans, invested)
