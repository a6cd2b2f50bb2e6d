"""Recognising a typical year by its stamps, in formats that also deliver real years."""

from dataclasses import replace

import numpy as np

from sitegen.evidence import Reading, Series
from sitegen.months import month_numbers
from sitegen.readers.times.clock import in_one_year


def as_typical_year(reading: Reading) -> Reading:
    """Put in one year a record that has each calendar month once, from years that do not follow on."""
    series = reading.evidence
    if not isinstance(series, Series):
        return reading
    months = np.unique(month_numbers(series.times))
    if sorted(months % 12) != list(range(12)) or np.ptp(months) == 11:
        return reading
    ends = series.times.astype(np.int64).astype(np.float64) + 1  # so that 00:00 on the first belongs to its own month
    times = (in_one_year(ends) - 1).astype("datetime64[s]")
    return replace(reading, evidence=replace(series, times=times, typical_year=True))
