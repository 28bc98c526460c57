"""Joins, submissions, treaties, closes, undos and restarts in any order, against a ledger of what was accepted."""

import tempfile
from collections import Counter
from contextlib import suppress
from pathlib import Path

from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from game.seating import Seat
from game.settings import Plan
from game.text import Refused
from game.treaties import Terms, treaty_locks
from game.years import opening_year
from server import background
from server.actions import games, joining, rounds, teams
from server.config import Config
from server.credentials import key_of
from server.storage.game import seat_of
from server.storage.tables import DeviceRow, LecturerRow
from server.views import pin_of
from tests import stored

WORLDS = (1, 2)
worlds, countries = st.sampled_from(WORLDS), st.sampled_from("ABCD")
decisions = st.fixed_dictionaries(
    {"spending": st.integers(96, 104).map(float)},
    optional={"tariff_A": st.sampled_from([0.0, 8.0]), "devaluation": st.sampled_from([-2.0, 3.0])},
)
treaties = st.sampled_from(
    [
        {"kind": "free_trade"},
        {"kind": "customs_union", "outer_tariff": 12},
        {"kind": "currency_area", "regime": "peg"},
        {"kind": "currency_area", "regime": "float"},
        {"kind": "devaluation", "devaluation": 4},
    ]
)


class Killed(Exception):
    pass


class Classroom(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.folder, self.now = tempfile.TemporaryDirectory(), 0.0
        self.hub = self.boot()
        self.seats = {}  # by token
        self.players = {}  # one for each seat
        self.decided = {}  # by world, round and country
        self.open = dict.fromkeys(WORLDS, 1)
        self.closes = Counter()  # by world and round, undone ones included
        self.simulated = None

    def boot(self):
        hub = stored.silent_hub(Config(Path(self.folder.name)), clock=lambda: self.now)
        hub.database.migrate()
        return hub

    def teardown(self):
        self.hub.close()
        self.folder.cleanup()

    @initialize(pace=st.sampled_from(["own", "together"]), hold=st.booleans(), length=st.integers(3, 6))
    def begin(self, pace, hold, length):
        plan = Plan(worlds=len(WORLDS), rounds=length, pace=pace, hold=hold, timer=60)
        with self.hub.database.writing() as session:
            session.add(LecturerRow(id=1, name="lecturer", password_hash=""))
            session.flush()
            self.id = games.create(session, 1, plan, opening_year(plan), self.now).id
        for world in WORLDS:
            for country in "ABCD":
                self.join(world, country)
        self.attempt(rounds.start)

    def attempt(self, action):
        """Whether it was acknowledged. Keeps count of the rounds that it closed."""
        with suppress(Refused):
            with self.hub.changing(self.id) as game:
                action(game)
            self.note_closes()
            return True
        return False

    def note_closes(self):
        with self.hub.viewing(self.id) as game:
            for world in game.worlds():
                assert world.round - self.open[world.number] <= 1, "one action closed two rounds"
                if world.round > self.open[world.number]:
                    self.closes[world.number, self.open[world.number]] += 1
                    self.open[world.number] += 1

    def as_team(self, world, country, action, *args):
        def act(game):
            action(game, game.player(self.players[world, country]), *args)
            rounds.settle(game, game.loaded_worlds())

        return self.attempt(act)

    @rule(world=worlds, country=countries)
    def join(self, world, country):
        with self.hub.changing(self.id) as game:
            pin = pin_of(game, Seat(world, country), self.hub.secret)
            application = joining.Application(name=f"Student {len(self.seats)}", world=world, country=country, pin=pin)
            token = joining.join(game, application, self.hub.secret, self.hub.throttles.pins)
            self.players[world, country] = game.session.get_one(DeviceRow, key_of(token)).player_id
        self.seats[token] = world, country

    @rule(world=worlds, who=st.sampled_from([*"ABCD", "BCD", "ABCD"]), decision=decisions, late=st.integers(0, 5))
    def submit(self, world, who, decision, late):
        round = self.open[world] - (late == 5)
        for country in who:
            was_open = round == self.open[world]
            with self.hub.viewing(self.id) as game:  # what a treaty fixes is not the team's to decide
                locked = set(treaty_locks(game.world(world).treaties, country))
            if self.as_team(world, country, teams.submit, round, decision):
                assert was_open
                self.decided[world, round, country] = {name: decision[name] for name in decision.keys() - locked}

    @rule(world=worlds, country=countries)
    def withdraw(self, world, country):
        if self.as_team(world, country, teams.withdraw, self.open[world]):
            self.decided.pop((world, self.open[world], country), None)

    @rule(world=worlds, members=st.lists(countries, min_size=2, unique=True), terms=treaties, signed=st.booleans())
    def propose(self, world, members, terms, signed):
        if self.as_team(world, members[0], teams.propose, Terms(members=tuple(members), **terms)) and signed:
            with self.hub.viewing(self.id) as game:
                treaty = game.world(world).proposals_made
            for country in members[1:]:
                self.as_team(world, country, teams.answer, treaty, True)

    @rule(world=worlds, country=countries, treaty=st.integers(1, 3), step=st.sampled_from(["yes", "no", "leave"]))
    def bargain(self, world, country, treaty, step):
        if step == "leave":
            self.as_team(world, country, teams.leave_treaty, treaty)
        else:
            self.as_team(world, country, teams.answer, treaty, step == "yes")

    @rule(world=worlds, everywhere=st.booleans())
    def close_with_a_double_click(self, world, everywhere):
        round, only = self.open[world], None if everywhere else world
        self.attempt(lambda game: rounds.close_round(game, round, only))
        if not everywhere:
            assert not self.attempt(lambda game: rounds.close_round(game, round, only))

    @rule(seconds=st.sampled_from([40, 100_000]))
    def let_time_pass(self, seconds):
        self.now += seconds
        for game_id in background.overdue_games(self.hub) * 2:  # as two processes would
            background.settle(self.hub, game_id)
        self.note_closes()

    @precondition(lambda self: max(self.open.values()) > 1)
    @rule(world=worlds)
    def undo(self, world):
        round = self.open[world] - 1
        if self.attempt(lambda game: rounds.undo(game, round, world)):
            self.open[world] = round
            # The lecturer has taken back the round for which these were meant.
            self.decided = {key: value for key, value in self.decided.items() if key[:2] != (world, round + 1)}

    @rule(world=worlds)
    def restart_in_the_middle_of_a_close(self, world):
        with suppress(Killed, Refused), self.hub.changing(self.id) as game:
            rounds.close_round(game, self.open[world], world)
            game.session.flush()
            raise Killed
        self.hub.close()
        self.hub = self.boot()

    @invariant()
    def everyone_keeps_their_seat(self):
        with self.hub.viewing(self.id) as game:
            for token, seat in self.seats.items():
                assert seat_of(game.player(game.session.get_one(DeviceRow, key_of(token)).player_id)) == seat

    @invariant()
    def no_acknowledged_decision_is_lost(self):
        found = {}
        with self.hub.viewing(self.id) as game:
            for world in game.worlds():
                past = [game.at_close(world.number, round) for round in range(1, world.round)]
                for moment in (*past, world):
                    for country, desk in moment.desks.items():
                        if desk.submission:
                            found[world.number, moment.round, country] = desk.submission.decision
            assert found == self.decided
            reports = {number: game.reports(number) for number in WORLDS}
        for (world, round, country), decision in self.decided.items():
            if round < self.open[world]:
                outcome = reports[world][round].countries[country]
                assert all(outcome.policy[name] == decision[name] for name in decision.keys() - set(outcome.by_treaty))

    @invariant()
    def each_round_closes_once(self):
        with self.hub.viewing(self.id) as game:
            closed, undone = (
                Counter((event.world, event.round) for event in stored.events(game, kind))
                for kind in ("closed", "undone")
            )
            assert {world.number: world.round for world in game.worlds()} == self.open
        assert closed == self.closes
        assert closed - undone == {(world, round): 1 for world in WORLDS for round in range(1, self.open[world])}

    @invariant()
    def stored_results_equal_a_fresh_simulation(self):
        if self.simulated != (now := (dict(self.closes), dict(self.open))):
            self.simulated = now
            with self.hub.viewing(self.id) as game:
                for world in WORLDS:
                    stored.assert_equals_a_fresh_simulation(game, world)


# Shrinking would replay whole games for minutes. A failure prints its 30 steps as they are.
Classroom.TestCase.settings = settings(max_examples=15, stateful_step_count=30, phases=[Phase.generate])
TestAnyOrder = Classroom.TestCase
