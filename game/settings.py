"""What a lecturer chooses: the economy and its rules (Settings), and how the class is run (Options)."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from game.records import Record
from game.shocks import Shock
from game.text import Refused, Title, quoted
from game.validation import suggestion
from game.welfare import WEIGHTS, Weights
from model.errors import InvalidSettings
from model.tilburg.calibration import Model, calibrate
from model.tilburg.instruments import INSTRUMENTS
from model.tilburg.parameters import PARAMETERS, Parameter, Parameters
from model.tilburg.scenarios import SCENARIOS
from model.tilburg.variants import VARIANTS, Hurdle, Profits, Setup

MOST_ROUNDS = 40
MOST_WORLDS = 50
MOST_SHOCKS = 100
WEEK = 7 * 24 * 3600

Assignment = Literal["most_welfare", "beat_all"]


class Settings(Record):
    """Everything, apart from decisions, that a world's results depend on."""

    variant: str = "synthesis"
    scenario: str = "slump"
    mobility: bool = True
    profits: Profits = "full"
    hurdle: Hurdle = "graded"
    # Both are filled up with the defaults, so that a stored game keeps its numbers if a default changes.
    parameters: dict[str, float] = Field({}, validate_default=True)
    weights: dict[str, float] = Field({}, validate_default=True)
    rounds: int = Field(8, ge=1, le=MOST_ROUNDS)
    legacy: int = Field(2, ge=0, le=5)
    assignment: Assignment = "most_welfare"
    instruments: dict[str, int | None] = {}  # the first round in which each may be used; None is never
    regime: Literal["free", "peg", "float"] = "free"
    shocks: tuple[Shock, ...] = Field((), max_length=MOST_SHOCKS)

    @field_validator("parameters")
    @classmethod
    def _all_parameters(cls, given: dict[str, float]) -> dict[str, float]:
        return _with_defaults(given, PARAMETERS)

    @field_validator("weights")
    @classmethod
    def _all_weights(cls, given: dict[str, float]) -> dict[str, float]:
        return _with_defaults(given, WEIGHTS)

    @model_validator(mode="after")
    def _playable(self) -> Self:
        _require_known(self.variant, VARIANTS)
        _require_known(self.scenario, SCENARIOS)
        for name, first in self.instruments.items():
            _require_known(name, INSTRUMENTS)
            if first is not None and not 1 <= first <= MOST_ROUNDS:
                raise Refused("invalid", "An instrument's first round must lie between 1 and {most}.", most=MOST_ROUNDS)
        needs_money = SCENARIOS[self.scenario].needs_money or any(s.kind == "liquidity" for s in self.shocks)
        if needs_money and not VARIANTS[self.variant].money:
            raise Refused(
                "needs_money",
                "A credit crunch needs a monetary sector, which the {variant} variant does not have.",
                variant=self.variant,
            )
        try:
            _ = self.model, self.welfare_weights
        except InvalidSettings as error:
            raise Refused("invalid_settings", "{reason}", reason=error.text) from None
        return self

    @property
    def model(self) -> Model:
        return _calibrated(self.variant, self.mobility, self.profits, self.hurdle, tuple(self.parameters.items()))

    @property
    def welfare_weights(self) -> Weights:
        return Weights(**self.weights)


class Options(Record):
    """What the lecturer may change while the game runs."""

    title: Title = ""
    pace: Literal["own", "together"] = "own"
    timer: int | None = Field(None, ge=60, le=WEEK)  # seconds per round
    hold: bool = False  # a round stays open although all have submitted
    locked: bool = False  # nobody new may join
    chat: bool = True
    treaties: bool = True
    forecast_years: int = Field(3, ge=0, le=3)
    forecast_limit: int | None = Field(None, ge=1, le=100)  # per team and round
    practice: bool = False


class Plan(Settings, Options):
    """A whole game as the lecturer sets it up."""

    worlds: int = Field(1, ge=1, le=MOST_WORLDS)
    seating: Literal["choice", "random", "roster"] = "choice"

    def without_its_class(self) -> Self:
        """For a copy, which has no students and no class list, and so must let newcomers in."""
        return self.replace(locked=False, seating="choice" if self.seating == "roster" else self.seating)


@lru_cache(maxsize=256)
def _calibrated(
    variant: str, mobility: bool, profits: Profits, hurdle: Hurdle, parameters: tuple[tuple[str, float], ...]
) -> Model:
    return calibrate(Setup(VARIANTS[variant], mobility, profits, hurdle, Parameters(**dict(parameters))))


def _with_defaults(given: dict[str, float], declared: dict[str, Parameter]) -> dict[str, float]:
    for name in given:
        _require_known(name, declared)
    return {name: float(given.get(name, parameter.default)) for name, parameter in declared.items()}


def _require_known(name: str, known: Mapping[str, object]) -> None:
    if name not in known:
        raise Refused("invalid", "“{field}” is not known. {hint}", field=quoted(name), hint=suggestion(name, known))
