"""Charts of an isolated grid."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from sitegen.analysis.numeric import Floats
from sitegen.charts import style
from sitegen.charts.chart import Chart, Columns, Drawing, columns_of
from sitegen.charts.layout import frame
from sitegen.charts.marks import THIN, dots, line
from sitegen.charts.rows import Bar, ranked_bars
from sitegen.charts.scales import label_ticks, month_axis, number_axis
from sitegen.results import Assessment
from sitegen.results.system import Option, Supply, System, Week
from sitegen.words import project, show
from sitegen.words.language import _

_SOURCES = ("wind", "solar", "battery", "diesel", "unserved")


def system_charts(site: Assessment) -> Iterator[Chart]:
    if system := site.system:
        yield _costs(system)
        yield _mix(system)
        if system.typical_week and system.worst_week:
            top = max(hour.load for week in (system.typical_week, system.worst_week) for hour in week.hours)
            yield _week("typical-week", _("A typical week"), system.typical_week, top)
            yield _week("worst-week", _("The worst week"), system.worst_week, top)
        if len(system.frontier) > 2:
            yield _frontier(system)


def _costs(system: System) -> Chart:
    colours = style.palette()
    cases: list[tuple[str, Option, str]] = [
        *((*case, style.GREY) for case in (*project.without_project(system), *project.alternatives(system))),
        *(
            (*case, colour)
            for case, colour in zip(project.own_cases(system), (colours.main, colours.pale), strict=False)
        ),
    ]
    bars = [Bar(name, 0, o.cost_per_kwh, colour, show.significant(o.cost_per_kwh)) for name, o, colour in cases]
    drawing = ranked_bars(bars, _("Cost of each kWh served, {currency}", currency=system.currency))
    values = {"cost": show.unit_cost(system.cost_per_kwh), "currency": system.currency}
    finding = _("Over the project's life, each kWh served costs {cost} {currency}.", **values)
    if system.capital and (today := system.baseline):
        before = show.unit_cost(today.cost_per_kwh)
        finding = _(
            "Each kWh served costs {cost} {currency}, against {before} without the project.", before=before, **values
        )
    numbers: Columns = {"case": [bar.name for bar in bars], "cost_per_kwh": [bar.end for bar in bars]}
    return Chart("system-cost", _("The cost of the grid's power"), finding, drawing, numbers)


class _Layer(NamedTuple):
    name: str
    colour: str
    bottoms: Floats
    tops: Floats


def _layers(rows: Sequence[Supply]) -> list[_Layer]:
    """Stack the sources that give anything, from the wind at the bottom to the unserved load at the top."""
    palette = style.palette()
    names = _("Wind"), _("Solar"), _("Battery"), _("Diesel"), _("Unserved")
    colours = palette.main, palette.sun, palette.pale, style.GREY, palette.dark_contrast
    layers, bottoms = [], np.zeros(len(rows))
    for source, name, colour in zip(_SOURCES, names, colours, strict=True):
        if (own := np.array([getattr(row, source) for row in rows])).any():
            layers.append(_Layer(name, colour, bottoms, bottoms + own))
            bottoms = bottoms + own
    return layers


def _mix(system: System) -> Chart:
    months = system.monthly
    shares = {month.at: 1 - (month.diesel + month.unserved) / month.load for month in months if month.load}
    least, most = min(shares, key=shares.__getitem__), max(shares, key=shares.__getitem__)
    finding = _(
        "Renewables meet {low} of the load in {worst}, and {high} in {best}.",
        low=show.percent(max(shares[least], 0)),
        worst=show.month(least),
        high=show.percent(max(shares[most], 0)),
        best=show.month(most),
    )
    if (share := show.percent(max(shares[least], 0))) == show.percent(max(shares[most], 0)):
        finding = _("Renewables meet {share} of the load in every month.", share=share)
    numbers = columns_of(months, "at", "load", *_SOURCES)
    drawing = Drawing(partial(_plot_mix, months))
    return Chart("mix", _("What meets the load, by month"), finding, drawing, {"month": numbers.pop("at"), **numbers})


def _plot_mix(months: Sequence[Supply], figure: Figure) -> None:
    axes, places = figure.add_subplot(), [month.at for month in months]
    legend = [
        axes.bar(places, layer.tops - layer.bottoms, 0.7, layer.bottoms, color=layer.colour, label=layer.name)
        for layer in _layers(months)
    ]
    month_axis(axes)
    number_axis(axes.yaxis)
    frame(axes, _("MWh"), legend=legend)


def _week(name: str, title: str, week: Week, top: float) -> Chart:
    finding = _(
        "In this week of {month}, renewables meet {share} of the load.",
        month=show.month(week.month),
        share=show.percent(week.renewable_share),
    )
    numbers = columns_of(week.hours, "at", "load", *_SOURCES)
    drawing = Drawing(partial(_plot_week, week, top))
    return Chart(name, title, finding, drawing, {"hour": numbers.pop("at"), **numbers})


def _plot_week(week: Week, top: float, figure: Figure) -> None:
    axes, days = figure.add_subplot(), [(hour.at + 0.5) / 24 for hour in week.hours]
    # Each source lies on the next, so that no seam shows.
    areas = [
        axes.fill_between(days, each.tops, color=each.colour, label=each.name) for each in _layers(week.hours)[::-1]
    ]
    label_ticks(axes.xaxis, np.arange(7) + 0.5, "1234567")
    axes.set_xlim(0, 7)
    number_axis(axes.yaxis, including=(0, top))
    frame(axes, _("kW"), _("Day"), areas[::-1])


def _frontier(system: System) -> Chart:
    finding = _(
        "Each point is the cheapest system at its share. The chosen one, in black, is {share} renewable.",
        share=show.percent(system.renewable_share),
    )
    sizes = ("turbine", "turbines", "solar_kw", "battery_kwh", "diesel_kw")
    numbers = columns_of(system.frontier, "renewable_share", "cost_per_kwh", *sizes)
    chosen = system.renewable_share, system.cost_per_kwh
    drawing = Drawing(partial(_plot_frontier, system.frontier, *chosen, system.currency))
    return Chart("frontier", _("Cost against renewable share"), finding, drawing, numbers)


def _plot_frontier(frontier: list[Option], share: float, cost: float, currency: str, figure: Figure) -> None:
    axes, colours, legend = figure.add_subplot(), style.palette(), []
    for name, colour, has_wind in ((_("With wind"), colours.main, True), (_("Without"), colours.contrast, False)):
        if options := [option for option in frontier if bool(option.turbines) == has_wind]:
            shares, costs = [100 * each.renewable_share for each in options], [each.cost_per_kwh for each in options]
            legend.append(line(axes, shares, costs, colour, linewidth=THIN, marker="o", markersize=3, label=name))
    dots(axes, [100 * share], [cost], colours.ink, 5.6)
    number_axis(axes.xaxis, including=(0, 100))
    number_axis(axes.yaxis)
    frame(axes, _("{currency}/kWh", currency=currency), _("Renewable share, %"), legend)
