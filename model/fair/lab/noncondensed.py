"""The non-condensed model of the appendix in the lab: its accounting only."""

from dataclasses import replace

from model.fair.dynamic.parameters import NON_CONDENSED_COSTS, PARAMETERS, Parameters
from model.fair.lab import book, bookkeeping, replays
from model.fair.lab.dynamic_controls import EXPERIMENTS, SYMBOLS
from model.lab.blocks import Note, Section
from model.lab.controls import Number, choice, numbers_for
from model.lab.interface import About, Experiment, LabModel, Settings
from model.lab.printed import OTHER_SETTINGS, tally
from model.lab.responses import VIEW, Response
from model.lab.results import Findings, breakdown
from model.text import text

_PRINTED_RUNS = EXPERIMENTS[:5]
_COSTS = {name: replace(PARAMETERS[name], default=cost) for name, cost in NON_CONDENSED_COSTS.items()}


def _findings(settings: Settings) -> Findings:
    experiment, par = settings.count("run"), Parameters(**settings.numbers(_COSTS))
    run, base = (replays.replayed("A-6", each, par) for each in (experiment, 0))
    figures = bookkeeping.accounted(run.periods)

    def printed(symbol: str) -> list[Response]:
        return [
            bookkeeping.printed_response(
                label, symbol, book.dynamic_table(name, experiment), book.dynamic_table(name, 0)
            )
            for name, label in (("A-6", "Printed in Table A-6"), ("6-6", "Condensed, Table 6-6"))
        ]

    table = bookkeeping.against_print(
        "Beside Table A-6", replays.derived_symbols(), figures, book.dynamic_table("A-6", experiment), 2.6,
        "Close: within one unit of the last printed digit. Near: within 2.6. Illegible printed cells are left out.",
    )  # fmt: skip
    rounded = Note(
        text("The printed decisions are rounded, so the borrower's budget and the reserves are a little off.")
    )
    checks = bookkeeping.counted_several_ways(run.periods)
    sections = (
        Section("Before you read on", (OTHER_SETTINGS,) if "parameter" in settings.changed else ()),
        Section("The response", bookkeeping.charts(run.periods, base.periods, printed, 2, settings.choice("view"))),
        Section("Flow of funds", bookkeeping.flow_of_funds(run.periods, settings.count("accounts_period"))),
        Section("The accounts add up", (*checks, rounded) if checks else ()),
        Section("All figures", (table, tally(table), replays.printed_decisions("A-6", experiment)), detail=True),
    )
    title = EXPERIMENTS[experiment].title
    breakdowns = [breakdown(title, len(run.periods) or None, run.stopped)] if run.stopped else []
    return Findings(sections, bookkeeping.flat(settings.tag, figures), breakdowns)


MODEL = LabModel(
    About(
        name="fair-noncondensed",
        title="Fair's non-condensed model: the accounts",
        description="The book's larger economy has two banks and two firms that plan thirty periods ahead. "
        "We put their printed decisions through the accounts, and set the result beside Table A-6.",
        credit=book.CREDIT,
        caveats=(
            "The agents' optimal control problems are not included. Every decision is read from the book's table.",
            "The accounts are summed over identical agents, with one type of machine. Of the four costs of "
            "adjustment one is Fair's, one is inferred from his table, and two are rough fits to it.",
            "Experiments 1 and 2 are partly illegible in our copy, so only their printed figures are shown.",
        ),
        experiments=tuple(Experiment(each.number, each.title, {"run": str(each.number)}) for each in _PRINTED_RUNS),
        controls=(
            choice("run", "Printed run", "Only the book's own runs have decisions to read.",
                   {str(each.number): each.title for each in _PRINTED_RUNS}, role="impulse"),
            *numbers_for(_COSTS, SYMBOLS),
            VIEW,
            Number("accounts_period", "Period of the flow of funds", "Counted from period t.",
                   1, 0, 2, 1, whole=True, role="display"),
        ),
        opening=3,
        rank=20,
    ),
    _findings,
)  # fmt: skip
