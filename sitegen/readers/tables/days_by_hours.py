"""Tables with a column for each hour, day or month, turned into a row for each record."""

import re
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from sitegen.evidence import Mask
from sitegen.readers.columns.names import Column, describe
from sitegen.readers.columns.stations import row_labels
from sitegen.readers.layout import Layout
from sitegen.readers.request import Request
from sitegen.readers.tables.undated import years_from
from sitegen.readers.text.grid import kind_of
from sitegen.readers.text.table import Cells, Rows, Table, table_at, table_of
from sitegen.readers.text.words import folded, month_named
from sitegen.readers.times.by_value import MINUTES_A_DAY, completed, gives_days, named_parts
from sitegen.readers.times.dates import days_since_1970
from sitegen.readers.times.parts import find_parts
from sitegen.readers.times.stamps import cell_numbers

_LINES_SEARCHED = 60
_NUMBERED = re.compile(r"(?:1899-12-3[01][ T])?(\D*)(\d{1,4})(?::(\d\d)(?::00)?)?(\D*)")


class _Run(NamedTuple):
    """The columns of one quantity, whose headings differ only in the hour or the day."""

    part: str  # "hour", "day", "month" or "date"
    places: list[int]
    times: list[str]
    words: str = ""  # what the headings share


def unfold_days(request: Request) -> tuple[Table, dict[str, str], list[Column]] | None:
    """The long table, its time columns and its quantities. None for any other layout."""
    grid, source = request.grid, request.source
    lines = range(min((grid.first_record or 0) + 2, _LINES_SEARCHED))
    found = ((index, _runs(grid.row(index))) for index in ([source.header_row - 1] if source.header_row else lines))
    header, runs = next(((index, runs) for index, runs in found if runs), (0, []))
    if not runs:
        return None
    request.heeded.add("header_row")
    wide = table_at(grid, grid.row(header), header + 1)
    if source.sensors or (source.speed and wide.named(source.speed)):
        return None
    leading = wide.names[: min(run.places[0] for run in runs)]
    if (time := _row_parts(replace(wide, names=leading), runs[0].part, request)) is None:
        return None
    rows = _records(wide.load((), wide.names), time, request)
    if not len(rows.lines):
        return None

    across = runs[0]
    cells = {name: np.repeat(rows[name], len(across.places)) for name in leading}
    columns = []
    for run in runs:
        name = f"{wide.names[run.places[0]]} to {wide.names[run.places[-1]]}"
        cells[name] = np.column_stack([rows[wide.names[place]] for place in run.places]).ravel()
        columns.append(_quantity(name, run, alone=len(runs) == 1))
    heading = f"{across.part} of the column"
    cells[heading], time[across.part] = np.tile(np.array(across.times, dtype=object), len(rows.lines)), heading
    _add_start(cells, time, across, request)
    if across.part == "hour":
        request.detect("time", "time.hours_across", value=[name for name in leading if name in time.values()])
    else:
        request.detect("time", "time.days_across", value=[name for name in leading if name in time.values()])
    long = Rows(np.repeat(rows.lines, len(across.places)), cells)
    unfolded = {*leading, *(wide.names[place] for run in runs for place in run.places)}
    left_out = tuple(name for name in wide.names if name not in unfolded and wide.example.get(name))
    table = table_of(long.where(~_is_padding(long, time, columns[0].name)), wide.notes)
    return replace(table, left_out=left_out), time, columns


def _runs(header: list[str]) -> list[_Run]:
    dates = [place for place, cell in enumerate(header) if kind_of(cell) == "date"]
    if len(dates) >= 5 and dates[0] and len({header[place] for place in dates}) == len(dates):
        return [_Run("date", dates, [header[place] for place in dates])]
    months = [place for place, cell in enumerate(header) if month_named(cell)]
    if [month_named(header[place]) for place in months] == list(range(1, 13)) and months[0]:
        return [_Run("month", months, [header[place] for place in months])]
    alike: dict[str, dict[int, re.Match[str]]] = {}
    for place, cell in enumerate(header):
        if match := _NUMBERED.fullmatch(_as_start(cell)):
            alike.setdefault(f"{match[1]} {match[4]}", {})[place] = match
    runs = [run for words, matches in alike.items() if (run := _run(words, matches))]
    if not runs or not runs[0].places[0] or any(map(kind_of, header[: runs[0].places[0]])):
        return []
    return [run for run in runs if run.times == runs[0].times]


def _as_start(heading: str) -> str:
    """A span such as "0-1" by its start, and "1 PM" as 13."""
    if match := re.fullmatch(r"(\d\d?)(:\d\d)? ?([ap])\.?m\.?", heading.lower()):
        return f"{int(match[1]) % 12 + 12 * (match[3] == 'p')}{match[2] or ''}"
    return re.sub(r"^([\d:]+) ?[-–] ?[\d:]+", r"\1", heading)


def _run(words: str, matches: dict[int, re.Match[str]]) -> _Run | None:
    numbers = [int(match[2]) for match in matches.values()]
    if len(numbers) < 4 or describe(next(reversed(matches.values()))[0].replace("_", " ")).height:
        return None
    if 28 <= len(numbers) <= 31 and numbers == list(range(1, len(numbers) + 1)):
        return _Run("day", list(matches), list(map(str, numbers)), words)
    if max(numbers) >= 100:
        minutes = [number // 100 * 60 + number % 100 for number in numbers]
    else:
        minutes = [int(match[2]) * 60 + int(match[3] or 0) for match in matches.values()]
    minutes[-1] = minutes[-1] or MINUTES_A_DAY
    step = MINUTES_A_DAY / len(minutes)
    if minutes[0] > step or any(later - earlier != step for earlier, later in pairwise(minutes)):
        return None
    return _Run("hour", list(matches), [f"{minute // 60:02}:{minute % 60:02}" for minute in minutes], words)


def _row_parts(leading: Table, across: str, request: Request) -> dict[str, str] | None:
    """The parts of the time that run down the side. None unless they leave just the part that runs across."""
    parts = completed(find_parts(leading, []), leading)
    if isinstance(request.source.time, dict) or (request.source.time and across == "hour"):
        parts = named_parts(Layout(leading, []), request)
    last = leading.names[-1]
    cells = leading.first_rows().get(last, ())
    counts_days = list(cells[:28]) == [str(day) for day in range(1, 29)]
    if across == "month":
        return {part: name for part, name in parts.items() if part == "year"} | {"day": last} if counts_days else None
    if across == "hour":
        days = "date" in parts and all(cell.isdecimal() and len(cell) < 3 for cell in cells) and parts["date"] == last
        if days or (not parts and counts_days):
            return {"day": last}
        stamps = leading.first_rows().get(parts.get("date", ""), ())
        timed = "hour" in parts or any(re.search(r"(?:[1-9]\d?|\d[1-9]):\d|:\d?[1-9]", cell) for cell in stamps)
        return parts if (gives_days(parts) or "day" in parts) and not timed else None
    parts = {part: name for part, name in parts.items() if part in ("year", "month", "hour")}
    hours = _runs(["", *dict.fromkeys(cells)])
    if hours and hours[0].part == "hour" and last not in (parts.get("month"), parts.get("year")):
        parts["hour"] = last
    return parts if "hour" in parts or (across == "day" and "month" in parts) else None


def _records(rows: Rows, time: dict[str, str], request: Request) -> Rows:
    """Without notes and rows of totals, and with a year or month that is written once on each of its rows."""
    finest = next(time[part] for part in ("hour", "day", "day_of_year", "date", "month") if part in time)
    timed = np.array([bool(kind_of(cell) or re.match(r"\d", cell)) for cell in rows.text(finest)], dtype=bool)
    others = rows.where(~timed)
    for line, *cells in zip(others.lines.tolist(), *map(others.text, others.cells), strict=True):
        if sum(kind_of(cell) == "number" for cell in cells) > 3:
            request.detect("file", "file.summary_row", value=next(filter(None, cells)), line=line)
    rows = rows.where(timed)
    filled = {name: row_labels(rows, name).to_numpy(object) for name in time.values()}
    return replace(rows, cells={**rows.cells, **filled})


def _quantity(name: str, run: _Run, *, alone: bool) -> Column:
    """Headings such as "S01" or "day 1" name no quantity, so a lone run is the speed unless a title says otherwise."""
    column = replace(describe(folded(run.words)), name=name, sensor="")
    return replace(column, role="speed", vague=True) if alone and column.role in (None, "count", "u", "v") else column


def _add_start(cells: dict[str, Cells], time: dict[str, str], across: _Run, request: Request) -> None:
    if gives_days(time):
        return
    if (start := request.source.start) is None:
        problem = f"it is a table of days and hours that names no {'year' if 'month' in time else 'month'}"
        raise request.question("start", problem, 'its first day, such as "2024-03-01"')
    request.heeded.add("start")
    if "month" not in time:
        time["month"] = "month of start"
        cells[time["month"]] = np.full(len(cells[time["day"]]), float(start[5:7]))
    if "year" not in time:
        time["year"] = "year of start"
        months = cells[time["month"]]
        cells[time["year"]] = years_from(start, np.ones(len(months)) if across.part == "month" else months)


def _is_padding(rows: Rows, time: dict[str, str], quantity: str) -> Mask:
    """The cells for 30 February and the like, unless they hold a speed."""
    if not time.keys() >= {"year", "month", "day"}:
        return np.zeros(len(rows.lines), dtype=bool)
    year, month, day = (cell_numbers(rows[time[part]]) for part in ("year", "month", "day"))
    values = cell_numbers(rows[quantity])
    return np.asarray((day > 28) & np.isnan(days_since_1970(year, month, day)) & ~((values > 0) & (values < 99)))
