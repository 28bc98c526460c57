"""Settings files and saved games. Every later release must keep opening the version-1 files."""

import json

import pytest

from game.text import Refused
from server.files.decoding import read_json
from server.files.saved import LARGEST_GAME, LARGEST_SETTINGS, read_game, read_settings
from tests.files import SAVED_GAME, SAVED_SETTINGS, simulate
from tests.live import LiveGame, csv_rows


def backwards(content):
    return json.dumps(json.loads(content, object_pairs_hook=lambda pairs: dict(reversed(pairs)))).encode()


def whole_numbers_without_a_point(content):
    return json.dumps(json.loads(content, parse_float=lambda s: int(s[:-2]) if s.endswith(".0") else float(s))).encode()


SAVED_AS = {
    "byte-order mark": lambda content: content.decode().encode("utf-8-sig"),
    "UTF-16": lambda content: content.decode().encode("utf-16"),
    "Windows": lambda content: content.decode().replace("\n", "\r\n").encode("cp1252"),
    "keys in another order": backwards,
    "through JavaScript": whole_numbers_without_a_point,
}


def edited(content, **changes):
    return json.dumps(json.loads(content) | changes).encode()


def test_a_version_1_settings_file_opens(lecturer):
    plan = lecturer.ok("POST", "/api/settings/read", SAVED_SETTINGS).json()
    assert (plan["title"], plan["scenario"], plan["parameters"]["sigma"]) == ("Zoë’s class", "boom", 2.5)
    assert plan["instruments"] == {"money_impulse": 2, "benefits": None}
    assert lecturer.create(**plan).console()["secrets"][0]["shocks"][0]["headline"] == "Grève générale"


@pytest.mark.parametrize("save", [bytes, backwards, whole_numbers_without_a_point])
def test_a_version_1_game_opens_and_plays_on(lecturer, save):
    game = LiveGame(lecturer, lecturer.ok("POST", "/api/games/import", save(SAVED_GAME)).json()["code"])
    stored = json.loads(SAVED_GAME)["worlds"][0]["years"][1]["report"]["countries"]
    assert [float(row["welfare"]) for row in game.export()[4:]] == [stored[c]["welfare"] for c in "ABCD"]
    game.do("/close-round", round=2)
    policies = game.get("/worlds/1/history").json()["reports"][2]["countries"]
    assert (policies["D"]["policy"]["devaluation"], policies["A"]["policy"]["tariff_C"]) == (4, 30)
    again = csv_rows(simulate("-", "--format=csv", stdin=game.get("/export.json").content).stdout)
    assert [float(row["welfare"]) for row in again] == pytest.approx([float(row["welfare"]) for row in game.export()])


@pytest.mark.parametrize("form", SAVED_AS)
def test_both_files_read_the_same_however_they_are_saved(form):
    assert read_settings(SAVED_AS[form](SAVED_SETTINGS)) == read_settings(SAVED_SETTINGS)
    assert read_game(SAVED_AS[form](SAVED_GAME)) == read_game(SAVED_GAME)


def test_settings_may_be_bare_and_their_numbers_quoted():
    assert read_settings(b'{"rounds": "3"}').rounds == 3
    assert read_settings(edited(SAVED_SETTINGS, version="1")) == read_settings(SAVED_SETTINGS)


def test_characters_that_cannot_be_stored_are_dropped():
    assert read_json(rb'["a\ud83db\u0000", "\ud83d\ude00", "\\ud83d"]') == ["ab", "😀", r"\ud83d"]


@pytest.mark.parametrize(
    ("read", "content", "cause"),
    [
        (read_settings, b'{\n"rounds": 3,\n"legacy"}', "on line 3"),
        (read_settings, b'{"rounds": NaN}', "no number NaN"),
        (read_settings, b'{"weights": {"growth": 1e999}}', "number that is too long"),
        (read_settings, b'{"scenario": "Boom"}', "Did you mean boom?"),
        (read_settings, edited(SAVED_SETTINGS, plan={"round": 3}), "Did you mean rounds?"),
        (read_settings, SAVED_GAME, "a whole game, not settings"),
        (read_settings, b"[" * 25 + b"1" + b"]" * 25, "24 levels"),
        (read_settings, b"[" * 100_000, "24 levels"),
        (read_game, SAVED_SETTINGS, "settings, not a game"),
        (read_game, b"[]", "not saved by macrogame"),
        (read_game, SAVED_GAME[:5000], "not valid JSON"),
        (read_game, edited(SAVED_GAME, version=2), "Upgrade"),
        (read_game, edited(SAVED_GAME, version=None), "“version” is missing"),
        (read_game, edited(SAVED_GAME, worlds=[]), "damaged in its list of worlds"),
        (read_game, SAVED_GAME.replace(b'"spending":108.0', b'"spending":908.0'), "must lie between"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_faulty_file_is_refused_with_its_cause(read, content, cause):
    with pytest.raises(Refused) as caught:
        read(content)
    assert cause in str(caught.value)


@pytest.mark.parametrize(("read", "largest"), [(read_settings, LARGEST_SETTINGS), (read_game, LARGEST_GAME)])
def test_a_file_past_its_limit_is_not_parsed(read, largest):
    with pytest.raises(Refused) as caught:
        read(bytes(largest + 1))
    assert caught.value.code == "too_large"
