"""The packaged basemap: the world at three levels of detail, cut into tiles so that a map reads only its own."""

import json
import zipfile
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sitegen.analysis.numeric import Floats

ARCHIVE = Path(__file__).with_name("data") / "basemap.zip"
LAYERS = ("land", "lakes", "rivers", "borders")
STEPS = 6000  # to which coordinates are rounded, along a tile's side

Integers = NDArray[np.int64]
Mask = NDArray[np.bool_]
Names = Mapping[str, str]  # by language code; English is always there


class Detail(NamedTuple):
    name: str
    degrees: int  # a tile's side
    cells: int  # along that side, in the grid that says which country or sea lies where


FINE, MEDIUM, COARSE = Detail("fine", 15, 300), Detail("medium", 45, 225), Detail("coarse", 180, 360)
GLOBE = Detail("globe", 180, 0)  # land alone, in pieces small enough to wrap round a sphere


class Lines(NamedTuple):
    """Many lines or rings, end to end."""

    points: Floats
    lengths: Integers

    @classmethod
    def joined(cls, pieces: Sequence[Lines]) -> Lines:
        return cls(np.concatenate([p.points for p in pieces]), np.concatenate([p.lengths for p in pieces]))


class Tile(NamedTuple):
    layers: dict[str, Lines]  # longitude and latitude
    areas: Integers  # places in `areas()`, in rows from the south


class Area(NamedTuple):
    kind: Literal["country", "sea", "lake", "unnamed"]
    names: Names
    code: str  # ISO 3166-1 alpha-2, where it has one


class Town(NamedTuple):
    longitude: float
    latitude: float
    weight: int  # the heavier is named first
    names: Names


def name_in(names: Names, language: str = "en") -> str:
    """A place's name in a language such as "ar" or "fr-CA", or else in English."""
    return names.get(language.replace("_", "-").partition("-")[0].lower(), names["en"])


def member(detail: Detail, west: int, south: int) -> str:
    return f"{detail.name}/{west}_{south}"


@lru_cache(maxsize=32)
def tile(detail: Detail, west: int, south: int) -> Tile:
    """Read one tile, in the form that `pack` in tools/extract_basemap.py gives it."""
    planes = np.frombuffer(_archive().read(member(detail, west, south)), np.uint8).reshape(2, -1)
    numbers = planes[0] + 256 * planes[1].view(np.int8).astype(np.int64)
    counts, rest = np.split(numbers, [len(LAYERS)])
    lengths, rest = np.split(rest, [counts.sum()])
    steps, grid = np.split(rest, [2 * lengths.sum()])
    points = steps.reshape(2, -1).T.cumsum(axis=0) * detail.degrees / STEPS + (west, south)
    by_layer = np.split(lengths, counts.cumsum()[:-1])
    own_points = np.split(points, np.cumsum([own.sum() for own in by_layer])[:-1])
    layers = dict(zip(LAYERS, map(Lines, own_points, by_layer, strict=False), strict=True))
    return Tile(layers, grid.reshape(detail.cells, detail.cells))


def towns(detail: Detail, west: int, south: int) -> list[Town]:
    return [Town(*row) for row in json.loads(_archive().read(f"{member(detail, west, south)}.towns"))]


@cache
def areas() -> list[Area]:
    return [Area(*row) for row in json.loads(_archive().read("areas"))]


@cache
def _archive() -> zipfile.ZipFile:
    return zipfile.ZipFile(ARCHIVE)
