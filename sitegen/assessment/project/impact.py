"""Whom the energy serves, and the diesel and CO₂ that it displaces."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from sitegen.analysis.numeric import Floats
from sitegen.analysis.timeline import MONTH_DAYS
from sitegen.assessment.energy.yields import Yields
from sitegen.assessment.notices import Notices
from sitegen.assessment.project.hours import Hours
from sitegen.assessment.project.levels import energy_at, gross_output
from sitegen.assessment.project.load import Load, growth_by_year, home_use
from sitegen.catalogue.model import TurbineModel
from sitegen.config.site import Site
from sitegen.results.funding import Energy, Impact, MonthBalance
from sitegen.results.system import System

_DIESEL_KG_CO2_A_LITRE = 2.68


@dataclass(frozen=True)
class Match:
    """The turbines alone against a load, with no storage. A month's totals would hide its calm hours."""

    site: Site
    load: Load
    hours: Hours
    model: TurbineModel
    yields: Yields
    _outputs: dict[float, Floats] = field(default_factory=dict)  # net kW, by the share of P50

    @cached_property
    def load_kw(self) -> Floats:
        return self.load.in_hours(self.hours)

    @cached_property
    def growth(self) -> Floats:
        return growth_by_year(self.site.demand, self.site.economics.years)

    def shares(self, wind: float = 1, demand: float = 1) -> tuple[Floats, Floats]:
        """Return the shares of the demand that is met and of the energy that is used, in each year of the project.

        `wind` is the turbines' energy as a share of P50, and `demand` is a factor on the load.
        """
        model, yields = self.model, self.yields
        if wind not in self._outputs:
            self._outputs[wind] = gross_output(wind, model, yields, self.hours) * model.count * yields.efficiency(model)
        output = self._outputs[wind]
        factors, years = np.unique(self.growth * demand, return_inverse=True)
        used = np.array([output.clip(max=self.load_kw * factor).mean() for factor in factors])[years]
        return used / (self.load_kw.mean() * factors[years]), used / max(output.mean(), 1e-12)

    def by_month(self, energy: Energy) -> list[MonthBalance]:
        def demand_mwh(month: int) -> float:
            kw = self.load_kw[self.hours.months == month - 1].mean() * self.growth.mean()
            return float(kw * MONTH_DAYS[month - 1] * 24 / 1000)

        return [
            MonthBalance(month=m.month, supply_mwh=m.net_mwh, demand_mwh=demand_mwh(m.month)) for m in energy.monthly
        ]


def weigh_impact(site: Site, energy: Energy, match: Match | None, system: System | None, notices: Notices) -> Impact:
    demand, kwh, use = site.demand, energy.net_mwh * 1000, home_use(site.demand)
    met = used = used_p90 = None
    if match is not None:
        met_by_year, used_by_year = match.shares()
        met, used = float(np.average(met_by_year, weights=match.growth)), float(used_by_year.mean())
        used_p90 = float(match.shares(energy_at("p90", match.model, match.yields))[1].mean()) if used else None
    litres, co2 = _displaced_by_a_kwh(site, notices)
    local_kwh = None if used is None else used * kwh
    counted = local_kwh if site.grid == "isolated" and local_kwh is not None else kwh
    litres_saved, tonnes = counted * litres, counted * co2 / 1000
    if system is not None:
        litres_saved, tonnes = _saved_by(system, site, litres, co2)
    if demand.tier and not demand.kwh_per_home_day:
        notices.assume("demand.tier", "tier", tier=demand.tier, kwh=use)
    else:
        notices.assume("demand.kwh_per_home_day", "home_use", kwh=use, is_given=demand.kwh_per_home_day is not None)
    return Impact(
        homes_served=kwh / (use * 365),
        homes_served_p90=energy.p90_mwh * 1000 / (use * 365),
        use_kwh_per_home_day=use,
        homes=demand.homes,
        kwh_per_home_day=kwh / 365 / demand.homes if demand.homes else None,
        monthly=match.by_month(energy) if match else [],
        demand_met=met,
        used_locally=used or None,
        used_locally_p90=used_p90,
        grid=site.grid,
        is_by_the_hour=match is not None and match.hours.order != "none",
        is_load_level=match is None or match.load.is_level,
        diesel_litres=litres_saved,
        co2_tonnes=tonnes,
        is_co2_known=site.grid != "national" or demand.co2_kg_per_kwh is not None,
        local_diesel_litres=None if local_kwh is None else litres_saved if system else local_kwh * litres,
        local_co2_tonnes=None if local_kwh is None else tonnes if system else local_kwh * co2 / 1000,
    )


def _displaced_by_a_kwh(site: Site, notices: Notices) -> tuple[float, float]:
    """Return the litres and the kg of CO₂ that a kWh displaces.

    A national grid burns no diesel on the project's account, and has its own factor. A simulated grid without
    generators displaces only what the site says that it does.
    """
    demand = site.demand
    is_given = "diesel_litres_per_kwh" in demand.model_fields_set
    burns_none = site.grid == "national" or (site.has_system and not is_given)
    litres = 0 if burns_none else demand.diesel_litres_per_kwh
    co2 = litres * _DIESEL_KG_CO2_A_LITRE if demand.co2_kg_per_kwh is None else demand.co2_kg_per_kwh
    if site.diesel is not None:
        notices.assume(None, "co2_of_diesel", kg_a_litre=_DIESEL_KG_CO2_A_LITRE)
        return litres, co2
    if litres:
        notices.assume("demand.diesel_litres_per_kwh", "diesel", litres=litres, is_given=is_given)
    if site.grid == "national" and demand.co2_kg_per_kwh is None:
        notices.warn("no_grid_factor")
    elif co2 or not site.has_system:
        notices.assume(
            "demand.co2_kg_per_kwh", "co2", kg=co2, source=demand.co2_source, kg_a_litre=_DIESEL_KG_CO2_A_LITRE
        )
    return litres, co2


def _saved_by(system: System, site: Site, litres_a_kwh: float, kg_a_kwh: float) -> tuple[float, float]:
    """Return the litres and the tonnes of CO₂ that a grid's project saves in a year."""
    if site.diesel is not None:
        return system.litres_saved, system.litres_saved * _DIESEL_KG_CO2_A_LITRE / 1000
    added_mwh = system.served_mwh - (system.baseline.served_mwh if system.baseline else 0)
    return added_mwh * 1000 * litres_a_kwh, added_mwh * kg_a_kwh
