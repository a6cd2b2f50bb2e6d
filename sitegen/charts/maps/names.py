"""The names that tell a stranger where a map is: countries, seas, lakes and towns."""

from itertools import islice

import numpy as np

from sitegen.analysis.numeric import Floats
from sitegen.charts import style
from sitegen.charts.maps import tiles
from sitegen.charts.maps.placing import Label, Sheet, square
from sitegen.charts.maps.view import CELL, View
from sitegen.locales.catalogues import country_name
from sitegen.words.waters import water_name

WATER = "#3f7189"
_COUNTRY = "#736b5e"
_LEAST_LAKE = 60  # cells
_ROOM_A_TOWN = 5200  # square points of land and sea


def area_names(view: View, sheet: Sheet, sites: Floats, language: str) -> list[Label]:
    """The sites' own countries first, and then the largest areas."""
    counts = np.bincount(view.areas.ravel())
    hosts = _hosts(view, sites)
    size = 7 if view.width < 300 else 8.5
    labels = []
    for number in sorted(np.nonzero(counts)[0].tolist(), key=lambda n: (n not in hosts, -counts[n])):
        area, own = tiles.areas()[number], view.areas == number
        if area.kind == "unnamed" or not (name := _name_of(area, language)):
            continue
        if area.kind == "sea":
            labels += sheet.inside(own, name, size, WATER)
        elif area.kind == "lake" and counts[number] > _LEAST_LAKE:
            labels += sheet.inside(own, name, 6.5, WATER) or sheet.inside(
                own | view.land, name, 6.5, WATER, _heart(own)
            )
        elif area.kind == "country":
            name = name.upper()
            found = sheet.inside(own, name, size, _COUNTRY) or sheet.inside(own, name, 6.2, _COUNTRY)
            if not found and number in hosts:  # an island, or a country full of sites, is named from the sea
                found = sheet.inside(~view.land, name, size, _COUNTRY, _heart(own))
                found = found or sheet.inside(own | ~view.land, name, size, _COUNTRY, _heart(own))
            labels += found
    return labels


def _name_of(area: tiles.Area, language: str) -> str:
    if area.kind != "country":
        return water_name(area.names["en"])
    if language.partition("-")[0] in area.names:
        return tiles.name_in(area.names, language)
    return country_name(area.code, language) or area.names["en"]


def _heart(area: tiles.Mask) -> Floats:
    """Its own cell nearest its middle, as a column and a row."""
    cells = np.argwhere(area)[:, ::-1].astype(float)
    heart: Floats = cells[np.hypot(*(cells - np.median(cells, axis=0)).T).argmin()]
    return heart


def _hosts(view: View, sites: Floats) -> set[int]:
    """The countries nearest the sites, some of which stand just off a simplified coast."""
    hosts = set()
    for x, y in np.maximum(sites // CELL, 0).astype(int).tolist():
        for reach in (0, 1, 3):
            around = np.s_[max(y - reach, 0) : y + reach + 1, max(x - reach, 0) : x + reach + 1]
            if len(near := view.areas[around][view.land[around]]):
                hosts.add(int(np.bincount(near).argmax()))
                break
    return hosts


def town_names(view: View, sheet: Sheet, language: str) -> tuple[Floats, list[Label]]:
    """Return the points and names of the largest towns that have room, well spread."""
    most = round(view.width * view.height / _ROOM_A_TOWN) + 1
    placed, labels = np.empty((0, 2)), []
    for town, point in islice(view.towns(), 12 * most):
        room = square(point[0], point[1], 1.5)
        if not sheet.is_free(room, gap=1.5) or np.hypot(*(placed - point).T).min(initial=np.inf) < 26:
            continue
        if label := sheet.beside(point, 1.5, tiles.name_in(town.names, language), 6.6, style.palette().muted):
            sheet.take(room)
            placed = np.r_[placed, [point]]
            labels.append(label)
            if len(labels) == most:
                break
    return placed, labels
