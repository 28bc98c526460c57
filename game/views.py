"""What each kind of viewer sees. A view lists what is visible, so a new field is private until it is added here."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from game import welfare
from game.clock import Clock
from game.decisions import Decision, Lock, limits, standing
from game.ranking import winners
from game.records import Record
from game.reports import News, Report, Source
from game.settings import Assignment, Plan
from game.treaties import Treaty, obligations
from game.world import BotKind, Phase, World, mandate_of
from model.tilburg.countries import Country
from model.tilburg.instruments import INSTRUMENTS, Value
from model.tilburg.variants import VARIANTS


class Member(Record):
    id: int
    name: str
    online: bool
    muted: bool
    joined: bool  # False for a student on the roster who has not come yet


class Announcement(Record):
    id: int
    phase: Phase
    round: int  # of the world that was furthest behind when it was made
    text: str


class Rules(Record):
    """The settings that everyone may know: not the shocks."""

    title: str
    variant: str
    scenario: str
    rounds: int
    legacy: int
    worlds: int
    assignment: Assignment
    targets: dict[str, float]
    weights: dict[str, float]
    hold: bool
    together: bool
    chat: bool
    treaties: bool
    forecast_years: int
    forecast_limit: int | None


class Lever(Record):
    """One instrument as it stands this round."""

    name: str
    last: Value
    standing: Value
    low: float
    high: float
    lock: Lock | None


class TreatyView(Treaty):
    locks: dict[Country, dict[str, Value]]


class Government(Record):
    """What the whole room may know about a team."""

    students: int
    bot: BotKind | None
    submitted: bool


_government = lru_cache(maxsize=256)(Government)


class WorldView(Record):
    world: int
    phase: Phase
    round: int
    edition: int
    published: int  # the last year that has results
    clock: Clock
    held: bool
    stuck: bool
    governments: dict[Country, Government]
    treaties: tuple[TreatyView, ...]
    news: tuple[News, ...]
    winners: tuple[Country, ...] | None


class Submitted(Record):
    decision: Decision
    source: Source
    by: str | None


class TeamView(WorldView):
    code: str
    version: int  # of two states, the one with the lower version is out of date
    now: float
    rules: Rules
    announcements: tuple[Announcement, ...]
    practice: bool  # one student against bots
    country: Country
    pin: str | None
    team: tuple[Member, ...]
    levers: tuple[Lever, ...]
    draft: Decision
    submitted: Submitted | None
    forecasts_used: int
    results: Report | None  # the latest year, on connecting and whenever it is new


def rules_of(plan: Plan) -> Rules:
    return Rules(
        title=plan.title,
        variant=plan.variant,
        scenario=plan.scenario,
        rounds=plan.rounds,
        legacy=plan.legacy,
        worlds=plan.worlds,
        assignment=plan.assignment,
        targets=welfare.targets(plan.model.setup.parameters),
        weights=plan.weights,
        hold=plan.hold,
        together=plan.pace == "together",
        chat=plan.chat,
        treaties=plan.treaties and VARIANTS[plan.variant].linked,
        forecast_years=plan.forecast_years,
        forecast_limit=plan.forecast_limit,
    )


class Known(NamedTuple):
    treaties: tuple[Treaty, ...]
    news: tuple[News, ...]
    stuck: bool


def known_to(viewer: Country | None, world: World) -> Known:
    """What a government knows of the round's diplomacy. None is the room."""
    return Known(
        treaties=tuple(treaty for treaty in world.treaties if treaty.public or viewer in treaty.members),
        news=tuple(news for news in world.news if news.audience is None or viewer in news.audience),
        stuck=world.problem is not None,
    )


def world_view(
    plan: Plan, world: World, latest: Report | None, students: dict[Country, int], viewer: Country | None = None
) -> WorldView:
    """A world as the room sees it, or with what `viewer` alone has been told. Only a finished one needs `latest`."""
    known = known_to(viewer, world)
    breaking = [
        News(kind="shock", text=shock.story())
        for shock in world.shocks
        if world.phase == "running" and shock.round == world.round and shock.announced
    ]
    return WorldView(
        world=world.number,
        phase=world.phase,
        round=world.round,
        edition=world.edition,
        published=latest.round if latest else max(world.round - 1, 0),
        clock=world.clock,
        held=world.held,
        stuck=known.stuck,
        governments={
            country: _government(students=students.get(country, 0), bot=desk.bot, submitted=desk.submission is not None)
            for country, desk in world.desks.items()
        },
        treaties=tuple(map(treaty_view, known.treaties)),
        news=(*breaking, *known.news),
        winners=tuple(winners(latest, plan.assignment)) if latest and world.phase == "finished" else None,
    )


def treaty_view(treaty: Treaty) -> TreatyView:
    return TreatyView(**dict(treaty), locks={member: obligations(treaty, member) for member in treaty.members})


def levers_of(plan: Plan, world: World, country: Country) -> tuple[Lever, ...]:
    mandate, variant = mandate_of(plan, world, country), VARIANTS[plan.variant]
    levers = []
    for name, last in mandate.last.items():
        used = INSTRUMENTS[name].exists_in(variant) and plan.instruments.get(name, 1) is not None
        if used and name != "currency_area":
            lever = _free_lever(name, last)
            levers.append(lever.replace(lock=mandate.locks[name]) if name in mandate.locks else lever)
    return tuple(levers)


@lru_cache(maxsize=2048)  # most instruments stand where they stand in other countries, or stood last year
def _free_lever(name: str, last: Value) -> Lever:
    kept = standing({name: last})[name]
    low, high = limits(INSTRUMENTS[name], kept)
    return Lever(name=name, last=last, standing=kept, low=low, high=high, lock=None)


def submitted_view(world: World, country: Country, team: Sequence[Member]) -> Submitted | None:
    submission = world.desks[country].submission
    if submission is None:
        return None
    by = next((member.name for member in team if member.id == submission.player), None)
    return Submitted(decision=submission.decision, source=submission.source, by=by)
