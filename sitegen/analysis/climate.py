"""The wind climate: one weighted distribution of speed, whatever evidence it came from."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from sitegen.analysis.air import STANDARD_DENSITY
from sitegen.analysis.numeric import Floats, Ints, weighted_sum
from sitegen.analysis.timeline import MONTH_DAYS
from sitegen.analysis.weibull import Weibull

_RECORD_CELL = 0.05  # m/s: records this close are merged, so thirty years cost no more than one
_WEIBULL_CELLS = 1000
_STEPS_IN_A_BIN = 20


@dataclass(frozen=True)
class Climate:
    """Speeds with their shares of the year, their air density and, where known, their calendar month from 0."""

    speeds: Floats
    weights: Floats  # they sum to 1
    density: Floats
    months: Ints | None = None
    edges: Floats | None = None  # a frequency table's own bins

    @property
    def bin_edges(self) -> Floats:
        """Bins (m/s) from zero that cover it: centred on whole speeds, because many stations report nothing else."""
        return np.r_[0, np.arange(0.5, self.speeds.max() + 1.001)] if self.edges is None else self.edges

    def expect(self, function: Callable[[Floats], Floats]) -> float:
        """The mean over time of a function of speed (m/s), in that function's unit."""
        return weighted_sum(self.weights, function(self.speeds))

    @cached_property
    def mean(self) -> float:
        """Mean speed, m/s."""
        return weighted_sum(self.weights, self.speeds)

    @cached_property
    def std(self) -> float:
        """The standard deviation of speed, m/s."""
        return math.sqrt(self.expect(lambda speed: (speed - self.mean) ** 2))

    @cached_property
    def cubic_mean(self) -> float:
        """The steady speed (m/s) that would carry the same power: the cube root of the mean cube."""
        return math.cbrt(self.expect(lambda speed: speed**3))

    @property
    def std_about_cubic_mean(self) -> float:
        """The root-mean-square distance (m/s) of speeds from the cubic mean, rather than from the mean."""
        return math.hypot(self.std, self.cubic_mean - self.mean)

    @cached_property
    def mean_density(self) -> float:
        """Mean air density, kg/m³."""
        return weighted_sum(self.weights, self.density)

    @cached_property
    def power_density(self) -> float:
        """The mean of ½ρv³ in W/m², with each speed in its own air."""
        return self.expect(lambda speed: 0.5 * self.density * speed**3)

    def share_above(self, speed: float) -> float:
        """The share of time, 0 to 1, above a speed (m/s). The cell that holds it is split between the two sides."""
        return self.expect(lambda speeds: np.clip((speeds - speed) / _RECORD_CELL + 0.5, 0, 1))

    def shares(self, edges: Floats) -> Floats:
        """The share of time in each bin, from its lower edge (m/s) up to but not including its upper edge."""
        bins = np.searchsorted(edges, self.speeds + 1e-9)
        return np.bincount(bins, self.weights, len(edges) + 1)[1:-1].astype(float)

    @cached_property
    def by_month(self) -> dict[int, Climate]:
        """The climate of each calendar month that has data, from 0."""
        if self.months is None:
            return {}
        masks = {int(month): self.months == month for month in np.unique(self.months)}
        return {
            month: Climate(self.speeds[own], self.weights[own] / self.weights[own].sum(), self.density[own])
            for month, own in masks.items()
        }

    @property
    def std_within_months(self) -> float:
        """The standard deviation (m/s) of speeds about their own month's mean, so without the seasons."""
        if self.months is None:
            return self.std
        means = np.array([self.by_month.get(month, self).mean for month in range(12)])
        return math.sqrt(weighted_sum(self.weights, (self.speeds - means[self.months]) ** 2))

    def scaled(self, factor: float) -> Climate:
        """The same climate with every speed times a ratio, as at another height."""
        return replace(self, speeds=self.speeds * factor, edges=None)

    def in_air(self, density: float | Floats) -> Climate:
        """The same winds in air of another density (kg/m³): one for all, or one for each speed."""
        return replace(self, density=np.broadcast_to(density, self.speeds.shape))

    def without_months(self) -> Climate:
        """The same distribution in far fewer cells, for work that is repeated many times."""
        return _compact(self.speeds, self.weights, None, self.density)

    def reshaped(self, factor: float) -> Climate:
        """The same mean, with Weibull k times `factor`: exactly so for a Weibull, and alike for any other."""
        speeds = self.speeds ** (1 / factor)
        return replace(self, speeds=speeds * self.mean / max(weighted_sum(self.weights, speeds), 1e-12), edges=None)

    def widened(self, spread: float) -> Climate:
        """The same mean, with each speed varying about itself (Gauss–Hermite nodes).

        The mean speed varies by `spread` of itself, and others by the square root of their ratio to it:
        a windy day is steadier, for its strength, than a quiet one.
        """
        nodes, shares = np.array([-1, 0, 1]), np.array([1, 4, 1]) / 6
        reach = np.minimum(spread * np.sqrt(3 * self.speeds * self.mean), self.speeds)
        speeds = (self.speeds + np.outer(nodes, reach)).ravel()
        months = None if self.months is None else np.tile(self.months, 3)
        return _compact(speeds, np.outer(shares, self.weights).ravel(), months, np.tile(self.density, 3))


def month_balanced(months: Ints, weights: Floats, enough: float = 0) -> Floats:
    """Weights under which each calendar month counts by its length, however much data it has.

    A month whose weights sum to less than `enough` counts in proportion, so a stray hour cannot stand for it.
    """
    balanced = weights / np.maximum(np.bincount(months, weights, 12), enough)[months] * MONTH_DAYS[months]
    return np.asarray(balanced / balanced.sum())


def from_records(
    speeds: Floats, weights: Floats | None = None, months: Ints | None = None, density: Floats | None = None
) -> Climate:
    """The climate of records of speed (m/s), with any weights, calendar months from 0 and air densities (kg/m³)."""
    weights = np.ones(len(speeds)) if weights is None else weights
    weights = weights / weights.sum()
    cells = (speeds / _RECORD_CELL + 1e-9).astype(np.int64)
    cells = np.where(speeds > 0, cells + 1, cells)  # true calms keep a cell of their own
    cells = cells * 12 + (0 if months is None else months)
    shares = np.bincount(cells, weights)
    used = np.flatnonzero(shares)

    def merged(values: Floats) -> Floats:
        return np.asarray(np.bincount(cells, weights * values)[used] / shares[used])

    air = np.full(len(used), STANDARD_DENSITY) if density is None else merged(density)
    return Climate(merged(speeds), shares[used].astype(float), air, None if months is None else used % 12)


def _compact(speeds: Floats, weights: Floats, months: Ints | None, density: Floats) -> Climate:
    held = weights > 0
    return from_records(speeds[held], weights[held], None if months is None else months[held], density[held])


def from_months(parts: Mapping[int, Sequence[tuple[Climate, float]]]) -> Climate:
    """A year from its calendar months, from 0. Each is a mixture of climates, with shares that sum to 1."""
    flat = [(month, wind, share) for month, mixture in parts.items() for wind, share in mixture]
    return _compact(
        np.concatenate([wind.speeds for _, wind, _ in flat]),
        np.concatenate([wind.weights * share * MONTH_DAYS[month] for month, wind, share in flat]),
        np.concatenate([np.full(len(wind.speeds), month) for month, wind, _ in flat]),
        np.concatenate([wind.density for _, wind, _ in flat]),
    )


def from_weibulls(
    parts: Sequence[Weibull], weights: Sequence[float] | None = None, months: Sequence[int] | None = None
) -> Climate:
    """A mixture of Weibulls, in standard air. Given their months, from 0, each calendar month counts by its length."""
    calendar = np.zeros(len(parts), dtype=np.int64) if months is None else np.array(months)
    shares = month_balanced(calendar, np.ones(len(parts)) if weights is None else np.array(weights, dtype=float))
    present, speeds, cell_weights = np.unique(calendar), [], []
    for month in present:
        members = [(parts[index], shares[index]) for index in np.flatnonzero(calendar == month).tolist()]
        top = max(1e-6, *(part.c * 21 ** (1 / part.k) for part, _ in members))  # exceeded once in 10⁹
        edges = top * np.linspace(0, 1, _WEIBULL_CELLS + 1) ** 1.5  # finer where the wind mostly is
        speeds.append((edges[1:] + edges[:-1]) / 2)
        cell_weights.append(sum(share * np.diff(part.cumulative(edges)) for part, share in members))
    mixed = np.concatenate(cell_weights)
    labels = None if months is None else np.repeat(present, _WEIBULL_CELLS)
    return Climate(np.concatenate(speeds), mixed / mixed.sum(), np.full(len(mixed), STANDARD_DENSITY), labels)


def from_bins(edges: Floats, shares: Floats, calm: float = 0) -> Climate:
    """A frequency table, with time spread evenly across each bin. Calms lie below the first edge (m/s)."""
    edges, shares = np.r_[0, edges], np.r_[calm, shares]
    steps = (np.arange(_STEPS_IN_A_BIN) + 0.5) / _STEPS_IN_A_BIN
    speeds = (edges[:-1, None] + np.diff(edges)[:, None] * steps).ravel()
    weights = np.repeat(shares, _STEPS_IN_A_BIN)
    return Climate(speeds, weights / weights.sum(), np.full(len(speeds), STANDARD_DENSITY), edges=np.unique(edges))


def pooled(means: Floats, stds: Floats, weights: Floats) -> tuple[float, float]:
    """The mean and standard deviation of groups taken together, in their own unit: spread within and between them."""
    shares = weights / weights.sum()
    mean = weighted_sum(shares, means)
    return mean, math.sqrt(weighted_sum(shares, stds**2 + (means - mean) ** 2))
