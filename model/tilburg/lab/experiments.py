"""Ready-made runs for a lecture. The paper has none, so the numbering is ours."""

from model.lab.controls import Value
from model.lab.interface import Experiment
from model.tilburg.parameters import AS_PRINTED

_PRESETS: dict[str, dict[str, Value]] = {
    "Base run": {},
    "Avalon's government buys 10% more": {"spending": 110},
    "The tax on wages falls by 3 points": {"tax_wage": 27},
    "The government hires 1% of the labour force": {"civil_servants": 13},
    "The tax on profits rises by 5 points": {"tax_profit": 35},
    "Wage restraint of 2 points": {"wage_policy": -2},
    "A money impulse under a peg": {"money_impulse": 3},
    "A money impulse under a float": {"money_impulse": 3, "regime": "float"},
    "A devaluation of 10%": {"devaluation": 10},
    "Avalon raises all its tariffs to 25%": {"tariff_B": 25, "tariff_C": 25, "tariff_D": 25},
    "More purchases: Keynesian, classical and synthesis": {"spending": 105, "compare": "supply"},
    "Wage restraint: Keynesian, classical and synthesis": {"wage_policy": -2, "compare": "supply"},
    "More purchases: pegged against floating": {"spending": 110, "compare": "regimes"},
    "A money impulse: pegged against floating": {"money_impulse": 3, "compare": "regimes"},
    "All four governments buy 10% more": {"spending": 110, "who": "ABCD"},
    "A trade war": {"tariff_A": 25, "tariff_B": 25, "tariff_C": 25, "tariff_D": 25, "who": "ABCD"},
    "Business confidence collapses": {"shock_investment": -10, "shock_lasts": "fading"},
    "A wave of wage claims": {"shock_wages": 2},
    "Productivity falls": {"shock_productivity": -1.5},
    "Savers flee into cash": {"shock_liquidity": 50, "shock_lasts": "fading"},
    "1% more purchases, with the paper's own coefficients": {"spending": 101, "hurdle": "strict", **AS_PRINTED},
}

EXPERIMENTS = tuple(Experiment(number, title, values) for number, (title, values) in enumerate(_PRESETS.items()))
