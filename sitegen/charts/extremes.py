"""The chart of extreme wind against its return period."""

from collections.abc import Iterator
from functools import partial

from matplotlib.figure import Figure

from sitegen.analysis.classes import IEC_CLASSES, LARGE_CLASSES
from sitegen.charts import style
from sitegen.charts.chart import Chart, Drawing, columns_of
from sitegen.charts.layout import LineLabel, frame
from sitegen.charts.marks import dots, level, line
from sitegen.charts.scales import label_ticks, number_axis
from sitegen.results import Assessment
from sitegen.results.classes import Extremes
from sitegen.words import labels, show
from sitegen.words.language import _, paragraph


def extreme_charts(site: Assessment) -> Iterator[Chart]:
    if site.hub_extremes.peaks:
        yield _return_levels(site.hub_extremes, site.hub_iec.hub_height_m)


def _return_levels(extremes: Extremes, height: float) -> Chart:
    finding = _(
        "The 50-year wind is {speed} m/s, with a 90% interval of {low} to {high}. Dots are recorded peaks.",
        speed=show.fixed(extremes.v50),
        low=show.fixed(extremes.low),
        high=show.fixed(extremes.high),
    )
    if extremes.storminess:
        finding = paragraph(finding, _("The line is for the reference's longer run of years."))
    drawing = Drawing(partial(_plot_return_levels, extremes, height))
    return Chart("extremes", _("Extreme wind"), finding, drawing, columns_of(extremes.peaks, "years", "speed"))


def _plot_return_levels(extremes: Extremes, height: float, figure: Figure) -> None:
    axes, colours = figure.add_subplot(), style.palette()
    periods = [peak.years for peak in extremes.peaks]
    dots(axes, periods, [peak.speed for peak in extremes.peaks], style.DARK_GREY, 3)
    line(axes, [point.years for point in extremes.fitted], [point.speed for point in extremes.fitted], colours.main)
    line(axes, [50, 50], [extremes.low, extremes.high], colours.contrast)
    dots(axes, [50], [extremes.v50], colours.contrast, 4.8)

    shortest, longest = periods[0] / 1.26, max(periods[-1], 63) * 1.26
    ticks = [years for years in (0.1, 0.3, 1, 3, 10, 50) if years >= shortest]
    axes.set_xscale("log")
    axes.xaxis.minorticks_off()
    label_ticks(axes.xaxis, ticks, map(show.plain, ticks))
    axes.set_xlim(shortest, longest)
    number_axis(axes.yaxis, including=(0, IEC_CLASSES["III"].v50))

    limits = [LineLabel(IEC_CLASSES[name].v50, labels.class_name(name)) for name in LARGE_CLASSES]
    limits = [limit for limit in limits if limit.y <= axes.get_ylim()[1]]
    for limit in limits:
        level(axes, limit.y, style.DARK_GREY)
    y_title = _("Ten-minute speed at {height} m, m/s", height=show.plain(height))
    frame(axes, y_title, _("Return period, years"), line_labels=limits)
