"""Gaps that follow the clock or the calendar, and so bias the mean."""

from collections.abc import Sequence

import numpy as np

from sitegen.evidence import Mask, Series
from sitegen.findings import Finding
from sitegen.months import month_numbers

_THIN = 0.5  # of the coverage of the well-covered hours or months
_FEWEST_DAYS = 7


def top_speeds(series: Series) -> np.ndarray:
    """The valid speeds at the highest level, from whichever of its cups has one."""
    cups = series.of("speed")
    top = max(cup.height or 0 for cup in cups)
    return np.asarray(np.fmax.reduce([cup.valid for cup in cups if (cup.height or 0) == top]))


def coverage_notices(series: Series) -> list[Finding]:
    valid = np.isfinite(top_speeds(series))
    return _thin_hours(series, valid) + _thin_months(series, valid) if valid.any() else []


def _thin_hours(series: Series, valid: Mask) -> list[Finding]:
    hours = np.unique(series.times[valid].astype("datetime64[h]").astype(np.int64))
    if series.step_minutes >= 1440 or hours[-1] - hours[0] < _FEWEST_DAYS * 24:
        return []
    width = next((width for width in (1, 2, 3, 4, 6, 8, 12) if width * 60 >= series.step_minutes), 12)
    counts = np.bincount(hours % 24 // width, minlength=24 // width)
    thin = np.flatnonzero(counts < _THIN * np.percentile(counts, 90))
    if not len(thin):
        return []
    spans = _spans(thin.tolist())
    starts, ends = [first * width for first, _ in spans], [(last + 1) * width for _, last in spans]
    return [Finding.of("hours_missing", starts=starts, ends=ends)]


def _thin_months(series: Series, valid: Mask) -> list[Finding]:
    """Only within the record, and not a month that is wholly absent, which the assessment reports."""
    step = max(round(series.step_minutes * 60), 3600)
    slots = np.unique(series.times[valid].astype(np.int64) // step)

    def by_month(each: np.ndarray) -> np.ndarray:
        months = month_numbers((each * step).astype("datetime64[s]"))
        return np.bincount(months % 12, minlength=12)

    present, possible = by_month(slots), by_month(np.arange(slots[0], slots[-1] + 1))
    shares = present / np.maximum(possible, 1)
    thin = np.flatnonzero((present > 0) & (shares < _THIN * np.median(shares[present > 0])))
    if not len(thin):
        return []
    return [Finding.of("months_thin", months=thin + 1, shares=shares[thin])]


def _spans(numbers: Sequence[int]) -> list[tuple[int, int]]:
    firsts = [number for number in numbers if number - 1 not in numbers]
    lasts = [number for number in numbers if number + 1 not in numbers]
    return list(zip(firsts, lasts, strict=True))
