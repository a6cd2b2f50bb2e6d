"""Air density (kg/m³), and the power that moving air carries."""

import math

import numpy as np

from sitegen.analysis.numeric import Floats

STANDARD_DENSITY = 1.225
_DRY_AIR, _VAPOUR = 287.05, 461.5  # gas constants, J/(kg K)
_LAPSE = 0.0065  # K/m
_PRESSURE_EXPONENT = 9.80665 / (_DRY_AIR * _LAPSE)


def standard_density(altitude: float) -> float:
    """kg/m³ in the International Standard Atmosphere, at metres above sea level."""
    return float(STANDARD_DENSITY * (1 - _LAPSE * altitude / 288.15) ** (_PRESSURE_EXPONENT - 1))


def standard_pressure(altitude: float) -> float:
    """hPa in the International Standard Atmosphere, at metres above sea level."""
    return float(1013.25 * (1 - _LAPSE * altitude / 288.15) ** _PRESSURE_EXPONENT)


def pressure_altitude(hectopascals: float) -> float:
    """Metres above sea level at which the International Standard Atmosphere has this pressure."""
    return float(288.15 / _LAPSE * (1 - (hectopascals / 1013.25) ** (1 / _PRESSURE_EXPONENT)))


def moist_density(celsius: Floats, hectopascals: Floats, humidity: Floats) -> Floats:
    """kg/m³ by the formula of IEC 61400-12-1, with humidity from 0 to 1. It is up to 0.6% low at 45 °C."""
    kelvin = celsius + 273.15
    vapour: Floats = humidity * 0.0000205 * np.exp(0.0631846 * kelvin)
    return (hectopascals * 100 / _DRY_AIR - vapour * (1 / _DRY_AIR - 1 / _VAPOUR)) / kelvin


def pressure_above(hectopascals: Floats, celsius: Floats, rise: float) -> Floats:
    """hPa at `rise` metres above a level of known pressure and temperature, at the standard lapse rate."""
    return np.asarray(hectopascals * (1 - _LAPSE * rise / (celsius + 273.15)) ** _PRESSURE_EXPONENT)


def temperature_above(celsius: Floats, rise: float) -> Floats:
    """°C at `rise` metres higher, at the standard atmosphere's 6.5 K for each km."""
    return celsius - _LAPSE * rise


def power_density(speed: float, density: float = STANDARD_DENSITY) -> float:
    """W/m² in a steady wind (m/s), in air of this density (kg/m³)."""
    return 0.5 * density * speed**3


def energy_density(watts: float, hours: float) -> float:
    """kWh/m² from a power density (W/m²) that lasts so many hours."""
    return watts * hours / 1000


def swept_area(diameter: float) -> float:
    """m², from a rotor's diameter (m)."""
    return math.pi * diameter**2 / 4


def rotor_energy(watts: float, diameter: float, cp: float, hours: float) -> float:
    """kWh from a rotor (m) that takes the share `cp` of a power density (W/m²), with no cut-in and no rating."""
    return cp * swept_area(diameter) * energy_density(watts, hours)
