"""Making one record of several sensors."""

import numpy as np

from sitegen.analysis import rose
from sitegen.analysis.numeric import Floats, Ints
from sitegen.analysis.shear import LOWEST_SPEED, MIN_RECORDS

_SECTORS = 72  # the mast's wake is some 30° wide
_SHADOW = 0.02  # a cup this far below its partner in a sector is sheltered; calibration alone differs by less


def _cup_weights(cups: Floats, sectors: Ints) -> Floats:
    """How much each cup at one height counts in each record, from 0 to 1 (cups × records).

    Cups are averaged, except in a sector where one reads low, which is the mast's shadow. Taking the higher
    cup everywhere would turn noise into wind.
    """
    valid = np.isfinite(cups)
    together = (cups > LOWEST_SPEED).all(axis=0)
    compared = sectors[together]
    sums = np.array([np.bincount(compared, cup[together], _SECTORS + 1) for cup in cups])
    sheltered = sums < (1 - _SHADOW) * sums.max(axis=0)
    sheltered[:, np.bincount(compared, minlength=_SECTORS + 1) < MIN_RECORDS] = False
    # With no direction, a shadow can be told only from the record itself.
    shaded = np.where(sectors == _SECTORS, cups < (1 - 2 * _SHADOW) * np.fmax.reduce(cups), sheltered[:, sectors])
    chosen = valid & ~shaded
    chosen = np.where(chosen.any(axis=0), chosen, valid)
    return np.asarray(chosen / np.maximum(chosen.sum(axis=0), 1))


def blend(values: Floats, weights: Floats) -> Floats:
    """The weighted mean across sensors, in their unit; NaN where none that counts has a value."""
    is_known = np.isfinite(values)
    values, weights = np.where(is_known, values, 0), weights * is_known
    total = weights.sum(axis=0)
    return np.asarray((values * weights).sum(axis=0) / np.where(total > 0, total, np.nan))


def combine_cups(cups: Floats, directions: Floats) -> tuple[Floats, Floats]:
    """One speed (m/s) from the cups at a height, and the weights that made it.

    Where a cup has failed, the other is corrected by what it reads against the pair in that sector.
    """
    sectors = rose.sector_of(directions, _SECTORS)
    weights = _cup_weights(cups, sectors)
    blended = blend(cups, weights)
    speed = np.where(np.isfinite(cups).all(axis=0), blended, np.nan)
    for cup in cups:
        speed = fill_from(speed, cup, sectors, _SECTORS + 1)
    return np.where(np.isfinite(speed), speed, blended), weights


def fill_from(target: Floats, donor: Floats, groups: Ints, size: int) -> Floats:
    """Fill the gaps in a sensor's speeds (m/s) from another's, scaled by their ratio in the same group."""
    gaps = np.isnan(target) & np.isfinite(donor)
    both = (target > LOWEST_SPEED) & (donor > LOWEST_SPEED)
    if not gaps.any() or both.sum() < MIN_RECORDS:
        return target
    shared = groups[both]
    own, lent = (np.bincount(shared, speeds[both], size) for speeds in (target, donor))
    is_enough = np.bincount(shared, minlength=size) >= MIN_RECORDS
    ratios = np.where(is_enough, own, own.sum()) / np.where(is_enough, lent, lent.sum())
    return np.where(gaps, donor * ratios[groups], target)


def combine_vanes(vanes: list[Floats]) -> Floats:
    """The first vane's directions (degrees), with its gaps filled from the next ones less their median offset."""
    combined = vanes[0]
    for vane in vanes[1:]:
        turns = rose.turn(vane, combined)
        offset = float(np.nanmedian(turns)) if np.isfinite(turns).any() else 0.0
        combined = np.where(np.isfinite(combined), combined, (vane + offset) % 360)
    return combined
