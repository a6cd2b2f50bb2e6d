"""An isolated grid: its candidates simulated, and the chosen one set against what stands today."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from sitegen.analysis.ledger import Ledger
from sitegen.analysis.numeric import Floats
from sitegen.assessment.energy.yields import Yields
from sitegen.assessment.project import supply
from sitegen.assessment.project.baseline import Powerhouse
from sitegen.assessment.project.books import Books
from sitegen.assessment.project.costs import turbine_prices
from sitegen.assessment.project.hours import Hours
from sitegen.assessment.project.levels import gross_output
from sitegen.assessment.project.load import Load, growth_by_year
from sitegen.assessment.project.overheads import Overheads
from sitegen.assessment.project.risk import Factors, LedgerPair
from sitegen.assessment.project.simulation import Candidate, Grid, Totals, Trial, Winds
from sitegen.catalogue.model import TurbineModel
from sitegen.config.site import Site
from sitegen.config.system import Battery, Solar
from sitegen.results.system import Option, Renewal, Supply, Week


@dataclass(frozen=True)
class Island:
    books: Books
    yields: Yields
    hours: Hours
    _outputs: dict[tuple[TurbineModel, float], Floats] = field(default_factory=dict)  # by turbine and share of P50

    @classmethod
    def of(
        cls, site: Site, overheads: Overheads, yields: Yields, hours: Hours, load: Load, sun: tuple[int, Floats] | None
    ) -> Island:
        kw = load.in_hours(hours) / (1 - overheads["line_losses"])
        grid = Grid(
            load=kw,
            sun=np.zeros(kw.shape) if sun is None else hours.matching(*sun),
            growth=growth_by_year(site.demand, site.economics.years),
            powerhouse=Powerhouse.of(site.diesel, float(kw.max())),
            solar=site.solar or Solar(),
            battery=site.battery or Battery(),
            has_order=hours.order != "none",
        )
        return cls(Books(grid, turbine_prices(site), overheads), yields, hours)

    @property
    def grid(self) -> Grid:
        return self.books.grid

    def with_grid(self, grid: Grid) -> Island:
        return replace(self, books=replace(self.books, grid=grid))

    @cached_property
    def mean_kw(self) -> float:
        """The load at the powerhouse, in an average year of the project's life."""
        return float(self.grid.load.mean() * self.grid.growth.mean())

    @property
    def peak_kw(self) -> float:
        return float(self.grid.load.max() * self.grid.growth.max())

    def _winds(self, trials: Sequence[Trial]) -> Winds:
        fleets = [trial.candidate.fleet for trial in trials]
        keys = [fleet and (fleet.turbine, trial.wind) for fleet, trial in zip(fleets, trials, strict=True)]
        distinct = list(dict.fromkeys(key for key in keys if key))
        for turbine, share in distinct:
            if (turbine, share) not in self._outputs:
                self._outputs[turbine, share] = gross_output(share, turbine, self.yields, self.hours)
        outputs = np.stack([np.zeros(self.hours.ranks.shape), *(self._outputs[key] for key in distinct)], axis=-1)
        net = {fleet: fleet.count * self.yields.efficiency(fleet.model) for fleet in set(fleets) if fleet}
        factors = np.array([net[fleet] if fleet else 0.0 for fleet in fleets])
        return Winds(outputs, [distinct.index(key) + 1 if key else 0 for key in keys], factors)

    def totals(self, trials: Sequence[Trial], is_rough: bool = False) -> Totals:
        places = {trial: place for place, trial in enumerate(dict.fromkeys(trials))}
        totals = self.grid.totals(list(places), self._winds(list(places)), is_rough)
        return Totals(*(quantity[[places[trial] for trial in trials]] for quantity in totals))

    def options(self, candidates: Sequence[Candidate], is_rough: bool = False) -> list[Option]:
        """Describe the grid with each candidate built, at P50."""
        totals = self.totals([Trial(candidate) for candidate in candidates], is_rough)
        return self.books.options(candidates, totals, self.books.with_project(candidates, totals))

    def options_today(self) -> dict[Candidate, Option]:
        """Describe the grid as it stands, for each size that its generators may have."""
        powerhouse = self.grid.powerhouse
        candidates = [Candidate(diesel_kw=kw) for kw in (powerhouse.sizes if powerhouse.diesel.existing else [0])]
        totals = self.totals([Trial(candidate) for candidate in candidates])
        options = self.books.options(candidates, totals, self.books.without_project(candidates, totals))
        return dict(zip(candidates, options, strict=True))

    def supply(self, chosen: Candidate) -> tuple[list[Supply], Week | None, Week | None]:
        """Say what meets the load by month, and in a typical and the worst week, at the mean load of the life."""
        growth = self.grid.growth
        grid, winds = replace(self.grid, growth=np.full(1, growth.mean())), self._winds([Trial(chosen)])
        kw = supply.sources(grid.flows([Trial(chosen)], winds, [0]), winds.during(slice(None))[..., 0])
        by_month = supply.by_month(kw, self.hours.months)
        if chosen.fleet and not grid.has_order:
            return by_month, None, None
        return by_month, *supply.weeks(kw, self.hours.months, self.hours.numbers % 24)


@dataclass(frozen=True)
class GridProject:
    """The chosen system, against the grid that stands today or against no supply at all."""

    island: Island
    chosen: Candidate
    today: Candidate | None

    def simulate(self, factors: Factors, is_rough: bool = False) -> Floats:
        """Return the totals with the project and then those without it, as cases × quantities × years."""
        cases = np.column_stack(np.broadcast_arrays(factors.demand, factors.sun, factors.wind)).tolist()
        trials = [Trial(self.chosen, *case) for case in cases]
        trials += [Trial(self.today or Candidate(), demand, sun) for demand, sun, _wind in cases]
        totals = np.stack(self.island.totals(trials, is_rough), axis=1)
        return np.concatenate(np.split(totals, 2), axis=1)

    def ledgers(self, simulated: Floats, factors: Factors) -> LedgerPair:
        books, (built, standing) = self.island.books, _totals_in(simulated)
        with_project = books.with_project([self.chosen], built, factors)
        if self.today is None:
            return LedgerPair(Ledger.of(with_project.years, tariff=with_project.tariff), with_project)
        return LedgerPair(books.without_project([self.today], standing, factors), with_project)

    def option(self, simulated: Floats) -> Option:
        """Describe the chosen system in one case."""
        books, totals = self.island.books, _totals_in(simulated)[0]
        return books.options([self.chosen], totals, books.with_project([self.chosen], totals))[0]

    def renewals(self, simulated: Floats) -> list[Renewal]:
        """List what each part costs to replace, and how many years it lasts, in one case."""
        books, (built, standing) = self.island.books, _totals_in(simulated)
        powerhouse, parts = books.grid.powerhouse, books.with_project([self.chosen], built).parts
        wear = books.wear([self.chosen], built)
        costs = {part: parts[part].capital.item() for part in wear}
        costs["diesel"] = powerhouse.diesel.capital_per_kw * self.chosen.diesel_kw
        if self.today is not None:
            wear["diesel_alone"] = books.wear([self.today], standing)["diesel"]
            costs["diesel_alone"] = powerhouse.diesel.capital_per_kw * self.today.diesel_kw
        units = {part: powerhouse.sets if part.startswith("diesel") else 1 for part in wear}
        return [
            Renewal(part=part, cost=cost, life_years=units[part] / wear[part].mean() if wear[part].any() else None)
            for part, cost in costs.items()
            if cost
        ]


def _totals_in(simulated: Floats) -> tuple[Totals, Totals]:
    built, standing = np.split(simulated.swapaxes(0, 1), 2)
    return Totals(*built), Totals(*standing)
