"""The slow half of an assessment: reading the files, and all that follows from them whatever the project."""

from collections.abc import Mapping

from sitegen.analysis.climate import Climate
from sitegen.assessment.notices import Notices
from sitegen.assessment.project.hourly_files import read_load, read_sun
from sitegen.assessment.wind import directions, fits, patterns, statistics
from sitegen.assessment.wind.data_summary import summarise, warn_of_part_year
from sitegen.assessment.wind.extremes import estimate_extremes
from sitegen.assessment.wind.long_term import LongRecord, correlate
from sitegen.assessment.wind.observed import Observed
from sitegen.assessment.wind.observing import observe, read_reference
from sitegen.assessment.wind.peaks import Peaks
from sitegen.assessment.wind.provenance import credits_for, refuse_outdated_reference
from sitegen.assessment.wind.reference import consistent_part
from sitegen.assessment.wind.resource import Resource
from sitegen.assessment.wind.shear import choose_shear
from sitegen.assessment.wind.side_tables import read_side_table
from sitegen.assessment.wind.turbulence import measure_turbulence
from sitegen.assessment.wind.within_day import hidden_spread
from sitegen.config.load import SiteSetup
from sitegen.evidence import Reading
from sitegen.results.data import Data
from sitegen.results.wind import LongTerm
from sitegen.stages.site_wind import SiteWind
from sitegen.verdicts import (
    grade,
    long_term,
)


def study_wind(setup: SiteSetup, readings: Mapping[str, Reading]) -> SiteWind:
    """Its outcome is kept between builds, so it must not look at the keys in `config.wind_keys.OF_THE_PROJECT`."""
    notices = Notices()
    observed = observe(setup, notices, readings.get("data"))
    refuse_outdated_reference(setup, observed)
    return _study(setup, observed, read_reference(setup, readings.get("reference")), notices)


def _study(setup: SiteSetup, observed: Observed, reference: Reading | None, on_the_evidence: Notices) -> SiteWind:
    site, settings, record = setup.site, setup.site.analysis, observed.record

    # The wind at any height, in the long run.
    clock = patterns.local_hours(record, site.utc_offset, observed.place.longitude) if record else None
    reference = reference and consistent_part(reference, observed, on_the_evidence)
    data = summarise(site, observed, on_the_evidence).but(credits=credits_for(setup, observed.reading, reference))
    long = LongRecord(reference) if reference else None
    correction, levels = _in_the_long_run(setup, observed, data, long, on_the_evidence)
    related = None if long_term.is_unrelated(correction) else reference
    shear = choose_shear(setup, observed, related, clock[0] if clock else None, on_the_evidence)
    resource = Resource(observed, levels, shear, hidden_spread(observed, data))
    histogram = read_side_table("histogram", setup, observed.height, on_the_evidence)
    direction_table = read_side_table("direction_table", setup, observed.height, on_the_evidence)

    # What was observed.
    on_the_climate, on_the_details = Notices(), Notices()
    warn_of_part_year(observed, long_term.is_firm(correction), on_the_climate)
    if data.siting is not None and grade.is_elsewhere(data.siting):
        on_the_climate.warn("measured_elsewhere", km=data.siting.distance_km)
    years, peaks = statistics.by_year(observed), Peaks.of(observed, histogram)
    samples = directions.samples_of(observed, settings, on_the_climate)
    cubic_means = site.published.cubic_means if site.published else None
    return SiteWind(
        resource=resource,
        data=data,
        reference=reference,
        correction=correction,
        extremes=estimate_extremes(resource, data, years, peaks, long, settings, on_the_climate),
        overall=statistics.overall(observed),
        months=statistics.by_month(observed),
        years=years,
        year_months=statistics.by_year_and_month(observed),
        distribution=fits.compare(observed, histogram, cubic_means, on_the_details),
        patterns=patterns.find_patterns(record, clock, years),
        rose=directions.make_rose(samples, direction_table, observed, on_the_details),
        sector_table=directions.sector_table(samples, observed),
        turbulence=measure_turbulence(record, settings.sectors, on_the_details),
        load=read_load(setup),
        sun=read_sun(setup, observed.reading, reference),
        on_the_evidence=on_the_evidence,
        on_the_climate=on_the_climate,
        on_the_details=on_the_details,
    )


def _in_the_long_run(
    setup: SiteSetup, observed: Observed, data: Data, reference: LongRecord | None, notices: Notices
) -> tuple[LongTerm | None, dict[float, Climate]]:
    settings = setup.site.reference
    if reference is None or settings is None or not (correction := correlate(observed, reference, settings, notices)):
        return None, observed.levels
    found, minimum_r2 = correction.account, setup.site.analysis.minimum_r2
    if objection := long_term.objection(found, data.years or 0, len(observed.months), minimum_r2):
        notices.relay([objection])
        return found, observed.levels
    account, levels = correction.applied(long_term.weight(found.r2))
    notices.relay(long_term.warnings(account))
    return account, levels
