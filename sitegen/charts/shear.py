"""Charts of measured shear by sector, month and hour."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from sitegen.charts import style
from sitegen.charts.chart import Chart, Drawing, columns_of
from sitegen.charts.layout import frame
from sitegen.charts.marks import level
from sitegen.charts.scales import compass_axis, hour_axis, month_axis, number_axis
from sitegen.results import Assessment
from sitegen.results.wind import GroupShear
from sitegen.words import labels, show
from sitegen.words.language import _, paragraph


def shear_charts(site: Assessment) -> Iterator[Chart]:
    if (shear := site.shear.measured) is None:
        return
    for grouping, title, groups, describe in (
        ("sector", _("Shear by sector"), shear.by_sector, _sectors),
        ("month", _("Shear by month"), shear.by_month, _months),
        ("hour", _("Shear by hour"), shear.by_hour, _hours),
    ):
        if len(known := [group for group in groups if group.exponent is not None]) > 1:
            lowest, *_between, highest = sorted(known, key=lambda group: group.exponent or 0)
            gaps = _("A gap means no data.") if len(known) < len(groups) else ""
            drawing = Drawing(partial(_plot_shear, grouping, groups, shear.exponent))
            numbers = {grouping: [group.group for group in groups]} | columns_of(groups, "exponent", "records")
            yield Chart(f"shear-by-{grouping}", title, paragraph(describe(lowest, highest), gaps), drawing, numbers)


def _plot_shear(grouping: str, groups: list[GroupShear], overall: float, figure: Figure) -> None:
    axes, colours = figure.add_subplot(), style.palette()
    places, step, x_title = np.array([group.group for group in groups], dtype=float), 1.0, ""
    if grouping == "sector":
        compass_axis(axes, len(groups))
        step, x_title = 360 / len(groups), _("Wind from")
    elif grouping == "month":
        month_axis(axes)
    else:
        hour_axis(axes)
        places, x_title = places + 0.5, _("Hour")
    axes.bar(places, [group.exponent or 0 for group in groups], 0.7 * step, color=colours.main)
    average = level(axes, overall, colours.contrast, _("Overall"))
    number_axis(axes.yaxis)
    frame(axes, _("Shear exponent"), x_title, [average])


def _sectors(lowest: GroupShear, highest: GroupShear) -> str:
    return _(
        "The exponent runs from {low} in wind from the {low_direction} to {high} in wind from the {high_direction}.",
        low=show.exponent(lowest.exponent),
        low_direction=show.compass(lowest.group),
        high=show.exponent(highest.exponent),
        high_direction=show.compass(highest.group),
    )


def _months(lowest: GroupShear, highest: GroupShear) -> str:
    return _(
        "The exponent runs from {low} in {low_month} to {high} in {high_month}.",
        low=show.exponent(lowest.exponent),
        low_month=show.month(int(lowest.group)),
        high=show.exponent(highest.exponent),
        high_month=show.month(int(highest.group)),
    )


def _hours(lowest: GroupShear, highest: GroupShear) -> str:
    return _(
        "The exponent runs from {low} at {low_time} to {high} at {high_time}.",
        low=show.exponent(lowest.exponent),
        low_time=labels.time_of_day(int(lowest.group)),
        high=show.exponent(highest.exponent),
        high_time=labels.time_of_day(int(highest.group)),
    )
