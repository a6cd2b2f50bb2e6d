"""A table with a row for each month into monthly means."""

import re
from dataclasses import replace

import numpy as np

from sitegen.evidence import Floats, MonthCell, MonthlyTable, Reading
from sitegen.problems import InputError
from sitegen.readers.columns.names import Column
from sitegen.readers.columns.sample import Sample
from sitegen.readers.columns.selection import Anemometer, choose_anemometers, of_role
from sitegen.readers.columns.separators import find_separators
from sitegen.readers.columns.speed_unit import companion_factor, speed_factor
from sitegen.readers.columns.stations import label_columns, one_station
from sitegen.readers.columns.unused import account_for_monthly_columns
from sitegen.readers.columns.values import read_values
from sitegen.readers.layout import Layout
from sitegen.readers.request import Request
from sitegen.readers.tables.monthly_weibull import find_weibull, with_weibull
from sitegen.readers.text.grid import SPACES
from sitegen.readers.text.numbers import to_large_numbers, to_number
from sitegen.readers.text.table import Rows, filled_down
from sitegen.readers.text.words import folded, is_gap, month_named
from sitegen.readers.times.dates import FIRST_YEAR, LAST_YEAR, full_year

ALL = 0  # stands for every year or every month
_TOTAL = re.compile(
    r"(?:(?:all|whole|entire|full|total|overall|annual|ann|yearly|year|years|months?|monthly|period|long|term|mean"
    r"|average|avg|ave|grand|of the|annee|annuelle|annuel|moyenne|anual|media|promedio|jahr|mittel"
    r"|(?:ال)?(?:سنوي|متوسط|معدل|عام|كل))\W*)+"
    r"|\d{4} ?[-–] ?\d{2,4}"
)
_SUMMARY = re.compile(
    r"(?:min|max|std|sd|st\.|standard|median|winter|spring|summer|autumn|fall|djf|mam|jja|son\b|σ|sum\b|المجموع).*"
)
_MONTH_AND_YEAR = re.compile(r"([^\W\d]{3,9})[- ]'?(\d\d)")  # as a spreadsheet shows a month: Jan-19
_SPREAD_NAMED = re.compile(r"\b(?:s\.?d|std|standard deviations?)\b|σ|انحراف")
_PERIOD = "\nperiod"  # no column's name holds a line end
_HIGHEST_MEAN = 35.0  # m/s

Key = tuple[int | None, int]  # year and month


def is_total(label: str) -> bool:
    return len(label) < 40 and _TOTAL.fullmatch(folded(label)) is not None


def year_of(label: str) -> int | None:
    number = to_number(label.rstrip("*"))
    if number is not None and number.is_integer() and FIRST_YEAR <= number <= LAST_YEAR:
        return int(number)
    return ALL if is_total(label) else None


def month_of(label: str) -> int | None:
    number = to_number(label)
    if number is not None and number.is_integer() and 1 <= number <= 12:
        return int(number)
    return month_named(label) or (ALL if is_total(label) else None)


def read_monthly(layout: Layout, request: Request) -> Reading:
    layout, weibull = find_weibull(layout, request)
    found = choose_anemometers(layout, request)
    if (vectors := [each.name for each in found if each.northward]) and len(vectors) < len(found):
        request.warn("mean_components", columns=vectors)
    anemometer, *lower = [each for each in found if not each.northward] or found
    if lower:
        request.warn("heights_left_out", height=anemometer.height)
    if anemometer.northward:
        raise request.error("monthly means of u and v understate the wind speed", "Download the mean speed itself.")
    counts = [column for column in of_role(layout.columns, "count") if column.name not in layout.time.values()][:1]
    counts = [column for column in counts if column.sensor in ("", "n", "no")]  # not days of rain, nor hours of sun
    names = {column.name for column in anemometer.columns + counts}
    names |= {column.name for column in weibull or ()}
    labels = label_columns(layout, request)
    rows = layout.table.load((), names | set(layout.time.values()) | set(labels.values()))
    rows = rows.where(_is_listed(rows, anemometer, layout, request))
    station = one_station(rows, labels, layout, request)
    periods = [(year or 0) * 13 + month if month else np.nan for year, month in _keys(station.rows, layout, request)]
    rows = replace(station.rows, cells={**station.rows.cells, _PERIOD: np.array(periods, dtype=float)})
    station = find_separators(replace(station, rows=rows), _PERIOD, anemometer.speed.name, [], layout, request)
    rows = station.rows
    keys = _keys(rows, layout, request)
    if request.grid.delimiter == SPACES and rows.short is not None:
        for row in np.flatnonzero(rows.short):
            if ALL not in keys[row] and rows.text(anemometer.speed.name)[row]:
                raise shifted_row(int(rows.lines[row]), request)

    rows, anemometer = _split_spreads(rows, anemometer, layout)
    speed = replace(anemometer.speed, role="speed", unit=anemometer.speed.unit or station.unit)
    speed, means = _numbers(rows, speed, request)
    factor = speed_factor(speed, layout, request)
    spreads = np.full(len(means), np.nan)
    if anemometer.std:
        std, spreads = _numbers(rows, replace(anemometer.std, role="std"), request)
        spreads = spreads * companion_factor(std, speed, factor, request)
    sizes = to_large_numbers(rows.text(counts[0].name)) if counts else [None] * len(means)

    listed = [
        (int(line), MonthCell(year, month, float(mean * factor), None if np.isnan(std) else float(std), size))
        for line, (year, month), mean, std, size in zip(rows.lines, keys, means, spreads, sizes, strict=True)
    ]
    if weibull:
        (_, shapes), (scale, scales) = (_numbers(rows, column, request) for column in weibull)
        scales = scales * companion_factor(replace(scale, sensor=""), speed, factor, request)
        listed = with_weibull(listed, shapes, scales, request, has_means=scale.name != speed.name)
    table = _table(listed, anemometer.height or 0, request)
    used = {*names, *labels.values(), *station.chosen_by}
    unused = account_for_monthly_columns(layout, anemometer, table, used, Sample(layout.table, request), request)
    return replace(request.reading(table, station.site, layout.origin), unused_columns=unused)


def shifted_row(line: int, request: Request) -> InputError:
    problem = "this row lacks a cell, and between spaces there is no telling which"
    return request.error(problem, "Write a dash for each gap.", line)


def _is_listed(rows: Rows, anemometer: Anemometer, layout: Layout, request: Request) -> np.ndarray:
    """Rows of a month or of a total, as against blank lines, notes and other summaries."""
    labels = [rows.text(name) for name in layout.time.values()]
    listed = []
    for line, speed, *cells in zip(rows.lines, rows.text(anemometer.speed.name), *labels, strict=True):
        has_value = re.match(r"[-+.,]?\d", speed) is not None
        summary = any(_SUMMARY.fullmatch(folded(cell)) for cell in cells)
        if summary and has_value:
            request.detect("file", "file.summary_row", value=" ".join(cells).strip(), line=line)
        listed.append(not summary and (has_value or any(month_of(cell) for cell in cells)))
    return np.array(listed, dtype=bool)


def _keys(rows: Rows, layout: Layout, request: Request) -> list[Key]:
    months = rows.text(layout.time["month"])
    if "year" not in layout.time:
        return [_key(label, int(line), request) for line, label in zip(rows.lines, months, strict=True)]
    typed = rows.text(layout.time["year"])
    if not any(typed):
        return _keys(rows, replace(layout, time={"month": layout.time["month"]}), request)
    years = filled_down(typed)  # written once for its twelve rows
    keys: list[Key] = []
    for line, year_label, month_label in zip(rows.lines.tolist(), years, months, strict=True):
        if (year := year_of(year_label)) is None:
            raise request.error(f'"{year_label[:30]}" is not a year', 'Write four digits, or "all" for a total.', line)
        keys.append((year, ALL if year == ALL and is_gap(month_label) else _month(month_label, line, request)))
    return keys


def _key(label: str, line: int, request: Request) -> Key:
    if match := _MONTH_AND_YEAR.fullmatch(label):
        return int(full_year(np.array(float(match[2])))), _month(match[1], line, request)
    return None, _month(label, line, request)


def _month(label: str, line: int, request: Request) -> int:
    if (month := month_of(label)) is None:
        raise request.error(f'"{label[:30]}" is not a month', 'Write 1 to 12, a name, or "all" for a total.', line)
    return month


def _split_spreads(rows: Rows, anemometer: Anemometer, layout: Layout) -> tuple[Rows, Anemometer]:
    """Cells such as "4.5 ± 1.2", and "4.5 (1.2)" where the table says that it gives σ and has no column for it."""
    speed = anemometer.speed
    texts = rows.text(speed.name)
    if not anemometer.std and _SPREAD_NAMED.search(folded(" ".join([speed.name, *layout.table.notes]))):
        texts = [re.sub(r"\(±?([\d.,]+)\)$", r"±\1", cell) for cell in texts]
    halves = [cell.replace("+/-", "±").partition("±") for cell in texts]
    if not any(sign for _, sign, _ in halves):
        return rows, anemometer
    std = Column(f"σ of {speed.name}", "std")
    cells = {
        name: np.array([half[part] for half in halves], dtype=object) for name, part in ((speed.name, 0), (std.name, 2))
    }
    return replace(rows, cells={**rows.cells, **cells}), replace(anemometer, std=std)


def _numbers(rows: Rows, column: Column, request: Request) -> tuple[Column, Floats]:
    """Each cell stands for a month, so even one that cannot be read is an error."""
    cells = np.array([re.sub(r"(?<=\d) ?[*†‡]+$", "", cell) for cell in rows.text(column.name)], dtype=object)
    values = read_values(Rows(rows.lines, {column.name: cells}), column, request, strict=False)
    if values.unreadable.any():
        row = int(values.unreadable.argmax())
        remedy = f"Correct it, write a dash for a gap, or list the code in {request.setting('missing')}."
        raise request.error(f'"{cells[row][:30]}" in "{column.name}" is not a number', remedy, int(rows.lines[row]))
    return values.column, values.numbers


def _table(listed: list[tuple[int, MonthCell]], height: float, request: Request) -> MonthlyTable:
    cells: dict[tuple[int | None, int | None], MonthCell] = {}
    totals, gaps = [], 0
    by_year = any(cell.year and cell.month for _, cell in listed)
    for line, cell in listed:
        is_data = cell.month != ALL and (cell.year != ALL or not by_year)
        cell = replace(cell, year=cell.year or None, month=cell.month or None)
        if np.isnan(cell.mean) or cell.count == 0:
            if is_data:
                gaps += 1
        elif not is_data:
            totals.append(cell)
        elif check_cell(cell, line, request) != cells.setdefault((cell.year, cell.month), cell):
            month = f"{cell.month} of {cell.year}" if cell.year else cell.month
            problem = f"month {month} is listed twice, with different values"
            remedy = f"Keep one row for each month, or name the stations with {request.setting('station_column')}."
            raise request.error(problem, remedy, line)
    if not cells:
        raise request.not_wind("no month has a mean speed", "Check that this is the table of monthly means.")
    if repeats := len(listed) - len(cells) - len(totals) - sum(np.isnan(c.mean) or c.count == 0 for _, c in listed):
        request.warn("repeated_months", count=repeats)
    ordered = sorted(cells.values(), key=lambda cell: (cell.year or 0, cell.month or 0))
    return MonthlyTable(height, tuple(ordered), tuple(totals), gaps)


def check_cell(cell: MonthCell, line: int | None, request: Request) -> MonthCell:
    remedy = f"Correct it, check {request.setting('unit')}, or write a dash for a gap."
    if not 0 < cell.mean <= _HIGHEST_MEAN:
        raise request.error(f"a monthly mean of {cell.mean:.4g} m/s is not possible", remedy, line)
    if cell.std is not None and not 0 < cell.std <= 3 * cell.mean:
        problem = f"a standard deviation of {cell.std:.4g} m/s is not possible beside a mean of {cell.mean:.4g}"
        raise request.error(problem, remedy, line)
    if cell.count is not None and cell.count < 0:
        raise request.error(f"a count of {cell.count:g} is not possible", "Correct it, or leave it empty.", line)
    return cell
