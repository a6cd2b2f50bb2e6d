"""The fifty-year wind: as given, else by the best method that the evidence supports, and never below a record."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sitegen.analysis import cyclones, extremes, fitting, shear
from sitegen.analysis.extremes import Gumbel, Storms
from sitegen.analysis.numeric import NORMAL
from sitegen.assessment.notices import Notices
from sitegen.assessment.wind.data_summary import hides_spread
from sitegen.assessment.wind.long_term import LongRecord
from sitegen.assessment.wind.peaks import Peaks
from sitegen.assessment.wind.record import Record
from sitegen.assessment.wind.resource import Resource
from sitegen.assessment.wind.shear_clues import OVER_NEUTRAL
from sitegen.assessment.wind.storminess import storminess_of
from sitegen.config.analysis import Analysis
from sitegen.results.classes import ExtremeMethod, Extremes, ReturnLevel, Storminess
from sitegen.results.data import Data, Place
from sitegen.results.wind import Year

TAIL_SPREAD = 0.07  # of ln V50: how far rare storms depart from the trend of common ones, however many are seen
_MIN_FULL_YEARS = 10  # fewer annual maxima scatter more than the storms of the same years do
_SHAPE_SPREAD = 0.1  # of Weibull k, for the interval of EWTS II
_STORM_SHEAR = 0.11  # the exponent of IEC 61400-1's extreme wind model
_MOST_PEAKS_SHOWN = 100
_Z = NORMAL.inv_cdf(0.95)


class Estimate(NamedTuple):
    """Of the ten-minute wind exceeded once in fifty years."""

    method: ExtremeMethod
    v50: float
    height: float | None  # None for a figure that holds at whichever hub is checked
    log_spread: float = 0
    fit: Gumbel | Storms | None = None  # of the peaks as recorded
    storminess: Storminess | None = None


@dataclass(frozen=True)
class ExtremeWind:
    """An estimate, ready to be moved to any height."""

    resource: Resource
    estimate: Estimate
    recorded: Peaks
    averaging_factor: float  # from a recorded peak to a ten-minute mean
    measured_gust_factor: float | None
    cyclone_belt: str | None

    def at(self, height: float, height_spread: float) -> Extremes:
        estimate, scale = self.estimate, self._scale(height)
        peak = (self.recorded.mean_at(height, self.resource) or 0) * self.averaging_factor
        estimated, v50 = estimate.v50 * scale, max(estimate.v50 * scale, peak)
        spread = 0 if estimate.method == "given" else math.hypot(estimate.log_spread, height_spread)
        width, recorded_gust = math.exp(_Z * spread), self.recorded.gust_at(height, self.resource)
        gust = max(v50 * self._gust_factor(height), recorded_gust)
        peaks, fitted = [], []
        if (fit := estimate.fit) is not None:
            periods, to_hub = fit.return_periods(), scale * self.averaging_factor
            peaks = [ReturnLevel(years=t, speed=speed * to_hub) for t, speed in zip(periods, fit.peaks, strict=True)]
            along = np.geomspace(periods[-_MOST_PEAKS_SHOWN:][0], extremes.RETURN_YEARS, 16)
            fitted = [ReturnLevel(years=t, speed=fit.speed_every(t) * to_hub) for t in along]
        return Extremes(
            method_code=estimate.method,
            v50=v50,
            low=max(v50 / width, peak),
            high=v50 * width,
            spread=spread,
            gust=gust,
            gust_factor=gust / v50,
            averaging_factor=self.averaging_factor if estimate.fit or peak > estimated else 1,
            sees_storms=estimate.method != "ewts",
            recorded_peak=peak or None,
            recorded_gust=recorded_gust or None,
            raised_to_peak=peak > estimated,
            peak_beyond_interval=peak > estimated * math.exp(_Z * estimate.log_spread),
            is_modelled=self.resource.observed.origin == "modelled" and estimate.method != "given",
            cyclone_belt=self.cyclone_belt,
            storminess=estimate.storminess,
            peaks=peaks[-_MOST_PEAKS_SHOWN:],
            fitted=fitted,
        )

    def _scale(self, height: float) -> float:
        if (own := self.estimate.height) is None:
            return 1
        by_mean_speed = self.resource.ratio(own, height)
        if self.estimate.method != "given":
            return by_mean_speed
        # A storm's profile need not be the everyday one, so a known figure takes whichever leaves it higher.
        return max(by_mean_speed, shear.power_law(own, height, _STORM_SHEAR))

    def _gust_factor(self, height: float) -> float:
        """Gusts weaken with height, so a factor measured far away does not carry."""
        is_near = 2 / 3 <= self.resource.observed.height / height <= 3 / 2
        return self.measured_gust_factor if is_near and self.measured_gust_factor else extremes.GUST_FACTOR


def estimate_extremes(
    resource: Resource,
    data: Data,
    years: list[Year],
    recorded: Peaks,
    reference: LongRecord | None,
    settings: Analysis,
    notices: Notices,
) -> ExtremeWind:
    record, factor = resource.observed.record, 1.0
    if record is not None and record.step > 10:
        factor = extremes.HOUR_TO_TEN_MINUTES[settings.exposure]
    belt = _cyclone_belt(resource.observed.place, settings.cyclones)
    if settings.v50 is not None:
        return ExtremeWind(_in_storms(resource), _given(settings.v50, settings, notices), recorded, factor, None, belt)
    if record is None or (fitted := _from_storms(record, data, years, factor, reference)) is None:
        return ExtremeWind(resource, _from_everyday_wind(resource, notices), recorded, factor, None, belt)
    if isinstance(fitted.fit, Storms):
        notices.assume("analysis.v50", "extremes.storms", dispersion=fitted.fit.dispersion, spread=TAIL_SPREAD)
    if factor != 1:
        notices.assume("analysis.exposure", "extremes.averaging", factor=factor, exposure=settings.exposure)
    return ExtremeWind(_in_storms(resource), fitted, recorded, factor, _gust_factor(record), belt)


def _in_storms(resource: Resource) -> Resource:
    """An estimated shear includes that of still nights, which storms do not have."""
    if not resource.shear.clues:
        return resource
    usual = resource.shear.exponent
    return resource.with_exponent(max(usual / OVER_NEUTRAL, min(usual, _STORM_SHEAR)))


def _cyclone_belt(place: Place, stated: bool | None) -> str | None:
    if stated is False:
        return None
    basin = None
    if place.latitude is not None and place.longitude is not None:
        basin = cyclones.basin_at(place.latitude, place.longitude)
    return basin or ("stated" if stated else None)


def _given(v50: float, settings: Analysis, notices: Notices) -> Estimate:
    notices.assume("analysis.v50", "extremes.given", speed=v50, height=settings.v50_height, source=settings.v50_source)
    if settings.v50_height is None:
        notices.warn("v50_height_assumed", speed=v50)
    return Estimate("given", v50, settings.v50_height)


def _from_storms(
    record: Record, data: Data, years: list[Year], averaging_factor: float, reference: LongRecord | None
) -> Estimate | None:
    """None unless the record resolves storms, in every season."""
    resolves_storms = record.step <= 180 and not hides_spread(data) and not data.typical_year
    if not resolves_storms or data.calendar_months != 12 or data.years is None or data.years < 0.8:
        return None
    if record.step < 10:
        record = record.averaged_to(10)
    valid, full_years = record.main.valid, [year.year for year in years if year.complete]
    speeds, height = record.main.speeds[valid], record.main.height
    if len(full_years) >= _MIN_FULL_YEARS:
        numbers = record.month_numbers[valid] // 12 + 1970
        gumbel = Gumbel.fit(np.array([speeds[numbers == year].max() for year in full_years]))
        spread = gumbel.standard_error() / gumbel.speed()
        return Estimate("annual_maxima", gumbel.speed() * averaging_factor, height, spread, gumbel)
    if (storms := Storms.of(record.times[valid], speeds, data.years)) is None:
        return None
    if storminess := storminess_of(record, data.years, reference):
        storms = storms.scaled(storminess.factor)
    spread = _spread_of(storms, storminess)
    return Estimate("independent_storms", storms.speed() * averaging_factor, height, spread, storms, storminess)


def _spread_of(storms: Storms, storminess: Storminess | None) -> float:
    """Of ln V50. A reference explains part of the luck in the once-a-year wind, and nothing of the rarer storms."""
    variance = storms.sampling_spread(extremes.reduced_variate(extremes.RETURN_YEARS)) ** 2 + TAIL_SPREAD**2
    if storminess is not None:
        explained = storminess.weight**2 * (1 - storms.years / storminess.reference_years)
        variance -= explained * storms.sampling_spread(0) ** 2
    return math.sqrt(variance)


def _from_everyday_wind(resource: Resource, notices: Notices) -> Estimate:
    height = resource.observed.height
    wind = resource.at(height)
    k = (resource.observed.given or fitting.wasp(wind) or fitting.justus(wind)).k
    notices.assume("analysis.v50", "extremes.ewts", k=k, spread=_SHAPE_SPREAD)
    v50 = extremes.ewts(wind.mean, k)
    return Estimate("ewts", v50, height, math.log(extremes.ewts(wind.mean, k * (1 - _SHAPE_SPREAD)) / v50))


def _gust_factor(record: Record) -> float | None:
    """The usual ratio of gust to mean in the strongest hundredth of ten-minute records."""
    level = record.main
    if level.gusts is None or record.step != 10:
        return None
    strong = (level.speeds >= np.nanquantile(level.speeds, 0.99)) & np.isfinite(level.gusts)
    return float((level.gusts[strong] / level.speeds[strong]).mean()) if strong.sum() >= 30 else None
