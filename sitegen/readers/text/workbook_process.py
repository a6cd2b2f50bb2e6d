"""A program of its own: a workbook on standard input, its sheets as text on standard output.

The spreadsheet library is native code, and a damaged file can make it end the whole process.
"""

import datetime as dt
import io
import json
import sys

from python_calamine import CalamineWorkbook

_SEPARATORS = str.maketrans('\t\r\n"', "   '")


def main(most_cells: int) -> None:
    """Writes each sheet's name, its number of cells, and its text unless that number is too large."""
    workbook, sheets = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read())), []
    for name in workbook.sheet_names:
        sheet = workbook.get_sheet_by_name(name)
        cells = sheet.total_height * sheet.total_width
        rows = sheet.to_python(skip_empty_area=False) if cells <= most_cells else []
        sheets.append((name, cells, "".join("\t".join(map(_cell_text, row)) + "\n" for row in rows)))
    json.dump(sheets, sys.stdout)


def _cell_text(cell: object) -> str:
    match cell:
        case float():
            return f"{cell:.15g}"
        case dt.datetime():  # stored as a fraction of a day, so 00:10 may come back as 00:09:59.999
            return f"{cell + dt.timedelta(seconds=0.5):%Y-%m-%d %H:%M:%S}"
        case dt.time():
            return _clock_text(cell.hour * 3600 + cell.minute * 60 + cell.second + cell.microsecond / 1e6)
        case dt.timedelta():
            return _clock_text(cell.total_seconds())
    return str(cell).translate(_SEPARATORS)


def _clock_text(seconds: float) -> str:
    minutes, second = divmod(round(seconds), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{second:02}"


if __name__ == "__main__":
    main(int(sys.argv[1]))
