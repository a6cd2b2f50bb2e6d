"""Cups against each other: which agree, and which is at fault where one reads far above the rest."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from sitegen.evidence import Floats, Mask
from sitegen.quality.failures import CALM

_TURNING_WELL = 3.0  # m/s; below it, cups differ by friction and eddies alone
_STEEPEST_SHEAR = 0.6  # as a site's usual exponent
_NIGHT_SHEAR = 0.3  # what a stable night adds to the usual exponent
_MIXING = (8.0, 14.0)  # m/s at the lower cup, between which the wind stirs a stable night away
_FAR_RATIO, _FAR_GAP = 1.5, 5.0  # and m/s; more than a mast's shadow takes
_LEAP = 15.0  # m/s between two records
_BEYOND_ALL_STORMS = 1.3  # times the highest speed on which the cups agree


class Cup(NamedTuple):
    speeds: Floats
    height: float


class Dispute(NamedTuple):
    """The records in which a cup reads far above all the others, by who is at fault."""

    burst: Mask
    others_slowed: Mask
    unsettled: Mask


def agreeing(cups: Sequence[Cup], size: int) -> Mask:
    """Two or more cups have a value, and all of those turn, within a fifth of their usual ratios."""
    compared, differ = np.zeros(size, dtype=bool), np.zeros(size, dtype=bool)
    for one, other in combinations(cups, 2):
        expected = other.speeds * _usual_ratio(one, other)
        gap = np.abs(one.speeds - expected)
        compared |= np.isfinite(gap)
        differ |= (gap > 0.2 * np.maximum(one.speeds, expected) + 0.3) | (np.minimum(one.speeds, other.speeds) <= CALM)
    return compared & ~differ


def dispute(cup: Cup, others: Sequence[Cup], hours: Floats, step_hours: float, freezing: Mask) -> Dispute:
    found = Dispute(*np.zeros((3, len(hours)), dtype=bool))
    if not others:
        return found
    highest = np.fmax.reduce([_highest_implied(cup, other) for other in others])
    rows = np.flatnonzero(np.isfinite(cup.speeds + highest))
    own, rest = cup.speeds[rows], highest[rows]
    far = (own > _FAR_RATIO * rest) & (own > rest + _FAR_GAP)
    if not far.any():
        return found
    apart = own > 1.2 * rest + 1
    agreed = ~apart & (rest > _TURNING_WELL)  # a lull does not end a spell, since it shows nothing
    ceiling = _BEYOND_ALL_STORMS * own[agreed].max() if agreed.sum() > apart.sum() else np.inf
    outvoted = (agreeing(others, len(hours)) & ~freezing)[rows] & (rest > _TURNING_WELL)  # ice can slow two alike
    adjacent = np.diff(hours[rows]) <= max(1, 3 * step_hours)

    starts, stops = np.flatnonzero(np.diff(np.r_[True, agreed, True])).reshape(-1, 2).T
    disputed = np.add.reduceat(far, starts) > 0
    for start, stop in zip(starts[disputed], stops[disputed], strict=True):
        spell, edged = slice(start, stop), slice(max(start - 1, 0), stop + 1)
        blame = _blame(own[edged], rest[edged], adjacent[edged.start : stop])
        if own[spell].max() > ceiling and not (blame < 1 / 3 and rest[spell][far[spell]].min() <= CALM):
            verdict = found.burst
        elif blame < 1 / 3:
            verdict = found.others_slowed
        elif _caught_up(own[edged], far[edged], apart[edged], in_frost=bool(freezing[rows[spell]].any())):
            verdict = found.unsettled
        elif blame > 2 / 3 or outvoted[spell][far[spell]].mean() > 0.5:
            verdict = found.burst
        else:
            verdict = found.unsettled
        verdict[rows[spell]] = apart[spell]
    return found


def _blame(own: Floats, rest: Floats, adjacent: Mask) -> float:
    """The cup's share in the sharpest parting and rejoining: the one that jumps is wrong. A half if neither does."""
    own_steps, rest_steps = (np.diff(np.log(speeds + CALM)) for speeds in (own, rest))
    widening = own_steps - rest_steps
    # Beside cups at rest, which may be iced, every squall would look like a burst.
    at_rest = np.maximum(rest[1:], rest[:-1]) <= 2 * CALM
    sharp = adjacent & (np.abs(widening) > 0.25) & (np.abs(np.diff(own - rest)) > np.where(at_rest, _LEAP, 3))
    if not sharp.any():
        return 0.5
    widening, own_steps = widening[sharp], own_steps[sharp]
    sharpest = [widening.argmax(), widening.argmin()]
    return float((own_steps * widening)[sharpest].sum() / (widening[sharpest] ** 2).sum())


def _caught_up(own: Floats, far: Mask, apart: Mask, *, in_frost: bool) -> bool:
    """The others rose to meet this cup, as they do when it is the first to shed its ice. A burst falls back."""
    last = np.flatnonzero(far)[-1]
    if apart[last:].all():
        return False
    closing = own[last : last + int(apart[last:].argmin()) + 1]
    fell_at_once = (closing[1:] < 0.75 * closing[:-1]).any()
    return not fell_at_once and (in_frost or closing[-1] > 0.9 * closing[0])


def _usual_ratio(cup: Cup, other: Cup) -> float:
    """Held to what shear can give, lest a fault that fills most of the record pass for usual."""
    both = (cup.speeds > _TURNING_WELL) & (other.speeds > _TURNING_WELL)
    ratio = np.median(cup.speeds[both] / other.speeds[both]) if both.any() else 1
    least, most = sorted((1, (cup.height / other.height) ** _STEEPEST_SHEAR))
    return float(np.clip(ratio, least / 1.1, most * 1.1))


def _highest_implied(cup: Cup, other: Cup) -> Floats:
    """A lower cup may match an upper one by day; an upper one draws away by night, but not in a gale."""
    highest = other.speeds * max(_usual_ratio(cup, other), 1)
    if cup.height <= other.height:
        return highest
    by_night = (cup.height / other.height) ** _NIGHT_SHEAR
    return np.asarray(highest * np.interp(other.speeds, _MIXING, (by_night, 1)))
