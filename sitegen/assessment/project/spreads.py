"""How far the demand, the prices, the sun and the wind may be from their best estimates."""

import math

from sitegen.assessment.energy.yields import Yields
from sitegen.assessment.notices import Notices
from sitegen.assessment.project.load import home_use
from sitegen.assessment.project.risk import Z90, Spread
from sitegen.catalogue.model import TurbineModel
from sitegen.config.site import Site
from sitegen.results.system import Driver

# All of these are assumed. The demand's lean downwards: on eight new mini-grids in Kenya, customers used 0.11 kWh a
# day, and surveys had foretold four times as much (Blodgett, Dauenhauer and Louie, 2017).
_ASSUMED_DEMAND = Spread(1 / 3, 1.5)
_FORECAST_DEMAND = Spread(0.5, 1.3)  # typed, where there is no supply yet to measure
_TYPED_DEMAND = Spread(0.75, 1.25)
_METERED_DEMAND = Spread(0.9, 1.1)
_ASSUMED_FUEL, _TYPED_FUEL = Spread(0.55, 1.5), Spread(0.75, 1.3)
_ASSUMED_CAPITAL, _TYPED_CAPITAL = Spread(0.85, 1.35), Spread(0.95, 1.15)
_SUN = Spread(0.93, 1.07)
_KEYS: dict[Driver, str] = {"demand": "demand", "fuel": "fuel_price", "capital": "capital", "sun": "sun"}


def spreads_of(
    site: Site, model: TurbineModel | None, yields: Yields, has_panels: bool, has_default_costs: bool
) -> dict[Driver, Spread]:
    """Return the spread of each driver that bears on a project. One that is typed as certain is left out."""
    is_quoted = not (has_default_costs or site.economics.illustrative)
    spreads: dict[Driver, Spread] = {"capital": _TYPED_CAPITAL if is_quoted else _ASSUMED_CAPITAL}
    if site.demand.is_given:
        spreads["demand"] = _of_demand(site)
    if site.diesel:
        spreads["fuel"] = _TYPED_FUEL if "price_per_litre" in site.diesel.model_fields_set else _ASSUMED_FUEL
    if has_panels:
        spreads["sun"] = _SUN
    for driver in spreads:
        if (sigma := getattr(site.uncertainty, _KEYS[driver])) is not None:
            spreads[driver] = Spread(math.exp(-Z90 * sigma), math.exp(Z90 * sigma))
    if model is not None:
        budget = yields.budget(model)
        spreads["wind"] = Spread(budget.share_exceeded(90, yields.years), budget.share_exceeded(10, yields.years))
    return {driver: spread for driver, spread in spreads.items() if spread.low < 1 < spread.high or driver == "capital"}


def _of_demand(site: Site) -> Spread:
    """Weigh the spreads of the homes and of the other loads by their energy."""
    demand = site.demand
    if demand.file or demand.monthly_mwh:
        return _FORECAST_DEMAND if site.is_new_grid and not demand.file else _METERED_DEMAND
    typed = _FORECAST_DEMAND if site.is_new_grid and demand.homes else _TYPED_DEMAND
    assumed = assumed_share(site)
    return Spread(*(assumed * wide + (1 - assumed) * own for wide, own in zip(_ASSUMED_DEMAND, typed, strict=True)))


def assumed_share(site: Site) -> float:
    """Return the share of the demand that rests on the default for a home's use."""
    demand = site.demand
    if demand.file or demand.monthly_mwh or demand.kwh_per_home_day or demand.tier or not demand.homes:
        return 0
    homes = demand.homes * home_use(demand)
    return homes / (homes + (demand.other_kwh_per_day or 0))


def note_spreads(site: Site, spreads: dict[Driver, Spread], notices: Notices) -> None:
    """List the spreads among the settings. The wind's has its own rows, under the uncertainty of the energy."""
    for driver, spread in spreads.items():
        if key := _KEYS.get(driver):
            is_given = getattr(site.uncertainty, key) is not None
            notices.assume(
                f"uncertainty.{key}", "spread", driver=driver, low=spread.low, high=spread.high, is_given=is_given
            )
