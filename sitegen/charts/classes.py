"""Charts of the DOE and IEC classes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from sitegen.analysis.classes import DOE_LABELS, DOE_POWER, IEC_CLASSES, LARGE_CLASSES, iec_class_by_mean
from sitegen.charts import style
from sitegen.charts.canvas import Canvas
from sitegen.charts.chart import Chart, Columns, at_any_width, columns_of, kept
from sitegen.charts.plot import Axis, Plot
from sitegen.results import Assessment
from sitegen.results.classes import Doe, Iec
from sitegen.results.wind import ProfilePoint
from sitegen.verdicts.comparison import grid_scale_months
from sitegen.words import comparison, labels, show, terms
from sitegen.words.language import _, paragraph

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


@kept
def _doe_scale(doe: Doe) -> Chart:
    label = _("{power} W/m²", power=show.power(doe.power_density_50m))
    canvas = _scale(DOE_LIMITS, DOE_NAMES, 0, 2000, doe.power_density_50m, label)
    finding = _(
        "Class {number}, {rating}, by power density at 50 m.", number=doe.class_, rating=terms.doe_adjective(doe.class_)
    )
    numbers = columns_of([doe], "class_", "power_density_50m")
    return Chart.of(canvas, "doe-scale", _("DOE wind power class"), finding, numbers)


@kept
def _iec_scale(iec: Iec) -> Chart:
    height = show.plain(iec.hub_height_m)
    if iec.class_ == iec.class_by_mean_speed:
        label = _("{speed} m/s", speed=show.speed(iec.mean_speed))
        canvas = _scale(IEC_LIMITS, IEC_NAMES, 2, 14, iec.mean_speed, label)
        finding = _("Class {design} by mean speed at {height} m; indicative.", design=iec.class_, height=height)
    else:  # limits of mean speed would point to another class
        canvas = _steps(IEC_NAMES, IEC_NAMES.index(iec.class_), 0.5, iec.deciding_check)
        finding = _(
            "Class {design} at {height} m; indicative. Its mean of {speed} m/s alone would give class {by_speed}.",
            speed=show.speed(iec.mean_speed),
            design=iec.class_,
            height=height,
            by_speed=iec.class_by_mean_speed,
        )
    numbers = columns_of([iec], "class_", "hub_height_m", "mean_speed")
    return Chart.of(canvas, "iec-scale", _("IEC turbine class"), finding, numbers)


def _scale(limits: Sequence[float], names: Sequence[str], low: float, high: float, value: float, label: str) -> Canvas:
    edges = [low, *limits, high]
    own = sum(value > limit for limit in limits)
    canvas = _steps(names, own, (value - edges[own]) / (edges[own + 1] - edges[own]), label)
    for n, limit in enumerate(limits, 1):
        canvas.text(n * canvas.width / len(names), 5, show.plain(limit), "centre")
    return canvas


def _steps(names: Sequence[str], own: int, within_class: float, label: str) -> Canvas:
    """The classes as equal steps, with a pointer at the site."""
    canvas = Canvas(46).follow_the_script()
    step = canvas.width / len(names)
    for n, name in enumerate(names):
        canvas.boxes([(n * step + 0.6, 12, (n + 1) * step - 0.6, 28)], style.BLUE if n == own else style.GRID)
        canvas.text((n + 0.5) * step, 20, name, "centre", style.WHITE if n == own else style.MUTED, bold=True, size=8)
    x = (own + min(max(within_class, 0.04), 0.92)) * step
    canvas.polygons([[(x, 28.5), (x - 3.2, 34), (x + 3.2, 34)]], style.INK)
    canvas.text(x, 40.5, label, "centre", style.INK, bold=True, size=8)
    return canvas


def doe_plot(x: Axis, values: Sequence[float]) -> Plot:
    """Power density at 50 m, over the DOE bands."""
    y = Axis.over([*values, 300], _("Power density at 50 m, W/m²"))
    plot = Plot.new(x, y, right=30)
    edges = [0, *(limit for limit in DOE_LIMITS if limit < y.high), y.high]
    bands = list(pairwise(edges))
    plot.rectangles([(x.low, low, x.high, high) for low, high in bands[1::2]], style.BAND)
    for number, (low, high) in enumerate(bands, 1):
        if plot.y_at(high) - plot.y_at(low) >= 7:
            plot.canvas.text(plot.box[2] + 3, plot.y_at((low + high) / 2), labels.class_name(number))
    return plot


@at_any_width
def _doe_by_month(doe: Doe) -> Chart:
    values = [month.power_density_50m for month in doe.monthly]
    plot = doe_plot(Axis.months(), [value * 1.1 for value in values])
    plot.bars([month.month for month in doe.monthly], values)
    for month in doe.monthly:
        plot.above(month.month, month.power_density_50m, str(month.class_))
    good_months = comparison.sentence(grid_scale_months([month.class_ for month in doe.monthly]))
    finding = paragraph(good_months, _("Each bar carries its class."))
    numbers = columns_of(doe.monthly, "month", "power_density_50m", "class_")
    return Chart.of(plot.canvas, "doe-by-month", _("DOE class by month"), finding, numbers)


@at_any_width
def _doe_chances(doe: Doe) -> Chart:
    chances = [probability * 100 for probability in doe.probabilities]
    y = Axis.over([min(max(chances) * 1.1, 100)], _("Probability, %"))
    plot = Plot.new(Axis.names(DOE_NAMES, _("DOE class")), replace(y, high=max(y.high, max(chances) * 1.12)))
    plot.bars(range(7), chances, style.PALE_BLUE)
    plot.bars([doe.class_ - 1], [chances[doe.class_ - 1]])
    for place, probability in enumerate(doe.probabilities):
        plot.above(place, probability * 100, show.chance(probability) if probability >= 0.01 else "")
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
    return Chart.of(plot.canvas, "doe-chances", _("How sure the DOE class is"), finding, numbers)


@at_any_width
def _iec_by_height(profile: list[ProfilePoint]) -> Chart:
    heights, speeds = [point.height_m for point in profile], [point.mean_speed for point in profile]
    y = Axis.over([*speeds, IEC_LIMITS[-1] + 1.5], _("Mean speed, m/s"))
    plot = Plot.new(Axis.over(heights, _("Hub height, m")), y, right=32)
    bands = list(pairwise([0, *IEC_LIMITS, y.high]))
    plot.rectangles([(plot.x.low, low, plot.x.high, high) for low, high in bands[1::2]], style.BAND)
    plot.name_lines(
        [(sum(band) / 2, labels.class_name(name), style.RULE) for band, name in zip(bands, IEC_NAMES, strict=True)]
    )
    plot.line(heights, speeds, width=1.8)
    top = iec_class_by_mean(speeds[-1])
    lower_limit = bands[IEC_NAMES.index(top)][0]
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
    return Chart.of(plot.canvas, "iec-by-height", _("IEC class against height"), finding, numbers)
