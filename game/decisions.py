"""What a government may decide, and the policy that follows from it."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from game.numbers import read_number
from game.records import Record
from game.settings import Settings
from game.text import Refused, Text, quoted, text, tidy
from game.validation import suggestion
from model.tilburg.countries import COUNTRIES, Country
from model.tilburg.instruments import INSTRUMENTS, Instrument, Value, starting_policy
from model.tilburg.variants import VARIANTS

Decision = dict[str, Value]  # the instruments that a government sets this round
CountryPolicy = dict[str, Value]  # every instrument's value
Policies = dict[Country, CountryPolicy]

_ROUNDING = 1e-9


class Lock(Record):
    """An instrument that is out of a government's hands, and why."""

    value: Value
    reason: Text


class Mandate(NamedTuple):
    """The room that one government has in one round."""

    settings: Settings
    round: int
    country: Country
    last: CountryPolicy
    locks: Mapping[str, Lock]


def starting_policies(settings: Settings) -> Policies:
    regime = {"regime": "float"} if settings.regime == "float" else {}
    return {country: starting_policy(country) | regime for country in COUNTRIES}


def standing(last: CountryPolicy) -> CountryPolicy:
    """What holds if nobody decides anything: last year's policy, with the one-off instruments back at zero."""
    return {name: INSTRUMENTS[name].start if INSTRUMENTS[name].one_off else value for name, value in last.items()}


def lecturers_locks(settings: Settings, round: int, last: CountryPolicy) -> dict[str, Lock]:
    kept = standing(last) if settings.instruments else {}
    locks = {}
    for name, first in settings.instruments.items():
        if name in kept and first is None:
            locks[name] = Lock(value=kept[name], reason=text("Not used in this game."))
        elif name in kept and first is not None and round < first:
            locks[name] = Lock(value=kept[name], reason=text("Available from round {round}.", round=first))
    if settings.regime != "free":
        locks["regime"] = Lock(value=settings.regime, reason=text("The lecturer has fixed the regime."))
    return locks


@cache
def own_currency(country: Country) -> Lock:
    return Lock(value=country, reason=text("A currency area is formed by treaty, with every member's consent."))


def limits(instrument: Instrument, last: Value) -> tuple[float, float]:
    """The lowest and highest value within this year's reach."""
    if instrument.step is None:
        return instrument.low, instrument.high
    return max(instrument.low, float(last) - instrument.step), min(instrument.high, float(last) + instrument.step)


def open_instruments(mandate: Mandate) -> list[Instrument]:
    variant = VARIANTS[mandate.settings.variant]
    return [
        i
        for name, i in INSTRUMENTS.items()
        if name in mandate.last and i.exists_in(variant) and name not in mandate.locks
    ]


def policy_after(mandate: Mandate, decision: Decision) -> CountryPolicy:
    """A lock outranks a decision, since a treaty may be signed after a team has submitted."""
    policy = standing(mandate.last) | decision | {name: lock.value for name, lock in mandate.locks.items()}
    return policy | {"devaluation": 0.0} if policy["regime"] == "float" else policy


def check_decision(mandate: Mandate, wishes: Mapping[str, object]) -> Decision:
    decision = dict(check_wish(mandate, name, wish) for name, wish in wishes.items())
    if decision.get("devaluation") and policy_after(mandate, decision)["regime"] == "float":
        raise Refused("floating", "A floating currency cannot be devalued. Peg it, or leave the devaluation at 0.")
    # A locked value skips the step limit, so it must not outlast its lock: a team may leave a treaty after submitting.
    return {name: value for name, value in decision.items() if name not in mandate.locks}


def check_wish(mandate: Mandate, name: str, wish: object, *, any_step: bool = False) -> tuple[str, Value]:
    instrument = find_instrument(name)
    label = text(instrument.label)
    if not instrument.exists_in(VARIANTS[mandate.settings.variant]):
        raise Refused(
            "not_in_variant",
            "{label} is not part of the {variant} variant.",
            label=label,
            variant=mandate.settings.variant,
        )
    if instrument.partner == mandate.country:
        raise Refused("own_tariff", "A country has no tariff on itself.")
    value = _read_value(instrument, wish)
    if lock := mandate.locks.get(instrument.name):
        if value != lock.value:
            raise Refused("locked", "{label} cannot be changed. {reason}", label=label, reason=lock.reason)
    elif isinstance(value, float):
        _check_reach(instrument, value, None if any_step else mandate.last[instrument.name])
    return instrument.name, value


def find_instrument(typed: str) -> Instrument:
    spelled = tidy(typed[:60]).lower().replace(" ", "_").replace("-", "_")
    if instrument := _BY_SPELLING.get(spelled):
        return instrument
    hint = suggestion(spelled, INSTRUMENTS)
    raise Refused("unknown_instrument", "There is no instrument “{name}”. {hint}", name=quoted(typed), hint=hint)


_BY_SPELLING = {name.lower(): instrument for name, instrument in INSTRUMENTS.items()}


def _read_value(instrument: Instrument, wish: object) -> Value:
    label = text(instrument.label)
    if isinstance(instrument.start, float):
        if (number := read_number(wish)) is None:
            raise Refused("not_a_number", "{label} needs a number, not “{value}”.", label=label, value=quoted(wish))
        return number
    word = quoted(wish) if isinstance(wish, str) else ""
    if not instrument.choices and word:
        return word.upper()
    if word.lower() not in instrument.choices:
        choices = ", ".join(instrument.choices) or text("a name")
        raise Refused(
            "not_a_choice",
            "{label} cannot be “{value}”. It takes: {choices}.",
            label=label,
            value=quoted(wish),
            choices=choices,
        )
    return word.lower()


def _check_reach(instrument: Instrument, value: float, last: Value | None) -> None:
    label = text(instrument.label)
    if not instrument.low <= value <= instrument.high:
        raise Refused(
            "out_of_range",
            "{label} must lie between {low} and {high}, not {value}.",
            label=label, low=instrument.low, high=instrument.high, value=value,
        )  # fmt: skip
    if last is not None and instrument.step is not None and abs(value - float(last)) > instrument.step + _ROUNDING:
        raise Refused(
            "past_step",
            "{label} can move by at most {step} a year, so it cannot go from {last} to {value}.",
            label=label, step=instrument.step, last=last, value=value,
        )  # fmt: skip
