"""A whole game from a list of decisions, without teams or a server."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import NamedTuple

from game.decisions import (
    Mandate,
    Policies,
    check_decision,
    check_wish,
    find_instrument,
    lecturers_locks,
    policy_after,
    standing,
    starting_policies,
)
from game.reports import Report, Year
from game.settings import Settings
from game.shocks import Shock
from game.text import Refused, Text, text
from game.years import Move, Unsolved, legacy_years, next_years, opening_year
from model.tilburg.countries import COUNTRIES, Country
from model.tilburg.instruments import Value


class Entry(NamedTuple):
    """One row of a decisions file."""

    row: int
    round: int
    country: Country
    instrument: str
    value: object
    by_treaty: bool = False  # then the step limit and the lecturer's locks do not apply


class Run(NamedTuple):
    reports: list[Report]
    breakdown: Text | None  # why it stopped before the end


def simulate(settings: Settings, entries: Sequence[Entry] = ()) -> Run:
    return play(settings, policies_from(settings, entries))


def entries_of(reports: Sequence[Report]) -> list[Entry]:
    """The changes of policy in a played game, from which `simulate` gives that game back."""
    entries: list[Entry] = []
    for before, report in pairwise(reports):
        for country, outcome in report.countries.items():
            kept = standing(before.countries[country].policy)
            for name, value in outcome.policy.items():
                if value != kept[name]:
                    by_treaty = name in outcome.by_treaty or name == "currency_area"
                    entries.append(Entry(len(entries) + 1, report.round, country, name, value, by_treaty))
    return entries


def as_played(settings: Settings, shocks: Sequence[Shock], reports: Sequence[Report]) -> Settings:
    """The settings that one world turned out to have: its own length, and the shocks that have struck it."""
    legacy = sum(report.legacy for report in reports)
    rounds = reports[-1].round - legacy
    return settings.replace(rounds=rounds, legacy=legacy, shocks=tuple(s for s in shocks if s.round <= rounds))


def play(settings: Settings, rounds: Sequence[Policies]) -> Run:
    """Plays the given policies, one set per round, and then the legacy years."""
    years: list[Year] = [opening_year(settings)]
    for number, policies in enumerate(rounds, start=1):
        (year,) = next_years(settings, [Move(years[-1], policies, settings.shocks)])
        if isinstance(year, Unsolved):
            why = text("Round {round} has no solution. {reason}", round=number, reason=year.reason)
            return Run([year.report for year in years], why)
        years.append(year)
    (legacy,) = legacy_years(settings, [(years[-1], settings.shocks)])
    return Run([year.report for year in years + legacy], None)


def policies_from(settings: Settings, entries: Sequence[Entry]) -> list[Policies]:
    """Checks every entry before anything is solved."""
    for entry in entries:
        with _blaming(entry):
            if not 1 <= entry.round <= settings.rounds:
                raise Refused(
                    "no_such_round", "Round {round} is not in this game, whose rounds are 1 to {rounds}.",
                    round=entry.round, rounds=settings.rounds,
                )  # fmt: skip
    rounds = [starting_policies(settings)]
    for round in range(1, settings.rounds + 1):
        todays = [entry for entry in entries if entry.round == round]
        policies = {}
        for country, last in rounds[-1].items():
            mandate = Mandate(settings, round, country, last, lecturers_locks(settings, round, last))
            policies[country] = _policy(mandate, [entry for entry in todays if entry.country == country])
        _check_areas(policies, todays)
        rounds.append(policies)
    return rounds[1:]


def _policy(mandate: Mandate, entries: Sequence[Entry]) -> dict[str, Value]:
    decision: dict[str, Value] = {}
    source: dict[str, Entry] = {}
    for entry in entries:
        with _blaming(entry):
            room = mandate._replace(locks={}) if entry.by_treaty else mandate
            name, value = check_wish(room, entry.instrument, entry.value, any_step=entry.by_treaty)
            if decision.setdefault(name, value) != value:
                raise Refused(
                    "repeated", "Row {row} already sets {name} to another value.", row=source[name].row, name=name
                )
            source[name] = entry
    unlocked = mandate._replace(locks={})
    if "devaluation" in source:
        with _blaming(source["devaluation"]):
            check_decision(unlocked, {name: decision[name] for name in ("devaluation", "regime") if name in decision})
    return policy_after(unlocked, decision)


def _check_areas(policies: Policies, entries: Sequence[Entry]) -> None:
    for country in COUNTRIES:
        members = [c for c in COUNTRIES if policies[c]["currency_area"] == policies[country]["currency_area"]]
        for name in ("regime", "devaluation"):
            if len({policies[member][name] for member in members}) > 1:
                culprits = [
                    entry
                    for entry in entries
                    if entry.country in members and find_instrument(entry.instrument).name in (name, "currency_area")
                ]
                with _blaming(culprits[-1]):
                    raise Refused(
                        "area_disagrees", "{members} share a currency area, so they need the same {name}.",
                        members=", ".join(members), name=name,
                    )  # fmt: skip


@contextmanager
def _blaming(entry: Entry) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        raise Refused(refusal.code, "Row {row}: {reason}", row=entry.row, reason=refusal.text) from None
