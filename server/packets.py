"""Socket.IO packets that hold JSON only, which spares searching each one for binary parts and lets Rust write it."""

from typing import Any

import pydantic_core
from socketio.packet import Packet


class _Json:
    loads = staticmethod(Packet.json.loads)

    @staticmethod
    def dumps(data: object, **_: Any) -> str:
        return pydantic_core.to_json(data, inf_nan_mode="null").decode()


class JsonPacket(Packet):  # type: ignore[misc]
    uses_binary_events = False
    allow_binary_packets = False
    json = _Json
