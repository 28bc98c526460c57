"""How a refusal looks on the wire."""

from dataclasses import asdict
from typing import Any

from game.text import Refused

UNEXPECTED = Refused(
    "unexpected", "Something went wrong on the server. Try again, and tell the lecturer if it persists."
)

_STATUS = {
    401: ("not_signed_in", "wrong_password", "unknown_token"),
    403: (
        "foreign_origin", "pin_required", "wrong_pin", "locked_game", "seat_taken", "not_on_roster", "waiting",
        "practice_off",
    ),
    404: ("no_such_game", "no_such_player", "no_such_shock", "no_such_link", "not_found"),
    405: ("method_not_allowed",),
    409: (
        "not_started", "already_started", "game_over", "not_over", "round_closed", "round_not_open",
        "nothing_to_undo", "no_clock", "not_empty", "no_solution",
    ),
    413: ("too_large",),
    429: ("too_fast",),
    500: ("unexpected",),
    503: ("storage", "busy"),
}  # fmt: skip


def refusal_body(refusal: Refused) -> dict[str, Any]:
    return {"error": {"code": refusal.code, "message": str(refusal), "text": asdict(refusal.text)}}


def status_of(refusal: Refused) -> int:
    return next((status for status, codes in _STATUS.items() if refusal.code in codes), 400)
