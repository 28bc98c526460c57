"""Ready-made settings, from the first lesson to the full model."""

from typing import Any

from game.records import Record
from model.tilburg.instruments import INSTRUMENTS
from model.tilburg.parameters import AS_PRINTED


class Level(Record):
    name: str
    label: str
    help: str
    settings: dict[str, Any]
    warning: str | None = None


_NO_TARIFFS = {name: None for name, instrument in INSTRUMENTS.items() if instrument.partner}

LEVELS = {
    level.name: level
    for level in (
        Level(
            name="first_steps",
            label="First steps",
            help="The multiplier, and the trade-off between jobs and prices. Each team is on its own.",
            settings={"variant": "elementary", "rounds": 5, "regime": "peg", "instruments": _NO_TARIFFS},
        ),
        Level(
            name="neighbours",
            label="Neighbours",
            help="Spending leaks abroad and devaluation exports unemployment: why countries coordinate.",
            settings={"variant": "keynesian", "rounds": 6, "regime": "peg"},
        ),
        Level(
            name="money",
            label="Money and exchange rates",
            help="Deficits must be financed, and monetary policy works differently under a peg and a float.",
            settings={"variant": "keynesian_money"},
        ),
        Level(
            name="full",
            label="The full model",
            help="Demand and supply together, with every instrument: there is no free lunch.",
            settings={},
        ),
        Level(
            name="stagflation",
            label="Stagflation",
            help="The full model when jobs and prices go wrong at once, and only the best team wins.",
            settings={"scenario": "stagflation", "assignment": "beat_all"},
        ),
        Level(
            name="as_printed",
            label="As printed in 1985",
            help="The paper's own coefficients, to show how an economy without anchors behaves.",
            settings={"scenario": "calm", "hurdle": "strict", "parameters": AS_PRINTED},
            warning="For demonstration only. The smallest push leads to mass unemployment, "
            "and a round may have no solution.",
        ),
    )
}
