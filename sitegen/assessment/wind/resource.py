"""The site's long-run wind at any height."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from sitegen.analysis import air, shear
from sitegen.analysis.climate import Climate
from sitegen.analysis.timeline import HOURS_A_YEAR, MONTH_DAYS
from sitegen.assessment.wind.observed import Observed
from sitegen.assessment.wind.statistics import describe
from sitegen.results.funding import Level
from sitegen.results.wind import Basis, Height, MonthAtHeight, ProfilePoint, Shear


@dataclass(frozen=True)
class Resource:
    observed: Observed
    levels: dict[float, Climate]  # at the measured heights; long-term where a correction was applied
    shear: Shear
    within_day: float = 0  # the spread that long averages hid, as a share of the mean speed
    _made: dict[float, Climate] = field(default_factory=dict, init=False)

    def nearest(self, height: float) -> float:
        return min(self.levels, key=lambda level: abs(math.log(level / height)))

    def distance(self, height: float) -> float:
        """From the measurements, as the logarithm of a ratio of heights. Filled records have come further."""
        level, observed = self.nearest(height), self.observed
        donors = [other for other in observed.levels if other != level]
        from_donor = min((abs(math.log(level / donor)) for donor in donors), default=0)
        return abs(math.log(height / level)) + observed.filled_share(level) * from_donor

    def is_between_levels(self, height: float) -> bool:
        return min(self.levels) < height < max(self.levels)

    def reaches(self, height: float) -> bool:
        """Whether a shear measured here speaks for that height."""
        return self.is_between_levels(height) or 0.5 <= height / self.nearest(height) <= 2

    def at(self, height: float) -> Climate:
        """The nearest measured height's climate, moved there."""
        if height not in self._made:
            level = self.nearest(height)
            wind = self._widened[level]
            moved = wind.scaled(self._ratio(level, height))
            self._made[height] = moved.in_air(wind.density * self.observed.air.thinning(level, height))
        return self._made[height]

    @cached_property
    def _widened(self) -> dict[float, Climate]:
        if not self.within_day:
            return self.levels
        return {height: wind.widened(self.within_day) for height, wind in self.levels.items()}

    def with_spread(self, within_day: float) -> Resource:
        return replace(self, within_day=within_day)

    def ratio(self, from_height: float, to_height: float) -> float:
        """Of mean speeds."""
        return self.at(to_height).mean / self.at(from_height).mean

    def _ratio(self, level: float, height: float) -> float:
        if self.shear.roughness_m is not None:
            return shear.log_law(level, height, self.shear.roughness_m)
        exponent = self.shear.exponent
        if self.shear.source != "assumed" and self.is_between_levels(height) and height != level:
            pair = [max(h for h in self.levels if h < height), min(h for h in self.levels if h > height)]
            exponent = shear.exponent_of(np.array(pair), np.array([self.levels[h].mean for h in pair]))
        return shear.power_law(level, height, exponent)

    def with_exponent(self, exponent: float) -> Resource:
        return replace(self, shear=self.shear.but(exponent=exponent, roughness_m=None))

    def describe(self, height: float) -> Height:
        wind = self.at(height)
        return Height(
            height_m=height,
            energy_density=air.energy_density(wind.power_density, HOURS_A_YEAR),
            basis=self._basis(height),
            monthly=[
                MonthAtHeight(
                    month=month + 1,
                    mean_speed=own.mean,
                    power_density=own.power_density,
                    energy_density=air.energy_density(own.power_density, MONTH_DAYS[month] * 24),
                )
                for month, own in wind.by_month.items()
            ],
            **describe(wind, self.observed),
        )

    def _basis(self, height: float) -> Basis:
        if height not in self.levels:
            return "interpolated" if self.is_between_levels(height) else "extrapolated"
        if self.levels is not self.observed.levels:
            return "long-term"
        if self.within_day:
            return "widened"
        return "filled" if self.observed.filled_share(height) else self.observed.origin

    def profile(self, heights: list[float]) -> list[ProfilePoint]:
        """From the lowest to the highest of these and the measured heights."""
        marked = [*heights, *self.levels]
        between = np.round(np.geomspace(min(marked), max(marked), 14)[1:-1], 1).tolist()
        return [
            ProfilePoint(
                height_m=h,
                mean_speed=self.at(h).mean,
                power_density=self.at(h).power_density,
                is_observed=h in self.levels,
            )
            for h in sorted({*marked, *between})
        ]

    def outline(self, height: float) -> Level:
        wind = self.at(height)
        speeds = [wind.by_month[month].mean if month in wind.by_month else None for month in range(12)]
        return Level(height_m=height, mean_speed=wind.mean, power_density=wind.power_density, monthly_speeds=speeds)
