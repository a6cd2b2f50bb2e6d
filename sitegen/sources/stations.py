"""The Iowa Mesonet's stations around a position, and which of them to take."""

import json
import math
import struct
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from sitegen.sources.service import BadReply, Years
from sitegen.sources.years import shared_years

REACH_KM = 50  # further off, the user must choose
_SEARCH_KM = 250
_EARTH_RADIUS = 6371.0  # km
_ENOUGH_YEARS = 5
_ENOUGH_FOR_A_REFERENCE = 10
_MOST_OF_THEM = 0.75

Listing = list[dict[str, Any]]


@dataclass(frozen=True)
class Station:
    code: str
    name: str
    km: float
    years: Years

    def __str__(self) -> str:
        return f"{self.code} ({self.name}, {self.km:.0f} km away, {self.years[0]} to {self.years[1]})"

    def serves(self, wanted: Years | None, measured: Years | None) -> bool:
        """For most of the years wanted; else for long enough, and as a reference also while the site was measured."""
        if wanted:
            return shared_years(self.years, wanted) >= _MOST_OF_THEM * shared_years(wanted, wanted)
        length = shared_years(self.years, self.years)
        if measured:
            return length >= _ENOUGH_FOR_A_REFERENCE and shared_years(self.years, measured) > 0
        return length >= _ENOUGH_YEARS


def listing_in(text: str) -> Listing:
    try:
        rows = json.loads(text)["data"]
        return [row for row in rows if isinstance(row["id"], str)]
    except ValueError, LookupError, TypeError:
        raise BadReply("it sent something other than its list of stations") from None


def stations_near(latitude: float, longitude: float, this_year: int, get: Callable[[str], Listing]) -> list[Station]:
    """Nearest first. Each country or state is a network, and the nearest station may be over a border."""
    found = []
    for network in get("/api/1/networks.json"):
        if network["id"].endswith("_ASOS") and _km_from_extent(network.get("extent"), latitude, longitude) < _SEARCH_KM:
            for row in get(f"/api/1/network/{network['id']}.json"):
                if all(row.get(key) is not None for key in ("archive_begin", "latitude", "longitude")):
                    km = _km(latitude, longitude, row["latitude"], row["longitude"])
                    last = int(row["archive_end"][:4]) if row.get("archive_end") else this_year
                    found.append(Station(row["id"], row.get("name") or "", km, (int(row["archive_begin"][:4]), last)))
    return sorted(found, key=lambda station: (station.km, station.code))


def _km_from_extent(extent: str | None, latitude: float, longitude: float) -> float:
    """An extent is a box in PostGIS's extended well-known binary, whose last 80 bytes are its five corners."""
    try:
        binary = bytes.fromhex(extent or "")
        corners = struct.unpack("<10d" if binary[0] else ">10d", binary[-80:])
    except ValueError, IndexError, struct.error:  # a network without stations has none
        return math.inf
    easts, norths = corners[::2], corners[1::2]
    north = min(max(latitude, min(norths)), max(norths))
    edges = [longitude] if min(easts) <= longitude <= max(easts) else easts
    return min(_km(latitude, longitude, north, east) for east in edges)


def _km(latitude: float, longitude: float, other_latitude: float, other_longitude: float) -> float:
    """By the spherical law of cosines."""
    one, other, across = map(math.radians, (latitude, other_latitude, longitude - other_longitude))
    cosine = math.sin(one) * math.sin(other) + math.cos(one) * math.cos(other) * math.cos(across)
    return _EARTH_RADIUS * math.acos(min(max(cosine, -1), 1))
