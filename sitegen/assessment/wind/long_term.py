"""Long-term correction of a site's record against its `[reference]`."""

from typing import NamedTuple

import numpy as np

from sitegen.analysis import long_term, timeline
from sitegen.analysis.climate import Climate
from sitegen.analysis.long_term import METHODS, Method, Overlap, Reference, Transfer
from sitegen.analysis.numeric import Floats, Ints, correlation, group_means
from sitegen.assessment.notices import Notices
from sitegen.assessment.wind.correction import Correction
from sitegen.assessment.wind.long_term_monthly import correlate_months
from sitegen.assessment.wind.observed import Observed
from sitegen.assessment.wind.record import Record
from sitegen.assessment.wind.reference import doubt_of_step
from sitegen.config.data import DataSource
from sitegen.evidence import Reading, Series
from sitegen.months import month_numbers
from sitegen.results.wind import LongTerm, PairedBin, TransferCheck

METHOD: Method = "with_residuals"
_MIN_DAYS = 30


class Pairing(NamedTuple):
    """A site's records matched to a reference's, with their clocks brought together."""

    long: Record  # in steps no shorter than the site's
    reference: Reference
    matches: Ints  # for each site record; −1 where there is none
    lag: int

    @classmethod
    def of(cls, site: Record, long: Record) -> Pairing:
        if site.step > 1.5 * long.step:
            long = long.averaged_to(site.step)
        zones = site.series.utc_offset, long.series.utc_offset
        shift = 0 if zones[0] is None or zones[1] is None else zones[0] - zones[1]
        valid = long.main.valid
        times = timeline.shifted(long.times[valid], shift)
        reference = Reference.of(times, long.main.speeds[valid], long.directions[valid], long.weights(valid), long.step)
        lag = long_term.clock_lag(reference, site.times[site.main.valid], site.main.speeds[site.main.valid], site.step)
        return cls(long, reference, reference.match(site.times, site.step, lag), lag)

    def overlap(self, speeds: Floats) -> tuple[Reference, Floats]:
        both = (self.matches >= 0) & np.isfinite(speeds)
        return self.reference.select(self.matches[both]), speeds[both]


class LongRecord:
    """A reference, with what several analyses need of it worked out once."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.record = Record.of(reading.evidence) if isinstance(reading.evidence, Series) else None
        self._pairings: dict[float, Pairing] = {}

    def paired_with(self, site: Record) -> Pairing:
        """With the one site's record, which may have been averaged to a longer step."""
        assert self.record is not None
        if site.step not in self._pairings:
            self._pairings[site.step] = Pairing.of(site, self.record)
        return self._pairings[site.step]


def correlate(observed: Observed, reference: LongRecord, settings: DataSource, notices: Notices) -> Correction | None:
    """None, with a warning, where the two cannot be compared at all."""
    site, reading = observed.record, reference.reading
    source = "; ".join(filter(None, (settings.source or ", ".join(reading.checksums), settings.licence)))
    if site is None or reference.record is None:
        return correlate_months(observed, reading, source, notices)
    if site.series.typical_year or reference.record.series.typical_year:
        notices.warn("long_term_unusable.undated")
        return None
    if not reference.record.levels:
        notices.warn("long_term_unusable.empty")
        return None
    pairing = reference.paired_with(site)
    long = pairing.long
    paired, speeds = pairing.overlap(site.main.speeds)
    daily = long_term.daily_means(paired.times, site.step, paired.speeds, speeds)
    if (days := len(daily[0])) < _MIN_DAYS:
        notices.warn("long_term_overlap.days", days=days, needed=_MIN_DAYS)
        return None
    if (months := len(long.calendar_months(long.main.valid))) < 12:
        notices.warn("long_term_short.seasons", months=months)
        return None

    overlap = Overlap(paired, speeds, site.step)
    transfers = {method: overlap.fit(method) for method in METHODS}
    winds = {method: _in_air_of(observed.climate, t.predict(pairing.reference)) for method, t in transfers.items()}
    errors = long_term.cross_validate(paired, speeds, site.step)
    account = LongTerm(
        applied=False,
        mean_speed=None,
        r2=max(correlation(*daily), 0) ** 2,
        method_code=METHOD,
        by_sector=transfers[METHOD].by_sector,
        clock_offset_hours=pairing.lag,
        concurrent_days=days,
        concurrent_months=len(site.calendar_months((pairing.matches >= 0) & site.main.valid)),
        sees_hours=long_term.resolves_hours(site.step, long.step),
        step_doubt=doubt_of_step(reading, observed),
        reference_years=float(long.days.sum()) / 365,
        reference_source=source,
        checks=[
            TransferCheck(
                method_code=method,
                mean_speed=wind.mean,
                power_density=wind.power_density,
                speed_error=errors[method][0],
                power_error=errors[method][1],
            )
            for method, wind in winds.items()
        ],
        pairs=_binned(paired.speeds, speeds),
        yearly={},
    )
    levels = {observed.height: winds[METHOD], **_other_levels(observed, site, pairing)}
    return Correction(observed, account, levels, _yearly(pairing.reference, transfers[METHOD]))


def _other_levels(observed: Observed, site: Record, pairing: Pairing) -> dict[float, Climate]:
    levels, shared = {}, np.count_nonzero((pairing.matches >= 0) & site.main.valid)
    for level in (level for level in site.levels if level.height != site.main.height):
        paired, speeds = pairing.overlap(np.where(site.main.valid, site.filled(level), np.nan))
        if len(speeds) >= shared / 2:
            predicted = Overlap(paired, speeds, site.step).fit(METHOD).predict(pairing.reference)
            levels[level.height] = _in_air_of(observed.levels[level.height], predicted)
    return levels


def _in_air_of(measured: Climate, predicted: Climate) -> Climate:
    """Each month takes the air measured in that calendar month."""
    monthly = np.array([measured.by_month.get(month, measured).mean_density for month in range(12)])
    return predicted.in_air(monthly[predicted.months])


def _binned(reference: Floats, speeds: Floats) -> list[PairedBin]:
    bins = np.floor(reference + 0.5)
    groups = {float(centre): speeds[bins == centre] for centre in np.unique(bins)}
    return [
        PairedBin(reference=centre, mean=own.mean(), low=low, high=high)
        for centre, own in groups.items()
        if len(own) >= 10
        for low, high in [np.quantile(own, (0.1, 0.9))]
    ]


def _yearly(reference: Reference, transfer: Transfer) -> dict[int, float]:
    """The site's predicted mean in each year that the reference covers."""
    years, groups, counts = np.unique(month_numbers(reference.times) // 12, return_inverse=True, return_counts=True)
    means = group_means(groups, transfer.central(reference), len(years))
    full = counts * reference.step_minutes >= 0.9 * 365 * timeline.MINUTES_A_DAY
    return dict(zip((years[full] + 1970).tolist(), means[full].tolist(), strict=True))
