"""The calendar of a stored game. `only` narrows an action to one world."""

from collections.abc import Sequence
from typing import Literal

from game import rounds
from game.clock import Clock
from game.settings import Plan
from game.shocks import Shock
from game.text import Refused
from game.validation import parse
from game.world import World, require_open
from model.tilburg.countries import COUNTRIES, Country
from server.credentials import new_token
from server.storage.game import Game


def start(game: Game) -> None:
    for world in game.worlds():
        game.save(rounds.start(game.plan, world, game.now))
        game.world_row(world.number).pin_seeds = {country: new_token() for country in COUNTRIES}
    game.record("started")


def settle(game: Game, changed: Sequence[World] | None = None) -> None:
    """Closes whatever is due. Naming the worlds that have changed spares reading the others."""
    if changed and not any(world.all_submitted or world.clock.has_run_out(game.now) for world in changed):
        return
    if game.plan.pace == "own":
        _close(game, rounds.due(game.plan, changed or game.worlds(), (), game.now), "rules")
        return
    attended = {seat.world for seat in game.attendance()}
    while due := rounds.due(game.plan, game.worlds(), attended, game.now):
        _close(game, due, "rules")


def close_round(game: Game, round: int, only: int | None) -> None:
    """Naming the round makes a second click, or a click that crosses the last submission, harmless."""
    worlds = game.worlds(only)
    closing = [world for world in worlds if world.phase == "running" and world.round == round]
    if not closing:
        require_open(min(worlds, key=lambda world: (world.phase == "finished", world.round)), round)
    _close(game, closing, "lecturer")


def undo(game: Game, round: int, only: int | None) -> None:
    """Reopens `round` wherever it is the last one that was closed."""
    worlds = [world for world in game.worlds(only) if world.round - 1 == round >= 1]
    if not worlds:
        raise Refused("nothing_to_undo", "Round {round} is not the last round that was closed.", round=round)
    for world in worlds:
        reopened = rounds.undo(world, game.at_close(world.number, round))
        game.retract(world.number, round)
        game.save(reopened)
        game.record("undone", reopened)


def end(game: Game, only: int | None) -> None:
    worlds = _running(game, only)
    for world, years in rounds.end(game.plan, [(world, game.last_played(world)) for world in worlds]):
        game.save(world)
        game.publish(world.number, years)
        game.record("ended", world)


def play_on(game: Game, only: int | None) -> None:
    """Takes back an early end."""
    ended = [world for world in game.worlds(only) if world.phase == "finished" and world.round <= game.plan.rounds]
    if not ended:
        raise Refused("nothing_to_undo", "No world has been ended early.")
    for world in ended:
        reopen(game, world)
        game.record("played_on", world)


def reopen(game: Game, world: World) -> None:
    game.retract(world.number, world.round)
    game.save(rounds.reopen(game.plan, world, game.now))


def set_clock(game: Game, action: Literal["pause", "resume", "extend"], seconds: int, only: int | None) -> None:
    timed = [world for world in _running(game, only) if world.clock != Clock()]
    if not timed:
        raise Refused("no_clock", "This round has no timer. Set one under “Options”.")
    for world in timed:
        clock = world.clock
        changed = {
            "pause": clock.paused(game.now),
            "resume": clock.resumed(game.now),
            "extend": clock.extended(seconds),
        }
        game.save(world.replace(clock=changed[action]))
    game.record("clock", action=action, seconds=seconds if action == "extend" else None, world=only)


def add_shock(game: Game, wish: dict[str, object], only: int | None) -> None:
    """Without a round it strikes each world in its open round."""
    shock = parse(Shock, wish | {"round": wish.get("round") or 1})
    parse(Plan, game.plan.model_dump() | {"shocks": [shock]})
    if shock.round > game.plan.rounds:
        raise Refused("no_such_round", "This game ends with round {rounds}.", rounds=game.plan.rounds)
    id = 1 + max((known.id for world in game.worlds() for known in world.shocks), default=0)
    worlds = [
        w for w in game.worlds(only) if w.phase != "finished" and (not wish.get("round") or w.round <= shock.round)
    ]
    if not worlds:
        raise Refused("round_closed", "That round has been played. Choose a later one.")
    for world in worlds:
        dated = shock.replace(id=id, round=max(shock.round, world.round))
        game.save(rounds.add_shock(world, dated), tell=_may_notice(world, dated))
    _note_common_shocks(game)
    game.record("shock", **shock.replace(id=id).model_dump(exclude={"round"}), round=wish.get("round"), world=only)


def cancel_shock(game: Game, id: int) -> None:
    found = [
        (world, shock)
        for world in game.worlds()
        for shock in world.shocks
        if shock.id == id and shock.round >= world.round
    ]
    if not found:
        raise Refused("no_such_shock", "That shock has already struck, or was cancelled.")
    for world, shock in found:
        game.save(rounds.cancel_shock(world, id), tell=_may_notice(world, shock))
    _note_common_shocks(game)
    game.record("shock_cancelled", id=id)


def _note_common_shocks(game: Game) -> None:
    """Keeps the plan's shocks to those of every world, for a duplicate or a settings file."""
    game.save_plan(game.plan.replace(shocks=rounds.common_shocks(game.worlds())), quietly=True)


def _may_notice(world: World, shock: Shock) -> Sequence[Country]:
    """Even an unchanged state, sent for no visible reason, would hint at a coming shock."""
    return COUNTRIES if world.problem or shock.is_known_in(world.round) else ()


def _running(game: Game, only: int | None) -> list[World]:
    worlds = game.worlds(only)
    running = [world for world in worlds if world.phase == "running"]
    if not running:
        require_open(worlds[0])
    return running


def _close(game: Game, worlds: Sequence[World], by: Literal["rules", "lecturer"]) -> None:
    closed = rounds.close(game.plan, [(world, game.last_played(world)) for world in worlds], game.now)
    for before, (after, years) in zip(worlds, closed, strict=True):
        game.save(after)
        game.publish(before.number, years, at_close=before)
        if years:
            game.record("closed", before, by=by)
        else:
            game.record("no_solution", before, reason=after.problem)
