"""Charts of where and when the data were taken."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from sitegen.charts import maps, style
from sitegen.charts.chart import HEIGHT, Chart, Drawing, columns_of
from sitegen.charts.layout import add_legend, left_margin, set_margins, size_of
from sitegen.charts.scales import label_ticks, month_axis
from sitegen.results import Assessment
from sitegen.results.data import Coverage
from sitegen.words import show
from sitegen.words.language import _, ngettext, paragraph, pgettext


def evidence_charts(site: Assessment, borders: bool) -> Iterator[Chart]:
    place = site.site
    if place.latitude is not None and place.longitude is not None:
        yield _position(maps.Pin(site.name, place.latitude, place.longitude, style.palette().contrast), borders)
    if site.data.coverage:
        yield _coverage(site.data.coverage, site.data.kind == "monthly", site.data.recovery)


def _position(pin: maps.Pin, borders: bool) -> Chart:
    position = _("The site is at {position}.", position=show.position(pin.latitude, pin.longitude))
    finding, drawing = (
        paragraph(position, maps.credit(borders)),
        Drawing(partial(_plot_site, pin, borders), HEIGHT, HEIGHT),
    )
    return Chart("map", _("Position"), finding, drawing, columns_of([pin], "latitude", "longitude"))


def _plot_site(pin: maps.Pin, borders: bool, figure: Figure) -> None:
    maps.plot_map(maps.lay_out_map([pin], maps.MapSize(*size_of(figure))), borders, figure)


def _coverage(coverage: list[Coverage], is_table: bool, recovery: float | None) -> Chart:
    colours = style.palette()
    if is_table:
        levels = [(1.0, _("Has a value"), colours.main), (0, _("Has none"), style.PALE_GREY)]
        finding = ngettext(
            "The table has a value for {some} of its {count} month.",
            "The table has a value for {some} of its {count} months.",
            len(coverage),
            some=show.fixed(sum(month.share > 0 for month in coverage)),
        )
    else:
        levels = [
            (0.9, _("90% or more"), colours.main),
            (0.5, _("50–90%"), colours.shades[2]),
            (1e-9, pgettext("coverage", "Less"), colours.contrast),
            (0, pgettext("coverage", "None"), style.PALE_GREY),
        ]
        finding = _("{share} of the period has valid data.", share=show.percent(recovery))
    height = min(32 + 24 * (coverage[-1].year - coverage[0].year + 1), HEIGHT)
    drawing = Drawing(partial(_plot_coverage, coverage, levels), height, height)
    return Chart("coverage", _("Coverage by month"), finding, drawing, columns_of(coverage, "year", "month", "share"))


def _plot_coverage(coverage: list[Coverage], levels: list[tuple[float, str, str]], figure: Figure) -> None:
    """Plot a cell for each month. `levels` gives the least share, the name and the colour of each grade, best first."""
    axes, years = figure.add_subplot(), range(coverage[0].year, coverage[-1].year + 1)
    shares = np.full((len(years), 12), np.nan)
    for month in coverage:
        shares[month.year - years[0], month.month - 1] = month.share
    edges = np.arange(13) + 0.5, np.arange(years.start, years.stop + 1) - 0.5
    least, _names, colours = zip(*levels[::-1], strict=True)
    grades, gap = BoundaryNorm([*least, 2], len(levels)), min(1.6, 15 / len(years))
    axes.pcolormesh(*edges, shares, cmap=ListedColormap(colours), norm=grades, ec="white", linewidth=gap)
    month_axis(axes)
    named = years[:: math.ceil(len(years) / 10)]
    label_ticks(axes.yaxis, named, map(str, named))
    axes.set(ylim=(years[-1] + 0.5, years[0] - 0.5), frame_on=False)
    axes.grid(visible=False)
    top = add_legend(axes, [Patch(color=colour, label=name) for _least, name, colour in levels])
    set_margins(axes, left_margin(axes), 0, top + 5)
