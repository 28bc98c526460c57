"""What can be set in the dynamic model, and the experiments of Table 6-6."""

from collections.abc import Mapping
from dataclasses import replace

from model.fair.dynamic.parameters import PARAMETERS, Policy
from model.fair.lab.book import change
from model.lab.controls import Control, Number, choice, numbers_for
from model.lab.interface import Experiment
from model.lab.responses import VIEW

MOST_PERIODS = 100

EXPERIMENTS = (
    Experiment(0, "Base run"),
    Experiment(1, "The government buys less", {"purchases": -5}),
    Experiment(2, "The government sells bills", {"bills": 5}),
    Experiment(3, "The government buys more", {"purchases": 5}),
    Experiment(4, "The government buys back bills", {"bills": -5}),
    Experiment(5, "It buys less, and buys back bills", {"purchases": -5, "bills": -5}),
    Experiment(6, "It buys more, and pays by selling bills", {"purchases": 5, "bills": 5}),
    Experiment(7, "The personal tax rate rises", {"tax_rate": 0.00554}),
    Experiment(8, "The personal tax rate falls", {"tax_rate": -0.00554}),
    Experiment(9, "Transfers fall", {"transfer": -2.5}),
    Experiment(10, "Transfers rise", {"transfer": 2.5}),
    Experiment(11, "The government hires less", {"public_hours": -5}),
    Experiment(12, "The government hires more", {"public_hours": 5}),
)

SYMBOLS = {
    "dealer_speed": "λ",
    "machine_output": "μ1",
    "inventory_norm": "β1",
    "inventory_cost": "β2",
    "sales_cost": "β3",
    "hours_cost": "β4",
    "machines_cost": "β5",
    "firm_deposits": "β14",
    "household_deposits": "γ1",
    "demand_margin": "EMAXDD",
    "savings_margin": "EMAXSD",
}

_OWN_RULES = {"decisions": ("rules",)}

CONTROLS: tuple[Control, ...] = (
    change("purchases", "Change in government purchases", "Goods; the base run has 96.5.", "XG", 40, 0.5),
    change("bills", "Change in bills outstanding", "Their value; the base run has 185.", "VBILLG", 40, 0.5),
    change("tax_rate", "Change in the personal tax rate", "A fraction; the base run has 0.1934.", "d3", 0.045, 0.00001),
    change("transfer", "Change in transfers", "A lump sum to each household; the base run has 0.", "YG", 20, 0.5),
    change("public_hours", "Change in government hiring", "Hours; the base run has 120.7.", "HPG", 40, 0.5),
    change("bonds", "Change in bonds outstanding", "Their number; the base run has 12.025.", "BONDG", 2, 0.05),
    change("profit_tax", "Change in the tax rate on profits", "A fraction; the base run has 0.5.", "d1", 0.2, 0.005),
    change("reserve_ratio", "Change in the reserve requirement", "The base run has 0.1667.", "g1", 0.15, 0.005),
    change("penalty_tax", "Change in the bank's penalty tax", "From 0.0028.", "d2", 0.0028, 0.0001),
    change("securities_share", "Change in the bank's share of securities", "From 0.2956.", "g2", 0.03, 0.001),
    replace(
        choice("lasts", "The change lasts", "Most lasting changes break down. Use the static model for those.",
               {"once": "One period", "kept": "For good"}, role="impulse"),
        when=_OWN_RULES,
    ),
    choice("decisions", "Decisions come from", "The printed decisions test Fair's accounting without our rules.",
           {"rules": "Our reconstructed rules", "printed": "The book's table"}, role="model"),
    replace(
        choice("guard", "Long-run guard", "Our ad hoc terms, without which the swings grow until inventories run out.",
               {"on": "On", "off": "Off"}, role="model"),
        when=_OWN_RULES,
    ),
    *numbers_for(PARAMETERS, SYMBOLS),
    VIEW,
    Number("periods", "Periods after t", "The book prints two.", 12, 2, MOST_PERIODS, 1,
           whole=True, role="display", when=_OWN_RULES),
    Number("accounts_period", "Period of the flow of funds", "Beyond the end of the run, the last period is shown.",
           1, 0, MOST_PERIODS, 1, whole=True, role="display"),
    replace(
        choice("export", "The CSV file covers", "A CSV file cannot mark the periods that are not Fair's.",
               {"printed": "The book's three periods", "all": "All periods"}, role="display"),
        when=_OWN_RULES,
    ),
)  # fmt: skip


def policies(impulse: Mapping[str, float], periods: int, kept: bool = False) -> list[Policy]:
    start = Policy()._asdict()
    changed = Policy(**start | {name: start[name] + size for name, size in impulse.items()})
    return [changed] + [changed if kept else Policy()] * (periods - 1)
