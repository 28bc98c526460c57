"""What may be varied in the model. The defaults are the paper's, except where the help text says otherwise."""

from dataclasses import dataclass

from model.tilburg.parameters import check_ranges, declarations, declare


@dataclass(frozen=True)
class Parameters:
    cross_rates: float = declare(
        1, 0, 1.5, "Cross effects of interest rates", "Scales them in Table 2. At 0 each item heeds only its own rate."
    )
    income_effect: float = declare(2.5, 0, 10, "Income's effect on profit", "On the marginal product of capital.")
    cross_gaps: float = declare(
        1, 0, 1.5, "Cross effects in adjustment", "Scales them in Table 3. At 0 each item closes only its own gap."
    )
    public_speed: float = declare(1, 0.25, 2.5, "The public's speed", "Scales all responses to gaps in Table 3.")
    bank_speed: float = declare(0.5, 0.1, 1, "The banks' speed", "How fast they swap reserves and securities.")
    loan_rate_speed: float = declare(10, 1, 25, "The loan rate's speed", "How fast it answers a shortage of loans.")
    investment_now: float = declare(1.5, 0, 4, "Investment: response now", "To this period's price of capital.")
    investment_lagged: float = declare(0, 0, 4, "Investment: lagged response", "To last period's price of capital.")
    propensity: float = declare(0.8, 0.5, 0.95, "Propensity to consume", "Not printed; inferred from Table A-3.")
    tax_rate: float = declare(0.3, 0.1, 0.5, "Marginal tax rate", "Not printed; inferred from Table A-3.")

    def __post_init__(self) -> None:
        check_ranges(self, PARAMETERS)


PARAMETERS = declarations(Parameters)

VARIANTS = {
    "strong": {"income_effect": 5.0, "investment_now": 1.5, "investment_lagged": 1.5},
    "weak": {"income_effect": 2.5, "investment_now": 1.5, "investment_lagged": 0.0},
}
