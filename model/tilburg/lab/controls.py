"""What can be set in the Tilburg lab. Instruments and parameters come from their own declarations."""

from dataclasses import replace

from model.lab.controls import Control, Number, choice, numbers_for
from model.lab.responses import VIEW
from model.tilburg.countries import COUNTRIES, NAMES
from model.tilburg.instruments import INSTRUMENTS
from model.tilburg.parameters import PARAMETERS
from model.tilburg.scenarios import SCENARIOS
from model.tilburg.variants import VARIANTS

MOST_ROUNDS = 10  # a default game with its legacy years

LEVERS = {name: instrument for name, instrument in INSTRUMENTS.items() if not isinstance(instrument.start, str)}

SHOCKS = {
    "investment": Number("shock_investment", "Shock to business confidence", "Changes investment.",
                         0, -40, 40, 1, "%", role="impulse"),
    "wages": Number("shock_wages", "Shock to wage claims", "Adds to wage growth.",
                    0, -8, 8, 0.5, "points of wage growth", role="impulse"),
    "productivity": Number("shock_productivity", "Shock to productivity", "Changes the level for good.",
                           0, -8, 8, 0.5, "%", role="impulse"),
    "liquidity": Number("shock_liquidity", "Shock to the demand for cash", "Changes the cash wanted per bond.",
                        0, -50, 150, 5, "%", role="impulse"),
}  # fmt: skip

REGIMES = {
    "peg": "All pegged",
    "float": "Avalon floats",
    "area": "Avalon and Borea float as one currency area",
    "all_float": "All float",
}

_GREEK = {"beta": "β", "delta": "δ", "omega": "Ω", "rho": "ρ", "phi1": "φ1", "phi2": "φ2", "eps1": "ε1", "eps2": "ε2"}
SYMBOLS = {name: _GREEK.get(name, "") for name in PARAMETERS} | {"b1": "b1", "b2": "b2", "nu1": "ν1"}

CONTROLS: tuple[Control, ...] = (
    *(
        Number(i.name, i.label, i.help, float(i.start), i.low, i.high, 0.5 if i.high - i.low <= 20 else 1, i.unit,
               role="impulse")
        for i in LEVERS.values()
    ),
    choice("policy_lasts", "The policy lasts", "Incomes policy, a money impulse and a devaluation always act once.",
           {"kept": "From round 1 on", "once": "For round 1 only"}, role="impulse"),
    *SHOCKS.values(),
    choice("shock_lasts", "The shock lasts", "A fading shock keeps four fifths of its size each year.",
           {"once": "For round 1 only", "fading": "Fading from round 1 on", "kept": "In every round"}, role="impulse"),
    choice("who", "Who acts or is hit", "The other countries keep their starting policy.",
           {"A": "Avalon", "AB": "Avalon and Borea", "ABCD": "All four"}, role="impulse"),
    choice("compare", "Side by side", "The same impulse in several economies, each against its own base run.",
           {
               "none": "One economy",
               "supply": "Keynesian, classical and synthesis",
               "supply_money": "Keynesian, classical and synthesis, all with money",
               "regimes": "Pegged against floating",
           }, role="model"),
    replace(
        choice("variant", "Variant", "Which kind of economy this is.",
               {name: variant.label for name, variant in VARIANTS.items()}, role="model"),
        when={"compare": ("none", "regimes")},
    ),
    replace(
        choice("regime", "Exchange rates", "The regime of both the run and its base run.", REGIMES, role="model"),
        when={"compare": ("none", "supply", "supply_money")},
    ),
    choice("scenario", "Background", "What happens to all four countries in both the run and its base run.",
           {name: scenario.label for name, scenario in SCENARIOS.items()}, role="model", default="calm"),
    choice("mobility", "Capital mobility", "Whether bonds are held across borders.",
           {"true": "Bonds cross borders", "false": "Bonds stay at home"}, role="parameter"),
    choice("profits", "Expected profit", "How firms reckon the return on new capital.",
           {"full": "Wages saved, with trend growth", "simple": "Last year's profit rate"}, role="parameter"),
    choice("hurdle", "Investment hurdle", "What a poor expected return does to investment.",
           {"graded": "Trims it", "strict": "Stops it"}, role="parameter"),
    *numbers_for(PARAMETERS, SYMBOLS),
    VIEW,
    Number("rounds", "Rounds", "How many years to follow.", 8, 1, MOST_ROUNDS, 1, whole=True, role="display"),
    choice("neighbour", "Neighbour", "The country shown below Avalon.",
           {country: NAMES[country] for country in COUNTRIES[1:]}, role="display"),
    Number("diagram_round", "Round of the diagram", "Beyond the end of the run, the last round is drawn.",
           1, 1, MOST_ROUNDS, 1, whole=True, role="display"),
)  # fmt: skip
