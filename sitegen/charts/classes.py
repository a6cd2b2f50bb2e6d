"""Charts of the DOE and IEC classes."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sitegen.analysis.classes import DOE_LABELS, DOE_POWER, IEC_CLASSES, LARGE_CLASSES, iec_class_by_mean
from sitegen.charts import style
from sitegen.charts.chart import Chart, Columns, Drawing, columns_of
from sitegen.charts.fonts import font_size, text_width
from sitegen.charts.layout import EDGE, LineLabel, frame, rectangle, size_of, write_above
from sitegen.charts.marks import line, write
from sitegen.charts.scales import label_ticks, month_axis, name_axis, number_axis
from sitegen.results import Assessment
from sitegen.results.classes import Doe, Iec
from sitegen.results.wind import ProfilePoint
from sitegen.verdicts.comparison import grid_scale_months
from sitegen.words import comparison, labels, show, terms
from sitegen.words.language import _, catalogue, paragraph

DOE_LIMITS = DOE_POWER[50]
IEC_LIMITS = tuple(IEC_CLASSES[name].mean for name in LARGE_CLASSES)
IEC_NAMES = (*LARGE_CLASSES, "S")
DOE_NAMES = tuple("1234567")


def class_charts(site: Assessment) -> Iterator[Chart]:
    yield _doe_scale(site.doe)
    yield _iec_scale(site.hub_iec)
    if len(site.doe.monthly) > 1:
        yield _doe_by_month(site.doe)
    yield _doe_chances(site.doe)
    if len(site.profile) > 1:
        yield _iec_by_height(site.profile)


def _doe_scale(doe: Doe) -> Chart:
    label = _("{power} W/m²", power=show.power(doe.power_density_50m))
    drawing = _scale(DOE_NAMES, doe.class_ - 1, [0, *DOE_LIMITS, 2000], doe.power_density_50m, label)
    finding = _(
        "Class {number}, {rating}, by power density at 50 m.", number=doe.class_, rating=terms.doe_adjective(doe.class_)
    )
    numbers = columns_of([doe], "class_", "power_density_50m")
    return Chart("doe-scale", _("DOE wind power class"), finding, drawing, numbers)


def _iec_scale(iec: Iec) -> Chart:
    height = show.plain(iec.hub_height_m)
    if iec.class_ == iec.class_by_mean_speed:
        label = _("{speed} m/s", speed=show.speed(iec.mean_speed))
        drawing = _scale(IEC_NAMES, IEC_NAMES.index(iec.class_), [2, *IEC_LIMITS, 14], iec.mean_speed, label)
        finding = _("Class {design} by mean speed at {height} m; indicative.", design=iec.class_, height=height)
    else:  # limits of mean speed would point to another class
        drawing = _deciding_scale(iec)
        finding = _(
            "Class {design} at {height} m; indicative. Its mean of {speed} m/s alone would give class {by_speed}.",
            speed=show.speed(iec.mean_speed),
            design=iec.class_,
            height=height,
            by_speed=iec.class_by_mean_speed,
        )
    numbers = columns_of([iec], "class_", "hub_height_m", "mean_speed")
    return Chart("iec-scale", _("IEC turbine class"), finding, drawing, numbers)


def _deciding_scale(iec: Iec) -> Drawing:
    """Return the scale of the check that sets the class. Only storms have a limit in m/s for each class."""
    own = IEC_NAMES.index(iec.class_)
    if iec.deciding_check_code not in ("v50", "gust"):
        return _scale_drawing(partial(_plot_scale, IEC_NAMES, [], own + 0.5, iec.deciding_check))
    outcomes = next(check.classes for check in iec.checks if check.code == iec.deciding_check_code)
    limits, speed = [outcomes[name].limit or 0 for name in LARGE_CLASSES], outcomes["I"].value or 0
    is_near_a_limit = any(abs(speed - limit) <= 0.5 for limit in limits)  # rounding might put it on the wrong side
    label = _("{check}: {speed} m/s", check=iec.deciding_check, speed=show.fixed(speed, int(is_near_a_limit)))
    return _scale(IEC_NAMES, own, [0.5 * limits[0], *limits, 1.4 * limits[-1]], speed, label)


def _scale(names: Sequence[str], own: int, edges: Sequence[float], value: float, label: str) -> Drawing:
    """Return the classes as equal steps, with a pointer at the value in class number `own`."""
    within_class = (value - edges[own]) / (edges[own + 1] - edges[own])
    return _scale_drawing(partial(_plot_scale, names, edges[1:-1], own + min(max(within_class, 0.04), 0.92), label))


def _scale_drawing(plot: partial[None]) -> Drawing:
    return Drawing(plot, height=round(17.5 + 4.1 * font_size()), wide_height=None)


def _plot_scale(names: Sequence[str], limits: Sequence[float], pointer: float, label: str, figure: Figure) -> None:
    axes, colours, count, own = figure.add_subplot(), style.palette(), len(names), int(pointer)
    width, size = size_of(figure).width, 1.11 * font_size()
    fills = [colours.main if step == own else style.PALE_GREY for step in range(count)]
    axes.bar(np.arange(count) + 0.5, 1, 1 - 1.2 * count / width, color=fills)
    for step, name in enumerate(names):
        colour = "white" if step == own else colours.muted
        write(axes, name, (step + 0.5, 0.5), (0, 0), ha="center", color=colour, weight="bold", size=size)
    axes.plot(pointer, 1.21, "v", color=colours.ink, markersize=5.8, clip_on=False)
    half = (text_width(label, size, bold=True) / 2 + EDGE) * count / width
    middle = min(max(pointer, half), count - half)
    write(axes, label, (middle, 1), (0, 9.5), ha="center", va="baseline", weight="bold", size=size)
    label_ticks(axes.xaxis, range(1, len(limits) + 1), map(show.plain, limits))
    axes.set(xlim=(count, 0) if catalogue().is_right_to_left else (0, count), ylim=(0, 1), yticks=[], frame_on=False)
    axes.tick_params("x", length=0, pad=3.5)
    axes.grid(visible=False)
    axes.set_position(rectangle(figure, 0, 3.5 + 1.2 * font_size("xtick.labelsize"), width, 16))


def frame_over_doe_bands(axes: Axes, x_title: str = "") -> None:
    """Finish a chart of power density at 50 m, with the DOE classes as bands behind it."""
    number_axis(axes.yaxis, including=(0, 300), headroom=1.1)
    top = axes.get_ylim()[1]
    bands = _shade_bands(axes, [0, *(limit for limit in DOE_LIMITS if limit < top), top])
    thinnest = top * font_size() / (size_of(axes.figure).height - 6 * font_size())  # that has room for its name
    names = [
        LineLabel((low + high) / 2, labels.class_name(number))
        for number, (low, high) in enumerate(bands, 1)
        if high - low >= thinnest
    ]
    frame(axes, _("Power density at 50 m, W/m²"), x_title, line_labels=names)


def _shade_bands(axes: Axes, edges: Sequence[float]) -> list[tuple[float, float]]:
    """Shade every second band between the edges, and return all the bands."""
    bands = list(pairwise(edges))
    for low, high in bands[1::2]:
        axes.axhspan(low, high, color=style.BAND, zorder=0.7)
    return bands


def _doe_by_month(doe: Doe) -> Chart:
    good_months = comparison.sentence(grid_scale_months([month.class_ for month in doe.monthly]))
    finding = paragraph(good_months, _("Each bar carries its class."))
    numbers = columns_of(doe.monthly, "month", "power_density_50m", "class_")
    return Chart("doe-by-month", _("DOE class by month"), finding, Drawing(partial(_plot_months, doe)), numbers)


def _plot_months(doe: Doe, figure: Figure) -> None:
    axes = figure.add_subplot()
    months, power = [month.month for month in doe.monthly], [month.power_density_50m for month in doe.monthly]
    axes.bar(months, power, 0.7, color=style.palette().main)
    month_axis(axes)
    frame_over_doe_bands(axes)
    write_above(axes, months, power, (str(month.class_) for month in doe.monthly))


def _doe_chances(doe: Doe) -> Chart:
    chances = [probability * 100 for probability in doe.probabilities]
    finding = _(
        "The central estimate is in class {number}, and the chance that this is the true class is {chance}.",
        number=doe.class_,
        chance=show.chance(doe.probabilities[doe.class_ - 1]),
    )
    likelier = [number for number, chance in enumerate(chances, 1) if round(chance) > round(chances[doe.class_ - 1])]
    if len(likelier) == 1:
        wider = _(
            "Class {number} has a larger chance only because its range of power is proportionally wider.",
            number=likelier[0],
        )
        finding = paragraph(finding, wider)
    elif likelier:
        wider = _("Other classes have larger chances only because their ranges of power are proportionally wider.")
        finding = paragraph(finding, wider)
    numbers: Columns = {"class": DOE_NAMES, "label": DOE_LABELS, "probability": doe.probabilities}
    return Chart("doe-chances", _("How sure the DOE class is"), finding, Drawing(partial(_plot_chances, doe)), numbers)


def _plot_chances(doe: Doe, figure: Figure) -> None:
    axes, colours, classes = figure.add_subplot(), style.palette(), range(1, 8)
    percents = [chance * 100 for chance in doe.probabilities]
    axes.bar(classes, percents, 0.7, color=[colours.main if each == doe.class_ else colours.pale for each in classes])
    name_axis(axes, DOE_NAMES, first=1)
    number_axis(axes.yaxis, including=(0, min(1.1 * max(percents), 100)))
    axes.set_ylim(top=max(axes.get_ylim()[1], 1.12 * max(percents)))
    frame(axes, _("Probability, %"), _("DOE class"))
    write_above(
        axes, classes, percents, (show.chance(chance) if chance >= 0.01 else "" for chance in doe.probabilities)
    )


def _iec_by_height(profile: list[ProfilePoint]) -> Chart:
    heights, speeds = [point.height_m for point in profile], [point.mean_speed for point in profile]
    top = iec_class_by_mean(speeds[-1])
    lower_limit = (0, *IEC_LIMITS)[IEC_NAMES.index(top)]
    since = float(np.interp(lower_limit, speeds, heights))
    if since == heights[0]:
        finding = _(
            "By mean speed alone, the site is class {design} at every height up to {height} m.",
            design=top,
            height=show.plain(heights[-1]),
        )
    else:
        finding = _(
            "By mean speed alone, the site is class {design} from about {height} m up.",
            design=top,
            height=show.rough(since),
        )
    numbers = columns_of(profile, "height_m", "mean_speed")
    drawing = Drawing(partial(_plot_iec_by_height, heights, speeds))
    return Chart("iec-by-height", _("IEC class against height"), finding, drawing, numbers)


def _plot_iec_by_height(heights: list[float], speeds: list[float], figure: Figure) -> None:
    axes = figure.add_subplot()
    line(axes, heights, speeds, style.palette().main)
    number_axis(axes.xaxis)
    number_axis(axes.yaxis, including=(0, IEC_LIMITS[-1] + 1.5))
    bands = _shade_bands(axes, [0, *IEC_LIMITS, axes.get_ylim()[1]])
    names = [LineLabel(sum(band) / 2, labels.class_name(name)) for band, name in zip(bands, IEC_NAMES, strict=True)]
    frame(axes, _("Mean speed, m/s"), _("Hub height, m"), line_labels=names)
