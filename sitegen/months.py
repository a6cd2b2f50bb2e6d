"""The month of each time stamp."""

import numpy as np
from numpy.typing import NDArray


def month_numbers(times: NDArray[np.datetime64]) -> NDArray[np.int64]:
    """Months since January 1970: `% 12` is the calendar month from 0, and `// 12 + 1970` the year."""
    days = times.astype("datetime64[s]", copy=False).view(np.int64) // 86400
    if not len(days):
        return days
    # Converting each day once is several times faster than converting each stamp.
    first = days.min()
    calendar = np.arange(first, days.max() + 1).astype("datetime64[D]").astype("datetime64[M]")
    return np.asarray(calendar.astype(np.int64)[days - first])
