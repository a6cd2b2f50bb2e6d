"""Measure, correlate, predict on monthly means, where the site or its reference is a table."""

import math
from typing import NamedTuple

import numpy as np

from sitegen.analysis.numeric import Floats, Ints, correlation, group_means, line

_SPARE_MONTHS = 12  # beyond one of each calendar month, to learn how the years differ
_STEEPEST = 2.0


class MonthlyTransfer(NamedTuple):
    """The site's speed changes by `slope` per cent for each per cent at the reference."""

    slope: float
    r2: float  # adjusted for the number of months

    @classmethod
    def fit(cls, calendar: Ints, reference: Floats, site: Floats) -> MonthlyTransfer:
        """From the means (m/s) of shared months, with their calendar months from 0.

        Two places may share their seasons and nothing else. So where the months allow, the seasons are taken out.
        """
        x, y, constants = np.log(reference), np.log(site), 1
        if len(np.unique(calendar)) == 12 and len(x) >= 12 + _SPARE_MONTHS:
            x, y, constants = x - group_means(calendar, x, 12)[calendar], y - group_means(calendar, y, 12)[calendar], 12
        if (agreement := correlation(x, y)) <= 0:
            return cls(0, 0)
        unexplained = (1 - agreement**2) * (len(x) - constants) / (len(x) - constants - 1)
        return cls(min(line(x, y)[0], _STEEPEST), min(max(1 - unexplained, 0), 1))

    def factor(self, usual: float, measured: float) -> float:
        """The ratio of the site's usual speed to its measured one, from the reference's two (m/s)."""
        return math.pow(usual / measured, self.slope)
