"""Files without a wind speed that hold other variables for the same times, as the Climate Data Store delivers them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from sitegen.config.data import DataSource
from sitegen.evidence import Channel, Reading, Series, Times
from sitegen.problems import InputError
from sitegen.readers.columns.names import Column
from sitegen.readers.columns.stations import label_columns, one_station
from sitegen.readers.files.joining import Part, is_elsewhere
from sitegen.readers.formats import layout_of_companion
from sitegen.readers.layout import Layout
from sitegen.readers.request import Request, Site
from sitegen.readers.tables.general import read_layout
from sitegen.readers.text.table import Cells, Rows, table_of
from sitegen.readers.text.words import folded
from sitegen.readers.times.clock import routine_step, standard_time
from sitegen.readers.times.parts import find_parts
from sitegen.readers.times.stamps import TEXT_PARTS, read_stamps

_ROLES = ("u", "v", "direction", "temperature", "dew_point", "pressure", "sea_level_pressure", "humidity")
_TIME, _SPEED = "\ntime", "\nspeed"  # no column's name holds a line end


class _Companion(NamedTuple):
    request: Request
    format: str
    layout: Layout  # with only the columns that are worth joining
    site: Site
    times: Times  # none twice
    utc_offset: float | None
    rows: Rows
    variables: tuple[str, ...]  # every column but those of time and place


def with_companions(parts: list[Part], windless: Sequence[Request]) -> tuple[list[Part], list[Request]]:
    """The parts with what the `windless` documents add to them, and the documents that added something."""
    if len(parts) + len(windless) < 2 or not all(isinstance(reading.evidence, Series) for _, reading in parts):
        return parts, []
    companions = [companion for request in windless if (companion := _read(request))]
    if not companions:
        return parts, []
    parts, used = _added_to(parts, companions) if parts else _from_components(companions)
    if used:
        note = replace(parts[0][0])
        note.detect("file", "file.joined_by_time", value=[_name(each.request) for each in used])
        parts[0] = parts[0][0], replace(parts[0][1], detected=(*parts[0][1].detected, *note.detected))
    return parts, [each.request for each in used]


def _name(request: Request) -> str:
    return request.document.sheet or request.document.name


def _read(request: Request) -> _Companion | None:
    """None for anything but one place's dated records, without a speed of their own."""
    quiet = replace(request)
    try:
        name, layout = layout_of_companion(quiet)
        time = dict(layout.time) or find_parts(layout.table, [])
        others = [column for column in layout.columns if column.name not in time.values()]
        columns = [column for column in others if column.role in _ROLES]
        is_dated = "date" in time or time.keys() >= {"year", "month", "day"}
        if not columns or not is_dated or any(column.role == "speed" for column in others):
            return None
        numbers = {column.name for column in columns} | {name for part, name in time.items() if part not in TEXT_PARTS}
        rows = layout.table.load(numbers, set(layout.table.names) - numbers)
        if not len(rows.lines):
            return None
        station = one_station(rows, label_columns(layout, quiet), layout, quiet)
        stamps = read_stamps(station.rows, time, quiet, layout.date_order)
        seconds, offset = standard_time(stamps, quiet, layout.zone or layout.utc_offset)
    except InputError:  # the file stays among the skipped, which are named
        return None
    dated = np.isfinite(seconds)
    times = seconds[dated].astype("datetime64[s]")
    if not len(times) or len(np.unique(times)) < len(times):
        return None
    placing = {*time.values(), *label_columns(layout, quiet).values()}
    variables = tuple(column for column in layout.table.names if column not in placing)
    layout = replace(layout, columns=columns)
    return _Companion(request, name, layout, station.site, times, offset, station.rows.where(dated), variables)


def _from_components(companions: list[_Companion]) -> tuple[list[Part], list[_Companion]]:
    """Where u and v each came in a file of their own."""
    first = next((each for each in companions if any(column.role == "u" for column in each.layout.columns)), None)
    used = [each for each in companions if first and _is_same_place(each.site, first.site)]
    if first is None or not any(column.role == "v" for each in used for column in each.layout.columns):
        return [], []
    times = np.unique(np.concatenate([_on_clock(each, first.utc_offset) for each in used]))
    layout = _side_by_side(used, times, first.utc_offset, {})
    layout = replace(layout, site=first.site, stamp=first.layout.stamp, origin=first.layout.origin)
    request = replace(first.request, source=first.request.source.model_copy(update={"time": [], "timezone": None}))
    reading = replace(read_layout(layout, request), format=first.format)
    return [(request, _with_unused(reading, used, set(layout.table.names)))], used


def _added_to(parts: list[Part], companions: list[_Companion]) -> tuple[list[Part], list[_Companion]]:
    request, first = parts[0]
    records = [reading.evidence for _, reading in parts if isinstance(reading.evidence, Series)]
    offset, site = records[0].utc_offset, Site(first.latitude, first.longitude, station=first.station)
    times = np.unique(np.concatenate([series.times for series in records]))
    near = [each for each in companions if each.format == first.format and _is_same_place(each.site, site)]
    near = [each for each in near if _shares_times(_on_clock(each, offset), times)]
    if not near or any(series.utc_offset != offset or series.typical_year for series in records):
        return parts, []
    # The general reader chooses and converts the columns. It does so beside a speed, so it is given a stand-in.
    layout = _side_by_side(near, times, offset, {_SPEED: np.ones(len(times))})
    height = records[0].of("speed")[0].height
    columns = [
        Column(_SPEED, "speed", height, "m/s"),
        *(each for each in layout.columns if each.role not in ("u", "v")),
    ]
    keys = request.source.model_dump(include={"file", "temperature_unit", "pressure_unit", "direction_unit", "compass"})
    place = Site(elevation=first.elevation)
    beside = read_layout(replace(layout, columns=columns, site=place), replace(request, source=DataSource(**keys)))
    assert isinstance(beside.evidence, Series)
    present = {channel.quantity for series in records for channel in series.channels}
    added = [channel for channel in beside.evidence.channels if channel.quantity not in present]
    names = {channel.name for channel in added}
    extended = [
        (own, replace(reading, evidence=_extended(series, added, times)))
        for (own, reading), series in zip(parts, records, strict=True)
    ]
    used = [each for each in near if names & {column.name for column in each.layout.columns}]
    extended[0] = request, _with_unused(_with_findings(extended[0][1], beside, names), used, names)
    return extended, used


def _with_unused(reading: Reading, companions: list[_Companion], joined: set[str]) -> Reading:
    left = [name for each in companions for name in each.variables if name not in joined]
    return replace(reading, unused_columns=(*reading.unused_columns, *left))


def _is_same_place(one: Site, other: Site) -> bool:
    names = {folded(site.station) for site in (one, other) if site.station}
    return len(names) < 2 and not is_elsewhere(one, other)


def _shares_times(own: Times, wind: Times) -> bool:
    """A day's mean is stamped 00:00, but is not that hour's value."""
    return bool(np.isin(wind, own).sum() > 1) and routine_step(np.sort(own)) == routine_step(wind)


def _on_clock(companion: _Companion, offset: float | None) -> Times:
    """Files of one download share a clock, unless both state theirs."""
    if offset is None or companion.utc_offset is None:
        return companion.times
    return companion.times + np.timedelta64(round((offset - companion.utc_offset) * 3600), "s")


def _side_by_side(companions: list[_Companion], times: Times, offset: float | None, more: dict[str, Cells]) -> Layout:
    """One table with a row for each of `times`. A variable may come in several files, such as one a year."""
    cells: dict[str, Cells] = {_TIME: np.datetime_as_string(times).astype(object), **more}
    columns: dict[str, Column] = {}
    for companion in companions:
        rows = pd.Index(times).get_indexer(pd.Index(_on_clock(companion, offset)))
        for column in companion.layout.columns:
            if columns.setdefault(column.name, column) != column:  # a namesake in another unit
                continue
            values = companion.rows[column.name]
            whole = cells.get(column.name, np.full(len(times), np.nan))
            cells[column.name] = whole.astype(np.result_type(whole, values))
            cells[column.name][rows[rows >= 0]] = values[rows >= 0]
    table = table_of(Rows(np.arange(len(times)) + 1, cells))
    return Layout(table, list(columns.values()), time={"date": _TIME}, utc_offset=offset)


def _extended(series: Series, channels: list[Channel], times: Times) -> Series:
    rows = np.searchsorted(times, series.times)
    return replace(series, channels=(*series.channels, *(channel.at(rows) for channel in channels)))


def _with_findings(reading: Reading, beside: Reading, names: set[str]) -> Reading:
    """Those about the joined columns."""

    def is_joined(value: object) -> bool:
        return any(each in names for each in (value if isinstance(value, list) else [value]))

    detected = [entry for entry in beside.detected if is_joined(entry.value)]
    notices = [notice for notice in beside.notices if "column" in notice.values]
    return replace(reading, detected=(*reading.detected, *detected), notices=(*reading.notices, *notices))
