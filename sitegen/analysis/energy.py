"""What a turbine makes in a climate."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from sitegen.analysis.climate import Climate
from sitegen.analysis.power_curve import PowerCurve
from sitegen.analysis.timeline import HOURS_A_YEAR


def mean_power(curve: PowerCurve, climate: Climate) -> float:
    """kW."""
    return climate.expect(lambda speeds: curve.output(speeds, climate.density))


def gross_mwh(curve: PowerCurve, climate: Climate, hours: float = HOURS_A_YEAR) -> float:
    return mean_power(curve, climate) * hours / 1000


def capacity_factor(curve: PowerCurve, climate: Climate) -> float:
    return mean_power(curve, climate) / curve.rated_power


def extrapolated_share(curve: PowerCurve, climate: Climate) -> float:
    """The share of energy made beyond the curve's last point."""
    beyond = climate.expect(lambda speeds: curve.output(speeds, climate.density) * (speeds > curve.speeds[-1]))
    return beyond / mean_power(curve, climate) if beyond > 0 else 0.0


def efficiency(losses: Iterable[float]) -> float:
    """Losses act one after another, so what they leave is multiplied."""
    return math.prod(1 - loss for loss in losses)


@dataclass(frozen=True)
class Duty:
    """Hours a year."""

    too_calm: float
    part_load: float
    rated: float
    too_windy: float


def duty(curve: PowerCurve, climate: Climate) -> Duty:
    power = curve.output(climate.speeds, climate.density)
    stormy = climate.speeds > curve.cut_out
    rated = power >= 0.99 * min(curve.rated_power, float(curve.power.max()))
    states = ((power <= 0) & ~stormy, (power > 0) & ~rated, rated, stormy)
    return Duty(*(float(climate.weights[state].sum()) * HOURS_A_YEAR for state in states))
