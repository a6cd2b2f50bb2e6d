"""Workbooks (xlsx, xls, ods) as tab-separated text, so that one table reader serves them too."""

import json
import re
import subprocess
import sys
import zipfile

from sitegen.problems import InputError
from sitegen.readers.limits import LIMITS, check_limit
from sitegen.readers.text import workbook_process

XLS_MARK = b"\xd0\xcf\x11\xe0"
_CELL_ADDRESS = re.compile(rb'<(?:\w+:)?c\b[^>]*?\br="([A-Z]{1,3})(\d{1,9})"[^>]*(?<!/)>')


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
    command = [sys.executable, "-P", workbook_process.__file__, str(LIMITS["spreadsheet cells"])]
    finished = subprocess.run(command, input=raw, capture_output=True, check=False)
    if finished.returncode:
        problem = "the workbook is damaged, too large or locked with a password"
        raise InputError(place, problem, "Open it in a spreadsheet program and save it as CSV.")
    sheets = json.loads(finished.stdout)
    check_limit(place, "spreadsheet cells", sum(cells for _, cells, _ in sheets))
    return [(name, text) for name, _, text in sheets if text.strip()]
