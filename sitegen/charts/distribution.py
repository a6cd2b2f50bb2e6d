"""Charts of the speed distribution: overall, by month and by year."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sitegen.analysis.numeric import Floats
from sitegen.analysis.weibull import Weibull
from sitegen.charts import style
from sitegen.charts.chart import HEIGHT, Chart, Columns, Drawing
from sitegen.charts.layout import Handle, frame
from sitegen.charts.marks import THIN, dots, line
from sitegen.charts.panels import small_multiples
from sitegen.charts.scales import number_axis, round_ticks
from sitegen.results import Assessment
from sitegen.results.wind import Fit, Histogram, Month, Wind, Year
from sitegen.words import labels, show
from sitegen.words.language import _

Share = Callable[[Weibull, Floats], Floats]  # a distribution's density or its cumulative share, at some speeds
_MOST_PANELS = 12


class _Bin(NamedTuple):
    low: float
    high: float
    percent: float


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


def _speeds(fits: Sequence[Fit], steps: int, points: int) -> Floats:
    """Return evenly spaced speeds, up to a round one that the wind seldom exceeds."""
    fastest = max(min(fit.c * 5.5 ** (1 / fit.k), 60) for fit in fits)
    return np.linspace(0, round_ticks(0, fastest, steps)[-1], points + 1)[1:]


def _share_below_4(fit: Fit) -> str:
    return show.percent(float(_curve(fit).cumulative(np.array([4.0]))[0]))


class _Overall(NamedTuple):
    weibull: Fit
    rayleigh: Fit
    histogram: Histogram | None
    is_mixture: bool

    @classmethod
    def of(cls, site: Assessment) -> _Overall:
        scored: Sequence[Fit] = site.distribution.fits  # a separate histogram has fits of its own
        fits = scored or (site.wind.weibull, site.wind.rayleigh)
        histogram = site.distribution.histogram
        is_mixture = histogram is None and site.data.kind == "monthly"
        if is_mixture:
            histogram = Histogram(edges=site.sector_table.edges, shares=list(map(sum, site.sector_table.shares)))
        return cls(fits[0], fits[-1], histogram, is_mixture)

    def percents(self, share: Share) -> tuple[Floats, Floats, Floats]:
        """Return speeds, and the Weibull and the Rayleigh curve at them in per cent."""
        speeds = _speeds([self.weibull, self.rayleigh], steps=6, points=100)
        return speeds, share(_curve(self.weibull), speeds) * 100, share(_curve(self.rayleigh), speeds) * 100

    def numbers(self, share: Share) -> Columns:
        curves = zip(("speed", "weibull_percent", "rayleigh_percent"), self.percents(share), strict=True)
        numbers = {heading: values.tolist() for heading, values in curves}
        if bins := self.histogram:
            numbers |= {"bin_from": bins.edges[:-1], "bin_to": bins.edges[1:], "bin_share": bins.shares}
        return numbers

    @property
    def histogram_name(self) -> str:
        return _("Sum of the months") if self.is_mixture else _("The data")

    def bars(self) -> list[_Bin]:
        """Return the histogram in per cent of the time for each m/s, so that any bins compare with the curves."""
        if self.histogram is None:
            return []
        fastest = self.percents(Weibull.density)[0][-1]
        return [
            _Bin(low, min(high, fastest), share * 100 / (high - low))
            for (low, high), share in zip(pairwise(self.histogram.edges), self.histogram.shares, strict=True)
            if low < fastest
        ]


def _density(overall: _Overall, height: float) -> Chart:
    finding = _commonest_bar(overall.bars()) if overall.is_mixture else _commonest_speed(overall.weibull)
    title = _("Speed distribution at {height} m", height=show.plain(height))
    drawing = Drawing(partial(_plot_density, overall))
    return Chart("distribution", title, finding, drawing, overall.numbers(Weibull.density))


def _plot_density(overall: _Overall, figure: Figure) -> None:
    axes = figure.add_subplot()
    legend: list[Handle] = []
    if bars := overall.bars():
        lows, highs, percents = np.transpose(bars)
        widths = np.maximum(highs - lows - 0.12, (highs - lows) / 2)
        legend.append(axes.bar((lows + highs) / 2, percents, widths, color=style.GREY, label=overall.histogram_name))
    legend += _plot_models(axes, *overall.percents(Weibull.density))
    frame(axes, _("Time, % per m/s"), _("Speed, m/s"), legend)


def _cumulative(overall: _Overall, height: float) -> Chart:
    share = _share_below_4(overall.weibull)
    finding = _("By the Weibull curve, the wind is below 4 m/s for {share} of the time.", share=share)
    title = _("Cumulative distribution at {height} m", height=show.plain(height))
    drawing = Drawing(partial(_plot_cumulative, overall))
    return Chart("cumulative", title, finding, drawing, overall.numbers(Weibull.cumulative))


def _plot_cumulative(overall: _Overall, figure: Figure) -> None:
    axes = figure.add_subplot()
    legend = _plot_models(axes, *overall.percents(Weibull.cumulative))
    if histogram := overall.histogram:
        tops, below = np.array(histogram.edges[1:]), np.cumsum(histogram.shares) * 100
        shown = tops <= axes.get_xlim()[1]
        legend.insert(0, dots(axes, tops[shown], below[shown], style.DARK_GREY, 3, overall.histogram_name))
    axes.set_ylim(0, 100)
    frame(axes, _("Time below, %"), _("Speed, m/s"), legend)


def _plot_models(axes: Axes, speeds: Floats, weibull: Floats, rayleigh: Floats) -> list[Handle]:
    colours = style.palette()
    behind = line(axes, speeds, rayleigh, colours.contrast, linestyle="dashed", label=_("Rayleigh"))
    in_front = line(axes, speeds, weibull, colours.main, label=_("Weibull"))
    number_axis(axes.xaxis)
    axes.set_xlim(0, speeds[-1])
    number_axis(axes.yaxis)
    return [in_front, behind]


def _commonest_speed(fit: Fit) -> str:
    return _(
        "By the Weibull curve, the commonest speed is {commonest} m/s "
        "and the speed that carries most energy {most_energetic}.",
        commonest=show.speed(fit.most_probable_speed),
        most_energetic=show.speed(fit.most_energetic_speed),
    )


def _commonest_bar(bars: list[_Bin]) -> str:
    low, high, _percent = max(bars, key=lambda bar: bar.percent)
    return _(
        "The commonest speed is near {speed} m/s. The bars, from which this assessment starts, add up a curve for "
        "each month of the table; they are not a measured histogram.",
        speed=show.fixed((low + high) / 2),
    )


def _of_months(months: list[Month]) -> list[_Panel]:
    with labels.in_english():
        headings = {month.month: show.short_month(month.month) for month in months}
    return [_Panel(show.short_month(month.month), headings[month.month], month) for month in months]


def _density_by_month(months: list[Month]) -> Chart:
    steadiest = max(months, key=lambda month: month.weibull.k)
    finding = _(
        "The wind is steadiest in {month}, where the Weibull shape k is {k}.",
        month=show.month(steadiest.month),
        k=show.fixed(steadiest.weibull.k, 2),
    )
    drawing, numbers = _panels(_of_months(months), Weibull.density, _("Time, % per m/s"))
    return Chart("distribution-by-month", _("Weibull curves by month"), finding, drawing, numbers)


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
    drawing, numbers = _panels(_of_months(months), Weibull.cumulative, _("Time below, %"))
    return Chart("cumulative-by-month", _("Cumulative curves by month"), finding, drawing, numbers)


def _of_years(years: list[Year]) -> list[_Panel]:
    return [_Panel(str(year.year), str(year.year), year) for year in years]


def _density_by_year(years: list[Year]) -> Chart:
    steadiest = max(years, key=lambda year: year.weibull.k)
    finding = _(
        "The wind is steadiest in {year}, where the Weibull shape k is {k}.",
        year=steadiest.year,
        k=show.fixed(steadiest.weibull.k, 2),
    )
    drawing, numbers = _panels(_of_years(years), Weibull.density, _("Time, % per m/s"))
    return Chart("distribution-by-year", _("Weibull curves by year"), finding, drawing, numbers)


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
    drawing, numbers = _panels(_of_years(years), Weibull.cumulative, _("Time below, %"))
    return Chart("cumulative-by-year", _("Cumulative curves by year"), finding, drawing, numbers)


def _panels(panels: list[_Panel], share: Share, y_title: str) -> tuple[Drawing, Columns]:
    fits = [panel.wind.weibull for panel in panels]
    speeds = _speeds(fits, steps=3, points=40)
    curves = [(np.minimum(share(_curve(fit), speeds), 1) * 100).tolist() for fit in fits]
    plot = partial(_plot_panels, [panel.title for panel in panels], speeds.tolist(), curves, y_title)
    by_panel = {panel.heading: curve for panel, curve in zip(panels, curves, strict=True)}
    return Drawing(plot, wide_height=HEIGHT), {"speed": speeds.tolist()} | by_panel


def _plot_panels(
    titles: list[str], speeds: list[float], curves: list[list[float]], y_title: str, figure: Figure
) -> None:
    colours, fastest, top = style.palette(), speeds[-1], round_ticks(0, np.max(curves), steps=3)[-1]
    x_ticks = {speed: show.plain(speed) for speed in (0, fastest)}
    panels = small_multiples(figure, titles, (0, fastest), x_ticks, (0, top), y_title, _("Speed, m/s"))
    for axes, curve in zip(panels, curves, strict=True):
        axes.fill_between(speeds, curve, color=colours.shades[0])
        line(axes, speeds, curve, colours.main, linewidth=THIN)
