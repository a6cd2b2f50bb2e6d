"""What every service has to say about itself."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from typing import NamedTuple

Years = tuple[int, int]  # the first and the last


@dataclass(frozen=True)
class Location:
    """Where data are wanted for."""

    latitude: float | None = None
    longitude: float | None = None
    station: str | None = None
    at_sea: bool = False

    @property
    def is_open(self) -> bool:
        return self.latitude is None and self.station is None

    def at(self, latitude: float | None, longitude: float | None) -> Location:
        if latitude is None or longitude is None:
            return self
        return replace(self, latitude=round(latitude, 4) + 0.0, longitude=round(longitude, 4) + 0.0)  # −0.0 is 0

    def __str__(self) -> str:
        """As part of a file's name."""
        if self.station or self.latitude is None or self.longitude is None:
            return self.station or ""
        north = f"{degrees(abs(self.latitude))}{'S' if self.latitude < 0 else 'N'}"
        east = f"{degrees(abs(self.longitude))}{'W' if self.longitude < 0 else 'E'}"
        return f"{north}_{east}_sea" if self.at_sea else f"{north}_{east}"


def degrees(angle: float | None) -> str:
    """To about ten metres, and never with an exponent."""
    return f"{angle:.4f}".rstrip("0").rstrip(".")


class Period(NamedTuple):
    """Whole days in UTC, the last included."""

    first: date
    last: date


class Contents(NamedTuple):
    """What a well-formed reply holds."""

    has_wind: bool = True
    is_filled: bool = True  # no values are still to be published at its end
    shows_its_end: bool = True  # its own rows prove that it was not cut off


class BadReply(Exception):
    """A reply that came with status 200, and is not the data."""


class Pace(NamedTuple):
    """At most so many requests in so many seconds."""

    requests: int
    seconds: float


class Subscription(NamedTuple):
    """The paid form of a service that is free only for non-commercial use."""

    variable: str  # of the environment, which holds the key
    parameter: str
    server: str
    terms: str


class Service(ABC):
    name: str
    title: str
    server: str
    first_year: int
    days_behind: int  # before a day's wind is published
    days_to_settle: int  # before all its other values are
    licence: str | None = None
    pace: Pace | None = None
    subscription: Subscription | None = None
    has_stations = False

    @abstractmethod
    def relevant(self, location: Location) -> Location:
        """Less whatever makes no difference to this service."""

    @abstractmethod
    def request(self, location: Location, period: Period) -> str:
        """The path and query."""

    @abstractmethod
    def examine(self, text: str, period: Period) -> Contents:
        """Raises `BadReply` unless it is the whole of what was asked for."""

    @abstractmethod
    def source(self, location: Location) -> str:
        """Who made the data, in names that need no translation."""

    def quota_returns(self, reason: str, now: datetime) -> datetime | None:
        """When a request that was refused with status 429 may be made again, if the reason says."""
        return None

    def period(self, year: int, today: date) -> Period:
        """As much of the year as is published."""
        return Period(date(year, 1, 1), min(date(year, 12, 31), today - timedelta(self.days_behind)))

    def is_settled(self, year: int, today: date) -> bool:
        return (today - date(year, 12, 31)).days > self.days_to_settle
