"""The first stage: reading a site's files, and finding its long-term wind at any height."""

from collections.abc import Mapping
from dataclasses import dataclass

from sitegen.analysis.climate import Climate
from sitegen.analysis.numeric import Ints
from sitegen.assessment.notices import Notices
from sitegen.assessment.project.hourly_files import read_load, read_sun
from sitegen.assessment.wind import patterns
from sitegen.assessment.wind.data_summary import summarise
from sitegen.assessment.wind.long_term import LongRecord, correlate
from sitegen.assessment.wind.observed import Observed
from sitegen.assessment.wind.observing import observe, read_reference
from sitegen.assessment.wind.provenance import credits_for, refuse_outdated_reference
from sitegen.assessment.wind.reference import consistent_part
from sitegen.assessment.wind.resource import Resource
from sitegen.assessment.wind.shear import choose_shear
from sitegen.assessment.wind.side_tables import read_side_table
from sitegen.assessment.wind.within_day import hidden_spread
from sitegen.config.load import SiteSetup
from sitegen.evidence import FrequencyTable, OtherSeries, Reading
from sitegen.findings import Finding
from sitegen.results.data import Data
from sitegen.results.wind import LongTerm
from sitegen.verdicts import long_term


@dataclass(frozen=True)
class SiteWind:
    """What a site's files hold, and the wind resource that follows from them."""

    resource: Resource
    data: Data
    reference: Reading | None
    long_record: LongRecord | None
    correction: LongTerm | None
    clock: tuple[Ints, Finding] | None  # each record's local hour, and which clock that is
    histogram: FrequencyTable | None
    direction_table: FrequencyTable | None
    load: OtherSeries | None
    sun: OtherSeries | None


def study_wind(setup: SiteSetup, readings: Mapping[str, Reading], notices: Notices) -> SiteWind:
    """Read and screen the site's data, correct them to the long term, and choose the shear."""
    site = setup.site
    observed = observe(setup, notices, readings.get("data"))
    refuse_outdated_reference(setup, observed)
    reference = read_reference(setup, readings.get("reference"))
    reference = reference and consistent_part(reference, observed, notices)

    record = observed.record
    clock = patterns.local_hours(record, site.utc_offset, observed.place.longitude) if record else None
    data = summarise(site, observed, notices).but(credits=credits_for(setup, observed.reading, reference))
    long_record = LongRecord(reference) if reference else None
    correction, levels = _in_the_long_run(setup, observed, data, long_record, notices)
    related = None if long_term.is_unrelated(correction) else reference
    shear = choose_shear(setup, observed, related, clock[0] if clock else None, notices)
    return SiteWind(
        resource=Resource(observed, levels, shear, hidden_spread(observed, data)),
        data=data,
        reference=reference,
        long_record=long_record,
        correction=correction,
        clock=clock,
        histogram=read_side_table("histogram", setup, observed.height, notices),
        direction_table=read_side_table("direction_table", setup, observed.height, notices),
        load=read_load(setup),
        sun=read_sun(setup, observed.reading, reference),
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
