"""Charts of how sure the energy is, and of what the shear exponent does to it and to the class."""

from collections.abc import Iterator
from dataclasses import replace

from sitegen.charts import style
from sitegen.charts.chart import Chart, at_any_width, columns_of
from sitegen.charts.classes import doe_plot
from sitegen.charts.plot import Axis, Bar, Plot, ranked_bars
from sitegen.results import Assessment
from sitegen.results.funding import Energy, ShearCase
from sitegen.words import show
from sitegen.words.language import _, ngettext, paragraph, pgettext


def uncertainty_charts(site: Assessment) -> Iterator[Chart]:
    yield _exceedance(site.energy)
    yield _contributions(site.energy)
    cases = site.energy.by_shear
    if _varies([case.power_density_50m for case in cases]):
        yield _doe_by_shear(cases)
    if _varies([case.net_mwh for case in cases]):
        yield _energy_by_shear(cases)


@at_any_width
def _exceedance(energy: Energy) -> Chart:
    percents = [point.percent for point in energy.exceedance]
    one_year = [point.one_year_mwh for point in energy.exceedance]
    plot = Plot.new(
        Axis.over(one_year, _("Net energy, MWh a year"), steps=5),
        Axis.over([100], _("Chance of more, %")),
        [(ngettext("{count}-year mean", "{count}-year mean", energy.years), style.BLUE), (_("One year"), style.ORANGE)],
        right=12,
    )
    plot.line([point.lifetime_mwh for point in energy.exceedance], percents)
    plot.line(one_year, percents, style.ORANGE, 1, dashed=True)  # on top: with poor evidence the two nearly coincide
    for percent, mwh in ((50, energy.net_mwh), (90, energy.p90_mwh)):
        plot.dots([mwh], [percent], style.INK, 2.2)
        plot.canvas.text(plot.x_at(mwh) + 6, plot.y_at(percent) + 2, f"P{percent}", colour=style.INK, bold=True)
    finding = ngettext(
        "Over {count} year, there are nine chances in ten of at least {energy} MWh a year.",
        "Over {count} years, there are nine chances in ten of at least {energy} MWh a year.",
        energy.years,
        energy=show.energy(energy.p90_mwh),
    )
    numbers = columns_of(energy.exceedance, "percent", "one_year_mwh", "ten_year_mwh", "lifetime_mwh")
    return Chart.of(plot.canvas, "exceedance", _("How sure the energy is"), finding, numbers)


@at_any_width
def _contributions(energy: Energy) -> Chart:
    bars = [
        Bar(each.name, 0, each.energy_spread * 100, style.BLUE, show.percent(each.energy_spread))
        for each in energy.contributions
        if each.energy_spread >= 0.005
    ]
    together = _("Together they make {spread}.", spread=show.percent(energy.lifetime_spread))
    largest = _("The largest is “{source}”.", source=bars[0].name) if bars else ""
    nothing = Bar(pgettext("sources of uncertainty", "None"), 0, 0, style.BLUE, show.percent(0))
    plot = ranked_bars(bars or [nothing], _("Standard deviation, % of energy"))
    numbers = columns_of(energy.contributions, "name", "of", "spread", "energy_spread")
    return Chart.of(plot.canvas, "uncertainty", _("Sources of uncertainty"), paragraph(together, largest), numbers)


def _varies(values: list[float]) -> bool:
    """Shear does not matter at a height that was measured."""
    return max(values) > 1.01 * min(values)


def _shear_axis(cases: list[ShearCase]) -> Axis:
    return Axis.over([case.exponent for case in cases], _("Shear exponent"), zero=False)


def _span(cases: list[ShearCase]) -> dict[str, str]:
    return {"first": show.exponent(cases[0].exponent), "last": show.exponent(cases[-1].exponent)}


@at_any_width
def _doe_by_shear(cases: list[ShearCase]) -> Chart:
    power = [case.power_density_50m for case in cases]
    x = _shear_axis(cases)
    x = replace(x, high=x.high + 0.015)  # room for the last label, beside the bands' own
    plot = doe_plot(x, [1.1 * max(power)])
    used = next(case for case in cases if case.used)
    for case in cases:
        if case.used or abs(case.exponent - used.exponent) > 0.02:  # or their labels would touch
            plot.above(case.exponent, case.power_density_50m, str(case.doe_class))
    low, high = min(case.doe_class for case in cases), max(case.doe_class for case in cases)
    if low == high:
        finding = _("With exponents from {first} to {last}, the class stays at {number}.", number=low, **_span(cases))
    else:
        finding = _(
            "With exponents from {first} to {last}, the class moves between {low} and {high}.",
            low=low,
            high=high,
            **_span(cases),
        )
    return _against_shear(plot, cases, power, "doe-by-shear", _("DOE class against shear"), finding)


@at_any_width
def _energy_by_shear(cases: list[ShearCase]) -> Chart:
    mwh = [case.net_mwh for case in cases]
    plot = Plot.new(_shear_axis(cases), Axis.over(mwh, _("Net energy, MWh a year")), right=10)
    finding = _(
        "With exponents from {first} to {last}, the energy lies between {low} and {high} MWh.",
        low=show.energy(min(mwh)),
        high=show.energy(max(mwh)),
        **_span(cases),
    )
    return _against_shear(plot, cases, mwh, "energy-by-shear", _("Energy against shear"), finding)


def _against_shear(
    plot: Plot, cases: list[ShearCase], values: list[float], name: str, title: str, finding: str
) -> Chart:
    plot.line([case.exponent for case in cases], values)
    used = next(place for place, case in enumerate(cases) if case.used)
    plot.dots([cases[used].exponent], [values[used]], style.ORANGE, 2.6)
    numbers = columns_of(cases, "exponent", "used", "power_density_50m", "doe_class", "net_mwh")
    return Chart.of(plot.canvas, name, title, paragraph(finding, _("The dot marks the exponent used.")), numbers)
