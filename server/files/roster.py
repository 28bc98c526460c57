"""A class list, as Canvas, Blackboard, Brightspace, Moodle, Osiris or a lecturer's own spreadsheet has it."""

from game.seating import MOST_PLAYERS, Student, name_key
from game.text import Refused, quoted, text
from server.files.decisions import country_in, whole_number
from server.files.tables import Layout, Row, read_table

_LAYOUT = Layout(
    columns={
        "name": ("fullname", "studentname", "name", "student", "volledigenaam", "naam", "displayname"),
        "first": ("firstname", "givenname", "preferredname", "forename", "first", "roepnaam", "voornaam"),
        "infix": ("tussenvoegsel", "tussenvoegsels", "voorvoegsel", "voorvoegsels"),
        "last": ("lastname", "surname", "familyname", "last", "achternaam"),
        "number": (
            "studentnumber", "studentid", "studentno", "studentnummer", "studentnr", "sisuserid", "idnumber",
            "orgdefinedid", "snr", "anr", "matrikelnummer", "number", "id", "username",
        ),
        "email": ("email", "emailaddress", "emailadres", "mail"),
        "group": ("team", "group", "groupname", "groups", "groep"),
        "world": ("world", "wereld"),
        "country": ("gamecountry", "country", "land"),
    },
    suffices=lambda found: "name" in found or "last" in found or "first" in found,
    wanted=text("It must have a column called Name, or the columns First name and Last name."),
    most_rows=MOST_PLAYERS,
)  # fmt: skip

_NOT_STUDENTS = {name_key("Points Possible"), name_key("Test Student")}  # Canvas adds both


def read_roster(content: bytes) -> list[Student]:
    rows = [row for row in read_table(content, _LAYOUT) if name_key(_name(row)) not in _NOT_STUDENTS]
    # A university's "Country" column says where students come from. Then it is not ours.
    has_seats = 2 * sum(map(_names_a_seat, rows)) > sum(bool(row.cells["country"]) for row in rows)
    students: dict[tuple[str, str], Student] = {}
    for row in rows:
        name, number = _name(row), " ".join(filter(None, (row.cells["number"], row.cells["email"])))
        if not name and not number and not row.cells["group"]:
            continue
        if not name or len(name) > 60 or len(number) > 200:
            raise Refused("invalid", "Row {row}: a student needs a name of at most 60 characters.", row=row.number)
        if row.overflow:
            raise Refused(
                "ambiguous",
                "Row {row} has more cells than the header. Put a name that has a comma in quotes.",
                row=row.number,
            )
        student = Student(
            name=name,
            number=number,
            group=row.cells["group"],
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


def _name(row: Row) -> str:
    cells = row.cells
    if cells["first"] and (cells["last"] or cells["name"]) and cells["first"] not in cells["name"]:
        return " ".join(filter(None, (cells["first"], cells["infix"], cells["last"] or cells["name"])))
    last, comma, first = cells["name"].partition(",")
    whole = f"{first.strip()} {last.strip()}".strip() if comma else cells["name"]
    return whole or " ".join(filter(None, (cells["first"], cells["infix"], cells["last"])))


def _names_a_seat(row: Row) -> bool:
    try:
        return bool(country_in(row))
    except Refused:
        return False
