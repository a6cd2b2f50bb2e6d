"""Charts of turbines and their energy."""

from collections.abc import Iterator
from functools import partial

from matplotlib.figure import Figure
from matplotlib.patches import Patch

from sitegen.charts import style
from sitegen.charts.chart import Chart, Drawing, columns_of
from sitegen.charts.layout import frame, write_values
from sitegen.charts.marks import line
from sitegen.charts.rows import Bar, ranked_bars
from sitegen.charts.scales import month_axis, name_axis, number_axis
from sitegen.results import Assessment
from sitegen.results.funding import Energy, HubOption, MonthEnergy, TurbineYield
from sitegen.words import show, terms
from sitegen.words.language import _, ngettext, paragraph

_MOST_TURBINES = 20


def energy_charts(site: Assessment) -> Iterator[Chart]:
    energy = site.energy
    if len(credible := [turbine for turbine in site.turbines if turbine.impossible_cp is None]) > 1:
        yield _capacity_factors(sorted(credible, key=lambda turbine: -turbine.capacity_factor))
    yield _power_curve(energy)
    if len(energy.monthly) > 1:
        yield _by_month(energy)
    yield _by_hub_height(energy)
    yield _losses(energy)


def _colour_of(suitable: bool | None) -> str:
    colours = style.palette()
    return {True: colours.main, None: style.GREY, False: colours.contrast}[suitable]


def _suitability_key(shown: list[bool | None]) -> list[tuple[str, str]]:
    names = {True: _("Strong enough"), None: _("Not fully checked"), False: _("Unsuitable")}
    return [(name, _colour_of(verdict)) for verdict, name in names.items() if verdict in shown]


def _capacity_factors(turbines: list[TurbineYield]) -> Chart:
    shown = turbines[:_MOST_TURBINES]
    bars = [
        Bar(each.name, 0, each.capacity_factor * 100, _colour_of(each.suitable), show.percent(each.capacity_factor))
        for each in shown
    ]
    drawing = ranked_bars(bars, _("Gross capacity factor, %"), _suitability_key([each.suitable for each in shown]))
    highest = max(each.capacity_factor for each in shown)
    sentences = [_("The highest reaches {share} before losses.", share=show.percent(highest))]
    if unsuitable := sum(turbine.suitable is False for turbine in turbines):
        sentences.append(
            _("The site exceeds the design class of {some} of the {total}.", some=unsuitable, total=len(turbines))
        )
    numbers = columns_of(turbines, "name", "capacity_factor", "suitable")
    return Chart("capacity-factors", _("Capacity factor by turbine"), paragraph(*sentences), drawing, numbers)


def _power_curve(energy: Energy) -> Chart:
    hours = energy.hours
    running = ngettext(
        "It would run at full power for {count} hour a year and at part load for {part_load}.",
        "It would run at full power for {count} hours a year and at part load for {part_load}.",
        round(hours.rated),
        count=show.rough(hours.rated),
        part_load=show.rough(hours.part_load),
    )
    stopped = ngettext(
        "It would be stopped for {count} hour in light wind and {too_windy} in storms.",
        "It would be stopped for {count} hours in light wind and {too_windy} in storms.",
        round(hours.too_calm),
        count=show.rough(hours.too_calm),
        too_windy=show.rough(hours.too_windy),
    )
    numbers = columns_of(energy.curve, "speed", "power_kw")
    speeds, power = [point.speed for point in energy.curve], [max(point.power_kw, 0) for point in energy.curve]
    drawing = Drawing(partial(_plot_power_curve, speeds, power))
    return Chart("power-curve", _("Power curve"), paragraph(running, stopped), drawing, numbers)


def _plot_power_curve(speeds: list[float], power: list[float], figure: Figure) -> None:
    axes, colours = figure.add_subplot(), style.palette()
    axes.fill_between(speeds, power, color=colours.shades[0])
    line(axes, speeds, power, colours.main)
    number_axis(axes.xaxis)
    number_axis(axes.yaxis)
    frame(axes, _("Power in the site's air, kW"), _("Speed at the hub, m/s"))


def _by_month(energy: Energy) -> Chart:
    worst, *_between, best = sorted(energy.monthly, key=lambda month: month.net_mwh)
    finding = _(
        "Net energy runs from {low} MWh in {worst} to {high} in {best}.",
        low=show.energy(worst.net_mwh),
        worst=show.month(worst.month),
        high=show.energy(best.net_mwh),
        best=show.month(best.month),
    )
    numbers = columns_of(energy.monthly, "month", "gross_mwh", "net_mwh")
    drawing = Drawing(partial(_plot_months, energy.monthly))
    return Chart("monthly-energy", _("Energy by month"), finding, drawing, numbers)


def _plot_months(monthly: list[MonthEnergy], figure: Figure) -> None:
    axes, colours, months = figure.add_subplot(), style.palette(), [month.month for month in monthly]
    gross = axes.bar(months, [month.gross_mwh for month in monthly], 0.7, color=colours.pale, label=_("Losses"))
    net = axes.bar(months, [month.net_mwh for month in monthly], 0.7, color=colours.main, label=_("Net"))
    month_axis(axes)
    number_axis(axes.yaxis)
    frame(axes, _("Energy, MWh"), legend=[net, gross])


def _by_hub_height(energy: Energy) -> Chart:
    options = energy.by_hub_height
    change = options[-1].net_mwh / energy.net_mwh - 1 if energy.net_mwh else 0
    finding = _(
        "A hub at {tallest} m in place of {hub} m changes the energy by {change}.",
        tallest=show.plain(options[-1].hub_height_m),
        hub=show.plain(energy.turbine.hub_height_m),
        change=show.signed(show.percent(change)),
    )
    numbers = columns_of(options, "hub_height_m", "gross_mwh", "net_mwh", "suitable")
    drawing = Drawing(partial(_plot_hub_heights, options))
    return Chart("hub-heights", _("Energy by hub height"), finding, drawing, numbers)


def _plot_hub_heights(options: list[HubOption], figure: Figure) -> None:
    axes, places = figure.add_subplot(), range(len(options))
    energies, verdicts = [option.net_mwh for option in options], [option.suitable for option in options]
    axes.bar(places, energies, 0.55, color=[_colour_of(verdict) for verdict in verdicts])
    name_axis(axes, [show.plain(option.hub_height_m) for option in options])
    number_axis(axes.yaxis, headroom=1.1)
    legend = [Patch(color=colour, label=name) for name, colour in _suitability_key(verdicts)]
    frame(axes, _("Net energy, MWh a year"), _("Hub height, m"), legend)
    write_values(axes, places, energies, [show.energy(mwh) for mwh in energies])


def _losses(energy: Energy) -> Chart:
    colours = style.palette()
    bars = [Bar(_("Gross"), 0, energy.gross_mwh, colours.pale, show.energy(energy.gross_mwh))]
    remaining = energy.gross_mwh
    for loss in energy.losses:
        if loss.share:
            label = show.percent(-loss.share, 1)
            bars.append(Bar(terms.loss(loss.name), remaining - loss.mwh, remaining, colours.contrast, label))
        remaining -= loss.mwh
    bars.append(Bar(_("Net (P50)"), 0, energy.net_mwh, colours.main, show.energy(energy.net_mwh)))
    lost = 1 - energy.net_mwh / energy.gross_mwh if energy.gross_mwh else 0
    finding = _("Together the losses take {share} of the gross energy.", share=show.percent(lost))
    numbers = columns_of(energy.losses, "name", "share", "mwh")
    return Chart("losses", _("From gross to net"), finding, ranked_bars(bars, _("MWh a year")), numbers)
