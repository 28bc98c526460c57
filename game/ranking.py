"""Who leads, and who has won."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence

from game.records import Record
from game.reports import Report
from game.settings import Assignment
from model.tilburg.countries import Country

_TIE = 1e-6  # identical policies differ by the solver's rounding, which must not pick a winner


class Place(Record):
    place: int
    world: int
    country: Country
    round: int
    welfare: float
    gain: float | None  # over no intervention


def ranking(latest: Mapping[int, Report]) -> list[Place]:
    """Across worlds, which may be in different rounds, the gain over no intervention decides. In one, welfare."""
    return _ranked(latest, by_gain=len(latest) > 1 and all(report.benchmark for report in latest.values()))


def standings(world: int, report: Report) -> list[Place]:
    return ranking({world: report})


def winners(report: Report, assignment: Assignment) -> list[Country]:
    """With the most welfare, ties share the win. To beat all, a team must stand alone above the benchmark."""
    leaders = [place for place in standings(0, report) if place.place == 1]
    if assignment == "beat_all" and (len(leaders) > 1 or (leaders[0].gain is not None and leaders[0].gain <= _TIE)):
        return []
    return [leader.country for leader in leaders]


def _ranked(latest: Mapping[int, Report], by_gain: bool) -> list[Place]:
    entries = [
        Place(
            place=0,
            world=world,
            country=country,
            round=report.round,
            welfare=outcome.welfare,
            gain=outcome.welfare - report.benchmark[country] if report.benchmark else None,
        )
        for world, report in latest.items()
        for country, outcome in report.countries.items()
    ]
    return _placed(entries, [(entry.gain or 0) if by_gain else entry.welfare for entry in entries])


def _placed(entries: Sequence[Place], scores: Sequence[float]) -> list[Place]:
    rising = sorted(scores)
    places = [1 + len(rising) - bisect_right(rising, score + _TIE) for score in scores]
    placed = [entry.replace(place=place) for entry, place in zip(entries, places, strict=True)]
    return sorted(placed, key=lambda entry: (entry.place, entry.world, entry.country))
