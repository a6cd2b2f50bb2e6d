"""The output of solar panels in each hour, for each kW of them."""

import numpy as np
import pandas as pd
import pvlib

from sitegen.analysis.numeric import Floats, Times
from sitegen.analysis.timeline import shifted
from sitegen.assessment.notices import Notices
from sitegen.assessment.project.hours import Clock, year_of
from sitegen.assessment.wind.observed import Observed
from sitegen.assessment.wind.record import Record
from sitegen.config.load import SiteSetup
from sitegen.config.system import Solar
from sitegen.evidence import OtherSeries
from sitegen.results.data import Place

_KEPT = 0.86 * 0.96  # PVWatts' losses and its inverter
_POWER_A_DEGREE = -0.0037
_LEAST_TILT = 10  # degrees, for rain to wash them
_PLAUSIBLE = 300, 2800  # kWh a year for each kW
_NIGHT = 0.05  # the most of a year's output that can come between 22:00 and 03:00


def solar_year(
    solar: Solar, found: OtherSeries, setup: SiteSetup, observed: Observed, clock: Clock, notices: Notices
) -> tuple[int, Floats]:
    """As `Hours.matching` takes it."""
    if set(found.checksums.values()) <= set(notices.checksums.values()):
        notices.put_to_use(found.column)
    notices.checksums |= found.checksums
    notices.relay(found.notices)
    unit = solar.unit or ("W/m2" if found.is_headed_sunlight else None)
    if unit is None:
        problem = f'"{found.column}" could be output or sunlight'
        raise setup.error("solar.unit", problem, 'Set it to "W/kW" for output, or "W/m2" for sunlight.')
    output = np.maximum(found.values, 0) / (1000 if unit == "W/kW" else 1)
    if unit == "W/m2":
        output = from_sunlight(output, _in_utc(found, observed.place, clock, setup), observed.place)
    if (year := year_of(found.series, output, clock)) is None:
        raise setup.error("solar.file", f'"{found.column}" does not hold a whole year', "Give a year of it.")
    _check(year, found.column, observed.place, setup)
    notices.assume("solar.file", "solar", column=found.column, kwh=year[1].mean() * 8760, is_modelled=unit == "W/m2")
    return year


def _in_utc(found: OtherSeries, place: Place, clock: Clock, setup: SiteSetup) -> Times:
    offset = clock.utc_offset if found.series.utc_offset is None else found.series.utc_offset
    if place.latitude is None or offset is None:
        raise setup.error("latitude", "sunlight needs the site's position", "Set latitude and longitude.")
    return shifted(Record.of(found.series).times, -offset)


def from_sunlight(sunlight: Floats, utc: Times, place: Place) -> Floats:
    """From W/m² on level ground, for panels that face the equator at the latitude's tilt."""
    latitude, times = place.latitude or 0, pd.DatetimeIndex(utc).tz_localize("UTC")
    sun = pvlib.solarposition.ephemeris(times, latitude, place.longitude)
    level = pd.Series(sunlight, times)
    parts = pvlib.irradiance.erbs(level, sun["zenith"], times)
    on_panels = pvlib.irradiance.get_total_irradiance(
        surface_tilt=max(abs(latitude), _LEAST_TILT),
        surface_azimuth=180 if latitude >= 0 else 0,
        solar_zenith=sun["zenith"],
        solar_azimuth=sun["azimuth"],
        dni=parts["dni"],
        ghi=level,
        dhi=parts["dhi"],
        dni_extra=pvlib.irradiance.get_extra_radiation(times),
        model="haydavies",
    )["poa_global"]
    daytime_air = 30 - 0.5 * max(abs(latitude) - 20, 0) - 0.0065 * (place.elevation or 0)  # °C, roughly
    cells = pvlib.temperature.faiman(on_panels, daytime_air)
    output = pvlib.pvsystem.pvwatts_dc(on_panels, cells, 1, _POWER_A_DEGREE) * _KEPT
    kw: Floats = output.fillna(0).to_numpy()
    return np.where(np.isnan(sunlight), np.nan, kw)


def _check(year: tuple[int, Floats], column: str, place: Place, setup: SiteSetup) -> None:
    first, output = year
    if not _PLAUSIBLE[0] <= (kwh := output.mean() * 8760) <= _PLAUSIBLE[1]:
        problem = f'"{column}" gives {kwh:,.4g} kWh a year for each kW of panels, where 700 to 2,000 is usual'
        raise setup.error("solar.unit", problem, "Check the unit. Output must be for 1 kW, not for a whole plant.")
    at_night = output[(first + np.arange(len(output)) + 2) % 24 < 5].sum() / output.sum()
    if at_night > _NIGHT and abs(place.latitude or 0) < 66:
        remedy = 'Set the zone of its stamps, such as "UTC", and the site\'s utc_offset.'
        raise setup.error("solar.timezone", f'"{column}" has the sun shining at night', remedy)
