"""Charts of the speed distribution: overall, by month and by year."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from sitegen.analysis.numeric import Floats
from sitegen.analysis.weibull import Weibull
from sitegen.charts import style
from sitegen.charts.canvas import Box, Canvas
from sitegen.charts.chart import Chart, Columns, at_any_width
from sitegen.charts.fits import model_key
from sitegen.charts.plot import Axis, Plot, small_multiples
from sitegen.results import Assessment
from sitegen.results.wind import Fit, Histogram, Month, Wind, Year
from sitegen.words import labels, show
from sitegen.words.language import _

_MOST_PANELS = 12


class _Panel(NamedTuple):
    title: str
    heading: str  # in the CSV file
    wind: Wind


def distribution_charts(site: Assessment) -> Iterator[Chart]:
    overall = _Overall.of(site)
    yield _density(overall, site.data.height_m)
    yield _cumulative(overall, site.data.height_m)
    if len(site.monthly) > 1:
        yield _density_by_month(site.monthly)
        yield _cumulative_by_month(site.monthly)
    if len(years := [year for year in site.yearly if year.complete][-_MOST_PANELS:]) > 1:
        yield _density_by_year(years)
        yield _cumulative_by_year(years)


def _curve(fit: Fit) -> Weibull:
    return Weibull(fit.k, fit.c)


def _speeds(fits: Sequence[Fit], steps: int, points: int) -> tuple[Axis, Floats]:
    axis = Axis.rounded([min(fit.c * 5.5 ** (1 / fit.k), 60) for fit in fits], _("Speed, m/s"), steps=steps)
    return axis, np.linspace(0, axis.high, points + 1)[1:]


def _share_below_4(fit: Fit) -> str:
    return show.percent(float(_curve(fit).cumulative(np.array([4.0]))[0]))


class _Overall(NamedTuple):
    weibull: Fit
    rayleigh: Fit
    histogram: Histogram | None
    key: list[tuple[str, str]]
    is_mixture: bool

    @classmethod
    def of(cls, site: Assessment) -> "_Overall":
        scored: Sequence[Fit] = site.distribution.fits  # a separate histogram has fits of its own
        fits = scored or (site.wind.weibull, site.wind.rayleigh)
        histogram, key = site.distribution.histogram, model_key()
        is_mixture = histogram is None and site.data.kind == "monthly"
        if is_mixture:
            histogram = Histogram(edges=site.sector_table.edges, shares=list(map(sum, site.sector_table.shares)))
        if histogram:
            key.insert(0, (_("Sum of the months") if is_mixture else _("The data"), style.GREY))
        return cls(fits[0], fits[-1], histogram, key, is_mixture)


@at_any_width
def _density(overall: _Overall, height: float) -> Chart:
    weibull, rayleigh, histogram, key, is_mixture = overall
    x, speeds = _speeds([weibull, rayleigh], 6, 100)
    bars = _bars(histogram, x.high) if histogram else []
    curves = [_curve(fit).density(speeds) * 100 for fit in (weibull, rayleigh)]
    plot = Plot.new(x, Axis.over([*map(np.max, curves), *(bar[3] for bar in bars)], _("Time, % per m/s")), key)
    plot.rectangles([(low + 0.06, floor, high - 0.06, top) for low, floor, high, top in bars], style.GREY)
    _draw_models(plot, speeds, *curves)
    finding = _commonest_bar(bars) if is_mixture else _commonest_speed(weibull)
    title = _("Speed distribution at {height} m", height=show.plain(height))
    return Chart.of(plot.canvas, "distribution", title, finding, _numbers(speeds, curves, histogram))


@at_any_width
def _cumulative(overall: _Overall, height: float) -> Chart:
    weibull, rayleigh, histogram, key, _is_mixture = overall
    x, speeds = _speeds([weibull, rayleigh], 6, 100)
    curves = [_curve(fit).cumulative(speeds) * 100 for fit in (weibull, rayleigh)]
    plot = Plot.new(x, Axis.over([100], _("Time below, %")), key)
    _draw_models(plot, speeds, *curves)
    if histogram:
        tops, below = np.array(histogram.edges[1:]), np.cumsum(np.array(histogram.shares) * 100)
        plot.dots(tops[tops <= x.high], below[tops <= x.high], style.RULE, 1.5)
    finding = _("By the Weibull curve, the wind is below 4 m/s for {share} of the time.", share=_share_below_4(weibull))
    title = _("Cumulative distribution at {height} m", height=show.plain(height))
    return Chart.of(plot.canvas, "cumulative", title, finding, _numbers(speeds, curves, histogram))


def _bars(histogram: Histogram, fastest: float) -> list[Box]:
    """In per cent of the time for each m/s, so that bins of any width compare with the curves."""
    return [
        (low, 0, min(high, fastest), share * 100 / (high - low))
        for (low, high), share in zip(pairwise(histogram.edges), histogram.shares, strict=True)
        if low < fastest
    ]


def _draw_models(plot: Plot, speeds: Floats, weibull: Floats, rayleigh: Floats) -> None:
    plot.line(speeds, rayleigh, style.ORANGE, dashed=True)
    plot.line(speeds, weibull, style.BLUE)


def _commonest_speed(fit: Fit) -> str:
    return _(
        "By the Weibull curve, the commonest speed is {commonest} m/s "
        "and the speed that carries most energy {most_energetic}.",
        commonest=show.speed(fit.most_probable_speed),
        most_energetic=show.speed(fit.most_energetic_speed),
    )


def _commonest_bar(bars: list[Box]) -> str:
    low, _floor, high, _top = max(bars, key=lambda bar: bar[3])
    return _(
        "The commonest speed is near {speed} m/s. The bars, from which this assessment starts, add up a curve for "
        "each month of the table; they are not a measured histogram.",
        speed=show.fixed((low + high) / 2),
    )


def _numbers(speeds: Floats, curves: list[Floats], histogram: Histogram | None) -> Columns:
    numbers = {"speed": speeds.tolist(), "weibull_percent": curves[0].tolist(), "rayleigh_percent": curves[1].tolist()}
    if histogram:
        numbers |= {"bin_from": histogram.edges[:-1], "bin_to": histogram.edges[1:], "bin_share": histogram.shares}
    return numbers


def _of_months(months: list[Month]) -> list[_Panel]:
    with labels.in_english():
        headings = {month.month: show.short_month(month.month) for month in months}
    return [_Panel(show.short_month(month.month), headings[month.month], month) for month in months]


@at_any_width
def _density_by_month(months: list[Month]) -> Chart:
    steadiest = max(months, key=lambda month: month.weibull.k)
    finding = _(
        "The wind is steadiest in {month}, where the Weibull shape k is {k}.",
        month=show.month(steadiest.month),
        k=show.fixed(steadiest.weibull.k, 2),
    )
    canvas, numbers = _panels(_of_months(months), Weibull.density, _("Time, % per m/s"))
    return Chart.of(canvas, "distribution-by-month", _("Weibull curves by month"), finding, numbers)


@at_any_width
def _cumulative_by_month(months: list[Month]) -> Chart:
    windiest = max(months, key=lambda month: month.mean_speed)
    calmest = min(months, key=lambda month: month.mean_speed)
    finding = _(
        "The wind is below 4 m/s for {least} of {windiest_month}, and {most} of {calmest_month}.",
        least=_share_below_4(windiest.weibull),
        windiest_month=show.month(windiest.month),
        most=_share_below_4(calmest.weibull),
        calmest_month=show.month(calmest.month),
    )
    canvas, numbers = _panels(_of_months(months), Weibull.cumulative, _("Time below, %"))
    return Chart.of(canvas, "cumulative-by-month", _("Cumulative curves by month"), finding, numbers)


def _of_years(years: list[Year]) -> list[_Panel]:
    return [_Panel(str(year.year), str(year.year), year) for year in years]


@at_any_width
def _density_by_year(years: list[Year]) -> Chart:
    steadiest = max(years, key=lambda year: year.weibull.k)
    finding = _(
        "The wind is steadiest in {year}, where the Weibull shape k is {k}.",
        year=steadiest.year,
        k=show.fixed(steadiest.weibull.k, 2),
    )
    canvas, numbers = _panels(_of_years(years), Weibull.density, _("Time, % per m/s"))
    return Chart.of(canvas, "distribution-by-year", _("Weibull curves by year"), finding, numbers)


@at_any_width
def _cumulative_by_year(years: list[Year]) -> Chart:
    windiest = max(years, key=lambda year: year.mean_speed)
    calmest = min(years, key=lambda year: year.mean_speed)
    finding = _(
        "The wind is below 4 m/s for {least} of {windiest_year}, and {most} of {calmest_year}.",
        least=_share_below_4(windiest.weibull),
        windiest_year=windiest.year,
        most=_share_below_4(calmest.weibull),
        calmest_year=calmest.year,
    )
    canvas, numbers = _panels(_of_years(years), Weibull.cumulative, _("Time below, %"))
    return Chart.of(canvas, "cumulative-by-year", _("Cumulative curves by year"), finding, numbers)


def _panels(panels: list[_Panel], share: Callable[[Weibull, Floats], Floats], y_title: str) -> tuple[Canvas, Columns]:
    fits = [panel.wind.weibull for panel in panels]
    x, speeds = _speeds(fits, 3, 40)
    curves = [np.minimum(share(_curve(fit), speeds), 1) * 100 for fit in fits]
    y = Axis.rounded(map(np.max, curves), y_title, steps=3)

    def draw(n: int, plot: Plot) -> None:
        plot.area(speeds, np.zeros_like(speeds), curves[n], style.RAMP[0])
        plot.line(speeds, curves[n], width=1)

    canvas = small_multiples([panel.title for panel in panels], x.ends_only(), y.ends_only(), draw)
    by_panel = {panel.heading: curve.tolist() for panel, curve in zip(panels, curves, strict=True)}
    return canvas, {"speed": speeds.tolist()} | by_panel
