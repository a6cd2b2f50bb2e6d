"""The units of temperature, pressure and humidity, as far as their values can tell."""

import numpy as np

from sitegen.evidence import Floats
from sitegen.months import month_numbers

HECTOPASCALS = {
    "hPa": 1.0,
    "Pa": 0.01,
    "kPa": 10.0,
    "bar": 1000.0,
    "inHg": 33.8639,
    "mmHg": 1.33322,
    "0.1 hPa": 0.1,
    "atm": 1013.25,
    "psi": 68.9476,
}
_ONLY_IF_STATED = ("atm", "psi")  # one is within 2% of a bar, and the other is rare
_WEATHER = 45.0  # hPa by which a record's usual pressure may miss the standard atmosphere's
_MILD = 10.0  # °C
_RESTLESS = 3.2  # °C from one mild day's mean to the next; a continental spring usually has 2 to 3
_MILDEST_WINTER = 15.0  # °C at 42° of latitude, with a margin over the Atlantic coasts'
_TO_CELSIUS = {"°C": (0.0, 1.0), "°F": (32.0, 1 / 1.8), "K": (273.15, 1.0), "0.1 °C": (0.0, 0.1)}  # zero and step


def is_on_earth(typical: float, unit: str | None) -> bool:
    return 500 < typical * HECTOPASCALS.get(unit or "", 0) < 1085


def pressure_units(typical: float) -> list[str]:
    """Those that could be meant where none is stated. From 500 to 813, both hPa and mmHg could."""
    return [unit for unit in HECTOPASCALS if unit not in _ONLY_IF_STATED and is_on_earth(typical, unit)]


def fits_elevation(typical: float, unit: str, elevation: float) -> bool:
    standard = 1013.25 * max(1 - 2.25577e-5 * elevation, 0) ** 5.25588  # ISO 2533
    return bool(abs(typical * HECTOPASCALS[unit] - standard) < _WEATHER)


def to_celsius(values: Floats, unit: str | None) -> tuple[Floats, str] | None:
    """With the unit that was used. None where it gives no air on Earth, or where none is stated and °F could be."""
    if unit not in _TO_CELSIUS:
        is_kelvin = np.nanmedian(values) < 320 and np.nanpercentile(values, 5) > 220
        if not is_kelvin and np.nanpercentile(values, 90) >= 48:
            return None
        unit = "K" if is_kelvin else "°C"
    zero, step = _TO_CELSIUS[unit]
    celsius = values if unit == "°C" else (values - zero) * step
    return (celsius, unit) if np.nanmedian(celsius) > -90 and np.nanpercentile(celsius, 90) < 60 else None


def could_be_fahrenheit(values: Floats) -> bool:
    """As °C, hotter than nearly any climate; as °F, a cool one."""
    return bool(np.nanmedian(values) > 32 or np.nanpercentile(values, 95) > 41)


def could_be_cold_fahrenheit(values: Floats, seconds: Floats, latitude: float | None) -> bool:
    """Frost in °F passes for warmth in °C, but warm air is steadier by the day, and rare in a far northern winter."""
    known = np.isfinite(values)
    days, day_of = np.unique(seconds[known] // 86400, return_inverse=True)
    means = np.bincount(day_of, values[known]) / np.bincount(day_of)
    changes = np.diff(means)[(np.diff(days) == 1) & (means[1:] + means[:-1] > 2 * _MILD)]
    if len(changes) >= 10 and np.median(np.abs(changes)) > _RESTLESS:
        return True
    if latitude is None or abs(latitude) < 42:
        return False
    months = month_numbers(days.astype("datetime64[D]")) % 12 + 1
    winter = means[np.isin(months, (12, 1, 2) if latitude > 0 else (6, 7, 8))]
    return len(winter) >= 5 and bool(np.median(winter) > _MILDEST_WINTER - 0.4 * (abs(latitude) - 42))


def to_fraction(values: Floats, unit: str | None) -> tuple[Floats, str] | None:
    if unit != "%" and np.nanmax(values) <= 1.1:
        return (values, "fraction") if np.nanmedian(values) > 0.05 else None  # else specific humidity, or no sensor
    return (values / 100, "%") if np.nanmedian(values) > 1 else None


def relative_humidity(temperature: Floats, dew_point: Floats) -> Floats:
    """From °C, by the Magnus formula with Alduchov and Eskridge's constants."""
    with np.errstate(all="ignore"):
        return np.exp(17.625 * (dew_point / (243.04 + dew_point) - temperature / (243.04 + temperature)))
