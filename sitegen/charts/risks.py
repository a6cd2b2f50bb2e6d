"""Charts of what could go wrong with a project's money: what matters most, and the cover of its loan."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from sitegen.charts import style
from sitegen.charts.chart import Chart, Columns, Drawing, columns_of
from sitegen.charts.layout import frame
from sitegen.charts.marks import HAIRLINE, level, line
from sitegen.charts.rows import BAR_THICKNESS, frame_rows, rows_drawing
from sitegen.charts.scales import number_axis, year_axis
from sitegen.results import Assessment
from sitegen.results.system import Finance
from sitegen.words import funding, show, terms
from sitegen.words.language import _


def risk_charts(site: Assessment) -> Iterator[Chart]:
    if (money := site.finance) is None or (site.system and site.verdicts.costs_in_doubt):
        return
    if money.npv is not None:
        yield _what_moves_the_value(money, money.npv)
    elif site.system:
        yield _what_moves_the_cost(money, site.system.cost_per_kwh)
    if money.loan and money.years:
        yield _cover(money)


def _what_moves_the_value(money: Finance, npv: float) -> Chart:
    ends = [each.npv or [] for each in money.influences]
    least, most = min(npv, *ends[0]), max(npv, *ends[0])
    finding = _(
        "What matters most is {driver}: alone, it moves the net present value between {low} and {high} {currency}.",
        driver=funding.driver(money.influences[0].driver),
        low=show.money(least),
        high=show.money(most),
        currency=money.currency,
    )
    size, title = _value_scale(float(np.abs(ends).max()), money.currency)
    return _tornado(money, "npv", ends, npv, finding, title, size)


def _what_moves_the_cost(money: Finance, cost: float) -> Chart:
    ends = [each.cost_per_kwh for each in money.influences]
    least, most = min(cost, *ends[0]), max(cost, *ends[0])
    finding = _(
        "What matters most is {driver}: alone, it moves the cost between {low} and {high} {currency} a kWh.",
        driver=funding.driver(money.influences[0].driver),
        low=show.unit_cost(least),
        high=show.unit_cost(most),
        currency=money.currency,
    )
    title = _("Cost of each kWh served, {currency}", currency=money.currency)
    return _tornado(money, "cost_per_kwh", ends, cost, finding, title, 1)


def _value_scale(largest: float, currency: str) -> tuple[float, str]:
    """Return what to divide by, and the axis title that says so."""
    if largest >= 1e9:
        return 1e9, _("Net present value, billion {currency}", currency=currency)
    if largest >= 1e6:
        return 1e6, _("Net present value, million {currency}", currency=currency)
    return 1e3, _("Net present value, thousand {currency}", currency=currency)


def _tornado(
    money: Finance, quantity: str, ends: list[list[float]], centre: float, finding: str, title: str, size: float
) -> Chart:
    lows, highs = zip(*ends, strict=True)
    numbers: Columns = {
        **columns_of(money.influences, "driver", "low", "high"),
        f"{quantity}_at_low": lows,
        f"{quantity}_at_high": highs,
    }
    names = [
        _("{driver}, {low} to {high}", driver=terms.driver(each.driver), **terms.changes(each.low, each.high))
        for each in money.influences
    ]
    at_low, at_high = ([end / size for end in side] for side in (lows, highs))
    plot = partial(plot_tornado, names, at_low, at_high, centre / size, (_("Lower"), _("Higher")), title)
    return Chart("what-matters", _("What matters most"), finding, rows_drawing(plot, len(names), True), numbers)


def plot_tornado(
    names: list[str],
    lows: list[float],
    highs: list[float],
    centre: float,
    labels: tuple[str, str],
    title: str,
    figure: Figure,
) -> None:
    """Draw a bar from the centre to the result with each input low, and another to that with it high."""
    axes, colours, rows = figure.add_subplot(), style.palette(), range(len(names))
    sides = zip((lows, highs), (colours.pale, colours.main), labels, strict=True)
    legend = [
        axes.barh(rows, np.subtract(ends, centre), BAR_THICKNESS, centre, color=colour, label=label)
        for ends, colour, label in sides
    ]
    axes.axvline(centre, color=colours.ink, linewidth=HAIRLINE)
    number_axis(axes.xaxis, including=(), steps=4)
    frame_rows(axes, names, title, legend)


def _cover(money: Finance) -> Chart:
    years = [year for year in money.years if year.debt_service]
    p50, p90, p99 = (show.at_most(test.lowest or 0) for test in money.cover)
    finding = _(
        "The lowest cover is {p50} at P50, {p90} at the ten-year P90, and {p99} at the one-year P99.",
        p50=p50,
        p90=p90,
        p99=p99,
    )
    tests = money.cover
    if not any(each.driver == "wind" for each in money.influences):
        finding, tests = _("The lowest cover is {p50} in the central case.", p50=p50), tests[:1]
    numbers = columns_of(years, "year", "cover_p50", "cover_p90", "cover_p99")
    covers = {funding.cover_case(test.case): [getattr(row, f"cover_{test.case}") for row in years] for test in tests}
    drawing = Drawing(partial(_plot_cover, [row.year for row in years], covers))
    return Chart("debt-cover", _("Debt cover by year"), finding, drawing, numbers)


def _plot_cover(years: list[int], covers: dict[str, list[float | None]], figure: Figure) -> None:
    axes, palette = figure.add_subplot(), style.palette()
    colours = zip(covers, (palette.main, palette.contrast, style.DARK_GREY), strict=False)
    legend = [line(axes, years, covers[case], colour, label=case) for case, colour in colours]
    level(axes, 1, style.DARK_GREY)
    year_axis(axes, years)
    number_axis(axes.yaxis)
    frame(axes, _("Cash over debt service"), _("Year"), legend)
