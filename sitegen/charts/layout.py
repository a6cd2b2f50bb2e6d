"""Margins, titles and legends. Margins are worked out from the labels, at half the cost of Matplotlib's own layout."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import matplotlib
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.container import Container
from matplotlib.figure import Figure, SubFigure
from matplotlib.lines import Line2D

from sitegen.charts import style
from sitegen.charts.chart import HALF_WIDTH, POINTS_AN_INCH
from sitegen.charts.fonts import as_label, font_size, size_to_fit, text_width, widest
from sitegen.charts.marks import write
from sitegen.words.language import catalogue

Handle = Artist | Container  # something plotted, with its label for the legend
LINE = 1.45  # the height of a line of text, over the size of its type
ASCENT, DESCENT = 1.05, 0.54  # how far Arabic reaches above and below its baseline, likewise
EDGE = 0.6  # points that are kept clear inside the figure's edge
_LEGEND_EDGE = 1.8  # and after a legend, whose last name WeasyPrint sets a little wider


class Size(NamedTuple):
    width: float
    height: float


class LineLabel(NamedTuple):
    """A name in the right margin, beside the end of a line or a band."""

    y: float
    text: str
    colour: str | None = None  # of its series; None for something that is only context


def size_of(figure: Figure | SubFigure) -> Size:
    """Return a figure's size in points."""
    width, height = (pixels / figure.dpi * POINTS_AN_INCH for pixels in figure.bbox.size)
    return Size(round(width, 6), round(height, 6))


def is_wide(figure: Figure | SubFigure) -> bool:
    """Tell whether a figure is for the full width of a page."""
    return size_of(figure).width > HALF_WIDTH


def rectangle(
    figure: Figure | SubFigure, left: float, bottom: float, width: float, height: float
) -> tuple[float, float, float, float]:
    """Convert a rectangle in points from the lower left to the fractions of the figure that Matplotlib takes."""
    whole = size_of(figure)
    return left / whole.width, bottom / whole.height, width / whole.width, height / whole.height


def set_margins(axes: Axes, left: float, right: float, top: float, x_title: str = "") -> Size:
    """Place the axes within margins in points, label their bottom, and return their size."""
    whole, tick_size = size_of(axes.figure), font_size("xtick.labelsize")
    places, names = visible_ticks(axes.xaxis)
    ticks = sorted((_share_along(axes, place), name) for place, name in zip(places, names, strict=True))
    if ticks:  # the outermost labels hang over the ends of the axis
        room = whole.width - left - right
        left = max(left, text_width(ticks[0][1], tick_size) / 2 - 0.8 * ticks[0][0] * room + EDGE)
        right = max(right, text_width(ticks[-1][1], tick_size) / 2 - 0.8 * (1 - ticks[-1][0]) * room + EDGE)
    bottom = bottom_margin(x_title)
    inner = Size(whole.width - left - right, whole.height - bottom - top)
    axes.set_position(rectangle(axes.figure, left, bottom, *inner))
    _thin_x_ticks(axes, inner.width)
    set_x_title(axes, x_title, left + inner.width / 2)
    return inner


def bottom_margin(x_title: str) -> float:
    """Return the points that the ticks and the title take under the axes."""
    ticks = tick_gap("x") + (LINE - 0.15) * font_size("xtick.labelsize")
    return ticks + ((ASCENT + DESCENT) * font_size("axes.labelsize") if x_title else 0)


def left_margin(axes: Axes) -> float:
    """Return the points that the labels of the y axis take."""
    return widest(visible_ticks(axes.yaxis)[1], font_size("ytick.labelsize")) + tick_gap("y") + EDGE


def tick_gap(axis_name: str) -> float:
    """Return the points between the "x" or "y" axis and its labels."""
    settings: style.Settings = matplotlib.rcParams
    outside = {"in": 0, "inout": 0.5, "out": 1}[settings[f"{axis_name}tick.direction"]]
    return float(settings[f"{axis_name}tick.major.pad"] + outside * settings[f"{axis_name}tick.major.size"])


def visible_ticks(axis: Axis) -> tuple[list[float], list[str]]:
    """Return the places and the labels of the ticks that lie within an axis's limits."""
    low, high = sorted(axis.get_view_interval())
    slack = 1e-9 * (high - low)
    places = list(axis.get_majorticklocs())
    names = axis.get_major_formatter().format_ticks(places)
    shown = [n for n, place in enumerate(places) if low - slack <= place <= high + slack]
    return [places[n] for n in shown], [names[n] for n in shown]


def _share_along(axes: Axes, x: float) -> float:
    """Return where an x lies between the left end of the axis, 0, and its right end, 1."""
    return float((axes.transScale + axes.transLimits).transform((x, 1))[0])


def _thin_x_ticks(axes: Axes, width: float) -> None:
    """Keep every second or third tick, and so on, where their labels would touch."""
    places, names = visible_ticks(axes.xaxis)
    ticks = [
        (_share_along(axes, place) * width, text_width(name, font_size("xtick.labelsize")) / 2)
        for place, name in zip(places, names, strict=True)
    ]
    stride = 1
    while any(abs(b - a) < a_half + b_half + 1.5 for (a, a_half), (b, b_half) in pairwise(ticks[::stride])):
        stride += 1
    if stride > 1:
        axes.set_xticks(places[::stride], names[::stride])


def set_x_title(axes: Axes, title: str, middle: float) -> None:
    """Title the x axis at the foot of the figure, centred as near to `middle` points from the left as it can be."""
    whole = size_of(axes.figure)
    size = size_to_fit(title, whole.width - 2 * EDGE, font_size("axes.labelsize"))
    half = text_width(title, size) / 2 + EDGE
    middle = min(max(middle, half), whole.width - half)
    axes.set_xlabel(as_label(title), size=size, ha="center", va="baseline")
    axes.xaxis.set_label_coords(middle / whole.width, DESCENT * size / whole.height, axes.figure.transFigure)


def set_y_title(axes: Axes, title: str) -> None:
    """Title the y axis at the top left of the figure, so that no text is turned on its side."""
    whole = size_of(axes.figure)
    size = size_to_fit(title, whole.width - 2 * EDGE, font_size("axes.labelsize"))
    axes.set_ylabel(as_label(title), size=size, rotation=0, ha="left", va="baseline")
    top = 1 - ASCENT * size / whole.height
    axes.yaxis.set_label_coords(EDGE / whole.width, top, axes.figure.transFigure)


def add_legend(axes: Axes, handles: Sequence[Handle], beside: str = "", on_left: bool = False) -> float:
    """Put a legend along the top, beside a title if both fit and else under it. Return the points that both take."""
    title_height = LINE * font_size("axes.labelsize") if beside else 0
    if not handles:
        return title_height
    whole, size, settings = size_of(axes.figure), font_size("legend.fontsize"), matplotlib.rcParams
    names = [str(handle.get_label()) for handle in handles]
    has_lines = any(isinstance(handle, Line2D) and handle.get_linestyle() != "None" for handle in handles)
    handle_length = 1.3 if has_lines else 0.72
    around_a_name = size * (handle_length + settings["legend.handletextpad"] + settings["legend.columnspacing"])
    padding = size * (2 * settings["legend.borderpad"] - settings["legend.columnspacing"]) + EDGE + _LEGEND_EDGE

    def width_in(rows: int) -> float:
        columns = [names[start : start + rows] for start in range(0, len(names), rows)]
        return float(sum(widest(column, size) + around_a_name for column in columns) + padding)

    rows = next((rows for rows in range(1, len(names)) if width_in(rows) <= whole.width), len(names))
    is_beside = width_in(rows) + text_width(beside, font_size("axes.labelsize")) + 0.7 * size <= whole.width
    drop = 0 if is_beside else title_height
    order = -1 if catalogue().is_right_to_left else 1
    axes.legend(
        handles[::order],
        [as_label(name) for name in names][::order],
        ncols=math.ceil(len(names) / rows),
        markerfirst=order == 1,
        handlelength=handle_length,
        loc="upper left" if on_left else "upper right",
        bbox_to_anchor=rectangle(
            axes.figure, EDGE, 0, whole.width - EDGE - _LEGEND_EDGE, whole.height - drop - 0.25 * size
        ),
        bbox_transform=axes.figure.transFigure,
        borderaxespad=0,
    )
    spacing = (rows - 1) * settings["legend.labelspacing"] + 2 * settings["legend.borderpad"]
    return float(max(title_height, drop + size * (rows * (LINE - 0.2) + spacing + 0.2)))


def frame(
    axes: Axes, y_title: str, x_title: str = "", legend: Sequence[Handle] = (), line_labels: Sequence[LineLabel] = ()
) -> None:
    """Finish a chart with two axes, once its limits are set: its titles, its legend or direct labels, its margins."""
    set_y_title(axes, y_title)
    top = add_legend(axes, legend, beside=y_title) + font_size()
    right = 5 + widest([label.text for label in line_labels])
    inner = set_margins(axes, left_margin(axes), right, top, x_title)
    axes.xaxis.grid(visible=False)
    axes.spines["bottom"].set_zorder(1.5)  # over bars, and under lines
    low, high = axes.get_ylim()
    if low < 0 < high and not matplotlib.rcParams["axes.spines.top"]:  # the floor is at zero, unless there is a box
        axes.spines["bottom"].set_visible(False)
        settings = matplotlib.rcParams
        axes.axhline(0, color=settings["axes.edgecolor"], linewidth=settings["axes.linewidth"], zorder=1.5)
    _label_lines(axes, line_labels, inner.height)


def _label_lines(axes: Axes, labels: Sequence[LineLabel], height: float) -> None:
    """Write each label level with its line, or as near as it can be without touching the next."""
    colours, (low, high), leading = style.palette(), axes.get_ylim(), (LINE - 0.2) * font_size()
    ordered = sorted(labels, key=lambda label: label.y)
    levels = [(label.y - low) / (high - low) * height for label in ordered]
    spread = list(levels)
    for n in range(len(spread)):
        spread[n] = max(spread[n], spread[n - 1] + leading if n else 0)
    for n in reversed(range(len(spread))):
        spread[n] = min(spread[n], spread[n + 1] - leading if n + 1 < len(spread) else height + 2)
    for label, level, place in zip(ordered, levels, spread, strict=True):
        colour = colours.for_text(label.colour) if label.colour else colours.muted
        write(axes, label.text, (1, label.y), (3, place - level), xycoords=axes.get_yaxis_transform(), color=colour)


def write_above(axes: Axes, xs: Iterable[float], ys: Iterable[float], texts: Iterable[str]) -> None:
    """Write a label over each bar or point of a chart that is framed, moved inwards if it would jut out."""
    width = _inner_width(axes)
    for x, y, text in zip(xs, ys, texts, strict=True):
        if text:
            middle, half = _share_along(axes, x) * width, text_width(text) / 2
            inwards = min(max(middle, half), width - half) - middle
            write(axes, text, (x, y), (inwards, 3.5), ha="center", va="baseline")


def write_values(axes: Axes, xs: Sequence[float], ys: Sequence[float], texts: Sequence[str]) -> None:
    """Write its value over each of a row of bars that stand 1 apart. If the values would touch, the axis must do."""
    low, high = axes.get_xlim()
    if widest(texts) + 1 < _inner_width(axes) / (high - low):
        write_above(axes, xs, ys, texts)


def _inner_width(axes: Axes) -> float:
    return axes.get_position().width * size_of(axes.figure).width
