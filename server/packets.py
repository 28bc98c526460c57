"""Socket.IO packets that hold JSON only, which spares searching each one for binary parts and lets Rust write it."""

from typing import Any

import pydantic_core
from socketio.packet import Packet

RESULTS = ',"results":'  # begins the last field of a state, the only large one


class _Json:
    loads = staticmethod(Packet.json.loads)

    @staticmethod
    def dumps(data: object, **_: Any) -> str:
        match data:
            case [str(event), str(written)]:  # no payload is a bare string, so this one is JSON already
                return f'["{event}",{written}]'
        return pydantic_core.to_json(data, inf_nan_mode="null").decode()


class JsonPacket(Packet):  # type: ignore[misc]
    uses_binary_events = False
    allow_binary_packets = False
    json = _Json
