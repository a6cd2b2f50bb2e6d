"""Speed and direction channels from their columns."""

from dataclasses import replace

import numpy as np

from sitegen.evidence import Channel, Flag, Floats, Mask
from sitegen.readers.columns.names import Column, Role
from sitegen.readers.columns.selection import Anemometer
from sitegen.readers.columns.speed_unit import companion_factor, speed_factor
from sitegen.readers.columns.values import MOST_UNREADABLE, Values, read_values
from sitegen.readers.errors import listed
from sitegen.readers.layout import Layout
from sitegen.readers.request import Request
from sitegen.readers.text.table import Rows

_DEGREES = {"degrees": 1, "tens": 10, "radians": 180 / np.pi, "16 points": 22.5, "8 points": 45}


def speed_channels(rows: Rows, anemometer: Anemometer, layout: Layout, request: Request) -> list[Channel]:
    """The speed, and with components the direction as well."""
    values = read_values(rows, replace(anemometer.speed, role="u" if anemometer.northward else "speed"), request)
    factor = speed_factor(values.column, layout, request)

    def companion(column: Column | None, role: Role) -> Floats | None:
        if column is None:
            return None
        found = read_values(rows, replace(column, role=role), request, strict=role == "v")
        numbers = found.numbers * companion_factor(found.column, values.column, factor, request)
        return numbers if role == "v" or np.isfinite(numbers).any() else None

    speed, northward = values.numbers * factor, companion(anemometer.northward, "v")
    std, gust = companion(anemometer.std, "std"), companion(anemometer.gust, "gust")
    channel = Channel(
        anemometer.name, "speed", speed, anemometer.height, std, gust, _flags(values, rows, layout, request)
    )
    if northward is None:
        _refuse_signed(values, request)
        return [channel]
    direction = np.degrees(np.arctan2(-speed, -northward)) % 360
    return [
        replace(channel, values=np.hypot(speed, northward), from_components=True),
        Channel(f"direction of {anemometer.name}", "direction", direction, anemometer.height, from_components=True),
    ]


def _refuse_signed(values: Values, request: Request) -> None:
    negative = values.numbers[values.numbers < 0]
    if len(np.unique(negative)) > 10 and len(negative) > 0.05 * len(values.numbers):
        problem = f'"{values.column.name}" is often negative, so it is a component of the wind and not its speed'
        raise request.error(problem, f"Name both components with u and v under [{request.table}].")


def direction_channel(rows: Rows, column: Column, layout: Layout, request: Request) -> Channel | None:
    quiet = replace(request)  # a compass that is not known gets one warning, which says what to set
    values = read_values(rows, replace(column, role="direction"), quiet, strict=False)
    degrees = _in_degrees(values, request)
    known = degrees[np.isfinite(degrees)]
    if values.unreadable.sum() > MOST_UNREADABLE * len(known):  # the rest would make a rose with holes
        _report_unknown_compass(values, rows, request)
        return None
    request.notices.extend(quiet.notices)
    if not len(known):
        return None
    if -180 <= known.min() < -np.pi - 0.01 and known.max() <= 180 and len(np.unique(known[known < 0])) > 3:
        request.detect("direction", "direction.signed", value=[column.name])
        degrees = degrees % 360
    return Channel(column.name, "direction", degrees, column.height, flags=_flags(values, rows, layout, request))


def _in_degrees(values: Values, request: Request) -> Floats:
    unit = request.source.direction_unit or ("radians" if values.column.unit == "rad" else None)
    if unit is None:
        return values.numbers * values.column.scale
    degrees = values.numbers * _DEGREES[unit]
    if unit.endswith("points") and (degrees == 360).any():  # north is the last point, so 0 is a calm
        return np.where(degrees == 0, np.nan, degrees)
    if unit == "radians":  # 2π is rounded up to 6.3
        return np.where((degrees > 360) & (degrees < 362), 360, degrees)
    return degrees


def _report_unknown_compass(values: Values, rows: Rows, request: Request) -> None:
    name, source = values.column.name, request.source
    words = [word[:40] for word in dict.fromkeys(rows.where(values.unreadable).text(name))]
    if source.direction is None and not any(sensor.direction for sensor in source.sensors):
        request.warn("direction_not_degrees.unreadable", column=name, words=words[:4])
    elif values.unreadable.sum() > 2:
        remedy = (
            f"List the compass's points clockwise from north in {request.setting('compass')}, as in "
            '["N", "O", "S", "W"], and any word for a calm in missing.'
        )
        line = int(rows.lines[values.unreadable.argmax()])
        raise request.error(f'column "{name}" holds {listed(words, 18)}, which are not directions', remedy, line)
    else:
        request.warn("direction_not_degrees.unreadable", column=name, words=words)


def _flags(values: Values, rows: Rows, layout: Layout, request: Request) -> dict[Flag, Mask]:
    flags = {Flag("unreadable"): values.unreadable}
    if flag := layout.flags.get(values.column.name):
        quiet = replace(request)  # a code may be a letter, which is worth no warning
        verdicts = [read_values(rows, Column(name), quiet, strict=False).numbers for name in flag.columns]
        flags[Flag(flag.code)] = flag.rejects(np.array(verdicts)).any(axis=0) & np.isfinite(values.numbers)
    return {reason: flagged for reason, flagged in flags.items() if flagged.any()}
