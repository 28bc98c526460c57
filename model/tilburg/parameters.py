"""The model's parameters, each declared once with its default, range and meaning."""

import math
from dataclasses import dataclass, field, fields
from typing import Any

from model.errors import InvalidSettings


@dataclass(frozen=True)
class Parameter:
    name: str
    label: str
    default: float
    low: float
    high: float
    help: str


def declare(default: float, low: float, high: float, label: str, help: str) -> Any:
    return field(default=default, metadata={"label": label, "low": low, "high": high, "help": help})


def declarations(record: type) -> dict[str, Parameter]:
    return {f.name: Parameter(name=f.name, default=getattr(record, f.name), **f.metadata) for f in fields(record)}


def check_ranges(record: object, declared: dict[str, Parameter]) -> None:
    for name, parameter in declared.items():
        value = getattr(record, name)
        if not parameter.low <= value <= parameter.high:
            raise InvalidSettings(
                "{label} must lie between {low} and {high}, not {value}.",
                label=name,
                low=parameter.low,
                high=parameter.high,
                value=value,
            )


@dataclass(frozen=True)
class Parameters:
    beta: float = declare(0.7, 0.4, 0.9, "Labour's elasticity", "Also labour's share of private output.")
    delta: float = declare(0.08, 0.02, 0.3, "Depreciation", "The share of capital that wears out in a year.")
    labour_growth: float = declare(0.01, -0.02, 0.05, "Labour force growth", "Yearly, as a fraction.")
    progress: float = declare(0.02, 0, 0.08, "Technical progress", "Yearly and labour-saving, as a fraction.")
    inflation: float = declare(0.02, -0.02, 0.15, "Trend inflation", "Also the target that welfare scores.")
    r0: float = declare(0.06, 0.005, 0.25, "Starting interest rate", "The yield on bonds in year 0.")
    omega: float = declare(0.05, 0.005, 0.2, "Neutral unemployment", "The rate at which wages follow their trend.")
    nu1: float = declare(0.75, 0, 1, "Weight of this year's wage", "In firms' wage cost; the rest is last year's.")
    phi1: float = declare(0.25, 0, 1, "Indexation now", "How much of this year's inflation passes into wages.")
    phi2: float = declare(0.35, 0, 1, "Indexation lagged", "How much of last year's inflation passes into wages.")
    eps1: float = declare(0, 0, 1, "Productivity now", "How much of this year's productivity gain passes into wages.")
    eps2: float = declare(0.25, 0, 1, "Productivity lagged", "How much of last year's gain passes into wages.")
    b1: float = declare(0, 0, 3, "Phillips slope now", "Wage growth lost per point of this year's unemployment.")
    b2: float = declare(0.4, 0, 3, "Phillips slope lagged", "Wage growth lost per point of last year's unemployment.")
    floor: float = declare(0.01, 0.001, 0.25, "Interest floor", "The central bank sells bonds to hold this rate.")
    ceiling: float = declare(0.15, 0.005, 1, "Interest ceiling", "The central bank buys bonds to hold this rate.")
    sigma: float = declare(1, 0.1, 8, "Trade elasticity", "How readily consumers switch to a cheaper country.")
    imports: float = declare(0.1, 0.005, 0.3, "Import share", "The share of consumer spending going to each partner.")
    theta: float = declare(0.2, 0, 1, "Extrapolation", "The weight of last year in expectations; the rest is trend.")
    speed: float = declare(0.06, 0, 1, "Investment speed", "The share of the capital gap closed in a year.")
    slope: float = declare(0.15, 0, 2, "Hurdle steepness", "How strongly expected returns move investment (graded).")
    rho: float = declare(0.1, 0, 2, "Risk premium", "The return below which investment stops (strict).")
    psi: float = declare(0.5, 0, 3, "Profit elasticity", "Of desired capital, under fixed proportions.")
    utilisation: float = declare(0.85, 0.5, 1, "Starting use of capacity", "In the Keynesian variants.")
    debt: float = declare(0.5, 0.01, 2, "Starting public debt", "As a share of private output.")
    foreign: float = declare(0.05, 0, 0.3, "Foreign bond share", "The share of bonds held in each partner.")
    eta: float = declare(1, 0, 5, "Interest elasticity", "Of the demand for bonds.")
    firm_share: float = declare(0.25, 0, 1, "Firms' share of interest", "The rest goes to savers.")

    def __post_init__(self) -> None:
        check_ranges(self, PARAMETERS)
        if not self.floor < self.r0 < self.ceiling:
            raise InvalidSettings(
                "The starting interest rate r0 ({r0}) must lie between the floor ({floor}) "
                "and the ceiling ({ceiling}).",
                r0=self.r0,
                floor=self.floor,
                ceiling=self.ceiling,
            )

    @property
    def output_trend(self) -> float:
        return (1 + self.labour_growth) * (1 + self.progress)

    @property
    def price_trend(self) -> float:
        return 1 + self.inflation

    @property
    def wage_trend(self) -> float:
        return self.price_trend * (1 + self.progress)

    @property
    def money_trend(self) -> float:
        return self.output_trend * self.price_trend

    @property
    def scale_trend(self) -> float:
        return math.pow(1 + self.progress, self.beta)


PARAMETERS = declarations(Parameters)

# The paper's own values. With the strict hurdle they make an economy that the smallest push knocks over.
AS_PRINTED = {"phi1": 1.0, "phi2": 0.0, "eps1": 1.0, "eps2": 0.0, "b2": 1.0, "theta": 1.0, "speed": 1.0}
