"""Who sits where."""

import random
import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from game.records import Record
from game.text import Name, Refused, quoted
from model.tilburg.countries import COUNTRIES, Country

MOST_PLAYERS = 2000  # per game
MOST_PER_TEAM = 60


class Seat(NamedTuple):
    world: int
    country: Country


class Student(Record):
    """One row of a roster."""

    name: Name
    number: str = ""  # a student number or e-mail address, by which they may also join
    group: str = ""
    world: int | None = None
    country: Country | None = None


def all_seats(worlds: int) -> list[Seat]:
    return [Seat(world, country) for world in range(1, worlds + 1) for country in COUNTRIES]


def emptiest_seat(seats: Sequence[Seat], taken: Iterable[Seat], dice: random.Random) -> Seat:
    """Keeps teams even, and fills one world before the next so that a small class still plays against people."""
    sizes = Counter(taken)
    fewest = min((sizes[seat], seat.world) for seat in seats)
    return dice.choice([seat for seat in seats if (sizes[seat], seat.world) == fewest])


def seat_roster(students: Sequence[Student], worlds: int, dice: random.Random) -> list[Seat]:
    """Honours a given world and country, keeps each group together, and spreads the rest evenly."""
    seats = all_seats(worlds)
    teams: dict[object, list[int]] = {}
    for index, student in enumerate(students):
        teams.setdefault(
            (student.world, student.country, student.group.casefold()) if student.group else index, []
        ).append(index)
    groups = [key for key in teams if isinstance(key, tuple)]
    if len(groups) > len(seats):
        raise Refused(
            "too_few_worlds",
            "The class list has {groups} groups, which takes {needed} worlds. This game has {worlds}: add some.",
            groups=len(groups), needed=-(-len(groups) // len(COUNTRIES)), worlds=worlds,
        )  # fmt: skip

    def freedom(members: list[int]) -> tuple[bool, bool, bool]:
        first = students[members[0]]
        return first.country is None, first.world is None, not first.group

    order = list(teams.values())
    dice.shuffle(order)
    chosen: dict[int, Seat] = {}
    for members in sorted(order, key=freedom):
        first = students[members[0]]
        fitting = [s for s in seats if first.world in (None, s.world) and first.country in (None, s.country)]
        if not fitting:
            raise Refused(
                "no_such_world", "{name} is put in world {world}, but this game has {worlds}.",
                name=quoted(first.name), world=first.world or 0, worlds=worlds,
            )  # fmt: skip
        chosen |= dict.fromkeys(members, emptiest_seat(fitting, chosen.values(), dice))
    return [chosen[index] for index in range(len(students))]


@lru_cache(maxsize=2 * MOST_PLAYERS)
def name_key(name: str) -> str:
    """The same for `Zoë de Vries` and `vries, zoe de`."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(c))
    return " ".join(sorted(re.findall(r"\w+", plain))) or name


def distinct_name(name: str, teammates: Collection[str]) -> str:
    taken = {teammate.casefold() for teammate in teammates}
    candidates = (name if n == 1 else f"{name[:54]} ({n})" for n in range(1, len(taken) + 2))
    return next(candidate for candidate in candidates if candidate.casefold() not in taken)
