"""The wind exceeded once in fifty years."""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from sitegen.analysis.numeric import NORMAL, Floats, Times, correlation
from sitegen.analysis.timeline import seconds

RETURN_YEARS = 50
GUST_FACTOR = 1.4  # IEC 61400-1, from the ten-minute mean to the three-second gust at hub height
HOUR_TO_TEN_MINUTES = {"inland": 1.08, "off-land": 1.06, "off-sea": 1.05, "offshore": 1.03}  # WMO, for peaks
EUROCODE_DISPERSION = 0.2  # K of EN 1991-1-4's probability factor
_STORMS_A_YEAR = 20
_FEWEST_STORMS = 7
_EVENTS_A_YEAR = 23_037  # independent ten-minute means, in EWTS II
_STORM_SEPARATION = 48 * 3600
_WEEK = 7 * 86400


def reduced_variate(years: float) -> float:
    """Gumbel's −ln(−ln(1 − 1/T)), a pure number, for a return period of more than one year."""
    return -math.log(-math.log(1 - 1 / years))


@dataclass(frozen=True)
class Gumbel:
    """The distribution of a year's highest speed. Speeds are in m/s, averaged as the maxima were."""

    location: float
    scale: float
    peaks: Floats  # the annual maxima, lowest first

    @classmethod
    def fit(cls, maxima: Floats) -> Gumbel:
        """By moments, to annual maxima (m/s)."""
        scale = float(maxima.std(ddof=1)) * math.sqrt(6) / math.pi
        return cls(float(maxima.mean()) - np.euler_gamma * scale, scale, np.sort(maxima))

    def speed(self, years: float = RETURN_YEARS) -> float:
        """The speed (m/s) with a chance of 1 in `years` of being passed in any one year."""
        return self.location + self.scale * reduced_variate(years)

    def speed_every(self, years: float) -> float:
        """The speed (m/s) passed once in so many years on average, which may be less than one."""
        return self.location + self.scale * math.log(years)

    def standard_error(self, years: float = RETURN_YEARS) -> float:
        """The sampling error (m/s) of `speed`, for a fit by moments (Kite 1977)."""
        spread = self.scale * math.pi / math.sqrt(6)
        factor = (reduced_variate(years) - np.euler_gamma) * math.sqrt(6) / math.pi
        return spread * math.sqrt((1 + 1.1396 * factor + 1.1 * factor**2) / len(self.peaks))

    def return_periods(self) -> Floats:
        """Years between peaks as high as each one, lowest first, by Gringorten's plotting position."""
        below = (np.arange(1, len(self.peaks) + 1) - 0.44) / (len(self.peaks) + 0.12)
        return np.asarray(-1 / np.log(below))


@dataclass(frozen=True)
class Storms:
    """Independent storms whose squared peaks are exponential, so that a year's highest is Gumbel in wind pressure.

    That is the form of EN 1991-1-4's probability factor: V = V₁ √(1 + K y), with y the reduced variate.
    """

    yearly: float  # V₁, passed once a year on average, m/s
    own_dispersion: float  # K, as these storms show it
    peaks: Floats  # m/s, lowest first
    years: float

    @classmethod
    def fit(cls, peaks: Floats, years: float) -> Storms:
        """To the strongest peaks (m/s) of so many years, by their mean excess over the weakest of them."""
        threshold, above = float(peaks.min()), np.sort(peaks)[1:]
        excess = float((above**2).mean()) - threshold**2
        yearly_squared = threshold**2 + excess * math.log(len(above) / years)
        return cls(math.sqrt(yearly_squared), excess / yearly_squared, above, years)

    @classmethod
    def of(cls, times: Times, speeds: Floats, years: float) -> Storms | None:
        """From the 20 strongest storms a year among these speeds (m/s). None if there are too few."""
        peaks = storm_peaks(times, speeds, round(_STORMS_A_YEAR * years) + 1)
        return cls.fit(peaks, years) if len(peaks) > max(_FEWEST_STORMS, years) else None

    @property
    def dispersion(self) -> float:
        """K for rare storms. A kind of storm that a short record missed can only add, so it is at least Eurocode's."""
        return max(self.own_dispersion, EUROCODE_DISPERSION)

    def scaled(self, factor: float) -> Storms:
        """A climate with storms so many times as fast. The peaks stay as recorded."""
        return replace(self, yearly=self.yearly * factor)

    def speed(self, years: float = RETURN_YEARS) -> float:
        """The speed (m/s) with a chance of 1 in `years` of being passed in any one year."""
        return self.yearly * math.sqrt(1 + self.dispersion * reduced_variate(years))

    def speed_every(self, years: float) -> float:
        """The speed (m/s) passed once in so many years on average; no more often than the weakest peak is."""
        dispersion = self.dispersion if years > 1 else self.own_dispersion
        return self.yearly * math.sqrt(1 + dispersion * math.log(years))

    def sampling_spread(self, variate: float) -> float:
        """The standard deviation of ln speed at a reduced variate, which is 0 for V₁.

        Of n peaks, the threshold and the mean excess each err by the mean excess over √n, independently.
        """
        count = len(self.peaks)
        reach = math.log(count / self.years) + variate
        return self.dispersion * math.sqrt((1 + reach**2) / count) / (2 * (1 + self.dispersion * variate))

    def return_periods(self) -> Floats:
        """Years between peaks as high as each one, lowest first: the record's length over the peak's rank."""
        return np.asarray(self.years / np.arange(len(self.peaks), 0, -1))


def chance_above(limit: float, speed: float, log_spread: float) -> float:
    """That the truth exceeds a limit, for a median estimate in the same unit whose ln has this standard deviation."""
    return NORMAL.cdf(math.log(speed / limit) / log_spread) if log_spread else float(speed > limit)


def storm_correlation(times: Times, speeds: Floats, others: Floats) -> float:
    """Of the weekly maxima of two series of speeds at the same, rising, times: −1 to 1."""
    _, starts = np.unique(seconds(times) // _WEEK, return_index=True)
    return correlation(np.maximum.reduceat(speeds, starts), np.maximum.reduceat(others, starts))


def storm_peaks(times: Times, speeds: Floats, count: int) -> Floats:
    """The peaks (m/s) of the strongest storms, each the highest speed within 48 hours either side."""
    clock, free = seconds(times), speeds.copy()
    peaks: list[float] = []
    while len(peaks) < count and free.max() > 0:
        index = int(free.argmax())
        start, stop = np.searchsorted(clock, [clock[index] - _STORM_SEPARATION, clock[index] + _STORM_SEPARATION + 1])
        if speeds[index] >= speeds[start:stop].max():  # else it is the flank of a storm already counted
            peaks.append(float(speeds[index]))
        free[start:stop] = 0
    return np.array(peaks)


def ewts(mean: float, k: float, form: Literal["exact", "gumbel", "davenport"] = "exact") -> float:
    """V50 (m/s, over ten minutes) from a Weibull's mean speed and shape, by European Wind Turbine Standards II.

    It never looks at a storm, so it cannot see cyclones or thunderstorms.
    """
    gamma, events, variate = math.gamma(1 + 1 / k), math.log(_EVENTS_A_YEAR), reduced_variate(RETURN_YEARS)
    if form == "exact":
        once = -math.expm1(math.log(1 - 1 / RETURN_YEARS) / _EVENTS_A_YEAR)
        return float(mean * (-math.log(once)) ** (1 / k) / gamma)
    c1 = c2 = 1.0
    if form == "davenport":
        c1 = 1 - (k - 1) / (k * events)
        c2 = 1 + math.log(k * gamma * events ** (1 - 1 / k)) / (k * events - k + 1)
    return float(mean * events ** (1 / k - 1) * (c1 * c2 * k * events + variate) / (c1 * k * gamma))
