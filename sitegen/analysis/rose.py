"""Direction: sectors, and the shares of time in them."""

from typing import NamedTuple

import numpy as np

from sitegen.analysis.numeric import Floats, Ints


def sector_of(directions: Floats, sectors: int) -> Ints:
    """The sector of each direction (degrees), clockwise from 0, which is centred on north; `sectors` if unknown."""
    known = np.isfinite(directions)
    turned = (np.where(known, directions, 0) * sectors / 360 + 0.5).astype(np.int64) % sectors
    return np.where(known, turned, sectors)


def centres(sectors: int) -> Floats:
    """The middle of each sector, in degrees clockwise from north."""
    return np.arange(sectors) * 360.0 / sectors


class Tally(NamedTuple):
    """Shares of all time: the table, `calm` and `variable` sum to 1."""

    table: Floats  # speed bins × sectors
    calm: float
    variable: float  # a wind with no direction


def tally(speeds: Floats, sectors: Ints, weights: Floats, count: int, edges: Floats, calm_below: float) -> Tally:
    """Sort records into sectors and speed bins. `edges` are the bins' lower edges (m/s); the last bin is open."""
    shares = weights / weights.sum()
    calm = (speeds < calm_below) | (speeds == 0)
    bins = np.maximum(np.searchsorted(edges, speeds[~calm], side="right") - 1, 0)
    cells = np.bincount(bins * (count + 1) + sectors[~calm], shares[~calm], len(edges) * (count + 1))
    table = cells.reshape(len(edges), count + 1).astype(float)
    return Tally(table[:, :count], float(shares[calm].sum()), float(table[:, count].sum()))


def rounding_step(directions: Floats) -> float | None:
    """The step (degrees) that directions were rounded to, if it is a coarse one."""
    sample = directions[np.isfinite(directions)][:5000]
    for step in (45.0, 22.5, 10.0):
        if len(np.unique(sample)) > 3 and (np.abs(sample - np.round(sample / step) * step) <= 0.5).all():
            return step
    return None


def unrounded(directions: Floats, step: float) -> Floats:
    """Spread each rounded direction (degrees) evenly over the arc it stands for, so no sector gains by the rounding."""
    offsets = (np.arange(len(directions)) * 0.6180339887498949 + 0.5) % 1 - 0.5  # evenly spread, and repeatable
    return np.asarray((np.round(directions / step) + offsets) * step % 360)


def mean_direction(groups: Ints, directions: Floats, size: int) -> Floats:
    """The mean of directions (degrees) in each group, taken as unit vectors; NaN for a group with none."""
    known = np.isfinite(directions)
    angles = np.radians(directions[known])
    east, north = (np.bincount(groups[known], part(angles), size) for part in (np.sin, np.cos))
    return np.where(np.hypot(east, north) > 1e-9, np.degrees(np.arctan2(east, north)) % 360, np.nan)


def turn(from_direction: Floats, to_direction: Floats) -> Floats:
    """The shorter way round, from −180° to 180°."""
    return (to_direction - from_direction + 180) % 360 - 180
