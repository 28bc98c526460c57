"""What can be set in the static model, and the experiments of Tables 7-5 and 7-6."""

from dataclasses import replace

from model.fair.lab.book import change
from model.fair.static.equilibrium import Closure
from model.fair.static.parameters import PARAMETERS
from model.lab.controls import Control, choice, numbers_for
from model.lab.interface import Experiment

CLOSURES: dict[Closure, str] = {"securities": "Government securities adjust", "tax": "The personal tax rate adjusts"}

EXPERIMENTS: dict[Closure, tuple[Experiment, ...]] = {
    "securities": (
        Experiment(0, "Base run"),
        Experiment(1, "The government buys more", {"purchases": 2.5}),
        Experiment(2, "The government buys less", {"purchases": -2.5}),
        Experiment(3, "The personal tax rate falls", {"tax_rate": -0.00304}),
        Experiment(4, "The personal tax rate rises", {"tax_rate": 0.00304}),
        Experiment(5, "Transfers rise", {"transfer": 2.5}),
        Experiment(6, "Transfers fall", {"transfer": -2.5}),
        Experiment(7, "The government hires more", {"public_hours": 2.5}),
        Experiment(8, "The government hires less", {"public_hours": -2.5}),
        Experiment(9, "The reserve requirement falls", {"reserve_ratio": -0.1}),
        Experiment(10, "The reserve requirement rises", {"reserve_ratio": 0.1}),
    ),
    "tax": (
        Experiment(0, "Base run"),
        Experiment(1, "The government buys more", {"purchases": 2.5}),
        Experiment(2, "The government buys less", {"purchases": -2.5}),
        Experiment(3, "The reserve requirement falls", {"reserve_ratio": -0.1}),
        Experiment(4, "The reserve requirement rises", {"reserve_ratio": 0.1}),
    ),
}

_IMPULSES = (
    change("purchases", "Change in government purchases", "Goods; the base run has 93.3.", "XG", 10, 0.1),
    replace(
        change(
            "tax_rate", "Change in the personal tax rate", "A fraction; the base run has 0.2391.", "d3", 0.012, 0.00001
        ),
        when={"closure": ("securities", "both")},
    ),
    change("transfer", "Change in transfers", "A lump sum to households; the base run has 0.", "YG", 10, 0.1),
    change("public_hours", "Change in government hiring", "Hours; the base run has 124.7.", "HPG", 10, 0.1),
    change(
        "reserve_ratio", "Change in the reserve requirement", "A fraction; the base run has 0.1667.", "g1", 0.15, 0.01
    ),
    replace(
        change("securities", "Change in government securities", "Their value; the base run has 370.16.", "VBG", 100, 1),
        when={"closure": ("tax", "both")},
    ),
)

_SYMBOLS = {
    "machine_life": "m",
    "machine_output": "μ1",
    "profit_tax": "d1",
    "household_deposits": "γ1",
    "firm_deposits": "β14",
    "savings": "SD",
    "firm_loans": "LF",
    "household_loans": "LH",
}


def controls(closure: Closure) -> tuple[Control, ...]:
    closures = {"securities": CLOSURES["securities"], "tax": CLOSURES["tax"], "both": "Both, side by side"}
    return (
        *_IMPULSES,
        choice("closure", "What balances the budget", "In equilibrium the government cannot run a deficit.",
               closures, role="model", default=closure),
        choice("deposits", "Households' demand deposits", "The book's equation (21), or its variant (21)′.",
               {"proportional": "Follow spending", "interest_sensitive": "Also fall as interest rises"}, role="model"),
        choice("constants", "Households' two constants", "The price level is very sensitive to their last digits.",
               {"calibrated": "Calibrated on the base run", "printed": "Rounded as printed"}, role="parameter"),
        *numbers_for(PARAMETERS, _SYMBOLS),
    )  # fmt: skip
