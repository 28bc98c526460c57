"""A class list, as Canvas, Blackboard, Brightspace, Moodle, Osiris or a lecturer's own spreadsheet has it."""

import re

from game.seating import MOST_PLAYERS, Student, name_key
from game.text import Refused, quoted, text
from server.files.cells import country_in, whole_number
from server.files.tables import Layout, Row, read_table

_LAYOUT = Layout(
    columns={
        "name": ("fullname", "studentname", "name", "student", "volledigenaam", "naam", "displayname"),
        "first": ("firstname", "givenname", "preferredname", "forename", "first", "roepnaam", "voornaam"),
        "infix": ("tussenvoegsel", "tussenvoegsels", "voorvoegsel", "voorvoegsels"),
        "last": ("lastname", "surname", "familyname", "last", "achternaam"),
        "number": (
            "studentnumber", "studentid", "studentno", "studentnummer", "studentnr", "sisuserid", "idnumber",
            "orgdefinedid", "snr", "anr", "matrikelnummer", "userid", "number", "id",
        ),
        "login": ("username", "sisloginid", "loginid", "gebruikersnaam"),
        "email": ("email", "emailaddress", "emailadres", "mail"),
        "group": ("team", "group", "groupname", "groups", "groep", "groepen"),
        "world": ("world", "wereld"),
        "country": ("gamecountry", "country", "land"),
    },
    suffices=lambda found: "name" in found or "last" in found or "first" in found,
    wanted=text("It must have a column called Name, or the columns First name and Last name."),
    most_rows=MOST_PLAYERS + 10,  # some rows are not students
)  # fmt: skip

# The rows that Canvas adds, and a spreadsheet's last.
_NOT_STUDENTS = {name_key(name) for name in ("Points Possible", "Test Student", "Total", "Totaal")}
_NO_GROUP = ("no groups", "no group", "geen groepen", "geen groep", "-")


def read_roster(content: bytes) -> list[Student]:
    rows = [row for row in read_table(content, _LAYOUT) if _is_student(row)]
    # A university's "Country" column says where students come from. Then it is not ours.
    has_seats = 2 * sum(map(_names_a_seat, rows)) > sum(bool(row.cells["country"]) for row in rows)
    students: dict[tuple[str, str], Student] = {}
    for row in rows:
        name, number = _name(row), _number(row)
        if not name and not number and not row.cells["group"]:
            continue
        if not name or len(name) > 60 or len(number) > 200:
            raise Refused("invalid", "Row {row}: a student needs a name of at most 60 characters.", row=row.number)
        if row.overflows:
            raise Refused(
                "ambiguous",
                "Row {row} has more cells than the header. Put a name that has a comma in quotes.",
                row=row.number,
            )
        student = Student(
            name=name,
            number=number,
            group="" if row.cells["group"].casefold() in _NO_GROUP else row.cells["group"],
            world=whole_number(row, "world") if row.cells["world"] else None,
            country=country_in(row) if has_seats and row.cells["country"] else None,
        )
        earlier = students.setdefault((name_key(name), number.casefold()), student)
        if earlier is not student and (not number or earlier != student):
            raise Refused(
                "ambiguous", "Row {row}: {name} is listed twice. Remove one, or add a column of student numbers.",
                row=row.number, name=quoted(name),
            )  # fmt: skip
    if not students:
        raise Refused("invalid", "This file lists no students.")
    return list(students.values())


def _is_student(row: Row) -> bool:
    name = _name(row)
    return name_key(name) not in _NOT_STUDENTS and not name.casefold().endswith("_previewuser")  # Blackboard's


def _name(row: Row) -> str:
    first, infix, last, whole = (row.cells[part] for part in ("first", "infix", "last", "name"))
    family, comma, given = whole.partition(",")
    if first and last:
        parts = [first, infix, last]
    elif comma and first and first not in given:  # Osiris has "Vries, Z. de", and the first name beside it
        parts = [first, *(word for word in given.split() if word.islower()), family]
    elif comma:
        parts = [given, family]
    else:
        parts = [whole] if whole and first in whole else [first, infix, last or whole]
    return " ".join(" ".join(parts).split())


def _number(row: Row) -> str:
    """What else a student may join by. Brightspace puts # before an id, and some programs put .0 after it."""
    number, login = (re.sub(r"^[#']|(?<=\d)\.0$", "", row.cells[part]) for part in ("number", "login"))
    return " ".join(dict.fromkeys(filter(None, (number or login, row.cells["email"]))))


def _names_a_seat(row: Row) -> bool:
    try:
        return bool(country_in(row))
    except Refused:
        return False
