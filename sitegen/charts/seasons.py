"""Charts of the wind through time: seasons, years, hours and lulls."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from sitegen.charts import style
from sitegen.charts.chart import HEIGHT, Chart, Columns, Drawing, columns_of
from sitegen.charts.fonts import as_label, font_size, text_width, widest
from sitegen.charts.layout import EDGE, frame, left_margin, rectangle, set_margins, size_of, write_values
from sitegen.charts.marks import HAIRLINE, line
from sitegen.charts.scales import (
    MONTHS,
    LocalNumbers,
    by_month,
    hour_axis,
    label_ticks,
    month_axis,
    name_axis,
    number_axis,
    round_ticks,
    year_axis,
)
from sitegen.results import Assessment
from sitegen.results.wind import Height, Lulls, Month, MonthAtHeight, Spells, Year, YearMonth
from sitegen.words import labels, show
from sitegen.words.language import _, ngettext, paragraph


def season_charts(site: Assessment) -> Iterator[Chart]:
    patterns = site.patterns
    if len(site.monthly) > 1:
        yield _seasons(site.monthly, site.year_months, site.data.height_m)
    if len(site.hub.monthly) > 1:
        yield _at_the_hub(site.hub)
    if len(site.yearly) > 1:
        yield _years(site.yearly, patterns.variability)
    if patterns.hourly and patterns.month_by_hour and sum(speed is not None for speed in patterns.hourly) > 2:
        yield _hours(patterns.hourly, patterns.clock or "")
        if len(site.monthly) > 1:
            yield _month_by_hour(patterns.month_by_hour)
    if patterns.lulls and patterns.lulls.spells:
        yield _lulls(patterns.lulls, site.data.calendar_months or 0)


def _seasons(months: list[Month], cells: list[YearMonth], height: float) -> Chart:
    years: dict[int, dict[int, float]] = defaultdict(dict)
    for cell in cells:
        years[cell.year][cell.month] = cell.mean_speed
    means = by_month({month.month: month.mean_speed for month in months})
    each_year = {str(year): by_month(speeds) for year, speeds in years.items()}
    drawing = Drawing(partial(_plot_seasons, means, list(each_year.values()), height))
    numbers: Columns = {"month": MONTHS, "all years": means, **each_year}
    return Chart("seasons", _("Monthly means in the data"), _extremes(months), drawing, numbers)


def _plot_seasons(means: list[float | None], years: list[list[float | None]], height: float, figure: Figure) -> None:
    axes = figure.add_subplot()
    legend = []
    if len(years) > 1:
        each = [line(axes, MONTHS, speeds, style.GREY, linewidth=HAIRLINE, label=_("Each year")) for speeds in years]
        legend = each[:1]
    overall = line(axes, MONTHS, means, style.palette().main, label=_("All years"))
    month_axis(axes)
    number_axis(axes.yaxis)
    frame(axes, _("Mean speed at {height} m, m/s", height=show.plain(height)), legend=legend and [overall, *legend])


def _at_the_hub(hub: Height) -> Chart:
    drawing = Drawing(partial(_plot_hub, {month.month: month.mean_speed for month in hub.monthly}, hub.height_m))
    numbers = columns_of(hub.monthly, "month", "mean_speed", "power_density")
    return Chart("hub-seasons", _("The wind at the hub, by month"), _extremes(hub.monthly), drawing, numbers)


def _plot_hub(speed_by_month: dict[int, float], height: float, figure: Figure) -> None:
    axes, months, speeds = figure.add_subplot(), list(speed_by_month), list(speed_by_month.values())
    axes.bar(months, speeds, 0.6, color=style.palette().main)
    month_axis(axes)
    number_axis(axes.yaxis, headroom=1.1)
    frame(axes, _("Mean speed at {height} m, m/s", height=show.plain(height)))
    write_values(axes, months, speeds, [show.speed(speed) for speed in speeds])


def _extremes(months: Sequence[Month | MonthAtHeight]) -> str:
    calmest, *_between, windiest = sorted(months, key=lambda month: month.mean_speed)
    return _(
        "{windiest} is the windiest month, at {high} m/s, and {calmest} the calmest, at {low}.",
        windiest=show.month(windiest.month),
        high=show.speed(windiest.mean_speed),
        calmest=show.month(calmest.month),
        low=show.speed(calmest.mean_speed),
    )


def _years(yearly: list[Year], variability: float | None) -> Chart:
    finding = _range_of_years([year.mean_speed for year in yearly if year.complete], variability)
    numbers = columns_of(yearly, "year", "mean_speed", "complete")
    return Chart("years", _("Yearly means"), finding, Drawing(partial(_plot_years, yearly)), numbers)


def _plot_years(yearly: list[Year], figure: Figure) -> None:
    axes = figure.add_subplot()
    years, speeds = [year.year for year in yearly], [year.mean_speed for year in yearly]
    whole, part = (
        Patch(color=style.palette().main, label=_("Whole year")),
        Patch(color=style.GREY, label=_("Part year")),
    )
    axes.bar(years, speeds, 0.6, color=[(whole if year.complete else part).get_facecolor() for year in yearly])
    year_axis(axes, years)
    number_axis(axes.yaxis, headroom=1.08)
    frame(axes, _("Mean speed, m/s"), legend=[] if all(year.complete for year in yearly) else [whole, part])
    write_values(axes, years, speeds, [show.speed(speed) for speed in speeds])


def _range_of_years(means: list[float], variability: float | None) -> str:
    if len(means) < 2:
        return _("There are too few whole years to show how they differ; a part year misses some seasons.")
    low, high = show.speed(min(means)), show.speed(max(means))
    if variability is None:
        return _("Whole years range from {low} to {high} m/s.", low=low, high=high)
    return _(
        "Whole years range from {low} to {high} m/s, with a standard deviation of {spread}.",
        low=low,
        high=high,
        spread=show.percent(variability),
    )


def _hours(hourly: list[float | None], clock: str) -> Chart:
    known = {hour: speed for hour, speed in enumerate(hourly) if speed is not None}
    weakest, *_between, strongest = sorted(known, key=known.__getitem__)
    finding = _(
        "The wind peaks near {strongest}, at {high} m/s, and is weakest near {weakest}, at {low}.",
        strongest=labels.time_of_day(strongest),
        high=show.speed(known[strongest]),
        weakest=labels.time_of_day(weakest),
        low=show.speed(known[weakest]),
    )
    drawing = Drawing(partial(_plot_hours, hourly, clock))
    return Chart("hours", _("The daily cycle"), finding, drawing, {"hour": range(24), "mean_speed": hourly})


def _plot_hours(hourly: list[float | None], clock: str, figure: Figure) -> None:
    axes = figure.add_subplot()
    line(axes, [hour + 0.5 for hour in range(24)], hourly, style.palette().main)
    hour_axis(axes)
    number_axis(axes.yaxis)
    frame(axes, _("Mean speed, m/s"), _("Hour ({clock})", clock=clock))


def _month_by_hour(table: list[list[float | None]]) -> Chart:
    cells = [
        (speed, month, hour)
        for month, row in enumerate(table, 1)
        for hour, speed in enumerate(row)
        if speed is not None
    ]
    speed, month, hour = max(cells)
    finding = _(
        "The strongest hour is {time} in {month}, at {speed} m/s.",
        time=labels.time_of_day(hour),
        month=show.month(month),
        speed=show.speed(speed),
    )
    with labels.in_english():
        numbers = {"hour": range(24)} | {show.month(month): row for month, row in enumerate(table, 1)}
    drawing = Drawing(partial(_plot_month_by_hour, table), wide_height=HEIGHT)
    return Chart("month-by-hour", _("Mean speed by month and hour"), finding, drawing, numbers)


def _plot_month_by_hour(table: list[list[float | None]], figure: Figure) -> None:
    axes, speeds = figure.add_subplot(), np.ma.masked_invalid(np.array(table, dtype=float))
    limits = round_ticks(speeds.min(), speeds.max(), steps=6)
    shades = ListedColormap(style.palette().ramp(len(limits) - 1))
    norm = BoundaryNorm(limits, shades.N, clip=True)
    # Each cell is edged in its own colour, so that no seam shows.
    cells = axes.pcolormesh(range(25), np.arange(13) + 0.5, speeds, cmap=shades, norm=norm, ec="face", linewidth=0.7)
    hour_axis(axes)
    label_ticks(axes.yaxis, MONTHS, map(show.short_month, MONTHS))
    axes.set_ylim(12.5, 0.5)
    axes.set_frame_on(False)
    axes.grid(visible=False)

    unit, names = _("m/s"), LocalNumbers().format_ticks(limits)
    key_width = max(11 + widest(names, font_size("ytick.labelsize")), text_width(unit)) + EDGE
    inner = set_margins(axes, left_margin(axes), key_width + 9, 2, _("Hour"))
    whole = size_of(figure)
    corner = whole.width - key_width, whole.height - inner.height + 2
    key = figure.add_axes(rectangle(figure, *corner, 6, inner.height - 4 - 2.6 * font_size()))
    figure.colorbar(cells, key, ticks=limits, format=LocalNumbers()).outline.set_visible(False)
    key.tick_params(length=0, pad=3)
    key.set_title(as_label(unit), loc="left", size=font_size(), pad=font_size())


def _lulls(lulls: Lulls, months: int) -> Chart:
    share = _(
        "At {height} m the wind is below {speed} m/s for {share} of the time.",
        height=show.plain(lulls.height_m),
        speed=show.plain(lulls.below),
        share=show.percent(lulls.share),
    )
    longest = ngettext(
        "The longest such spell, which storage would have to bridge, was {count} hour.",
        "The longest such spell, which storage would have to bridge, was {count} hours.",
        round(lulls.longest_hours),
    )
    part_year = ngettext(
        "This is from {count} calendar month alone; the others may be far calmer.",
        "This is from {count} calendar months alone; the others may be far calmer.",
        months,
    )
    finding = paragraph(share, longest, part_year if months < 12 else "")
    numbers = columns_of(lulls.spells, "longer_than_hours", "a_year")
    return Chart("lulls", _("Calm spells"), finding, Drawing(partial(_plot_lulls, lulls.spells)), numbers)


def _plot_lulls(lengths: list[Spells], figure: Figure) -> None:
    axes, counts = figure.add_subplot(), [spells.a_year for spells in lengths]
    axes.bar(range(len(counts)), counts, 0.6, color=style.palette().main)
    name_axis(axes, [show.plain(spells.longer_than_hours) for spells in lengths])
    number_axis(axes.yaxis, headroom=1.1)
    frame(axes, _("Calm spells a year"), _("Lasting more than, hours"))
    write_values(axes, range(len(counts)), counts, [show.fixed(count, 1 if 0 < count < 3 else 0) for count in counts])
