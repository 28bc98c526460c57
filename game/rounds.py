"""The calendar: starting, closing, undoing and ending rounds."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from game.bots import bots_due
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
    running = [world for world in worlds if world.phase == "running" and not world.problem]
    ready = [world for world in running if world.all_submitted and not (plan.hold or world.held)]
    if plan.pace == "together":
        ready = _in_step(worlds, ready, attended)
    numbers = {world.number for world in ready}
    return [world for world in running if world.number in numbers or world.clock.has_run_out(now)]


def _in_step(worlds: Sequence[World], ready: Sequence[World], attended: Collection[int]) -> list[World]:
    """The class closes when all of it is ready. A world without students follows it, once its bots have decided."""
    running = [world for world in worlds if world.phase == "running"]
    waited_for = [world for world in running if world.number in attended]
    earliest = min((world.round for world in waited_for or running), default=0)
    reached = earliest if waited_for else max((world.round for world in worlds if world.number in attended), default=0)
    following = [world for world in running if world.round < reached and not (world.held or bots_due(world))]
    awaited = {world.number for world in waited_for or running if world.round == earliest and not world.problem}
    closing = [world for world in ready if world.number in awaited]
    return following + (closing if len(closing) == len(awaited) else [])


def close(plan: Plan, closing: Sequence[tuple[World, Year]], now: float) -> list[Closed]:
    """Solves each world's open round from its last year. A world without a solution keeps its decisions and clock."""
    moves = []
    for world, last in closing:
        require_open(world)
        moves.append(Move(last, {c: policy_at_close(plan, world, c) for c in COUNTRIES}, world.shocks))
    closed = [
        Closed(world.replace(problem=year.reason), [])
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


def common_shocks(worlds: Sequence[World]) -> tuple[Shock, ...]:
    return tuple(shock for shock in worlds[0].shocks if all(shock in world.shocks for world in worlds))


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
