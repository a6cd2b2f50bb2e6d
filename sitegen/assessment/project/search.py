"""The search for a grid's sizes: a coarse spread about the load, and then ever finer steps about the best of it."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import product

from sitegen.assessment.project.costs import WindCost
from sitegen.assessment.project.simulation import Candidate, Fleet
from sitegen.catalogue.model import TurbineModel
from sitegen.config.funding import Economics
from sitegen.results.system import Option

# The coarse spread, where generators can meet the peak and where they cannot. The latter's ends bound the search.
_SOLAR = (0, 1, 2.5, 4.5, 7, 12), (0, 2, 4, 7, 12, 24, 48)  # kW for each kW of mean load
_BATTERY = (0, 1, 4, 9, 16, 30), (0, 6, 12, 18, 30, 60, 120)  # hours of mean load
_WIND = (0.15, 0.4, 0.8, 1.5), (0.15, 0.5, 1.2, 2.5, 6)  # times the year's demand
_MOST_TURBINES = 1000
_STEPS = 0.25, 0.08, 0.025  # as shares of a size. Without generators, one more follows.
_FINEST_STEP = 0.008
_MOST_MOVES = 12  # at each step
_LEAST_SIZE = 0.1  # of the mean load, in kW or kWh: less is not worth installing

_SMALLEST, _MODEST, _LARGEST = 1 / 40, 0.35, 1.5  # one turbine's energy, as a share of the demand
_OVER_THE_PEAK = 2  # one turbine's rating, at most
_YEARS_OF_UPKEEP = 10  # about what a life's upkeep is worth today

Options = Iterable[Option]


def of_suitable_size(mwh: dict[TurbineModel, float], demand_mwh: float, peak_kw: float) -> list[TurbineModel]:
    """Return those of a range of turbines that fit a grid, from the yearly MWh of each; or else the nearest in size."""
    fitting = [
        model
        for model, own in mwh.items()
        if _SMALLEST <= own / demand_mwh <= _LARGEST and model.curve.rated_power <= _OVER_THE_PEAK * peak_kw
    ]
    return fitting or [min(mwh, key=lambda model: abs(math.log(model.curve.rated_power / peak_kw)))]


def most_promising(mwh: dict[TurbineModel, float], demand_mwh: float, prices: Economics) -> list[TurbineModel]:
    """Return the three turbines with the cheapest energy, and the cheapest that is of modest size."""

    def cost_of_energy(model: TurbineModel) -> float:
        cost = WindCost.of(prices, model.curve.rated_power, 1)
        return (cost.capital + _YEARS_OF_UPKEEP * cost.operating) / max(mwh[model], 1e-9)

    cheapest_first = sorted(mwh, key=cost_of_energy)
    modest = [model for model in cheapest_first if mwh[model] <= _MODEST * demand_mwh]
    return list(dict.fromkeys([*cheapest_first[:3], *modest[:1]]))


@dataclass(frozen=True)
class Family:
    """The systems with one kind of turbine, or with none. A list of sizes is as given, and an empty one is open."""

    turbine: TurbineModel | None
    turbine_mwh: float  # a year, from one
    counts: tuple[int, ...]
    solar_kw: tuple[float, ...]
    battery_kwh: tuple[float, ...]
    diesel_kw: tuple[float, ...]

    def candidates(self, counts: Iterable[int], solar: Iterable[float], battery: Iterable[float]) -> list[Candidate]:
        """Combine the sizes that are given with these for the open ones."""
        fleets = [Fleet(self.turbine, count) for count in self.counts or counts] if self.turbine else [None]
        sizes = product(fleets, self.solar_kw or solar, self.battery_kwh or battery, self.diesel_kw)
        return list(dict.fromkeys(Candidate(*each) for each in sizes))


@dataclass
class Search:
    """Finds the best of each family, simulating the next candidates of all the families together."""

    simulate: Callable[[Sequence[Candidate]], list[Option]]
    best: Callable[[Options], Option | None]
    mean_kw: float
    is_backed_up: bool  # by generators that can meet the peak
    tried: dict[Candidate, Option] = field(default_factory=dict)

    def coarse(self, family: Family) -> list[Candidate]:
        spread = 0 if self.is_backed_up else 1
        return family.candidates(
            [self._count(family, share) for share in _WIND[spread]],
            [_rounded(share * self.mean_kw) for share in _SOLAR[spread]],
            [_rounded(hours * self.mean_kw) for hours in _BATTERY[spread]],
        )

    def run(self, families: Sequence[Family]) -> dict[Family, list[Candidate]]:
        """Return the candidates that were tried for each family."""
        own = {family: self.coarse(family) for family in families}
        self._try(own.values())
        for step in (*_STEPS, *([] if self.is_backed_up else [_FINEST_STEP])):
            centres = {family: self.best_of(own[family]) for family in families}
            for _ in range(_MOST_MOVES):
                nearby = {family: self._near(family, centre, step) for family, centre in centres.items() if centre}
                self._try(nearby.values())
                for family, candidates in nearby.items():
                    own[family] = list(dict.fromkeys([*own[family], *candidates]))
                moved = {family: self.best_of(own[family]) for family in nearby}
                centres = {family: best for family, best in moved.items() if best != centres[family]}
        return own

    def best_of(self, candidates: Sequence[Candidate]) -> Candidate | None:
        best = self.best(self.tried[candidate] for candidate in candidates)
        return next((candidate for candidate in candidates if self.tried[candidate] is best), None)

    def _try(self, groups: Iterable[Sequence[Candidate]]) -> None:
        if new := list(dict.fromkeys(each for group in groups for each in group if each not in self.tried)):
            self.tried |= zip(new, self.simulate(new), strict=True)

    def _count(self, family: Family, share: float) -> int:
        """Return how many turbines make this share of the year's demand."""
        return min(max(round(share * self.mean_kw * 8.76 / max(family.turbine_mwh, 1e-9)), 1), _MOST_TURBINES)

    def _near(self, family: Family, centre: Candidate, step: float) -> list[Candidate]:
        """List the candidates within a few steps. A limit on the unserved load makes a narrow valley, so needs more."""
        reach = 2 if self.is_backed_up else 3

        def sizes(size: float, largest: float) -> list[float]:
            stride = step * max(size, self.mean_kw)
            near = (min(size + n * stride, largest * self.mean_kw) for n in range(-reach, reach + 1))
            return [_rounded(each) if each >= _LEAST_SIZE * self.mean_kw else 0 for each in near]

        count = centre.fleet.count if centre.fleet else 1
        stride, most = max(round(step * count), 1), self._count(family, _WIND[1][-1])
        counts = [min(max(count + n * stride, 1), most) for n in (-1, 0, 1)]
        return family.candidates(
            counts, sizes(centre.solar_kw, _SOLAR[1][-1]), sizes(centre.battery_kwh, _BATTERY[1][-1])
        )


def _rounded(size: float) -> float:
    return float(f"{size:.3g}")
