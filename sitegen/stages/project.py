"""The project: its turbine, whom it serves, and its money."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from sitegen.assessment.energy.account import account_for
from sitegen.assessment.energy.yields import Yields
from sitegen.assessment.notices import Notices
from sitegen.assessment.project import costs
from sitegen.assessment.project.finance import costed
from sitegen.assessment.project.hours import Clock, Hours
from sitegen.assessment.project.impact import Match, weigh_impact
from sitegen.assessment.project.load import Load, find_load
from sitegen.assessment.project.overheads import Overheads
from sitegen.assessment.project.simulation import Fleet
from sitegen.assessment.project.solar import solar_year
from sitegen.assessment.project.system import Island
from sitegen.assessment.wind.observed import Observed
from sitegen.assessment.wind.record import Record
from sitegen.catalogue.model import TurbineModel
from sitegen.config.load import SiteSetup
from sitegen.config.site import Site
from sitegen.evidence import Series
from sitegen.findings import Finding
from sitegen.results.conditions import Conditions
from sitegen.results.funding import Energy, Impact, TurbineYield
from sitegen.results.system import System
from sitegen.stages.island import Designer
from sitegen.stages.money import Accountant, Money
from sitegen.stages.wind import SiteWind
from sitegen.verdicts import choice, long_term, outlook, suitability
from sitegen.verdicts import system as of_system


class Project(NamedTuple):
    turbines: list[TurbineYield]  # best first
    energy: Energy
    impact: Impact
    money: Money
    system: System | None
    wind_helps: Finding | None
    helps_its_grid: bool | None


@dataclass(frozen=True)
class Planner:
    setup: SiteSetup
    yields: Yields
    conditions: Callable[[float], Conditions]
    wind: SiteWind
    notices: Notices

    @cached_property
    def overheads(self) -> Overheads:
        return Overheads.of(self.setup)

    def plan(self, models: list[TurbineModel]) -> Project:
        site, notices = self.setup.site, self.notices
        turbines = self._ranked(models)
        clock = _clock(site, self.yields.resource.observed)
        load = find_load(self.setup, self.wind.load, clock, notices)
        hours = self._hours(load, clock)
        design, defaults = None, costs.default_prices(self.setup) if site.has_system else []
        if site.has_system and load and hours:
            counts = {model: listed.counts for model, listed in zip(models, site.turbines, strict=False)}
            island = self._island(load, hours, clock)
            design = Designer(self.setup, island, turbines, counts, bool(defaults)).design(notices)
        demand_mwh = float(load.in_hours(hours).mean()) * 8.76 if load and hours else 0
        fleet = design.fleet if design else self._chosen(turbines, demand_mwh)
        if (model := fleet.model) is not fleet.turbine:
            turbines = self._ranked([model if each is fleet.turbine else each for each in models])
        if design:  # those that were tried come first, by the cost of the whole grid
            tried = [model if each is fleet.turbine else each for each in design.ranking] or [model]
            turbines = {each: turbines[each] for each in tried} | turbines
        helps = of_system.helps_its_grid(design.system, design.wind_helps) if design else None
        energy = self._energy(model, turbines, helps)

        match = Match(site, load, hours, model, self.yields) if load and hours else None
        impact = weigh_impact(site, energy, match, design.system if design else None, notices)
        if site.turbines and not design:
            impact = impact.but(sized_to_demand=choice.sized_to(demand_mwh, energy, list(turbines.values())))
        life = site.economics.years
        notices.assume("economics.years", "life", years=life, is_given="years" in site.economics.model_fields_set)
        has_choice = len(turbines) > 1
        accountant = Accountant(
            self.setup, self.overheads, self.yields, model, energy, impact, match, has_choice, notices
        )
        money = accountant.for_grid(design, defaults) if design else accountant.for_wind_farm()
        system, wind_helps = (design.system, design.wind_helps) if design else (None, None)
        return Project(list(turbines.values()), energy, impact, money, system, wind_helps, helps)

    def _ranked(self, models: list[TurbineModel]) -> dict[TurbineModel, TurbineYield]:
        site = self.setup.site
        prices, overheads = costs.turbine_prices(site), Overheads({}, {}) if site.has_system else self.overheads
        judged = {
            m: suitability.judged(costed(self.yields.of(m), prices, overheads), self.conditions(m.hub_height))
            for m in models
        }
        return dict(sorted(judged.items(), key=lambda pair: choice.merit(pair[1])))

    def _hours(self, load: Load | None, clock: Clock) -> Hours | None:
        """The longest real order there is. It costs time, and is sought only where it matters."""
        if load is None:
            return None
        if load.is_level and not self.setup.site.has_system:
            return Hours.without_order()
        evidence = self.wind.reference.evidence if self.wind.reference else None
        long = Hours.of(Record.of(evidence), clock, "reference") if isinstance(evidence, Series) else None
        if long and long_term.is_firm(self.wind.correction):
            return long
        return Hours.of(self.yields.resource.observed.record, clock, "measured") or long or Hours.without_order()

    def _island(self, load: Load, hours: Hours, clock: Clock) -> Island:
        site, observed = self.setup.site, self.yields.resource.observed
        sun = None
        if site.solar and self.wind.sun:
            sun = solar_year(site.solar, self.wind.sun, self.setup, observed, clock, self.notices)
        return Island.of(site, self.overheads, self.yields, hours, load, sun)

    def _chosen(self, turbines: dict[TurbineModel, TurbineYield], demand_mwh: float) -> Fleet:
        """A site that lists no turbine gets one for its demand, unless a grid takes the surplus."""
        site, ranked = self.setup.site, list(turbines.values())
        chosen = choice.choose(ranked)
        count = chosen.count
        if demand_mwh and not site.turbines and site.grid != "national":
            chosen, count = choice.for_demand(demand_mwh, ranked)
        return next(Fleet(model, count) for model, turbine in turbines.items() if turbine is chosen)

    def _energy(self, model: TurbineModel, turbines: dict[TurbineModel, TurbineYield], helps: bool | None) -> Energy:
        chosen, ranked = turbines[model], list(turbines.values())
        is_on_merit = chosen is choice.choose(ranked) and bool(self.setup.site.turbines or model.count == 1)
        reason = "merit" if is_on_merit else "demand"
        account = account_for(model, chosen, self.yields, self.notices)
        return account.but(
            outlook=outlook.outlook(chosen),
            recommended=outlook.is_recommended(chosen, helps),
            fallback=choice.fallback(chosen, ranked) if reason == "merit" else None,
            chosen_for=reason if helps is None else "system",
            by_hub_height=[
                option.but(suitable=suitability.judged(chosen, self.conditions(option.hub_height_m)).suitable)
                for option in account.by_hub_height
            ],
        )


def _clock(site: Site, observed: Observed) -> Clock:
    """As set; else the data's own zone, unless that is UTC; else by the longitude."""
    own = observed.record.series.utc_offset if observed.record else None
    longitude = observed.place.longitude
    by_longitude = own if longitude is None else round(longitude / 15)
    return Clock(site.utc_offset if site.utc_offset is not None else own or by_longitude)
