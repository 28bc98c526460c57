"""The statements on the way of every submission, built once: that takes longer than running them."""

from sqlalchemy import bindparam, insert, select

from server.storage.tables import DeviceRow, EventRow, PlayerRow, WorldRow, YearRow

WORLD = select(WorldRow).filter_by(game_id=bindparam("game"), number=bindparam("world"))
YEAR = select(YearRow.report, YearRow.economy, YearRow.passive).filter_by(
    game_id=bindparam("game"), world=bindparam("world"), round=bindparam("round")
)
NEW_YEAR, NEW_EVENT = insert(YearRow).inline(), insert(EventRow).inline()
PLAYER = select(PlayerRow).join(DeviceRow).where(DeviceRow.key == bindparam("device"))
ROLL = (
    select(
        PlayerRow.id,
        PlayerRow.name,
        PlayerRow.muted,
        PlayerRow.waiting,
        PlayerRow.world,
        PlayerRow.country,
        DeviceRow.key,
    )
    .outerjoin(DeviceRow)
    .where(PlayerRow.game_id == bindparam("game"), PlayerRow.world.in_(bindparam("worlds", expanding=True)))
    .order_by(PlayerRow.id)
)
DESKS = (
    select(DeviceRow, PlayerRow, WorldRow)
    .join_from(DeviceRow, PlayerRow)
    .join(WorldRow, (WorldRow.game_id == PlayerRow.game_id) & (WorldRow.number == PlayerRow.world))
    .where(DeviceRow.key.in_(bindparam("devices", expanding=True)))
)
