"""The load in each hour: from a file, or from homes and other loads with their shapes."""

from typing import NamedTuple

import numpy as np

from sitegen.analysis.numeric import Floats
from sitegen.analysis.timeline import MONTH_DAYS
from sitegen.assessment.notices import Notices
from sitegen.assessment.project import metered
from sitegen.assessment.project.hours import Clock, Hours, year_of
from sitegen.config.funding import DailyShape, Demand
from sitegen.config.load import SiteSetup
from sitegen.evidence import OtherSeries

_HOME_KWH_A_DAY = 3.0
_TIER_KWH_A_YEAR = {1: 38.7, 2: 219, 3: 803, 4: 2117, 5: 2993}  # OnSSET's, for a home in each of ESMAP's access tiers
_SHAPES = {
    "evening": [3] * 4 + [4.5, 8] + [10.5] * 10 + [11.5, 13, 17, 21, 18.5, 13, 8.5, 5],  # after OnSSET's third tier
    "daytime": [1] * 7 + [2] + [4] * 9 + [3, 2, 2] + [1] * 4,
    "level": [1] * 24,
}
_KW = {"w": 0.001, "kw": 1, "mw": 1000, "gw": 1e6}


class Load(NamedTuple):
    """In the project's first year."""

    typical: Floats | None  # kW, by month and hour of the day
    recorded: tuple[int, Floats] | None  # as `Hours.matching` takes it

    @property
    def is_level(self) -> bool:
        """Within each month, so that the order of the hours does not matter without storage."""
        return self.typical is not None and not np.ptp(self.typical, axis=1).any()

    def in_hours(self, hours: Hours) -> Floats:
        if self.recorded is not None:
            return hours.matching(*self.recorded)
        assert self.typical is not None
        return np.asarray(self.typical[hours.months, hours.numbers % 24])


def home_use(demand: Demand) -> float:
    """Return the kWh that a home uses in a day."""
    return demand.kwh_per_home_day or (_TIER_KWH_A_YEAR[demand.tier] / 365 if demand.tier else _HOME_KWH_A_DAY)


def growth_by_year(demand: Demand, years: int) -> Floats:
    return (1 + demand.growth) ** np.arange(years, dtype=float)


def find_load(setup: SiteSetup, recorded: OtherSeries | None, clock: Clock, notices: Notices) -> Load | None:
    """`recorded` is what `demand.file` holds."""
    demand = setup.site.demand
    if demand.is_given and demand.growth:
        notices.assume("demand.growth", "load.growth", rate=demand.growth)
    if recorded:
        return Load(None, _from_file(recorded, setup, clock, notices))
    if not demand.is_given:
        return None
    shape = demand.daily_shape or ("evening" if setup.site.has_system else "level")
    name = shape if isinstance(shape, str) else "own"
    notices.assume("demand.daily_shape", "load.shape", shape=name, is_given=demand.daily_shape is not None)
    day = (demand.homes or 0) * home_use(demand) * _shares(shape)
    day = day + (demand.other_kwh_per_day or 0) * _shares(demand.other_shape)
    if demand.monthly_mwh:
        shares = day / day.sum() if day.any() else _shares(shape)
        return Load(np.outer(np.array(demand.monthly_mwh) * 1000 / MONTH_DAYS, shares), None)
    seasons = np.array(demand.seasons or [1.0] * 12)
    return Load(np.outer(seasons / np.average(seasons, weights=MONTH_DAYS), day), None)


def _shares(shape: DailyShape) -> Floats:
    hours = np.array(_SHAPES[shape] if isinstance(shape, str) else shape, dtype=float)
    return np.asarray(hours / hours.sum())


def _from_file(found: OtherSeries, setup: SiteSetup, clock: Clock, notices: Notices) -> tuple[int, Floats]:
    demand = setup.site.demand
    if set(found.checksums.values()) <= set(notices.checksums.values()):
        notices.put_to_use(found.column)
    notices.checksums |= found.checksums
    notices.relay(found.notices)
    if demand.timezone is not None and clock.utc_offset is None:
        notices.warn("key_without_effect", key="demand.timezone", need="local_time")
    headed = metered.unit_in(found.column)
    unit = (demand.unit or headed or "kW").lower()
    steps_an_hour = 60 / found.series.step_minutes if unit.endswith("h") else 1
    kw = found.values * _KW[unit.removesuffix("h")] * steps_an_hour
    kw = metered.without_spikes(np.where(kw >= 0, kw, np.nan), notices)
    year = year_of(found.series, kw, clock)
    if year is None or not year[1].any():
        remedy = "Give a whole year, or describe the load with homes, daily_shape and seasons."
        raise setup.error("demand.file", f'"{found.column}" does not hold a whole year of load', remedy)
    metered.warn_of_gaps(kw, found.series.step_minutes, year[1], notices)
    year = year[0], metered.at_latest_level(year[1], notices)
    is_stated = bool(demand.unit or headed)
    notices.assume("demand.unit", "load.file", column=found.column, mean=year[1].mean(), is_unit_stated=is_stated)
    return year
