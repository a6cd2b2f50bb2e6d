"""Listing the columns that were not read, with a warning for those whose values look like something needed."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace

from sitegen.evidence import Channel, Floats, MonthlyTable
from sitegen.readers.columns import behaviour
from sitegen.readers.columns.air_choice import KEYS, elevation_of
from sitegen.readers.columns.names import Column
from sitegen.readers.columns.sample import ENOUGH, Sample
from sitegen.readers.columns.selection import Anemometer
from sitegen.readers.layout import Layout
from sitegen.readers.request import Request
from sitegen.readers.units import is_speed_unit

_KEYS_BY_UNIT = {"°": "direction", "rad": "direction", "%": "humidity", "Pa": "pressure", "bar": "pressure"}


def account_for_columns(
    layout: Layout,
    anemometers: Sequence[Anemometer],
    channels: Sequence[Channel],
    placing: Collection[str],
    sample: Sample,
    request: Request,
) -> tuple[str, ...]:
    """The unused columns of a series. `placing` are those that chose or flagged its rows."""
    used = {*placing, *(channel.name for channel in channels)}
    used |= {column.name for anemometer in anemometers for column in anemometer.columns}
    unused, speed = _unused(layout, used), anemometers[0].speed
    open_keys = _open_keys(anemometers, {channel.quantity for channel in channels}, layout, request)
    if anemometers[0].northward:  # nothing can be compared with a component, and the direction is known
        open_keys -= {"speed", "std", "gust", "direction"}
    elevation = elevation_of(layout, request)
    _warn(unused, open_keys, lambda column: _in_series(column, speed, sample, elevation), layout, request)
    if request.source.speed and request.table == "data":
        _warn_of_higher_speeds(unused, anemometers[0], layout, sample, request)
    return unused


def _warn_of_higher_speeds(
    unused: Collection[str], chosen: Anemometer, layout: Layout, sample: Sample, request: Request
) -> None:
    """Naming one speed settles which is meant, but a mast's higher cups would measure what shear only assumes."""

    def is_higher(column: Column) -> bool:
        if column.height is not None and column.role == "speed":
            return column.height > (chosen.speed.height or chosen.height or 0)
        if not (column.role == "speed" or column.unknown) or column.unit not in (None, chosen.speed.unit):
            return False
        values, speeds = sample.paired(replace(column, role=None), chosen.speed)
        has_own_vane = any(each.role == "direction" and each.sensor == column.sensor != "" for each in layout.columns)
        is_peak = has_own_vane and behaviour.is_maximum(values, speeds)  # as ff_x is, beside ddd_x
        return behaviour.is_higher_cup(values, speeds) and not is_peak

    listed = (notice.values["columns"] for notice in request.notices if notice.kind == "column_unused")
    warned = {name for names in listed if isinstance(names, list) for name in names}
    open_columns = (column for column in layout.columns if column.name in unused and column.name not in warned)
    if higher := [column.name for column in open_columns if is_higher(column)]:
        request.warn("higher_speed_unused", columns=higher, speed=chosen.name)


def account_for_monthly_columns(
    layout: Layout, anemometer: Anemometer, table: MonthlyTable, used: Collection[str], sample: Sample, request: Request
) -> tuple[str, ...]:
    unused = _unused(layout, used)
    open_keys = _open_keys([anemometer], (), layout, request) & {"speed", "std"}
    if any(cell.std for cell in table.cells):
        open_keys.discard("std")
    if not any(cell.count for cell in table.cells):
        open_keys.add("count")
    _warn(unused, open_keys, lambda column: _in_months(column, anemometer.speed, sample), layout, request)
    return unused


def _unused(layout: Layout, used: Collection[str]) -> tuple[str, ...]:
    """A delimiter at the end of each line makes a last column with no heading and no values, which is none."""
    table = layout.table
    names = [name for name in table.names if name not in used and name not in layout.time.values()]
    last = f"column {len(table.names)}"
    return (*(name for name in names if name != last or table.example.get(name)), *table.left_out)


def _open_keys(anemometers: Sequence[Anemometer], read: Collection[str], layout: Layout, request: Request) -> set[str]:
    """Those that the user has not set, and that one more column could still serve."""
    source = request.source
    has_air = "temperature" in read
    is_open = {
        "speed": not (source.sensors or source.u or (layout.site.station and source.station)),
        "direction": not any(sensor.direction for sensor in source.sensors),
        "std": any(each.std is None for each in anemometers),
        "gust": any(each.gust is None for each in anemometers),
        "temperature": request.needs_air and not has_air,
        "pressure": request.needs_air and "pressure" not in read,
        "humidity": request.needs_air and "humidity" not in read,
        "station_column": source.station is None,
    }
    if request.table != "data":  # only a reference's speed and direction are used
        is_open |= {"std": False, "gust": False}
    return {key for key, wanted in is_open.items() if wanted and getattr(source, key) is None}


def _warn(
    unused: Collection[str],
    open_keys: set[str],
    likenesses: Callable[[Column], Iterator[str]],
    layout: Layout,
    request: Request,
) -> None:
    """One warning a key. A column whose heading was understood, or that a warning names already, needs none."""
    warned = {notice.values.get("column") for notice in request.notices if "column" in notice.values}
    wanted = request.source.height
    by_key: dict[str, list[str]] = {}
    for column in layout.columns:
        is_open = column.unknown or (column.vague and (column.role == "speed" or column.role in KEYS))
        if open_keys and is_open and column.name in unused and column.name not in warned:
            keys = open_keys - {"speed"} if wanted and column.height not in (None, wanted) else open_keys
            if key := next((key for key in likenesses(column) if key in keys), None):
                by_key.setdefault(key, []).append(column.name)
    for key, names in by_key.items():
        request.warn("column_unused", columns=names, key=key)


def _in_series(column: Column, speed: Column, sample: Sample, elevation: float | None) -> Iterator[str]:
    """The keys that could name this column, the likeliest first."""
    if column.role in KEYS:  # its heading is half understood, so it can be nothing else
        known = sample.known(column)
        if column.role == "pressure" and behaviour.is_weather(known) and behaviour.is_pressure(known, elevation):
            yield "pressure"
        return
    column = replace(column, role=None)
    values, speeds = sample.paired(column, speed)
    if column.unit in _KEYS_BY_UNIT:
        if behaviour.is_weather(values) and _suits_its_unit(values, column.unit):
            yield _KEYS_BY_UNIT[column.unit]
    elif len(values) < ENOUGH:
        if behaviour.is_compass(sample.text(column)):
            yield "direction"
    elif behaviour.is_station_code(values):
        yield "station_column"
    elif behaviour.is_weather(values):
        has_unit, is_level = is_speed_unit(column.unit), column.height in (None, speed.height)
        if behaviour.is_spread(values, speeds, monthly=False):
            yield "std"
        elif behaviour.is_maximum(values, speeds) and behaviour.correlation(values, speeds) > 0.6 and is_level:
            yield from ("gust", "speed")
        elif behaviour.is_speed(values, speeds) or (has_unit and behaviour.ratio(values, speeds) > 0.4):
            yield "speed"
        elif not has_unit:
            yield from _as_air_or_direction(values, speeds, elevation)


def _suits_its_unit(values: Floats, unit: str | None) -> bool:
    """A tilt is in degrees too, and a share of samples in per cent."""
    if unit == "%":
        return behaviour.is_humidity(values)
    return unit != "°" or float(values.max() - values.min()) > 30


def _as_air_or_direction(values: Floats, speeds: Floats, elevation: float | None) -> Iterator[str]:
    if behaviour.is_pressure(values, elevation):
        yield "pressure"
    elif behaviour.is_direction(values, speeds):
        yield "direction"
    elif behaviour.is_humidity(values):
        yield "humidity"
    elif behaviour.is_temperature(values):
        yield "temperature"


def _in_months(column: Column, speed: Column, sample: Sample) -> Iterator[str]:
    values, speeds = sample.paired(replace(column, role=None), speed)
    if column.role in KEYS or not is_speed_unit(column.unit or "m/s"):
        return
    if behaviour.is_monthly_count(values):
        yield "count"
        return
    if behaviour.is_spread(values, speeds, monthly=True):
        yield "std"
    # Twelve months of anything seasonal may follow the wind, so it takes more to be a speed in another unit.
    is_close = 0.5 < behaviour.ratio(values, speeds) < 2 or behaviour.correlation(values, speeds) > 0.97
    if behaviour.is_speed(values, speeds) and (column.unit or is_close):
        yield "speed"
