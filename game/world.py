"""One world's open round: four desks, and what each government may do at its own."""

from collections.abc import Mapping
from typing import Literal

from game.clock import Clock
from game.decisions import (
    CountryPolicy,
    Decision,
    Mandate,
    check_decision,
    check_wish,
    find_instrument,
    lecturers_locks,
    own_currency,
    policy_after,
    standing,
    starting_policies,
)
from game.records import Record
from game.reports import News
from game.settings import Settings
from game.shocks import Shock
from game.text import Refused
from game.treaties import Treaty, treaty_locks
from model.tilburg.countries import Country

Phase = Literal["lobby", "running", "finished"]
BotKind = Literal["passive", "stabiliser", "mercantilist", "optimiser"]


class Submission(Record):
    decision: Decision
    source: Literal["team", "lecturer", "bot"]
    player: int | None = None


class Desk(Record):
    last: CountryPolicy
    draft: Decision = {}
    submission: Submission | None = None
    bot: BotKind | None = None
    forecasts: int = 0  # asked for in this round


class World(Record):
    number: int
    phase: Phase = "lobby"
    round: int = 0  # the open round: 0 in the lobby, and one past the last played when finished
    desks: dict[Country, Desk]
    treaties: tuple[Treaty, ...] = ()
    proposals_made: int = 0
    shocks: tuple[Shock, ...] = ()
    news: tuple[News, ...] = ()  # since the last close
    clock: Clock = Clock()
    held: bool = False  # reopened by the lecturer, who will also close it
    problem: str | None = None  # why the open round has no solution
    edition: int = 0  # rises whenever published years are taken back

    @property
    def all_submitted(self) -> bool:
        return all(desk.submission for desk in self.desks.values())

    def with_desk(self, country: Country, **changes: object) -> "World":
        return self.replace(desks=self.desks | {country: self.desks[country].replace(**changes)})


def new_world(settings: Settings, number: int) -> World:
    desks = {country: Desk(last=policy) for country, policy in starting_policies(settings).items()}
    shocks = tuple(shock.replace(id=id) for id, shock in enumerate(settings.shocks, start=1))
    return World(number=number, desks=desks, shocks=shocks)


def mandate_of(settings: Settings, world: World, country: Country) -> Mandate:
    last, round = world.desks[country].last, max(world.round, 1)
    alone = {"currency_area": own_currency(country)}
    locks = lecturers_locks(settings, round, last) | alone | treaty_locks(world.treaties, country)
    return Mandate(settings, round, country, last, locks)


def policy_at_close(settings: Settings, world: World, country: Country) -> CountryPolicy:
    submission = world.desks[country].submission
    return policy_after(mandate_of(settings, world, country), submission.decision if submission else {})


def require_open(world: World, round: int | None = None) -> None:
    if world.phase == "lobby":
        raise Refused("not_started", "The game has not started yet.")
    if world.phase == "finished":
        raise Refused("game_over", "The game is over.")
    if round is not None and round < world.round:
        raise Refused(
            "round_closed", "Round {asked} has ended. Round {open} is open now.", asked=round, open=world.round
        )
    if round is not None and round > world.round:
        raise Refused(
            "round_not_open", "Round {asked} has not begun. Round {open} is open now.", asked=round, open=world.round
        )


def edit_draft(settings: Settings, world: World, country: Country, round: int, changes: Mapping[str, object]) -> World:
    """Changes only the named instruments, so that teammates can work side by side. None takes one back."""
    require_open(world, round)
    mandate, draft = mandate_of(settings, world, country), dict(world.desks[country].draft)
    for name, wish in changes.items():
        if wish is None:
            draft.pop(find_instrument(name).name, None)
        else:
            draft.update([check_wish(mandate, name, wish)])
    if policy_after(mandate, draft)["regime"] == "float":
        draft.pop("devaluation", None)
    return world.with_desk(country, draft=draft)


def submit(
    settings: Settings,
    world: World,
    country: Country,
    round: int,
    wishes: Mapping[str, object],
    source: Literal["team", "lecturer", "bot"] = "team",
    player: int | None = None,
) -> World:
    """Replaces the country's whole decision for this round."""
    require_open(world, round)
    decision = check_decision(mandate_of(settings, world, country), wishes)
    submission = Submission(decision=decision, source=source, player=player)
    return world.with_desk(country, draft=decision, submission=submission).replace(problem=None)


def submit_draft(
    settings: Settings, world: World, country: Country, round: int, changes: Mapping[str, object], player: int
) -> World:
    """Submits the team's draft with these last changes, so that no teammate's edit is lost for being unseen."""
    draft = edit_draft(settings, world, country, round, changes).desks[country].draft
    mandate = mandate_of(settings, world, country)
    kept = standing(mandate.last)
    moved = {name: value for name, value in draft.items() if value != kept[name] and name not in mandate.locks}
    return submit(settings, world, country, round, moved, "team", player)


def withdraw(world: World, country: Country, round: int) -> World:
    require_open(world, round)
    return world.with_desk(country, submission=None).replace(problem=None)


def require_unassisted(world: World, country: Country) -> None:
    if world.desks[country].bot:
        raise Refused("bot_governs", "A bot governs this country. Ask the lecturer to hand it back.")


def seat_bot(world: World, country: Country, bot: BotKind | None) -> World:
    """Hands a country to a bot, or back to its team. What the team itself has submitted stands."""
    submission = world.desks[country].submission
    if submission and submission.source == "bot":
        world = world.with_desk(country, submission=None, draft={})
    return world.with_desk(country, bot=bot)
