"""From uncertain wind and uncertain losses to the energy exceeded with a given probability."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sitegen.analysis.numeric import NORMAL, Floats

_Z90 = NORMAL.inv_cdf(0.9)


class Response(NamedTuple):
    """The logarithm of energy against the logarithm of a change in speed, found by recalculating.

    Energy is not proportional to speed, and near cut-out it falls as the wind rises. So `worst` and `best`
    hold the extremes for a change of up to each size, in either direction.
    """

    changes: Floats
    worst: Floats
    best: Floats

    @classmethod
    def of(cls, energy_at: Callable[[float], float], largest_change: float) -> Response:
        """From energy, in any unit, as a function of a factor on speed, for factors out to exp(±`largest_change`)."""
        changes = largest_change * np.linspace(0, 1, 13) ** 1.5
        central = max(energy_at(1), 1e-12)
        pairs = np.array([[energy_at(math.exp(-change)), energy_at(math.exp(change))] for change in changes])
        logs = np.log(np.maximum(pairs / central, 1e-12))
        logs[0] = 0
        return cls(changes, np.minimum.accumulate(logs.min(axis=1)), np.maximum.accumulate(logs.max(axis=1)))

    def sensitivity(self, speed_spread: float) -> float:
        """Per cent of energy lost for each per cent of speed, between P50 and P90."""
        change = max(_Z90 * speed_spread, 1e-6)
        return -float(np.interp(change, self.changes, self.worst)) / change

    def exceeded(self, probability: float, speed_spread: float, energy_spread: float) -> float:
        """The share of P50 that is exceeded with this probability. Errors multiply, so it is never negative.

        The spreads are standard deviations of logarithms: 0.05 is about 5%.
        """
        z = NORMAL.inv_cdf(probability)
        from_wind = float(np.interp(abs(z) * speed_spread, self.changes, self.worst if z > 0 else self.best))
        return math.exp(-math.copysign(math.hypot(from_wind, z * energy_spread), z))
