"""Whole games out of the database, and into it."""

from collections import Counter

from sqlalchemy import func, insert, select
from sqlalchemy.orm import Session

from game.clock import Clock
from game.saved import SavedGame
from model.tilburg.countries import COUNTRIES
from server.actions.games import add_game
from server.credentials import new_token
from server.files.exports import Participant, Stored
from server.storage.game import Game
from server.storage.tables import DeviceRow, EventRow, MessageRow, PlayerRow, WorldRow, YearRow

_TREATY_ACTIONS = ("proposed", "accepted", "declined", "left_treaty")


def export(game: Game) -> Stored:
    session = game.session
    years = select(YearRow.world, YearRow.report, YearRow.economy, YearRow.passive, YearRow.at_close)
    events = select(EventRow.at, EventRow.kind, EventRow.world, EventRow.round, EventRow.detail)
    return Stored(
        plan=game.row.plan,
        states=list(session.scalars(select(WorldRow.state).filter_by(game_id=game.id).order_by(WorldRow.number))),
        years=[(*row,) for row in session.execute(years.filter_by(game_id=game.id).order_by(YearRow.round))],
        events=[row._asdict() for row in session.execute(events.filter_by(game_id=game.id).order_by(EventRow.id))],
        participants=_participants(game),
    )


def adopt(session: Session, lecturer_id: int, saved: SavedGame, now: float) -> Game:
    """An unfinished game can be played on: its clock is stopped, and its teams have new PINs."""
    game = add_game(session, lecturer_id, saved.plan.without_its_class(), now)
    for world in saved.worlds:
        game.add_world(world.state.replace(clock=Clock()))
        if world.state.phase != "lobby":
            game.world_row(world.state.number).pin_seeds = {country: new_token() for country in COUNTRIES}
        for year in world.years:
            game.publish(world.state.number, [year], at_close=year.at_close)
    if saved.record:
        session.execute(
            insert(EventRow), [{"game_id": game.id, **event.model_dump(mode="json")} for event in saved.record]
        )
    game.record("imported")
    return game


def _participants(game: Game) -> list[Participant]:
    session = game.session
    acts = session.execute(select(EventRow.player_id, EventRow.kind, EventRow.round).filter_by(game_id=game.id)).all()
    counts = Counter((player, kind) for player, kind, _ in acts)
    rounds = Counter(player for player, kind, _ in set(acts) if kind == "submitted")
    written = select(MessageRow.player_id, func.count()).filter_by(game_id=game.id).group_by(MessageRow.player_id)
    messages = dict(session.execute(written).all())
    joined = set(session.scalars(select(DeviceRow.player_id).join(PlayerRow).where(PlayerRow.game_id == game.id)))
    participants = [
        Participant(
            world=player.world,
            country=player.country,
            name=player.name,
            number=" ".join(word for word in (player.roster_number or "").split() if "@" not in word),
            email=" ".join(word for word in (player.roster_number or "").split() if "@" in word),
            joined="yes" if player.id in joined else "no",
            submissions=counts[player.id, "submitted"],
            rounds_submitted=rounds[player.id],
            treaty_actions=sum(counts[player.id, kind] for kind in _TREATY_ACTIONS),
            messages=messages.get(player.id, 0),
        )
        for player in game.players()
        if not player.waiting
    ]
    return sorted(participants, key=lambda participant: participant[:3])
