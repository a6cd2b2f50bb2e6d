"""The strongest winds that the evidence holds. No estimate of the extremes may be below them."""

from typing import NamedTuple

import numpy as np

from sitegen.analysis.numeric import Floats, group_means
from sitegen.analysis.timeline import seconds
from sitegen.assessment.wind.observed import Observed
from sitegen.assessment.wind.record import Level, Record
from sitegen.assessment.wind.resource import Resource
from sitegen.evidence import FrequencyTable

_HIGHEST_GUST_RATIO = 2.5  # to its record's mean; NREL's handbook takes more as a fault


class Peaks(NamedTuple):
    """By height, in m/s. Means are over ten minutes or more."""

    recorded: dict[float, float]
    filled: dict[float, float]  # with each level's gaps filled from the others
    gusts: dict[float, float]

    @classmethod
    def of(cls, observed: Observed, histogram: FrequencyTable | None) -> Peaks:
        if (record := observed.record) is not None:
            return cls(
                {level.height: _highest_mean(record, level.speeds) for level in record.levels},
                {level.height: _highest_mean(record, record.filled(level)) for level in record.levels},
                {level.height: gust for level in record.levels if (gust := _highest_gust(level))},
            )
        tables = (observed.reading.evidence if observed.reading else None, histogram)
        # All that is sure of a bin is its lower edge.
        edges = [t.edges[np.flatnonzero(t.shares.sum(axis=1))[-1]] for t in tables if isinstance(t, FrequencyTable)]
        highest = {observed.height: float(max(edges))} if edges else {}
        return cls(highest, highest, {})

    def mean_at(self, height: float, resource: Resource) -> float | None:
        """The nearest level's, moved there; and never less than was recorded lower down."""
        if not self.filled:
            return None
        nearest = min(self.filled, key=lambda level: abs(np.log(level / height)))
        below = (speed for level, speed in self.recorded.items() if level <= height)
        return max([self.filled[nearest] * resource.ratio(nearest, height), *below])

    def gust_at(self, height: float, resource: Resource) -> float:
        """Gusts rise with height less than the mean does, so they are moved down but not up."""
        return max((gust * min(resource.ratio(level, height), 1) for level, gust in self.gusts.items()), default=0)


def _highest_mean(record: Record, speeds: Floats) -> float:
    valid = np.isfinite(speeds)
    if record.step >= 10:
        return float(speeds[valid].max())
    slots, groups = np.unique(seconds(record.times[valid]) // 600, return_inverse=True)
    return float(group_means(groups, speeds[valid], len(slots)).max())


def _highest_gust(level: Level) -> float:
    if level.gusts is None:
        return 0
    return float(level.gusts[level.gusts <= _HIGHEST_GUST_RATIO * level.speeds].max(initial=0))
