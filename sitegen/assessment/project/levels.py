"""The winds that owners and lenders plan for."""

from typing import get_args

from sitegen.analysis.climate import Climate
from sitegen.analysis.numeric import Floats, root
from sitegen.assessment.energy.yields import Yields, gross_mwh
from sitegen.assessment.project.hours import Hours
from sitegen.catalogue.model import TurbineModel
from sitegen.results.ledger import Level

LEVELS: tuple[Level, ...] = get_args(Level)


def energy_at(level: Level, model: TurbineModel, yields: Yields) -> float:
    """Return a turbine's energy at a level of exceedance, as a share of P50."""
    if level == "p50":
        return 1
    percent, years = {"p90": (90, yields.years), "p90_ten_years": (90, 10), "p99_one_year": (99, 1)}[level]
    return yields.budget(model).share_exceeded(percent, years)


def gross_output(share: float, model: TurbineModel, yields: Yields, hours: Hours) -> Floats:
    """Return one turbine's gross kW in each hour, if its energy is this share of P50.

    Less energy comes from a weaker wind. More comes from scaling the output, since no stronger wind may give it.
    """
    wind = yields.resource.at(model.hub_height)
    if share >= 1:
        return hours.output(model, wind) * share
    return hours.output(model, _weakened(wind, model, share))


def _weakened(wind: Climate, model: TurbineModel, share: float) -> Climate:
    whole = wind.without_months()
    wanted = gross_mwh(model, whole) * share
    return wind.scaled(root(lambda factor: gross_mwh(model, whole.scaled(factor)) - wanted, 0.01, 1) or 1)
