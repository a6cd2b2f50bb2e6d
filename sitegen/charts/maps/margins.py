"""What stands around a map's edge: the locator, the scale, and the degrees."""

import math
from typing import NamedTuple

import numpy as np

from sitegen.charts import style
from sitegen.charts.fonts import text_width
from sitegen.charts.maps.placing import Label, Room, Sheet, line_box, square
from sitegen.charts.maps.view import CELL, View
from sitegen.words import show
from sitegen.words.language import _

SMALL_TYPE = 6.2  # points
FAINT = "#71808a"
TICK_INSET = 5.5  # points from the left edge to a latitude's label, and from the bottom edge to a longitude's baseline


class Locator(NamedTuple):
    """The little globe that shows where the map lies."""

    x: float
    y: float
    radius: float


class ScaleBar(NamedTuple):
    x: float
    y: float
    length: float
    label: Label


def locator(view: View, sheet: Sheet) -> Locator | None:
    """Place the globe in the free corner that hides the least coast. A map of a continent or more needs none."""
    west, _south, east, _north = view.bounds
    radius = round(min(max(0.06 * view.width, 21), 36, 0.16 * view.height))
    edge = radius + 6
    corners = [(x, y) for y in (edge, view.height - edge) for x in (view.width - edge, edge)]
    free = [(x, y) for x, y in corners if sheet.is_free(square(x, y, radius + 1.2))]
    if east - west > 110 or not free:
        return None
    x, y = min(free, key=lambda corner: _variety(view, square(corner[0], corner[1], radius)))
    sheet.take(square(x, y, radius + 1.2))
    return Locator(x, y, radius)


def _variety(view: View, room: Room) -> float:
    left, top, right, bottom = (int(edge / CELL) for edge in room)
    land = float(view.land[top:bottom, left:right].mean())
    return round(land * (1.3 - land), 2)  # open sea is best, and then plain land


def scale_bar(view: View, sheet: Sheet) -> ScaleBar | None:
    """Place a bar of a round length along the foot of the map, if one scale holds for all of it."""
    if view.km_a_point is None:
        return None
    longest = min(0.17 * view.width, 80) * view.km_a_point
    km = max(size for power in range(5) for first in (1, 2, 5) if (size := first * 10**power) <= max(longest, 1))
    text, length, y = _("{distance} km", distance=show.fixed(km)), km / view.km_a_point, view.height - 17.5
    whole = length + 3 + text_width(text, SMALL_TYPE)
    for x in (8, view.width - whole - 8, (view.width - whole) / 2):
        if sheet.is_free(room := (x, y - 5, x + whole, y + 4)):
            sheet.take(room)
            return ScaleBar(x, y, length, Label(x + length + 3, y + 1, text, SMALL_TYPE, style.palette().muted, False))
    return None


def parallels(view: View, sheet: Sheet) -> dict[float, str]:
    """Return the round latitudes whose labels have room on the left edge."""
    west, south, _east, north = view.bounds
    return {
        latitude: _parallel(latitude)
        for latitude in _round_values(max(south, -89), min(north, 89), view.height / 55)
        if sheet.write(TICK_INSET, view.project([west, latitude])[1], _parallel(latitude), SMALL_TYPE, FAINT)
    }


def meridians(view: View, sheet: Sheet) -> dict[float, str]:
    """Return the round longitudes whose labels have room on the bottom edge."""
    west, south, east, _north = view.bounds
    ticks = {}
    for longitude in _round_values(west, east, view.width / 60):
        x, text = view.project([longitude, south])[0], _meridian((longitude + 180) % 360 - 180)
        y = view.height - TICK_INSET - line_box(text, SMALL_TYPE)[1]
        if sheet.write(x - text_width(text, SMALL_TYPE) / 2, y, text, SMALL_TYPE, FAINT):
            ticks[longitude] = text
    return ticks


def _round_values(low: float, high: float, most: float) -> list[float]:
    step = next((step for step in (0.5, 1, 2, 4, 5, 10, 20, 30, 60) if (high - low) / step <= most + 0.5), 90)
    return [float(n * step) for n in np.arange(math.ceil(low / step), high / step)]


def _parallel(latitude: float) -> str:
    number = show.plain(abs(latitude))
    if latitude == 0:
        return _("{degrees}°", degrees=number)
    return _("{degrees}° S", degrees=number) if latitude < 0 else _("{degrees}° N", degrees=number)


def _meridian(longitude: float) -> str:
    number = show.plain(abs(longitude))
    if longitude % 180 == 0:
        return _("{degrees}°", degrees=number)
    return _("{degrees}° W", degrees=number) if longitude < 0 else _("{degrees}° E", degrees=number)
