"""The condensed dynamic model in the lab."""

from collections.abc import Callable, Iterator, Sequence

from model.fair.dynamic.parameters import PARAMETERS, Parameters, Policy
from model.fair.dynamic.simulation import Period, Rationing, simulate
from model.fair.dynamic.variables import LABELS, measure
from model.fair.lab import book, bookkeeping, replays
from model.fair.lab.dynamic_controls import CONTROLS, EXPERIMENTS, policies
from model.lab.blocks import Block, Cell, Chart, Note, Row, Section, Series, Table
from model.lab.interface import About, LabModel, Settings
from model.lab.printed import OTHER_SETTINGS, tally
from model.lab.responses import Response
from model.lab.results import Findings, breakdown
from model.text import text

_RATIONED = ("Loans to the firm", "Loans to households", "Hours of work", "Goods")
_NOTICEABLE = 1e-6  # the base run sits exactly on every ceiling


def _findings(settings: Settings) -> Findings:
    impulse, par = book.changes(settings, Policy._fields), Parameters(**settings.numbers(PARAMETERS))
    kept = settings.choice("lasts") == "kept"
    experiment = None if kept and impulse else book.experiment_with(impulse, EXPERIMENTS)
    if settings.choice("decisions") == "printed":
        return _accounting_alone(experiment, par, settings)

    last, guarded = settings.count("periods"), settings.choice("guard") == "on"
    run, base = (simulate(policies(each, last + 1, kept), par, guarded) for each in (impulse, {}))
    accounts, base_accounts = ([period.accounts for period in each.periods] for each in (run, base))
    exported = run.periods if settings.choice("export") == "all" else run.periods[: book.PRINTED_PERIODS]
    figures = [{symbol: measure(symbol, period) for symbol in LABELS} for period in exported]
    charts = bookkeeping.charts(accounts, base_accounts, _printed(experiment), last, settings.choice("view"))
    sections = (
        Section("Before you read on", tuple(_warnings(run.periods, experiment, settings))),
        Section("The response", charts),
        Section("Who is rationed", _rationing(run.periods, last)),
        Section("Flow of funds", bookkeeping.flow_of_funds(accounts, settings.count("accounts_period"))),
        Section("The accounts add up", bookkeeping.counted_several_ways(accounts)),
        Section("All figures", tuple(_all_figures(figures, experiment)), detail=True),
    )
    runs = {"With the impulse": run, "Base run": base} if impulse else {"Base run": base}
    breakdowns = [breakdown(label, len(each.periods), each.stopped) for label, each in runs.items() if each.stopped]
    return Findings(sections, bookkeeping.flat(settings.tag, figures), breakdowns)


def _accounting_alone(experiment: int | None, par: Parameters, settings: Settings) -> Findings:
    if experiment is None:
        reason = "The book prints decisions for its own experiments only. Pick one, or use our rules."
        return Findings((), bookkeeping.flat(settings.tag, []), [breakdown("With the impulse", None, reason)])
    run, base = (replays.replayed("6-6", each, par) for each in (experiment, 0))
    figures = bookkeeping.accounted(run.periods)
    table = bookkeeping.against_print(
        "Beside Table 6-6", replays.derived_symbols(), figures, book.dynamic_table("6-6", experiment), 2,
        "Close: within one unit of the last printed digit. Near: within two.",
    )  # fmt: skip
    rounded = Note(
        text("The printed decisions are rounded, so the borrower's budget and the reserves are a little off.")
    )
    charts = bookkeeping.charts(run.periods, base.periods, _printed(experiment), 2, settings.choice("view"))
    sections = (
        Section("Before you read on", (OTHER_SETTINGS,) if "parameter" in settings.changed else ()),
        Section("The response", charts),
        Section("Flow of funds", bookkeeping.flow_of_funds(run.periods, settings.count("accounts_period"))),
        Section("The accounts add up", (*bookkeeping.counted_several_ways(run.periods), rounded)),
        Section("All figures", (table, tally(table), replays.printed_decisions("6-6", experiment)), detail=True),
    )
    breakdowns = [breakdown("With the impulse", len(run.periods), run.stopped)] if run.stopped else []
    return Findings(sections, bookkeeping.flat(settings.tag, figures), breakdowns)


def _printed(experiment: int | None) -> Callable[[str], list[Response]]:
    if experiment is None:
        return lambda symbol: []
    run, base = (book.dynamic_table("6-6", each) for each in (experiment, 0))
    return lambda symbol: [bookkeeping.printed_response("Printed in Table 6-6", symbol, run, base)]


def _warnings(periods: Sequence[Period], experiment: int | None, settings: Settings) -> Iterator[Note]:
    if experiment is None:
        yield Note(text("The book has no such experiment, so no period of this run is Fair's."), "warning")
    elif "parameter" in settings.changed:
        yield OTHER_SETTINGS
    if "parameter" in settings.changed:
        yield Note(text("The economy starts from the book's values, so with other parameters the base run moves too."))
    if guarded := [number for number, period in enumerate(periods) if period.guard_acts]:
        yield Note(text("Our ad hoc long-run guard first acts in period t+{period}.", period=guarded[0]))


def _rationing(periods: Sequence[Period], last: int) -> tuple[Block, ...]:
    if not periods:
        return ()
    series, rows = [], []
    for colour, (label, field) in enumerate(zip(_RATIONED, Rationing._fields, strict=True)):
        amounts = [getattr(period.rationing, field) for period in periods]
        refused = [amount if amount > _NOTICEABLE else 0.0 for amount in amounts]
        series.append(Series(label, refused + [None] * (last + 1 - len(refused)), "run", colour))
        rows.append(Row(label, tuple(Cell(amount or "Not rationed") for amount in refused[: book.PRINTED_PERIODS])))
    return (
        Chart("Asked for and refused", "", bookkeeping.PERIOD_LABEL, tuple(range(last + 1)), tuple(series),
              stretches=bookkeeping.not_fairs(last)),
        Table("Asked for and refused", bookkeeping.PERIOD_NAMES[: len(periods)], tuple(rows),
              "Prices are posted before trade, so a market need not clear. Amounts are in money, hours and goods. "
              "Goods are rationed only as the firm sells out, and an empty warehouse ends the run."),
    )  # fmt: skip


def _all_figures(figures: bookkeeping.Figures, experiment: int | None) -> Iterator[Block]:
    symbols = bookkeeping.symbols_in_order()
    if experiment is None:
        yield bookkeeping.against_print("The first three periods", symbols, figures, [{}] * book.PRINTED_PERIODS, 0, "")
        return
    table = bookkeeping.against_print(
        "Beside Table 6-6", symbols, figures, book.dynamic_table("6-6", experiment), 3.5,
        "Close: within one unit of the last printed digit. Near: within three and a half. "
        "Our rules were fitted to experiments 1 to 4 and 7 to 10.",
    )  # fmt: skip
    yield table
    yield tally(table)


MODEL = LabModel(
    About(
        name="fair-dynamic",
        title="Fair's dynamic model",
        description="A bank, a firm and two households set prices before they trade, so loans, hours and goods can "
        "be rationed. Follow a one-period change of policy through the accounts. The experiments are those of "
        "Table 6-6.",
        credit=book.CREDIT,
        caveats=(
            "The accounting is Fair's. The rules of the bank, the firm and the households are reconstructed: "
            "they are fitted to his printed runs, and are not his own.",
            "Everything after period t+2 is not Fair's. It illustrates a model of this kind, kept in bounds by an "
            "ad hoc guard of ours.",
        ),
        experiments=EXPERIMENTS,
        controls=CONTROLS,
        rank=20,
    ),
    _findings,
)
