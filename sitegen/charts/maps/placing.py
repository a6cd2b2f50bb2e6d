"""Finding room on a map, so that no name touches another, a dot or the frame."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sitegen.analysis.numeric import Floats
from sitegen.charts.fonts import text_reach, text_width
from sitegen.charts.maps.tiles import Integers, Mask
from sitegen.charts.maps.view import CELL, View

Room = tuple[float, float, float, float]  # left, top, right and bottom, in points from the top left

_INSET = 3  # points from the frame
_LEADING = 1.2
_NARROWEST_LETTER = 0.36  # of the type's size, on average over a name
# Where a name may stand about its dot, best first: towards the right or left, and down or up.
_SIDES = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (1, 1), (-1, -1), (-1, 1))


class Label(NamedTuple):
    x: float  # of its left end, in points from the left
    y: float  # of its baseline, in points from the top
    text: str
    size: float
    colour: str
    bold: bool


def square(x: float, y: float, reach: float) -> Room:
    return x - reach, y - reach, x + reach, y + reach


def line_box(text: str, size: float) -> tuple[float, float]:
    """Return the height of a line, and how far below its middle its baseline lies. Arabic needs more than Latin."""
    above, below = np.maximum(text_reach(text, size), (0.95 * size, (_LEADING - 0.95) * size)).tolist()
    return above + below, (above - below) / 2


def apart(points: Floats, radius: float) -> Floats:
    """A dot that an earlier one would hide moves to the nearest clear spot, if there is one within two widths."""
    gap = (2.1 if radius > 3 else 1.5) * radius
    turns = np.linspace(0, 2 * math.pi, 12, endpoint=False)
    ring = np.column_stack([np.cos(turns), np.sin(turns)]) * gap * 1.01
    shifts = np.concatenate([np.zeros((1, 2)), *(ring * share for share in (0.35, 0.7, 1, 1.4, 1.8))])
    moved = points.copy()
    for n in range(1, len(points)):
        near = moved[:n][np.abs(moved[:n] - points[n]).max(axis=1) < 3 * gap]
        is_clear = (np.linalg.norm((points[n] + shifts)[:, None] - near, axis=2) >= gap).all(axis=1)
        moved[n] += shifts[is_clear.argmax()]
    return moved


class Sheet:
    """The room that is taken so far."""

    def __init__(self, view: View) -> None:
        self.width, self.height, self._land = view.width, view.height, view.land
        self._taken = np.empty((0, 4))

    def take(self, *rooms: Room) -> None:
        self._taken = np.concatenate([self._taken, np.reshape(rooms, (-1, 4))])

    def is_free(self, room: Room, gap: float = 0.5) -> bool:
        left, top, right, bottom = room
        if min(left, top, self.width - right, self.height - bottom) < _INSET:
            return False
        apart = (self._taken[:, :2] >= (right + gap, bottom + gap)) | (self._taken[:, 2:] <= (left - gap, top - gap))
        return bool(apart.any(axis=1).all())

    def write(self, x: float, y: float, text: str, size: float, colour: str, bold: bool = False) -> Label | None:
        """From `x`, and centred on `y`, if there is room."""
        height, baseline = line_box(text, size)
        room = (x, y - height / 2, x + text_width(text, size, bold), y + height / 2)
        if not self.is_free(room):
            return None
        self.take(room)
        return Label(x, y + baseline, text, size, colour, bold)

    def beside(
        self, point: Floats, reach: float, text: str, size: float, colour: str, rivals: Floats | None = None
    ) -> Label | None:
        """In a free place around a dot that takes `reach` points each way: off the coast, where it can be.

        A site's name is bold, and keeps clear of its `rivals`, the other sites' dots, lest it be taken for theirs.
        """
        bold = rivals is not None
        width, half, clear = text_width(text, size, bold), line_box(text, size)[0] / 2, reach + 1.2
        places = [
            (point[0] + across * (clear + width / 2) - width / 2, point[1] + down * (half + (0 if across else clear)))
            for across, down in _SIDES
        ]
        places[:4] = sorted(places[:4], key=lambda at: self._is_on_coast((at[0], at[1] - 2, at[0] + width, at[1] + 2)))
        if rivals is not None:
            around = (width / 2 + clear + 4, half + reach + 1.5)
            places = [(x, y) for x, y in places if not (abs(rivals - (x + width / 2, y)) < around).all(axis=1).any()]
        return next(filter(None, (self.write(x, y, text, size, colour, bold) for x, y in places)), None)

    def _is_on_coast(self, room: Room) -> bool:
        left, top, right, bottom = (max(int(edge / CELL), 0) for edge in room)
        land = self._land[top : bottom + 1, left : right + 1]
        return bool(0.15 * land.size < land.sum() < 0.85 * land.size)

    def inside(self, area: Mask, text: str, size: float, colour: str, near: Floats | None = None) -> list[Label]:
        """Wholly on the area's cells: where it is widest, or else close to the cell `near`."""
        least = _NARROWEST_LETTER * size * len(text) * size * _LEADING
        if area.sum() * CELL**2 < least:  # before the cost of shaping it
            return []
        sums = np.pad(area & self._free_cells(area.shape), ((1, 0), (1, 0))).cumsum(axis=0).cumsum(axis=1)
        height, baseline = line_box(text, size)
        for lines in _wrappings(text):
            widths = [text_width(line, size) for line in lines]
            tall = len(lines) * height
            if middle := _best_spot(sums, math.ceil(tall / CELL), math.ceil(max(widths) / CELL) + 1, near):
                x, top = middle[0], middle[1] - tall / 2
                self.take((x - max(widths) / 2, top, x + max(widths) / 2, top + tall))
                return [
                    Label(x - width / 2, top + (n + 0.5) * height + baseline, line, size, colour, False)
                    for n, (line, width) in enumerate(zip(lines, widths, strict=True))
                ]
        return []

    def _free_cells(self, shape: Sequence[int]) -> Mask:
        free = np.zeros(shape, bool)
        free[2:-2, 2:-2] = True
        for left, top, right, bottom in np.maximum(self._taken // CELL, 0).astype(int).tolist():
            free[top : bottom + 1, left : right + 1] = False
        return free


def _wrappings(text: str) -> list[list[str]]:
    """On one line, and on the two most even."""
    words = text.split(" ")
    halves = [[" ".join(words[:n]), " ".join(words[n:])] for n in range(1, len(words))]
    return [[text], *sorted(halves, key=lambda lines: max(map(len, lines)))[:1]]


def _best_spot(sums: Integers, rows: int, columns: int, near: Floats | None) -> tuple[float, float] | None:
    """The middle, in points, of a block of free cells. `sums` is their summed-area table."""

    def free_in(top: Integers, left: Integers, margin: int) -> Integers:
        low, high = (np.clip(edge, 0, sums.shape[0] - 1) for edge in (top - margin, top + rows + margin))
        start, end = (np.clip(edge, 0, sums.shape[1] - 1) for edge in (left - margin, left + columns + margin))
        count: Integers = sums[high, end] - sums[low, end] - sums[high, start] + sums[low, start]
        return count

    if rows >= sums.shape[0] or columns >= sums.shape[1]:
        return None
    blocks = sums[rows:, columns:] - sums[:-rows, columns:] - sums[rows:, :-columns] + sums[:-rows, :-columns]
    top, left = np.nonzero(blocks == rows * columns)
    if not len(top):
        return None
    y, x = top + rows / 2, left + columns / 2
    if near is None:
        roominess = sum(free_in(top, left, margin) / (rows + 2 * margin) / (columns + 2 * margin) for margin in (3, 12))
        best = np.argmax(roominess - 0.001 * np.hypot(x - x.mean(), y - y.mean()))
    else:
        across = abs(x - near[0]) - columns / 2
        down = abs(y - near[1]) - rows / 2
        gaps = np.hypot(across.clip(min=0), down.clip(min=0))
        best = np.argmin(gaps + 0.2 * np.hypot(x - near[0], y - near[1]))
        if gaps[best] > 10:
            return None
    return x[best] * CELL, y[best] * CELL
