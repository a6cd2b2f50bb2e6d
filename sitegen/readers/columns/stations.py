"""Taking one station, at one height, from a table that may hold several."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby, pairwise

import numpy as np
import pandas as pd

from sitegen.config.data import NO_COLUMN
from sitegen.evidence import Floats, Mask
from sitegen.readers.columns.selection import column_named
from sitegen.readers.errors import OpenQuestion, listed
from sitegen.readers.layout import Layout
from sitegen.readers.request import Request, Site
from sitegen.readers.text.numbers import to_number
from sitegen.readers.text.table import Rows, cell_text, filled_down
from sitegen.readers.text.words import folded
from sitegen.readers.units import FOOT, speed_units_in

_LABELS = {
    "station": r"(?:stations?|site|location)(?: ?(?:id|code|no|number|name))?|stn|stid|icao|wmo|city|estacion|المحطة",
    "latitude": r"lat|latitude",
    "longitude": r"lon|long|longitude",
    "elevation": r"elev|elevation(?: m)?",
    "height": r"(?:sensor |measurement |wind )?height(?: (?:m|ft|agl))*",
    "unit": r"(?:wind |speed |ws )*units?",
}
_FEET = re.compile(r"(?<![a-z])(?:ft|feet)(?![a-z])")


@dataclass(frozen=True)
class Station:
    rows: Rows
    site: Site
    unit: str | None = None
    chosen_by: tuple[str, ...] = ()  # the columns that picked these rows


def headed_as(label: str, names: Sequence[str]) -> str | None:
    return next((name for name in names if re.fullmatch(_LABELS[label], _words(name))), None)


@lru_cache(maxsize=4096)
def _words(heading: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", folded(heading)))


def label_columns(layout: Layout, request: Request) -> dict[str, str]:
    """The columns that say where a row is from, by their keys or their headings."""
    table, source = layout.table, request.source
    found = {label: headed_as(label, table.names) for label in _LABELS}
    if source.station_column == NO_COLUMN:
        found["station"] = None
    elif source.station_column:
        found["station"] = column_named(layout, request, "station_column", source.station_column).name
    if source.height_column:
        found["height"] = column_named(layout, request, "height_column", source.height_column).name
    return {label: name for label, name in found.items() if name}


def with_height_of_rows(layout: Layout, request: Request) -> Layout:
    """Where a column gives the heights and no key chooses, its one height is that of the speeds."""
    column = label_columns(layout, request).get("height")
    if column is None or request.source.height is not None or not _rows_give_height(layout, request):
        return layout
    levels = sorted(set(heights_in(layout.table.load((), [column]), column).values()))
    if len(levels) > 1:
        raise _which_height(levels, request)
    if not levels or not request.source.height_column:  # a lone "height" may as well be the station's elevation
        return layout
    return replace(layout, columns=[replace(each, height=each.height or levels[0]) for each in layout.columns])


def _rows_give_height(layout: Layout, request: Request) -> bool:
    in_names = any(column.height for column in layout.columns if column.role == "speed")
    return bool(request.source.height_column) or not in_names


def one_station(rows: Rows, labels: dict[str, str], layout: Layout, request: Request) -> Station:
    site = layout.site
    rows, column = _station_column(rows, labels.get("station"), layout, request)
    if column:
        rows, name = take_station(rows, column, request)
        site = replace(site, station=name or site.station)
    elif site.station and (wanted := request.source.station) is not None and not is_wanted(site.station, wanted):
        raise request.not_wind(f'it is from station "{site.station}"', f"Check {request.setting('station')}.")
    if "height" in labels and _rows_give_height(layout, request):
        rows = take_height(rows, labels["height"], request)
    stated = {
        label: to_number(next(iter(_distinct(rows, labels[label])), ""))
        for label in ("latitude", "longitude", "elevation")
        if label in labels
    }
    if stated:
        site = Site(stated.get("latitude"), stated.get("longitude"), stated.get("elevation"), site.station)
    units = speed_units_in(folded("\n".join(_distinct(rows, labels["unit"])))) if "unit" in labels else set()
    if len(units) > 1:
        raise request.error(f'column "{labels["unit"]}" names several units', "Convert the speeds to one unit.")
    return Station(rows, site, units.pop()[0] if units else None, (column,) if column else ())


def _station_column(rows: Rows, headed: str | None, layout: Layout, request: Request) -> tuple[Rows, str | None]:
    """The column headed as the station's, unless it is another that holds the station that was asked for."""
    wanted = request.source.station
    if wanted is None or request.source.station_column or is_wanted(layout.site.station or "", wanted):
        return rows, headed
    if headed and any(is_wanted(name, wanted) for name in _distinct(rows, headed)):
        return rows, headed
    others = unread_columns(layout)
    wider = with_text(rows, others, layout)
    for column in others:
        names = _distinct(wider, column)
        if any(is_wanted(name, wanted) for name in names) and _are_labels(wider, column):
            request.detect("station_column", "station_column.holds", value=column, station=str(wanted))
            return wider, column
    return rows, headed


def _are_labels(rows: Rows, column: str) -> bool:
    """Station 12 is not found in a column of temperatures: numbers that are codes come in blocks or in turn."""
    if any(to_number(name) is None for name in _distinct(rows, column)):
        return True
    labels = row_labels(rows, column).tolist()
    return in_blocks(labels) or in_turn(labels)


def in_blocks(labels: Sequence[str]) -> bool:
    runs = [label for label, _ in groupby(labels)]
    return len(runs) == len(set(runs)) <= len(labels) / 2


def in_turn(labels: Sequence[str]) -> bool:
    """Whether a label is nearly always followed by the same other one."""
    count = len(set(labels))
    usual = Counter(pair for pair in pairwise(labels) if pair[0] != pair[1]).most_common(count)
    return 1 < count <= len(labels) / 3 and sum(times for _, times in usual) >= 0.9 * (len(labels) - 1)


def unread_columns(layout: Layout) -> list[str]:
    """Those that are neither a time nor a known quantity. "No." reads as a count, and may be a station's."""
    known = {column.name for column in layout.columns if column.role not in (None, "count")}
    return [name for name in layout.table.names if name not in known and name not in layout.time.values()]


def with_text(rows: Rows, columns: Sequence[str], layout: Layout) -> Rows:
    """The same rows with further columns."""
    absent = [name for name in columns if name not in rows.cells]
    if not absent:
        return rows
    loaded = layout.table.load((), absent)
    places = np.searchsorted(loaded.lines, rows.lines)
    return replace(rows, cells={**rows.cells, **{name: loaded[name][places] for name in absent}})


def refuse_grid(rows: Rows, seconds: Floats, layout: Layout, request: Request) -> None:
    """A buoy's position drifts, but only a grid is in several places at one time."""
    labels = label_columns(layout, request)
    moves = any(len(_distinct(rows, labels[axis])) > 1 for axis in ("latitude", "longitude") if axis in labels)
    if moves and len(np.unique(seconds)) <= 0.6 * len(seconds):
        raise request.error("it holds several grid points or stations", "Download one point, or keep only its rows.")


def is_wanted(name: str, wanted: str | int) -> bool:
    return station_key(name) == station_key(wanted)


def station_key(name: str | int) -> str:
    return folded(str(name)).lstrip("0")


def take_station(rows: Rows, column: str, request: Request) -> tuple[Rows, str | None]:
    names, wanted = _distinct(rows, column), request.source.station
    if wanted is None:
        if len({folded(name) for name in names}) > 1:
            problem = f"it holds {len(names)} stations: {listed(sorted(names))}"
            raise request.question("station", problem, "one of them", sorted(names))
        return rows, next(iter(names), None)
    matching = [name for name in names if is_wanted(name, wanted)]
    if not matching:
        remedy = f"Set {request.setting('station')} to one of {listed(sorted(names))}."
        raise request.not_wind(f'it has no station "{wanted}"', remedy)
    return rows.where(_holds(rows, column, matching)), matching[0]


def heights_in(rows: Rows, column: str) -> dict[str, float]:
    """In metres, for each cell that could be a measuring height."""
    heights = {}
    for cell in _distinct(rows, column):
        number = to_number(_FEET.sub("", cell.lower()).removesuffix("m")) or 0
        heights[cell] = number * (FOOT if _FEET.search(folded(f"{column} {cell}")) else 1)
    return {cell: height for cell, height in heights.items() if 0.5 <= height <= 500}


def _which_height(levels: list[float], request: Request) -> OpenQuestion:
    return request.question("height", f"its rows are from {listed(levels)} m", "one of those", levels[::-1])


def take_height(rows: Rows, column: str, request: Request) -> Rows:
    heights = heights_in(rows, column)
    levels, wanted = sorted(set(heights.values())), request.source.height
    if not levels and request.source.height_column:
        remedy = "Name a column of heights from 0.5 to 500 m."
        raise request.error(f'"{column}" holds no measuring heights', remedy, key="height_column")
    if len(levels) < 2 and (wanted is None or not request.source.height_column):
        return rows
    matching = [cell for cell, height in heights.items() if wanted is not None and abs(height - wanted) < 0.3]
    if not matching:
        raise _which_height(levels, request)
    return rows.where(_holds(rows, column, matching))


def _distinct(rows: Rows, column: str) -> list[str]:
    return list(dict.fromkeys(filter(None, map(cell_text, pd.unique(rows[column])))))


def _holds(rows: Rows, column: str, wanted: list[str]) -> Mask:
    return np.asarray(row_labels(rows, column).isin(wanted))


def row_labels(rows: Rows, column: str) -> pd.Series[str]:
    return pd.Series(filled_down(rows.text(column)), dtype=object)
