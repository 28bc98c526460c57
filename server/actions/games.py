"""Creating games, and changing how they are run."""

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from game import rounds
from game.clock import Clock
from game.records import Record
from game.reports import Year
from game.settings import MOST_ROUNDS, Options, Plan
from game.text import Refused
from game.validation import parse
from game.views import Announcement
from game.world import Phase, new_world
from server.actions.rounds import reopen
from server.credentials import new_code
from server.storage.game import Game, game_phase
from server.storage.tables import GameRow, PlayerRow, WorldRow

_KEPT_ANNOUNCEMENTS = 5


class GameEntry(Record):
    code: str
    title: str
    variant: str
    scenario: str
    worlds: int
    rounds: int
    round: int
    phase: Phase
    students: int
    archived: bool
    created_at: float


def add_game(session: Session, lecturer_id: int, plan: Plan, now: float, practice_of: int | None = None) -> Game:
    """A game that has no worlds yet."""
    length = 5 if practice_of is None else 10  # nobody types a practice game's code
    while session.scalar(select(GameRow.id).filter_by(code=(code := new_code(length)))):
        pass
    row = GameRow(
        code=code, lecturer_id=lecturer_id, plan=plan.model_dump_json(), practice_of=practice_of, created_at=now
    )
    session.add(row)
    session.flush()
    return Game(session, row, now)


def create(
    session: Session, lecturer_id: int, plan: Plan, opening: Year, now: float, practice_of: int | None = None
) -> Game:
    game = add_game(session, lecturer_id, plan, now, practice_of)
    for number in range(1, plan.worlds + 1):
        game.add_world(new_world(plan, number))
        game.publish(number, [opening])
    game.record("created")
    return game


def games_of(session: Session, lecturer_id: int, archived: bool, skip: int, most: int) -> list[GameEntry]:
    query = select(GameRow).filter_by(lecturer_id=lecturer_id, practice_of=None, archived=archived)
    rows = session.scalars(query.order_by(GameRow.id.desc()).limit(most).offset(skip)).all()
    ids = [row.id for row in rows]
    worlds = session.execute(
        select(WorldRow.game_id, WorldRow.phase, WorldRow.round).where(WorldRow.game_id.in_(ids)).distinct()
    ).all()
    counted = select(PlayerRow.game_id, func.count()).where(PlayerRow.game_id.in_(ids)).group_by(PlayerRow.game_id)
    students = dict(session.execute(counted).all())
    return [
        GameEntry(
            **Plan.model_validate_json(row.plan).model_dump(
                include={"title", "variant", "scenario", "worlds", "rounds"}
            ),
            code=row.code,
            round=min(round for game_id, _, round in worlds if game_id == row.id),
            phase=game_phase([phase for game_id, phase, _ in worlds if game_id == row.id]),
            students=students.get(row.id, 0),
            archived=row.archived,
            created_at=row.created_at,
        )
        for row in rows
    ]


def change_options(game: Game, changes: dict[str, object]) -> None:
    """A new timer starts afresh in the open round."""
    before = game.plan
    options = parse(Options, before.model_dump(include=set(Options.model_fields)) | changes)
    game.save_plan(before.replace(**dict(options)))
    game.record("options", **options.model_dump(include=set(changes)))
    if options.timer != before.timer:
        for world in game.worlds():
            if world.phase == "running":
                game.save(world.replace(clock=Clock.started(options.timer, game.now)))


def set_worlds(game: Game, count: int) -> None:
    """For a class that turns out larger or smaller than was planned."""
    if game.phase != "lobby":
        raise Refused("already_started", "Worlds can be added or removed only before the start.")
    if occupied := [seat.world for seat in game.headcount() if seat.world > count]:
        raise Refused("not_empty", "World {world} has students. Move them first.", world=max(occupied))
    before, shocks = game.plan.worlds, rounds.common_shocks(game.worlds())
    game.drop_worlds_after(count)
    game.save_plan(game.plan.replace(worlds=count))
    for number in range(before + 1, count + 1):
        game.add_world(new_world(game.plan, number).replace(shocks=shocks))
        game.publish(number, [game.year(1, 0)])
    game.record("worlds", worlds=count)


def add_rounds(game: Game, count: int) -> None:
    """Brings finished worlds back into play. One that was ended early stays so while others are still running."""
    worlds = game.worlds()
    finished, planned = game.phase == "finished", game.plan.rounds
    total = (max(world.round for world in worlds) - 1 if finished else planned) + count
    if total > MOST_ROUNDS:
        raise Refused("too_many", "A game has at most {most} rounds.", most=MOST_ROUNDS)
    game.save_plan(game.plan.replace(rounds=total))
    game.record("rounds_added", rounds=total)
    for world in worlds:
        if world.phase == "finished" and (finished or world.round > planned):
            reopen(game, world)


def announce(game: Game, text: str) -> None:
    round = min(world.round for world in game.worlds())
    made = Announcement(id=game.row.version, phase=game.phase, round=round, text=text).model_dump()
    game.row.announcements = [*game.row.announcements, made][-_KEPT_ANNOUNCEMENTS:]
    game.record("announcement", text=text)
    game.tell_everyone()


def archive(game: Game, archived: bool) -> None:
    game.row.archived = archived
    game.record("archived" if archived else "unarchived")


def share(game: Game, replay_key: str | None) -> None:
    game.row.replay_key = replay_key
    game.record("shared" if replay_key else "unshared")


def delete(game: Game) -> None:
    """The database removes everything that belongs to it, its practice games included."""
    game.changes.dropped = {device.key for player in game.players() for device in game.devices_of(player)}
    game.session.delete(game.row)
