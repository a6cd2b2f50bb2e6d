"""A column's cells as numbers, with the codes for a missing value taken out."""

import re
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from sitegen.evidence import Floats, Mask
from sitegen.readers.columns.names import Column
from sitegen.readers.request import Request
from sitegen.readers.text.compass import Compass
from sitegen.readers.text.numbers import to_number
from sitegen.readers.text.table import Rows, cell_text
from sitegen.readers.text.words import folded, is_gap
from sitegen.readers.units import find_unit

_CODES = (
    -99999,
    -9999.9,
    -9999,
    -9900,
    -7999,
    -6999,
    -999.99,
    -999.9,
    -999,
    -99.99,
    -99.9,
    6999,
    7999,
    9998,
    9999,
    9999.9,
)
_CODES_BUT_FOR_PRESSURE = (-99, 999, 999.9, 999.99, 99999)
_NINETY_NINES = (99, 99.9, 99.99)
_VARIABLE = (888, 990)
_CALM = re.compile(r"calm[aeos]?|c|clm|still|ساكن[ةه]?|هادي[ةه]?")
_NO_DIRECTION = re.compile(r"vrb|var|vr?bl?|v|(?:variable|calm|штиль|переменное)\b.*")
_WITH_UNIT = re.compile(r"([-+]?[\d.,]+) ?(\D.*)")
MOST_UNREADABLE = 0.1


@dataclass(frozen=True)
class Values:
    column: Column  # with the unit, if the cells carry it
    numbers: Floats
    unreadable: Mask


def read_values(rows: Rows, column: Column, request: Request, *, strict: bool = True) -> Values:
    """With `strict`, a column that is largely text is an error, not a record with gaps."""
    cells = rows[column.name]
    if cells.dtype == object or (column.role == "direction" and request.source.compass):
        values = _from_text(rows, column, request)
        _report_unreadable(values, rows, request, strict)
    else:
        values = Values(column, cells, np.zeros(len(cells), dtype=bool))
    absent = np.isin(values.numbers, _codes(values, request)) | np.isinf(values.numbers)
    return replace(values, numbers=np.where(absent, np.nan, values.numbers))


def _codes(values: Values, request: Request) -> list[float]:
    column = values.column
    own = (to_number(str(code)) for code in request.source.missing)
    codes: list[float] = [*column.missing, *(code for code in own if code is not None)]
    if column.role in ("pressure", "sea_level_pressure"):  # 999.9 is weather, and so is 9999 in tenths
        return [*codes, *(code for code in _CODES if code < 0 or column.scale == 1)]
    codes += [*_CODES, *_CODES_BUT_FOR_PRESSURE]
    if column.role == "direction":
        return [*(code for code in codes if code != -99 or not (values.numbers == -98).any()), *_VARIABLE]
    stands_apart = not ((values.numbers > 80) & (values.numbers < 99)).any()  # 99 km/h can be a storm
    if column.role in ("speed", "gust", "std") and stands_apart and (request.source.scale or column.scale) == 1:
        codes += _NINETY_NINES
    return codes


def _from_text(rows: Rows, column: Column, request: Request) -> Values:
    codes, distinct = pd.factorize(rows[column.name], use_na_sentinel=False)
    own_gaps = {folded(str(code)) for code in request.source.missing}
    texts = ["" if folded(text) in own_gaps else text for text in map(cell_text, distinct)]
    compass = Compass(request.source.compass)
    parsed = [_parse(text, column, compass) for text in texts]
    units = sorted({unit for _, unit in parsed if unit} | ({column.unit} if column.unit else set()))
    if len(units) > 1:
        raise request.error(f'"{column.name}" mixes {" and ".join(units)}', "Convert the column to one unit.")
    numbers = np.array([np.nan if number is None else number for number, _ in parsed], dtype=float)
    unreadable = np.array([number is None for number, _ in parsed], dtype=bool)
    return Values(replace(column, unit=units[0] if units else None), numbers[codes], unreadable[codes])


def _parse(text: str, column: Column, compass: Compass) -> tuple[float | None, str | None]:
    """The number (NaN for a gap, None if unreadable) and any unit after it."""
    if column.role == "direction" and (degrees := compass.degrees(text)) is not None:
        return degrees or 360.0, None
    if (number := to_number(text)) is not None:
        is_other_code = column.role == "direction" and compass.is_numbered  # such as 0 for a calm
        return np.nan if is_other_code else number, None
    if is_gap(text):
        return np.nan, None
    word = folded(text)
    if column.role == "direction":
        if _CALM.fullmatch(word) or _NO_DIRECTION.fullmatch(word):
            return np.nan, None
    elif column.role == "speed" and _CALM.fullmatch(word):
        return 0.0, None
    if match := _WITH_UNIT.fullmatch(word):
        is_mercury = match[2] == "in" and column.role in ("pressure", "sea_level_pressure")
        unit, _, rest = find_unit(" inhg" if is_mercury else f" {match[2]}")
        if unit and not rest.strip():
            return to_number(match[1]), unit
    return None, None


def _report_unreadable(values: Values, rows: Rows, request: Request, strict: bool) -> None:
    count = int(values.unreadable.sum())
    if not count:
        return
    row, name = int(values.unreadable.argmax()), values.column.name
    cell, line = cell_text(rows[name][row])[:30], int(rows.lines[row])
    if strict and count > max(2, MOST_UNREADABLE * np.isfinite(values.numbers).sum()):
        remedy = f"Correct such cells ({count:,} in all), or list the code in {request.setting('missing')}."
        raise request.error(f'"{cell}" in column "{name}" is not a number', remedy, line)
    request.warn("unreadable_values", column=name, count=count, cell=cell, line=line, file=request.document.name)
