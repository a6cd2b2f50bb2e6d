"""The limits and ticks of an axis: round numbers, months, hours, bearings or names."""

import math
from collections.abc import Iterable, Sequence

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.ticker import Formatter, MaxNLocator

from sitegen.charts.fonts import as_label, font_size, widest
from sitegen.charts.layout import size_of
from sitegen.words import labels, show
from sitegen.words.language import catalogue, speaking

MONTHS = range(1, 13)
_ROUND_STEPS = [1, 2, 5, 10]


class LocalNumbers(Formatter):
    """Writes ticks with the marks of the chart's language, and with as many decimals as they need."""

    def __init__(self) -> None:
        self._language = catalogue()

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format_ticks([x])[0]

    def format_ticks(self, values: Sequence[float]) -> list[str]:
        decimals = next((n for n in range(9) if np.allclose(np.round(values, n), values, rtol=1e-9, atol=1e-12)), 9)
        with speaking(self._language):
            return [str(show.fixed(value, decimals)) for value in values]


def round_ticks(low: float, high: float, steps: int, whole: bool = False) -> list[float]:
    """Return round numbers from at or below `low` to at or above `high`, in about so many steps."""
    if high - low < 1e-9:
        high = low + 1
    ticks = np.asarray(MaxNLocator(steps, steps=_ROUND_STEPS, integer=whole).tick_values(low, high))
    reach = 0.999 * (ticks[1] - ticks[0])  # a value a hair past a tick does not call for another
    return [float(tick) for tick in ticks if low - reach < tick < high + reach]


def round_limits(low: float, high: float, steps: int, whole: bool = False) -> tuple[float, float, list[float]]:
    """Return limits and ticks, stopping short of a last tick that would leave much of the chart empty."""
    ticks = round_ticks(low, high, steps, whole)
    if len(ticks) > 3 and low < high < ticks[-1] - 0.1 * (ticks[-1] - ticks[0]):
        return ticks[0], high + 0.03 * (high - ticks[0]), ticks[:-1]
    return ticks[0], ticks[-1], ticks


def number_axis(
    axis: Axis, including: Iterable[float] = (0,), headroom: float = 1, steps: int = 6, whole: bool = False
) -> None:
    """Fit round limits to what is plotted and to `including`. `headroom` leaves room for labels over the data."""
    least, most = axis.get_data_interval()
    values = [value for value in (least, most, most * headroom, *including) if math.isfinite(value)]
    low, high, ticks = round_limits(min(values, default=0), max(values, default=1), steps, whole)
    axis.set_major_locator(MaxNLocator(max(steps, len(ticks) - 1), steps=_ROUND_STEPS, integer=whole))
    axis.set_major_formatter(LocalNumbers())
    set_limits = axis.axes.set_xlim if axis is axis.axes.xaxis else axis.axes.set_ylim
    set_limits(low, high)


def label_ticks(axis: Axis, places: Iterable[float], names: Iterable[str]) -> None:
    """Put ticks at these places only, with these names."""
    axis.set_ticks(list(places), [as_label(name) for name in names])


def _word_ticks(axes: Axes, places: Iterable[float], names: Iterable[str]) -> None:
    """Label the bottom with words on one baseline. Hung from their tops, Arabic words would not stand level."""
    axes.set_xticks(list(places), [as_label(name) for name in names], va="baseline")
    axes.tick_params("x", pad=matplotlib.rcParams["xtick.major.pad"] + 0.78 * font_size("xtick.labelsize"))


def month_axis(axes: Axes) -> None:
    """Put months 1 to 12 along the bottom, by their short names if those fit, and else by their initials."""
    names = [show.short_month(month) for month in MONTHS]
    has_room = 12 * (widest(names, font_size("xtick.labelsize")) + 3) < size_of(axes.figure).width - 60
    _word_ticks(axes, MONTHS, names if has_room else labels.month_initials())
    axes.set_xlim(0.5, 12.5)


def hour_axis(axes: Axes) -> None:
    """Put the hours 0 to 24 along the bottom."""
    hours = range(0, 25, 6)
    label_ticks(axes.xaxis, hours, (f"{hour:02}" for hour in hours))
    axes.set_xlim(0, 24)


def compass_axis(axes: Axes, sectors: int) -> None:
    """Put bearings in degrees along the bottom, beginning with the sector that is centred on north."""
    _word_ticks(axes, (0, 90, 180, 270), labels.compass_letters())
    axes.set_xlim(-180 / sectors, 360 - 180 / sectors)


def name_axis(axes: Axes, names: Sequence[str], first: int = 0) -> None:
    """Put names along the bottom, at `first` and each whole number after it. Of many, only some are shown."""
    stride = math.ceil(len(names) / 8)
    label_ticks(axes.xaxis, range(first, first + len(names), stride), names[::stride])
    axes.set_xlim(first - 0.5, first + len(names) - 0.5)


def year_axis(axes: Axes, years: Sequence[int]) -> None:
    """Put every year from the first of these to the last along the bottom."""
    name_axis(axes, [str(year) for year in range(min(years), max(years) + 1)], first=min(years))


def by_month(values: dict[int, float]) -> list[float | None]:
    """Return twelve values, with None for a month that has none."""
    return [values.get(month) for month in MONTHS]
