"""Charts of the DOE and IEC classes, turbulence and extreme wind."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from sitegen.analysis.classes import DOE_LABELS, DOE_POWER, IEC_CLASSES, LARGE_CLASSES, iec_class_by_mean
from sitegen.charts import style
from sitegen.charts.canvas import Canvas
from sitegen.charts.chart import Chart, columns_of
from sitegen.charts.plot import Axis, Plot
from sitegen.results import Assessment
from sitegen.results.classes import Doe, Extremes, Turbulence
from sitegen.results.wind import ProfilePoint
from sitegen.words import show

DOE_LIMITS = DOE_POWER[50]
IEC_LIMITS = tuple(IEC_CLASSES[name].mean for name in LARGE_CLASSES)
IEC_NAMES = (*LARGE_CLASSES, "S")
DOE_NAMES = tuple("1234567")


def class_charts(site: Assessment) -> Iterator[Chart]:
    doe, iec = site.doe, site.iec
    canvas = _scale(DOE_LIMITS, DOE_NAMES, 0, 2000, doe.power_density_50m, f"{show.power(doe.power_density_50m)} W/m²")
    finding = f"Class {doe.class_}, {doe.label.lower()}, by power density at 50 m."
    yield Chart.of(
        canvas, "doe-scale", "DOE wind power class", finding, columns_of([doe], "class_", "power_density_50m")
    )
    canvas = _scale(IEC_LIMITS, IEC_NAMES, 2, 14, iec.mean_speed, f"{show.speed(iec.mean_speed)} m/s")
    finding = f"Class {iec.class_by_mean_speed} by mean speed at {show.plain(iec.hub_height_m)} m"
    finding += (
        "; indicative."
        if iec.class_ == iec.class_by_mean_speed
        else f", but class {iec.class_} by {iec.deciding_check.lower()}; indicative."
    )
    yield Chart.of(
        canvas, "iec-scale", "IEC turbine class", finding, columns_of([iec], "class_", "hub_height_m", "mean_speed")
    )
    if len(doe.monthly) > 1:
        yield _doe_by_month(doe)
    yield _doe_chances(doe)
    if len(site.profile) > 1:
        yield _iec_by_height(site.profile)
    if site.turbulence:
        yield from _turbulence(site.turbulence)
    if site.extremes.peaks:
        yield _extremes(site.extremes, iec.hub_height_m)


def _scale(limits: Sequence[float], names: Sequence[str], low: float, high: float, value: float, label: str) -> Canvas:
    """The classes as equal steps, with a pointer at the site."""
    canvas, edges = Canvas(46), [low, *limits, high]
    step, own = canvas.width / len(names), sum(value > limit for limit in limits)
    for n, name in enumerate(names):
        canvas.boxes([(n * step + 0.6, 12, (n + 1) * step - 0.6, 28)], style.BLUE if n == own else style.GRID)
        canvas.text((n + 0.5) * step, 20, name, "centre", style.WHITE if n == own else style.MUTED, bold=True, size=8)
    for n, limit in enumerate(limits, 1):
        canvas.text(n * step, 5, show.plain(limit), "centre")
    x = (own + min(max((value - edges[own]) / (edges[own + 1] - edges[own]), 0.04), 0.92)) * step
    canvas.polygons([[(x, 28.5), (x - 3.2, 34), (x + 3.2, 34)]], style.INK)
    canvas.text(x, 40.5, label, "centre", style.INK, bold=True, size=8)
    return canvas


def doe_plot(x: Axis, values: Sequence[float]) -> Plot:
    """Power density at 50 m, over the DOE bands."""
    y = Axis.over([*values, 300], "Power density at 50 m, W/m²")
    plot = Plot.new(x, y, right=30)
    edges = [0, *(limit for limit in DOE_LIMITS if limit < y.high), y.high]
    bands = list(pairwise(edges))
    plot.rectangles([(x.low, low, x.high, high) for low, high in bands[1::2]], style.BAND)
    for number, (low, high) in enumerate(bands, 1):
        if plot.y_at(high) - plot.y_at(low) >= 7:
            plot.canvas.text(plot.box[2] + 3, plot.y_at((low + high) / 2), f"Class {number}")
    return plot


def _doe_by_month(doe: Doe) -> Chart:
    values = [month.power_density_50m for month in doe.monthly]
    plot = doe_plot(Axis.months(), [value * 1.1 for value in values])
    plot.bars([month.month for month in doe.monthly], values)
    for month in doe.monthly:
        plot.above(month.month, month.power_density_50m, str(month.class_))
    good = sum(month.class_ >= 3 for month in doe.monthly)
    finding = (
        f"Class 3 or better is reached in {good or 'none'} of the {len(values)} months. Each bar carries its class."
    )
    return Chart.of(
        plot.canvas,
        "doe-by-month",
        "DOE class by month",
        finding,
        columns_of(doe.monthly, "month", "power_density_50m", "class_"),
    )


def _doe_chances(doe: Doe) -> Chart:
    chances = [probability * 100 for probability in doe.probabilities]
    plot = Plot.new(Axis.names(DOE_NAMES, "DOE class"), Axis.over([min(max(chances) * 1.1, 100)], "Probability, %"))
    plot.bars(range(7), chances, style.PALE_BLUE)
    plot.bars([doe.class_ - 1], [chances[doe.class_ - 1]])
    for place, probability in enumerate(doe.probabilities):
        plot.above(place, probability * 100, show.chance(probability) if probability >= 0.01 else "")
    finding = (
        "Given the uncertainty of the evidence, "
        f"the chance that class {doe.class_} is the true one is {show.chance(doe.probabilities[doe.class_ - 1])}."
    )
    return Chart.of(
        plot.canvas,
        "doe-chances",
        "How sure the DOE class is",
        finding,
        {"class": DOE_NAMES, "label": DOE_LABELS, "probability": doe.probabilities},
    )


def _iec_by_height(profile: list[ProfilePoint]) -> Chart:
    heights, speeds = [point.height_m for point in profile], [point.mean_speed for point in profile]
    y = Axis.over([*speeds, IEC_LIMITS[-1] + 1.5], "Mean speed, m/s")
    plot = Plot.new(Axis.over(heights, "Hub height, m"), y, right=32)
    bands = list(pairwise([0, *IEC_LIMITS, y.high]))
    plot.rectangles([(plot.x.low, low, plot.x.high, high) for low, high in bands[1::2]], style.BAND)
    plot.name_lines([(sum(band) / 2, f"Class {name}", style.RULE) for band, name in zip(bands, IEC_NAMES, strict=True)])
    plot.line(heights, speeds, width=1.8)
    top = iec_class_by_mean(speeds[-1])
    lower_limit = bands[IEC_NAMES.index(top)][0]
    since = float(np.interp(lower_limit, speeds, heights))
    span = (
        f"at every height up to {show.plain(heights[-1])} m"
        if since == heights[0]
        else f"from about {show.rough(since)} m up"
    )
    finding = f"By mean speed alone, the site is class {top} {span}."
    return Chart.of(
        plot.canvas, "iec-by-height", "IEC class against height", finding, columns_of(profile, "height_m", "mean_speed")
    )


def _turbulence(found: Turbulence) -> Iterator[Chart]:
    key = [("Mean", style.PALE_BLUE), ("Representative", style.BLUE)]
    speeds, upper = [row.at for row in found.by_speed], [row.representative for row in found.by_speed]
    y = Axis.over([*upper, *found.design["A+"]], "Intensity")
    plot = Plot.new(Axis.over(speeds, "Speed, m/s"), y, key, right=14)
    for limits in found.design.values():
        plot.line(speeds, limits, style.RULE, 0.7, dashed=True)
    plot.name_lines([(limits[-1], category, style.RULE) for category, limits in found.design.items()])
    plot.line(speeds, [row.mean for row in found.by_speed], style.PALE_BLUE)
    plot.line(speeds, upper, width=1.8)
    finding = "There are too few records at 15 m/s to give the usual reference figure."
    if found.mean_15 is not None:
        finding = (
            f"At 15 m/s the mean intensity is {show.fixed(found.mean_15, 3)} and the representative "
            f"one {show.fixed(found.representative_15, 3)}."
        )
    numbers = {"speed": speeds} | columns_of(found.by_speed, "records", "mean", "representative") | found.design
    title = f"Turbulence by speed at {show.plain(found.height_m)} m"
    yield Chart.of(plot.canvas, "turbulence", title, f"{finding} Dashed lines are the IEC categories.", numbers)

    if len(sectors := found.by_sector) > 1:
        directions = [row.at for row in sectors]
        step = min(b - a for a, b in pairwise(directions))
        plot = Plot.new(
            Axis.compass(round(360 / step)), Axis.over([row.representative for row in sectors], "Intensity"), key
        )
        plot.bars(directions, [row.representative for row in sectors], width=0.7 * step)
        plot.bars(directions, [row.mean for row in sectors], style.PALE_BLUE, 0.7 * step)
        finding = (
            f"The wind from the {show.compass(max(sectors, key=lambda row: row.representative).at)} "
            "is the most turbulent."
        )
        numbers = {"direction": directions} | columns_of(sectors, "records", "mean", "representative")
        yield Chart.of(plot.canvas, "turbulence-by-sector", "Turbulence by sector", finding, numbers)


def _extremes(extremes: Extremes, height: float) -> Chart:
    periods = [math.log10(peak.years) for peak in extremes.peaks]
    low, high, fifty = periods[0] - 0.1, max(periods[-1], 1.8) + 0.1, math.log10(50)
    ticks = [(math.log10(years), show.plain(years)) for years in (0.1, 0.3, 1, 3, 10, 50) if math.log10(years) >= low]
    speeds = [peak.speed for peak in extremes.peaks]
    y = Axis.over([*speeds, extremes.high, IEC_CLASSES["III"].v50], f"Ten-minute speed at {show.plain(height)} m, m/s")
    plot = Plot.new(Axis(low, high, ticks, "Return period, years"), y, right=32)
    limits = [
        (IEC_CLASSES[name].v50, f"Class {name}", style.RULE)
        for name in LARGE_CLASSES
        if IEC_CLASSES[name].v50 <= y.high
    ]
    for limit, _, _ in limits:
        plot.level(limit)
    plot.name_lines(limits)
    plot.dots(periods, speeds, style.RULE, 1.5)
    plot.line([math.log10(point.years) for point in extremes.fitted], [point.speed for point in extremes.fitted])
    plot.line([fifty, fifty], [extremes.low, extremes.high], style.ORANGE)
    plot.dots([fifty], [extremes.v50], style.ORANGE, 2.4)
    finding = (
        f"The 50-year wind is {show.fixed(extremes.v50)} m/s, with a 90% interval of {show.fixed(extremes.low)} "
        f"to {show.fixed(extremes.high)}. Dots are recorded peaks."
    )
    return Chart.of(plot.canvas, "extremes", "Extreme wind", finding, columns_of(extremes.peaks, "years", "speed"))
