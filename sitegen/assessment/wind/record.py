"""A screened time series as one wind record: a speed at each height and one direction."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from sitegen.analysis import climate, rose, sensors, timeline
from sitegen.analysis.numeric import Floats, Ints, Mask, Times, group_means
from sitegen.evidence import Channel, Series
from sitegen.months import month_numbers

ENOUGH_DAYS = 7  # of data, for a calendar month to count in full
NEARLY_WHOLE = 0.9  # of the records that another level has


@dataclass(frozen=True)
class Level:
    """The cups at one height, combined. NaN where there is no valid value."""

    height: float
    speeds: Floats
    stds: Floats | None
    gusts: Floats | None
    cups: int

    @cached_property
    def valid(self) -> Mask:
        return np.isfinite(self.speeds)


@dataclass(frozen=True)
class Record:
    series: Series
    times: Times  # the middle of each record's interval
    levels: list[Level]  # lowest first; each has valid records
    directions: Floats
    _filled: dict[float, Floats] = field(default_factory=dict, init=False)

    @classmethod
    def of(cls, series: Series) -> Record:
        to_middle = {"start": 0.5, "instant": 0, "end": -0.5}[series.stamp] * series.step_minutes / 60
        cups = [channel for channel in series.of("speed") if np.isfinite(channel.valid).any()]
        heights = sorted({cup.height for cup in cups if cup.height is not None})
        directions = _directions(series, max(heights, default=0))
        levels = [_level(height, [cup for cup in cups if cup.height == height], directions) for height in heights]
        return cls(series, timeline.shifted(series.times, to_middle), levels, directions)

    @cached_property
    def main(self) -> Level:
        """The level that stands for the record: the highest that has nearly all that the fullest one has.

        Where the levels failed in turn, so that none is nearly whole, its gaps are filled from the others.
        """
        if len(self.levels) == 1:
            return self.levels[0]
        fullest = max(self.levels, key=lambda level: level.valid.sum())
        main = next(level for level in reversed(self.levels) if self.stands_for(level.valid, fullest.valid))
        filled = replace(main, speeds=self.filled(main))
        return main if self.stands_for(main.valid, filled.valid) else filled

    def stands_for(self, valid: Mask, others: Mask) -> bool:
        """Whether these records are nearly as many as the others, in as many calendar months."""
        if valid.sum() < NEARLY_WHOLE * others.sum():
            return False
        return valid.sum() == others.sum() or len(self._months_of(valid)) >= len(self._months_of(others))

    def _months_of(self, valid: Mask) -> Ints:
        """Quicker than `calendar_months`, since it takes each record for a whole step."""
        days = np.bincount(self.months[valid], minlength=12) * self.step / timeline.MINUTES_A_DAY
        return np.flatnonzero(days >= ENOUGH_DAYS)

    def without_scant_levels(self) -> Record:
        """A level that failed too soon to be tied to the others would bring only the weather of its few days."""

        def is_usable(level: Level) -> bool:
            if self.stands_for(level.valid, self.main.valid):
                return True
            days = int(level.valid.sum()) * self.step / timeline.MINUTES_A_DAY
            return days >= ENOUGH_DAYS and self.stands_for(np.isfinite(self.filled(level)), self.main.valid)

        usable = [level for level in self.levels if level.height == self.main.height or is_usable(level)]
        return self if len(usable) == len(self.levels) else replace(self, levels=usable)

    def recovery(self, valid: Mask) -> float:
        """The share of the whole period that these records cover."""
        span = (np.ptp(timeline.seconds(self.series.times)) / 60 + self.step) / timeline.MINUTES_A_DAY
        return min(float(self.days_of(valid).sum() / span), 1)

    @property
    def step(self) -> float:
        return self.series.step_minutes

    @cached_property
    def month_numbers(self) -> Ints:
        return month_numbers(self.times)

    @cached_property
    def months(self) -> Ints:
        return self.month_numbers % 12

    @cached_property
    def days(self) -> Floats:
        """The time that each valid record of the main level stands for, in days."""
        return self._days(self.main.valid)

    def weights(self, valid: Mask) -> Floats:
        """Each of these records' share of a typical year."""
        return climate.month_balanced(self.months[valid], self.days_of(valid), ENOUGH_DAYS)

    def calendar_months(self, valid: Mask) -> set[int]:
        """The months, from 1, in which these records hold enough days."""
        days = np.bincount(self.months[valid], self.days_of(valid), 12)
        return {month + 1 for month in range(12) if days[month] >= ENOUGH_DAYS - 1e-6}

    def days_of(self, valid: Mask) -> Floats:
        return self.days if valid is self.main.valid else self._days(valid)

    def _days(self, valid: Mask) -> Floats:
        return timeline.slot_weights(self.series.times[valid], self.step) * self.step / timeline.MINUTES_A_DAY

    def nearest_first(self, height: float) -> list[Level]:
        return sorted(self.levels, key=lambda level: abs(np.log(level.height / height)))

    def filled(self, level: Level) -> Floats:
        """A level's speeds with its gaps filled from the others, so that all cover the same weather."""
        if level.height not in self._filled:
            speeds = level.speeds
            for donor in self.nearest_first(level.height)[1:]:
                if (np.isnan(speeds) & donor.valid).any():
                    speeds = sensors.fill_from(speeds, donor.speeds, rose.sector_of(self.directions, 12), 13)
            self._filled[level.height] = speeds
        return self._filled[level.height]

    def averaged_to(self, step_minutes: float) -> Record:
        """The main level in longer steps. Directions are averaged as vectors."""
        valid, length = self.main.valid, round(step_minutes * 60)
        slots, groups = np.unique(timeline.seconds(self.times[valid]) // length, return_inverse=True)
        speeds = group_means(groups, self.main.speeds[valid], len(slots))
        directions = rose.mean_direction(groups, self.directions[valid], len(slots))
        channels = Channel("speed", "speed", speeds, self.main.height), Channel("direction", "direction", directions)
        return Record.of(
            Series((slots * length).astype("datetime64[s]"), step_minutes, channels, self.series.utc_offset)
        )


def _directions(series: Series, height: float) -> Floats:
    vanes = sorted(series.of("direction"), key=lambda vane: abs((vane.height or height) - height))
    return sensors.combine_vanes([vane.valid for vane in vanes]) if vanes else np.full(len(series.times), np.nan)


def _level(height: float, cups: list[Channel], directions: Floats) -> Level:
    if len(cups) == 1:
        return Level(height, cups[0].valid, cups[0].std, cups[0].gust, 1)
    speeds, weights = sensors.combine_cups(np.array([cup.valid for cup in cups]), directions)

    def blended(parts: list[Floats | None]) -> Floats | None:
        if all(part is None for part in parts):
            return None
        return sensors.blend(np.array([speeds * np.nan if part is None else part for part in parts]), weights)

    return Level(height, speeds, blended([cup.std for cup in cups]), blended([cup.gust for cup in cups]), len(cups))
