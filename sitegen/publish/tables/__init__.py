"""The tables of a site's report. One that would be empty is left out."""

from sitegen.publish.tables.evidence import evidence_tables
from sitegen.publish.tables.project import project_tables
from sitegen.publish.tables.table import Table, by_name
from sitegen.publish.tables.wind import wind_tables
from sitegen.results import Assessment


def site_tables(site: Assessment) -> dict[str, Table]:
    return by_name([*evidence_tables(site), *wind_tables(site), *project_tables(site)])
