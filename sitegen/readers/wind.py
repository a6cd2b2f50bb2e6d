"""Speed and direction channels from their columns."""

from dataclasses import replace

import numpy as np

from sitegen.evidence import Channel, Floats, Mask
from sitegen.readers.columns import Column, Role
from sitegen.readers.layout import Layout
from sitegen.readers.request import Request
from sitegen.readers.selection import Anemometer
from sitegen.readers.speed_unit import companion_factor, speed_factor
from sitegen.readers.text.table import Rows
from sitegen.readers.values import Values, read_values

_ENOUGH_TO_JUDGE = 48  # records


def speed_channels(rows: Rows, anemometer: Anemometer, layout: Layout, request: Request) -> list[Channel]:
    """The speed, and with components the direction as well."""
    values = read_values(rows, replace(anemometer.speed, role="u" if anemometer.northward else "speed"), request)
    sizes = np.abs(values.numbers[np.isfinite(values.numbers)])
    factor = speed_factor(values.column, layout, request, float(np.median(sizes)) if len(sizes) else 0.0)

    def companion(column: Column | None, role: Role) -> Floats | None:
        if column is None:
            return None
        found = read_values(rows, replace(column, role=role), request, strict=role == "v")
        numbers = found.numbers * companion_factor(found.column, values.column, factor)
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
        replace(channel, values=np.hypot(speed, northward)),
        Channel(f"direction of {anemometer.name}", "direction", direction, anemometer.height),
    ]


def _refuse_signed(values: Values, request: Request) -> None:
    negative = values.numbers[values.numbers < 0]
    if len(np.unique(negative)) > 10 and len(negative) > 0.05 * len(values.numbers):
        problem = f'"{values.column.name}" is often negative, so it is a component of the wind and not its speed'
        raise request.error(problem, f"Name both components with u and v under [{request.table}].")


def direction_channel(rows: Rows, column: Column, layout: Layout, request: Request) -> Channel | None:
    source = request.source
    named = source.direction is not None or any(sensor.direction for sensor in source.sensors)
    values = read_values(rows, replace(column, role="direction"), request, strict=named)
    degrees = np.degrees(values.numbers) if values.column.unit == "rad" else values.numbers
    known = degrees[np.isfinite(degrees)]
    if not len(known):
        return None
    if values.unreadable.sum() > 0.1 * len(known):  # such as compass points in another language: a rose with holes
        request.warn("direction_not_degrees", f'"{column.name}" was not used, because much of it is not a direction.')
        return None
    if len(known) >= _ENOUGH_TO_JUDGE and np.percentile(known, 95) <= 36 and _is_coded(known):
        message = (
            f'"{column.name}" was not used: it stays under 37, so it holds sector numbers, tens of degrees or radians.'
        )
        request.warn("direction_not_degrees", f"{message} Convert it to degrees.")
        return None
    if known.min() >= -180 and known.max() <= 180 and len(np.unique(known[known < 0])) > 3:
        request.detect("direction", column.name, "runs from −180° to 180°")
        degrees = degrees % 360
    return Channel(column.name, "direction", degrees, column.height, flags=_flags(values, rows, layout, request))


def _is_coded(known: Floats) -> bool:
    """A real wind from just east of north sometimes strays west of it."""
    return len(np.unique(known)) >= 8 and not ((known > 100) & (known <= 360)).any()


def _flags(values: Values, rows: Rows, layout: Layout, request: Request) -> dict[str, Mask]:
    flags = {"unreadable value": values.unreadable}
    if flag := layout.flags.get(values.column.name):
        verdicts = read_values(rows, Column(flag.column), request, strict=False).numbers
        flags[flag.reason] = flag.rejects(verdicts) & np.isfinite(values.numbers)
    return {reason: flagged for reason, flagged in flags.items() if flagged.any()}
