"""Meteostat's hourly, daily and monthly exports, whose speeds are in km/h though no header says so."""

import re
from collections.abc import Collection
from dataclasses import replace

import numpy as np
import pandas as pd

from sitegen.evidence import Reading, Series
from sitegen.findings import Finding
from sitegen.readers.columns.names import Column
from sitegen.readers.layout import Layout, ProviderFlag
from sitegen.readers.request import Request
from sitegen.readers.tables.general import read_layout
from sitegen.readers.tables.header import table_under
from sitegen.readers.text.table import Rows, Table, table_at

NAME = "meteostat"
_HEADER = r"^(?=.*\bwspd\b(?! ?[(\[]))(?=.*\b(?:wpgt|tsun|coco|wspd_source)\b|.*\bprcp\b.*\bwspd\b.*\bpres\b)"
_COLUMNS = (
    Column("wspd", "speed", unit="km/h"),
    Column("wpgt", "gust", unit="km/h"),
    Column("wdir", "direction"),
    Column("temp", "temperature", unit="°C"),
    Column("tavg", "temperature", unit="°C"),
    Column("dwpt", "dew_point", unit="°C"),
    Column("rhum", "humidity", unit="%"),
    Column("pres", "sea_level_pressure", unit="hPa"),
)
_FORECAST = re.compile("mosmix|forecast|model")  # dwd_mosmix and metno_forecast
_BULK_NAME = re.compile(r"[0-9A-Z]{5}\.csv(?:\.gz)?")
_BULK_HEADERS = {  # older bulk files have none
    13: "date,hour,temp,dwpt,rhum,prcp,snow,wdir,wspd,wpgt,pres,tsun,coco",
    11: "date,tavg,tmin,tmax,prcp,snow,wdir,wspd,wpgt,pres,tsun",
}


def recognises(request: Request) -> bool:
    return request.document.find(_HEADER) is not None or _bulk_header(request) is not None


def _bulk_header(request: Request) -> str | None:
    document = request.document
    if _BULK_NAME.fullmatch(document.name) and document.find(r"^\d{4}-\d\d-\d\d,", 1) is not None:
        return _BULK_HEADERS.get(len(request.grid.row(0)))
    return None


def read(request: Request) -> Reading:
    if header := _bulk_header(request):
        table = table_at(request.grid, header.split(","), 0)
    else:
        table = table_under(request.grid, request.document.find(_HEADER) or 0)
    columns = [replace(column, name=name) for column in _COLUMNS if (name := table.named(column.name))]
    sources = {name: source for name in ("wspd", "wdir") if (source := table.named(f"{name}_source"))}
    if "wspd" not in sources:
        request.warn("meteostat_defaults")
    flags = {name: ProviderFlag((source,), lambda marks: marks > 0, "forecast") for name, source in sources.items()}
    hourly = table.named("dwpt", "rhum", "hour") is not None and table.named("tmin") is None
    may_be_local = hourly and _is_from_website(table)
    layout = Layout(
        _with_forecasts_marked(table, set(sources.values())),
        columns,
        utc_offset=0 if hourly and not may_be_local else None,
        usual_height=10,
        flags=flags,
    )
    reading = read_layout(layout, request)
    if may_be_local and isinstance(reading.evidence, Series) and reading.evidence.utc_offset is None:
        return replace(reading, notices=(*reading.notices, Finding.of("meteostat_clock")))
    return reading


def _is_from_website(table: Table) -> bool:
    """The Python library, whose clock is UTC, has the same header. It writes 60.0 where the website writes 60."""
    whole_numbers = (table.example.get(name, "") for name in ("rhum", "wdir", "coco"))
    return table.names[:3] == ("time", "temp", "dwpt") and not any(cell.endswith(".0") for cell in whole_numbers)


def _with_forecasts_marked(table: Table, sources: set[str]) -> Table:
    """The columns of sources as numbers: 1 for a forecast, else 0."""

    def load(numbers: Collection[str], text: Collection[str]) -> Rows:
        rows = table.load(numbers, text)
        cells = dict(rows.cells)
        for name in sources & set(numbers):
            places, distinct = pd.factorize(rows[name], use_na_sentinel=False)
            cells[name] = np.array([bool(_FORECAST.search(str(each))) for each in distinct], dtype=float)[places]
        return replace(rows, cells=cells)

    return replace(table, load=load)
