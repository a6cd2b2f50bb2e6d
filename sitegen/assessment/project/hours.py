"""The hours of whole years, each with the rank of its wind within its calendar month.

The order of the hours comes from a real series, or there is none. Their speeds always come from the climate at the hub,
so that they hold the energy of P50 whatever its corrections.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sitegen.analysis import timeline
from sitegen.analysis.climate import Climate
from sitegen.analysis.numeric import Floats, Ints, Mask, Times, group_means
from sitegen.analysis.timeline import HOURS_A_YEAR
from sitegen.assessment.wind.record import Record
from sitegen.catalogue.model import TurbineModel
from sitegen.evidence import Series
from sitegen.months import month_numbers
from sitegen.results.system import Order

_LONGEST_STEP = 180  # minutes
_WHOLE_YEAR = 0.8  # of its hours
_HOURS_SHORT = 24 * 21
_BRIDGED_HOURS = 6
_MOST_YEARS = 30
_DAY_STRIDE, _HOUR_STRIDE = 11, 7  # share no factor with any month's days, or with 24


class Clock(NamedTuple):
    """Local standard time, which loads follow."""

    utc_offset: float | None

    def local(self, times: Times, own_offset: float | None) -> Times:
        """Stamps whose zone is not known are taken to be local."""
        if self.utc_offset is None or own_offset is None:
            return times
        return timeline.shifted(times, self.utc_offset - own_offset)


@dataclass(frozen=True)
class Hours:
    """Arrays are hours × years."""

    numbers: Ints  # local hours since 1970
    ranks: Floats  # from 0 to 1
    order: Order

    @cached_property
    def months(self) -> Ints:
        stamps = (self.numbers.ravel() * 3600).astype("datetime64[s]")
        return (month_numbers(stamps) % 12).reshape(self.numbers.shape)

    @classmethod
    def without_order(cls) -> Hours:
        """Every month and every hour of the day meets the whole of the month's distribution. No battery may use it."""
        numbers = np.datetime64("2001-01-01", "h").astype(np.int64) + np.arange(HOURS_A_YEAR)
        ranks = []
        for month, days in enumerate(timeline.MONTH_DAYS.astype(int)):
            day, hour = np.divmod(np.arange(days * 24), 24)
            within_day = (hour * _HOUR_STRIDE % 24 + (month + 0.5) / 12) / 24
            ranks.append(((day * _DAY_STRIDE + hour) % days + within_day) / days)
        return cls(numbers[:, None], np.concatenate(ranks)[:, None], "none")

    @classmethod
    def of(cls, record: Record | None, clock: Clock, order: Order) -> Hours | None:
        """None unless the record holds a whole year, by the hour or nearly."""
        if record is None or not record.levels or record.step > _LONGEST_STEP:
            return None
        first, speeds = hourly(clock.local(record.times, record.series.utc_offset), record.main.speeds)
        starts = _whole_years(np.isfinite(speeds))[-_MOST_YEARS:]
        if not starts:
            return None
        rows = np.arange(HOURS_A_YEAR)[:, None] + starts
        speeds = filled(np.r_[speeds, np.full(HOURS_A_YEAR, np.nan)])[rows]
        unranked = cls(first + rows, speeds, order)
        ranks = np.empty(rows.shape)
        for month in range(12):
            own = unranked.months == month
            ranks[own] = (speeds[own].argsort(kind="stable").argsort() + 0.5) / own.sum()
        return cls(unranked.numbers, ranks, order)

    def output(self, model: TurbineModel, wind: Climate) -> Floats:
        """One turbine's gross kW in each hour."""
        output = np.empty(self.ranks.shape)
        for month in range(12):
            own, climate = self.months == month, wind.by_month.get(month, wind)
            rising = climate.speeds.argsort(kind="stable")
            cells = np.searchsorted(climate.weights[rising].cumsum(), self.ranks[own]).clip(max=len(rising) - 1)
            output[own] = model.curve.output(climate.speeds, climate.density)[rising][cells]
        return np.maximum(output, 0)

    def matching(self, first: int, values: Floats) -> Floats:
        """Hourly values from the hour numbered `first`: of the same hours, or else of the same time in another year."""
        rows = self.numbers - first
        years_off = np.where(rows < 0, np.floor(rows / 8766), np.ceil((rows - len(values) + 1).clip(min=0) / 8766))
        rows = rows - 24 * np.round(years_off * 365.25).astype(np.int64)
        # A year of values may fall a little short, at either end.
        days_past_the_end = np.maximum((rows - len(values)) // 24 + 1, 0)
        return np.asarray(values[np.where(rows < 0, rows % 24, rows - 24 * days_past_the_end)])


def hourly(times: Times, values: Floats) -> tuple[int, Floats]:
    """The number of the first hour, and each hour's mean from then on. Only gaps of over a few hours stay NaN."""
    known = np.isfinite(values)
    numbers = timeline.seconds(times[known]) // 3600
    rows = numbers - numbers.min()
    means = group_means(rows, values[known], int(rows.max()) + 1)
    held, every = np.flatnonzero(np.isfinite(means)), np.arange(len(means))
    gap = np.diff(held, append=len(means))[np.searchsorted(held, every, side="right") - 1]
    return int(numbers.min()), np.where(gap <= _BRIDGED_HOURS + 1, np.interp(every, held, means[held]), means)


def filled(values: Floats) -> Floats:
    """Each gap takes the same hours of the days before or after it, so that they keep a real order."""
    result = values.copy()
    for days in (sign * 2**power for power in range(10) for sign in (1, -1)):
        gaps = np.flatnonzero(np.isnan(result))
        gaps = gaps[(gaps >= 24 * days) & (gaps - 24 * days < len(values))]
        result[gaps] = values[gaps - 24 * days]
    return np.where(np.isnan(result), np.nanmean(values), result)


def _whole_years(is_known: Mask) -> list[int]:
    """Where each starts. They do not overlap, and the last may lack its final weeks."""
    starts, start = [], 0
    while start + HOURS_A_YEAR <= len(is_known) + _HOURS_SHORT:
        is_whole = is_known[start : start + HOURS_A_YEAR].sum() >= _WHOLE_YEAR * HOURS_A_YEAR
        starts += [start] if is_whole else []
        start += HOURS_A_YEAR if is_whole else 24 * 7
    return starts


def year_of(series: Series, values: Floats, clock: Clock) -> tuple[int, Floats] | None:
    """A load or the sun as `Hours.matching` takes it; None unless it holds a whole year."""
    if not np.isfinite(values).any():
        return None
    first, means = hourly(clock.local(Record.of(series).times, series.utc_offset), values)
    return (first, filled(means)) if _whole_years(np.isfinite(means)) else None
