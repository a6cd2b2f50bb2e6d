"""Cells into numbers, whichever decimal mark they use."""

import math
import re
from collections.abc import Sequence
from itertools import takewhile

_PLAIN = re.compile(r"[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(?P<mark>[,. '’])\d{3}(?:(?P=mark)\d{3})*(?:(?!(?P=mark))[.,]\d+)?", re.ASCII)


def to_number(cell: str) -> float | None:
    """A lone comma or point is a decimal mark. None where the cell is no number."""
    text = cell.strip().removeprefix("'").removeprefix("=").strip('"').replace("–", "-")
    if not _PLAIN.fullmatch(text):
        if not (grouped := _GROUPED.fullmatch(text)):
            return None
        text = text.replace(grouped["mark"], "")
    number = float(text.replace(",", "."))
    return number if math.isfinite(number) else None


def to_large_numbers(cells: Sequence[str]) -> list[float | None]:
    """A column that may reach thousands, where 1,500 beside 950 is fifteen hundred."""
    numbers = [to_number(cell) for cell in cells]
    for mark in ",.":
        marked = [cell.strip() for cell in cells if mark in cell and to_number(cell) is not None]
        unmarked = [number for cell, number in zip(cells, numbers, strict=True) if number and mark not in cell]
        separates = all((match := _GROUPED.fullmatch(cell)) and match["mark"] == mark for cell in marked)
        if marked and separates and 100 <= max(unmarked, default=0) < 1000:
            return [to_number(cell.replace(mark, "")) for cell in cells]
    return numbers


def numbers_in(cells: Sequence[str], start: int, count: int) -> list[float | None]:
    """So many cells of a header line, with None for any that is absent or no number."""
    return [to_number(cells[index]) if index < len(cells) else None for index in range(start, start + count)]


def numbers_on_line(line: str) -> list[float]:
    """The numbers that a line of a WAsP file opens with. A comment may follow them."""
    numbers = map(to_number, line.partition("!")[0].split())
    return [number for number in takewhile(lambda each: each is not None, numbers) if number is not None]
