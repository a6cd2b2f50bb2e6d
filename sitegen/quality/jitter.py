"""A dead vane whose signal still jitters by a few degrees."""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from sitegen.evidence import Floats, Mask
from sitegen.quality.failures import TURNS_A_VANE
from sitegen.quality.runs import FEWEST_RECORDS, bridged, lasting

# Degrees that hold the middle 80% of a window. A downslope storm can stay narrow for a day, but not for three.
_NARROW, _VERY_NARROW = 9.0, 5.0
_FLICKER = 2.0  # degrees; narrower than any day's wind
_FINE_STEP = 4.0  # degrees; coarse reports never make so small a step
_SWING = 30.0  # degrees that another vane turns through
# The mean step over the width is 0.44 for pure noise. Wind wanders, and so gives far less.
_NOISY, _WANDERING = 0.3, 0.2
_LONGEST_BREAK = 72  # hours


def jittering(directions: Floats, others: Sequence[Floats], speeds: Floats, hours: Floats, step_hours: float) -> Mask:
    """Noise about one bearing through days of wind, or through six hours while another vane swings."""
    windy = np.isfinite(directions) & ~(speeds < TURNS_A_VANE)
    found = np.zeros(len(directions), dtype=bool)
    for span, fewest, widest in ((24, 48, _VERY_NARROW), (72, 144, _NARROW)):
        found[windy] |= _pinned(directions[windy], None, max(round(span / step_hours), fewest), widest)
    for other in others:
        both = windy & np.isfinite(other)
        found[both] |= _pinned(directions[both], other[both], max(round(6 / step_hours), 24), _NARROW)
    found = lasting(bridged(found, hours, 2.5 * step_hours), FEWEST_RECORDS)  # not a wind that crosses the bearing
    if not found.any():
        return found
    # A broken circuit also throws stray values and shifts its level; neither is a recovery.
    return bridged(found, hours, _LONGEST_BREAK) & np.isfinite(directions)


def sole_bearing(directions: Floats) -> float | None:
    """The middle of a narrow arc that holds nearly all of these directions, if one does."""
    middle = float(np.degrees(np.angle(np.exp(1j * np.radians(directions)).sum()))) % 360
    offsets = np.abs((directions - middle + 180) % 360 - 180)
    return middle if np.quantile(offsets, 0.95) <= _NARROW else None


def _pinned(directions: Floats, witness: Floats | None, length: int, widest: float) -> Mask:
    found = np.zeros(len(directions), dtype=bool)
    if len(directions) < length:
        return found
    starts = np.r_[np.arange(0, len(directions) - length, length // 8), len(directions) - length]
    offsets, width, steps = _windows(directions, starts, length)
    dead = (width <= widest) & (np.minimum(steps, _NARROW).mean(axis=1) >= _NOISY * width)
    if witness is None:
        dead |= width <= _FLICKER
    elif dead.any():
        _, swing, turns = _windows(witness, starts[dead], length)
        dead[dead] = (swing >= _SWING) & (turns.mean(axis=1) <= _WANDERING * swing)
    dead &= ((steps > 0) & (steps <= _FINE_STEP)).mean(axis=1) >= 0.05
    rows = starts[dead, None] + np.arange(length)
    near = np.abs(offsets[dead]) <= np.maximum(width[dead, None], _FLICKER)
    found[rows[near]] = True
    return found


def _windows(directions: Floats, starts: np.ndarray, length: int) -> tuple[Floats, Floats, Floats]:
    """For each window: the offsets from its median, the width of their middle 80%, and the steps between records."""
    bearings = np.unwrap(sliding_window_view(directions, length)[starts], period=360)
    ordered = np.sort(bearings, axis=1)
    tail = length // 10
    return bearings - ordered[:, [length // 2]], ordered[:, -1 - tail] - ordered[:, tail], np.abs(np.diff(bearings))
