"""Charts of the site against its long-term reference."""

from collections.abc import Iterator
from functools import partial

from matplotlib.figure import Figure

from sitegen.charts import style
from sitegen.charts.chart import Chart, Columns, Drawing, columns_of
from sitegen.charts.layout import Handle, frame
from sitegen.charts.marks import dots, level, line
from sitegen.charts.scales import number_axis, year_axis
from sitegen.results import Assessment
from sitegen.results.wind import LongTerm, PairedBin, Wind
from sitegen.words import show
from sitegen.words.language import _, ngettext, paragraph


def long_term_charts(site: Assessment) -> Iterator[Chart]:
    if site.long_term and site.long_term.pairs:
        yield _months(site.long_term) if site.long_term.method_code == "monthly" else _correlation(site.long_term)
        if len(site.long_term.yearly) > 1:
            yield _reference_years(site.long_term, site.wind)


def _correlation(account: LongTerm) -> Chart:
    finding = ngettext(
        "The reference explains {share} of the variance of the site's daily means, over {count} day.",
        "The reference explains {share} of the variance of the site's daily means, over {count} days.",
        account.concurrent_days,
        share=show.percent(account.r2),
    )
    numbers = columns_of(account.pairs, "reference", "mean", "low", "high")
    drawing = Drawing(partial(_plot_pairs, account.pairs, has_spread=True))
    return Chart("correlation", _("Site against reference"), finding, drawing, numbers)


def _months(account: LongTerm) -> Chart:
    finding = ngettext(
        "The reference explains {share} of how the site's monthly means vary, over {count} month.",
        "The reference explains {share} of how the site's monthly means vary, over {count} months.",
        len(account.pairs),
        share=show.percent(account.r2),
    )
    numbers = columns_of(account.pairs, "reference", "mean")
    drawing = Drawing(partial(_plot_pairs, account.pairs, has_spread=False))
    return Chart("correlation", _("Site against reference"), finding, drawing, numbers)


def _plot_pairs(pairs: list[PairedBin], has_spread: bool, figure: Figure) -> None:
    axes, colours = figure.add_subplot(), style.palette()
    references, means = [pair.reference for pair in pairs], [pair.mean for pair in pairs]
    legend: list[Handle] = []
    if has_spread:
        lows, highs = [pair.low for pair in pairs], [pair.high for pair in pairs]
        spread = axes.fill_between(references, lows, highs, color=colours.pale, label=_("Middle 80%"))
        legend = [line(axes, references, means, colours.main, label=_("Mean")), spread]
    else:
        dots(axes, references, means, colours.main)
    number_axis(axes.xaxis)
    number_axis(axes.yaxis)
    frame(axes, _("Site speed, m/s"), _("Reference speed, m/s"), legend)


def _reference_years(account: LongTerm, measured: Wind) -> Chart:
    mean = account.mean_speed or 0
    finding = _(
        "The long-term mean is {speed} m/s. Against the measured period, speed changes by {change}.",
        speed=show.speed(mean),
        change=show.signed(show.percent(mean / measured.mean_speed - 1, 1)),
    )
    used = next((check for check in account.checks if check.method_code == account.method_code), None)
    if used and account.weight == 1:  # power follows the stormy years, and can move while the mean does not
        change = show.signed(show.percent(used.power_density / measured.power_density - 1, 1))
        finding = paragraph(finding, _("Power density changes by {change}.", change=change))
    numbers: Columns = {"year": list(account.yearly), "mean_speed": list(account.yearly.values())}
    drawing = Drawing(partial(_plot_years, account.yearly, measured.mean_speed))
    return Chart("long-term", _("The site in the reference's years"), finding, drawing, numbers)


def _plot_years(predicted: dict[int, float], measured: float, figure: Figure) -> None:
    axes, colours = figure.add_subplot(), style.palette()
    bars = axes.bar(list(predicted), list(predicted.values()), 0.7, color=colours.main, label=_("Predicted"))
    average = level(axes, measured, colours.contrast, _("Measured period"))
    year_axis(axes, list(predicted))
    number_axis(axes.yaxis)
    frame(axes, _("Mean speed, m/s"), legend=[bars, average])
