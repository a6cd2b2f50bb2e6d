"""The DOE wind power classes and the IEC turbine classes."""

import bisect
import math
import re
from typing import NamedTuple

from sitegen.analysis.numeric import NORMAL

DOE_LABELS = ("Poor", "Marginal", "Fair", "Good", "Excellent", "Outstanding", "Superb")

# Where classes 2 to 7 begin, by height (Elliott et al. 1986). Power density sets the class; speed only illustrates it.
DOE_POWER = {10: (100, 150, 200, 250, 300, 400), 30: (160, 240, 320, 400, 480, 640), 50: (200, 300, 400, 500, 600, 800)}
DOE_SPEED = {
    10: (4.4, 5.1, 5.6, 6.0, 6.4, 7.0),
    30: (5.1, 5.9, 6.5, 7.0, 7.4, 8.2),
    50: (5.6, 6.4, 7.0, 7.5, 8.0, 8.8),
}


def doe_class(power_density: float, height: int = 50) -> int:
    """The class, 1 to 7, of a power density (W/m²) at 10, 30 or 50 m (Elliott et al. 1986)."""
    return bisect.bisect_right(DOE_POWER[height], power_density) + 1


def doe_class_by_speed(mean_speed: float, height: int = 50) -> int:
    """The class, 1 to 7, of a mean speed (m/s) at 10, 30 or 50 m. It assumes Rayleigh winds and sea-level air."""
    return bisect.bisect_right(DOE_SPEED[height], mean_speed) + 1


def doe_probabilities(power_density: float, log_spread: float) -> list[float]:
    """The chance of each class, for a power density (W/m²) at 50 m whose logarithm has this standard deviation."""
    below = [NORMAL.cdf(math.log(limit / power_density) / max(log_spread, 1e-9)) for limit in DOE_POWER[50]]
    return [high - low for low, high in zip([0.0, *below], [*below, 1.0], strict=True)]


class DesignWind(NamedTuple):
    """What a turbine class is designed for, at hub height."""

    mean: float
    v50: float
    gust: float


# Mildest first. Class IV exists only for small turbines (IEC 61400-2).
IEC_CLASSES = {
    "IV": DesignWind(6, 30, 42),
    "III": DesignWind(7.5, 37.5, 52.5),
    "II": DesignWind(8.5, 42.5, 59.5),
    "I": DesignWind(10, 50, 70),
}
TROPICAL_V50, TROPICAL_GUST = 57, 79.8  # m/s; class T of edition 4 takes these in place of its wind class's own
LARGE_CLASSES = ("III", "II", "I")
SMALL_ROTOR_AREA = 200  # m²


def iec_class_by_mean(mean_speed: float) -> str:
    """The mildest class of IEC 61400-1 whose annual mean covers this one (m/s, at the hub); "S" above class I."""
    return next((name for name in LARGE_CLASSES if mean_speed <= IEC_CLASSES[name].mean), "S")


class DesignClass(NamedTuple):
    """A turbine's class as makers write it, such as II, IIA or IB,T."""

    wind: str  # I to IV, or S for limits of the maker's own
    category: str | None  # of turbulence
    tropical: bool

    @classmethod
    def of(cls, name: str) -> DesignClass:
        """The parts of a name. A ValueError says that it is no class."""
        if (parts := re.fullmatch(r"(IV|I{1,3}|S)(A\+|[ABC])?(,T)?", name)) is None:
            raise ValueError(name)
        return cls(parts[1], parts[2], bool(parts[3]))
