"""Finding a column of stations or heights from its values, whatever its heading."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np
import pandas as pd

from sitegen.config.data import NO_COLUMN
from sitegen.evidence import Floats
from sitegen.readers.columns.names import names_height
from sitegen.readers.columns.stations import (
    Station,
    heights_in,
    in_blocks,
    in_turn,
    row_labels,
    take_height,
    take_station,
    unread_columns,
    with_text,
)
from sitegen.readers.errors import listed
from sitegen.readers.layout import Layout
from sitegen.readers.request import Request
from sitegen.readers.text.grid import kind_of
from sitegen.readers.text.table import Rows
from sitegen.readers.text.words import is_gap
from sitegen.readers.times.parts import part_named
from sitegen.readers.times.stamps import DAY, cell_numbers

_SHORTEST_RECORD = 10  # rows; a label on fewer is a remark
_MOST_PAIRED = 8  # columns tried two at a time


def suspects(layout: Layout, used: Collection[str]) -> list[str]:
    """Columns whose labels seem to come in turn or in blocks. A sample spares loading the others."""
    table = layout.table
    names = [name for name in unread_columns(layout) if name not in used and not part_named(name)]
    if not names:
        return []
    first, spread = table.first_rows(), table.spread_rows()
    varying = [name for name in names if len(set(spread.get(name, ())) | set(first.get(name, ()))) > 1]
    return [name for name in varying if in_turn(first.get(name, ())) or in_blocks(spread.get(name, ()))]


def find_separators(
    station: Station, period: str, speed: str, suspected: Sequence[str], layout: Layout, request: Request
) -> Station:
    """The rows of one station and height. `period` is the column of numbers that should not repeat."""
    while _conflict(station.rows, period, speed):
        names = [name for name in unread_columns(layout) if name != speed]
        rows = with_text(station.rows, names, layout)
        if (column := _separating(rows, period, names)) is None:
            return station
        station = _take(replace(station, rows=rows), column, speed, request)
        if len(station.rows.lines) == len(rows.lines):
            return station
    if request.source.station_column is None and station.site.station is None:
        for column in suspected:
            if _interleaves(station.rows, column, period, speed, request):
                return _take(station, column, speed, request)
    return station


def _conflict(rows: Rows, period: str, speed: str) -> bool:
    """Whether many periods come again with another speed."""
    periods = rows[period]
    if (periods[1:] > periods[:-1]).all():
        return False
    order = np.argsort(periods, kind="stable")
    again = np.diff(periods[order]) == 0
    differing = again & (np.abs(np.diff(cell_numbers(rows[speed])[order])) > 0)
    return bool(differing.sum() > max(1, 0.2 * (len(periods) - again.sum())))


def _separating(rows: Rows, period: str, names: Sequence[str]) -> str | None:
    """The column of few labels under which no period repeats, or the first of two that do it together."""
    rows = rows.where(np.isfinite(rows[period]))
    frame = pd.DataFrame({name: row_labels(rows, name) for name in names} | {period: rows[period]})
    most = min(2 * frame[period].value_counts().max(), len(frame) // 2)
    few = [name for name in names if 1 < frame[name].nunique() <= most]
    few.sort(key=lambda name: (kind_of(str(frame[name].iloc[0])) is not None, not names_height(name)))
    repeats = frame.duplicated([period]).sum()
    for columns in (*combinations(few, 1), *combinations(few[:_MOST_PAIRED], 2)):
        if frame.duplicated([period, *columns]).sum() <= 0.05 * repeats:
            return columns[0]
    return None


def _interleaves(rows: Rows, column: str, period: str, speed: str, request: Request) -> bool:
    """Whether each label has a record of its own through the same days, though no stamp repeats."""
    labels = row_labels(rows, column)
    sizes = labels.value_counts(sort=False)
    if len(sizes) < 2 or sizes.median() < _SHORTEST_RECORD:
        return False
    worded = not any(kind_of(label) or is_gap(label) for label in map(str, sizes.index))
    seconds: Floats = rows[period]
    if in_turn(labels.tolist()):
        if np.median(np.abs(seconds[len(sizes) :] - seconds[: -len(sizes)])) >= DAY:
            return False  # days of the week, or morning and evening
        return worded or _follow_their_own(cell_numbers(rows[speed]), len(sizes))
    if not in_blocks(labels.tolist()):
        return False
    spans = pd.Series(seconds).groupby(labels).agg(["min", "max"])
    if (spans["max"] - spans["min"]).sum() > 1.2 * np.ptp(seconds):
        return True
    if worded and request.source.station is None:
        request.warn("labelled_periods", column=column, labels=list(sizes.index))
    return worded and request.source.station is not None


def _follow_their_own(speeds: Floats, turn: int) -> bool:
    """In one record a speed is most like the one before; in several, like the one a whole turn before."""
    own, neighbour = (np.nansum(np.abs(speeds[lag:] - speeds[:-lag])) for lag in (turn, 1))
    return bool(own < 0.8 * neighbour)


def _take(station: Station, column: str, speed: str, request: Request) -> Station:
    rows, source = station.rows, request.source
    station = replace(station, chosen_by=(*station.chosen_by, column))
    if _holds_heights(rows, column, speed, request):
        request.detect("height_column", "height_column.separates", value=column)
        return replace(station, rows=take_height(rows, column, request))
    if source.station_column == NO_COLUMN:
        return station
    labels = sorted(set(row_labels(rows, column)) - {""})
    if source.station is None:
        problem = f'the column "{column}" divides it into {len(labels)} records: {listed(labels)}'
        answer = "one of them"
        if all(map(kind_of, labels)):
            answer += f'; if they are heights, set height_column = "{column}"; if they are times, name it in time'
        raise request.question("station", problem, answer, labels)
    if station.site.station:
        problem = f'the column "{column}" divides "{station.site.station}" into {listed(labels)}'
        raise request.error(problem, f"Keep the rows of one, or name it with {request.setting('height_column')}.")
    rows, name = take_station(rows, column, request)
    return replace(station, rows=rows, site=replace(station.site, station=name))


def _holds_heights(rows: Rows, column: str, speed: str, request: Request) -> bool:
    """By its heading or its cells' unit; or it lists the height that was set, and the wind rises with it."""
    heights, labels = heights_in(rows, column), row_labels(rows, column)
    if set(heights) != set(labels) - {""}:
        return False
    if names_height(column) or not any(map(kind_of, heights)):
        return True
    means = pd.Series(cell_numbers(rows[speed])).groupby(labels.map(heights)).median()
    spread = max(heights.values()) >= 1.2 * min(heights.values())
    return request.source.height in heights.values() and spread and means.is_monotonic_increasing
