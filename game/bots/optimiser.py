"""The bot that plans. Each round it searches the years ahead afresh, and plays the first of them."""

from game.outlook import Outlook
from game.planning import Horizon, Sketch, controls_of
from game.treaties import Treaty, replaces, treaty_locks
from model.tilburg.countries import COUNTRIES

_MOST_YEARS = 8  # of decisions; the legacy years follow
_STEPS = 3
_RADIUS = 1.5


def plan_ahead(outlook: Outlook) -> dict[str, float]:
    horizon, sketch = _best_plan(outlook, _STEPS)
    if sketch is None:
        return {}
    return {
        control.instrument.name: float(value) for control, value in zip(horizon.controls, sketch.plan[0], strict=True)
    }


def accepts(outlook: Outlook, treaty: Treaty) -> bool:
    """It signs when its best plan with the treaty is at least as good as its best plan without."""
    signed = (
        *(t for t in outlook.treaties if t.agreed and not replaces(treaty, t)),
        treaty.replace(since=outlook.mandate.round),
    )
    locks = {**outlook.mandate.locks, **treaty_locks(signed, outlook.mandate.country)}
    bound = outlook._replace(treaties=signed, mandate=outlook.mandate._replace(locks=locks))
    return _worth(bound) >= _worth(outlook)


def _worth(outlook: Outlook) -> float:
    horizon, sketch = _best_plan(outlook, steps=2)
    return float(horizon.value(sketch)[COUNTRIES.index(outlook.mandate.country)]) if sketch else -float("inf")


def _best_plan(outlook: Outlook, steps: int) -> tuple[Horizon, Sketch | None]:
    settings, round, country = outlook.settings, outlook.mandate.round, outlook.mandate.country
    deciding, policies = min(settings.rounds - round + 1, _MOST_YEARS), outlook.policies({})
    shocks = [outlook.expected_shocks(round + year) for year in range(deciding + min(settings.legacy, 2))]
    controls = controls_of(settings, round, country, policies, treaty_locks(outlook.treaties, country))
    horizon = Horizon(settings, outlook.economy, policies, shocks, deciding, controls)
    sketch, radius = horizon.sketch(horizon.standing_plan()), _RADIUS
    for _ in range(steps):
        if sketch:
            sketch, radius, _ = horizon.improve(sketch, [country], radius)
    return horizon, sketch
