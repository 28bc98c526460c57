"""What treaties bind their members to, and which can stand together."""

from collections.abc import Iterable, Sequence
from typing import Literal

from game.decisions import Lock
from game.records import Record
from game.text import Refused, Text, text
from model.tilburg.countries import COUNTRIES, NAMES, Country
from model.tilburg.instruments import INSTRUMENTS, Value, tariff_on

Kind = Literal["free_trade", "customs_union", "currency_area", "devaluation"]


class Terms(Record):
    kind: Kind
    members: tuple[Country, ...]
    outer_tariff: float | None = None  # of a customs union
    regime: Literal["peg", "float"] | None = None  # of a currency area
    devaluation: float | None = None  # of a whole currency area, for one round


class Treaty(Terms):
    id: int
    proposer: Country
    accepted: tuple[Country, ...]
    since: int | None = None  # the round at whose close it first binds; None while it is only proposed

    @property
    def agreed(self) -> bool:
        return self.since is not None

    @property
    def public(self) -> bool:
        """A devaluation that is known in advance is no use, so only its area hears of it."""
        return self.agreed and self.kind != "devaluation"


def title(terms: Terms) -> Text:
    members = "–".join(NAMES[member] for member in terms.members)
    match terms.kind:
        case "free_trade":
            return text("the {members} free-trade zone", members=members)
        case "customs_union":
            return text(
                "the {members} customs union (outer tariff {tariff}%)", members=members, tariff=terms.outer_tariff or 0
            )
        case "currency_area" if terms.regime == "float":
            return text("the {members} currency area (floating)", members=members)
        case "currency_area":
            return text("the {members} currency area (pegged)", members=members)
        case "devaluation":
            return text("a joint devaluation of {size}% by {members}", members=members, size=terms.devaluation or 0)


def obligations(terms: Terms, country: Country) -> dict[str, Value]:
    """The instruments that a treaty fixes for one country."""
    if country not in terms.members:
        return {}
    inner: dict[str, Value] = {tariff_on(member): 0.0 for member in terms.members if member != country}
    match terms.kind:
        case "free_trade":
            return inner
        case "customs_union":
            return inner | {
                tariff_on(other): terms.outer_tariff or 0.0 for other in COUNTRIES if other not in terms.members
            }
        case "currency_area":
            return {"currency_area": "".join(terms.members), "regime": terms.regime or "peg", "devaluation": 0.0}
        case "devaluation":
            return {"devaluation": terms.devaluation or 0.0}


def treaty_locks(treaties: Iterable[Treaty], country: Country) -> dict[str, Lock]:
    # A joint devaluation comes last, to lift its area's ban on devaluing.
    binding = sorted((treaty for treaty in treaties if treaty.agreed), key=lambda treaty: treaty.kind == "devaluation")
    return {
        name: Lock(value=value, reason=text("Fixed by {treaty}.", treaty=title(treaty)))
        for treaty in binding
        for name, value in obligations(treaty, country).items()
    }


def replaces(new: Terms, old: Terms) -> bool:
    """A treaty is amended or enlarged by a new one to which all of its members are party."""
    same_subject = new.kind == old.kind or (new.kind, old.kind) == ("customs_union", "free_trade")
    return same_subject and set(old.members) <= set(new.members)


def check_compatible(new: Terms, treaties: Sequence[Treaty]) -> None:
    agreed = [treaty for treaty in treaties if treaty.agreed]
    if new.kind == "devaluation" and not any(_is_pegged_area_of(new, treaty) for treaty in agreed):
        raise Refused("no_area", "A joint devaluation takes all the members of one pegged currency area.")
    for old in agreed:
        if all(obligations(new, member).items() <= obligations(old, member).items() for member in new.members) and (
            new.kind != "devaluation" or old.kind == "devaluation"
        ):
            raise Refused("already_agreed", "This is already covered by {treaty}.", treaty=title(old))
        if not replaces(new, old) and "devaluation" not in (new.kind, old.kind):
            _check_no_clash(new, old)


def _is_pegged_area_of(devaluation: Terms, area: Terms) -> bool:
    return area.kind == "currency_area" and area.regime == "peg" and area.members == devaluation.members


def _check_no_clash(new: Terms, old: Terms) -> None:
    for member in new.members:
        existing = obligations(old, member)
        for name, value in obligations(new, member).items():
            if existing.get(name, value) == value:
                continue
            if name == "currency_area":
                raise Refused(
                    "contradiction",
                    "{country} is already in {treaty}. It must leave, or the new area must take in all its members.",
                    country=NAMES[member], treaty=title(old),
                )  # fmt: skip
            raise Refused(
                "contradiction",
                "This contradicts {treaty}, which fixes {country}'s “{label}” at {fixed}%, not {wanted}%.",
                treaty=title(old), country=NAMES[member], label=text(INSTRUMENTS[name].label),
                fixed=existing[name], wanted=value,
            )  # fmt: skip
