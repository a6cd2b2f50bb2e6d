"""Charts of money and demand."""

from collections.abc import Iterator
from functools import partial

from matplotlib.figure import Figure

from sitegen.charts import style
from sitegen.charts.chart import Chart, Drawing, columns_of
from sitegen.charts.layout import Handle, LineLabel, frame
from sitegen.charts.marks import line
from sitegen.charts.risks import plot_tornado
from sitegen.charts.rows import rows_drawing
from sitegen.charts.scales import MONTHS, by_month, month_axis, number_axis
from sitegen.results import Assessment
from sitegen.results.funding import Economics, MonthBalance, Swing
from sitegen.words import returns, show
from sitegen.words.language import _, ngettext, paragraph


def funding_charts(site: Assessment) -> Iterator[Chart]:
    if site.system:  # its own charts count the battery and the diesel too
        return
    if money := site.economics:
        if money.cash_flow:
            yield _cash_flow(money)
        yield _sensitivity(
            money.sensitivity, money.p50.levelised_cost, money.currency, returns.has_unsold_surplus(money)
        )
    if len(site.impact.monthly) > 1:
        yield _supply(site.impact.monthly)


def _balance_scale(capital: float, currency: str) -> tuple[float, str]:
    """What to divide by, and the axis title that says so."""
    if capital >= 1e9:
        return 1e9, _("Discounted balance, billion {currency}", currency=currency)
    if capital >= 1e6:
        return 1e6, _("Discounted balance, million {currency}", currency=currency)
    if capital >= 1e3:
        return 1e3, _("Discounted balance, thousand {currency}", currency=currency)
    return 1, _("Discounted balance, {currency}", currency=currency)


def _cash_flow(money: Economics) -> Chart:
    finding = _(
        "The net present value is {p50} {currency} at P50 and {p90} at P90.",
        p50=show.money(money.cash_flow[-1].discounted),
        currency=money.currency,
        p90=show.money(money.cash_flow[-1].discounted_p90),
    )
    if returns.has_unsold_surplus(money):
        finding = paragraph(finding, _("The surplus is unsold."))
    numbers = columns_of(money.cash_flow, "year", "income", "cost", "cumulative", "discounted", "discounted_p90")
    size, y_title = _balance_scale(money.capital, money.currency)
    years = [row.year for row in money.cash_flow]
    likely = [row.discounted / size for row in money.cash_flow]
    cautious = [row.discounted_p90 / size for row in money.cash_flow]
    drawing = Drawing(partial(_plot_balance, years, likely, cautious, y_title))
    return Chart("cash-flow", _("Cash flow"), finding, drawing, numbers)


def _plot_balance(years: list[int], likely: list[float], cautious: list[float], y_title: str, figure: Figure) -> None:
    axes, colours = figure.add_subplot(), style.palette()
    line(axes, years, cautious, colours.contrast, linestyle="dashed", label="P90")
    line(axes, years, likely, colours.main, label="P50")
    number_axis(axes.xaxis, whole=True)
    number_axis(axes.yaxis)
    ends = [LineLabel(cautious[-1], "P90", colours.contrast), LineLabel(likely[-1], "P50", colours.main)]
    frame(axes, y_title, _("Year"), line_labels=ends)


def _sensitivity(swings: list[Swing], centre: float, currency: str, is_some_unsold: bool) -> Chart:
    cheapest, dearest = sorted((swings[0].low, swings[0].high))
    finding = _(
        "“{input}” matters most: a change of a fifth gives {low} to {high} {currency} a kWh.",
        input=swings[0].name,
        low=show.unit_cost(cheapest),
        high=show.unit_cost(dearest),
        currency=currency,
    )
    if is_some_unsold:
        finding = paragraph(finding, _("These costs assume that all the energy is sold."))
    numbers = columns_of(swings, "name", "low", "high")
    names, lows, highs = ([getattr(swing, field) for swing in swings] for field in ("name", "low", "high"))
    labels, title = (_("A fifth lower"), _("A fifth higher")), _("Cost of energy, {currency}/kWh", currency=currency)
    plot = partial(plot_tornado, names, lows, highs, centre, labels, title)
    drawing = rows_drawing(plot, len(swings), has_heading=True)
    return Chart("cost-sensitivity", _("What moves the cost"), finding, drawing, numbers)


def _supply(months: list[MonthBalance]) -> Chart:
    finding = paragraph(_shortfall(months), _("Calm hours still need storage or another source."))
    numbers = columns_of(months, "month", "supply_mwh", "demand_mwh")
    return Chart("supply", _("Supply against demand"), finding, Drawing(partial(_plot_supply, months)), numbers)


def _plot_supply(months: list[MonthBalance], figure: Figure) -> None:
    axes, colours = figure.add_subplot(), style.palette()
    supply = {month.month: month.supply_mwh for month in months}
    demand = by_month({month.month: month.demand_mwh for month in months})
    legend: list[Handle] = [
        axes.bar(list(supply), list(supply.values()), 0.7, color=colours.main, label=_("Supply")),
        line(axes, MONTHS, demand, colours.contrast, label=_("Demand")),
    ]
    month_axis(axes)
    number_axis(axes.yaxis)
    frame(axes, _("Energy, MWh"), legend=legend)


def _shortfall(months: list[MonthBalance]) -> str:
    if short := sum(month.supply_mwh < month.demand_mwh for month in months):
        return ngettext(
            "Supply falls short of demand in {some} of {count} month.",
            "Supply falls short of demand in {some} of {count} months.",
            len(months),
            some=short,
        )
    if len(months) == 12:
        return _("Supply exceeds demand in every month.")
    return ngettext(
        "Supply exceeds demand in the {count} month with data.",
        "Supply exceeds demand in the {count} months with data.",
        len(months),
    )
