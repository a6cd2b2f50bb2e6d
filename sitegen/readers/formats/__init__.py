"""The formats. Each is a module that recognises its own files and tells the general reader their layout."""

from dataclasses import replace
from typing import Protocol

from sitegen.evidence import Reading
from sitegen.readers.errors import listed
from sitegen.readers.formats import iem, table
from sitegen.readers.request import Request


class Format(Protocol):
    NAME: str
    LABEL: str

    def recognises(self, request: Request) -> bool: ...

    def read(self, request: Request) -> Reading: ...


FORMATS: tuple[Format, ...] = (iem, table)


def read_document(request: Request) -> Reading:
    chosen = _format_of(request)
    reading = chosen.read(request)
    return replace(reading, format=chosen.NAME, format_label=chosen.LABEL)


def _format_of(request: Request) -> Format:
    wanted = (request.source.format or "").lower()
    if wanted in ("csv", "tsv", "txt", "xlsx", "xls", "ods"):
        wanted = table.NAME
    allowed = [each for each in FORMATS if wanted in ("", each.NAME)]
    if not allowed:
        raise request.error(
            f'"{wanted}" is not a format', f"Use one of {listed((f.NAME for f in FORMATS), 30)}.", key="format"
        )
    if found := next((each for each in allowed if each.recognises(request)), None):
        return found
    if request.document.binary:
        raise request.not_wind("it is neither text, a spreadsheet nor NetCDF", "Export the data as text or CSV.")
    raise request.not_wind(f"it is not laid out as {allowed[0].LABEL}", f"Remove {request.setting('format')}.")
