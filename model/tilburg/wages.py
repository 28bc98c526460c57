"""The wage bargain: equation 13."""

import math

from model.arrays import Array
from model.tilburg.economy import Economy
from model.tilburg.parameters import Parameters


def bargained_wage_growth(now: Economy, last: Economy, push: Array, par: Parameters) -> Array:
    """Wages follow prices and productivity, less what unemployment takes off. `push` is policy plus shock."""
    prices = _pass_through(now.inflation, last.inflation, math.log(par.price_trend), par.phi1, par.phi2)
    productivity = _pass_through(
        now.productivity_growth, last.productivity_growth, math.log1p(par.progress), par.eps1, par.eps2
    )
    slack = par.b1 * (now.unemployment - par.omega) + par.b2 * (last.unemployment - par.omega)
    return prices + productivity - slack + push


def _pass_through(now: Array, last: Array, trend: float, weight_now: float, weight_last: float) -> Array:
    return weight_now * now + weight_last * last + (1 - weight_now - weight_last) * trend
