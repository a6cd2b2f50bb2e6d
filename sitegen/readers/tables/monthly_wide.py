"""Monthly tables as papers print them, with years or months across, turned into a row for each month."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sitegen.readers.columns.names import describe
from sitegen.readers.columns.place_headings import NAMING, place_role
from sitegen.readers.columns.stations import is_wanted
from sitegen.readers.errors import listed
from sitegen.readers.request import Request
from sitegen.readers.tables.monthly import ALL, is_total, month_of, shifted_row, year_of
from sitegen.readers.text.grid import SPACES, kind_of
from sitegen.readers.text.numbers import to_number
from sitegen.readers.text.table import Rows, Table, table_of
from sitegen.readers.text.words import is_gap, month_named
from sitegen.readers.times.parts import part_named

_YEAR = re.compile(r"(?<![\d.,])(?:18|19|20)\d\d(?![\d.,])")
_DASHES = ("-", "–", "—")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

Period = tuple[int | None, int | None]  # year and month


class _Label(NamedTuple):
    """What a row's or a column's headings say."""

    year: int | None = None
    month: int | None = None
    text: str = ""


def unfold(request: Request) -> Table | None:
    """None unless a line of the document is headed by months or years."""
    if not request.document.is_short or (header := _header(request)) is None:
        return None
    rows = list(request.grid.rows)
    rows[header] = _months_spelt(rows[header], request.grid.row(header + 1))
    months_across = _months_across(rows[header])
    if months_across:
        rows[header:] = _named_once(rows[header:], request)
    rows[header:] = _periods_down_the_left(rows[header:], months_across)
    across = [_heading(cell, months_across) for cell in rows[header]]
    first = _first_period(rows[header], months_across)
    if first == 0 and not months_across:
        raise request.error("the years begin above the months", 'Head the first column "Month".', header + 1)
    start = header + 1
    while start < len(rows) and _is_subheading(rows[start], first):
        start += 1
    columns = _column_labels(rows[header], across, rows[header + 1 : start], first)

    cells: dict[Period, dict[str, str]] = {}
    lines, notes = {}, [" ".join(filter(None, row)) for row in (*rows[:header], rows[header][:first])]
    previous = _Label()
    for line, row in enumerate(rows[start:], start=start + 1):
        label = _row_label(row[:first], previous, months_across)
        if not any(re.match(r"[-+.,]?\d", cell) for cell in row[first:]) and not (
            label and (label.year or label.month)
        ):
            notes.append(" ".join(filter(None, row)))
            continue
        if label is None:
            _pass_over(row, first, line, request)
            continue
        if any(
            to_number(cell) is not None
            for index, cell in enumerate(row)
            if index >= first and _unheaded(rows, header, start, index)
        ):
            raise request.error(
                "this row has a value under no heading", "Head every column, such as mean and SD.", line
            )
        filled = {bool(row[index]) for index in columns}
        if request.grid.delimiter == SPACES and len(filled) > 1 and ALL not in (label.year, label.month):
            raise shifted_row(line, request)
        previous = label
        for index, column in columns.items():
            key = (
                column.year if label.year is None else label.year,
                column.month if label.month is None else label.month,
            )
            name = f"{label.text} {column.text}".strip() or "mean"
            if cells.setdefault(key, {}).setdefault(name, row[index]) != row[index] and ALL not in key:
                problem = "two cells stand for the same month and year"
                raise request.error(
                    problem, "Label each row and column, such as mean and SD; keep one table a file.", line
                )
            lines[key] = line
    _refuse_uneven_labels(cells, lines, request)
    left_out = tuple(
        cell for index, cell in enumerate(rows[header]) if cell and index >= first and index not in columns
    )
    return replace(_long_table(cells, lines, notes), left_out=left_out) if cells else None


def _named_once(rows: list[list[str]], request: Request) -> list[list[str]]:
    """A town's code, region and position are no part of its name, unless the keys already call it so."""
    roles = [place_role(cell) for cell in rows[0]]
    name = next((roles.index(role) for role in NAMING if role in roles), None)
    wanted = request.source.speed or request.source.station
    if name is None or (wanted is not None and not any(is_wanted(row[name], wanted) for row in rows[1:])):
        return rows
    aside = {place for place, role in enumerate(roles) if role and place != name and "height" not in role}
    return [rows[0], *(["" if place in aside else cell for place, cell in enumerate(row)] for row in rows[1:])]


def _refuse_uneven_labels(cells: dict[Period, dict[str, str]], lines: dict[Period, int], request: Request) -> None:
    """A year whose means are headed differently would otherwise pass for a gap."""
    months = {period: set(values) for period, values in cells.items() if ALL not in period}
    usual = max(months.values(), key=len, default=set())
    for period, names in months.items():
        if not names <= usual:
            problem = f"some months have {listed(sorted(usual - names))} and others {listed(sorted(names - usual))}"
            raise request.error(problem, "Use the same labels throughout, such as mean and SD.", lines[period])


def _header(request: Request) -> int | None:
    if request.grid.typical and request.grid.typical[1] == "date":
        return None
    for index in range(min(len(request.document.head), 200)):
        row = _months_spelt(request.grid.row(index), request.grid.row(index + 1))
        if _months_across(row) or _years_across(row, index, request):
            return index
    return None


def _months_spelt(row: list[str], below: list[str]) -> list[str]:
    """J, F, M and so on, or 1, 2, 3 over a year's row, which name months only where all twelve stand in order."""
    numbered = row[1:13] == [str(month) for month in range(1, 13)] and "13" not in row
    if numbered and below and year_of(below[0]) and not kind_of(row[0]):
        return [row[0], *_MONTHS, *row[13:]]
    for start in range(len(row) - 11):
        if "".join(cell or " " for cell in row[start : start + 12]).upper() == "JFMAMJJASOND":
            return [*row[:start], *_MONTHS, *row[start + 12 :]]
    return row


def _first_period(header: list[str], months_across: bool) -> int:
    labels = (_heading(cell, months_across) for cell in header)
    return next(index for index, label in enumerate(labels) if label and (label.year or label.month))


def _periods_down_the_left(rows: list[list[str]], months_across: bool) -> list[list[str]]:
    """The table, from its header on, with the rows' periods left of the figures, as a right-to-left one has not."""
    if (place := _period_column(rows, months_across)) is None:
        return rows
    first = _first_period(rows[0], months_across)
    aside = set(range(first)) - {place}  # a figure there, such as a mean of 4.0, must not pass for a period
    rows = [rows[0]] + [
        ["" if index in aside and (kind_of(cell) or cell in _DASHES) else cell for index, cell in enumerate(row)]
        for row in rows[1:]
    ]
    return rows if place <= first else [[row[place], *row[:place], *row[place + 1 :]] for row in rows]


def _period_column(rows: list[list[str]], months_across: bool) -> int | None:
    read = year_of if months_across else month_named
    columns = list(zip(*rows, strict=True))
    named = [sum(bool(read(cell)) for cell in column[1:]) for column in columns]
    filled = [sum(map(bool, column[1:])) for column in columns]
    places = [index for index, count in enumerate(named) if count * 2 >= max(filled[index], 1)]
    if not places and not months_across:
        places = [index for index, column in enumerate(columns) if "month" in map(part_named, column[:3])]
    return next(iter(places), None)


def _months_across(row: list[str]) -> bool:
    named = [month for cell in row if (month := month_named(cell))]
    numbered = [cell for cell in row[1:] if to_number(cell) is not None] == [str(month) for month in range(1, 13)]
    return len(set(named)) >= 3 or (numbered and part_named(row[0].partition("/")[0]) in ("year", "month"))


def _years_across(row: list[str], index: int, request: Request) -> bool:
    """Years, and no other numbers, above a column of months."""
    labels = [cell for cell in row if cell]
    years = [
        cell
        for cell in labels
        if len(_YEAR.findall(cell)) == 1 and len(cell) < 30 and not re.search(r"\d[-/:]\d", cell)
    ]
    if not years or any(to_number(cell) is not None or month_of(cell) for cell in labels if cell not in years):
        return False
    first = row.index(years[0])
    below = [cells for offset in range(1, 9) if any(cells := request.grid.row(index + offset))]
    for cells in below[:3]:
        under_years = {under for over, under in zip(row, cells, strict=False) if over in years}
        if any(part_named(cell) == "month" for cell in cells) and len(under_years) == len(set(years)) == len(years):
            return False  # years in a title, above the real header
    headed = [place for place, cell in enumerate(row) if part_named(cell) == "month"]
    months = {
        month_of(cell) if place < max(first, 1) or place in headed else month_named(cell)
        for cells in below
        for place, cell in enumerate(cells)
    }
    return len(months - {None, ALL}) >= 2 and (len(years) > 1 or bool(headed))


def _heading(cell: str, months_across: bool) -> _Label | None:
    if months_across:
        return None if (month := month_of(cell)) is None else _Label(month=month)
    if len(years := _YEAR.findall(cell)) == 1 and not is_total(cell):
        return _Label(year=int(years[0]), text=_YEAR.sub("", cell).strip(" _-*"))
    return _Label(year=ALL) if is_total(cell) else None


def _is_subheading(row: list[str], first: int) -> bool:
    values = row[first:]
    return not any(re.match(r"[-+.,]?\d[\d.,]*(?:$| ?[±*(])", cell) for cell in values) and (
        not any(row) or not all(map(is_gap, values))
    )


def _unheaded(rows: list[list[str]], header: int, start: int, index: int) -> bool:
    return not any(row[index] for row in rows[header:start])


def _column_labels(
    header: list[str], across: list[_Label | None], below: list[list[str]], first: int
) -> dict[int, _Label]:
    """A heading over merged cells reaches right as far as there are subheadings."""
    columns, current = {}, None
    for index in range(first, len(header)):
        text = " ".join(row[index] for row in below).strip()
        current = across[index] if header[index] else current
        if current is not None and (header[index] or text):
            columns[index] = _Label(current.year, current.month, f"{current.text} {text}".strip())
    return columns


def _row_label(cells: list[str], previous: _Label, months_across: bool) -> _Label | None:
    """None for a row that names neither a period nor, under one, a statistic."""
    read = year_of if months_across else month_of
    periods = {index: period for index, cell in enumerate(cells) if (period := read(cell)) is not None}
    dated = [index for index, period in periods.items() if period != ALL]
    previous_period = previous.year if months_across else previous.month
    after_a_period = previous_period is not None or not months_across
    if dated:
        index: int | None = dated[-1]
    else:  # "Mean" is a total under rows that name no statistic, and a statistic otherwise
        index = next((index for index in periods if after_a_period and (index == 0 or not previous.text)), None)
    text = " ".join(cell for place, cell in enumerate(cells) if place != index and to_number(cell) is None).strip()
    if index is not None:
        period = periods[index]
    elif previous_period is None and months_across:
        return _Label(text=text)
    elif text and previous.text and not cells[0]:
        period = previous_period or ALL
    else:
        return None
    return _Label(year=period, text=text) if months_across else _Label(month=period, text=text)


def _pass_over(row: list[str], first: int, line: int, request: Request) -> None:
    label = " ".join(row[:first]).strip()
    if describe(label).role not in ("std", "gust", "count") and not re.match("min|median", label.lower()):
        remedy = 'Name a month or year, write "Annual" for a total, or delete the row.'
        raise request.error(f'"{label[:30]}" is neither a month, a year nor a total', remedy, line)
    request.detect("file", "file.summary_row", value=label, line=line)


def _long_table(
    cells: dict[Period, dict[str, str]],
    lines: dict[Period, int],
    notes: list[str],
) -> Table:
    names = dict.fromkeys(name for values in cells.values() for name in values)
    columns = {name: [values.get(name, "") for values in cells.values()] for name in names}
    columns["year"] = ["" if year is None else str(year or "all") for year, _ in cells]
    columns["month"] = [str(month or "all") for _, month in cells]
    arrays = {name: np.array(column, dtype=object) for name, column in columns.items()}
    return table_of(Rows(np.array([lines[key] for key in cells]), arrays), [note for note in notes if note])
