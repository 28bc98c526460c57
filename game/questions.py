"""Questions for the class. Each is asked only when the game gave occasion for it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from game.ranking import standings
from game.reports import Outcome, Report
from game.settings import Settings
from game.text import Text, text
from game.welfare import WEIGHTS
from model.tilburg.countries import NAMES, Country


class Peak(NamedTuple):
    value: float
    round: int
    country: str
    outcome: Outcome


def questions(
    settings: Settings, reports: Sequence[Report], effects: Mapping[Country, Mapping[Country, float]] | None
) -> Iterator[Text]:
    if len(reports) < 2:
        return
    yield from _about_the_result(reports)
    yield from _about_spillovers(effects or {})
    yield from _about_policy(reports[1:], chose_regime=settings.regime == "free")
    if first := next((r for r in reports for news in r.news if news.kind == "treaty"), None):
        yield text(
            "Treaties first came into play in round {round}. Who gained from them, and what kept members in?",
            round=first.round,
        )
    if settings.model.setup.variant.linked:
        yield text("If all four governments had had to agree on every decision, what would they have done differently?")
    else:
        yield text("These economies were not linked. Which of your policies would have hurt or helped a neighbour?")


def _about_the_result(reports: Sequence[Report]) -> Iterator[Text]:
    first, *_, last = standings(0, reports[-1])

    def lead(term: str) -> float:
        return sum(r.countries[first.country].points[term] - r.countries[last.country].points[term] for r in reports)

    if first.place != last.place:
        term = max(WEIGHTS, key=lead)
        yield text(
            "{first} ended {gap} points above {last}. The largest part of that gap is “{term}” ({points} points). "
            "Which decisions explain that?",
            first=NAMES[first.country], last=NAMES[last.country], gap=round(first.welfare - last.welfare, 1),
            term=text(WEIGHTS[term].label), points=round(lead(term), 1),
        )  # fmt: skip
    if last.gain is not None and last.gain < -0.5:
        yield text(
            "{country} ended {points} points below where no intervention would have left it. Was that its own doing?",
            country=NAMES[last.country], points=round(-last.gain, 1),
        )  # fmt: skip


def _about_spillovers(effects: Mapping[Country, Mapping[Country, float]]) -> Iterator[Text]:
    spills = [(points, actor, on) for on, parts in effects.items() for actor, points in parts.items() if actor != on]
    if spills and (worst := min(spills))[0] < -1:
        yield text(
            "Over the game, {actor}'s policy cost {country} {points} points. "
            "Through which channel? Could a treaty have stopped it?",
            actor=NAMES[worst[1]], country=NAMES[worst[2]], points=round(-worst[0], 1),
        )  # fmt: skip
    if spills and (best := max(spills))[0] > 1:
        yield text(
            "{country} gained {points} points from {actor}'s policy without paying for it. "
            "Why does that lead each to do too little?",
            actor=NAMES[best[1]], country=NAMES[best[2]], points=round(best[0], 1),
        )  # fmt: skip


def _about_policy(reports: Sequence[Report], chose_regime: bool) -> Iterator[Text]:
    def peak(measure: Callable[[Outcome], float]) -> Peak:
        candidates = [Peak(round(measure(o), 1), r.round, NAMES[c], o) for r in reports for c, o in r.countries.items()]
        return max(candidates, key=lambda candidate: candidate.value)

    def ask(question: Text, at: Peak) -> Text:
        return question.replace(values={"country": at.country, "round": at.round, "value": at.value})

    if (at := peak(lambda o: float(o.policy["devaluation"]))).value >= 3:
        yield ask(
            text(
                "{country} devalued by {value}% in round {round}. Where did its new jobs come from, and did they last?"
            ),
            at,
        )
    if (at := peak(lambda o: max(float(v) for name, v in o.policy.items() if name.startswith("tariff")))).value >= 20:
        yield ask(text("By round {round}, {country} had a tariff of {value}%. Who ended up paying it?"), at)
    if (at := peak(lambda o: o.figures["inflation"])).value >= 5:
        yield ask(
            text("Inflation reached {value}% in {country} in round {round}. Was it demand, wages or import prices?"), at
        )
    if (at := peak(lambda o: o.figures["unemployment"])).value >= 9:
        yield ask(
            text(
                "Unemployment reached {value}% in {country} in round {round}. Was demand too low, or labour too dear?"
            ),
            at,
        )
    if chose_regime and (at := peak(lambda o: float(o.policy["regime"] == "float"))).value:
        yield ask(
            text("{country} was floating from round {round}. What did it gain in freedom, and what did it give up?"), at
        )
