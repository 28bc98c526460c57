"""The calendar, and the shocks that give a game its opening problem. All of it is ours."""

from collections.abc import Mapping
from dataclasses import dataclass, field

HISTORY_YEARS = 3  # played with the starting policy; the last of them is shown as round 0
FADE = 0.8


@dataclass(frozen=True)
class Scenario:
    name: str
    label: str
    help: str
    fading: Mapping[str, float] = field(default_factory=dict)
    by_round: Mapping[int, Mapping[str, float]] = field(default_factory=dict)

    @property
    def needs_money(self) -> bool:
        return "liquidity" in self.fading

    def shocks_in(self, round: int) -> dict[str, float]:
        """The shocks to every country, in percent. The years before round 0 have none."""
        if round < 0:
            return {}
        return {kind: size * FADE**round for kind, size in self.fading.items()} | dict(self.by_round.get(round, {}))


SCENARIOS = {
    scenario.name: scenario
    for scenario in (
        Scenario(
            "slump", "Slump", "Firms have lost heart: investment is down and jobs are going.", {"investment": -10}
        ),
        Scenario("calm", "Calm", "Steady growth, stable prices and normal unemployment."),
        Scenario("boom", "Boom", "Investment and wage claims are running hot.", {"investment": 10, "wages": 1}),
        Scenario(
            "stagflation",
            "Stagflation",
            "Productivity has fallen, wages are racing ahead and firms hold back.",
            {"wages": 2.5, "investment": -12},
            {0: {"productivity": -1}, 1: {"productivity": -0.5}},
        ),
        Scenario(
            "crunch",
            "Credit crunch",
            "Savers are fleeing into cash, and interest rates have jumped.",
            {"liquidity": 60},
        ),
    )
}
