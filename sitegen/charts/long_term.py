"""Charts of the site against its long-term reference."""

from collections.abc import Iterator

from sitegen.charts import style
from sitegen.charts.chart import Chart, Columns, at_any_width, columns_of
from sitegen.charts.plot import Axis, Plot
from sitegen.results import Assessment
from sitegen.results.wind import LongTerm, Wind
from sitegen.words import show
from sitegen.words.language import _, ngettext, paragraph


def long_term_charts(site: Assessment) -> Iterator[Chart]:
    if site.long_term and site.long_term.pairs:
        yield _months(site.long_term) if site.long_term.method_code == "monthly" else _correlation(site.long_term)
        if len(site.long_term.yearly) > 1:
            yield _reference_years(site.long_term, site.wind)


@at_any_width
def _correlation(account: LongTerm) -> Chart:
    pairs = account.pairs
    references, highs = [pair.reference for pair in pairs], [pair.high for pair in pairs]
    key = [(_("Mean"), style.BLUE), (_("Middle 80%"), style.PALE_BLUE)]
    plot = Plot.new(Axis.over(references, _("Reference speed, m/s")), Axis.over(highs, _("Site speed, m/s")), key)
    plot.area(references, [pair.low for pair in pairs], highs, style.PALE_BLUE)
    plot.line(references, [pair.mean for pair in pairs])
    finding = ngettext(
        "The reference explains {share} of the variance of the site's daily means, over {count} day.",
        "The reference explains {share} of the variance of the site's daily means, over {count} days.",
        account.concurrent_days,
        share=show.percent(account.r2),
    )
    numbers = columns_of(pairs, "reference", "mean", "low", "high")
    return Chart.of(plot.canvas, "correlation", _("Site against reference"), finding, numbers)


@at_any_width
def _months(account: LongTerm) -> Chart:
    references, means = [pair.reference for pair in account.pairs], [pair.mean for pair in account.pairs]
    plot = Plot.new(Axis.over(references, _("Reference speed, m/s")), Axis.over(means, _("Site speed, m/s")))
    plot.dots(references, means, style.BLUE, 1.8)
    finding = ngettext(
        "The reference explains {share} of how the site's monthly means vary, over {count} month.",
        "The reference explains {share} of how the site's monthly means vary, over {count} months.",
        len(means),
        share=show.percent(account.r2),
    )
    numbers = columns_of(account.pairs, "reference", "mean")
    return Chart.of(plot.canvas, "correlation", _("Site against reference"), finding, numbers)


@at_any_width
def _reference_years(account: LongTerm, measured: Wind) -> Chart:
    first, last = min(account.yearly), max(account.yearly)
    means = list(account.yearly.values())
    plot = Plot.new(
        Axis.names([str(year) for year in range(first, last + 1)]),
        Axis.over([*means, measured.mean_speed], _("Mean speed, m/s")),
        [(_("Predicted"), style.BLUE), (_("Measured period"), style.ORANGE)],
    )
    plot.bars([year - first for year in account.yearly], means)
    plot.level(measured.mean_speed, style.ORANGE)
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
    numbers: Columns = {"year": list(account.yearly), "mean_speed": means}
    return Chart.of(plot.canvas, "long-term", _("The site in the reference's years"), finding, numbers)
