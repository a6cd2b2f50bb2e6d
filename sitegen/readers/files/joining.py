"""Several files into one record, in time order, and the checks that need all of it."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from sitegen.evidence import (
    MOST_UNUSED_LINES,
    Channel,
    Detected,
    Evidence,
    Flag,
    MonthCell,
    MonthlyTable,
    Reading,
    Series,
    Times,
)
from sitegen.findings import Finding
from sitegen.months import month_numbers
from sitegen.readers.columns.speed_unit import refuse_if_too_fast
from sitegen.readers.errors import listed
from sitegen.readers.files.forecasts import settle_forecasts
from sitegen.readers.files.plausibility import (
    refuse_interleaved,
    typical_speed,
    usable_channels,
    without_mean_components,
)
from sitegen.readers.limits import check_limit
from sitegen.readers.request import Request, Site
from sitegen.readers.tables.monthly import check_cell
from sitegen.readers.text.words import folded
from sitegen.readers.times.clock import routine_step

_SAME_PLACE = 0.05  # degrees
_MONTH = 28 * 1440  # minutes
_NOTICES_A_KIND = 3

Part = tuple[Request, Reading]


def join(parts: Sequence[Part]) -> Reading:
    request, first = parts[0]
    for other in parts[1:]:
        _refuse_mismatch(parts[0], other)
    readings = [reading for _, reading in parts]
    closing = replace(request)  # collects what the joining itself finds
    evidence, modelled = first.evidence, any(reading.origin == "modelled" for reading in readings)
    if isinstance(evidence, Series):
        series = _join_series([each.evidence for each in readings if isinstance(each.evidence, Series)], closing)
        series, forecast = settle_forecasts(without_mean_components(series, closing), closing)
        modelled |= forecast
        evidence = _as_months(series, closing) if series.step_minutes >= _MONTH else series
    elif isinstance(evidence, MonthlyTable):
        evidence = _join_months(
            [each.evidence for each in readings if isinstance(each.evidence, MonthlyTable)], closing
        )
    if modelled and request.source.origin == "measured":
        closing.warn("origin_overridden")
    detected = [entry for reading in readings for entry in reading.detected] + closing.detected
    notices = [notice for reading in readings for notice in reading.notices] + closing.notices
    if any(notice.kind == "unit_assumed" for notice in notices):
        refuse_if_too_fast(typical_speed(evidence), request)
    unused = dict.fromkeys(line for reading in readings for line in reading.unused_lines)
    return replace(
        first,
        evidence=evidence,
        origin="modelled" if modelled else "measured",
        detected=_once_each(detected),
        notices=_thinned(notices),
        unused_lines=tuple(unused)[:MOST_UNUSED_LINES],
        unused_columns=_unused_columns(readings, evidence),
    )


def _unused_columns(readings: list[Reading], joined: Evidence) -> tuple[str, ...]:
    """Those that each file left, and those of a kind and height that the whole record then lost."""
    names = [name for reading in readings for name in reading.unused_columns]
    kept = joined.channels if isinstance(joined, Series) else ()
    kinds = {(channel.quantity, channel.height) for channel in kept}
    if isinstance(joined, MonthlyTable):
        kinds = {("speed", joined.height)}
    read = [channel for each in readings if isinstance(each.evidence, Series) for channel in each.evidence.channels]
    lost = [channel for channel in read if (channel.quantity, channel.height) not in kinds]
    names += [channel.name for channel in lost if not (channel.from_components and channel.quantity == "direction")]
    used = {channel.name for channel in kept}
    return tuple(name for name in dict.fromkeys(names) if name not in used)


def is_elsewhere(one: Reading | Site, other: Reading | Site) -> bool:
    positions = ((one.latitude, other.latitude), (one.longitude, other.longitude))
    return any(a is not None and b is not None and abs((a - b + 180) % 360 - 180) > _SAME_PLACE for a, b in positions)


def _refuse_mismatch(one: Part, other: Part) -> None:
    (first_request, first), (request, reading) = one, other
    name, remedy = first_request.document.name, f"Name the files of one record in {request.setting('file')}."
    joinable = isinstance(first.evidence, Series | MonthlyTable) and type(first.evidence) is type(reading.evidence)
    if not joinable or first.format != reading.format:
        raise request.error(f"it cannot be joined to {name}, being another kind of table or a whole climate", remedy)
    if first.station and reading.station and folded(first.station) != folded(reading.station):
        stations = [first.station, reading.station]
        raise request.question(
            "station", f"the files are from several stations: {listed(stations)}", "one of them", stations
        )
    if is_elsewhere(first, reading):
        raise request.error(f"it is from another place than {name}", remedy)
    units = {entry.value for each in (first, reading) for entry in each.detected if entry.key == "unit"}
    if len(units) > 1 and any(notice.kind == "unit_assumed" for notice in first.notices + reading.notices):
        problem = f"of this file and {name}, one names no unit and the other is not in m/s"
        raise request.error(problem, "Put the unit in the speed's column name in each file.")


def _join_series(parts: list[Series], request: Request) -> Series:
    first = parts[0]
    check_limit(request.document.place, "rows", sum(len(part.times) for part in parts))
    if len({part.utc_offset is None for part in parts}) > 1:
        raise request.question(
            "timezone", "only some of the files state their time zone", "that of the others", ["UTC"]
        )
    shifts = [round(((first.utc_offset or 0) - (part.utc_offset or 0)) * 3600) for part in parts]
    times = np.concatenate([part.times + np.timedelta64(shift, "s") for part, shift in zip(parts, shifts, strict=True)])
    channels = list(first.channels)
    if len(parts) > 1:
        times, channels = _join_channels(parts, times, request)
    if (times[1:] < times[:-1]).any():
        order = np.argsort(times, kind="stable")
        times, channels = times[order], [channel.at(order) for channel in channels]
    if times[0] == times[-1]:
        raise request.error("it has only one time stamp", f"Give a longer record, or check {request.setting('time')}.")
    series = replace(first, times=times, step_minutes=routine_step(times), channels=usable_channels(channels, request))
    refuse_interleaved(series, request)
    return series


def _join_channels(parts: list[Series], times: Times, request: Request) -> tuple[Times, list[Channel]]:
    """Channels match by name, or by being the only one of their kind and height in each file."""

    def kind(channel: Channel) -> tuple[str, float | None]:
        return channel.quantity, channel.height

    crowded = {kind(c) for part in parts for c in part.channels if sum(kind(o) == kind(c) for o in part.channels) > 1}
    found: dict[tuple[object, ...], dict[int, Channel]] = {}
    for index, part in enumerate(parts):
        for channel in part.channels:
            name = folded(channel.name) if kind(channel) in crowded else ""
            found.setdefault((*kind(channel), name), {})[index] = channel
    channels = [_concatenated(pieces, [len(part.times) for part in parts]) for pieces in found.values()]
    in_some = [pieces for pieces in found.values() if len(pieces) < len(parts)]
    if in_some and (merged := _by_stamp(times, channels)):
        times, channels = merged
        in_some = [pieces for pieces in in_some if sum(len(parts[index].times) for index in pieces) < len(times)]
    firsts = [next(iter(pieces.values())) for pieces in in_some]
    if partial := [channel.name for channel in firsts if channel.quantity == "speed"]:
        request.warn("columns_differ", columns=partial)
    return times, channels


def _by_stamp(times: Times, channels: list[Channel]) -> tuple[Times, list[Channel]] | None:
    """One record a stamp, where files hold different variables for the same times. None if any two contradict."""
    distinct, first_rows, places = np.unique(times, return_index=True, return_inverse=True)
    if len(distinct) == len(times):
        return None
    merged = []
    for channel in channels:
        rows, known = first_rows.copy(), np.flatnonzero(np.isfinite(channel.values))
        rows[places[known]] = known
        if (channel.values[rows][places[known]] != channel.values[known]).any():
            return None
        merged.append(channel.at(rows))
    return distinct, merged


def _concatenated(pieces: dict[int, Channel], sizes: list[int]) -> Channel:
    def whole(pick: Callable[[Channel], np.ndarray | None], absent: float | bool) -> np.ndarray:
        picked = [pick(pieces[index]) if index in pieces else None for index in range(len(sizes))]
        return np.concatenate(
            [np.full(size, absent) if p is None else p for p, size in zip(picked, sizes, strict=True)]
        )

    def flagged(flag: Flag) -> np.ndarray:
        return whole(lambda channel: channel.flags.get(flag), False)

    channels = list(pieces.values())
    return replace(
        channels[0],
        values=whole(lambda channel: channel.values, np.nan),
        std=whole(lambda channel: channel.std, np.nan) if any(c.std is not None for c in channels) else None,
        gust=whole(lambda channel: channel.gust, np.nan) if any(c.gust is not None for c in channels) else None,
        flags={flag: flagged(flag) for flag in sorted({flag for c in channels for flag in c.flags})},
    )


def _as_months(series: Series, request: Request) -> MonthlyTable:
    """Monthly means that came with dates."""
    if series.step_minutes > 32 * 1440:
        raise request.error("its records are more than a month apart", "Give monthly means or a finer record.")
    speed = max(series.of("speed"), key=lambda channel: channel.height or 0)
    cells = [
        MonthCell(month // 12 + 1970, month % 12 + 1, float(speed.valid[row]), _spread(speed, row))
        for row, month in enumerate(month_numbers(series.times).tolist())
        if np.isfinite(speed.valid[row])
    ]
    for cell in cells:
        check_cell(cell, None, request)
    request.detect("time", "time.monthly")
    return _join_months([MonthlyTable(speed.height or 0, tuple(cells), gaps=len(series.times) - len(cells))], request)


def _spread(speed: Channel, row: int) -> float | None:
    return None if speed.std is None or np.isnan(speed.std[row]) else float(speed.std[row])


def _join_months(tables: list[MonthlyTable], request: Request) -> MonthlyTable:
    cells = sorted(
        {cell for table in tables for cell in table.cells}, key=lambda cell: (cell.year or 0, cell.month or 0)
    )
    repeated = len({(cell.year, cell.month) for cell in cells}) < len(cells)
    if repeated or len({cell.year is None for cell in cells}) > 1 or len({table.height for table in tables}) > 1:
        raise request.error("a month is given twice, or the tables differ in height", "Keep one value for each month.")
    totals = tuple(total for table in tables for total in table.totals if len(tables) == 1 or total.year)
    return MonthlyTable(tables[0].height, tuple(cells), totals, sum(table.gaps for table in tables))


def _once_each(detected: list[Detected]) -> tuple[Detected, ...]:
    """The last word on each: "read as Unix seconds" says more than "recognised"."""
    return tuple({(entry.key, repr(entry.value)): entry for entry in detected}.values())


def _thinned(notices: list[Finding]) -> tuple[Finding, ...]:
    """A folder of daily files may raise the same doubt a thousand times."""
    distinct = {repr(notice): notice for notice in notices}  # a finding is not hashable
    by_kind: dict[tuple[str, str], list[Finding]] = {}
    for notice in distinct.values():
        by_kind.setdefault((notice.kind, str(notice.values.get("key"))), []).append(notice)
    kept = []
    for alike in by_kind.values():
        kept += [alike[0].adding(more=len(alike) - 1)] if len(alike) > _NOTICES_A_KIND else alike
    return tuple(kept)
