"""A team's next few years, with its draft and without it."""

from game.decisions import Decision, check_decision, standing
from game.outlook import Outlook
from game.records import Record
from game.scoring import solve_and_score
from game.settings import Options
from game.text import Refused
from game.welfare import GOALS
from game.world import World, require_open
from model.tilburg.countries import COUNTRIES, Country
from model.tilburg.policy import Policy


class ForecastYear(Record):
    round: int
    figures: dict[str, float]
    points: float


class Forecast(Record):
    """A path is cut short at a year that has no solution."""

    drafted: tuple[ForecastYear, ...]
    unchanged: tuple[ForecastYear, ...]


def require_forecast(options: Options, world: World, country: Country, round: int) -> None:
    require_open(world, round)
    used, most = world.desks[country].forecasts, options.forecast_limit
    if not options.forecast_years:
        raise Refused("forecast_off", "The lecturer has switched off forecasts.")
    if most is not None and used >= most:
        raise Refused("no_forecasts_left", "Your team has used its {most} forecasts for this round.", most=most)


def forecast(outlook: Outlook, wishes: Decision, years: int) -> Forecast:
    own, first = COUNTRIES.index(outlook.mandate.country), outlook.mandate.round
    worlds = [outlook.policies(check_decision(outlook.mandate, wishes)), outlook.policies({})]
    economy = outlook.economy.take([0, 0])
    paths: tuple[list[ForecastYear], ...] = ([], [])
    for round in range(first, first + years):
        scored = solve_and_score(
            outlook.settings, economy, Policy.of(worlds), outlook.expected_shocks(round).take([0, 0])
        )
        for row, path in enumerate(paths):
            if row not in scored.failures and len(path) == round - first:
                figures = {name: scored.figures[name][row, own] for name in GOALS.values()}
                path.append(ForecastYear(round=round, figures=figures, points=scored.total[row, own]))
        economy = scored.year.economy
        worlds = [{country: standing(policy) for country, policy in world.items()} for world in worlds]
    return Forecast(drafted=tuple(paths[0]), unchanged=tuple(paths[1]))
