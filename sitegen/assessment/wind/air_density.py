"""The site's air density: as set, else measured, else from the elevation or the pressure alone, else standard."""

from typing import NamedTuple

import numpy as np

from sitegen.analysis import air
from sitegen.analysis.numeric import Floats, group_means
from sitegen.assessment.notices import Notices
from sitegen.assessment.wind.record import Record
from sitegen.evidence import Channel, Quantity

_SCREEN_HEIGHT = 2.0  # m, for a thermometer or barometer whose height is not stated
_PRESSURE_TOLERANCE = 15.0  # hPa between a site's usual pressure and the standard atmosphere's
_NOTABLE_RISE = 10.0  # m: a thousandth of the density
_KEY = "analysis.air_density"


class Air(NamedTuple):
    density: float | Floats  # at `height`: one value, or one for each record
    height: float
    ground: float | None  # the altitude from which it thins with height; None if it is the same at every height

    def thinning(self, from_height: float, to_height: float) -> float:
        if self.ground is None:
            return 1.0
        return air.standard_density(self.ground + to_height) / air.standard_density(self.ground + from_height)


def site_air(
    given: float | None,
    elevation: float | None,
    height: float,
    record: Record | None,
    notices: Notices,
    rise: float = 0,
) -> Air:
    """`rise` is how far the site stands above the ground that the record's air is for, in metres."""
    if given is not None:
        notices.assume(_KEY, "air.given", density=given)
        if elevation is not None and abs(given / (expected := air.standard_density(elevation)) - 1) > 0.07:
            notices.warn("air_density_elevation", given=given, elevation=elevation, expected=expected)
        return Air(given, height, None)
    if record is not None and (measured := _measured(record, elevation, rise, notices)) is not None:
        return Air(measured, height, elevation or 0)
    if elevation is not None:
        density = air.standard_density(elevation + height)
        notices.assume(_KEY, "air.from_elevation", density=density, height=height)
        return Air(density, height, elevation)
    if record is not None and (barometer := _usable(record, "pressure")) is not None:
        altitude = air.pressure_altitude(float(np.nanmedian(barometer.valid)))
        density = air.standard_density(altitude + height)
        notices.assume(_KEY, "air.from_pressure", density=density, height=height)
        return Air(density, height, altitude)
    notices.assume(_KEY, "air.standard")
    notices.warn("no_elevation")
    return Air(air.STANDARD_DENSITY, height, None)


def _usable(record: Record, quantity: Quantity) -> Channel | None:
    """The sensor nearest the top that works for at least half of the wind's records."""
    working = [c for c in record.series.of(quantity) if np.isfinite(c.valid[record.main.valid]).mean() >= 0.5]
    return min(working, key=lambda c: abs((c.height or _SCREEN_HEIGHT) - record.main.height), default=None)


def _measured(record: Record, elevation: float | None, rise: float, notices: Notices) -> Floats | None:
    thermometer, hygrometer = _usable(record, "temperature"), _usable(record, "humidity")
    ground, height = None if elevation is None else elevation - rise, record.main.height + rise
    if thermometer is None or (found := _station_pressure(record, ground, notices)) is None:
        return None
    pressure, pressure_height, pressure_basis = found
    celsius, celsius_height = _gaps_filled(record, thermometer.valid), thermometer.height or _SCREEN_HEIGHT
    humidity = _gaps_filled(record, hygrometer.valid) if hygrometer else np.full(len(celsius), 0.5)
    at_barometer = air.temperature_above(celsius, pressure_height - celsius_height)
    density = air.moist_density(
        air.temperature_above(celsius, height - celsius_height),
        air.pressure_above(_gaps_filled(record, pressure), at_barometer, height - pressure_height),
        humidity,
    )
    notices.assume(_KEY, "air.recorded", pressure=pressure_basis, has_humidity=hygrometer is not None)
    if abs(rise) >= _NOTABLE_RISE:
        notices.assume("elevation", "air.from_cell", cell=ground, site=elevation)
    return density


def _station_pressure(record: Record, elevation: float | None, notices: Notices) -> tuple[Floats, float, str] | None:
    """Pressure at the site, its height above ground, and how it was got."""
    station, reduced = _usable(record, "pressure"), _usable(record, "sea_level_pressure")
    if station is not None:
        height, usual = station.height or _SCREEN_HEIGHT, float(np.nanmedian(station.valid))
        expected = usual if elevation is None else air.standard_pressure(elevation + height)
        if abs(usual - expected) <= _PRESSURE_TOLERANCE:
            return station.valid, height, "station"
        if abs(usual - air.standard_pressure(0)) > _PRESSURE_TOLERANCE:
            notices.warn("pressure_elevation", sensor=station.name, usual=usual, elevation=elevation, expected=expected)
            return station.valid, height, "station"
        notices.warn("pressure_sea_level", sensor=station.name, usual=usual, elevation=elevation, expected=expected)
        reduced = station
    if elevation is None:
        return None
    standard = air.standard_pressure(elevation)
    if reduced is not None:
        return reduced.valid * standard / air.standard_pressure(0), 0, "sea_level"
    return np.full(len(record.times), standard), 0, "standard"


def _gaps_filled(record: Record, values: Floats) -> Floats:
    """A gap takes its calendar month's mean, so a failed barometer costs no wind record."""
    known = np.isfinite(values)
    monthly = group_means(record.months[known], values[known], 12)
    return np.where(known, values, np.nan_to_num(monthly, nan=float(values[known].mean()))[record.months])
