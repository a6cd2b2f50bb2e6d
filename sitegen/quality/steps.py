"""A lasting change in the mean between years, as a moved or replaced instrument gives."""

import math

import numpy as np

from sitegen.evidence import Floats, MonthlyTable, Series
from sitegen.findings import Finding
from sitegen.months import month_numbers
from sitegen.quality.coverage import top_speeds

_SMALLEST_STEP = 0.10
_STANDARD_ERRORS = 4
_LEAST_SCATTER = 0.04  # between yearly means, which a few years cannot show
_FEWEST_MONTHS = 6
_FEWEST_DAYS = 10


def series_step(series: Series) -> list[Finding]:
    speeds = top_speeds(series)
    valid = np.isfinite(speeds)
    if series.typical_year or not valid.any():
        return []
    months = month_numbers(series.times[valid])
    counts, sums = (np.bincount(months - months[0], weights) for weights in (None, speeds[valid]))
    full = np.flatnonzero(counts >= _FEWEST_DAYS * 1440 / series.step_minutes / 3)
    return _step(full + months[0] + 1970 * 12, sums[full] / counts[full])


def table_step(table: MonthlyTable) -> list[Finding]:
    dated = [(cell.year * 12 + cell.month - 1, cell.mean) for cell in table.cells if cell.year and cell.month]
    return _step(np.array([month for month, _ in dated], dtype=np.int64), np.array([mean for _, mean in dated]))


def _step(months: np.ndarray, means: Floats) -> list[Finding]:
    """`months` count from the year 0."""
    compared = np.bincount(months % 12, minlength=12)[months % 12] > 1  # a month seen once is its own usual
    years, levels = yearly_levels(months[compared], means[compared])
    best = (0.0, 0, 0.0)
    for split in range(1, len(years)):
        before, after = levels[:split], levels[split:]
        squares = before.var() * len(before) + after.var() * len(after)
        scatter = max(math.sqrt(squares / max(len(years) - 2, 1)), _LEAST_SCATTER)
        errors = abs(after.mean() - before.mean()) / (scatter * math.sqrt(1 / len(before) + 1 / len(after)))
        best = max(best, (float(errors), years[split], float(after.mean() / before.mean() - 1)))
    largest, year, change = best
    if largest < _STANDARD_ERRORS or abs(change) < _SMALLEST_STEP:
        return []
    return [Finding.of("mean_step", year=year, change=change)]


def yearly_levels(months: np.ndarray, means: Floats) -> tuple[list[int], Floats]:
    """Each year's wind against the usual for the same months, so that a part year is judged fairly."""
    calendar = months % 12
    seen = np.bincount(calendar, minlength=12)
    usual = (np.bincount(calendar, means, 12) / np.maximum(seen, 1))[calendar]
    chosen = {int(year): (usual > 0) & (months // 12 == year) for year in np.unique(months // 12)}
    chosen = {year: rows for year, rows in chosen.items() if rows.sum() >= _FEWEST_MONTHS and means[rows].any()}
    return list(chosen), np.array([means[rows].sum() / usual[rows].sum() for rows in chosen.values()])
