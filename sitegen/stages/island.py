"""An isolated grid: its candidates simulated by `assessment/`, and one chosen by `verdicts/`."""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple

from sitegen.assessment.notices import Notices
from sitegen.assessment.project import search
from sitegen.assessment.project.appraisal import Appraisal
from sitegen.assessment.project.search import Family, Search
from sitegen.assessment.project.simulation import Candidate, Fleet
from sitegen.assessment.project.spreads import spreads_of
from sitegen.assessment.project.system import GridProject, Island
from sitegen.catalogue.model import TurbineModel
from sitegen.config.load import SiteSetup
from sitegen.findings import Finding
from sitegen.results.funding import TurbineYield
from sitegen.results.system import Option, System
from sitegen.verdicts import choice
from sitegen.verdicts import system as verdicts

_MOST_CANDIDATES = 20_000


class Design(NamedTuple):
    system: System
    fleet: Fleet  # the system's own, or else that of the best system with wind
    ranking: list[TurbineModel]  # of those in `system.by_turbine`
    wind_helps: Finding
    project: GridProject
    appraisal: Appraisal


@dataclass(frozen=True)
class Designer:
    setup: SiteSetup
    island: Island
    turbines: dict[TurbineModel, TurbineYield]  # best first
    counts: dict[TurbineModel, list[int]]  # to try, for each turbine that the site lists
    has_default_costs: bool

    def design(self, notices: Notices) -> Design:
        """Search the sizes, choose among those that the site asks for, and set the choice against today's grid."""
        site, island, most = self.setup.site, self.island, self.setup.site.demand.most_unserved
        windless = self._family(None, [])
        windy = [family for family in self._windy_families() if self._is_asked_for(family) or not self._objection]
        finder = Search(
            partial(island.options, is_rough=True), self._best, island.mean_kw, island.grid.powerhouse.can_meet_peak
        )
        self._check_count(sum(len(finder.coarse(family)) for family in [*windy, windless]))
        tried = finder.run([*windy, windless])
        # The search runs a few years of a growing load. The best of each family is then run through every year.
        finalists = {family: finder.best_of(own) or own[-1] for family, own in tried.items()}
        options = dict(zip(finalists, island.options(list(finalists.values())), strict=True))
        asked = [family for family in tried if self._is_asked_for(family)]
        winner = self._best_family({family: options[family] for family in asked})
        ranked = sorted(windy, key=lambda family: verdicts.merit(options[family], most))
        objection = None if winner.turbine else self._objection
        compared = [] if objection else ranked

        today, baseline = self._today()
        project = GridProject(island, finalists[winner], today)
        appraisal = self._appraise(project)
        reliable = [
            [option for each in kind for c in tried[each] if verdicts.is_reliable(option := finder.tried[c], most)]
            for kind in (compared, [windless])
        ]
        price = site.diesel.price_per_litre if site.diesel else None
        monthly, typical_week, worst_week = island.supply(project.chosen)
        system = System(
            **vars(options[winner]),
            currency=site.economics.currency,
            order=island.hours.order,
            years_simulated=island.hours.ranks.shape[1],
            is_reliable=verdicts.is_reliable(options[winner], most),
            options_tried=sum(len(tried[family]) for family in asked),
            demand_mwh=options[winner].served_mwh + options[winner].unserved_mwh,
            peak_kw=island.peak_kw,
            peak_today_kw=island.grid.powerhouse.peak_kw,
            price_per_litre=price,
            is_illustrative=site.economics.illustrative,
            p90=project.option(appraisal.simulated["p90"]),
            baseline=baseline,
            existing_solar_kw=island.grid.solar.existing_kw,
            existing_battery_kwh=island.grid.battery.existing_kwh,
            diesel_sets=island.grid.powerhouse.sets if project.chosen.diesel_kw else 0,
            diesel_alone=self._diesel_alone(baseline),
            by_turbine=[options[family] for family in compared],
            is_battery_left_out=self._is_battery_left_out,
            with_wind=self._best([options[family] for family in compared]),
            without_wind=self._best([options[windless]]),
            switch_price_per_litre=price and verdicts.switch_price(reliable[0], reliable[1], price),
            frontier=[option for kind in reliable for option in verdicts.frontier(kind)],
            monthly=monthly,
            typical_week=typical_week,
            worst_week=worst_week,
        )
        notices.relay(verdicts.warnings(system, most))
        ranking = [family.turbine for family in compared if family.turbine]
        sound = [family for family in compared if verdicts.is_reliable(options[family], most)]
        best_with_wind = finalists[sound[0]].fleet if sound and not self._is_battery_left_out else None
        model = (ranked[0].turbine if ranked else None) or self._models[0]
        fleet = project.chosen.fleet or best_with_wind or Fleet(model, model.count)
        return Design(system, fleet, ranking, objection or verdicts.wind_helps(system, most), project, appraisal)

    def _best(self, options: search.Options) -> Option | None:
        return verdicts.best(options, self.setup.site.demand.most_unserved)

    def _best_family(self, options: dict[Family, Option]) -> Family:
        best = self._best(options.values())
        return next((family for family, option in options.items() if option is best), next(iter(options)))

    @cached_property
    def _models(self) -> list[TurbineModel]:
        """The turbines that nothing rules out, or else one for illustration. Generic ones must fit the grid's size."""
        island, mwh = self.island, {model: turbine.p50_mwh for model, turbine in self.turbines.items()}
        models = [model for model, turbine in self.turbines.items() if choice.is_open(turbine)] or list(mwh)
        demand_mwh = island.mean_kw * 8.76
        if not self.counts:
            models = search.of_suitable_size({model: mwh[model] for model in models}, demand_mwh, island.peak_kw)
        if not choice.is_open(self.turbines[models[0]]):
            illustration = choice.choose([self.turbines[model] for model in models])
            return [model for model in models if self.turbines[model] is illustration]
        if self.counts:
            return models
        return search.most_promising({model: mwh[model] for model in models}, demand_mwh, island.books.economics)

    @cached_property
    def _objection(self) -> Finding | None:
        """Why the cost of a system with turbines would say nothing of whether wind helps."""
        model = self._models[0]
        if not choice.is_open(self.turbines[model]):
            return Finding.of("wind.ruled_out")
        if not self.counts and verdicts.is_far_too_large(model.curve.rated_power, self.island.peak_kw):
            return Finding.of("wind.too_large")
        return None

    @property
    def _is_battery_left_out(self) -> bool:
        battery = self.setup.site.battery
        has_battery = battery is not None and bool(battery.kwh != [0] or battery.existing_kwh)
        return has_battery and not self.island.grid.has_order

    def _family(self, model: TurbineModel | None, counts: list[int]) -> Family:
        site = self.setup.site
        can_store = model is None or self.island.grid.has_order
        return Family(
            model,
            self.turbines[model].p50_mwh if model else 0,
            tuple(counts),
            solar_kw=tuple(site.solar.kw) if site.solar else (0,),
            battery_kwh=tuple(site.battery.kwh) if site.battery and can_store else (0,),
            diesel_kw=tuple(self.island.grid.powerhouse.sizes),
        )

    def _windy_families(self) -> list[Family]:
        """Where the site asks for no turbine, one is still tried, to show what it would add."""
        counts = {model: self.counts.get(model, []) for model in self._models}
        families = [self._family(model, [*filter(None, own)]) for model, own in counts.items() if own != [0]]
        prices = self.island.books.economics
        has_one_size = len(families) == 1 and len(families[0].counts) == 1
        if prices.fixed_capital and not prices.capital_per_kw and families and not has_one_size:
            remedy = "Set capital_per_kw and operating_per_kw_year, or give one turbine and one count."
            problem = "one total cannot be the cost of every size of wind"
            raise self.setup.error("economics.fixed_capital", problem, remedy)
        return families or [self._family(self._models[0], [1])]

    def _is_asked_for(self, family: Family) -> bool:
        """Say whether a family may be proposed. A generic turbine with an objection is only a last resort."""
        site = self.setup.site
        if family.turbine is None:
            return any(not (own := self.counts.get(model)) or 0 in own for model in self._models)
        if self.counts or self._objection is None:
            return self.counts.get(family.turbine) != [0]
        may_yet_suit = self.turbines[family.turbine].suitability_found.code == "cyclones"
        return site.solar is None and (site.diesel is None or may_yet_suit)

    def _check_count(self, count: int) -> None:
        if count > _MOST_CANDIDATES:
            remedy = f"Shorten the lists, to {_MOST_CANDIDATES:,} combinations at most."
            raise self.setup.error("turbines", f"the sizes make {count:,} combinations", remedy)

    def _today(self) -> tuple[Candidate | None, Option | None]:
        options = {} if self.setup.site.is_new_grid else self.island.options_today()
        best = self._best(options.values())
        return next((candidate for candidate, option in options.items() if option is best), None), best

    def _diesel_alone(self, baseline: Option | None) -> Option | None:
        grid = self.island.grid
        solar, battery = grid.solar.model_copy(update={"existing_kw": 0}), {"existing_kwh": 0}
        bare = self.island.with_grid(replace(grid, solar=solar, battery=grid.battery.model_copy(update=battery)))
        if not grid.powerhouse.diesel.existing:
            return self._best(bare.options([Candidate(diesel_kw=kw) for kw in grid.powerhouse.sizes]))
        if grid.solar.existing_kw or grid.battery.existing_kwh:
            return self._best(bare.options_today().values())
        return baseline

    def _appraise(self, project: GridProject) -> Appraisal:
        chosen, yields = project.chosen, self.island.yields
        model = chosen.fleet.model if chosen.fleet else None
        has_panels = bool(chosen.solar_kw or self.island.grid.solar.existing_kw)
        spreads = spreads_of(self.setup.site, model, yields, has_panels, self.has_default_costs)
        return Appraisal.of(project, model, yields, spreads)
