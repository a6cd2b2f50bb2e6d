"""Small numerical helpers."""

from collections.abc import Callable
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray
from scipy import optimize

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]
Times = NDArray[np.datetime64]

NORMAL = NormalDist()


def root(function: Callable[[float], float], low: float, high: float) -> float | None:
    """Find where a function crosses zero between two bounds. Return None if it has the same sign at both."""
    if (function(low) < 0) == (function(high) < 0):
        return None
    return float(optimize.brentq(function, low, high))


def weighted_sum(weights: Floats, values: Floats) -> float:
    """The sum of weights × values. Unlike a BLAS dot product, it adds in one order however many threads there are."""
    return float((weights * values).sum())


def line(x: Floats, y: Floats) -> tuple[float, float]:
    """Return the slope and intercept of the least-squares line. It is exactly level if x or y is constant."""
    if np.ptp(x) == 0 or np.ptp(y) == 0:
        return 0.0, float(y.mean())
    slope, intercept = np.polyfit(x, y, 1)
    return float(slope), float(intercept)


def correlation(x: Floats, y: Floats) -> float:
    """Pearson's r, from −1 to 1; 0 with fewer than three pairs, or where either series is constant."""
    if len(x) < 3 or x.std() == 0 or y.std() == 0:
        return 0.0
    return float(np.corrcoef(x, y)[0, 1])


def group_means(groups: Ints, values: Floats, size: int, weights: Floats | None = None) -> Floats:
    """The mean of the values in each group from 0 to `size`; NaN for an empty one."""
    totals, weighted = np.bincount(groups, weights, size), values if weights is None else weights * values
    divisors: Floats = np.where(totals > 0, totals, np.nan)
    return np.bincount(groups, weighted, size) / divisors
