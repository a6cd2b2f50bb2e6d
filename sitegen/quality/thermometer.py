"""A thermometer that sinks to a cold which its site cannot have."""

from typing import NamedTuple

import numpy as np

from sitegen.evidence import Floats, Mask
from sitegen.quality.runs import bridged, spells_with

_TROPIC = 23.5  # degrees of latitude
_COLDEST_TROPICAL_COAST = -5.0  # °C
_LAPSE = 0.0065  # K/m
_FROSTLESS_BELOW = 1000  # m, in the tropics
_YEAR = 365.25
_EQUABLE = 4  # °C, the amplitude of a year with hardly any seasons
# The deepest cold snap under the season's usual nightly low: mild where nights are warm, harsh where they freeze.
_WARM_NIGHT, _MILDEST_SNAP = 15.0, 25.0
_COLD_NIGHT, _HARSHEST_SNAP = 0.0, 45.0


class Place(NamedTuple):
    latitude: float | None
    elevation: float | None

    @property
    def is_tropical(self) -> bool:
        return self.latitude is not None and abs(self.latitude) <= _TROPIC

    @property
    def is_frostless(self) -> bool:
        return self.is_tropical and self.elevation is not None and self.elevation < _FROSTLESS_BELOW


def sunk(celsius: Floats, hours: Floats, place: Place) -> Mask:
    """Each spell that reaches an impossible cold, from where it leaves the usual until it returns."""
    found = np.zeros(len(celsius), dtype=bool)
    rows = np.flatnonzero(np.isfinite(celsius))
    if not len(rows):
        return found
    celsius, hours = celsius[rows], hours[rows]
    usual, equable = _usual_lows(celsius, hours, widest=12 if place.is_tropical else 32)
    snap = np.interp(usual, (_COLD_NIGHT, _WARM_NIGHT), (_HARSHEST_SNAP, _MILDEST_SNAP))
    too_cold = celsius < usual - (_MILDEST_SNAP if equable or place.is_tropical else snap)
    if place.is_tropical and place.elevation is not None:
        too_cold |= celsius < _COLDEST_TROPICAL_COAST - _LAPSE * place.elevation
    # A sinking thermometer may still climb to the usual low each afternoon.
    found[rows] = spells_with(bridged(too_cold | (celsius < usual - 3), hours, 20), too_cold)
    return found


def _usual_lows(celsius: Floats, hours: Floats, widest: int) -> tuple[Floats, bool]:
    """The yearly sine through the nightly lows, and whether it shows a site without seasons.

    Cold weeks count against a sine only up to 5 °C, and warm ones in full, so that months of fault cannot pull it down.
    """
    days, firsts, day_of = np.unique(hours // 24, return_index=True, return_inverse=True)
    lows = np.minimum.reduceat(celsius, firsts)
    blocks = np.array_split(np.arange(len(days)), min(len(days), max(len(days) // 15, 12)))
    middles, medians = (np.array([np.median(each[block]) for block in blocks]) for each in (days, lows))

    amplitudes, peaks = (grid.ravel() for grid in np.meshgrid(np.arange(0, widest + 1, 2), np.arange(0, _YEAR, 10)))
    flattened = medians - amplitudes[:, None] * np.cos(2 * np.pi * (middles - peaks[:, None]) / _YEAR)
    levels = np.percentile(flattened, (50, 75, 90), axis=1)
    departures: Floats = flattened - levels[:, :, None]
    misfits = np.abs(departures.clip(min=-5)).mean(axis=2)
    level, sine = np.unravel_index(misfits.argmin(), misfits.shape)
    usual = levels[level, sine] + amplitudes[sine] * np.cos(2 * np.pi * (days - peaks[sine]) / _YEAR)
    return usual[day_of], bool(amplitudes[sine] <= _EQUABLE and (np.abs(lows - usual) < 5).sum() > _YEAR / 2)
