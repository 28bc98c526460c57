"""Ready-made runs for a lecture. The paper has none, so the numbering is ours.

tests/model/test_lab_tilburg_help.py holds each help text to the model's numbers.
"""

from model.lab.interface import Experiment
from model.tilburg.parameters import AS_PRINTED

EXPERIMENTS = (
    Experiment(
        0, "Base run", {},
        "Nothing is changed, so every difference from the base run is zero. In levels, output grows 3% a year, with "
        "2% inflation and 5% unemployment.",
    ),
    Experiment(
        1, "Avalon's government buys 10% more", {"spending": 110},
        "The extra demand raises output and jobs, most in round 2. The gain then fades: wages catch up with prices, "
        "and the deficit drives up interest, which crowds out investment.",
    ),
    Experiment(
        2, "The tax on wages falls by 3 points", {"tax_wage": 27},
        "Households spend the tax cut, partly on imports, so output rises and the current account worsens. The "
        "deficit drives up interest and crowds out investment, until output is below the base run in round 8.",
    ),
    Experiment(
        3, "The government hires 1% of the labour force", {"civil_servants": 13},
        "Unemployment falls by about a point, but output hardly moves, because it counts only what firms produce. The "
        "tighter labour market then pushes up wages, and from round 4 firms produce less.",
    ),
    Experiment(
        4, "The tax on profits rises by 5 points", {"tax_profit": 35},
        "Firms keep less of their profit, so investment and output dip. But the better budget lowers interest year "
        "after year, and from round 7 both are above the base run.",
    ),
    Experiment(
        5, "Wage restraint of 2 points", {"wage_policy": -2},
        "Prices follow wages down, so inflation falls and the current account improves at once. Output gains little "
        "at first, since households also earn less, and then rises as cheaper goods and lower interest add to demand.",
    ),
    Experiment(
        6, "A money impulse under a peg", {"money_impulse": 3},
        "The central bank buys bonds, so interest falls, and investment and output rise step by step. Part of the new "
        "money flows abroad as savers buy foreign bonds, which shows as a deficit on the balance of payments.",
    ),
    Experiment(
        7, "A money impulse under a float", {"money_impulse": 3, "regime": "float"},
        "Lower interest sends savers abroad, and the currency weakens by about 10%. Output and inflation jump as "
        "Avalon's goods get cheaper and imports dearer, at first at the cost of the neighbours' output.",
    ),
    Experiment(
        8, "A devaluation of 10%", {"devaluation": 10},
        "Avalon's goods get cheaper abroad, so its output and current account gain while the neighbours' output "
        "falls. Dearer imports raise inflation and then wages, which wears the advantage away.",
    ),
    Experiment(
        9, "Avalon raises all its tariffs to 25%", {"tariff_B": 25, "tariff_C": 25, "tariff_D": 25},
        "Inflation jumps, and the budget and the current account improve. Households import less, but the difference "
        "goes on duties and not on home goods, so at first Avalon's output hardly moves while the neighbours' falls.",
    ),
    Experiment(
        10, "More purchases: Keynesian, classical and synthesis", {"spending": 105, "compare": "supply"},
        "Keynesian and synthesis output rise at once, but classical output is held by capacity, so prices rise "
        "instead. That lifts profits and investment, and with interest fixed the new capital gives the classical "
        "economy the largest gain by round 8.",
    ),
    Experiment(
        11, "Wage restraint: Keynesian, classical and synthesis", {"wage_policy": -2, "compare": "supply"},
        "Inflation falls at once in all three. Keynesian output gains soonest, as cheaper goods win demand; classical "
        "output has to wait until higher profits have built new capital; the synthesis gains most by round 8.",
    ),
    Experiment(
        12, "More purchases: pegged against floating", {"spending": 110, "compare": "regimes"},
        "Higher interest draws in capital, so a floating currency first strengthens and output gains less than under "
        "the peg. Then the current account deficit weakens the currency, and from round 3 output is higher under the "
        "float.",
    ),
    Experiment(
        13, "A money impulse: pegged against floating", {"money_impulse": 3, "compare": "regimes"},
        "Under the peg, part of the new money flows abroad. Under the float that outflow weakens the currency "
        "instead, so output and inflation rise far more in round 1.",
    ),
    Experiment(
        14, "All four governments buy 10% more", {"spending": 110, "who": "ABCD"},
        "Each country's extra imports are another's exports, so no current account moves. Output and inflation rise "
        "more than when Avalon acts alone, in experiment 1.",
    ),
    Experiment(
        15, "A trade war", {"tariff_A": 25, "tariff_B": 25, "tariff_C": 25, "tariff_D": 25, "who": "ABCD"},
        "Every country loses as much in exports as it saves on imports, so no current account improves. The duties "
        "raise prices at first and take spending power from households, so output falls and unemployment rises "
        "everywhere.",
    ),
    Experiment(
        16, "Business confidence collapses", {"shock_investment": -10, "shock_lasts": "fading"},
        "Firms invest less, so output and inflation fall and unemployment rises. Jobs are back by round 8, as the "
        "shock fades and wages lag, but output stays lower because less capital was built.",
    ),
    Experiment(
        17, "A wave of wage claims", {"shock_wages": 2},
        "Firms pass higher wages on in prices, so inflation rises and the current account worsens at once. Output and "
        "jobs fall mostly from round 3, as dearer goods and higher interest cut demand.",
    ),
    Experiment(
        18, "Productivity falls", {"shock_productivity": -1.5},
        "Output falls and prices rise, yet unemployment falls too. Demand drops by less than productivity, so firms "
        "need more workers, and hiring them pays because wages lag behind prices.",
    ),
    Experiment(
        19, "Savers flee into cash", {"shock_liquidity": 50, "shock_lasts": "fading"},
        "Savers sell bonds, so interest jumps by about a point, and investment and output fall. Interest eases as the "
        "shock fades, but output stays low because less capital was built.",
    ),
    Experiment(
        20, "1% more purchases, with the paper's own coefficients", {"spending": 101, "hurdle": "strict", **AS_PRINTED},
        "Firms extrapolate growth and close their whole capital gap at once, so a tiny push swells into a boom. Wages "
        "then outrun prices, investment stops, and unemployment reaches 30% in round 7.",
    ),
)  # fmt: skip
