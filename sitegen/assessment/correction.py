"""Long-term correction of a site's record against its `[reference]`."""

from dataclasses import dataclass
from typing import get_args

import numpy as np

from sitegen.analysis import long_term, timeline
from sitegen.analysis.climate import Climate
from sitegen.analysis.long_term import Method, Reference, Transfer
from sitegen.analysis.numeric import Floats, Ints, correlation, group_means
from sitegen.assessment.journal import Journal
from sitegen.assessment.observed import Observed
from sitegen.assessment.record import Record
from sitegen.evidence import Reading, Series
from sitegen.results.wind import LongTerm, PairedBin, TransferCheck

METHOD: Method = "least squares with residuals"
_MIN_DAYS = 30
_NOT_APPLIED = "No long-term correction was applied"


@dataclass(frozen=True)
class Pairing:
    """A site's records matched to a reference's, with their clocks brought together."""

    reference: Reference
    matches: Ints  # for each site record; −1 where there is none
    lag: int

    @classmethod
    def of(cls, site: Record, long: Record) -> "Pairing":
        zones = site.series.utc_offset, long.series.utc_offset
        shift = 0 if zones[0] is None or zones[1] is None else zones[0] - zones[1]
        valid = long.top.valid
        times = timeline.shifted(long.times[valid], shift)
        reference = Reference.of(times, long.top.speeds[valid], long.directions[valid], long.weights(valid), long.step)
        lag = long_term.clock_lag(reference, site.times[site.top.valid], site.top.speeds[site.top.valid], site.step)
        return cls(reference, reference.match(site.times, site.step, lag), lag)

    def overlap(self, speeds: Floats) -> tuple[Reference, Floats]:
        both = (self.matches >= 0) & np.isfinite(speeds)
        return self.reference.select(self.matches[both]), speeds[both]


def correct(
    observed: Observed, reading: Reading, source: str | None, minimum_r2: float, log: Journal
) -> tuple[LongTerm | None, dict[float, Climate]]:
    """The account of the correction, and the climates to use: long-term ones only if it is sound."""
    site, evidence = observed.record, reading.evidence
    if site is None or not isinstance(evidence, Series) or site.series.typical_year or evidence.typical_year:
        log.warn("long_term_unusable", f"{_NOT_APPLIED}: the site and the reference must both be dated time series.")
        return None, observed.levels
    if not (long := Record.of(evidence)).levels:
        log.warn("long_term_unusable", f"{_NOT_APPLIED}: the reference has no valid record.")
        return None, observed.levels
    if site.step > 1.5 * long.step:
        long = long.averaged_to(site.step)
    pairing = Pairing.of(site, long)
    paired, speeds = pairing.overlap(site.top.speeds)
    daily = long_term.daily_means(paired.times, site.step, paired.speeds, speeds)
    if (days := len(daily[0])) < _MIN_DAYS:
        message = f"the site and the reference share {days} full days, and {_MIN_DAYS} are needed."
        log.warn("long_term_overlap", f"{_NOT_APPLIED}: {message}")
        return None, observed.levels

    r2, years = max(correlation(*daily), 0) ** 2, float(long.days.sum()) / 365
    applied = _is_sound(r2, minimum_r2, years, float(site.days.sum()) / 365, log)
    if pairing.lag and applied:
        message = (
            f"The site's clock runs {abs(pairing.lag)} h {'ahead of' if pairing.lag > 0 else 'behind'} the reference's."
        )
        log.warn("clock_offset", f"{message} The two were aligned before they were compared.")
    transfers = {method: Transfer.fit(paired, speeds, site.step, method) for method in get_args(Method)}
    winds = {method: _in_air_of(observed.climate, t.predict(pairing.reference)) for method, t in transfers.items()}
    levels = observed.levels
    if applied:
        levels = {observed.height: winds[METHOD]}
        for level in site.levels[:-1]:
            own, values = pairing.overlap(np.where(site.top.valid, site.filled(level), np.nan))
            if len(values) >= len(speeds) / 2:
                predicted = Transfer.fit(own, values, site.step, METHOD).predict(pairing.reference)
                levels[level.height] = _in_air_of(observed.levels[level.height], predicted)
    errors = {method: long_term.cross_validate(paired, speeds, site.step, method) for method in transfers}
    account = LongTerm(
        applied=applied,
        mean_speed=winds[METHOD].mean if applied else None,
        r2=r2,
        method=METHOD,
        by_sector=transfers[METHOD].by_sector,
        clock_offset_hours=pairing.lag,
        concurrent_days=days,
        reference_years=years,
        reference_source=source or ", ".join(reading.checksums),
        checks=[
            TransferCheck(
                method=method,
                mean_speed=wind.mean,
                power_density=wind.power_density,
                speed_error=errors[method][0],
                power_error=errors[method][1],
            )
            for method, wind in winds.items()
        ],
        pairs=_binned(paired.speeds, speeds),
        yearly=_yearly(pairing.reference, transfers[METHOD]) if applied else {},
    )
    return account, levels


def _is_sound(r2: float, minimum_r2: float, reference_years: float, site_years: float, log: Journal) -> bool:
    if r2 < minimum_r2:
        message = f"the reference follows the site poorly (R² of daily means {r2:.2f}; {minimum_r2:g} is needed)."
        log.warn("long_term_poor", f"{_NOT_APPLIED}: {message}")
        return False
    if reference_years < max(0.95, 1.2 * site_years):
        message = (
            f"the reference holds {reference_years:.1f} years. It must cover a year and outlast the site's record."
        )
        log.warn("long_term_short", f"{_NOT_APPLIED}: {message}")
        return False
    return True


def _in_air_of(measured: Climate, predicted: Climate) -> Climate:
    """Each month takes the air measured in that calendar month."""
    monthly = np.array([measured.by_month.get(month, measured).mean_density for month in range(12)])
    return predicted.in_air(monthly[predicted.months])


def _binned(reference: Floats, speeds: Floats) -> list[PairedBin]:
    bins = np.floor(reference + 0.5)
    groups = {float(centre): speeds[bins == centre] for centre in np.unique(bins)}
    return [
        PairedBin(reference=centre, mean=own.mean(), low=np.quantile(own, 0.1), high=np.quantile(own, 0.9))
        for centre, own in groups.items()
        if len(own) >= 10
    ]


def _yearly(reference: Reference, transfer: Transfer) -> dict[int, float]:
    """The site's predicted mean in each year that the reference covers."""
    years, groups, counts = np.unique(
        timeline.month_numbers(reference.times) // 12, return_inverse=True, return_counts=True
    )
    means = group_means(groups, transfer.central(reference), len(years))
    full = counts * reference.step_minutes >= 0.9 * 365 * timeline.MINUTES_A_DAY
    return dict(zip((years[full] + 1970).tolist(), means[full].tolist(), strict=True))
