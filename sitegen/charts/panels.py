"""Small multiples: a panel for each month, year or site, all on the same scales."""

import math
from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sitegen.charts.fonts import as_label, font_size, shortened, text_width, widest
from sitegen.charts.layout import EDGE, LINE, bottom_margin, rectangle, set_x_title, set_y_title, size_of, tick_gap
from sitegen.charts.scales import LocalNumbers, label_ticks


def small_multiples(
    figure: Figure,
    titles: Sequence[str],
    x_limits: tuple[float, float],
    x_ticks: dict[float, str],
    y_ticks: Sequence[float],
    y_title: str,
    x_title: str = "",
) -> list[Axes]:
    """Lay out a titled panel for each title, and return them. The y axis runs from its first tick to its last."""
    columns = _columns(len(titles))
    rows = math.ceil(len(titles) / columns)
    whole, y_names = size_of(figure), LocalNumbers().format_ticks(y_ticks)
    left = widest(y_names, font_size("ytick.labelsize")) + tick_gap("y") + EDGE
    bottom, top = bottom_margin(x_title), LINE * font_size("axes.labelsize")
    overhang = text_width(list(x_ticks.values())[-1], font_size("xtick.labelsize")) / 2 + EDGE
    gap, title_height = 2 * font_size(), 1.8 * font_size("axes.titlesize")
    width = (whole.width - left - overhang - (columns - 1) * gap) / columns
    pitch = (whole.height - bottom - top) / rows
    panels = []
    for n, title in enumerate(titles):
        row, column = divmod(n, columns)
        corner = left + column * (width + gap), bottom + (rows - 1 - row) * pitch
        axes = figure.add_axes(rectangle(figure, *corner, width, pitch - title_height))
        axes.set_title(as_label(shortened(title, width + overhang - EDGE, font_size("axes.titlesize"))), loc="left")
        shown = x_ticks if row == rows - 1 else {}
        label_ticks(axes.xaxis, shown, shown.values())
        label_ticks(axes.yaxis, y_ticks, y_names)
        axes.tick_params("y", labelleft=column == 0)
        axes.xaxis.grid(visible=False)
        axes.set(xlim=x_limits, ylim=(y_ticks[0], y_ticks[-1]))
        panels.append(axes)
    set_y_title(panels[0], y_title)
    set_x_title(panels[-1], x_title, (left + whole.width - overhang) / 2)
    return panels


def _columns(count: int) -> int:
    if count > 6:
        return 4
    return 3 if count in (3, 5, 6) else min(count, 2)
