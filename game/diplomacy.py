"""Proposing, answering and leaving treaties."""

from game.decisions import lecturers_locks
from game.reports import News
from game.settings import Plan
from game.text import Refused, Text, text
from game.treaties import Terms, Treaty, check_compatible, obligations, replaces, title
from game.world import World, require_open
from model.tilburg.countries import NAMES, Country
from model.tilburg.instruments import INSTRUMENTS
from model.tilburg.variants import VARIANTS

MOST_OPEN_PROPOSALS = 5  # per country
_MOST_NEWS = 40  # per round; the game's record keeps it all

# The one term that each kind of treaty has, and the instrument whose range it shares.
_TERM = {"customs_union": "outer_tariff", "currency_area": "regime", "devaluation": "devaluation"}
_RANGE = {"outer_tariff": INSTRUMENTS["tariff_A"], "devaluation": INSTRUMENTS["devaluation"]}


def vet(plan: Plan, world: World, country: Country, terms: Terms) -> Terms:
    """The terms with their proposer among the members, if they could be signed as things stand."""
    require_open(world)
    terms = terms.replace(members=tuple(sorted({country, *terms.members})))
    check_terms(terms)
    _check_allowed(plan, world, terms)
    return terms


def propose(plan: Plan, world: World, country: Country, terms: Terms) -> World:
    terms = vet(plan, world, country, terms)
    waiting = [treaty for treaty in world.treaties if not treaty.agreed]
    if any(terms_of(treaty) == terms for treaty in waiting):
        raise Refused("already_proposed", "This very treaty is already on the table.")
    if sum(treaty.proposer == country for treaty in waiting) >= MOST_OPEN_PROPOSALS:
        raise Refused("too_many", "You have {most} proposals waiting. Withdraw one first.", most=MOST_OPEN_PROPOSALS)
    id = world.proposals_made + 1
    treaty = Treaty(**dict(terms), id=id, proposer=country, accepted=(country,))
    return world.replace(treaties=(*world.treaties, treaty), proposals_made=id)


def answer(plan: Plan, world: World, country: Country, id: int, accept: bool) -> World:
    """One refusal ends a proposal, and its proposer withdraws it the same way. The last acceptance signs it."""
    treaty = _treaty_of(world, country, id)
    if treaty.agreed:
        if accept:
            return world
        raise Refused("already_signed", "This treaty has been signed. You can leave it instead.")
    if not accept:
        story = text("{country} turned down {treaty}.", country=NAMES[country], treaty=title(treaty))
        if country == treaty.proposer:
            story = text("{country} withdrew its proposal for {treaty}.", country=NAMES[country], treaty=title(treaty))
        return _tell(_without(world, treaty), story, treaty)
    _check_allowed(plan, world, treaty)
    treaty = treaty.replace(accepted=tuple(sorted({country, *treaty.accepted})))
    if treaty.accepted != treaty.members:
        return world.replace(treaties=tuple(treaty if t.id == id else t for t in world.treaties))
    treaty = treaty.replace(since=world.round)
    others = [t for t in world.treaties if t.id != id and not (t.agreed and replaces(treaty, t))]
    signed = world.replace(treaties=(*others, treaty), problem=None)
    return _drop_void(_tell(signed, text("Signed: {treaty}.", treaty=title(treaty)), treaty))


def leave(world: World, country: Country, id: int) -> World:
    """Frees the country at once. The others stay bound to each other, if two remain."""
    treaty = _treaty_of(world, country, id)
    if not treaty.agreed:
        raise Refused("not_signed", "This is still a proposal. You can turn it down instead.")
    world = _tell(
        _without(world, treaty), text("{country} left {treaty}.", country=NAMES[country], treaty=title(treaty)), treaty
    )
    rest = tuple(member for member in treaty.members if member != country)
    if len(rest) > 1:
        world = world.replace(treaties=(*world.treaties, treaty.replace(members=rest, accepted=rest)))
    return _drop_void(world.replace(problem=None))


def terms_of(treaty: Terms) -> Terms:
    return Terms(**{name: getattr(treaty, name) for name in Terms.model_fields})


def check_terms(terms: Terms) -> None:
    if len(terms.members) < 2:
        raise Refused("invalid", "Choose at least one other country.")
    for name in _TERM.values():
        value, needed = getattr(terms, name), _TERM.get(terms.kind) == name
        if needed and value is None:
            raise Refused("invalid", "“{field}” is missing.", field=name)
        if not needed and value is not None:
            raise Refused("invalid", "This kind of treaty has no “{field}”.", field=name)
        if needed and (limit := _RANGE.get(name)) and not limit.low <= value <= limit.high:
            raise Refused("out_of_range", "Choose a value between {low} and {high}.", low=limit.low, high=limit.high)
    if terms.devaluation == 0:
        raise Refused("invalid", "A devaluation of 0% needs no agreement.")


def _check_allowed(plan: Plan, world: World, terms: Terms) -> None:
    if not VARIANTS[plan.variant].linked:
        raise Refused("not_in_variant", "The countries in this game are not linked, so there are no treaties.")
    if not plan.treaties:
        raise Refused("treaties_off", "The lecturer has switched off new treaties.")
    for member in terms.members:
        locks = lecturers_locks(plan, world.round, world.desks[member].last)
        for name, value in obligations(terms, member).items():
            if name in locks and locks[name].value != value:
                raise Refused(
                    "locked", "{label} cannot be changed. {reason}",
                    label=text(INSTRUMENTS[name].label), reason=locks[name].reason,
                )  # fmt: skip
    check_compatible(terms, world.treaties)


def _drop_void(world: World) -> World:
    """A signing or a leaving can rule out some proposals, and can leave a devaluation without its area."""
    for treaty in world.treaties:
        if treaty.agreed and treaty.kind != "devaluation":
            continue
        try:
            check_compatible(treaty, [other for other in world.treaties if other.id != treaty.id])
        except Refused as refusal:
            story = text("Lapsed: {treaty}. {reason}", treaty=title(treaty), reason=refusal.text)
            world = _tell(_without(world, treaty), story, treaty)
    return world


def _treaty_of(world: World, country: Country, id: int) -> Treaty:
    require_open(world)
    for treaty in world.treaties:
        if treaty.id == id and country in treaty.members:
            return treaty
    raise Refused("no_such_treaty", "That treaty is no longer on the table.")


def _without(world: World, treaty: Treaty) -> World:
    return world.replace(treaties=tuple(other for other in world.treaties if other.id != treaty.id))


def _tell(world: World, story: Text, about: Treaty) -> World:
    news = News(kind="treaty", text=story, audience=None if about.public else about.members)
    told = [*world.news, news]
    if len(told) > _MOST_NEWS:  # private news goes first, or a flood of proposals could bury a broken treaty
        told.remove(next((item for item in told if item.audience), told[0]))
    return world.replace(news=tuple(told))
