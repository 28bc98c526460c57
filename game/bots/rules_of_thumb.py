"""Two bots whose whole policy fits on the back of an envelope."""

from game.outlook import Outlook
from game.treaties import Treaty
from game.welfare import GOALS, targets
from model.tilburg.countries import COUNTRIES
from model.tilburg.instruments import INSTRUMENTS, tariff_on

_SURPLUS_WANTED = 1.0  # % of GDP


def stabilise(outlook: Outlook) -> dict[str, float]:
    """Per point of extra unemployment, purchases rise by 2. Per point of extra inflation, wages grow 0.4 less."""
    gap, last = _gaps(outlook), float(outlook.mandate.last["spending"])
    if outlook.settings.model.setup.variant.supply == "classical":
        # Demand makes no jobs here. Cheaper labour does, by raising profits and so investment.
        return {"spending": 100 - gap["prices"], "wage_policy": -0.2 * gap["employment"]}
    return {"spending": last + 2 * gap["employment"], "wage_policy": -0.4 * gap["prices"]}


def stabiliser_accepts(outlook: Outlook, treaty: Treaty) -> bool:
    """It likes trade and stable exchange rates, but no tariff walls, and devalues only against unemployment."""
    if treaty.kind == "devaluation":
        return (treaty.devaluation or 0) * _gaps(outlook)["employment"] > 0
    return (treaty.outer_tariff or 0) <= float(INSTRUMENTS["tariff_A"].start)


def chase_surplus(outlook: Outlook) -> dict[str, float]:
    own, countries = outlook.mandate.country, outlook.report.countries
    partners = [country for country in COUNTRIES if country != own]
    shortfall = max(_SURPLUS_WANTED - _gaps(outlook)["payments"], 0)
    wishes = stabilise(outlook) | {"devaluation": 2 * shortfall}
    if not outlook.settings.model.setup.variant.linked:
        return wishes
    # It answers only what a partner has gained on it, or two mercantilists would devalue for ever.
    lead = max(float(countries[p].policy["devaluation"]) for p in partners) - float(
        countries[own].policy["devaluation"]
    )
    wishes["devaluation"] = max(wishes["devaluation"], lead)
    for partner in partners:
        usual = float(INSTRUMENTS[tariff_on(partner)].start) + 5 * shortfall
        wishes[tariff_on(partner)] = max(usual, float(countries[partner].policy[tariff_on(own)]))
    return wishes


def mercantilist_accepts(outlook: Outlook, treaty: Treaty) -> bool:
    """It signs only what raises a wall or cheapens its money."""
    return (treaty.outer_tariff or 0) > float(INSTRUMENTS["tariff_A"].start) or (treaty.devaluation or 0) > 0


def _gaps(outlook: Outlook) -> dict[str, float]:
    figures = outlook.report.countries[outlook.mandate.country].figures
    return {
        goal: figures[GOALS[goal]] - target for goal, target in targets(outlook.settings.model.setup.parameters).items()
    }
