"""The static system, in which every holding is on target."""

from functools import cache
from typing import NamedTuple

from model.pitfalls import banks, markets, public, real
from model.pitfalls.parameters import Parameters
from model.pitfalls.state import NORMAL, Given, Rates, State
from model.scalar import require, solve

_NO_EQUILIBRIUM = "No interest rates and price of capital were found at which every holding is on target."


class Economy(NamedTuple):
    """Everything that stays the same during a run."""

    par: Parameters
    behaviour: public.Behaviour
    pegged: bool = False  # the central bank holds the security rate, and lets reserves go
    endogenous_income: bool = False
    current_target: bool = False  # equation 7' as scanned; the default lags the target, which fits the results better


@cache
def start() -> State:
    """The equilibrium from which every run starts. The unprinted discount rate is the one that makes q equal 1."""
    economy = Economy(Parameters(), public.Behaviour())

    def at(security_rate: float, loan_rate: float, discount_rate: float) -> State:
        return _on_target(security_rate, loan_rate, 1, NORMAL._replace(discount_rate=discount_rate), economy)

    return at(*solve(lambda *unknowns: _gaps(at(*unknowns)), (2, 5, 3), _NO_EQUILIBRIUM))


def economy_with(
    par: Parameters, *, pegged: bool = False, endogenous_income: bool = False, current_target: bool = False
) -> Economy:
    behaviour = public.behaviour(par, public.influences(start().rates, start().given))
    return Economy(par, behaviour, pegged, endogenous_income, current_target)


def equilibrium(given: Given, economy: Economy) -> State:
    """Of the financial sector, for given income, debt and capital."""
    rates = start().rates

    def at(free: float, loan_rate: float, capital_price: float) -> State:
        if economy.pegged:
            return _on_target(rates.securities, loan_rate, capital_price, given._replace(reserves=free), economy)
        return _on_target(free, loan_rate, capital_price, given, economy)

    guess = (start().given.reserves if economy.pegged else rates.securities, rates.loans, 1)
    found = at(*solve(lambda *unknowns: _gaps(at(*unknowns)), guess, _NO_EQUILIBRIUM))
    require(found.capital_price > 0, _NO_EQUILIBRIUM)
    return found


def _on_target(security_rate: float, loan_rate: float, capital_price: float, given: Given, economy: Economy) -> State:
    equity_yield = real.marginal_product(given.normal_product, given, economy.par) / capital_price  # 12
    rates = Rates(security_rate, loan_rate, equity_yield)
    held = public.targets(rates, given.debt + capital_price * given.capital, given, economy.behaviour.demands)
    assets = banks.targets(held, rates, given)
    return State(given, rates, capital_price, held, assets, assets.loans)


def _gaps(state: State) -> tuple[float, float, float]:
    return markets.reserves_gap(state), markets.securities_gap(state), state.banks.loans + state.public.borrowing
