"""Sensors that have stopped following the wind: stuck, dead or iced."""

import math

import numpy as np

from sitegen.evidence import Floats, Mask
from sitegen.quality.runs import Runs, lasting

CALM = 1.0  # m/s; a cup at rest reports its offset, which is at most this
_BREEZE = 4.0  # m/s; turns any working cup
_TURNS_A_VANE = 2.0  # m/s
_FEWEST_RECORDS = 6
_STUCK_HOURS = 3
_DEAD_HOURS = 48
_VANE_HOURS_A_DEGREE = 8
_CHANCE = 1e-3


def stuck_speed(speeds: Floats, step_hours: float) -> Mask:
    """One speed above calm for far longer than this record's own repeats explain."""
    runs = Runs.of(speeds)
    moving = runs.first(speeds) > CALM
    needed = max(_beyond_chance(runs.lengths[moving]), _STUCK_HOURS / step_hours)
    return runs.records(moving & (runs.lengths >= needed))


def dead_speed(speeds: Floats, others: Floats | None, step_hours: float) -> Mask:
    """A cup at rest while another turns, or at rest for far longer than the site's calms last."""
    runs = Runs.of(speeds)
    at_rest = runs.first(speeds) <= CALM
    spells = runs.lengths[at_rest]
    usual = float(np.percentile(spells, 90, method="lower")) if len(spells) >= 20 else 0.0
    dead = runs.records(at_rest & (runs.lengths >= max(_DEAD_HOURS / step_hours, 10 * usual, _FEWEST_RECORDS)))
    if others is None:
        return dead
    outrun = lasting((speeds <= CALM) & (others > _BREEZE), max(1 / step_hours, 3))
    return dead | outrun | runs.records(at_rest & (runs.count(outrun) * 2 > runs.lengths))


def stuck_vane(directions: Floats, speeds: Floats, step_hours: float) -> Mask:
    """One direction for hours of wind. A vane that reports coarse sectors may hold one for days."""
    runs = Runs.of(directions)
    hours = max(_STUCK_HOURS, _VANE_HOURS_A_DEGREE * _resolution(directions))
    needed = max(_beyond_chance(runs.lengths), hours / step_hours)
    return runs.records(runs.count(~(speeds < _TURNS_A_VANE)) >= needed)


def frozen_vane(directions: Floats, speeds: Floats, freezing: Mask, step_hours: float) -> Mask:
    """A finely reading vane that does not stir in frost, though there is wind to move it."""
    if not freezing.any() or _resolution(directions) > 1:
        return np.zeros(len(directions), dtype=bool)
    runs = Runs.of(directions)
    needed = max(_beyond_chance(runs.lengths), 1 / step_hours)
    in_frost = runs.count(freezing) >= 0.9 * runs.lengths
    return runs.records((runs.count(speeds > CALM) >= needed) & in_frost)


def frozen_cup(speeds: Floats, spread: Floats | None, freezing: Mask, step_hours: float) -> Mask:
    """A cup that does not turn at all through hours of frost. Without its σ, that cannot be told from a calm."""
    if spread is None:
        return np.zeros(len(speeds), dtype=bool)
    return lasting((speeds <= CALM) & (spread <= 0.01) & freezing, max(6 / step_hours, _FEWEST_RECORDS))


def in_frost(failed: Mask, freezing: Mask) -> Mask:
    """The spells of a failure that lie almost wholly in frost."""
    if not failed.any():
        return failed
    runs = Runs.of(failed.astype(float))
    return failed & runs.records(runs.count(freezing) >= 0.9 * runs.lengths)


def _beyond_chance(lengths: np.ndarray) -> float:
    """Twice the run that chance would hardly ever give, since steady weather makes repeats cluster."""
    repeat = (np.count_nonzero(lengths > 1) + 1) / (len(lengths) + 10)
    return max(2 * math.log(_CHANCE / (len(lengths) + 1)) / math.log(repeat), _FEWEST_RECORDS)


def _resolution(directions: Floats) -> float:
    steps = np.diff(np.unique(directions[np.isfinite(directions)]))
    return float(np.median(steps)) if len(steps) else 45.0
