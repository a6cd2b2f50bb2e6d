"""Where everything on a map stands, in points from its top left. The home page lays its links out by the same."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from sitegen.analysis.numeric import Floats
from sitegen.charts import style
from sitegen.charts.fonts import shortened
from sitegen.charts.maps import margins, names
from sitegen.charts.maps.placing import Label, Sheet, apart, square
from sitegen.charts.maps.view import View
from sitegen.text import printable
from sitegen.words.language import catalogue

NAME_SIZE = 8.4  # points
_MOST_NAMED = 60


class MapSize(NamedTuple):
    width: float
    height: float
    tallest: float = 0  # that it may grow to, for sites that lie north and south of each other


class Pin(NamedTuple):
    name: str
    latitude: float
    longitude: float
    colour: str


class Mark(NamedTuple):
    """A pin as it was placed."""

    x: float
    y: float
    colour: str
    label: Label | None  # none where there is no room


@dataclass(frozen=True)
class Map:
    view: View
    marks: list[Mark]
    radius: float  # of their dots
    is_spread: bool  # some dots were moved off others
    place_names: list[Label]
    towns: list[list[float]]  # the x and y of each one's dot
    scale_bar: margins.ScaleBar | None
    locator: margins.Locator | None
    parallels: dict[float, str]  # the ticks on the left edge, by latitude
    meridians: dict[float, str]  # those on the bottom edge, by longitude


def label_for(name: str) -> str:
    """Return a site's name as a map shows it, cut short if it is very long."""
    return shortened(" ".join(printable(name).split()), 100, NAME_SIZE)


def lay_out_map(pins: Sequence[Pin], size: MapSize) -> Map:
    """Choose a view of the pins, and place every name in it. The first pins have the first claim on room."""
    longitudes, latitudes = np.array([(pin.longitude, pin.latitude) for pin in pins], float).T
    view = View.around(longitudes, latitudes, size.width, (size.height, max(size.height, size.tallest)))
    radius, language = _radius(len(pins), view), catalogue().code
    true = view.locate(longitudes, latitudes)
    points = apart(true, radius)

    sheet = Sheet(view)
    sheet.take(*(square(x, y, radius + 0.4) for x, y in points))
    locator, scale_bar = margins.locator(view, sheet), margins.scale_bar(view, sheet)
    marks = []
    for n, (pin, point) in enumerate(zip(pins, points, strict=True)):
        label = None
        if n < _MOST_NAMED and not _is_crowded(point, points, radius):
            others = np.delete(points, n, axis=0)
            label = sheet.beside(point, radius + 1, label_for(pin.name), NAME_SIZE, style.palette().ink, others)
        marks.append(Mark(float(point[0]), float(point[1]), pin.colour, label))
    areas = names.area_names(view, sheet, true, language)
    towns, town_names = names.town_names(view, sheet, language)
    return Map(
        replace(view),  # without the grids that it has cached
        marks,
        radius,
        is_spread=bool(np.abs(points - true).max() > 0),
        place_names=[*areas, *town_names],
        towns=towns.tolist(),
        scale_bar=scale_bar,
        locator=locator,
        parallels=margins.parallels(view, sheet),
        meridians=margins.meridians(view, sheet),
    )


def _radius(count: int, view: View) -> float:
    """Return the dots' radius in points, which is smaller as they crowd the map."""
    return round(float(np.clip(0.105 * np.sqrt(view.width * view.height / count), 1.7, 4)), 1)


def _is_crowded(point: Floats, points: Floats, radius: float) -> bool:
    """Tell whether so many dots are near that a name could be taken for a neighbour's."""
    return bool((np.hypot(*(points - point).T) < radius + NAME_SIZE).sum() > 3)
