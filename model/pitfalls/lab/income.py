"""The extension with endogenous income: the cycles of Tables A-3 and A-6, and lasting impulses."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from model.lab.blocks import Block, Cell, Note, Row, Section, Table
from model.lab.controls import Number, choice
from model.lab.interface import About, Experiment, LabModel, Settings
from model.lab.responses import VIEW
from model.lab.results import Findings, FlatTable
from model.pitfalls import measures
from model.pitfalls.disturbances import disturbed
from model.pitfalls.dynamics import Path, simulate
from model.pitfalls.equilibrium import Economy
from model.pitfalls.lab import cases, paper, timing
from model.pitfalls.lab.cases import Case
from model.pitfalls.lab.paper import FINANCIAL, VARIABLES, path_of
from model.pitfalls.parameters import VARIANTS
from model.text import text

_MEASURED = (*FINANCIAL, "R", "Y", "dK")
_CHARTED = ("Y", "dK", *FINANCIAL, "R", "G")
_KEYS = ("variant", "driver", "policy", "variable")
_CYCLE, _IMPULSE = {"shape": ("cycle",)}, {"shape": ("impulse",)}

_PAPERS_RUNS = (
    ("strong", "GP", "rS_pegged", "Purchases swing; rate pegged; strong investment"),
    ("strong", "GP", "R_fixed", "Purchases swing; reserves fixed; strong investment"),
    ("strong", "r", "rS_pegged", "Profitability swings; rate pegged; strong investment"),
    ("strong", "r", "R_fixed", "Profitability swings; reserves fixed; strong investment"),
    ("strong", "R", "R_fixed", "Reserves swing; strong investment"),
    ("weak", "GP", "rS_pegged", "Purchases swing; rate pegged; weak investment"),
    ("weak", "GP", "R_fixed", "Purchases swing; reserves fixed; weak investment"),
    ("weak", "r", "rS_pegged", "Profitability swings; rate pegged; weak investment"),
    ("weak", "r", "R_fixed", "Profitability swings; reserves fixed; weak investment"),
    ("weak", "R", "R_fixed", "Reserves swing; weak investment"),
)


def _findings(settings: Settings) -> Findings:
    economies = cases.cases(settings, VARIANTS.get(settings.choice("variant")), endogenous_income=True)
    idle = settings.choice("driver") == "R" and economies[-1].economy.pegged
    found = (_cycle if settings.choice("shape") == "cycle" else _impulse)(economies, settings)
    warnings = Section("Before you read on", (cases.PEGGED_RESERVES,) if idle else ())
    return replace(found, sections=(warnings, *found.sections))


def _impulse(economies: list[Case], settings: Settings) -> Findings:
    given, last = disturbed(settings.choice("driver"), settings.number("size") / 100), settings.count("periods")
    runs = [(case, simulate([given] * last, case.economy)) for case in economies]
    note = Note(text("The paper reports no such run: it drives this model with cycles only."))
    section = Section("The response", (note, *cases.charts(_CHARTED, runs, last, settings.choice("view"))))
    return Findings((section,), cases.flat_paths(settings.tag, runs, last), cases.breakdowns(runs))


def _cycle(economies: list[Case], settings: Settings) -> Findings:
    driver, wave, export = settings.choice("driver"), timing.Wave.of(settings), settings.choice("export")
    run = cache(wave.run)  # the lesson may need the same run again
    runs = [(case, run(driver, case.economy)) for case in economies]
    sections = []
    rows: list[tuple[float | str | None, ...]] = []
    for case, path in runs:
        if path.stopped:
            continue
        policy = "R_cycle" if (driver, case.policy) == ("R", "R_fixed") else case.policy
        keys = {"variant": settings.choice("variant"), "driver": driver, "policy": policy}
        amplitudes, lags = (paper.printed(n, **keys) if wave.is_papers else {} for n in (3, 6))
        found = timing.timings(_MEASURED, path, wave, lags)
        by_design = ["rS" if case.economy.pegged else "R"]
        sections.append(Section(case.heading, tuple(timing.comparison(found, amplitudes, lags, by_design, settings))))
        if export == "lags":
            rows += [(*keys.values(), s, each.turning_point, each.lag) for s, each in found.items()]
        else:
            rows += [(*keys.values(), s, each.amplitude) for s, each in found.items()]

    charts = cases.charts(dict.fromkeys((driver, *_CHARTED)), runs, wave.last, settings.choice("view"), wave.measured)
    lesson = Section(timing.TITLE, _lesson(run, economies[0].economy._replace(pegged=False), wave))
    flat = FlatTable((*_KEYS, "turning_point", "lag") if export == "lags" else (*_KEYS, "amplitude"), rows)
    if export == "paths":
        flat = cases.flat_paths(settings.tag, runs, wave.last)
    return Findings((Section("The response", tuple(charts)), *sections, lesson), flat, cases.breakdowns(runs))


def _lesson(run: Callable[[str, Economy], Path], economy: Economy, wave: timing.Wave) -> tuple[Block, ...]:
    titles = {"GP": "When purchases drive the cycle", "r": "When profitability drives the cycle"}
    paths = {driver: run(driver, economy) for driver in titles}
    if any(path.stopped for path in paths.values()):
        return ()

    def row(symbol: str) -> Row:
        lags = (measures.lag(path_of(symbol, path.states), wave.length, "peak") for path in paths.values())
        return Row(VARIABLES[symbol].label, tuple(Cell(lag, 1) for lag in lags), symbol)

    lesson = (
        "One economy, with reserves fixed, and two causes. With the paper's values, loans peak before income when "
        "purchases drive the cycle, and after it when profitability does. Income even peaks before the "
        "profitability that moves it. Timing alone cannot tell cause from effect."
    )
    return (
        Note(text(lesson), "lesson"),
        *(timing.overlay(titles[driver], (driver, "Y", "L"), path, wave) for driver, path in paths.items()),
        Table("Periods from the driver's peak to each peak", tuple(titles.values()), tuple(map(row, ("Y", "L", "D"))),
              "A minus sign means earlier."),
    )  # fmt: skip


MODEL = LabModel(
    About(
        name="pitfalls-income",
        title="Brainard and Tobin: finance and income together",
        description="Investment follows Tobin's q, and income follows investment and government purchases. Drive the "
        "economy with a cycle, under fixed reserves or a pegged rate. The experiments are those of Tables A-3 and A-6.",
        credit=paper.CREDIT,
        caveats=(
            paper.CAVEAT,
            paper.LOAN_RATE_CAVEAT,
            "The paper does not print the propensity to consume, the tax rate or government purchases. Ours are "
            "solved from three cells of Table A-3, and need not be the authors'.",
            timing.CAVEAT,
        ),
        experiments=tuple(
            Experiment(number, title, {"variant": variant, "driver": driver, "policy": policy})
            for number, (variant, driver, policy, title) in enumerate(_PAPERS_RUNS, start=1)
        ),
        controls=(
            choice("driver", "Driver", "The one thing that moves by itself.",
                   {"GP": "Government purchases", "r": "Profitability of capital", "R": "Reserves"}, role="impulse"),
            choice("shape", "It moves in", "The paper uses cycles.",
                   {"cycle": "A cycle", "impulse": "One lasting step"}, role="impulse"),
            replace(timing.SWING, when=_CYCLE),
            replace(timing.LENGTH, when=_CYCLE),
            Number("size", "Size", "Of the starting value.", 5, -20, 20, 1, "%", role="impulse", when=_IMPULSE),
            cases.POLICY,
            choice("variant", "Investment", "How strongly investment and profit respond.",
                   {"strong": "Strong", "weak": "Weak", "own": "As you set it"}, role="model"),
            *(
                replace(control, when={"variant": ("own",)})
                for control in cases.parameter_controls("income_effect", "investment_now", "investment_lagged")
            ),
            *cases.parameter_controls("propensity", "tax_rate"),
            *cases.ADJUSTMENT_CONTROLS,
            cases.LOAN_RULE,
            VIEW,
            Number("periods", "Periods", "How many to draw.", 24, 4, 100, 1, whole=True, role="display", when=_IMPULSE),
            replace(timing.EXPORT, when=_CYCLE),
        ),
        opening=4,
        rank=30,
    ),
    _findings,
)  # fmt: skip
