"""Wind evidence in standard units: what the readers make, quality control screens and the assessment uses."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sitegen.findings import Finding

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]
Times = NDArray[np.datetime64]

# In m/s, degrees from north (where the wind comes from), °C, hPa, hPa and a fraction from 0 to 1.
Quantity = Literal["speed", "direction", "temperature", "pressure", "sea_level_pressure", "humidity"]

MOST_UNUSED_LINES = 20


class Flag(NamedTuple):
    """Why a record is left out. `words/reading/flags.py` lists the codes."""

    code: str
    note: str | None = None  # with the code "logged", the reason in the user's exclusion log


@dataclass(frozen=True)
class Channel:
    """One sensor's values, a value for each time stamp; NaN where the file has none."""

    name: str
    quantity: Quantity
    values: Floats
    height: float | None = None  # always known for a speed
    std: Floats | None = None  # spread within each record
    gust: Floats | None = None
    flags: Mapping[Flag, Mask] = field(default_factory=dict)  # no record has two
    from_components: bool = False  # worked out from u and v

    @cached_property
    def valid(self) -> Floats:
        """The values, with NaN for every flagged record."""
        kept = self.values.copy()
        for flagged in self.flags.values():
            kept[flagged] = np.nan
        return kept

    def at(self, rows: Ints) -> Channel:
        """These records, in this order."""
        std, gust = (None if values is None else values[rows] for values in (self.std, self.gust))
        flags = {flag: flagged[rows] for flag, flagged in self.flags.items()}
        return replace(self, values=self.values[rows], std=std, gust=gust, flags=flags)


@dataclass(frozen=True)
class Series:
    """Records in time order. After screening, only one record of a repeated stamp is left unflagged.

    A calm or variable report has its speed, and no valid direction.
    """

    times: Times  # datetime64[s], in the file's own clock, without summer time
    step_minutes: float
    channels: tuple[Channel, ...]
    utc_offset: float | None = None  # hours that the clock is ahead of UTC, where known
    stamp: Literal["start", "end", "instant"] = "start"  # which moment of its interval a stamp names
    typical_year: bool = False  # the years in the stamps mean nothing, as in EPW, TMY3 and .srw files

    def of(self, quantity: Quantity) -> list[Channel]:
        return [channel for channel in self.channels if channel.quantity == quantity]


@dataclass(frozen=True)
class MonthCell:
    """A row of a monthly table. In a row of totals, None stands for every year or every month."""

    year: int | None
    month: int | None
    mean: float
    std: float | None = None
    count: float | None = None
    k: float | None = None  # where the table gives the month's Weibull; `std` is then that Weibull's


@dataclass(frozen=True)
class MonthlyTable:
    """Monthly means. Every cell has a month; either all or none have a year."""

    height: float
    cells: tuple[MonthCell, ...]
    totals: tuple[MonthCell, ...] = ()  # as printed: for checking, never data
    gaps: int = 0  # rows or cells that are listed but hold no value


@dataclass(frozen=True)
class FrequencyTable:
    """Shares of time by speed bin and sector. `shares` and `calm` sum to 1."""

    height: float
    edges: Floats  # one more than the bins, rising; an open last bin has been closed
    shares: Floats  # bins × sectors; one column where there are no directions
    directions: Floats | None = None  # sector centres, evenly spaced and rising
    calm: float = 0.0  # time below the first edge, which has no direction


@dataclass(frozen=True)
class SectorWeibulls:
    """A Weibull for each height and sector, as a wind atlas gives them."""

    heights: Floats
    directions: Floats
    shares: Floats  # by sector; they sum to 1
    k: Floats  # heights × sectors
    c: Floats


Evidence = Series | MonthlyTable | FrequencyTable | SectorWeibulls


def years_of(evidence: Evidence) -> tuple[int, int] | None:
    """The first and the last, where it has real dates."""
    if isinstance(evidence, Series) and not evidence.typical_year:
        first, last = evidence.times[[0, -1]].astype("datetime64[Y]").astype(int) + 1970
        return int(first), int(last)
    years = [cell.year for cell in evidence.cells if cell.year] if isinstance(evidence, MonthlyTable) else []
    return (min(years), max(years)) if years else None


@dataclass(frozen=True)
class Exclusion:
    """A line of the user's exclusion log: from `start` up to, but not including, `stop`."""

    sensor: str  # a column name, the start of several, or "all"
    start: np.datetime64 | None
    stop: np.datetime64 | None
    reason: str | None


@dataclass(frozen=True)
class Detected:
    """Something worked out from the file, not stated in the TOML."""

    key: str  # the key under [data] that would set it
    finding: Finding

    @property
    def value(self) -> object:
        """What was detected, as against how. A few findings say both by their code alone."""
        return self.finding.values.get("value")


@dataclass(frozen=True)
class Reading:
    """The evidence in one `[data]` or `[reference]` table, and what its files say about it."""

    evidence: Evidence
    format: str
    checksums: Mapping[str, str]  # SHA-256 by base name, the exclusion log included
    origin: Literal["measured", "modelled"] = "measured"
    latitude: float | None = None
    longitude: float | None = None
    elevation: float | None = None
    exclusions: tuple[Exclusion, ...] = ()
    detected: tuple[Detected, ...] = ()
    notices: tuple[Finding, ...] = ()
    station: str | None = None  # its name or code, where the file gives one
    unused_lines: tuple[str, ...] = ()  # title and header lines from which nothing was taken, shortened
    unused_columns: tuple[str, ...] = ()
    unused_documents: tuple[str, ...] = ()  # sheets, and files of a folder or an archive


@dataclass(frozen=True)
class OtherSeries:
    """A load, or the sun."""

    column: str
    series: Series  # its one channel holds the file's own numbers
    checksums: dict[str, str]
    notices: list[Finding]
    is_headed_sunlight: bool

    @property
    def values(self) -> Floats:
        return self.series.of("speed")[0].values
