"""Header lines as statements: a label, then its value."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from sitegen.readers.text.grid import SPACES, kind_of, split
from sitegen.readers.text.numbers import to_number
from sitegen.readers.text.words import folded

IS = r"\.?(?: ?[(\[](?P<aside>[^)\]]{0,30})[)\]])?[\s:=,;|\"]*"  # between a label and its value
_SIGNS = str.maketrans("º˚−–´’′″”\t", "°°--'''\"\";")  # folding would make "o" of º, and a space of a tab
_SAME = 0.05  # between the numbers in two rows of values


class Statement(NamedTuple):
    text: str  # folded
    lines: tuple[str, ...]  # that it was made from


def statements(notes: Sequence[str]) -> tuple[Statement, ...]:
    """Each line as it stands, then each cell of a row of names with the cell below it."""
    return _statements(tuple(notes))


@lru_cache(maxsize=4)
def _statements(notes: tuple[str, ...]) -> tuple[Statement, ...]:
    plain = [Statement(_folded(note), (note,)) for note in notes]
    return (*plain, *(each for index in range(len(notes) - 1) for each in _stacked(*notes[index : index + 3])))


def _folded(text: str) -> str:
    return folded(text.translate(_SIGNS))


def _stacked(upper: str, lower: str, next_line: str = "") -> Iterator[Statement]:
    delimiter = next((mark for mark in "\t;|," if mark in upper and mark in lower), SPACES)
    names, values, more = (split(line.lstrip("# "), delimiter) for line in (upper, lower, next_line))
    if sum(map(bool, names)) < 2 or any(map(kind_of, names)) or not any(map(_has_digit, values)):
        return
    if delimiter == SPACES and (len(values) < len(names) or any(name.endswith(":") for name in names)):
        return
    is_list = len(more) >= len(values) - 2 and all(map(_same_kind, values, more, strict=False)) and len(more) > 1
    for index, (name, value) in enumerate(zip(names, values, strict=False)):
        if name and value and not (is_list and index < len(more) and _differ(value, more[index])):
            yield Statement(_folded(f"{name}: {value}"), (upper, lower))


def _has_digit(cell: str) -> bool:
    return re.search(r"\d", cell) is not None


def _same_kind(one: str, other: str) -> bool:
    return (to_number(one) is None) == (to_number(other) is None)


def _differ(one: str, other: str) -> bool:
    """In a list of stations, the first row does not speak for the table."""
    return abs((to_number(one) or 0) - (to_number(other) or 0)) > _SAME
