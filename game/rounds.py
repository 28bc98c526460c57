"""The calendar: starting, closing, undoing and ending rounds."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from game.clock import Clock
from game.reports import Year
from game.settings import MOST_SHOCKS, Plan
from game.shocks import Shock
from game.text import Refused
from game.treaties import treaty_locks
from game.world import Desk, World, policy_at_close, require_open
from game.years import Move, Unsolved, legacy_years, next_years
from model.tilburg.countries import COUNTRIES


class Closed(NamedTuple):
    world: World
    years: list[Year]  # newly published: none if the round has no solution, and the legacy years too after the last


def start(plan: Plan, world: World, now: float) -> World:
    if world.phase != "lobby":
        raise Refused("already_started", "The game has already started.")
    return world.replace(phase="running", round=1, clock=Clock.started(plan.timer, now))


def due(plan: Plan, worlds: Sequence[World], attended: Collection[int], now: float) -> list[World]:
    """The worlds whose round closes by itself now. `attended` are those in which any student has a seat."""
    running = [world for world in worlds if world.phase == "running"]

    def ready(world: World) -> bool:
        return world.all_submitted and not (plan.hold or world.held or world.problem)

    if plan.pace == "own":
        return [world for world in running if ready(world) or world.clock.has_run_out(now)]
    waited_for = [world for world in running if world.number in attended] or running
    earliest = min((world.round for world in waited_for), default=0)
    all_ready = all(ready(world) or world.problem for world in waited_for if world.round == earliest)
    return [
        world
        for world in running
        if world.clock.has_run_out(now) or (all_ready and world.round == earliest and not (world.problem or world.held))
    ]


def close(plan: Plan, closing: Sequence[tuple[World, Year]], now: float) -> list[Closed]:
    """Solves each world's open round from its last year. A world without a solution keeps its decisions."""
    moves = []
    for world, last in closing:
        require_open(world)
        moves.append(Move(last, {c: policy_at_close(plan, world, c) for c in COUNTRIES}, world.shocks))
    closed = [
        Closed(world.replace(problem=year.reason, clock=Clock()), [])
        if isinstance(year, Unsolved)
        else Closed(_next_round(plan, world, year, now), [_annotated(year, world)])
        for (world, _), year in zip(closing, next_years(plan, moves), strict=True)
    ]
    over = [i for i, (world, years) in enumerate(closed) if years and world.round > plan.rounds]
    for i, ended in zip(over, end(plan, [(closed[i].world, closed[i].years[0]) for i in over]), strict=True):
        closed[i] = Closed(ended.world, closed[i].years + ended.years)
    return closed


def end(plan: Plan, ending: Sequence[tuple[World, Year]]) -> list[Closed]:
    """Finishes each world after its last closed round. What was submitted for the open one is not played."""
    legacies = legacy_years(plan, [(last, world.shocks) for world, last in ending])
    return [
        Closed(world.replace(phase="finished", clock=Clock(), problem=None), years)
        for (world, _), years in zip(ending, legacies, strict=True)
    ]


def reopen(plan: Plan, world: World, now: float) -> World:
    """Lets a finished world play on. Its legacy years are taken back."""
    clock = Clock.started(plan.timer, now)
    return world.replace(phase="running", clock=clock, held=world.all_submitted, edition=world.edition + 1)


def undo(world: World, at_close: World) -> World:
    """Back to the moment before the last close, with its decisions and treaties, held for the lecturer."""
    return at_close.replace(
        desks={c: desk.replace(bot=world.desks[c].bot) for c, desk in at_close.desks.items()},
        shocks=world.shocks,
        proposals_made=world.proposals_made,
        clock=Clock(),
        held=True,
        problem=None,
        edition=world.edition + 1,
    )


def add_shock(world: World, shock: Shock) -> World:
    if len(world.shocks) >= MOST_SHOCKS:
        raise Refused("too_many", "A game holds at most {most} shocks.", most=MOST_SHOCKS)
    return world.replace(shocks=(*world.shocks, shock), problem=None)


def cancel_shock(world: World, id: int) -> World:
    """A shock that has already hit this world stays."""
    kept = tuple(shock for shock in world.shocks if shock.id != id or shock.round < world.round)
    return world if kept == world.shocks else world.replace(shocks=kept, problem=None)


def _next_round(plan: Plan, world: World, year: Year, now: float) -> World:
    return world.replace(
        round=world.round + 1,
        desks={c: Desk(last=year.report.countries[c].policy, bot=desk.bot) for c, desk in world.desks.items()},
        treaties=tuple(treaty for treaty in world.treaties if treaty.kind != "devaluation"),
        news=(),
        clock=Clock.started(plan.timer, now),
        held=False,
        problem=None,
    )


def _annotated(year: Year, world: World) -> Year:
    """Adds what the model does not know: who decided, what treaties fixed, and the round's diplomacy."""
    countries = {
        country: year.report.countries[country].replace(
            source=desk.submission.source if desk.submission else "silent",
            by_treaty=tuple(treaty_locks(world.treaties, country)),
        )
        for country, desk in world.desks.items()
    }
    news = (*year.report.news, *(item for item in world.news if item.audience is None))
    treaties = tuple(treaty for treaty in world.treaties if treaty.agreed)
    return year.replace(report=year.report.replace(countries=countries, news=news, treaties=treaties))
