"""Messages between students."""

from collections.abc import Iterable
from typing import cast

from sqlalchemy import select

from game.chat import channel_of
from game.records import Record
from model.tilburg.countries import Country
from server.storage.game import Game, seat_of
from server.storage.tables import MessageRow, PlayerRow

PAGE = 500


class ChatMessage(Record):
    id: int
    world: int
    channel: str
    country: Country
    player: int | None  # None once the student has been removed
    name: str | None
    text: str
    at: float


class Chat(Record):
    messages: tuple[ChatMessage, ...]
    more: bool  # whether older ones may remain


def say(game: Game, player: PlayerRow, to: Iterable[Country], text: str) -> None:
    seat = seat_of(player)
    channel = channel_of(seat.country, to, game.plan, player.muted)
    message = MessageRow(
        game_id=game.id, channel=channel, player_id=player.id, text=text, at=game.now, **seat._asdict()
    )
    game.session.add(message)
    game.changes.messages.append(message)


def read(game: Game, world: int | None, country: Country | None, before: int | None = None) -> Chat:
    """The latest page of what a team may read, or with no country, of everything."""
    query = select(MessageRow, PlayerRow).outerjoin(PlayerRow).where(MessageRow.game_id == game.id)
    if world is not None:
        query = query.where(MessageRow.world == game.world(world).number)
    if country:
        query = query.where(MessageRow.channel.contains(country))
    if before is not None:
        query = query.where(MessageRow.id < before)
    rows = game.session.execute(query.order_by(MessageRow.id.desc()).limit(PAGE)).all()
    return Chat(messages=tuple(message_view(game, message) for message, _ in reversed(rows)), more=len(rows) == PAGE)


def message_view(game: Game, message: MessageRow) -> ChatMessage:
    author = game.session.get(PlayerRow, message.player_id) if message.player_id else None
    return ChatMessage(
        id=message.id,
        world=message.world,
        channel=message.channel,
        country=cast(Country, message.country),
        player=message.player_id,
        name=author.name if author else None,
        text=message.text,
        at=message.at,
    )
