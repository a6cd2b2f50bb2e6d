"""Values that no weather gives: out of range, or far from their neighbours."""

import numpy as np
import pandas as pd

from sitegen.evidence import Floats, Mask, Quantity

_RANGES: dict[Quantity, tuple[float, float]] = {
    "speed": (0, 75),
    "direction": (0, 360),
    "temperature": (-80, 60),
    "pressure": (450, 1090),
    "sea_level_pressure": (860, 1090),
    "humidity": (0, 1.05),
}
_HIGHEST_DAILY_MEAN = 50  # m/s
_HIGHEST_GUST = 115
_SPIKE_RATIO = 3
_SPIKE_RISE = {1: 15, 2: 25}  # m/s, by the number of records
_FARTHEST_FROM_THE_DAY: dict[Quantity, float] = {"temperature": 30, "pressure": 30, "sea_level_pressure": 30}


def impossible(values: Floats, quantity: Quantity, step_hours: float) -> Mask:
    lowest, highest = _RANGES[quantity]
    if quantity == "speed" and step_hours >= 24:
        highest = _HIGHEST_DAILY_MEAN
    return (values < lowest) | (values > highest)


def speed_spikes(speeds: Floats, hours: Floats, witnessed: Mask, step_hours: float) -> Mask:
    """One or two records far above those on both sides. A storm builds and fades, or has a witness."""
    rows = np.flatnonzero(np.isfinite(speeds))
    spikes = np.zeros(len(speeds), dtype=bool)
    if len(rows) < 4:
        return spikes
    padded: Floats = np.r_[np.nan, speeds[rows], np.nan]
    gaps: Floats = np.diff(hours[rows], prepend=-np.inf, append=np.inf)
    for width, rise in _SPIKE_RISE.items():
        peak = np.fmin(padded[1:-width], padded[width:-1])
        around = np.fmax(padded[: -width - 1], padded[width + 1 :])
        nearest = np.fmin(gaps[:-width], gaps[width:])
        found = np.flatnonzero(
            (peak > _SPIKE_RATIO * around) & (peak > around + rise) & (nearest <= max(6, 3 * step_hours))
        )
        spikes[rows[found]] = spikes[rows[found + width - 1]] = True
    return spikes & ~witnessed


def gust_bears_out(speeds: Floats, gusts: Floats | None) -> Mask:
    if gusts is None:
        return np.zeros(len(speeds), dtype=bool)
    return (gusts > speeds) & (gusts < np.minimum(2 * speeds, _HIGHEST_GUST))


def air_spikes(values: Floats, quantity: Quantity, step_hours: float) -> Mask:
    """Far from the median of the two days around."""
    limit = _FARTHEST_FROM_THE_DAY.get(quantity)
    known = values[np.isfinite(values)]
    if limit is None or not len(known) or np.ptp(known) <= limit:
        return np.zeros(len(values), dtype=bool)
    # No weather moves the pressure this far, however long the fault lasts.
    far_off = np.abs(values - np.median(known)) > (100 if quantity == "pressure" else np.inf)
    stride = max(round(3 / step_hours), 1)  # a value every three hours is enough for a median
    window = max(round(48 / (step_hours * stride)), 7)
    sampled = pd.Series(np.where(far_off, np.nan, values)[::stride])
    medians = sampled.rolling(window, center=True, min_periods=3).median().to_numpy()
    usual: Floats = np.repeat(medians, stride)[: len(values)]
    return far_off | (abs(values - usual) > limit)


def impossible_spread(speeds: Floats, spread: Floats) -> Mask:
    return (spread < 0) | (spread > np.maximum(speeds, 5)) | (spread > 15)


def impossible_gust(speeds: Floats, gusts: Floats) -> Mask:
    return (gusts < 0.95 * speeds - 0.1) | (gusts > np.minimum(3 * speeds + 30, _HIGHEST_GUST))
