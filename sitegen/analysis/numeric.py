"""Small numerical helpers."""

from collections.abc import Callable
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]
Times = NDArray[np.datetime64]

NORMAL = NormalDist()


def root(function: Callable[[float], float], low: float, high: float) -> float | None:
    """Where a function crosses zero, by bisection; None if it does not between the bounds.

    SciPy has this, but importing its optimisers would add a fifth to the time of a whole assessment.
    """
    rising = function(low) < 0
    if rising == (function(high) < 0):
        return None
    for _ in range(48):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) < 0) == rising else (low, middle)
    return (low + high) / 2


def weighted_sum(weights: Floats, values: Floats) -> float:
    """Unlike a BLAS dot product, this adds in the same order however many threads there are."""
    return float((weights * values).sum())


def line(x: Floats, y: Floats) -> tuple[float, float]:
    """Slope and intercept by ordinary least squares."""
    dx = x - x.mean()
    spread = weighted_sum(dx, dx)
    slope = weighted_sum(dx, y - y.mean()) / spread if spread > 0 else 0.0
    return slope, float(y.mean() - slope * x.mean())


def correlation(x: Floats, y: Floats) -> float:
    if len(x) < 3 or x.std() == 0 or y.std() == 0:
        return 0.0
    return line(x, y)[0] * float(x.std() / y.std())


def group_means(groups: Ints, values: Floats, size: int, weights: Floats | None = None) -> Floats:
    """The mean of the values in each group from 0 to `size`; NaN for an empty one."""
    weights = np.ones(len(values)) if weights is None else weights
    totals = np.bincount(groups, weights, size)
    return np.asarray(np.bincount(groups, weights * values, size) / np.where(totals > 0, totals, np.nan))
