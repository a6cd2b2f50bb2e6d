"""Charts of how well Weibull and Rayleigh curves fit each month."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from sitegen.charts import style
from sitegen.charts.chart import Chart, Columns, Drawing, columns_of
from sitegen.charts.layout import frame
from sitegen.charts.marks import dots, line
from sitegen.charts.scales import MONTHS, by_month, month_axis, number_axis
from sitegen.results import Assessment
from sitegen.results.wind import MonthFit, MonthlyFits
from sitegen.words import show
from sitegen.words.language import _, ngettext

Months = list[float | None]


def fit_charts(site: Assessment) -> Iterator[Chart]:
    if fits := site.distribution.monthly:
        yield _cubic_speeds(fits)
        yield _errors(fits)
        yield from _scores(fits.months)


def _cubic_speeds(fits: MonthlyFits) -> Chart:
    if fits.weibull_score and fits.rayleigh_score:
        finding = _(
            "Weibull misses the measured cubic mean by {weibull} m/s in a typical month, and Rayleigh by {rayleigh}.",
            weibull=show.fixed(fits.weibull_score.rmse, 2),
            rayleigh=show.fixed(fits.rayleigh_score.rmse, 2),
        )
    else:
        finding = _("The steady speed that would carry each month's power, as measured and by each model.")
    numbers = columns_of(fits.months, "month", "cubic_mean_speed", "weibull_speed", "rayleigh_speed")
    drawing = Drawing(partial(_plot_cubic_speeds, fits.months))
    return Chart("cubic-speeds", _("Cubic, Weibull and Rayleigh speeds"), finding, drawing, numbers)


def _plot_cubic_speeds(months: list[MonthFit], figure: Figure) -> None:
    axes, colours = figure.add_subplot(), style.palette()
    measured = by_month({month.month: month.cubic_mean_speed for month in months})
    weibull = by_month({month.month: month.weibull_speed for month in months})
    rayleigh = by_month({month.month: month.rayleigh_speed for month in months})
    models = [
        line(axes, MONTHS, weibull, colours.main, label=_("Weibull")),
        line(axes, MONTHS, rayleigh, colours.contrast, linestyle="dashed", label=_("Rayleigh")),
    ]
    data = dots(axes, MONTHS, measured, colours.ink, label=_("Measured"))
    month_axis(axes)
    number_axis(axes.yaxis)
    frame(axes, _("Speed, m/s"), legend=[data, *models])


def _errors(fits: MonthlyFits) -> Chart:
    finding = _(
        "On average, Weibull errs by {weibull} and Rayleigh by {rayleigh}.",
        weibull=show.signed(show.percent(fits.weibull_error, 1)),
        rayleigh=show.signed(show.percent(fits.rayleigh_error, 1)),
    )
    weibull = by_month({month.month: month.weibull_error * 100 for month in fits.months})
    rayleigh = by_month({month.month: month.rayleigh_error * 100 for month in fits.months})
    return _paired_bars("fit-errors", _("Error in power density"), _("Error, %"), weibull, rayleigh, finding)


def _scores(months: list[MonthFit]) -> Iterator[Chart]:
    weibull = {month.month: month.weibull_score.rmse * 100 for month in months if month.weibull_score}
    rayleigh = {month.month: month.rayleigh_score.rmse * 100 for month in months if month.rayleigh_score}
    if scored := weibull.keys() & rayleigh.keys():
        finding = ngettext(
            "Weibull is closer to the measured histogram than Rayleigh in {some} of {count} month.",
            "Weibull is closer to the measured histogram than Rayleigh in {some} of {count} months.",
            len(scored),
            some=sum(weibull[month] < rayleigh[month] for month in scored),
        )
        yield _paired_bars(
            "fit-scores", _("Fit by month"), _("RMSE, % of time"), by_month(weibull), by_month(rayleigh), finding
        )


def _paired_bars(name: str, title: str, y_title: str, weibull: Months, rayleigh: Months, finding: str) -> Chart:
    numbers: Columns = {"month": MONTHS, "weibull_percent": weibull, "rayleigh_percent": rayleigh}
    return Chart(name, title, finding, Drawing(partial(_plot_paired_bars, weibull, rayleigh, y_title)), numbers)


def _plot_paired_bars(weibull: Months, rayleigh: Months, y_title: str, figure: Figure) -> None:
    axes, colours, months = figure.add_subplot(), style.palette(), np.array(MONTHS)
    legend = [
        axes.bar(months - 0.18, [value or 0 for value in weibull], 0.34, color=colours.main, label=_("Weibull")),
        axes.bar(months + 0.18, [value or 0 for value in rayleigh], 0.34, color=colours.contrast, label=_("Rayleigh")),
    ]
    month_axis(axes)
    number_axis(axes.yaxis)
    frame(axes, y_title, legend=legend)
