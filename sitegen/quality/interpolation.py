"""Values that were drawn, not measured: gaps filled with straight lines, and records made from a coarser step."""

import math

import numpy as np

from sitegen.evidence import Floats, Mask, Quantity
from sitegen.quality.failures import CALM
from sitegen.quality.runs import Runs, beyond_chance, chance_run, covered

_FINEST = 1e-4  # the rounding allowed to values that show none
_COARSE = 0.4  # whole knots, degrees or hectopascals, in which any steady ramp looks ruled
_COARSER_MINUTES = (10, 20, 30, 60, 120, 180, 360, 720, 1440)


def straight_lines(values: Floats, quantity: Quantity, hours: Floats) -> Mask:
    """Records on one sloping line, to within their rounding, for longer than this record's own smoothness explains."""
    found = np.zeros(len(values), dtype=bool)
    rows = np.flatnonzero(values > CALM if quantity == "speed" else np.isfinite(values))
    if len(rows) < 10:
        return found
    known, own = values[rows], _rounding(values[rows])
    path = np.unwrap(known, period=360) if quantity == "direction" else known
    bends = _bends(path, hours[rows])
    found[rows] = _lines(path, bends <= 1.01 * own, own)
    for coarser in (0.01, 0.1):  # a fill may be rounded more than the measurements are
        if coarser > 2 * own:
            found[rows] |= _lines(path, (bends <= 1.01 * coarser) & _on_grid(known, coarser)[1:-1], coarser)
    return found


def source_step(speeds: Floats, hours: Floats, step_minutes: float) -> int | None:
    """The minutes between the real values, if a record bends only at regular moments."""
    known = np.isfinite(speeds)
    if known.sum() < 50:
        return None
    bends = _bends(speeds[known], hours[known])
    bent = np.isfinite(bends) & (bends > 1.01 * _rounding(speeds[known]))
    if bent.sum() > 0.7 * np.isfinite(bends).sum():  # as nearly every real record is
        return None
    minutes = np.round(hours[known][1:-1] * 60).astype(np.int64)
    for period in reversed(_COARSER_MINUTES):
        if period >= 2 * step_minutes and bent.sum() >= 20:
            busiest = minutes % period == np.bincount(minutes[bent] % period).argmax()
            if busiest[bent].mean() >= 0.9 and busiest[np.isfinite(bends)].mean() <= 0.6:
                return period
    return None


def _bends(path: Floats, hours: Floats) -> Floats:
    """The change of slope at each inner record; infinite beside a gap."""
    return np.where(np.abs(np.diff(hours, 2)) < 1e-3, np.abs(np.diff(path, 2)), np.inf)


def _lines(path: Floats, straight: Mask, rounding: float) -> Mask:
    runs = Runs.of_condition(straight)
    sloping = runs.count(np.abs(np.diff(path)[1:]) > rounding / 2) > 0
    shortest = beyond_chance(runs.lengths[straight[runs.starts] & sloping])
    lined = _on_chords(path, straight, runs, rounding, shortest)
    # What is left shows how often this sensor runs straight by itself, as a coarse barometer nearly always does.
    rest = straight[~lined[1:-1]]
    smooth = chance_run((rest.sum() + 1) / (len(rest) + 2), len(path)) * (3 if rounding >= _COARSE else 1)
    if smooth > shortest:
        lined = _on_chords(path, straight, runs, rounding, smooth)
    return lined & bool(lined.mean() < 0.9)  # one line from end to end is a made-up record, not a gap


def _on_chords(path: Floats, straight: Mask, runs: Runs, rounding: float, shortest: float) -> Mask:
    """A shallow line needs a longer window to rise clear of its rounding. A level one is a stuck sensor."""
    lined, is_straight = np.zeros(len(path), dtype=bool), straight[runs.starts]
    longest = (runs.lengths * is_straight).max(initial=0)
    for length in (math.ceil(shortest * times) for times in (1, 2, 4, 8)):
        if length > longest:
            break
        rises = path[length + 1 :] - path[: -length - 1]  # from each start
        in_a_run = runs.records((runs.lengths >= length) & is_straight)[: len(rises)]
        is_found = lined[1:-length] & lined[length // 2 :][: len(rises)] & lined[length:-1]
        starts = np.flatnonzero(in_a_run & ~is_found & (np.abs(rises) > 3.5 * rounding))
        for offset in (length // 2, length // 4, *range(1, length + 2)):  # most fail where a curve strays furthest
            if not len(starts):
                break
            first, here, rise = path[starts], path[offset:][starts], rises[starts]
            on_chord = np.abs(here - first - rise * offset / (length + 1)) <= 1.01 * rounding
            onward = (here - path[offset - 1 :][starts]) * np.sign(rise) > -rounding / 2
            starts = starts[on_chord & onward]
        lined |= covered(starts + 1, length, len(path))  # the ends of a line are real
    return lined


def _rounding(values: Floats) -> float:
    """The step in which values are given: a decimal, or the like of whole knots in another unit."""
    sample = values[:: len(values) // 20_000 + 1]
    decimal = next((step for step in (1, 0.1, 0.01, 0.001) if _on_grid(sample, step).mean() > 0.7), _FINEST)
    levels, counts = np.unique(sample.round(6), return_counts=True)
    common = counts >= 5
    if common.sum() < 5 or counts[common].sum() < 0.5 * len(sample):
        return decimal
    return max(decimal, float(np.median(np.diff(levels[common]))))


def _on_grid(values: Floats, step: float) -> Mask:
    steps = values / step
    return np.asarray(np.abs(steps - np.rint(steps)) < 0.01)
