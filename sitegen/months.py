"""The month of each time stamp."""

import numpy as np
from numpy.typing import NDArray


def month_numbers(times: NDArray[np.datetime64]) -> NDArray[np.int64]:
    """Months since January 1970: `% 12` is the calendar month from 0, and `// 12 + 1970` the year."""
    return times.astype("datetime64[M]").astype(np.int64)
