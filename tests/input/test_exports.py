"""What a lecturer takes away, and that it gives the same game back."""

import csv
import io
import json
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest

from tests.files import simulate
from tests.live import Lecturer, LiveGame, Student, csv_rows, eventually

NAMES = {"A": "=1+1", "B": 'Zoë, "A"', "C": "x;=2+2", "D": "@Di\uffff"}


def sign(teams, kind, members, **terms):
    def proposals():
        return [t["id"] for t in teams[members[0]].state["treaties"] if t["kind"] == kind and t["since"] is None]

    teams[members[0]].ok("propose", kind=kind, members=list(members), **terms)
    (treaty,) = eventually(proposals)
    for country in members[1:]:
        teams[country].ok("answer", treaty=treaty, accept=True)
    return treaty


@pytest.fixture(scope="module")
def game(shared_lecturer):
    """World 1 has treaties and an added round. World 2 has a bot and a shock of its own, and is ended early."""
    planned = [{"round": 2, "kind": "wages", "size": 2}, {"round": 1, "kind": "productivity", "size": -3}]
    game = shared_lecturer.create(
        worlds=2, rounds=3, scenario="boom", instruments={"tax_wage": 2}, parameters={"sigma": 2.5}, shocks=planned
    )
    teams = {country: game.join(country, name) for country, name in NAMES.items()}
    game.do("/worlds/2/teams/A/bot", "PUT", bot="stabiliser")
    game.do("/shocks/2", "DELETE")
    game.do("/start")
    union = sign(teams, "customs_union", "AB", outer_tariff=40)
    area = sign(teams, "currency_area", "CD", regime="peg")
    sign(teams, "devaluation", "CD", devaluation=5)
    teams["A"].submit(1, spending=104)
    teams["A"].submit(1, spending=108, wage_policy=-1.5)
    teams["B"].submit(1)
    teams["B"].ok("say", to=["A"], text="a private word")
    game.do("/worlds/1/teams/D/decision", round=1, decisions={"benefits": 95})
    game.do("/shocks?world=2", kind="investment", size=-12.5, country="C", fades=True)
    eventually(lambda: game.console()["worlds"][1]["governments"]["A"]["submitted"])
    game.do("/close-round", round=1)
    teams["B"].ok("leave_treaty", treaty=union)
    teams["C"].ok("leave_treaty", treaty=area)
    teams["C"].submit(2, regime="float", tax_wage=28)
    game.do("/close-round", round=2)
    # What a treaty would have imposed must not outlive it in a submission.
    zone = sign(teams, "free_trade", "AD")
    teams["A"].submit(3, tariff_D=0)
    teams["A"].ok("leave_treaty", treaty=zone)
    game.do("/rounds", count=1)
    game.do("/end", world=2)
    game.do("/close-round", round=3)
    game.do("/shocks", kind="liquidity", size=30)
    game.do("/close-round", round=4)
    with ThreadPoolExecutor() as pool:  # the client takes seconds over each
        pool.map(Student.close, teams.values())
    assert game.console()["phase"] == "finished"
    return game


def figures(rows, world=None):
    return [
        float(value)
        for row in rows
        for name, value in row.items()
        if name not in ("world", "country") and row.get("world") == world
    ]


@pytest.mark.parametrize("world", ["1", "2"])
@pytest.mark.parametrize(
    "file", ["export.json", "export.csv?table=decisions", "export.csv?table=decisions&european=true", "export.xlsx"]
)
def test_simulate_reproduces_an_exported_world(game, tmp_path, file, world):
    settings = tmp_path / "settings.json"
    settings.write_text(json.dumps({"format": "macrogame-settings", "version": 1, "plan": game.console()["plan"]}))
    options = ["--settings", settings] if ".csv" in file else []
    result = simulate("-", "--format=csv", "--world", world, *options, stdin=game.get(f"/{file}").content)
    assert result.stderr == ""
    assert figures(csv_rows(result.stdout)) == pytest.approx(figures(game.export(), world), abs=1e-7)


def test_simulate_says_that_exported_decisions_lack_their_settings(game):
    assert "--settings" in simulate("-", "--world=1", stdin=game.get("/export.csv?table=decisions").content).stderr


@pytest.mark.parametrize("file", ["export.json", "export.csv?table=decisions"])
def test_simulate_asks_which_world(game, file):
    assert "Choose one with --world" in simulate("-", stdin=game.get(f"/{file}").content).stderr


def test_decisions_say_who_made_them(game):
    rows = {tuple(row.values()) for row in game.export("decisions")}
    assert rows >= {
        ("1", "1", "A", "wage_policy", "-1.5", "team"),
        ("1", "1", "A", "tariff_C", "40.0", "treaty"),
        ("1", "1", "B", "", "", "team"),
        ("1", "1", "C", "", "", "silent"),
        ("1", "1", "D", "benefits", "95.0", "lecturer"),
        ("2", "1", "C", "investment", "-12.5", "fading_shock"),
    }
    assert {row[-1] for row in rows if row[:3] == ("2", "1", "A")} == {"bot"}


def test_participation_counts_what_each_student_did(game):
    columns = "submissions", "rounds_submitted", "treaty_actions", "messages"
    counts = [[int(row[column]) for column in columns] for row in game.export("participation")]
    assert counts == [[3, 2, 3, 0], [1, 1, 2, 1], [1, 1, 3, 0], [0, 0, 3, 0]]


def test_participation_lists_the_absent_with_number_and_address(lecturer):
    game = lecturer.create()
    lecturer.ok("PUT", game.path + "/roster", b"Name,Student number,Email\nAnn,007,ann@example.edu\n")
    (row,) = game.export("participation")
    assert (row["name"], row["number"], row["email"], row["joined"]) == ("Ann", "007", "ann@example.edu", "no")


@pytest.mark.parametrize(("european", "delimiter"), [(False, ","), (True, ";")])
def test_names_stay_text_in_csv(game, european, delimiter):
    content = game.get(f"/export.csv?table=participation&european={european}").content
    assert content.startswith(b"\xef\xbb\xbf")
    rows = csv.DictReader(io.StringIO(content.decode("utf-8-sig")), delimiter=delimiter)
    assert [row["name"] for row in rows] == ["'=1+1", 'Zoë, "A"', "x;'=2+2", "'@Di"]


def test_numbers_stay_numbers_for_european_excel(game):
    plain, european = game.get("/export.csv").text, game.get("/export.csv?european=true").text
    assert european == plain.replace(",", ";").replace(".", ",")
    assert ";-" in european
    assert "'" not in european


def test_the_workbook_has_numbers_as_numbers_and_names_as_text(game):
    book = openpyxl.load_workbook(io.BytesIO(game.get("/export.xlsx").content))
    assert book.sheetnames == ["Results", "Decisions", "Participation", "Ranking", "Settings", "Record"]
    names = [(cell.value, cell.data_type) for cell in book["Participation"]["C"][1:]]
    assert names == [("=1+1", "s"), ('Zoë, "A"', "s"), ("x;=2+2", "s"), ("@Di", "s")]
    welfare = [row[-1] for row in book["Results"].iter_rows(min_row=2, values_only=True)]
    assert welfare == pytest.approx([float(row["welfare"]) for row in game.export()])


def test_a_saved_game_holds_no_names_or_chat(game):
    saved = game.get("/export.json").content.decode()
    assert not any(secret in saved for secret in ("Zoë", "=1+1", "a private word"))


def test_another_server_replays_a_saved_game_and_plays_on(game, own_server):
    lecturer = Lecturer(own_server)

    def imported(original):
        return LiveGame(
            lecturer, lecturer.ok("POST", "/api/games/import", original.get("/export.json").content).json()["code"]
        )

    copy = imported(game)
    for path in ("/export.csv", "/export.csv?table=decisions", "/worlds/1/history", "/worlds/2/debrief"):
        assert copy.get(path).content == game.get(path).content

    copy.do("/undo", round=4, world=1)
    copy.do("/undo", round=3, world=1)
    unfinished = imported(copy)
    pin = unfinished.console()["teams"][0]["pin"]
    assert unfinished.join("A", pin=pin).state["submitted"]["source"] == "team"
    unfinished.do("/undo", round=2, world=1)
    unfinished.do("/close-round", round=2)
    assert unfinished.export() == copy.export()
    unfinished.do("/close-round", round=3)
    unfinished.do("/close-round", round=4)
    assert figures(unfinished.export(), "1") == pytest.approx(figures(game.export(), "1"), abs=1e-7)


def test_a_game_that_has_not_started_can_be_exported_and_imported(lecturer):
    game = lecturer.create()
    assert game.get("/export.xlsx").ok
    copy = LiveGame(lecturer, lecturer.ok("POST", "/api/games/import", game.get("/export.json").content).json()["code"])
    copy.do("/start")
