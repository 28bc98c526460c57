import random
from collections import Counter

import pytest

from game.seating import Seat, Student, all_seats, distinct_name, emptiest_seat, name_key, seat_roster
from game.text import Refused


def test_random_seating_fills_one_world_first_and_keeps_teams_even():
    taken, dice = [], random.Random(1)
    for _ in range(27):
        taken.append(emptiest_seat(all_seats(3), taken, dice))
    assert {seat.world for seat in taken[:4]} == {1}
    assert sorted(set(Counter(taken).values())) == [2, 3]


def test_a_roster_keeps_groups_together_apart_from_each_other_and_honours_given_seats():
    students = [Student(name=f"S{i}", group=f"Group {i % 7}") for i in range(21)] + [
        Student(name="Z", world=1, country="B")
    ]
    seats = seat_roster(students, 2, random.Random(2))
    assert seats[-1] == Seat(1, "B")
    assert len({(student.group, seat) for student, seat in zip(students, seats, strict=True)}) == len(set(seats)) == 8


def test_a_roster_with_more_groups_than_teams_says_how_many_worlds_it_takes():
    with pytest.raises(Refused, match="9 groups, which takes 3 worlds"):
        seat_roster([Student(name="S", group=str(i)) for i in range(9)], 2, random.Random(3))


def test_a_name_is_recognised_without_its_accents_case_or_order():
    assert name_key("Zoë de Vries") == name_key("VRIES, zoe de") != name_key("Zoë Vries")


def test_namesakes_in_a_team_can_be_told_apart():
    assert distinct_name("anna", ["Anna", "Anna (2)"]) == "anna (3)"
