"""A lasting impulse to the financial sector: where it ends (Table A-1), and how it gets there (Table A-4)."""

from collections.abc import Iterator, Mapping, Sequence

from model.errors import NoEquilibrium
from model.lab.blocks import Block, Cell, Note, Row, Section, Table
from model.lab.controls import Control, Number, choice
from model.lab.interface import About, Experiment, LabModel, Settings
from model.lab.printed import OTHER_SETTINGS, tally
from model.lab.responses import VIEW
from model.lab.results import Breakdown, Findings, FlatTable, breakdown
from model.pitfalls import measures
from model.pitfalls.disturbances import disturbed
from model.pitfalls.dynamics import Path, simulate
from model.pitfalls.equilibrium import equilibrium, start
from model.pitfalls.lab import adding_up, cases, paper
from model.pitfalls.lab.cases import Case
from model.pitfalls.lab.paper import FINANCIAL, VARIABLES, compared, path_of
from model.pitfalls.state import State
from model.text import text

_PAPERS_SHOCKS = {
    "R": "More reserves",
    "G": "More government debt",
    "K": "More capital",
    "D_from_T": "A shift from time deposits to demand deposits",
    "D_from_S": "A shift from securities to demand deposits",
    "D_from_V": "A shift from equity to demand deposits",
    "D_from_L": "More borrowing to hold demand deposits",
    "r": "More profitable capital",
    "Y": "Higher income",
    "kD": "A higher reserve ratio on demand deposits",
    "kT": "A higher reserve ratio on time deposits",
    "rT": "A higher rate on time deposits",
}
_PAPERS_SIZE = 10
_EXPERIMENTS = tuple(Experiment(n, title, {"shock": s}) for n, (s, title) in enumerate(_PAPERS_SHOCKS.items(), start=1))
_CONTROLS: tuple[Control, ...] = (
    choice("shock", "What changes", "One change, made in period 1 and kept.",
           _PAPERS_SHOCKS | {"rF": "A higher discount rate"}, role="impulse"),
    Number("size", "Size", "Of the starting value. A shift is measured against demand deposits.",
           _PAPERS_SIZE, -30, 30, 1, "%", role="impulse"),
    cases.POLICY,
    *cases.parameter_controls("income_effect"),
)  # fmt: skip
_CAPITAL_COLUMN = Note(
    text(
        "The paper's figures for more capital cannot come from its stated model. Holdings depend on capital only "
        "through total profit, yet its figures are nearly three times those for an equal rise in profitability."
    ),
    "warning",
)


def _static(settings: Settings) -> Findings:
    shock, size, economies = settings.choice("shock"), settings.number("size") / 100, cases.cases(settings)
    sections, breakdowns = [], list[Breakdown]()
    rows: list[tuple[float | str | None, ...]] = []
    for case in economies:
        try:
            after = equilibrium(disturbed(shock, size), case.economy)
        except NoEquilibrium as error:
            breakdowns.append(breakdown(case.label, None, str(error)))
            continue
        changes, elasticities = (_printed(1, case, settings, measure=each) for each in ("change", "elasticity"))
        table = _changes(case, after, size, changes, elasticities)
        sections.append(Section(case.heading, (*_framed(table, case, settings), adding_up.balance_sheets(after))))
        rows += [
            (_tag(case, settings), row.symbol, measure, cell.value, abs(cell.value), "computed")
            for measure, column in (("change", 2), ("elasticity", 3))
            for row in table.rows
            if isinstance((cell := row.cells[column]).value, float)
        ]
    lesson = Section(adding_up.TITLE, adding_up.in_demands(economies[0].economy.behaviour))
    flat = FlatTable(("shock", "variable", "measure", "value", "magnitude", "sign_basis"), rows)
    return Findings((*sections, lesson), flat, breakdowns)


def _dynamic(settings: Settings) -> Findings:
    given, last = disturbed(settings.choice("shock"), settings.number("size") / 100), settings.count("periods")
    runs = [(case, simulate([given] * measures.FOLLOWED, case.economy)) for case in cases.cases(settings)]
    sections, breakdowns = [], cases.breakdowns(runs)
    rows: list[tuple[float | str | None, ...]] = []
    for case, path in runs:
        if path.stopped:
            continue
        try:
            speeds = _speeds(case, path, equilibrium(given, case.economy))
        except NoEquilibrium as error:
            breakdowns.append(breakdown(case.label, None, str(error)))
            continue
        table = _speed_table(speeds, _printed(4, case, settings))
        sections.append(Section(case.heading, tuple(_framed(table, case, settings))))
        rows += [
            (_tag(case, settings), symbol, *((each.periods, int(each.overshoots)) if each else (None, None)))
            for symbol, each in speeds.items()
        ]
    charts = Section("The response", tuple(cases.charts((*FINANCIAL, "R"), runs, last, settings.choice("view"))))
    lesson = Section(adding_up.TITLE, adding_up.in_adjustment(runs[0][0].economy.behaviour))
    flat = FlatTable(("shock", "variable", "periods", "starred"), rows)
    if settings.choice("export") == "paths":
        flat = cases.flat_paths(settings.tag, runs, last)
    return Findings((charts, *sections, lesson), flat, breakdowns)


def _symbols(case: Case) -> Sequence[str]:
    return (*FINANCIAL, "R") if case.economy.pegged else FINANCIAL


def _tag(case: Case, settings: Settings) -> str:
    """The paper's tables have no column for the policy, since they never peg."""
    return settings.choice("shock") + ("_pegged" if case.economy.pegged else "")


def _printed(table: int, case: Case, settings: Settings, **keys: str) -> Mapping[str, Mapping[str, str]]:
    if case.economy.pegged or settings.number("size") != _PAPERS_SIZE:
        return {}
    return paper.printed(table, shock=settings.choice("shock"), **keys)


def _framed(table: Table, case: Case, settings: Settings) -> Iterator[Block]:
    has_printed = any(cell.printed for row in table.rows for cell in row.cells)
    if case.economy.pegged and settings.choice("shock") == "R":
        yield cases.PEGGED_RESERVES
    if has_printed and "parameter" in settings.changed:
        yield OTHER_SETTINGS
    if has_printed and settings.choice("shock") == "K":
        yield _CAPITAL_COLUMN
    yield table
    if has_printed:
        yield tally(table)


def _changes(
    case: Case,
    after: State,
    size: float,
    changes: Mapping[str, Mapping[str, str]],
    elasticities: Mapping[str, Mapping[str, str]],
) -> Table:
    def cell(value: float | None, printed: Mapping[str, str] | None, close: float, near: float) -> Cell:
        if printed and not printed["value"] and value is not None:
            return Cell(
                value, 3, f"±{printed['magnitude']}", compared(abs(value), printed["magnitude"], close, near).fit
            )
        return compared(value, printed["value"] if printed else None, close, near)

    def row(symbol: str) -> Row:
        old, new = path_of(symbol, [start(), after])
        elasticity = None if symbol == "E" else measures.elasticity(old, new, size)
        cells = cell(new - old, changes.get(symbol), 0.03, 0.06), cell(elasticity, elasticities.get(symbol), 0.10, 0.15)
        return Row(VARIABLES[symbol].label, (Cell(old, 3), Cell(new, 3), *cells), symbol)

    return Table(
        "The equilibrium before and after",
        ("Base run", "With the impulse", "Change", "Elasticity"),
        tuple(map(row, _symbols(case))),
        "Printed figures are from Table A-1. Close: within 0.03 for a change and 0.10 for an elasticity. "
        "Near: within 0.06 and 0.15. Free reserves can be negative, so they have no elasticity.",
    )


def _speeds(case: Case, path: Path, final: State) -> dict[str, measures.Adjustment | None]:
    return {s: measures.adjustment(path_of(s, path.states), VARIABLES[s].measure(final)) for s in _symbols(case)}


def _speed_table(speeds: Mapping[str, measures.Adjustment | None], printed: Mapping[str, Mapping[str, str]]) -> Table:
    def cells(speed: measures.Adjustment | None, figures: Mapping[str, str] | None) -> tuple[Cell, Cell]:
        word = None if speed is None else "Yes" if speed.overshoots else "No"
        periods = compared(speed.periods if speed else None, figures["periods"] if figures else None, 1, 2, decimals=0)
        if speed and speed.periods is None:
            periods = Cell("Over 100", 0, periods.printed, "miss" if figures else None)
        if not figures:
            return periods, Cell(word)
        starred = "Yes" if figures["starred"] == "1" else "No"
        return periods, Cell(word, 0, starred, "close" if word == starred else "miss")

    return Table(
        "Speed of adjustment",
        ("Periods needed", "Overshoots"),
        tuple(Row(VARIABLES[s].label, cells(speed, printed.get(s)), s) for s, speed in speeds.items()),
        "The periods until a variable stays within a quarter of its total change. Printed figures are from Table A-4. "
        "Close: within one period. Near: within two. Overshooting by 5% counts; the paper names no threshold.",
    )


STATIC = LabModel(
    About(
        name="pitfalls-static",
        title="Brainard and Tobin: the financial system at rest",
        description="The public and the banks spread their wealth over deposits, securities, loans and equity. "
        "Change one thing and see every holding and interest rate move. The experiments are those of Table A-1.",
        credit=paper.CREDIT,
        caveats=(paper.CAVEAT,),
        experiments=_EXPERIMENTS,
        controls=(*_CONTROLS, *cases.parameter_controls("cross_rates")),
        rank=30,
    ),
    _static,
)

DYNAMIC = LabModel(
    About(
        name="pitfalls-dynamic",
        title="Brainard and Tobin: adjusting to an impulse",
        description="Holdings approach their targets step by step, and every gap moves every holding. "
        "Follow the path to the new equilibrium. The experiments are those of Tables A-1 and A-4.",
        credit=paper.CREDIT,
        caveats=(paper.CAVEAT, paper.LOAN_RATE_CAVEAT),
        experiments=_EXPERIMENTS,
        controls=(
            *_CONTROLS,
            *cases.ADJUSTMENT_CONTROLS,
            cases.LOAN_RULE,
            VIEW,
            Number("periods", "Periods", "How many to draw.", 24, 4, measures.FOLLOWED, 1, whole=True, role="display"),
            choice("export", "The CSV file holds", "The paper's summary, or every period.",
                   {"speeds": "Speeds, as in Table A-4", "paths": "The paths"}, role="display"),
        ),
        rank=30,
    ),
    _dynamic,
)  # fmt: skip
