"""The reported figures, each declared once with its formula."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from model.arrays import Array
from model.tilburg.year import Year


@dataclass(frozen=True)
class Figure:
    name: str
    label: str
    unit: str
    decimals: int
    help: str
    measure: Callable[[Year], Array]


def _of_gdp(amount: Array, year: Year) -> Array:
    return 100 * amount / year.economy.gdp


FIGURES = (
    Figure("growth", "Growth", "%", 1, "The rise in firms' output since last year.",
           lambda year: 100 * np.expm1(year.economy.output_growth)),
    Figure("inflation", "Inflation", "%", 1, "The rise in consumer prices, imports and tariffs included.",
           lambda year: 100 * np.expm1(year.economy.inflation)),
    Figure("unemployment", "Unemployment", "%", 1, "The share of the labour force without a job.",
           lambda year: 100 * year.economy.unemployment),
    Figure("interest", "Interest rate", "%", 2, "The yield on bonds. Higher rates hold back investment.",
           lambda year: 100 * year.economy.interest),
    Figure("exchange", "Exchange rate", "", 3, "The price of foreign money. Up means a weaker currency.",
           lambda year: year.economy.exchange),
    Figure("current_account", "Current account", "% of GDP", 1, "Exports less imports, plus net interest from abroad.",
           lambda year: _of_gdp(year.current_account, year)),
    Figure("payments", "Balance of payments", "% of GDP", 1, "The current account plus net inflows of capital.",
           lambda year: _of_gdp(year.payments, year)),
    Figure("budget", "Budget balance", "% of GDP", 1, "Government revenue less spending. Below zero is a deficit.",
           lambda year: _of_gdp(year.budget, year)),
    Figure("output", "Output", "", 1, "What firms produce, in constant prices.",
           lambda year: year.economy.output),
    Figure("investment", "Investment", "", 1, "New machines and buildings, in constant prices.",
           lambda year: year.economy.investment),
    Figure("wage", "Wage", "", 3, "Pay per worker, before tax.",
           lambda year: year.economy.wage),
    Figure("price", "Price level", "", 3, "The price of the country's own product.",
           lambda year: year.economy.price),
)  # fmt: skip


def figures_of(year: Year) -> dict[str, Array]:
    return {figure.name: figure.measure(year) for figure in FIGURES}
