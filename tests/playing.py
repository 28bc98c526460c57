"""Plays a world by the rules alone, without a server."""

from game import bots, diplomacy, rounds
from game import world as desks
from game.outlook import outlook_of
from game.settings import Plan
from game.treaties import Terms
from game.years import opening_year


class Table:
    def __init__(self, now=0.0, **settings):
        self.plan = Plan(**settings)
        self.years = [opening_year(self.plan)]
        self.world = rounds.start(self.plan, desks.new_world(self.plan, 1), now)

    @property
    def reports(self):
        return [year.report for year in self.years]

    def outlook(self, country):
        return outlook_of(self.plan, self.world, self.years[-1], country)

    def submit(self, country, **wishes):
        self.world = desks.submit(self.plan, self.world, country, self.world.round, wishes)

    def close(self, now=0.0):
        ((self.world, years),) = rounds.close(self.plan, [(self.world, self.years[-1])], now)
        self.years += years
        return years[0].report if years else None

    def propose(self, kind, members, **terms):
        self.world = diplomacy.propose(
            self.plan, self.world, members[0], Terms(kind=kind, members=tuple(members), **terms)
        )
        return self.world.treaties[-1].id

    def answer(self, country, treaty, accept=True):
        self.world = diplomacy.answer(self.plan, self.world, country, treaty, accept)

    def sign(self, kind, members, **terms):
        treaty = self.propose(kind, members, **terms)
        for country in members[1:]:
            self.answer(country, treaty)
        return treaty

    def leave(self, country, treaty):
        self.world = diplomacy.leave(self.world, country, treaty)

    def play_out(self, **players):
        """Each player is a bot's name, or a function from an outlook to a decision. Returns the final welfare."""
        while self.world.phase == "running":
            for country, player in players.items():
                outlook = self.outlook(country)
                self.submit(country, **(bots.decide(player, outlook) if isinstance(player, str) else player(outlook)))
            assert self.close(), self.world.problem
        return {country: outcome.welfare for country, outcome in self.reports[-1].countries.items()}


def wrecker(outlook):
    """Revalues and raises every tariff as far as it can, every round."""
    tariffs = {name: min(value + 15, 50) for name, value in outlook.mandate.last.items() if name.startswith("tariff")}
    return tariffs | {"devaluation": -10}
