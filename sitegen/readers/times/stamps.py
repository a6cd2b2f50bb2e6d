"""A time stamp for each row, from one column or several."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd

from sitegen.evidence import Floats, Mask
from sitegen.readers.layout import DateOrder
from sitegen.readers.request import Request
from sitegen.readers.text.numbers import to_number
from sitegen.readers.text.table import Cells, Rows, cell_text, filled_down
from sitegen.readers.text.words import folded, month_named
from sitegen.readers.times.dates import days_since_1970, resolve_days
from sitegen.readers.times.fields import parse_clocks, parse_dates

DAY = 86_400
TEXT_PARTS = ("date", "hour", "hour_minute")
_RUN_TOGETHER = re.compile(r"(\d\d?)(\d\d)((?:19|20)\d\d)|(\d\d)(\d\d)(\d\d)")
_SPREADSHEET_1970 = 25_569  # a spreadsheet counts days from 30 December 1899


class Stamps(NamedTuple):
    seconds: Floats  # since 1970 on the file's clock; NaN where unreadable
    offsets: Floats  # hours ahead of UTC, where the stamp says
    counts_to_24: bool = False  # hours run from 1 to 24, so each names the end of its interval


def read_stamps(rows: Rows, parts: Mapping[str, str], request: Request, order: DateOrder | None = None) -> Stamps:
    offsets = np.full(len(rows.lines), np.nan)
    clock = np.zeros(len(rows.lines))
    clock_column = parts.get("hour") or parts.get("hour_minute")
    if "date" in parts:
        cells = _texts(rows[parts["date"]])
        if clock_column:  # a date may be written once for its whole day
            cells = filled_down(cells)
        fields = parse_dates(cells)
        days = resolve_days(fields, rows.lines, request, order or order_spelt(parts["date"]))
        if np.isfinite(days).mean() < 0.9 and (parted := _with_separators(cells)):
            fields = parse_dates(parted)
            days = resolve_days(fields, rows.lines, request, order or order_spelt(parts["date"]))
        if np.isfinite(days).mean() < 0.5 and (counted := _counted(cells, parts["date"], request)):
            days, offsets = counted.seconds / DAY, counted.offsets
        else:
            clock, offsets = np.where(fields.has("hour"), fields.seconds, 0), fields["offset"]
    else:
        days = _days_from_parts(rows, parts)
    if clock_column and not (clock > 0).any():
        clock, stated = _clock(rows, clock_column, parts, request)
        offsets = np.fmin(offsets, stated)
    counts_to_24 = bool((clock == DAY).any() and not (clock == 0).any())
    return Stamps(np.round(days * DAY + clock), offsets, counts_to_24)


def read_formatted(rows: Rows, columns: Iterable[str], time_format: str, request: Request) -> Stamps:
    """The columns, joined by spaces, as the user's strftime codes describe them."""
    if not re.search("%[YyGcx]", time_format):
        raise request.error(f'"{time_format}" has no year', "Add %Y or %y.", key="time_format")
    cells = [" ".join(filter(None, row)) for row in zip(*map(rows.text, columns), strict=True)]
    try:
        moments = pd.to_datetime(pd.Series(cells, dtype=object), format=time_format, errors="coerce", utc=True)
    except (ValueError, re.error) as error:
        remedy = 'Use each strftime code once, as in "%d/%m/%Y %H:%M".'
        raise request.error(f'"{time_format}" is not a time format', remedy, key="time_format") from error
    seconds = np.asarray((moments - pd.Timestamp(0, tz="UTC")).dt.total_seconds(), dtype=np.float64)
    return Stamps(seconds, np.full(len(cells), 0.0 if "%z" in time_format.lower() else np.nan))


def _with_separators(cells: list[str]) -> list[str] | None:
    """Dates such as 14032021, which may have lost their first zero. None unless most are like that, and no months."""
    matches = {cell: _RUN_TOGETHER.fullmatch(cell) for cell in set(cells)}
    parted = {cell: "/".join(filter(None, match.groups())) for cell, match in matches.items() if match}
    yyyymm = all(re.fullmatch(r"(?:19|20)\d\d(?:0[1-9]|1[0-3])", cell) for cell in parted)
    return None if yyyymm or len(parted) * 2 < len(matches) else [parted.get(cell, cell) for cell in cells]


def has_digits(rows: Rows, parts: Mapping[str, str]) -> Mask:
    """Rows that try to give a time, as notes and blank lines do not."""
    cells = zip(*(rows.text(name) for name in parts.values()), strict=True)
    return np.array([any(cell[:1].isdigit() for cell in row) for row in cells], dtype=bool)


def _texts(cells: Cells) -> list[str]:
    texts = cells.tolist()
    return texts if set(map(type, texts)) == {str} else list(map(cell_text, texts))


def order_spelt(name: str) -> DateOrder | None:
    """From a header such as "Date (MM/DD/YYYY)"."""
    spelt: dict[DateOrder, str] = {"dmy": r"dd?\W?mm?\W?yy", "mdy": r"mm?\W?dd?\W?yy", "ymd": r"yy\W?mm?\W?d"}
    return next((order for order, pattern in spelt.items() if re.search(pattern, folded(name))), None)


def _counted(cells: list[str], name: str, request: Request) -> Stamps | None:
    """Times given as one number: a spreadsheet's days, or Unix seconds or milliseconds."""
    numbers = cell_numbers(np.array(cells, dtype=object))
    typical = float(np.nanmedian(numbers)) if np.isfinite(numbers).any() else 0.0
    for counting, low, high, zero, seconds in (
        ("spreadsheet_days", 15_000, 60_000, _SPREADSHEET_1970, DAY),
        ("unix_seconds", 3e8, 2.5e9, 0, 1),
        ("unix_milliseconds", 3e11, 2.5e12, 0, 0.001),
    ):
        if low < typical < high:
            request.detect("time", "time.counted", value=[name], counting=counting)
            counted = np.where((numbers > low / 10) & (numbers < high * 1.5), (numbers - zero) * seconds, np.nan)
            if zero and np.nanmax(np.abs(counted - np.round(counted / 60) * 60)) < 5:  # days to a few decimals
                counted = np.round(counted / 60) * 60
            return Stamps(counted, np.full(len(cells), np.nan if zero else 0.0))
    return None


def _days_from_parts(rows: Rows, parts: Mapping[str, str]) -> Floats:
    year = cell_numbers(rows[parts["year"]])
    if "day_of_year" in parts:
        one, day = np.ones(len(year)), cell_numbers(rows[parts["day_of_year"]])
        days = days_since_1970(year, one, one) + day - 1
        return np.where((day >= 1) & (days < days_since_1970(year, one * 12, one * 31) + 1), days, np.nan)
    return days_since_1970(year, cell_numbers(rows[parts["month"]]), cell_numbers(rows[parts["day"]]))


def _clock(rows: Rows, column: str, parts: Mapping[str, str], request: Request) -> tuple[Floats, Floats]:
    """Seconds since midnight, and the offsets from UTC that the cells state."""
    cells = rows[column]
    hours = cell_numbers(cells)
    if np.isfinite(hours).mean() < 0.5:
        fields = parse_clocks(_texts(cells))
        return fields.seconds, fields["offset"]
    fractions = hours % 1
    if "hour_minute" in parts or np.nanpercentile(hours, 90) > 24 or "hhmm" in folded(column):
        hours = np.where(hours % 100 < 60, hours // 100 + hours % 100 / 60, np.nan)
    elif np.nanmax(fractions) > 0 and np.nanmax(hours) <= 1:  # a spreadsheet's fraction of a day
        hours = np.round(hours * 1440) / 60
    elif 0 < np.nanmax(fractions) < 0.595 and set(np.round(fractions[fractions > 0], 6)) != {0.5}:
        request.detect("time", "time.hours_minutes", value=[column])
        hours = hours // 1 + fractions * 100 / 60
    seconds = np.where((hours >= 0) & (hours < 25), hours * 3600, np.nan)
    for part, length in (("minute", 60), ("second", 1)):
        if part in parts:
            count = cell_numbers(rows[parts[part]])
            seconds = seconds + np.where((count >= 0) & (count <= 60), count * length, np.nan)
    return seconds, np.full(len(seconds), np.nan)


def cell_numbers(cells: Cells) -> Floats:
    if cells.dtype != object:
        return np.where(np.abs(cells) < 1e15, cells, np.nan)
    codes, distinct = pd.factorize(cells, use_na_sentinel=False)
    texts = map(cell_text, distinct)
    numbers = np.array([month_named(text) or to_number(text) for text in texts], dtype=float)
    return np.asarray(np.where(np.abs(numbers) < 1e15, numbers, np.nan)[codes])
