"""NREL's WIND Toolkit as CSV."""

from dataclasses import replace

from sitegen.evidence import Reading
from sitegen.readers.general import find_layout, read_layout
from sitegen.readers.request import Request, Site
from sitegen.readers.text.numbers import to_number

NAME, LABEL = "wind-toolkit", "NREL WIND Toolkit"


def recognises(request: Request) -> bool:
    return request.document.find(r"^\W*siteid\W.*(?:timezone|longitude)\W+\d", 1) is not None


def read(request: Request) -> Reading:
    pairs = request.grid.row(0)
    stated = {key.lower(): to_number(value) for key, value in zip(pairs[::2], pairs[1::2], strict=False)}
    site = Site(stated.get("latitude"), stated.get("longitude"), stated.get("elevation"))
    layout = replace(find_layout(request), site=site, utc_offset=stated.get("data timezone"))
    return read_layout(replace(layout, stamp="instant", origin="modelled"), request)
