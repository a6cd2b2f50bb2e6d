"""Reading the load and the sun, from their own files or from beside the wind."""

import re

from sitegen.config.load import SiteSetup
from sitegen.evidence import OtherSeries, Reading
from sitegen.readers import other_series
from sitegen.readers.other_series import LOAD, SUNLIGHT


def read_load(setup: SiteSetup) -> OtherSeries | None:
    demand = setup.site.demand
    return other_series.read_for(demand, setup, "demand", LOAD) if demand.file else None


def read_sun(setup: SiteSetup, data: Reading | None, reference: Reading | None) -> OtherSeries | None:
    solar = setup.site.solar
    if solar is None or (solar.kw == [0] and not solar.existing_kw):
        return None
    if solar.file:
        return other_series.read_for(solar, setup, "solar", f"{SUNLIGHT}|pv|solar")
    for source, reading in ((setup.site.data, data), (setup.site.reference, reference)):
        heading = f"^{re.escape(solar.column.lower())}" if solar.column else SUNLIGHT
        if source and reading and (column := other_series.column_like(heading, reading.unused_columns)):
            return other_series.read_beside(source, column, setup.folder, "solar")
    remedy = "Set file and column, for a year of hourly output or sunlight."
    raise setup.error("solar", "the site's data hold no such column of sunlight", remedy)
