"""Cycles in the financial sector alone: Tables A-2 and A-5."""

from collections.abc import Mapping
from contextlib import suppress

from model.errors import NoEquilibrium
from model.lab.blocks import Block, Note, Row, Section, Table
from model.lab.controls import choice
from model.lab.interface import About, Experiment, LabModel, Settings
from model.lab.responses import VIEW
from model.lab.results import Findings, FlatTable
from model.pitfalls import measures
from model.pitfalls.disturbances import disturbed
from model.pitfalls.equilibrium import Economy, equilibrium, start
from model.pitfalls.lab import cases, paper, timing
from model.pitfalls.lab.paper import FINANCIAL, VARIABLES, compared, path_of
from model.text import text

_PAPERS_DRIVERS = {
    "Y": "A cycle in income",
    "Y_dK": "A cycle in income, with investment",
    "G": "A cycle in government debt",
    "R": "A cycle in reserves",
}
_EXPERIMENTS = tuple(Experiment(n, title, {"driver": d}) for n, (d, title) in enumerate(_PAPERS_DRIVERS.items(), 1))
_DRIVEN = {"Y_dK": ("Y", "dK")}
_AMPLITUDES = ("driver", "variable", "amplitude", "equilibrium_abs")
_LAGS = ("driver", "variable", "turning_point", "lag")


def _findings(settings: Settings) -> Findings:
    driver, wave, export = settings.choice("driver"), timing.Wave.of(settings), settings.choice("export")
    driven = _DRIVEN.get(driver, (driver,))
    runs = [(case, wave.run(driver, case.economy)) for case in cases.cases(settings)]
    sections = []
    rows: list[tuple[float | str | None, ...]] = []
    for case, path in runs:
        if path.stopped:
            continue
        pegged = case.economy.pegged
        amplitudes, lags = (paper.printed(n, driver=driver) if wave.is_papers and not pegged else {} for n in (2, 5))
        symbols = list(dict.fromkeys((*FINANCIAL, *driven, *(["R"] if pegged else []))))
        found, at_rest = timing.timings(symbols, path, wave, lags), _at_rest(driver, wave, case.economy)
        blocks: list[Block] = [cases.PEGGED_RESERVES] if pegged and driver == "R" else []
        blocks += timing.comparison(found, amplitudes, lags, driven, settings)
        blocks += [_at_rest_table(at_rest, amplitudes)] if at_rest else []
        sections.append(Section(case.heading, tuple(blocks)))
        tag = driver + ("_pegged" if pegged else "")
        if export == "lags":
            rows += [(tag, s, each.turning_point, each.lag) for s, each in found.items()]
        else:
            rows += [(tag, s, each.amplitude, at_rest.get(s)) for s, each in found.items() if s not in driven]

    shown = dict.fromkeys((*driven, *FINANCIAL, "R"))
    charts = cases.charts(shown, runs, wave.last, settings.choice("view"), wave.measured)
    lesson = Section(timing.TITLE, _lesson(runs[0][0].economy._replace(pegged=False), wave))
    flat = FlatTable(_LAGS if export == "lags" else _AMPLITUDES, rows)
    if export == "paths":
        flat = cases.flat_paths(settings.tag, runs, wave.last)
    return Findings((Section("The response", tuple(charts)), *sections, lesson), flat, cases.breakdowns(runs))


def _at_rest(driver: str, wave: timing.Wave, economy: Economy) -> dict[str, float]:
    """The amplitudes if every holding were always on target. Capital that accumulates has no such equilibrium."""
    if driver != "Y_dK":
        with suppress(NoEquilibrium):
            states = [start(), equilibrium(disturbed(driver, 2 * wave.swing), economy)]
            paths = {symbol: path_of(symbol, states) for symbol in FINANCIAL}
            return {
                symbol: abs(new - old if symbol == "E" else measures.elasticity(old, new, 2 * wave.swing) or 0.0)
                for symbol, (old, new) in paths.items()
            }
    return {}


def _at_rest_table(at_rest: Mapping[str, float], printed: timing.Printed) -> Table:
    def row(symbol: str, value: float) -> Row:
        close, near = (0.03, 0.06) if symbol == "E" else (0.10, 0.15)
        figure = printed.get(symbol, {}).get("equilibrium_abs")
        return Row(VARIABLES[symbol].label, (compared(value, figure, close, near),), symbol)

    return Table(
        "The same swings if adjustment took no time",
        ("Amplitude",),
        tuple(row(symbol, value) for symbol, value in at_rest.items()),
        "Close: within 0.10. Near: within 0.15. For free reserves, within 0.03 and 0.06.",
    )


def _lesson(economy: Economy, wave: timing.Wave) -> tuple[Block, ...]:
    path = wave.run("R", economy)
    if path.stopped:
        return ()

    def peak(symbol: str) -> int:
        return max(measures.window(wave.length), key=path_of(symbol, path.states).__getitem__)

    lesson = text(
        "Here the central bank's supply of reserves is the cause of everything. It peaks in period {cause}, and the "
        "banks' free reserves peak in period {effect}. What turns first need not be the cause.",
        cause=peak("R"),
        effect=peak("E"),
    )
    return Note(lesson, "lesson"), timing.overlay("A cycle in reserves", ("R", "E", "L"), path, wave)


MODEL = LabModel(
    About(
        name="pitfalls-cycles",
        title="Brainard and Tobin: cycles in the financial sector",
        description="Let income, debt or reserves swing, and see which holdings and rates lead and which lag. "
        "The experiments are those of Tables A-2 and A-5.",
        credit=paper.CREDIT,
        caveats=(paper.CAVEAT, paper.LOAN_RATE_CAVEAT, timing.CAVEAT),
        experiments=_EXPERIMENTS,
        controls=(
            choice("driver", "Driver", "The one thing that swings by itself.",
                   _PAPERS_DRIVERS | {"r": "A cycle in profitability"}, role="impulse"),
            timing.SWING,
            timing.LENGTH,
            cases.POLICY,
            *cases.parameter_controls("income_effect"),
            *cases.ADJUSTMENT_CONTROLS,
            cases.LOAN_RULE,
            VIEW,
            timing.EXPORT,
        ),
        opening=4,
        rank=30,
    ),
    _findings,
)  # fmt: skip
