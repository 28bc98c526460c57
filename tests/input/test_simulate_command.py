import json

import pytest

from tests.cases import CASES, FOLDER, rows_of
from tests.files import DATA, simulate
from tests.live import csv_rows, macrogame

HEADER = "round,country,instrument,value\n"
GAME, SETTINGS = DATA / "saved" / "game-v1.json", DATA / "saved" / "settings-v1.json"


@pytest.mark.parametrize("case", CASES)
def test_every_worked_case_comes_out_of_the_command(case):
    options = [
        f"--{name}={value}" if name in ("variant", "scenario") else f"--set={name}={value}"
        for name, value in CASES[case].items()
    ]
    printed = csv_rows(simulate(FOLDER / f"{case}.decisions.csv", "--format", "csv", *options).stdout)
    for row, expected in zip(printed, rows_of(f"{case}.expected.csv"), strict=True):
        assert list(row) == list(expected)
        assert row.pop("country") == expected.pop("country")
        assert [*map(float, row.values())] == pytest.approx([*map(float, expected.values())], abs=1e-5)


def test_json_has_the_same_figures_as_csv():
    rows, objects = csv_rows(simulate("--format=csv").stdout), json.loads(simulate("--format=JSON").stdout)
    assert [{name: str(value) for name, value in row.items()} for row in objects] == rows


def test_the_table_shows_each_country_and_the_ranking_in_80_columns():
    table = simulate().stdout
    assert all(part in table for part in ("A: Avalon", "D: Delmar", "*10", "83.2", "Ranking"))
    assert max(map(len, table.splitlines())) <= 80


def test_set_takes_numbers_as_people_type_them():
    plain, loose = (
        simulate("--scenario=boom", "--format=csv", "--set", typed).stdout
        for typed in ("weight_growth=0.5", " Weight_Growth = 0,5")
    )
    assert plain == loose != simulate("--scenario=boom", "--format=csv").stdout


@pytest.mark.parametrize(
    ("rows", "options", "message"),
    [
        ("1,A,spending,105\n1,A,spendng,105", [], "Row 3: There is no instrument “spendng”. Did you mean spending?"),
        ("1,A,devaluation,11", [], "Row 2: Devaluation must lie between -10 and 10, not 11."),
        ("1,A,spending,110\n2,A,spending,121", [], "Row 3: Government purchases can move by at most 10 a year"),
        ("1,A,tax_wage,28", ["--variant=keynesian"], "Row 2: Tax on wages is not part of the keynesian variant."),
        ("1,B,currency_area,A\n2,B,devaluation,5", [], "Row 3: A, B share a currency area, so they need the same dev"),
        ("1,B,regime,float\n2,B,currency_area,A", [], "Row 3: A, B share a currency area, so they need the same regi"),
        ("1,A,regime,float\n1,A,devaluation,5", [], "Row 3: A floating currency cannot be devalued."),
        ("1,A,spending,105\n1,A,spending,106", [], "Row 3: Row 2 already sets spending"),
        ("1,A,spending,n/a", [], "Row 2: Government purchases needs a number, not “n/a”."),
        ("1,A,tariff_A,5", [], "Row 2: A country has no tariff on itself."),
        ("9,A,spending,105", [], "Row 2: Round 9 is not in this game"),
        ("1,A,benefits,90", ["--settings", SETTINGS], "Row 2: Unemployment benefit cannot be changed."),
        ("", ["--variant=keynsian"], "Did you mean keynesian?"),
        ("", ["--set=sigam=2"], "Did you mean sigma?"),
        ("", ["--set=sigma"], "--set takes NAME=VALUE"),
        ("", ["--set=sigma=1e9"], "sigma"),
        ("", ["--set=mobility=maybe"], "“mobility” is not valid"),
        ("", ["--rounds=0"], "“rounds” is not valid"),
        ("", ["--world=2"], "no world 2"),
    ],
)
def test_bad_input_is_refused_with_its_row_and_reason(rows, options, message):
    result = simulate("-", *options, stdin=HEADER + rows)
    assert (result.exit_code, result.stdout) == (1, "")
    assert message in result.stderr


def test_a_refusal_is_one_line_on_standard_error():
    result = macrogame("simulate", "-", stdin=HEADER + "1,A,devaluation,11")
    assert (result.returncode, result.stdout) == (1, "")
    assert result.stderr == "Error: Row 2: Devaluation must lie between -10 and 10, not 11.\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([SETTINGS], "Put --settings before it"),
        ([GAME, "--settings", SETTINGS], "has its own settings"),
        (["--level=full", "--settings", SETTINGS], "either"),
        (["missing.csv"], "No such file"),
    ],
)
def test_a_file_in_the_wrong_place_is_pointed_out(arguments, message):
    result = simulate(*arguments)
    assert result.exit_code
    assert message in result.stderr
