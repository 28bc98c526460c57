"""Reading settings files and saved games."""

from typing import Any

from game.saved import GAME_FORMAT, SETTINGS_FORMAT, VERSION, SavedGame, SavedSettings
from game.settings import Plan
from game.text import Refused, quoted
from game.validation import parse
from server.files.decoding import read_json

LARGEST_SETTINGS = 200_000  # bytes
LARGEST_GAME = 64_000_000


def read_settings(content: bytes) -> Plan:
    """Also takes the bare settings, as someone would type them."""
    if len(content) > LARGEST_SETTINGS:
        raise Refused("too_large", "A settings file is at most {most} kB.", most=LARGEST_SETTINGS // 1000)
    data = read_json(content)
    if isinstance(data, dict) and "format" not in data:
        return parse(Plan, data)
    return parse(SavedSettings, _of_format(data, SETTINGS_FORMAT)).plan


def read_game(content: bytes) -> SavedGame:
    if len(content) > LARGEST_GAME:
        raise Refused("too_large", "This file is larger than {most} MB.", most=LARGEST_GAME // 10**6)
    return parse(SavedGame, _of_format(read_json(content), GAME_FORMAT))


def _of_format(data: Any, wanted: str) -> Any:
    found = data.get("format") if isinstance(data, dict) else None
    if found == SETTINGS_FORMAT != wanted:
        raise Refused("wrong_file", "This file holds settings, not a game. Open it under “New game”.")
    if found == GAME_FORMAT != wanted:
        raise Refused("wrong_file", "This file holds a whole game, not settings. Import it from the list of games.")
    if found != wanted:
        raise Refused("wrong_file", "This file was not saved by macrogame.")
    if data.get("version") != VERSION:
        raise Refused(
            "newer_file", "This file has format version {version}, which this macrogame cannot read. Upgrade it.",
            version=quoted(data.get("version")),
        )  # fmt: skip
    return data
