"""The history that other decisions would have made."""

from collections.abc import Sequence

from game.decisions import (
    Decision,
    Mandate,
    Policies,
    check_decision,
    limits,
    own_currency,
    policy_after,
    starting_policies,
)
from game.records import Record
from game.reports import Outcome, Report
from game.settings import Settings
from game.simulation import entries_of, play, simulate
from game.text import Refused, Text, text
from model.tilburg.countries import COUNTRIES, NAMES, Country
from model.tilburg.instruments import INSTRUMENTS, Value


class Edit(Record):
    round: int
    country: Country
    instrument: str
    value: Value


class OtherHistory(Record):
    reports: tuple[Report, ...]
    breakdown: Text | None


def left_alone(settings: Settings) -> OtherHistory:
    run = simulate(settings)
    return OtherHistory(reports=tuple(run.reports), breakdown=run.breakdown)


def what_if(settings: Settings, reports: Sequence[Report], edits: Sequence[Edit]) -> OtherHistory:
    """An edit stands until that government next changed the instrument. Every other decision is made as it was.

    An edit may overrule a treaty. One to a currency area's regime or devaluation applies to all of its members.
    """
    for edit in edits:
        if not 1 <= edit.round <= settings.rounds:
            raise Refused("no_such_round", "Round {round} has not been played.", round=edit.round)
    entries = entries_of(reports)
    rounds = [starting_policies(settings)]
    for round in range(1, settings.rounds + 1):
        mandates = {c: Mandate(settings, round, c, rounds[-1][c], {}) for c in COUNTRIES}
        decisions = {c: _newly_bound(reports[round - 1].countries[c], reports[round].countries[c]) for c in COUNTRIES}
        for entry in (entry for entry in entries if entry.round == round):
            value, last = reports[round].policies[entry.country][entry.instrument], mandates[entry.country].last
            if isinstance(value, float) and not entry.by_treaty:
                low, high = limits(INSTRUMENTS[entry.instrument], last[entry.instrument])
                value = min(max(value, low), high)
            decisions[entry.country][entry.instrument] = value
        for edit in (edit for edit in edits if edit.round == round):
            _apply(edit, mandates[edit.country], reports[round].policies, decisions)
        rounds.append({c: policy_after(mandates[c], decisions[c]) for c in COUNTRIES})
    run = play(settings, rounds[1:])
    return OtherHistory(reports=tuple(run.reports), breakdown=run.breakdown)


def _newly_bound(before: Outcome, now: Outcome) -> Decision:
    """A new treaty binds in the other history too, even where it changed nothing in the real one."""
    return {name: now.policy[name] for name in now.by_treaty if name not in before.by_treaty}


def _apply(edit: Edit, mandate: Mandate, real: Policies, decisions: Policies) -> None:
    regime = {name: value for name, value in decisions[edit.country].items() if name == "regime"}
    try:
        room = mandate._replace(last=mandate.last | regime, locks={"currency_area": own_currency(edit.country)})
        checked = check_decision(room, {edit.instrument: edit.value})
    except Refused as refusal:
        where = text("{country}, round {round}", country=NAMES[edit.country], round=edit.round)
        raise Refused(refusal.code, "{where}: {reason}", where=where, reason=refusal.text) from None
    shared = checked.keys() & {"regime", "devaluation"}
    for country in COUNTRIES:
        if country == edit.country or (
            shared and real[country]["currency_area"] == real[edit.country]["currency_area"]
        ):
            decisions[country] |= checked
