"""Computer players. A bot is given an Outlook, which holds only what its team could see."""

from collections.abc import Callable
from typing import NamedTuple

from game.bots import optimiser, rules_of_thumb
from game.decisions import Decision, limits, open_instruments, standing
from game.outlook import Outlook
from game.treaties import Treaty
from game.world import BotKind, World
from model.tilburg.countries import Country


class Bot(NamedTuple):
    label: str
    help: str
    wishes: Callable[[Outlook], dict[str, float]]
    accepts: Callable[[Outlook, Treaty], bool]


BOTS: dict[BotKind, Bot] = {
    "passive": Bot("Passive", "Changes nothing, and signs nothing.", lambda _: {}, lambda _, __: False),
    "stabiliser": Bot(
        "Stabiliser",
        "Spends more when unemployment is high, and holds wages back when inflation is.",
        rules_of_thumb.stabilise,
        rules_of_thumb.stabiliser_accepts,
    ),
    "mercantilist": Bot(
        "Mercantilist",
        "Wants a trade surplus, and answers every tariff and devaluation in kind.",
        rules_of_thumb.chase_surplus,
        rules_of_thumb.mercantilist_accepts,
    ),
    "optimiser": Bot(
        "Optimiser", "Plans ahead with the model, for its own welfare.", optimiser.plan_ahead, optimiser.accepts
    ),
}


def bots_due(world: World) -> list[Country]:
    """The countries whose bot owes a decision or an answer."""
    if world.phase != "running":
        return []
    return [c for c, desk in world.desks.items() if desk.bot and (not desk.submission or unanswered(world, c))]


def unanswered(world: World, country: Country) -> list[Treaty]:
    return [t for t in world.treaties if not t.agreed and country in t.members and country not in t.accepted]


def decide(kind: BotKind, outlook: Outlook) -> Decision:
    """A bot's wishes, in round numbers and within the limits that bind a team."""
    wishes, kept = BOTS[kind].wishes(outlook), standing(outlook.mandate.last)
    decision: Decision = {}
    for instrument in open_instruments(outlook.mandate):
        if instrument.name in wishes:
            low, high = limits(instrument, kept[instrument.name])
            decision[instrument.name] = float(min(max(round(wishes[instrument.name], 1), low), high))
    if outlook.policies({})[outlook.mandate.country]["regime"] == "float":
        decision.pop("devaluation", None)
    return {name: value for name, value in decision.items() if value != kept[name]}


def accepts(kind: BotKind, outlook: Outlook, treaty: Treaty) -> bool:
    return BOTS[kind].accepts(outlook, treaty)
