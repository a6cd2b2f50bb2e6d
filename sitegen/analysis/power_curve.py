"""Power curves, and how air density changes them."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from sitegen.analysis import air
from sitegen.analysis.numeric import Floats

_RAMP_POINTS = 200
_SMALL_ROTOR, _LARGE_ROTOR = 15.0, 30.0  # m: between these, Cp rises from a small turbine's to a large one's
_HIGHEST_CP = 0.5
_EARLIEST_KNEE = 0.7  # of the rated speed: a rotor that takes longer than this to reach its rating has a poor Cp
_KNEE_SHARPNESS = 6


@dataclass(frozen=True)
class PowerCurve:
    """Power (kW) by speed. It holds its last value up to the cut-out, and may exceed the rating or be negative."""

    speeds: Floats
    power: Floats
    rated_power: float
    cut_out: float
    density: float = air.STANDARD_DENSITY
    control: Literal["pitch", "stall"] = "pitch"

    def output(self, speeds: Floats, density: Floats | float) -> Floats:
        """kW at speeds (m/s) in air of this density (kg/m³).

        Under pitch control the curve is read at v(ρ/ρ₀)^⅓; under stall control its power is scaled by ρ/ρ₀.
        """
        ratio = density / self.density
        plain = self._look_up(speeds)
        moved = self._look_up(speeds * np.cbrt(ratio)) if self.control == "pitch" else plain * ratio
        # Where a curve falls with speed, or is negative, the correction would reward thin air.
        power = np.where(ratio < 1, np.minimum(moved, plain), np.maximum(moved, plain))
        return np.where(speeds <= self.cut_out, power, 0.0)

    def _look_up(self, speeds: Floats) -> Floats:
        return np.asarray(np.interp(speeds, self.speeds, self.power, left=0))


def cubic_ramp(rated_power: float, cut_in: float, rated_speed: float, cut_out: float) -> PowerCurve:
    """Power (kW) as the cube of speed (m/s), from cut-in to the rating at the rated speed."""
    speeds = np.linspace(cut_in, rated_speed, _RAMP_POINTS)
    return PowerCurve(speeds, rated_power * (speeds / rated_speed) ** 3, rated_power, cut_out)


def weibull_ramp(rated_power: float, cut_in: float, rated_speed: float, cut_out: float, k: float) -> PowerCurve:
    """Power (kW) linear in speed (m/s) to the power k, from nothing at cut-in to the rating at the rated speed."""
    speeds = np.linspace(cut_in, rated_speed, _RAMP_POINTS)
    return PowerCurve(
        speeds, rated_power * (speeds**k - cut_in**k) / (rated_speed**k - cut_in**k), rated_power, cut_out
    )


class RampFit(NamedTuple):
    """The constants of the realistic ramp that were fitted to real curves. `benchmarks/ramp.py` scores them."""

    large_cp: float = 0.48
    small_cp: float = 0.31
    knee_slope: float = 0.6
    knee_offset: float = 2.85  # m/s

    def knee(self, rated_power: float, rated_speed: float, rotor_diameter: float | None) -> float:
        """The speed (m/s) at which a constant Cp would reach the rating (kW): from the rotor (m), if it is known."""
        if rotor_diameter is None:
            return self.knee_slope * rated_speed + self.knee_offset
        cp = float(np.interp(rotor_diameter, [_SMALL_ROTOR, _LARGE_ROTOR], [self.small_cp, self.large_cp]))
        return max(rated_speed_of(rated_power, rotor_diameter, cp), _EARLIEST_KNEE * rated_speed)

    def curve(
        self, rated_power: float, cut_in: float, rated_speed: float, cut_out: float, rotor_diameter: float | None
    ) -> PowerCurve:
        """`realistic_ramp` with these constants, in its units."""
        speeds = np.linspace(cut_in, rated_speed, _RAMP_POINTS)
        cubes = speeds**3
        unlimited = (cubes - cubes[0]) / self.knee(rated_power, rated_speed, rotor_diameter) ** 3
        rounded = unlimited / (1 + unlimited**_KNEE_SHARPNESS) ** (1 / _KNEE_SHARPNESS)
        shares = rounded / rounded[-1]
        if rotor_diameter is not None:
            # Where the rated speed itself asks for more than the highest Cp, the limit is the Cp that it asks for.
            soonest = min(rated_speed_of(rated_power, rotor_diameter, _HIGHEST_CP), rated_speed)
            shares = np.minimum(shares, (speeds / soonest) ** 3)
        return PowerCurve(speeds, rated_power * shares, rated_power, cut_out)


def realistic_ramp(
    rated_power: float, cut_in: float, rated_speed: float, cut_out: float, rotor_diameter: float | None = None
) -> PowerCurve:
    """A likely curve from a datasheet's rating (kW), speeds (m/s) and rotor (m), in standard air.

    Power is what a constant Cp takes from the wind, less what it takes at cut-in, rounded off so as to meet the
    rating at the rated speed. Cp is 0.48 for rotors from 30 m, falling to 0.31 at 15 m; with no rotor, the knee
    is placed from the rated speed alone.

    Annual energy is within about 3% rms of large turbines' own curves given the rotor, and 7 to 10% without it.
    Small turbines scatter more, and output above the rating or falling in stall is not modelled.
    """
    return RampFit().curve(rated_power, cut_in, rated_speed, cut_out, rotor_diameter)


def rated_speed_of(rated_power: float, diameter: float, cp: float) -> float:
    """The speed (m/s) at which a rotor (m) of constant Cp reaches its rating (kW) in standard air.

    Below that it follows the cubic ramp.
    """
    return math.cbrt(rated_power * 1000 / (cp * air.swept_area(diameter) * air.power_density(1)))
