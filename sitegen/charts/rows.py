"""Charts with a named row for each thing. They run from the right in a language that does."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from sitegen.charts import style
from sitegen.charts.chart import HEIGHT, Drawing
from sitegen.charts.fonts import font_size, shortened, widest
from sitegen.charts.layout import Handle, Size, add_legend, left_margin, set_margins, size_of
from sitegen.charts.marks import write
from sitegen.charts.scales import label_ticks, number_axis
from sitegen.words.language import catalogue

BAR_THICKNESS = 0.6  # of a row


class Bar(NamedTuple):
    name: str
    start: float
    end: float
    colour: str
    label: str  # at its far end


def rows_drawing(plot: partial[None], count: int, has_heading: bool = False) -> Drawing:
    """Size a drawing for so many rows, with or without a legend or a heading over them."""
    scale = font_size() / 7.2  # larger type needs taller rows
    margins = (40 if has_heading else 30) * scale

    def height(roomy_row: float) -> float:
        return round(max(count * 10.5 * scale + margins, min(count * roomy_row + margins, HEIGHT)), 1)

    return Drawing(plot, height(26), height(17))  # at half width, it should be as tall as its neighbour


def frame_rows(
    axes: Axes, names: Sequence[str], x_title: str, legend: Sequence[Handle] = (), far: float = 5, top: float = 4
) -> Size:
    """Finish a chart whose rows lie at 0, 1, 2 and so on from the top. `far` is the margin opposite the names."""
    is_mirrored = catalogue().is_right_to_left
    room = min(0.48 * size_of(axes.figure).width, 130)
    label_ticks(axes.yaxis, range(len(names)), (shortened(name, room, font_size("ytick.labelsize")) for name in names))
    axes.set_ylim(len(names) - 0.5, -0.5)
    axes.tick_params("y", labelcolor=style.palette().ink, labelleft=not is_mirrored, labelright=is_mirrored)
    axes.yaxis.grid(visible=False)
    axes.spines["bottom"].set_visible(axes.spines["top"].get_visible())
    axes.xaxis.set_inverted(is_mirrored)
    top += add_legend(axes, legend, on_left=is_mirrored)
    near = left_margin(axes)
    return set_margins(axes, far, near, top, x_title) if is_mirrored else set_margins(axes, near, far, top, x_title)


def ranked_bars(bars: Sequence[Bar], x_title: str, key: Sequence[tuple[str, str]] = ()) -> Drawing:
    """Return horizontal bars from the top, each with its label. `key` gives the name and colour of each kind."""
    return rows_drawing(partial(_plot_bars, bars, x_title, key), len(bars), has_heading=bool(key))


def _plot_bars(bars: Sequence[Bar], x_title: str, key: Sequence[tuple[str, str]], figure: Figure) -> None:
    axes = figure.add_subplot()
    starts, ends = np.sort([(bar.start, bar.end) for bar in bars]).T
    colours = [bar.colour for bar in bars]
    # The outline keeps the least of bars in sight.
    axes.barh(range(len(bars)), ends - starts, BAR_THICKNESS, starts, color=colours, edgecolor=colours, linewidth=0.4)
    axes.set_frame_on(False)  # a label may run on past the end of the axis
    is_count = all(isinstance(bar.end, int) for bar in bars)
    number_axis(axes.xaxis, steps=5, whole=is_count)
    shift, side = (-3, "right") if catalogue().is_right_to_left else (3, "left")
    for row, (bar, end) in enumerate(zip(bars, ends, strict=True)):
        write(axes, bar.label, (end, row), (shift, 0), ha=side)
    legend = [Patch(color=colour, label=name) for name, colour in key]
    frame_rows(axes, [bar.name for bar in bars], x_title, legend, far=widest([bar.label for bar in bars]) + 5)
