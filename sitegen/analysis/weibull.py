"""The Weibull distribution of wind speed."""

import math
from dataclasses import dataclass

import numpy as np

from sitegen.analysis.numeric import Floats

# A wider or narrower shape than these is not wind; the bounds keep a near-constant record finite.
MIN_SHAPE, MAX_SHAPE = 0.4, 40.0


@dataclass(frozen=True)
class Weibull:
    k: float  # shape
    c: float  # scale, m/s

    @classmethod
    def with_mean(cls, mean: float, k: float) -> Weibull:
        """The Weibull of shape k that has this mean speed (m/s)."""
        return cls(k, mean / math.gamma(1 + 1 / k))

    @classmethod
    def justus(cls, mean: float, std: float) -> Weibull:
        """The empirical fit to a mean and standard deviation in m/s (Justus et al. 1978)."""
        k = (std / mean) ** -1.086 if std > 0 and mean > 0 else MAX_SHAPE
        return cls.with_mean(mean, min(max(k, MIN_SHAPE), MAX_SHAPE))

    @classmethod
    def rayleigh(cls, mean: float) -> Weibull:
        """The Weibull of k = 2 that has this mean speed (m/s)."""
        return cls.with_mean(mean, 2)

    def moment(self, order: float) -> float:
        """The mean of speed to this power, in m/s to the same power."""
        return float(self.c**order * math.gamma(1 + order / self.k))

    @property
    def mean(self) -> float:
        """Mean speed, m/s."""
        return self.moment(1)

    @property
    def std(self) -> float:
        """The standard deviation of speed, m/s."""
        return math.sqrt(self.moment(2) - self.mean**2)

    @property
    def cubic_mean(self) -> float:
        """The steady speed (m/s) that would carry the same power: the "Weibull speed"."""
        return math.cbrt(self.moment(3))

    @property
    def most_probable(self) -> float:
        """The speed (m/s) that blows most often: zero where k is 1 or less."""
        return float(self.c * ((self.k - 1) / self.k) ** (1 / self.k)) if self.k > 1 else 0.0

    @property
    def most_energetic(self) -> float:
        """The speed (m/s) that carries the most energy over a year."""
        return float(self.c * ((self.k + 2) / self.k) ** (1 / self.k))

    def density(self, speeds: Floats) -> Floats:
        """Probability for each m/s, at speeds above zero."""
        return self.k / speeds * self._reduced(speeds) * np.exp(-self._reduced(speeds))

    def cumulative(self, speeds: Floats) -> Floats:
        """The share of time, 0 to 1, below each speed (m/s)."""
        return np.asarray(-np.expm1(-self._reduced(speeds)))

    def _reduced(self, speeds: Floats) -> Floats:
        return np.minimum(speeds / max(self.c, 1e-9), 1e6) ** self.k
