"""Calendar arithmetic on time stamps."""

import numpy as np

from sitegen.analysis.numeric import Floats, Ints, Times

MONTH_DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31], dtype=float)
HOURS_A_YEAR = 8760
MINUTES_A_DAY = 1440


def seconds(times: Times) -> Ints:
    """Whole seconds since the start of 1970, on the stamps' own clock."""
    return times.astype("datetime64[s]", copy=False).view(np.int64)


def days_in(months: Ints) -> Floats:
    """Days in each of the months that `month_numbers` counts."""
    first, next_first = (each.astype("datetime64[M]").astype("datetime64[D]") for each in (months, months + 1))
    return np.asarray(next_first - first).astype(float)


def shifted(times: Times, hours: float) -> Times:
    """The stamps so many hours later, to the nearest second."""
    return times + np.timedelta64(round(hours * 3600), "s")


def hours_of_day(times: Times) -> Ints:
    """The hour, 0 to 23, on the stamps' own clock."""
    return seconds(times) // 3600 % 24


def slot_weights(times: Times, step_minutes: float) -> Floats:
    """Records that share a time step share its weight of 1, so extra reports in a storm do not lift the mean."""
    steps = seconds(times) // max(round(step_minutes * 60), 1)
    _, slots, sizes = np.unique(steps, return_inverse=True, return_counts=True)
    return np.asarray(1 / sizes[slots])


def spell_hours(times: Times, inside: np.ndarray, step_minutes: float) -> Floats:
    """The hours in each unbroken run of records that are `inside`. A gap in the record ends a run."""
    clock, step = seconds(times), step_minutes * 60
    joined = inside[1:] & inside[:-1] & (np.diff(clock) <= 1.5 * step)
    starts, ends = inside & ~np.r_[False, joined], inside & ~np.r_[joined, False]
    return np.asarray((clock[ends] - clock[starts] + step) / 3600)
