"""Records that the file does not date: a bare list of speeds, or days and months without their year."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from sitegen.readers.columns.selection import of_role
from sitegen.readers.layout import Layout
from sitegen.readers.request import Request
from sitegen.readers.text.grid import Grid, split
from sitegen.readers.text.numbers import to_number
from sitegen.readers.text.table import Cells, Rows, Table, table_at, with_column
from sitegen.readers.text.words import is_gap
from sitegen.readers.times.stamps import cell_numbers

_YEAR_OF_HOURS = {8760: "2001-01-01", 8784: "2004-01-01"}  # a common year and a leap year
_LONGEST_PREAMBLE, _LINES_JUDGED = 30, 100
_ADDED = "time from start"


def find_bare_list(request: Request) -> Table | None:
    """One number a line, under any title and heading."""
    head = [line.strip() for line in request.document.head[: _LONGEST_PREAMBLE + _LINES_JUDGED]]
    start = next((index for index, line in enumerate(head[:_LONGEST_PREAMBLE]) if to_number(line) is not None), None)
    if start is None:
        return None
    values = [line for line in head[start:] if not is_gap(line)]
    if len(values) < 3 or sum(to_number(line) is not None for line in values) < 0.9 * len(values):
        return None
    heading = next((index for index in reversed(range(start)) if not is_gap(head[index])), None)
    name = "" if heading is None else head[heading].strip('#" ')
    if any("," in line or " " in line for line in values) and _has_two_columns(name, values):
        return None
    first = start if heading is None else next(index for index in range(heading + 1, start + 1) if head[index])
    table = table_at(Grid(request.document, "\t", None), [name], first)
    return replace(table, notes=tuple(filter(None, head[:first])))


def _has_two_columns(heading: str, lines: list[str]) -> bool:
    """Whether "1,4" is a row's number and its speed, and not a decimal comma."""
    firsts = [to_number(line.replace(" ", ",").partition(",")[0]) or 0 for line in lines]
    return len(split(heading, ",")) > 1 or all(earlier < later for earlier, later in pairwise(firsts))


def bare_layout(layout: Layout) -> Layout:
    """A lone column with no heading is the speed."""
    column = layout.columns[0]
    unheaded = column.name == "column 1"
    return replace(layout, columns=[replace(column, role="speed", vague=True)]) if unheaded else layout


def fills_a_year(layout: Layout, request: Request) -> bool:
    has_speed = request.source.speed or of_role(layout.columns, "speed")
    return bool(has_speed) and _length(layout) in _YEAR_OF_HOURS


def _length(layout: Layout) -> int:
    """Up to the last row with a number. A blank line before it is a gap, which keeps its place in time."""
    rows = layout.table.load(layout.table.names, ())
    filled = np.any([np.isfinite(cell_numbers(rows[name])) for name in rows.cells], axis=0)
    return int(np.flatnonzero(filled).max(initial=-1)) + 1


def dated_by_position(layout: Layout, request: Request) -> Layout:
    source, length = request.source, _length(layout)
    start, step = source.start, source.step_minutes or (60 if length in _YEAR_OF_HOURS else None)
    if start is None and step == 60 and length in _YEAR_OF_HOURS:
        start, layout = _YEAR_OF_HOURS[length], replace(layout, typical_year=True)
        request.warn("hours_assumed", count=length)
    if start is None:
        answer = 'the time of the first, such as "2024-03-01 00:00", and step_minutes to the time between them'
        raise request.question("start", f"its {length:,} values have no dates", answer)
    if step is None:
        raise request.question("step_minutes", "it does not say how far apart its values are", "that time in minutes")
    request.heeded.update(("start", "step_minutes"))
    # The stamps of a typical year end their hours, as in the formats that hold one.
    first = np.datetime64(start, "s") + np.timedelta64(3600 if layout.typical_year else 0, "s")
    offsets = np.round(np.arange(length) * step * 60).astype("timedelta64[s]")

    def stamps(rows: Rows) -> Cells:
        return np.array([*np.datetime_as_string(first + offsets).tolist(), *[""] * (len(rows.lines) - length)], object)

    table = with_column(layout.table, _ADDED, stamps, ())
    return replace(layout, table=table, time={"date": _ADDED}, stamp="end" if layout.typical_year else layout.stamp)


def with_year(layout: Layout, request: Request) -> Layout:
    """The year of `start`, and the next one each time that the months begin again."""
    if (start := request.source.start) is None:
        remedy = f"Name a column of years with {request.setting('time')}, or set start to the first row's date."
        raise request.error("its dates have no year", remedy)
    request.heeded.add("start")
    table = with_column(
        layout.table, _ADDED, lambda rows: years_from(start, rows[layout.time["month"]]), [layout.time["month"]]
    )
    return replace(layout, table=table, time={**layout.time, "year": _ADDED})


def years_from(start: str, months: Cells) -> Cells:
    turns = np.diff(cell_numbers(months), prepend=0) < -6
    return np.asarray(int(start[:4]) + np.cumsum(turns), dtype=float)
