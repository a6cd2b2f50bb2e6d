"""The tables of a site's report. One that would be empty is left out."""

from sitegen.publish.tables.classes import class_tables
from sitegen.publish.tables.energy import energy_tables
from sitegen.publish.tables.evidence import evidence_tables
from sitegen.publish.tables.fits import fit_tables
from sitegen.publish.tables.funding import funding_tables
from sitegen.publish.tables.heights import height_tables
from sitegen.publish.tables.money import money_tables
from sitegen.publish.tables.study import study_tables
from sitegen.publish.tables.system import system_tables
from sitegen.publish.tables.table import Table, by_name
from sitegen.publish.tables.wind import wind_tables
from sitegen.results import Assessment

_SUBJECTS = (
    evidence_tables,
    wind_tables,
    fit_tables,
    height_tables,
    class_tables,
    energy_tables,
    system_tables,
    funding_tables,
    money_tables,
    study_tables,
)


def site_tables(site: Assessment) -> dict[str, Table]:
    return by_name(table for subject in _SUBJECTS for table in subject(site))
