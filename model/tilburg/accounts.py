"""The national, government and external accounts, in each country's own money.

Outgoings carry a minus sign, so each total is the plain sum of the flows above it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from model.arrays import Array
from model.tilburg.year import Year


@dataclass(frozen=True)
class Line:
    name: str
    label: str
    measure: Callable[[Year], Array]
    role: Literal["flow", "total", "memo"] = "flow"
    needs_money: bool = False


ACCOUNTS = {
    "National accounts": (
        Line("consumption", "Household spending", lambda y: y.households.spending),
        Line("investment", "Investment", lambda y: y.investment_outlay),
        Line("public_consumption", "Government purchases and pay",
             lambda y: y.government_purchases + y.households.civil_pay),
        Line("sales_abroad", "Exports", lambda y: y.exports),
        Line("spent_abroad", "Imports, with duties", lambda y: -y.shopping.imports - y.shopping.duties),
        Line("gdp", "GDP at factor cost", lambda y: y.economy.gdp, "total"),
    ),
    "Government accounts": (
        Line("wage_tax", "Tax on wages", lambda y: y.households.tax),
        Line("profit_tax", "Tax on profits", lambda y: y.owners.profit_tax),
        Line("interest_tax", "Tax on interest", lambda y: y.owners.interest_tax, needs_money=True),
        Line("duties", "Import duties", lambda y: y.shopping.duties),
        Line("purchases", "Purchases", lambda y: -y.government_purchases),
        Line("civil_pay", "Civil servants' pay", lambda y: -y.households.civil_pay),
        Line("benefits", "Unemployment benefits", lambda y: -y.households.benefits),
        Line("debt_interest", "Interest on the debt", lambda y: -y.economy.public_bonds, needs_money=True),
        Line("budget", "Budget balance", lambda y: y.budget, "total"),
        Line("money_creation", "Bonds bought by the central bank",
             lambda y: y.money_creation + y.backstop, "memo", needs_money=True),
        Line("debt", "Public debt, at market value",
             lambda y: y.economy.public_bonds / y.economy.interest, "memo", needs_money=True),
        Line("money", "Money stock", lambda y: y.economy.money, "memo", needs_money=True),
    ),
    "External accounts": (
        Line("exports", "Exports", lambda y: y.exports),
        Line("imports", "Imports", lambda y: -y.shopping.imports),
        Line("net_interest", "Net interest from abroad",
             lambda y: y.portfolios.interest_from_abroad - y.portfolios.interest_to_abroad, needs_money=True),
        Line("current_account", "Current account", lambda y: y.current_account, "total"),
        Line("capital_inflow", "Net inflow of capital", lambda y: y.portfolios.capital_inflow, needs_money=True),
        Line("payments", "Balance of payments", lambda y: y.payments, "total"),
        Line("reserves", "Reserves gained since the start", lambda y: y.economy.reserves * y.economy.exchange, "memo"),
    ),
}  # fmt: skip


def accounts_of(year: Year, has_money: bool) -> dict[str, Array]:
    lines = (line for account in ACCOUNTS.values() for line in account)
    return {line.name: line.measure(year) for line in lines if has_money or not line.needs_money}
