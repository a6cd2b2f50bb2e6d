"""Unbroken runs of records."""

from dataclasses import dataclass

import numpy as np

from sitegen.evidence import Floats, Ints, Mask


@dataclass(frozen=True)
class Runs:
    """Runs of equal values among the records that have one. A missing record does not end a run."""

    rows: Ints  # of the records with a value
    starts: Ints  # into `rows`
    lengths: Ints
    size: int

    @classmethod
    def of(cls, values: Floats) -> "Runs":
        rows = np.flatnonzero(np.isfinite(values))
        starts = np.flatnonzero(np.diff(values[rows], prepend=np.nan) != 0)
        return cls(rows, starts, np.diff(starts, append=len(rows)), len(values))

    def first(self, values: Floats) -> Floats:
        return values[self.rows[self.starts]]

    def count(self, condition: Mask) -> Ints:
        """How many records of each run meet a condition."""
        met = np.r_[0, np.cumsum(condition[self.rows])]
        return np.asarray(met[self.starts + self.lengths] - met[self.starts])

    def records(self, chosen: Mask) -> Mask:
        mask = np.zeros(self.size, dtype=bool)
        mask[self.rows] = np.repeat(chosen, self.lengths)
        return mask


def lasting(condition: Mask, records: float) -> Mask:
    """Where a condition holds for at least so many records on end."""
    if not condition.any():
        return condition
    runs = Runs.of(condition.astype(float))
    return runs.records(runs.lengths >= records) & condition
