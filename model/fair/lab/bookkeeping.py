"""Displays of the dynamic accounting, shared by the condensed and the non-condensed model."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from model.fair.dynamic import checks
from model.fair.dynamic.accounts import Accounts
from model.fair.dynamic.variables import ACCOUNTED, LABELS
from model.fair.lab.book import PRINTED_PERIODS, Columns, dynamic_table
from model.lab.blocks import Block, Cell, Chart, Note, Row, Stretch, Table
from model.lab.printed import beside, last_digit
from model.lab.responses import Quantity, Response, response_chart
from model.lab.results import FlatTable
from model.text import text

PERIOD_LABEL = "Period t +"
PERIOD_NAMES = ("t", "t+1", "t+2")
FLAT_COLUMNS = ("experiment", "variable", "period", "value")
CHARTED = {"GNPR": 1, "UR": 4, "P": 4, "W": 4, "r": 5, "RL": 5, "X": 1, "V": 1, "INV": 1, "L": 1, "BR": 1, "SURPLUS": 1}

_RATES = ("UR", "r", "RL")  # fractions in the book's tables, percentages in our charts
_SECTORS = ("Saver", "Borrower", "Firm", "Bank", "Dealer", "Government")
_ASSETS = ("Demand deposits", "Savings deposits", "Loans", "Bills", "Bonds", "Bank reserves")
_COUNTS: dict[str, Callable[[Accounts], float]] = {
    "GNP by spending": checks.gnp_by_spending,
    "GNP by production": checks.gnp_by_production,
    "GNP by income": checks.gnp_by_income,
    "Reserves from the bank's balance sheet": lambda now: now.reserves,
    "Reserves from the government's budget": checks.reserves_from_budget,
}

Figures = Sequence[Mapping[str, float]]  # by period, then symbol


def symbols_in_order() -> list[str]:
    return list(dynamic_table("6-6", 0)[0])


def not_fairs(last: int) -> tuple[Stretch, ...]:
    return (Stretch(PRINTED_PERIODS, last, "our illustration, not Fair's"),) if last >= PRINTED_PERIODS else ()


def printed_response(label: str, symbol: str, run: Columns, base: Columns) -> Response:
    def path(columns: Columns) -> list[float | None]:
        return [float(column[symbol]) if symbol in column else None for column in columns]

    return Response(label, path(run), path(base), printed=True)


def charts(
    run: Sequence[Accounts], base: Sequence[Accounts], printed: Callable[[str], list[Response]], last: int, view: str
) -> tuple[Chart, ...]:
    def chart(symbol: str, decimals: int) -> Chart:
        label, measure = ACCOUNTED[symbol]
        computed = [Response("Computed", list(map(measure, run)), list(map(measure, base)))] if run else []
        quantity = Quantity(label, symbol, decimals=decimals)
        responses = computed + printed(symbol)
        if symbol in _RATES:
            quantity = Quantity(label, symbol, "%", decimals - 2, "points above the base run")
            responses = [each._replace(run=_percent(each.run), base=_percent(each.base)) for each in responses]
        return response_chart(quantity, responses, range(last + 1), view, PERIOD_LABEL, not_fairs(last))

    return tuple(chart(symbol, decimals) for symbol, decimals in CHARTED.items())


def _percent(fractions: Sequence[float | None]) -> list[float | None]:
    return [None if fraction is None else 100 * fraction for fraction in fractions]


def against_print(
    title: str, symbols: Iterable[str], figures: Figures, printed: Columns, units: float, note: str
) -> Table:
    """`units` of the last printed digit part a near figure from a miss."""

    def cell(symbol: str, period: int) -> Cell:
        value = figures[period].get(symbol) if period < len(figures) else None
        if symbol not in printed[period]:
            return Cell(value, 4)
        unit = last_digit(printed[period][symbol])
        return beside(value, printed[period][symbol], unit, units * unit)

    rows = (Row(LABELS[s], tuple(cell(s, period) for period in range(PRINTED_PERIODS)), s) for s in symbols)
    return Table(title, PERIOD_NAMES, tuple(rows), note)


def counted_several_ways(run: Sequence[Accounts]) -> tuple[Block, ...]:
    if not run:
        return ()
    paths = {label: [count(now) for now in run] for label, count in _COUNTS.items()}
    rows = (Row(label, tuple(Cell(value, 3) for value in path[:PRINTED_PERIODS])) for label, path in paths.items())
    gnp, reserves = list(paths.values())[:3], list(paths.values())[3:]
    gaps = [round(max(max(ways) - min(ways) for ways in zip(*each, strict=True)), 6) for each in (gnp, reserves)]
    return (
        Table("GNP three ways, and reserves two ways", PERIOD_NAMES[: len(run)], tuple(rows), "At current prices."),
        Note(
            text("The largest gap in any period is {gnp} for GNP and {reserves} for reserves.",
                 gnp=gaps[0], reserves=gaps[1])
        ),
    )  # fmt: skip


def flow_of_funds(run: Sequence[Accounts], wanted: int) -> tuple[Block, ...]:
    if not run:
        return ()
    period = min(wanted, len(run) - 1)

    def row(label: str, flows: Sequence[float], total: bool = False) -> Row:
        return Row(label, tuple(Cell(round(flow, 8) + 0.0) for flow in (*flows, sum(flows))), total=total)

    flows = checks.flow_of_funds(run[period])
    table = Table(
        "Flow of funds",
        (*_SECTORS, "All sectors"),
        (
            *map(row, _ASSETS, flows),
            row("Net financial assets acquired", [sum(sector) for sector in zip(*flows, strict=True)], total=True),
            row("Income less outlay", checks.financial_surpluses(run[period]), total=True),
        ),
        "What each sector acquired; a new debt is negative. One sector's asset is another's debt, so rows sum to zero.",
    )
    if period >= PRINTED_PERIODS:
        return Note(text("This is period t+{period}: our illustration, not Fair's.", period=period), "warning"), table
    return Note(text("This is period {period}.", period=PERIOD_NAMES[period])), table


def flat(tag: int | str, figures: Figures) -> FlatTable:
    rows = [
        (tag, symbol, period, column[symbol])
        for symbol in symbols_in_order()
        for period, column in enumerate(figures)
        if symbol in column
    ]
    return FlatTable(FLAT_COLUMNS, rows)


def accounted(run: Sequence[Accounts]) -> Figures:
    return [{symbol: variable.measure(now) for symbol, variable in ACCOUNTED.items()} for now in run]
