"""Time zones and the time step."""

import re
import zoneinfo

import numpy as np
import pandas as pd

from sitegen.evidence import Floats, Times
from sitegen.readers.request import Request
from sitegen.readers.times.stamps import DAY, Stamps

_OFFSET = re.compile(r"(?:utc|gmt|ut|z)? ?(?:([-+]?) ?(\d{1,2}(?:\.\d+)?)(?::?([0-5]\d))?)?", re.IGNORECASE)


def offset_in(text: str) -> float | None:
    """Hours ahead of UTC in "UTC", "UTC+3", "-05:00" or "5.5"."""
    match = _OFFSET.fullmatch(text.strip().replace("−", "-"))
    if not match or not match[0]:
        return None
    hours = float(match[2] or 0) + int(match[3] or 0) / 60
    if hours > 14:
        return None
    return -hours if match[1] == "-" else hours


def offset_label(hours: float) -> str:
    return f"UTC{hours:+g}" if hours else "UTC"


def standard_time(stamps: Stamps, request: Request, declared: float | str | None) -> tuple[Floats, float | None]:
    """The stamps on a clock without summer time, and that clock's offset from UTC.

    An offset in the stamps comes first, then the user's zone, then the one that the file or its format `declared`.
    """
    stated = np.isfinite(stamps.offsets) & np.isfinite(stamps.seconds)
    if stated.any():
        offset = float(stamps.offsets[stated].min())
        request.detect("timezone", "timezone.in_stamps", value=offset_label(offset))
        if request.source.timezone is not None and offset_in(str(request.source.timezone)) not in (None, offset):
            request.warn("timezone_ignored", zone=offset_label(offset))
        return stamps.seconds - np.where(stated, stamps.offsets - offset, 0) * 3600, offset
    zone = declared if request.source.timezone is None else request.source.timezone
    if zone is None:
        return stamps.seconds, None
    fixed = offset_in(str(zone))
    if request.source.timezone is None:
        request.detect("timezone", "timezone.declared", value=str(zone) if fixed is None else offset_label(fixed))
    return (stamps.seconds, fixed) if fixed is not None else _without_summer_time(stamps.seconds, str(zone), request)


def _without_summer_time(seconds: Floats, name: str, request: Request) -> tuple[Floats, float | None]:
    try:
        zone = zoneinfo.ZoneInfo(name)
    except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError) as error:
        answer = '"UTC", an offset such as "UTC+3", or a name such as "Asia/Aden"'
        raise request.question("timezone", f'"{name}" is not a time zone', answer, ["UTC"]) from error
    known = np.isfinite(seconds)
    if not known.any():
        return seconds, None
    local = pd.DatetimeIndex(seconds[known].astype("datetime64[s]"))
    last = local.max().to_pydatetime().replace(tzinfo=zone, day=1)
    standard = min((last.replace(month=month).utcoffset() or pd.Timedelta(0)).total_seconds() for month in (1, 7))
    if not (seconds[known] % DAY).any():  # dates alone
        return seconds, standard / 3600
    # The hour that autumn repeats comes first in summer time.
    summer = ~local.duplicated(keep="first" if local[0] <= local[-1] else "last")
    placed = local.tz_localize(zone, ambiguous=summer, nonexistent="NaT")
    if placed.hasnans:
        request.warn("no_summer_time", zone=name)
        return seconds, standard / 3600
    moved = seconds.copy()
    moved[known] = placed.tz_convert(None).to_numpy().astype("datetime64[s]").astype(np.int64) + standard
    return moved, standard / 3600


def in_one_year(ends: Floats) -> Floats:
    """A typical year takes each month from another year. Put them in one, so that they form an unbroken record."""
    moments = (ends - 1).astype("datetime64[s]")  # 24:00 on the 31st still belongs to its month
    months = moments.astype("datetime64[M]")
    month = months.astype(np.int64) % 12
    since = moments.astype(np.int64) - months.astype("datetime64[s]").astype(np.int64)
    leap = ((month == 1) & (since >= 28 * DAY)).any()
    january = np.datetime64("2004-01" if leap else "2001-01")
    firsts = (january + month.astype("timedelta64[M]")).astype("datetime64[s]").astype(np.int64)
    return np.asarray(firsts + since + 1, dtype=float)


def routine_step(times: Times) -> float:
    """The step in minutes that covers most of the record, unmoved by gaps and extra reports."""
    gaps: Floats = np.diff(times.astype(np.int64)).astype(float)
    gaps = gaps[gaps > 0]
    gaps = np.where(gaps > 55, np.round(gaps / 60) * 60, gaps)  # loggers drift by seconds
    steady = gaps[1:][gaps[1:] == gaps[:-1]]
    if len(steady) * 10 < len(gaps) or not len(steady):
        # Readings at 09:00 and 15:00 alternate two gaps, and one lost row would tip their median to the longer.
        steps, counts = np.unique(gaps, return_counts=True)
        return float(min([np.quantile(gaps, 0.5, method="lower"), *steps[counts * 4 >= len(gaps)]]) / 60)
    steps, counts = np.unique(steady, return_counts=True)
    common = counts * 20 >= counts.max()
    return float(steps[common][(steps * counts)[common].argmax()] / 60)
