"""A channel while it is screened, and the times of its records."""

import numpy as np

from sitegen.evidence import Channel, Flag, Floats, Mask, Series
from sitegen.quality import comparison

WORTH_A_WARNING = 0.02


class Sensor:
    """A channel while it is screened."""

    def __init__(self, channel: Channel) -> None:
        self.channel = channel
        self.valid = channel.values.copy()
        self.flags: dict[Flag, Mask] = {}
        self._unflagged = np.ones(len(self.valid), dtype=bool)

    def flag(self, code: str, records: Mask, note: str | None = None) -> None:
        flag, fresh = Flag(code, note), records & self._unflagged
        if fresh.any():
            self.flags[flag] = self.flags[flag] | fresh if flag in self.flags else fresh
            self._unflagged &= ~fresh
            self.valid[fresh] = np.nan

    def flagged(self, code: str) -> Mask:
        return self.flags.get(Flag(code), np.zeros(len(self.valid), dtype=bool))

    @property
    def as_cup(self) -> comparison.Cup:
        return comparison.Cup(self.valid, self.channel.height or 1)


def hours_of(series: Series) -> Floats:
    return series.times.astype(np.int64) / 3600


def period_of(series: Series, records: Mask) -> tuple[str, str]:
    rows = np.flatnonzero(records).tolist()
    return when(series, rows[0]), when(series, rows[-1])


def when(series: Series, row: int) -> str:
    return str(series.times[row].astype("datetime64[m]"))
