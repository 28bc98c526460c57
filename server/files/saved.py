"""Reading settings files and saved games."""

from typing import Any

from game.numbers import read_number
from game.saved import GAME_FORMAT, SETTINGS_FORMAT, VERSION, SavedGame, SavedSettings
from game.settings import Plan, Settings
from game.text import Refused, quoted, text
from game.validation import parse
from model.tilburg.countries import COUNTRIES
from server.files.decoding import read_json
from server.files.tables import Layout, read_table

LARGEST_SETTINGS = 200_000  # bytes
LARGEST_GAME = 64_000_000

_SETTINGS_SHEET = Layout({"setting": ("setting",), "value": ("value",)}, lambda found: len(found) == 2, text(""))


def read_settings(content: bytes) -> Plan:
    """Also takes the bare settings, as someone would type them."""
    if len(content) > LARGEST_SETTINGS:
        raise Refused("too_large", "A settings file is at most {most} kB.", most=LARGEST_SETTINGS // 1000)
    data = read_json(content)
    if isinstance(data, dict) and "format" not in data:
        return parse(Plan, data)
    saved = _of_format(data, SETTINGS_FORMAT)
    if isinstance(saved.get("plan"), dict):  # on its own first, so that a misspelt setting gets its hint
        saved["plan"] = parse(Plan, saved["plan"])
    return parse(SavedSettings, saved).plan


def settings_in_workbook(content: bytes) -> Settings | None:
    """Those on an exported workbook's Settings sheet, if the file has one."""
    try:
        rows = read_table(content, _SETTINGS_SHEET)
    except Refused as refusal:
        if refusal.code == "no_header":
            return None
        raise
    fields: dict[str, Any] = {"parameters": {}, "weights": {}, "instruments": {}}
    for row in rows:
        (name, _, key), value = row.cells["setting"].partition("."), row.cells["value"]
        if key and isinstance(fields.get(name), dict):
            fields[name][key] = None if value == "null" else value
        elif name in Settings.model_fields and name != "shocks":  # each world's are among its decisions
            fields[name] = value
    return parse(Settings, fields)


def read_game(content: bytes) -> SavedGame:
    if len(content) > LARGEST_GAME:
        raise Refused("too_large", "This file is larger than {most} MB.", most=LARGEST_GAME // 10**6)
    return parse(SavedGame, _of_format(read_json(content, _countries_in_order), GAME_FORMAT))


def _countries_in_order(part: dict[str, Any]) -> dict[str, Any]:
    """The order of keys means nothing in JSON, and other programs change it."""
    return dict(sorted(part.items())) if all(key in COUNTRIES for key in part) else part


def _of_format(data: Any, wanted: str) -> Any:
    found = data.get("format") if isinstance(data, dict) else None
    if found == SETTINGS_FORMAT != wanted:
        raise Refused("wrong_file", "This file holds settings, not a game. Open it under “New game”.")
    if found == GAME_FORMAT != wanted:
        raise Refused("wrong_file", "This file holds a whole game, not settings. Import it from the list of games.")
    if found != wanted:
        raise Refused("wrong_file", "This file was not saved by macrogame.")
    version = read_number(data.get("version"))
    if version is None or version < 1:
        raise Refused("invalid", "“{field}” is missing.", field="version")
    if version != VERSION:
        raise Refused(
            "newer_file", "This file has format version {version}, which this macrogame cannot read. Upgrade it.",
            version=quoted(data.get("version")),
        )  # fmt: skip
    return data | {"version": VERSION}
