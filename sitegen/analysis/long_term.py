"""Measure, correlate, predict: a short record placed in the years of a long one."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, get_args

import numpy as np

from sitegen.analysis import climate, rose
from sitegen.analysis.climate import Climate
from sitegen.analysis.numeric import Floats, Ints, Mask, Times, correlation, group_means
from sitegen.analysis.timeline import seconds
from sitegen.months import month_numbers

Method = Literal["least_squares", "variance_ratio", "with_residuals"]

METHODS: tuple[Method, ...] = get_args(Method)
SECTORS = 12
_MIN_SECTOR_HOURS = 200  # a sector with less uses the line through all of them
_MAX_LAG_HOURS = 14
_SPEED_CLASSES, _RESIDUAL_POINTS = 20, 24
_PREDICTION_CELL = 0.1  # m/s


@dataclass(frozen=True)
class Reference:
    """The valid records of a long series, each stamped at the middle of its interval."""

    times: Times
    speeds: Floats
    sectors: Ints  # SECTORS where there is no direction
    months: Ints
    weights: Floats
    step_minutes: float

    @classmethod
    def of(cls, times: Times, speeds: Floats, directions: Floats, weights: Floats, step: float) -> Reference:
        """From speeds (m/s), directions (degrees from north, NaN if unknown) and the time step (minutes)."""
        return cls(times, speeds, rose.sector_of(directions, SECTORS), month_numbers(times) % 12, weights, step)

    def select(self, which: Mask | Ints) -> Reference:
        """The records that a mask or an array of indices picks."""
        times, speeds, weights = self.times[which], self.speeds[which], self.weights[which]
        return Reference(times, speeds, self.sectors[which], self.months[which], weights, self.step_minutes)

    @cached_property
    def _boundaries(self) -> Ints:
        clock = seconds(self.times)
        return (clock[1:] + clock[:-1]) // 2

    def match(self, times: Times, step_minutes: float, lag_hours: float = 0) -> Ints:
        """For each site record, the reference record at the same moment, or −1. The site's clock is `lag` ahead."""
        clock, wanted = seconds(self.times), seconds(times) - round(lag_hours * 3600)
        nearest = np.searchsorted(self._boundaries, wanted, side="right")
        half_a_step = max(self.step_minutes, step_minutes) * 30  # seconds
        return np.where(np.abs(clock[nearest] - wanted) <= half_a_step, nearest, -1)


def resolves_hours(*step_minutes: float) -> bool:
    """Whether records in these steps (minutes) can be compared hour by hour."""
    return max(step_minutes) <= 180


def clock_lag(reference: Reference, times: Times, speeds: Floats, step_minutes: float) -> int:
    """The whole hours by which the site's clock runs ahead: the lag at which the two agree best."""
    if not resolves_hours(reference.step_minutes, step_minutes):
        return 0
    stride = max(round(60 / step_minutes), 1)
    times, speeds = times[::stride], speeds[::stride]

    def agreement(lag: int) -> float:
        matches = reference.match(times, step_minutes, lag)
        return correlation(reference.speeds[matches[matches >= 0]], speeds[matches >= 0])

    smallest_first = sorted(range(-_MAX_LAG_HOURS, _MAX_LAG_HOURS + 1), key=abs)  # so a tie goes to the smaller lag
    return max(smallest_first, key=agreement)


def daily_means(times: Times, step_minutes: float, *series: Floats) -> list[Floats]:
    """Each series' means, in its own unit, on the days that are at least nine tenths complete."""
    _, days, counts = np.unique(seconds(times) // 86400, return_inverse=True, return_counts=True)
    return [group_means(days, values, len(counts))[counts * step_minutes >= 0.9 * 1440] for values in series]


@dataclass(frozen=True)
class Transfer:
    """Site speed from reference speed: a line for each sector, and the scatter about those lines."""

    slopes: Floats
    intercepts: Floats
    class_edges: Floats  # of predicted speed, since scatter grows with the wind
    residuals: Floats  # classes × equally likely points
    by_sector: bool

    def central(self, reference: Reference) -> Floats:
        """The site's speed (m/s) for each reference record, from its sector's line alone and never below zero."""
        return np.maximum(self.slopes[reference.sectors] * reference.speeds + self.intercepts[reference.sectors], 0)

    def predict(self, reference: Reference) -> Climate:
        """The site's climate over the reference's records, in standard air."""
        central = self.central(reference)
        cells = (central / _PREDICTION_CELL).astype(np.int64) * 12 + reference.months
        shares = np.bincount(cells, reference.weights)
        used = np.flatnonzero(shares)
        centres = np.bincount(cells, reference.weights * central)[used] / shares[used]
        # The little that falls below zero is reflected: cutting it off would invent calms.
        speeds = np.abs(centres[:, None] + self.residuals[np.searchsorted(self.class_edges, centres)])
        points = speeds.shape[1]
        return climate.from_records(speeds.ravel(), shares[used].repeat(points).astype(float), used.repeat(points) % 12)


class Overlap:
    """The site's speeds (m/s) and the reference record that each falls in, so that no spread is averaged away."""

    def __init__(self, paired: Reference, speeds: Floats, step_minutes: float) -> None:
        self.paired, self.speeds = paired, speeds
        counts = np.bincount(paired.sectors, minlength=SECTORS + 1)
        needed = max(_MIN_SECTOR_HOURS * 60, 30 * max(paired.step_minutes, step_minutes)) / step_minutes
        has_own = counts >= needed
        has_own[SECTORS] = False
        x, y = paired.speeds, speeds
        sums = np.array([counts, *(np.bincount(paired.sectors, t, SECTORS + 1) for t in (x, y, x * x, x * y, y * y))])
        sums = np.where(has_own, sums, sums.sum(axis=1, keepdims=True))
        self._moments, self._by_sector = sums[1:] / sums[0], bool(has_own.any())

    def fit(self, method: Method) -> Transfer:
        """The transfer that this method finds."""
        mean_x, mean_y, xx, xy, yy = self._moments
        spread_x = np.where(xx - mean_x**2 > 1e-9, xx - mean_x**2, np.inf)
        if method == "variance_ratio":
            slopes = np.sqrt(np.maximum(yy - mean_y**2, 0) / spread_x)
        else:
            slopes = (xy - mean_x * mean_y) / spread_x
        intercepts = mean_y - slopes * mean_x
        edges, residuals = np.empty(0), np.zeros((1, 1))
        if method == "with_residuals":
            predicted = slopes[self.paired.sectors] * self.paired.speeds + intercepts[self.paired.sectors]
            edges, residuals = _scatter(predicted, self.speeds - predicted)
        return Transfer(slopes, intercepts, edges, residuals, self._by_sector)


def _scatter(predicted: Floats, residuals: Floats) -> tuple[Floats, Floats]:
    """Classes of predicted speed, and for each the residuals as a few points with the same mean and variance."""
    order = np.argsort((predicted * 100).astype(np.int16), kind="stable")  # by whole cm/s, and then by time
    classes = np.array_split(order, min(_SPEED_CLASSES, max(len(predicted) // 50, 1)))
    rows = []
    for members in classes:
        own = np.sort(residuals[members])
        points = own[((np.arange(_RESIDUAL_POINTS) + 0.5) / _RESIDUAL_POINTS * len(own)).astype(int)]
        stretch = own.std() / spread if (spread := points.std()) > 0 else 0
        rows.append(own.mean() + (points - points.mean()) * stretch)
    first_members = [int(members[0]) for members in classes[1:]]
    return predicted[first_members], np.array(rows)


def prediction_errors(
    paired: Reference, speeds: Floats, step_minutes: float, training: Mask
) -> dict[Method, tuple[float, float]]:
    """Errors in mean speed and in power (0.02 is 2% high) when the `training` records predict the others."""
    overlap = Overlap(paired.select(training), speeds[training], step_minutes)
    truth = speeds[~training]
    held = replace(paired.select(~training), weights=np.ones(len(truth)))
    mean, cube = max(float(truth.mean()), 1e-9), max(float((truth**3).mean()), 1e-9)
    predicted = {method: overlap.fit(method).predict(held) for method in METHODS}
    return {method: (wind.mean / mean - 1, wind.cubic_mean**3 / cube - 1) for method, wind in predicted.items()}


def cross_validate(paired: Reference, speeds: Floats, step_minutes: float) -> dict[Method, Floats]:
    """Root-mean-square errors in speed and power (0.02 is 2%), each quarter of the overlap predicted from the rest."""
    quarters = np.arange(len(speeds)) * 4 // len(speeds)
    trials = [prediction_errors(paired, speeds, step_minutes, quarters != held) for held in range(4)]
    return {method: np.sqrt(np.square([trial[method] for trial in trials]).mean(axis=0)) for method in METHODS}
