"""What a project has to sell, in the winds that owners and lenders plan for."""

from typing import Literal, NamedTuple, get_args

from sitegen.analysis.climate import Climate
from sitegen.analysis.numeric import Floats, root
from sitegen.assessment.energy.yields import Yields, gross_mwh
from sitegen.catalogue.model import TurbineModel
from sitegen.results.system import Renewal

Level = Literal["p50", "p90", "p90_ten_years", "p99_one_year"]
LEVELS: tuple[Level, ...] = get_args(Level)


class Earnings(NamedTuple):
    """Arrays are for each year of the project's life; money is in constant prices."""

    kwh: Floats  # that earn the tariff
    upkeep: float
    exports: Floats | float = 0
    diesel_saved: Floats | None = None  # the generators' fuel, upkeep and replacements
    # What those sums are made of.
    operating: float = 0
    surplus_kwh: Floats | None = None
    litres_saved: Floats | None = None
    diesel_upkeep_saved: Floats | None = None
    renewals: tuple[Renewal, ...] = ()


def energy_at(level: Level, model: TurbineModel, yields: Yields) -> float:
    """As a share of P50."""
    if level == "p50":
        return 1
    percent, years = {"p90": (90, yields.years), "p90_ten_years": (90, 10), "p99_one_year": (99, 1)}[level]
    return yields.budget(model).share_exceeded(percent, years)


def wind_at(level: Level, model: TurbineModel, yields: Yields) -> Climate:
    """The weaker wind that would give that energy."""
    wind = yields.resource.at(model.hub_height)
    if level == "p50":
        return wind
    whole = wind.without_months()
    wanted = gross_mwh(model, whole) * energy_at(level, model, yields)
    return wind.scaled(root(lambda factor: gross_mwh(model, whole.scaled(factor)) - wanted, 0.01, 1) or 1)
