"""Charts of the wind's speed and power by height."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from sitegen.charts import style
from sitegen.charts.chart import Chart, Columns, Drawing, columns_of
from sitegen.charts.layout import LineLabel, frame, is_wide
from sitegen.charts.marks import dots, line
from sitegen.charts.scales import MONTHS, by_month, month_axis, number_axis
from sitegen.results import Assessment
from sitegen.results.wind import Height, ProfilePoint
from sitegen.words import labels, show
from sitegen.words.language import _


def height_charts(site: Assessment) -> Iterator[Chart]:
    yield _speed_profile(site.profile, site.hub, site.nearest_observed)
    yield _power_profile(site.profile, site.hub, site.nearest_observed)
    if len(site.heights[-1].monthly) > 1:
        yield _monthly_speed(site.heights)
        yield _monthly_power(site.heights)


def _speed_profile(profile: list[ProfilePoint], hub: Height, data: ProfilePoint) -> Chart:
    values = {"speed": show.speed(hub.mean_speed), "hub": show.plain(hub.height_m)}
    finding = _("It is {speed} m/s at the {hub} m hub.", **values)
    if data.height_m != hub.height_m:
        finding = _(
            "It is {speed} m/s at the {hub} m hub, against {known} at {height} m.",
            known=show.speed(data.mean_speed),
            height=show.plain(data.height_m),
            **values,
        )
    drawing, numbers = _profile(profile, hub, "mean_speed", _("Mean speed, m/s"))
    return Chart("speed-profile", _("Mean speed by height"), finding, drawing, numbers)


def _power_profile(profile: list[ProfilePoint], hub: Height, data: ProfilePoint) -> Chart:
    values = {"power": show.power(hub.power_density), "hub": show.plain(hub.height_m)}
    finding = _("It is {power} W/m² at the {hub} m hub.", **values)
    if data.height_m != hub.height_m:
        finding = _(
            "It is {power} W/m² at the {hub} m hub, against {known} at {height} m.",
            known=show.power(data.power_density),
            height=show.plain(data.height_m),
            **values,
        )
    drawing, numbers = _profile(profile, hub, "power_density", _("Power density, W/m²"))
    return Chart("power-profile", _("Power density by height"), finding, drawing, numbers)


def _profile(profile: list[ProfilePoint], hub: Height, field: str, x_title: str) -> tuple[Drawing, Columns]:
    plot = partial(_plot_profile, profile, field, (getattr(hub, field), hub.height_m), x_title)
    return Drawing(plot), columns_of(profile, "height_m", field)


def _plot_profile(
    profile: list[ProfilePoint], field: str, hub: tuple[float, float], x_title: str, figure: Figure
) -> None:
    axes, colours = figure.add_subplot(), style.palette()
    values = np.array([getattr(point, field) for point in profile])
    heights = np.array([point.height_m for point in profile])
    observed = np.array([point.is_observed for point in profile])
    curve = line(axes, values, heights, colours.main, label=_("Calculated"))
    data = dots(axes, values[observed], heights[observed], style.DARK_GREY, 6.4, _("Height of the data"))
    at_hub = dots(axes, hub[:1], hub[1:], colours.contrast, 4.8, _("Hub"))
    number_axis(axes.xaxis, including=() if is_wide(figure) else (0,))
    number_axis(axes.yaxis)
    frame(axes, _("Height, m"), x_title, [data, curve, at_hub])


def _monthly_speed(heights: list[Height]) -> Chart:
    weakest, *_between, strongest = sorted(heights[-1].monthly, key=lambda month: month.mean_speed)
    finding = _(
        "At {height} m it runs from {low} m/s in {weakest} to {high} in {strongest}.",
        height=show.plain(heights[-1].height_m),
        low=show.speed(weakest.mean_speed),
        weakest=show.month(weakest.month),
        high=show.speed(strongest.mean_speed),
        strongest=show.month(strongest.month),
    )
    drawing, numbers = _monthly(heights, "mean_speed", _("Mean speed, m/s"))
    return Chart("monthly-speed", _("Mean speed by month and height"), finding, drawing, numbers)


def _monthly_power(heights: list[Height]) -> Chart:
    weakest, *_between, strongest = sorted(heights[-1].monthly, key=lambda month: month.power_density)
    finding = _(
        "At {height} m it runs from {low} W/m² in {weakest} to {high} in {strongest}.",
        height=show.plain(heights[-1].height_m),
        low=show.power(weakest.power_density),
        weakest=show.month(weakest.month),
        high=show.power(strongest.power_density),
        strongest=show.month(strongest.month),
    )
    drawing, numbers = _monthly(heights, "power_density", _("Power density, W/m²"))
    return Chart("monthly-power", _("Power density by month and height"), finding, drawing, numbers)


def _monthly(heights: list[Height], field: str, y_title: str) -> tuple[Drawing, Columns]:
    lines = {
        height.height_m: by_month({month.month: getattr(month, field) for month in height.monthly})
        for height in heights
    }
    with labels.in_english():
        by_height = {labels.metres(height): values for height, values in lines.items()}
    return Drawing(partial(_plot_monthly, lines, y_title)), {"month": MONTHS, **by_height}


def _plot_monthly(lines: dict[float, list[float | None]], y_title: str, figure: Figure) -> None:
    axes, ends = figure.add_subplot(), []
    for (height, values), colour in zip(lines.items(), style.palette().ramp(len(lines), lightest=2), strict=True):
        line(axes, MONTHS, values, colour, label=labels.metres(height))
        if known := [value for value in values if value is not None]:
            ends.append(LineLabel(known[-1], labels.metres(height), colour))
    month_axis(axes)
    number_axis(axes.yaxis)
    frame(axes, y_title, line_labels=ends)
