"""The quick way through a plain table, as loggers write them: no quotation marks, full rows, simple decimals.

It gives exactly what pandas would, or else declines the whole table. Loading pandas alone takes longer than this
takes for two years of a mast.
"""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sitegen.evidence import Floats, Ints, Mask
from sitegen.readers.text.blocks import Bytes
from sitegen.readers.text.packed import pack, unpacked
from sitegen.threads import side_by_side

Columns = dict[int, NDArray[Any]]

_BLOCK_BYTES = 1_000_000  # small enough for the processor's cache, and large enough for two threads to share
_LONGEST_NUMBER = 15  # characters; a float holds so many digits exactly
_POWERS_OF_TEN = np.array([float(10**power) for power in range(_LONGEST_NUMBER + 1)])


class _NotPlain(Exception):
    pass


def parse_plain(
    data: bytes, offset: int, delimiter: str, width: int, as_text: Mapping[int, bool], gaps: Collection[str]
) -> Columns | None:
    """The columns that `as_text` lists, by their places, from the rows that begin at `offset`."""
    if width < 2 or not as_text or offset >= len(data) or data.find(b'"', offset) >= 0:
        return None
    try:
        blocks = side_by_side(
            lambda lines: _parse_block(data[lines], delimiter, width, as_text, gaps), _whole_lines(data, offset)
        )
    except _NotPlain:
        return None
    return {place: _joined([block[place] for block in blocks]) for place in as_text}


def _joined(parts: list[NDArray[Any]]) -> NDArray[Any]:
    return np.concatenate(parts if len({part.dtype for part in parts}) == 1 else list(map(unpacked, parts)))


def _whole_lines(data: bytes, start: int) -> Iterator[slice]:
    while start < len(data):
        stop = data.find(b"\n", start + _BLOCK_BYTES) + 1 or len(data)
        yield slice(start, stop)
        start = stop


def _parse_block(
    lines: bytes, delimiter: str, width: int, as_text: Mapping[int, bool], gaps: Collection[str]
) -> Columns:
    if not lines.isascii():  # a cell's place among the bytes must also be its place in the text
        raise _NotPlain
    lines = lines if lines.endswith(b"\n") else lines + b"\n"
    characters = np.frombuffer(lines, np.uint8)
    starts, ends = _cell_bounds(characters, delimiter, width)
    columns: Columns = {}
    for place in (place for place, is_text in as_text.items() if is_text):
        if (characters[starts[place]] == ord(" ")).any():
            raise _NotPlain
        columns[place] = _texts(characters, starts[place], ends[place])
    if places := [place for place, is_text in as_text.items() if not is_text]:
        starts, ends = starts[places], ends[places]
        numbers, is_number = _decimals(characters, starts, ends - starts)
        if not is_number.all():
            others = unpacked(_texts(characters, starts[~is_number], ends[~is_number]))
            if not set(others).issubset(gaps):
                raise _NotPlain
        numbers[~is_number] = np.nan
        columns.update(zip(places, numbers, strict=True))
    return columns


def _cell_bounds(characters: Bytes, delimiter: str, width: int) -> tuple[Ints, Ints]:
    """Where each cell starts, and where the mark after it is, as columns × rows."""
    ends_a_line = characters == ord("\n")
    ends = np.flatnonzero(ends_a_line | (characters == ord(delimiter)))
    if len(ends) != width * np.count_nonzero(ends_a_line) or not ends_a_line[ends[width - 1 :: width]].all():
        raise _NotPlain
    starts = np.concatenate(([0], ends[:-1] + 1))
    return starts.reshape(-1, width).T, ends.reshape(-1, width).T


def _texts(characters: Bytes, starts: Ints, ends: Ints) -> NDArray[Any]:
    lengths = ends - starts
    if 0 < lengths.min() == lengths.max():
        return pack(characters, starts, int(lengths[0]))
    text = characters.tobytes().decode()
    return np.fromiter((text[start:end] for start, end in zip(starts.tolist(), ends.tolist(), strict=True)), object)


def _decimals(characters: Bytes, starts: Ints, lengths: Ints) -> tuple[Floats, Mask]:
    """Every cell read at once from left to right, and which of them were numbers such as 12, -0.5 or .25."""
    if (longest := int(lengths.max())) > _LONGEST_NUMBER:
        raise _NotPlain
    lengths = lengths.astype(np.uint8)
    whole = np.zeros(starts.shape, np.uint32 if longest < 10 else np.uint64)  # the digits, without their point
    digits, points, decimals = np.zeros((3, *starts.shape), np.uint8)
    for position in range(longest):
        character = characters[position:].take(starts, mode="clip")
        is_inside, digit = position < lengths, character - np.uint8(ord("0"))
        is_digit = is_inside & (digit < 10)
        whole *= is_digit * np.uint8(9) + np.uint8(1)  # by 10 for a digit, and else by 1
        whole += is_digit * digit
        digits += is_digit
        decimals += is_digit & (points > 0)
        points += is_inside & (character == ord("."))
    is_negative = characters.take(starts) == ord("-")
    is_number = (digits > 0) & (points <= 1) & (digits + points + is_negative == lengths)
    is_number &= ~(is_negative & (whole == 0) & (points == 0))  # whether pandas keeps the sign of -0 varies
    # Both are exact, so the quotient is the nearest float to what was written.
    numbers = whole / _POWERS_OF_TEN.take(decimals)
    return np.negative(numbers, out=numbers, where=is_negative), is_number
