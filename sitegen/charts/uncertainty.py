"""Charts of how sure the energy is, and of what the shear exponent does to it and to the class."""

from collections.abc import Iterator
from functools import partial

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sitegen.charts import style
from sitegen.charts.chart import Chart, Drawing, columns_of
from sitegen.charts.classes import frame_over_doe_bands
from sitegen.charts.layout import frame, write_above
from sitegen.charts.marks import THIN, dots, line, write
from sitegen.charts.rows import Bar, ranked_bars
from sitegen.charts.scales import number_axis
from sitegen.results import Assessment
from sitegen.results.funding import Energy, Exceedance, ShearCase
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


def _exceedance(energy: Energy) -> Chart:
    finding = ngettext(
        "Over {count} year, there are nine chances in ten of at least {energy} MWh a year.",
        "Over {count} years, there are nine chances in ten of at least {energy} MWh a year.",
        energy.years,
        energy=show.energy(energy.p90_mwh),
    )
    numbers = columns_of(energy.exceedance, "percent", "one_year_mwh", "ten_year_mwh", "lifetime_mwh")
    drawing = Drawing(partial(_plot_exceedance, energy.exceedance, energy.years, energy.net_mwh, energy.p90_mwh))
    return Chart("exceedance", _("How sure the energy is"), finding, drawing, numbers)


def _plot_exceedance(points: list[Exceedance], years: int, p50: float, p90: float, figure: Figure) -> None:
    axes, colours, percents = figure.add_subplot(), style.palette(), [point.percent for point in points]
    lifetime, one_year = [point.lifetime_mwh for point in points], [point.one_year_mwh for point in points]
    legend = [  # one year lies on top, since with poor evidence the two nearly coincide
        line(axes, lifetime, percents, colours.main, label=ngettext("{count}-year mean", "{count}-year mean", years)),
        line(axes, one_year, percents, colours.contrast, linewidth=THIN, linestyle="dashed", label=_("One year")),
    ]
    dots(axes, [p50, p90], [50, 90], colours.ink, 4.4)
    for percent, mwh in ((50, p50), (90, p90)):
        write(axes, f"P{percent}", (mwh, percent), (5, 4), weight="bold")
    number_axis(axes.xaxis, including=(0, 1.15 * p50), steps=5)  # with room for the label beside P50
    number_axis(axes.yaxis, including=(0, 100))
    frame(axes, _("Chance of more, %"), _("Net energy, MWh a year"), legend)


def _contributions(energy: Energy) -> Chart:
    colour = style.palette().main
    bars = [
        Bar(each.name, 0, each.energy_spread * 100, colour, show.percent(each.energy_spread))
        for each in energy.contributions
        if each.energy_spread >= 0.005
    ]
    together = _("Together they make {spread}.", spread=show.percent(energy.lifetime_spread))
    largest = _("The largest is “{source}”.", source=bars[0].name) if bars else ""
    nothing = Bar(pgettext("sources of uncertainty", "None"), 0, 0, colour, show.percent(0))
    drawing = ranked_bars(bars or [nothing], _("Standard deviation, % of energy"))
    numbers = columns_of(energy.contributions, "name", "of", "spread", "energy_spread")
    return Chart("uncertainty", _("Sources of uncertainty"), paragraph(together, largest), drawing, numbers)


def _varies(values: list[float]) -> bool:
    """Shear does not matter at a height that was measured."""
    return max(values) > 1.01 * min(values)


def _span(cases: list[ShearCase]) -> dict[str, str]:
    return {"first": show.exponent(cases[0].exponent), "last": show.exponent(cases[-1].exponent)}


def _doe_by_shear(cases: list[ShearCase]) -> Chart:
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
    drawing = Drawing(partial(_plot_doe_by_shear, cases))
    return _against_shear(cases, "doe-by-shear", _("DOE class against shear"), finding, drawing)


def _plot_doe_by_shear(cases: list[ShearCase], figure: Figure) -> None:
    axes = figure.add_subplot()
    _plot_cases(axes, cases, [case.power_density_50m for case in cases])
    low, high = axes.get_xlim()
    axes.set_xlim(low - 0.015, high + 0.015)  # room for the outer labels, beside the axis's and the bands' own
    used = next(case for case in cases if case.used)
    apart = [case for case in cases if case.used or abs(case.exponent - used.exponent) > 0.02]
    exponents, power = [case.exponent for case in apart], [case.power_density_50m for case in apart]
    frame_over_doe_bands(axes, _("Shear exponent"))
    write_above(axes, exponents, power, (str(case.doe_class) for case in apart))


def _energy_by_shear(cases: list[ShearCase]) -> Chart:
    mwh = [case.net_mwh for case in cases]
    finding = _(
        "With exponents from {first} to {last}, the energy lies between {low} and {high} MWh.",
        low=show.energy(min(mwh)),
        high=show.energy(max(mwh)),
        **_span(cases),
    )
    drawing = Drawing(partial(_plot_energy_by_shear, cases))
    return _against_shear(cases, "energy-by-shear", _("Energy against shear"), finding, drawing)


def _plot_energy_by_shear(cases: list[ShearCase], figure: Figure) -> None:
    axes = figure.add_subplot()
    _plot_cases(axes, cases, [case.net_mwh for case in cases])
    number_axis(axes.yaxis)
    frame(axes, _("Net energy, MWh a year"), _("Shear exponent"))


def _plot_cases(axes: Axes, cases: list[ShearCase], values: list[float]) -> None:
    colours = style.palette()
    used = next(place for place, case in enumerate(cases) if case.used)
    line(axes, [case.exponent for case in cases], values, colours.main)
    dots(axes, [cases[used].exponent], [values[used]], colours.contrast, 5.2)
    number_axis(axes.xaxis, including=())


def _against_shear(cases: list[ShearCase], name: str, title: str, finding: str, drawing: Drawing) -> Chart:
    numbers = columns_of(cases, "exponent", "used", "power_density_50m", "doe_class", "net_mwh")
    return Chart(name, title, paragraph(finding, _("The dot marks the exponent used.")), drawing, numbers)
