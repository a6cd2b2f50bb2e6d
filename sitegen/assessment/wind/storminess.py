"""Whether the measured years were stormier than usual, by a reference's long record."""

import numpy as np

from sitegen.analysis.extremes import Storms, storm_correlation
from sitegen.assessment.wind.long_term import LongRecord
from sitegen.assessment.wind.record import NEARLY_WHOLE, Record
from sitegen.results.classes import Storminess

_LONGEST_STEP = 360  # minutes; a reference in longer steps blurs a storm's peak
_TIMES_AS_LONG = 2  # as the site's record


def storminess_of(site: Record, years: float, reference: LongRecord | None) -> Storminess | None:
    """None unless the reference is a much longer time series that saw nearly all of the site's weather.

    A reanalysis understates peaks, so it is only compared with itself.
    """
    if reference is None or (long := reference.record) is None or not long.levels:
        return None
    if long.series.typical_year or long.step > _LONGEST_STEP:
        return None
    pairing = reference.paired_with(site)
    if (long_years := float(pairing.long.days.sum()) / 365) < _TIMES_AS_LONG * years:
        return None
    paired, speeds = pairing.overlap(site.main.speeds)
    if (share := len(speeds) / np.count_nonzero(site.main.valid)) < NEARLY_WHOLE:
        return None
    usual = Storms.of(pairing.reference.times, pairing.reference.speeds, long_years)
    meanwhile = Storms.of(paired.times, paired.speeds, years * share)
    if usual is None or meanwhile is None:
        return None
    ratio = usual.yearly / meanwhile.yearly
    weight = max(storm_correlation(paired.times, paired.speeds, speeds), 0) ** 2
    return Storminess(reference_years=long_years, ratio=ratio, weight=weight, factor=ratio**weight)
