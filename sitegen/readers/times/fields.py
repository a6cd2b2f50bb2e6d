"""Date and time text into numbers, a whole column at a time.

A million stamps have only a few shapes ("00/00/0000 0:00"), so each shape is parsed once and its digits are
gathered from all its rows together.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from sitegen.evidence import Floats, Ints, Mask
from sitegen.readers.text.words import folded, month_named

_NOT_DIGITS = bytes(set(range(256)) - set(b"0123456789"))
_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)
_LONGEST = 60

_NAME = r"(?P<name>[^\W\d_]{2,10}(?: [^\W\d_]{5,6})?)\.?"
_ZONE = r"(?: ?(?P<utc>z|utc|gmt))?(?: ?(?P<sign>[-+])(?P<zone_hour>00?)(?::?(?P<zone_minute>00))?(?: utc)?)?"
_HALF = r"(?: ?(?P<half>[apصم])(?:\.?m\.?)?)?"
_CLOCK = rf"(?P<hour>00?)(?:[:.h]?(?P<minute>00)(?:[:.]?(?P<second>00)(?:[.,]0+)?)?|h)?{_HALF}{_ZONE}"
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?"
_DAY = r"(?P<day>00?)(?:st|nd|rd|th)?"
_DATES = (
    r"(?P<year>0000)[-/. ](?P<month>00?)[-/. ](?P<day>00?)",
    r"(?P<first>00?)[-/. ] ?(?P<middle>00?)[-/. ] ?(?P<last>0000|00)",
    rf"{_DAY}[-/. ]*{_NAME}[-/, ]*(?P<year>0000|00)",
    rf"{_NAME}[-/ ]{_DAY}[-/, ]+(?P<year>0000|00)",
    rf"(?P<year>0000)[-/ ]{_NAME}[-/ ]{_DAY}",
)
_PATTERNS = (
    *(rf"{_WEEKDAY}{date}(?:(?:,? |[t_:]| - | at ){_CLOCK}|z)?" for date in _DATES),
    rf"(?P<year>0000)(?P<month>00)(?P<day>00)(?:[t _:]?{_CLOCK})?",
    r"(?P<year>0000)(?:[-/.m]|(?=00))(?P<month>00?)",
    r"(?P<month>00?)[-/.](?P<year>0000)",
    rf"{_NAME}[-/, ]+(?P<year>0000)",
    rf"(?P<year>0000)[-/ ]{_NAME}",
)
_NUMBERS = ("year", "month", "day", "first", "middle", "last", "hour", "minute", "second", "zone_hour", "zone_minute")


@dataclass(frozen=True)
class Fields:
    """NaN where a row lacks a field. `first`, `middle` and `last` are a date whose order is not yet known."""

    numbers: dict[str, Floats]
    size: int

    def __getitem__(self, name: str) -> Floats:
        return self.numbers.get(name, np.broadcast_to(np.nan, self.size))

    def has(self, name: str) -> Mask:
        return np.isfinite(self[name])

    @property
    def seconds(self) -> Floats:
        """Since midnight; NaN for no time or an impossible one."""
        minute, second = np.nan_to_num(self["minute"]), np.nan_to_num(self["second"])
        seconds = self["hour"] * 3600 + minute * 60 + second
        return np.where((minute < 60) & (second <= 60) & (seconds < 25 * 3600), seconds, np.nan)


def parse_dates(cells: Sequence[str]) -> Fields:
    return _parse(cells, _PATTERNS)


def parse_clocks(cells: Sequence[str]) -> Fields:
    """Also takes the day that a spreadsheet puts before a bare time."""
    return _parse(cells, (rf"(?:0000-00-00[ t])?{_CLOCK}",))


def _parse(cells: Sequence[str], patterns: Sequence[str]) -> Fields:
    fields = Fields({}, len(cells))
    if not cells:
        return fields
    text = "\n".join(cells).encode()
    digits = np.frombuffer(text.translate(None, _NOT_DIGITS), np.uint8) - ord("0")
    shape_of_row, shapes = pd.factorize(np.array(text.translate(_ZEROS).split(b"\n"), dtype=object))
    counts = np.array([shape.count(b"0") for shape in shapes])[shape_of_row]
    starts = np.cumsum(counts) - counts
    groups = np.split(np.argsort(shape_of_row, kind="stable"), np.cumsum(np.bincount(shape_of_row))[:-1])
    for shape, rows in zip(shapes, groups, strict=True):
        if match := _match(shape, patterns):
            for name, values in _numbers(match, digits, starts[rows]).items():
                if name not in fields.numbers:
                    fields.numbers[name] = np.full(fields.size, np.nan)
                fields.numbers[name][rows] = values
    return fields


def _match(shape: bytes, patterns: Sequence[str]) -> re.Match[str] | None:
    if len(shape) > _LONGEST:
        return None
    text = folded(shape.decode()).strip("'")
    if text.count("0") != shape.count(b"0"):
        return None
    matches = (match for pattern in patterns if (match := re.fullmatch(pattern, text)))
    return next((match for match in matches if month_named(match.groupdict().get("name", "jan"))), None)


def _numbers(match: re.Match[str], digits: np.ndarray, starts: Ints) -> dict[str, Floats]:
    found = {name: text for name, text in match.groupdict().items() if text}
    numbers = {}
    for name in found.keys() & set(_NUMBERS):
        position = match.string.count("0", 0, match.start(name))
        number = np.zeros(len(starts))
        for place in range(position, position + len(found[name])):
            number = number * 10 + digits[starts + place]
        numbers[name] = number
    if "name" in found:
        numbers["month"] = np.full(len(starts), float(month_named(found["name"]) or 0))
    if "half" in found:
        hour = np.where(numbers["hour"] <= 12, numbers["hour"] % 12, np.nan)
        numbers["hour"] = hour + (12 if found["half"] in "pم" else 0)
    if "sign" in found:
        offset = numbers.pop("zone_hour") + numbers.pop("zone_minute", 0) / 60
        numbers["offset"] = -offset if found["sign"] == "-" else offset
    elif "utc" in found:
        numbers["offset"] = np.zeros(len(starts))
    return numbers
