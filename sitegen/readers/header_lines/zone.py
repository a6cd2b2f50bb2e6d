"""The time zone of the stamps, as header lines give it."""

import re
import zoneinfo
from collections.abc import Sequence

from sitegen.readers.header_lines.place import Stated
from sitegen.readers.header_lines.statements import IS, statements
from sitegen.readers.text.numbers import to_number
from sitegen.readers.times.clock import offset_in

_ZONE = r"time[ _]?zone|zona horaria|huso horario|fuso hor?ario|fuseau horaire|zeitzone|tijdzone|zona waktu"
_OFFSET = r"(?:^\W*|[,;] ?|logger )time offset|(?:utc|gmt)[ _]offset|offset from (?:utc|gmt)|time sync"
_FROM_UTC = r"(?:utc|gmt)(?: ?[-+] ?\d[\d:.]*)?"
_LABELLED = re.compile(
    rf"(?P<of_place>(?:local|site|station)[ _])?(?:{_ZONE}|{_OFFSET}){IS}\(?(?P<zone>{_FROM_UTC}|[-+]?\d[\d:.]*)"
)
_SENTENCE = re.compile(
    rf"(?P<of_place>)(?P<aside>)\b(?:times|time ?stamps) (?:are |is )?(?:given |shown )?(?:in )?(?P<zone>{_FROM_UTC})"
    r"(?![a-z]| ?(?:plus|minus))"
)
_NAMED = re.compile(rf"(?:{_ZONE}){IS}(?P<zone>[a-z]+/[a-z_/-]+)", re.IGNORECASE)
_PART_HOURS = {-9.5, -4.5, -3.5, -2.5, 3.5, 4.5, 5.5, 5.75, 6.5, 8.75, 9.5, 10.5, 12.75}  # those that clocks keep


def offset_line(notes: Sequence[str]) -> Stated | None:
    """Hours ahead of UTC. The zone of the data comes before that of the place."""
    found = [
        (bool(match["of_place"]), Stated(hours, lines))
        for pattern in (_LABELLED, _SENTENCE)
        for text, lines in statements(notes)
        for match in pattern.finditer(text)
        if (hours := _hours(match)) is not None
    ]
    return min(found, key=lambda each: each[0])[1] if found else None


def _hours(match: re.Match[str]) -> float | None:
    zone, aside = match["zone"].rstrip(".:"), match["aside"] or ""
    hours = offset_in(zone)
    if aside.startswith(("min", "sec")) and (number := to_number(zone)) is not None:
        hours = number / (60 if aside.startswith("min") else 3600)
    return hours if hours is not None and abs(hours) <= 14 and (hours % 1 == 0 or hours in _PART_HOURS) else None


def named_zone(notes: Sequence[str]) -> tuple[str, str] | None:
    """A zone such as Asia/Aden, and its line."""
    for note in notes:
        if match := _NAMED.search(note):
            try:
                return zoneinfo.ZoneInfo(match["zone"]).key, note
            except zoneinfo.ZoneInfoNotFoundError, ValueError, OSError:
                continue
    return None
