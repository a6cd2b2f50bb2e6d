"""The part of the world that a map shows, and what the basemap has in it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from sitegen.analysis.numeric import Floats
from sitegen.charts.maps import tiles
from sitegen.charts.maps.tiles import Integers, Lines, Town

CELL = 2.5  # points: the side of a square in `View.areas`
_KM_A_DEGREE = 111.2
_MARGIN = 1.3  # the map's span over that of its sites
_AROUND_ONE, _AROUND_SEVERAL, _AROUND_AN_ISLET = 4.6, 2.0, 1.3  # the least degrees from top to bottom
_LITTLE_LAND = 0.012  # of a map


@dataclass(frozen=True)
class View:
    """An equirectangular projection that is true at its middle, in points from the top left."""

    longitude: float  # of the middle; the edges may lie past 180°
    latitude: float
    degrees_a_point: float  # of latitude
    width: float
    height: float

    @classmethod
    def around(cls, longitudes: Floats, latitudes: Floats, width: float, heights: tuple[float, float]) -> View:
        """The sites' own shape chooses the height, between those two."""
        west, across = _shortest_arc(longitudes)
        middle, up = (latitudes.min() + latitudes.max()) / 2, float(np.ptp(latitudes))
        wide = across * _squeeze(middle)
        height = round(np.clip(width * up / wide if wide else 0, *heights))

        def spanning(least: float) -> View:
            scale = max(least / height, _MARGIN * up / height, _MARGIN * wide / width)
            if scale * height > 120:  # most of the world
                scale = min(max(scale, _MARGIN * across / width), max(360 / width, 1.05 * up / height))
            pole = max(90 - scale * height / 2, 0)
            return cls(west + across / 2, float(np.clip(middle, -pole, pole)), scale, width, height)

        view = spanning(_AROUND_ONE if len(latitudes) == 1 else _AROUND_SEVERAL)
        if 0 < view.land.mean() < _LITTLE_LAND:  # an island that its site's dot would hide
            return spanning(_AROUND_AN_ISLET)
        return view

    @property
    def _scales(self) -> Floats:
        is_world = self.degrees_a_point * self.height > 120
        across = 1 if is_world else _squeeze(self.latitude)
        return np.array([across / self.degrees_a_point, -1 / self.degrees_a_point])

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north."""
        across, up = np.abs(np.array([self.width, self.height]) / 2 / self._scales)
        return self.longitude - across, self.latitude - up, self.longitude + across, self.latitude + up

    @property
    def km_a_point(self) -> float | None:
        """None where one scale would be over an eighth out somewhere on the map."""
        _west, south, _east, north = self.bounds
        stretches = np.cos(np.radians([south, north])) / (self._scales[0] * self.degrees_a_point)
        return self.degrees_a_point * _KM_A_DEGREE if np.abs(stretches - 1).max() < 0.125 else None

    def project(self, places: ArrayLike) -> Floats:
        from_middle: Floats = np.asarray(places) - np.array([self.longitude, self.latitude])
        return from_middle * self._scales + (self.width / 2, self.height / 2)

    def locate(self, longitudes: Floats, latitudes: Floats) -> Floats:
        """Like `project`, on whichever side of 180° is nearer."""
        nearest = (longitudes - self.longitude + 180) % 360 - 180 + self.longitude
        return self.project(np.column_stack([nearest, latitudes]))

    @property
    def detail(self) -> tiles.Detail:
        if self.degrees_a_point < 0.045:
            return tiles.FINE
        return tiles.MEDIUM if self.degrees_a_point < 0.25 else tiles.COARSE

    def _tiles(self) -> Iterator[tuple[int, int, int]]:
        """Each one's west and south, and the whole turns of longitude that bring it into view."""
        west, south, east, north = self.bounds
        side = self.detail.degrees
        for left in range(math.floor((west + 180) / side) * side - 180, math.ceil(east), side):
            for bottom in range(-90, 90, side):
                if south - side < bottom < north:
                    own = (left + 180) % 360 - 180
                    yield own, bottom, left - own

    def layer(self, name: str) -> Lines:
        pieces = [(tiles.tile(self.detail, west, south).layers[name], turn) for west, south, turn in self._tiles()]
        return Lines.joined([Lines(self.project(np.add(own.points, (turn, 0))), own.lengths) for own, turn in pieces])

    def towns(self) -> Iterator[tuple[Town, Floats]]:
        """The weightiest first, each with its point."""
        left, bottom, right, top = self.bounds
        found = [
            (town, town.longitude + turn)
            for west, south, turn in self._tiles()
            for town in tiles.towns(self.detail, west, south)
            if left < town.longitude + turn < right and bottom < town.latitude < top
        ]
        for town, longitude in sorted(found, key=lambda pair: -pair[0].weight):
            yield town, self.project([longitude, town.latitude])

    @cached_property
    def areas(self) -> Integers:
        """Which of `tiles.areas()` lies in each cell, in rows from the top."""
        shape = math.ceil(self.height / CELL), math.ceil(self.width / CELL)
        grid, detail = np.zeros(shape, np.int64), self.detail
        a_degree = detail.cells / detail.degrees
        longitudes = self.bounds[0] + (np.arange(shape[1]) + 0.5) * CELL / self._scales[0]
        latitudes = self.bounds[3] + (np.arange(shape[0]) + 0.5) * CELL / self._scales[1]
        islets = []
        for west, south, turn in self._tiles():
            own = tiles.tile(detail, west, south).areas
            rows = np.floor((latitudes - south) * a_degree).astype(int)
            columns = np.floor((longitudes - west - turn) * a_degree).astype(int)
            down, along = ((places >= 0) & (places < detail.cells) for places in (rows, columns))
            grid[np.ix_(down, along)] = own[np.ix_(rows[down], columns[along])]
            land = _is_country()[own]
            row, column = np.nonzero(land & ~np.roll(land, 1, axis=1))  # western shores, which every island has
            points = self.project((np.column_stack([column, row]) + 0.5) / a_degree + (west + turn, south))
            islets.append(np.column_stack([points // CELL, own[row, column]]).astype(int))
        x, y, area = np.concatenate(islets).T  # which might lie between the cells' middles
        seen = (x >= 0) & (x < shape[1]) & (y >= 0) & (y < shape[0])
        grid[y[seen], x[seen]] = area[seen]
        return grid

    @cached_property
    def land(self) -> tiles.Mask:
        return _is_country()[self.areas]


def _is_country() -> tiles.Mask:
    return np.array([area.kind == "country" for area in tiles.areas()])


def _squeeze(latitude: float) -> float:
    return max(math.cos(math.radians(latitude)), 0.15)


def _shortest_arc(longitudes: Floats) -> tuple[float, float]:
    """Its western end and its length. Sites on both sides of 180° belong on one small map."""
    ordered = np.sort(longitudes)
    gaps = np.diff(ordered, prepend=ordered[-1] - 360)
    return float(ordered[gaps.argmax()]), max(360 - float(gaps.max()), 0)
