"""Marks that many charts make on their axes: lines with gaps, dots, levels and direct labels."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.transforms import Bbox, TransformedBbox

from sitegen.analysis.numeric import Floats
from sitegen.charts.fonts import as_label

Values = Sequence[float | None] | Floats
THIN, HAIRLINE = 1.0, 0.7  # points: for lines that matter less than a chart's main one
_PAST_THE_LIMITS = Bbox([[-0.03, -0.05], [1.03, 1.05]])  # so that a line or a dot on a limit is not cut in half


def line(axes: Axes, xs: Values, ys: Values, colour: str, **properties: Any) -> Line2D:
    """Plot a line that breaks at each None. A point alone between two gaps becomes a dot."""
    x, y = np.array(xs, dtype=float), np.array(ys, dtype=float)
    known = np.isfinite(x + y)
    alone = known & ~np.r_[False, known[:-1]] & ~np.r_[known[1:], False]
    if alone.any():
        properties = {"marker": "o", "markevery": alone.tolist()} | properties
    [plotted] = axes.plot(x, y, color=colour, **properties)
    plotted.set_clip_box(TransformedBbox(_PAST_THE_LIMITS, axes.transAxes))
    return plotted


def dots(axes: Axes, xs: Values, ys: Values, colour: str, size: float | None = None, label: str = "") -> Line2D:
    """Plot points as dots that are `size` points across."""
    return line(axes, xs, ys, colour, linestyle="none", marker="o", markevery=None, markersize=size, label=label)


def level(axes: Axes, y: float, colour: str, label: str = "") -> Line2D:
    """Rule a dashed line across the chart, for a limit or an average."""
    return axes.axhline(y, color=colour, linewidth=HAIRLINE, linestyle="dashed", label=label)


def write(axes: Axes, text: str, at: tuple[float, float], shift: tuple[float, float], **properties: Any) -> None:
    """Write a label `shift` points away from a place in the chart. By default it begins there, and is level with it."""
    properties.setdefault("va", "center_baseline")
    axes.annotate(as_label(text), at, shift, textcoords="offset points", annotation_clip=False, **properties)
