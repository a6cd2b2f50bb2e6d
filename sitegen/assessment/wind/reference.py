"""The `[reference]`: keeping only the years in which it is consistent."""

import math
from dataclasses import replace
from statistics import fmean
from typing import cast

import numpy as np

from sitegen.analysis import timeline
from sitegen.analysis.numeric import Ints, group_means
from sitegen.assessment.notices import Notices
from sitegen.assessment.wind.observed import Observed
from sitegen.assessment.wind.record import Record
from sitegen.evidence import Evidence, MonthlyTable, Reading, Series
from sitegen.months import month_numbers
from sitegen.quality.drift import Drift, find_drift, months_of_step
from sitegen.quality.steps import yearly_levels

Months = dict[int, float]  # mean speeds, by year × 12 + the calendar month from 0

_FULL_MONTH = 0.6  # of its days
_YEARS_OF_A_TREND = 10


def months_of(evidence: Evidence | Record | None) -> Months:
    """Empty for evidence without real dates."""
    if isinstance(evidence, MonthlyTable):
        return {cell.year * 12 + cell.month - 1: cell.mean for cell in evidence.cells if cell.year and cell.month}
    record = Record.of(evidence) if isinstance(evidence, Series) else evidence
    if not isinstance(record, Record) or not record.levels or record.series.typical_year:
        return {}
    valid = record.main.valid
    months, groups = np.unique(record.month_numbers[valid], return_inverse=True)
    means = group_means(groups, record.main.speeds[valid], len(months), record.days)
    is_full = np.bincount(groups, record.days) >= _FULL_MONTH * timeline.days_in(months)
    return dict(zip((months[is_full] + 1970 * 12).tolist(), means[is_full].tolist(), strict=True))


def consistent_part(reference: Reading, observed: Observed, notices: Notices) -> Reading:
    """Years before a step, or far along a trend, would bring their bias to the long-term mean."""
    notices.checksums |= reference.checksums
    months, measured = months_of(reference.evidence), months_of(observed.record or observed.table)
    drift = _drift_of(reference, months) if measured else None
    own = tuple(notice for notice in reference.notices if not (drift and notice.kind == "mean_step"))
    notices.relay(notice.adding(reference=True) for notice in own)
    if drift is None:
        return reference
    (first, last), middle = _span(reference.evidence), float(np.median(list(measured)))
    if drift.kind == "step":
        earliest, latest = months_of_step(drift, months)
        # A month of the other instrument matters little among many years, but much in the overlap.
        if not any(earliest <= month < latest for month in measured):
            earliest = latest = min(max(drift.year * 12, earliest), latest)
        first, last = (latest, last) if middle >= (earliest + latest) / 2 else (first, earliest - 1)
    else:
        first, last = _nearest_years(first, last, middle)
    notices.warn(
        "reference_drift", kind=drift.kind, change=drift.change, year=drift.year, first=first // 12, last=last // 12
    )
    return replace(reference, evidence=_between(reference.evidence, first, last), notices=own)


def doubt_of_step(reference: Reading, observed: Observed) -> float:
    """What a step that was left in may do to the corrected speed, as a standard deviation.

    A change in the first or last year alone is taken as equally likely to be the weather or the instrument.
    """
    step, measured = _screened_step(reference), months_of(observed.record or observed.table)
    if step is None or not measured:
        return 0
    (first, last), start = _span(reference.evidence), step.year * 12
    of_reference = (last + 1 - start) / (last + 1 - first)
    of_site = fmean(month >= start for month in measured)
    return abs(math.log1p(step.change) * (of_site - of_reference)) / math.sqrt(2)


def _drift_of(reference: Reading, months: Months) -> Drift | None:
    """Screening also finds steps in a reference whose years are too few or too thin for the search here."""
    years, levels = yearly_levels(np.array(list(months), dtype=np.int64), np.array(list(months.values())))
    if (drift := find_drift(years, levels)) or (step := _screened_step(reference)) is None:
        return drift
    first, last = _span(reference.evidence)
    return step if first // 12 + 1 < step.year < last // 12 else None


def _screened_step(reference: Reading) -> Drift | None:
    steps = (notice.values for notice in reference.notices if notice.kind == "mean_step")
    return next((Drift("step", cast(float, step["change"]), cast(int, step["year"])) for step in steps), None)


def _nearest_years(first: int, last: int, middle: float) -> tuple[int, int]:
    """The first and last months of the ten whole years nearest to the measurements' middle one."""
    first_whole, last_whole = math.ceil(first / 12), (last + 1) // 12 - 1
    start = max(min(round(middle / 12 - _YEARS_OF_A_TREND / 2), last_whole - _YEARS_OF_A_TREND + 1), first_whole)
    end = start + _YEARS_OF_A_TREND - 1
    return first if start == first_whole else start * 12, last if end >= last_whole else end * 12 + 11


def _month_numbers(evidence: Evidence) -> Ints:
    """Of each cell or record."""
    if isinstance(evidence, MonthlyTable):
        return np.array([(cell.year or 0) * 12 + (cell.month or 1) - 1 for cell in evidence.cells])
    assert isinstance(evidence, Series)  # nothing else has years
    return month_numbers(evidence.times) + 1970 * 12


def _span(evidence: Evidence) -> tuple[int, int]:
    months = _month_numbers(evidence)
    return int(months.min()), int(months.max())


def _between(evidence: Evidence, first: int, last: int) -> Evidence:
    months = _month_numbers(evidence)
    rows = np.flatnonzero((months >= first) & (months <= last))
    if isinstance(evidence, MonthlyTable):
        return replace(evidence, cells=tuple(evidence.cells[row] for row in rows))
    assert isinstance(evidence, Series)
    return replace(evidence, times=evidence.times[rows], channels=tuple(each.at(rows) for each in evidence.channels))
