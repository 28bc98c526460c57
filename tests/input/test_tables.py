"""Decisions files and rosters give the same result however they were saved."""

import csv
import io
import zipfile

import openpyxl
import pytest

from game.numbers import read_number
from game.text import Refused
from server.files.decisions import read_decisions
from server.files.roster import read_roster
from server.files.tables import LARGEST_TABLE, MOST_EMPTY_ROWS
from tests.cases import FOLDER
from tests.files import DATA, workbook

DECISIONS = (FOLDER / "mixed.decisions.csv").read_text()
ZOE, JURGEN, SEAN = "Zoë de Vries", "Jürgen Müller", "Seán O'Brien"
ROSTERS = {
    "canvas": [(ZOE, "2012345", ""), (JURGEN, "2012346", ""), (SEAN, "0012347", "")],
    "canvas_groups": [(ZOE, "2012345", "Team 1"), (JURGEN, "2012346", "Team 1"), (SEAN, "0012347", "Team 2")],
    "blackboard": [(ZOE, "2012345", ""), (JURGEN, "2012346", ""), (SEAN, "sobrien", "")],
    "brightspace": [
        (ZOE, "2012345 zoe@example.edu", ""),
        (JURGEN, "2012346 jurgen@example.edu", ""),
        (SEAN, "sobrien sean@example.edu", ""),
    ],
    "moodle": [
        (ZOE, "2012345 zoe@example.edu", "Team 1"),
        (JURGEN, "2012346 jurgen@example.edu", "Team 1"),
        (SEAN, "0012347 sean@example.edu", ""),
    ],
    "osiris": [("Z. de Vries", "2012345", ""), ("J. Müller", "2012346", ""), ("S. O'Brien", "0012347", "")],
    "own": [(ZOE, "", ""), (JURGEN, "", ""), (SEAN, "", "")],
}


def grid(text):
    return list(csv.reader(io.StringIO(text), delimiter=";" if ";" in text else ","))


def written(rows, encoding="utf-8", **dialect):
    out = io.StringIO()
    csv.writer(out, **dialect).writerows(rows)
    return out.getvalue().encode(encoding)


SAVED_AS = {
    "plain": written,
    "byte-order mark": lambda rows: written(rows, "utf-8-sig"),
    "UTF-16 with tabs": lambda rows: written(rows, "utf-16", delimiter="\t"),
    "UTF-16 without a mark": lambda rows: written(rows, "utf-16-be"),
    "Windows with semicolons": lambda rows: written(rows, "cp1252", delimiter=";"),
    "a sep line": lambda rows: b"sep=;\r\n" + written(rows, delimiter=";"),
    "old Mac line ends": lambda rows: written(rows, lineterminator="\r"),
    "a title": lambda rows: written([["Macro 1, autumn"], ["Name", "Dr Jansen"], [], *rows]),
    "stray spaces": lambda rows: written([[f" {cell}\u00a0" for cell in row] for row in rows]),
    "empty rows and columns": lambda rows: written([line for row in rows for line in (["", *row, ""], ["", ""])]),
    "columns reversed": lambda rows: written([row[::-1] for row in rows]),
    "a code fence": lambda rows: b"```csv\n" + written(rows) + b"```\n",
    "XLSX": workbook,
    "XLSX behind a cover": lambda rows: workbook([["Read me"]], rows),
}


def decisions(content):
    return [
        (e.round, e.country, e.instrument.lower(), read_number(e.value), e.by_treaty)
        for e in read_decisions(content).entries
    ]


def students(content):
    return [(student.name, student.number, student.group) for student in read_roster(content)]


def refusal(read, content):
    with pytest.raises(Refused) as caught:
        read(content)
    return str(caught.value)


@pytest.mark.parametrize("form", SAVED_AS)
def test_decisions_read_the_same_however_they_are_saved(form):
    read = decisions(SAVED_AS[form](grid(DECISIONS)))
    assert read == decisions(DECISIONS.encode())
    assert read[3] == (1, "C", "wage_policy", -1.5, False)


@pytest.mark.parametrize("system", ROSTERS)
def test_a_roster_reads_the_same_however_it_is_saved(system):
    content = (DATA / "rosters" / f"{system}.csv").read_bytes()
    assert students(content) == ROSTERS[system]
    for form, save in SAVED_AS.items():
        assert students(save(grid(content.decode()))) == ROSTERS[system], form


def test_decisions_may_be_typed_loosely():
    typed = "ROUND;Country ;Instrument;Value\n1,0;calida;Wage_Policy;−1,5\n# later\n2;b;devaluation;5 %;a remark\n"
    assert decisions(typed.encode()) == [(1, "C", "wage_policy", -1.5, False), (2, "B", "devaluation", 5, False)]


@pytest.mark.parametrize(("held", "shown_as"), [(0.28, "0%"), (28, '0"%"'), (28, r"0.0\%"), (28, "General")])
def test_a_cell_means_what_it_shows(held, shown_as):
    content = workbook([["round", "country", "instrument", "value"], [1, "A", "tax_wage", (held, shown_as)]])
    assert decisions(content) == [(1, "A", "tax_wage", 28, False)]


def test_student_numbers_keep_their_zeros_and_lose_their_decimals():
    content = workbook([["Name", "Student number"], ["Ann", (12347, "0000000")], ["Bo", "2012345.0"]])
    assert [number for _, number, _ in students(content)] == ["0012347", "2012345"]


def test_a_first_name_replaces_initials():
    assert students("Naam;Roepnaam\nVries, Z.A. de;Zoë\n".encode()) == [(ZOE, "", "")]


def test_an_empty_second_column_and_a_total_are_left_out():
    assert students(b"Name;\nAnn;\nTotal;\n") == [("Ann", "", "")]


def test_a_country_column_gives_seats_unless_it_holds_nationalities():
    own, moodle = (read_roster((DATA / "rosters" / name).read_bytes()) for name in ("own.csv", "moodle.csv"))
    assert [(s.world, s.country) for s in own] == [(1, "A"), (1, "B"), (2, "C")]
    assert {s.country for s in moodle} == {None}


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Иван Петров", "cp1251"),
        ("Anna Dvořák", "cp1250"),
        ("Michał Nowak", "cp1250"),
        ("Ayşe Yılmaz", "cp1254"),
        ("Zoë Smit", "mac_roman"),
        ("Ana García", "mac_roman"),
        ("Zoë Smit", "cp850"),
        ("王小明", "gbk"),
    ],
)
def test_another_code_page_is_refused_with_the_line_and_the_remedy(name, encoding):
    message = refusal(read_roster, f"Name\nAnn\n{name}\n".encode(encoding))
    assert "Line 3" in message
    assert "UTF-8" in message


@pytest.mark.parametrize("name", ["Søren Bjørn", "François d’Alençon", "Seán O’Brien", "João Nuñez", "Nicolò Strauß"])
def test_western_names_survive_the_western_code_page(name):
    assert students(f"Name\n{name}\n".encode("cp1252")) == [(name, "", "")]


HEADER = b"round,country,instrument,value"


@pytest.mark.parametrize(
    ("read", "content", "cause"),
    [
        (read_decisions, HEADER + b"\n1,A,wage_policy,-1,5", "If -1,5 is one number"),
        (read_decisions, HEADER + b",note\n1,A,wage_policy,-1,5,restraint", "If -1,5 is one number"),
        (read_decisions, HEADER + b"\n1.5,A,spending,105", "Row 2: round must be a whole number"),
        (read_decisions, HEADER + b"\n1,E,spending,105", "Row 2: the country must be"),
        (read_decisions, b"round,country,value\n1,A,105", "must name the columns"),
        (read_decisions, b"", "No header row"),
        (read_roster, b'Name\nAnn\n"Bo\nCas\n', "Row 3 has a quotation mark"),
        (read_roster, b"Name\nVries, Zoe\n", "Put a name that has a comma in quotes"),
        (read_roster, b"Name\nAnn Lee\nlee ann\n", "Row 3: lee ann is listed twice"),
        (read_roster, b"Name,Number\n,123\n", "Row 2: a student needs a name"),
        (read_roster, b"Name\n", "lists no students"),
        (read_roster, b"%PDF-1.7\0\x01", "not a text file"),
        (read_roster, b"\xd0\xcf\x11\xe0 old", "old or protected Excel"),
        (read_roster, b"PK\x03\x04 cut short", "Save it again"),
    ],
)
def test_what_is_unclear_is_refused_with_its_cause(read, content, cause):
    assert cause in refusal(read, content)


def test_a_second_sheet_of_students_is_not_silently_dropped():
    assert "Several sheets" in refusal(read_roster, workbook([["Name"], ["Ann"]], [["Name"], ["Bo"]]))


def test_a_table_is_limited_in_bytes_and_rows():
    assert "larger than 5 MB" in refusal(read_roster, b"Name\n".ljust(LARGEST_TABLE + 1))
    assert "more than 2010 rows" in refusal(read_roster, b"Name\n" + b"Ann\n" * 2011)
    assert "empty rows" in refusal(read_roster, b"Name\n" + b"\n" * (MOST_EMPTY_ROWS + 2))
    assert "endless cell" in refusal(read_roster, b"Name\n" + b"x" * 200_000)


def test_a_workbook_is_limited_in_what_it_unpacks_to():
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(61_000_000))
    assert "unpacks to more than 60 MB" in refusal(read_roster, out.getvalue())


def test_a_stray_cell_in_a_sheets_last_row_is_not_walked_to():
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.active["XFD1048576"] = "Name", "x"
    book.save(out)
    assert "empty rows" in refusal(read_roster, out.getvalue())
