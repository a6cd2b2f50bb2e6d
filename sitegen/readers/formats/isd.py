"""NOAA's Integrated Surface Database as CSV ("global hourly"), whose cells hold several values each."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sitegen.evidence import Reading
from sitegen.readers.columns.names import Column
from sitegen.readers.layout import Layout, ProviderFlag
from sitegen.readers.request import Request
from sitegen.readers.tables.general import read_layout
from sitegen.readers.tables.header import table_under
from sitegen.readers.text.table import Cells, Rows, cell_text, table_of

NAME = "isd"
_HEADER = r"^(?=.*\bdate\b).*\breport_type\b.*\bwnd\b|^\W*station\b.*\bdate\b.*\bwnd\b"
_SUMMARIES = ("SOD", "SOM")  # of a day and of a month
_SUSPECT_OR_WRONG = (2, 3, 6, 7)
_LABELS = ("STATION", "DATE", "LATITUDE", "LONGITUDE", "ELEVATION", "REPORT_TYPE")
_PARTS = (  # the cell, the value's place in it, and the place of its quality code
    ("WND", 3, 4, Column("WND", "speed", unit="m/s", scale=0.1)),
    ("WND", 0, 1, Column("WND direction", "direction")),
    ("OC1", 0, None, Column("OC1 gust", "gust", unit="m/s", scale=0.1)),
    ("TMP", 0, 1, Column("TMP", "temperature", unit="°C", scale=0.1)),
    ("DEW", 0, 1, Column("DEW", "dew_point", unit="°C", scale=0.1)),
    ("SLP", 0, 1, Column("SLP", "sea_level_pressure", unit="hPa", scale=0.1, missing=(99999,))),
    ("MA1", 2, 3, Column("MA1 station pressure", "pressure", unit="hPa", scale=0.1, missing=(99999,))),
)


def recognises(request: Request) -> bool:
    return request.document.find(_HEADER) is not None


def read(request: Request) -> Reading:
    table = table_under(request.grid, request.document.find(_HEADER) or 0)
    names = {name: own for name in (*_LABELS, *(part[0] for part in _PARTS)) if (own := table.named(name))}
    if not names.keys() >= {"DATE", "WND"}:
        raise request.error("it lacks the column DATE or WND", "Download it again.")
    rows = table.load((), set(names.values()))
    if "REPORT_TYPE" in names and (summary := np.isin(rows.text(names["REPORT_TYPE"]), _SUMMARIES)).any():
        request.detect("file", "file.summary_reports", value=_SUMMARIES)
        rows = rows.where(~summary)

    cells = {name: rows[names[name]] for name in _LABELS if name in names}
    columns, flags = [], {}
    for cell, place, quality, column in (part for part in _PARTS if part[0] in names):
        cells[column.name] = _part(rows[names[cell]], place)
        columns.append(column)
        if quality is not None:
            cells[code := f"{column.name} quality"] = _part(rows[names[cell]], quality)
            flags[column.name] = ProviderFlag((code,), lambda codes: np.isin(codes, _SUSPECT_OR_WRONG))
    kind = _part(rows[names["WND"]], 2)
    cells["WND"] = np.where((kind == "C") & (cells["WND"] == "9999"), "0", cells["WND"])
    cells["WND direction"] = np.where(kind == "V", "999", cells["WND direction"])

    cells.pop("REPORT_TYPE", None)
    left_out = tuple(name for name in table.names if name not in names.values())
    unpacked = replace(table_of(Rows(rows.lines, cells)), left_out=left_out)
    layout = Layout(
        unpacked, columns, time={"date": "DATE"}, utc_offset=0, stamp="instant", usual_height=10, flags=flags
    )
    return read_layout(layout, request)


def _part(cells: Cells, place: int) -> NDArray[Any]:
    codes, distinct = pd.factorize(cells, use_na_sentinel=False)
    parts = [(cell_text(cell).split(",") + [""] * place)[place] for cell in distinct]
    return np.array(parts, dtype=object)[codes]
