"""What banks want to hold, how they get there, and the loan rate: Tables 4 and 5."""

from model.pitfalls.parameters import Parameters
from model.pitfalls.state import BankAssets, Given, Items, Rates, State

# Rows: free reserves, securities, loans. Columns: per unit of disposable demand deposits and time deposits, and
# per unit of both for each point by which the security rate and the loan rate exceed the discount rate.
TABLE_4 = (
    (0.01, 0.0, -0.04, -0.01),
    (0.67, 0.34, 0.06, -0.09),
    (0.32, 0.66, -0.02, 0.10),
)


def required_reserves(public: Items, given: Given) -> float:
    return given.demand_ratio * public.demand_deposits + given.time_ratio * public.time_deposits


def disposable_deposits(public: Items, given: Given) -> float:
    return public.demand_deposits + public.time_deposits - required_reserves(public, given)


def targets(public: Items, rates: Rates, given: Given) -> BankAssets:
    """Equations 5 to 7."""
    demand, time = (1 - given.demand_ratio) * public.demand_deposits, (1 - given.time_ratio) * public.time_deposits
    on_securities = (demand + time) * (rates.securities - given.discount_rate)
    on_loans = (demand + time) * (rates.loans - given.discount_rate)
    return BankAssets(*[a * demand + b * time + c * on_securities + d * on_loans for a, b, c, d in TABLE_4])


def adjusted(last: State, wanted: BankAssets, public: Items, given: Given, par: Parameters) -> BankAssets:
    """Equations 5' and 6'. Banks grant every loan asked for, and free reserves take up what comes and goes."""
    newly_required = required_reserves(last.public, given) - required_reserves(last.public, last.given)
    reserves_gap = wanted.free_reserves - last.banks.free_reserves + newly_required
    securities_gap = wanted.securities - last.banks.securities
    sold = par.bank_speed * (reserves_gap - securities_gap)
    loans = -public.borrowing
    inflow = disposable_deposits(public, given) - disposable_deposits(last.public, last.given)
    free_reserves = last.banks.free_reserves + sold + inflow - (loans - last.banks.loans)
    return BankAssets(free_reserves, last.banks.securities - sold, loans)


def loan_rate(target: float, last: State, par: Parameters) -> float:
    """Equation 7': the rate falls while banks want more loans than they had. The scan lacks the minus sign."""
    shortage = (target - last.banks.loans) / disposable_deposits(last.public, last.given)
    return last.rates.loans - par.loan_rate_speed * shortage
