"""A reference that changes over its years for reasons other than the weather: a step, or a steady trend."""

import math
from typing import Literal, NamedTuple

import numpy as np

from sitegen.evidence import Floats

_FEWEST_YEARS = 6
_LEAST_SCATTER = 0.02  # between yearly means, which a few years cannot show
_STEP_ERRORS, _TREND_ERRORS = 4, 3  # a step is sought at every year, so chance offers more of them
_SMALLEST_CHANGE = 0.05
_CLEARLY_WORSE = 6  # variances of one month, in the sum of squares


class Drift(NamedTuple):
    kind: Literal["step", "trend"]
    change: float  # as a share of the mean: at the step, or from the first year to the last
    year: int  # the first after the step, or the first of all


def find_drift(years: list[int], levels: Floats) -> Drift | None:
    """Whichever fits the yearly levels best, of those that chance would hardly give."""
    if len(years) < _FEWEST_YEARS:
        return None
    calendar = np.array(years, dtype=float)
    shapes = [("trend", years[0], (calendar - calendar[0]) / np.ptp(calendar), _TREND_ERRORS)]
    shapes += [("step", year, (calendar >= year).astype(float), _STEP_ERRORS) for year in years[2:-1]]
    found = []
    for kind, year, shape, errors_needed in shapes:
        change, start = np.polyfit(shape, levels, 1)
        scatter = math.sqrt(((levels - start - change * shape) ** 2).sum() / (len(years) - 2))
        error = max(scatter, _LEAST_SCATTER) / (shape.std() * math.sqrt(len(years)))
        if abs(change) >= max(errors_needed * error, _SMALLEST_CHANGE):
            found.append((scatter, Drift("step" if kind == "step" else "trend", float(change / start), year)))
    return min(found, key=lambda each: each[0])[1] if found else None


def months_of_step(step: Drift, means: dict[int, float]) -> tuple[int, int]:
    """The earliest and the latest that may be the first month after it, as year × 12 + the month from 0."""
    january = step.year * 12
    months = np.array([month for month, mean in means.items() if mean > 0], dtype=np.int64)
    if not (months < january).any() or not (months >= january).any():
        return january, january
    calendar = months % 12
    seen = np.bincount(calendar)[calendar]

    def without_seasons(values: Floats) -> Floats:
        return np.asarray(values - np.bincount(calendar, values)[calendar] / seen)

    def misfit(first_after: int) -> float:
        after = without_seasons((months >= first_after).astype(float))
        return float(anomalies @ anomalies - (anomalies @ after) ** 2 / (after @ after + 1e-9))

    anomalies = without_seasons(np.log([means[month] for month in months.tolist()]))
    misfits = {month: misfit(month) for month in range(january - 11, january + 12)}
    limit = min(misfits.values()) * (1 + _CLEARLY_WORSE / len(months)) + 1e-9
    possible = [month for month, own in misfits.items() if own <= limit]
    return possible[0], possible[-1]
