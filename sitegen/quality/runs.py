"""Unbroken runs of records."""

import math
from dataclasses import dataclass

import numpy as np

from sitegen.evidence import Floats, Ints, Mask

FEWEST_RECORDS = 6
_CHANCE = 1e-3


@dataclass(frozen=True)
class Runs:
    """Runs of equal values among the records that have one. A missing record does not end a run."""

    rows: Ints  # of the records with a value
    starts: Ints  # into `rows`
    lengths: Ints
    size: int

    @classmethod
    def of(cls, values: Floats) -> Runs:
        rows = np.flatnonzero(np.isfinite(values))
        return cls._among(rows, values[rows], len(values))

    @classmethod
    def of_condition(cls, condition: Mask) -> Runs:
        """Those in which it holds, and those in which it does not."""
        return cls._among(np.arange(len(condition)), condition, len(condition))

    @classmethod
    def _among(cls, rows: Ints, values: Floats | Mask, size: int) -> Runs:
        is_start = np.ones(len(values), dtype=bool)
        is_start[1:] = values[1:] != values[:-1]
        starts = np.flatnonzero(is_start)
        return cls(rows, starts, np.diff(starts, append=len(rows)), size)

    def first(self, values: Floats) -> Floats:
        return values[self.rows[self.starts]]

    def count(self, condition: Mask) -> Ints:
        """How many records of each run meet a condition."""
        so_far = np.cumsum(condition[self.rows])
        return np.diff(so_far[self.starts + self.lengths - 1], prepend=0)

    def records(self, chosen: Mask) -> Mask:
        mask = np.zeros(self.size, dtype=bool)
        mask[self.rows] = np.repeat(chosen, self.lengths)
        return mask


def lasting(condition: Mask, records: float) -> Mask:
    """Where a condition holds for at least so many records on end."""
    if not condition.any():
        return condition
    runs = Runs.of_condition(condition)
    return runs.records(runs.lengths >= records) & condition


def spells_with(condition: Mask, core: Mask, share: float = 0.0) -> Mask:
    """The spells of a condition in which `core` holds at all, and for at least this share."""
    if not (condition & core).any():
        return condition & core
    runs = Runs.of_condition(condition)
    return condition & runs.records(runs.count(core) >= np.maximum(share * runs.lengths, 1))


def bridged(condition: Mask, hours: Floats, longest: float) -> Mask:
    """A condition with its breaks of up to so many hours closed."""
    before = np.maximum.accumulate(np.where(condition, hours, -np.inf))
    after = np.minimum.accumulate(np.where(condition, hours, np.inf)[::-1])[::-1]
    return np.asarray(after - before <= longest)


def covered(starts: Ints, length: int, size: int) -> Mask:
    """The records in windows of one length."""
    if not len(starts):
        return np.zeros(size, dtype=bool)
    edges = np.bincount(starts, minlength=size + 1) - np.bincount(starts + length, minlength=size + 1)
    return np.cumsum(edges)[:size] > 0


def beyond_chance(lengths: Ints) -> float:
    """Twice the run that chance would hardly ever give, since steady weather makes repeats cluster."""
    repeat = (np.count_nonzero(lengths > 1) + 1) / (len(lengths) + 10)
    return max(2 * chance_run(repeat, len(lengths) + 1), FEWEST_RECORDS)


def chance_run(repeat: float, tries: int) -> float:
    """The run that one file in a thousand has, where each record goes on with the probability `repeat`."""
    return math.log(_CHANCE / tries) / math.log(repeat)
