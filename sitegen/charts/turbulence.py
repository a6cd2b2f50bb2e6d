"""Charts of turbulence by speed and by sector."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from matplotlib.figure import Figure

from sitegen.charts import style
from sitegen.charts.chart import Chart, Drawing, columns_of
from sitegen.charts.layout import LineLabel, frame
from sitegen.charts.marks import HAIRLINE, line
from sitegen.charts.scales import compass_axis, number_axis
from sitegen.results import Assessment
from sitegen.results.classes import Intensity, Turbulence
from sitegen.words import show
from sitegen.words.language import _, paragraph


def turbulence_charts(site: Assessment) -> Iterator[Chart]:
    if site.turbulence:
        yield _by_speed(site.turbulence)
        if len(site.turbulence.by_sector) > 1:
            yield _by_sector(site.turbulence.by_sector)


def _by_speed(found: Turbulence) -> Chart:
    if found.mean_15 is None:
        at_15 = _("There are too few records at 15 m/s to give the usual reference figure.")
    else:
        at_15 = _(
            "At 15 m/s the mean intensity is {mean} and the representative one {representative}.",
            mean=show.fixed(found.mean_15, 3),
            representative=show.fixed(found.representative_15, 3),
        )
    finding = paragraph(at_15, _("Dashed lines are the IEC categories."))
    speeds = [row.at for row in found.by_speed]
    numbers = {"speed": speeds} | columns_of(found.by_speed, "records", "mean", "representative") | found.design
    title = _("Turbulence by speed at {height} m", height=show.plain(found.height_m))
    return Chart("turbulence", title, finding, Drawing(partial(_plot_by_speed, found)), numbers)


def _plot_by_speed(found: Turbulence, figure: Figure) -> None:
    axes, colours, rows = figure.add_subplot(), style.palette(), found.by_speed
    speeds = [row.at for row in rows]
    for limits in found.design.values():
        line(axes, speeds, limits, style.DARK_GREY, linewidth=HAIRLINE, linestyle="dashed")
    legend = [
        line(axes, speeds, [row.mean for row in rows], colours.pale, label=_("Mean")),
        line(axes, speeds, [row.representative for row in rows], colours.main, label=_("Representative")),
    ]
    number_axis(axes.xaxis)
    number_axis(axes.yaxis)
    categories = [LineLabel(limits[-1], category) for category, limits in found.design.items()]
    frame(axes, _("Intensity"), _("Speed, m/s"), legend, categories)


def _by_sector(sectors: list[Intensity]) -> Chart:
    roughest = max(sectors, key=lambda row: row.representative)
    finding = _("The wind from the {direction} is the most turbulent.", direction=show.compass(roughest.at))
    numbers = {"direction": [row.at for row in sectors]} | columns_of(sectors, "records", "mean", "representative")
    drawing = Drawing(partial(_plot_by_sector, sectors))
    return Chart("turbulence-by-sector", _("Turbulence by sector"), finding, drawing, numbers)


def _plot_by_sector(sectors: list[Intensity], figure: Figure) -> None:
    axes, colours, directions = figure.add_subplot(), style.palette(), [row.at for row in sectors]
    step = min(b - a for a, b in pairwise(directions))
    means, upper = [row.mean for row in sectors], [row.representative for row in sectors]
    behind = axes.bar(directions, upper, 0.7 * step, color=colours.main, label=_("Representative"))
    in_front = axes.bar(directions, means, 0.7 * step, color=colours.pale, label=_("Mean"))
    compass_axis(axes, round(360 / step))
    number_axis(axes.yaxis)
    frame(axes, _("Intensity"), _("Wind from"), [in_front, behind])
