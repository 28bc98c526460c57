"""What one government knows when it looks ahead. Forecasts and bots are given this, and nothing else."""

from typing import NamedTuple

from game.decisions import Decision, Mandate, Policies, policy_after, standing
from game.reports import Report, Year
from game.settings import Settings
from game.shocks import Shock, shocks_in
from game.treaties import Treaty, treaty_locks
from game.world import World, mandate_of
from model.tilburg.countries import COUNTRIES, Country
from model.tilburg.economy import Economy
from model.tilburg.policy import Shocks
from model.tilburg.scenarios import SCENARIOS, Scenario


class Outlook(NamedTuple):
    mandate: Mandate
    report: Report
    economy: Economy
    treaties: tuple[Treaty, ...]
    shocks: tuple[Shock, ...]

    @property
    def settings(self) -> Settings:
        return self.mandate.settings

    def policies(self, decision: Decision) -> Policies:
        """This round's policies, if the others keep their standing policy and their treaties."""
        own, policies = self.mandate.country, {}
        for country in COUNTRIES:
            locks = {name: lock.value for name, lock in treaty_locks(self.treaties, country).items()}
            kept = standing(self.report.countries[country].policy) | {"currency_area": country} | locks
            policies[country] = policy_after(self.mandate, decision) if country == own else kept
        return policies

    def expected_shocks(self, round: int) -> Shocks:
        """What has already struck fades out. Nothing new is expected, not even from the scenario."""
        scenario = SCENARIOS[self.settings.scenario]
        return Shocks.of([shocks_in(round, Scenario("", "", "", scenario.fading), self.shocks)])


def outlook_of(settings: Settings, world: World, last: Year, country: Country) -> Outlook:
    return Outlook(
        mandate=mandate_of(settings.replace(shocks=()), world, country),
        report=last.report,
        economy=Economy.from_lists([last.economy]),
        treaties=tuple(treaty for treaty in world.treaties if treaty.public or country in treaty.members),
        shocks=tuple(shock for shock in world.shocks if shock.is_known_in(world.round)),
    )
