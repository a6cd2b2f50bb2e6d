"""Workbooks (xlsx, xls, ods) as tab-separated text, so that one table reader serves them too."""

import datetime as dt
import io
import re
import zipfile

from sitegen.problems import InputError, SitegenError
from sitegen.readers.limits import check_limit

XLS_MARK = b"\xd0\xcf\x11\xe0"
_CELL_ADDRESS = re.compile(rb'<(?:\w+:)?c\b[^>]*?\br="([A-Z]{1,3})(\d{1,9})"[^>]*(?<!/)>')
_SEPARATORS = str.maketrans('\t\r\n"', "   '")


def is_workbook(archive: zipfile.ZipFile) -> bool:
    names = set(archive.namelist())
    return bool(names & {"xl/workbook.xml", "xl/workbook.bin"}) or {"mimetype", "content.xml"} <= names


def check_extent(archive: zipfile.ZipFile, place: str) -> None:
    """A sheet is loaded as a full rectangle, so one far-off cell in a tiny file would fill the memory."""
    for name in archive.namelist():
        if name.startswith("xl/worksheets/") and name.endswith(".xml"):
            rows, letters = 0, {b"A"}
            for cell in _CELL_ADDRESS.finditer(archive.read(name)):
                letters.add(cell[1])
                rows = max(rows, int(cell[2]))
            columns = max(sum((c - 64) * 26**i for i, c in enumerate(reversed(column))) for column in letters)
            check_limit(place, "columns", columns)
            check_limit(place, "spreadsheet cells", rows * columns)


def sheets_as_text(raw: bytes, place: str) -> list[tuple[str, str]]:
    """The name and text of each sheet that holds anything."""
    from python_calamine import CalamineWorkbook

    sheets = []
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(raw))
        for name in workbook.sheet_names:
            sheet = workbook.get_sheet_by_name(name)
            check_limit(place, "spreadsheet cells", sheet.total_height * sheet.total_width)
            rows = sheet.to_python(skip_empty_area=False)
            sheets.append((name, "".join("\t".join(map(_cell_text, row)) + "\n" for row in rows)))
    except (SitegenError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a panic in the library's Rust is no Exception
        problem = "the workbook is damaged or locked with a password"
        raise InputError(place, problem, "Open it in a spreadsheet program and save it as CSV.") from error
    return [(name, text) for name, text in sheets if text.strip()]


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
