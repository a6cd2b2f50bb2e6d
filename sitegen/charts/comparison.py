"""Charts that set sites side by side."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from matplotlib.figure import Figure

from sitegen.analysis.classes import iec_class_by_mean
from sitegen.charts import style
from sitegen.charts.chart import HEIGHT, Chart, Columns, Drawing
from sitegen.charts.classes import DOE_LIMITS, DOE_NAMES, IEC_LIMITS, IEC_NAMES
from sitegen.charts.fonts import font_size, text_width
from sitegen.charts.layout import left_margin
from sitegen.charts.marks import THIN, dots, line, write
from sitegen.charts.panels import small_multiples
from sitegen.charts.roses import outer_ring, plot_rose_grid
from sitegen.charts.rows import BAR_THICKNESS, Bar, frame_rows, ranked_bars, rows_drawing
from sitegen.charts.scales import MONTHS, number_axis, round_ticks
from sitegen.results.card import Card
from sitegen.verdicts.comparison import above_class_one, grid_scale_sites
from sitegen.words import comparison, labels, show, terms
from sitegen.words.language import _, catalogue, ngettext, paragraph

_MOST_ROWS = 24  # past this, sites are counted by class
_MOST_PANELS = 12


def comparison_charts(cards: Sequence[Card]) -> list[Chart]:
    """The cards come best first."""
    return list(_charts(cards)) if cards else []


def _charts(cards: Sequence[Card]) -> Iterator[Chart]:
    yield _doe(cards)
    yield _iec(cards)
    if len(cards) > 1:
        yield _energy(cards[:_MOST_PANELS], len(cards))
    if seasonal := [card for card in cards if card.has_seasons]:
        yield _seasons(seasonal)
    if with_roses := [card for card in cards if card.rose]:
        yield _roses(with_roses, len(cards))


def _first_of(shown: int, total: int) -> str:
    if shown == total:
        return ""
    return ngettext(
        "The {count} best of {total} is shown.",
        "The {count} best of {total} are shown.",
        shown,
        total=show.fixed(total),
    )


def _doe(cards: Sequence[Card]) -> Chart:
    names, power = [card.name for card in cards], [card.at(50).power_density for card in cards]
    if len(cards) > _MOST_ROWS:
        rows = [_("{number} {rating}", number=n, rating=terms.doe_label(n)) for n in range(1, 8)]
        shades = style.palette().shades
        drawing = _counted([card.doe_class - 1 for card in cards], rows, shades, _("Sites, by DOE class at 50 m"))
    else:
        drawing = _against_bands(names, power, DOE_LIMITS, DOE_NAMES, _("Power density at 50 m, W/m²"), _("DOE class"))
    finding = comparison.sentence(grid_scale_sites([card.doe_class for card in cards]))
    return Chart("doe", _("Against the DOE classes"), finding, drawing, {"site": names, "power_density_50m": power})


def _iec(cards: Sequence[Card]) -> Chart:
    names, speeds = [card.name for card in cards], [card.turbine.mean_speed for card in cards]
    height = cards[0].turbine.hub_height_m
    if len(cards) > _MOST_ROWS:
        x_title = _("Sites, by mean speed at {height} m", height=show.plain(height))
        classes = [IEC_NAMES.index(iec_class_by_mean(speed)) for speed in speeds]
        drawing = _counted(classes, _iec_rows(), [style.palette().main] * len(IEC_NAMES), x_title)
    else:
        x_title = _("Mean speed at {height} m, m/s", height=show.plain(height))
        drawing = _against_bands(names, speeds, IEC_LIMITS, IEC_NAMES, x_title, _("IEC class"))
    finding = comparison.sentence(above_class_one(speeds, height))
    return Chart("iec", _("Against the IEC limits"), finding, drawing, {"site": names, "mean_speed": speeds})


def _iec_rows() -> list[str]:
    limited = zip(IEC_NAMES, map(show.plain, IEC_LIMITS), strict=False)
    return [
        *(_("{name}: up to {speed} m/s", name=name, speed=speed) for name, speed in limited),
        _("{name}: over {speed} m/s", name=IEC_NAMES[-1], speed=show.plain(IEC_LIMITS[-1])),
    ]


def _counted(classes: list[int], rows: Sequence[str], colours: Sequence[str], title: str) -> Drawing:
    """Return a bar for the number of sites in each class, with the windiest class at the top."""
    counts = [classes.count(n) for n in range(len(rows))]
    bars = [Bar(row, 0, n, colour, show.fixed(n)) for row, n, colour in zip(rows, counts, colours, strict=True)]
    return ranked_bars(bars[::-1], title)


def _against_bands(
    names: list[str], values: list[float], limits: Sequence[float], bands: Sequence[str], title: str, scale: str
) -> Drawing:
    return rows_drawing(
        partial(_plot_on_bands, names, values, limits, bands, title, scale), len(names), has_heading=True
    )


def _plot_on_bands(
    names: list[str],
    values: list[float],
    limits: Sequence[float],
    bands: Sequence[str],
    x_title: str,
    scale: str,
    figure: Figure,
) -> None:
    axes, colours, rows = figure.add_subplot(), style.palette(), range(len(names))
    axes.hlines(rows, 0, values, colors=colours.main, linewidth=THIN)
    dots(axes, values, rows, colours.main, 6)
    number_axis(axes.xaxis, including=(0, limits[2] * 1.15), steps=4)
    end = axes.get_xlim()[1]
    inner = frame_rows(axes, names, x_title, far=6, top=1.8 * font_size())
    axes.xaxis.grid(visible=False)
    over = {"xycoords": axes.get_xaxis_transform(), "va": "baseline"}
    for n, (low, high) in enumerate(pairwise([0, *(limit for limit in limits if limit < end), end])):
        axes.axvspan(low, high, color=style.PALE_GREY if n % 2 else style.BAND, zorder=0.7)
        if (high - low) / end * inner.width > text_width(bands[n], bold=True) + 1:
            write(axes, bands[n], ((low + high) / 2, 1), (0, 4.5), ha="center", weight="bold", **over)
    if text_width(scale) + 1 < left_margin(axes):  # over the sites' names
        shift, side = (1, "left") if catalogue().is_right_to_left else (-1, "right")
        write(axes, scale, (0, 1), (shift, 4.5), ha=side, color=colours.muted, **over)


def _energy(cards: Sequence[Card], total: int) -> Chart:
    names = [card.name for card in cards]
    p50, p90 = [card.turbine.p50_mwh for card in cards], [card.turbine.p90_mwh for card in cards]
    span = _(
        "The same turbine would deliver from {low} to {high} MWh a year.",
        low=show.energy(min(p50)),
        high=show.energy(max(p50)),
    )
    finding = paragraph(span, _first_of(len(cards), total))
    numbers: Columns = {"site": names, "p50_mwh": p50, "p90_mwh": p90}
    drawing = rows_drawing(partial(_plot_energy, names, p50, p90), len(names), has_heading=True)
    return Chart("energy", _("Energy of one turbine"), finding, drawing, numbers)


def _plot_energy(names: list[str], p50: list[float], p90: list[float], figure: Figure) -> None:
    axes, colours, rows = figure.add_subplot(), style.palette(), range(len(names))
    central = axes.barh(rows, p50, BAR_THICKNESS, color=colours.pale, label=_("Central (P50)"))
    cautious = axes.barh(rows, p90, BAR_THICKNESS, color=colours.main, label=_("Cautious (P90)"))
    number_axis(axes.xaxis, steps=4)
    frame_rows(axes, names, _("Net energy, MWh a year"), [cautious, central])


def _seasons(cards: Sequence[Card]) -> Chart:
    shown = cards[:_MOST_PANELS]
    lines = [card.at(50).monthly_speeds for card in shown]
    speed, month, name = max(
        (speed or 0, month, card.name)
        for card, speeds in zip(shown, lines, strict=True)
        for month, speed in enumerate(speeds, 1)
    )
    windiest = _(
        "The windiest month is {month} at {site}, with {speed} m/s.",
        month=show.month(month),
        site=name,
        speed=show.speed(speed),
    )
    finding = paragraph(windiest, _first_of(len(shown), len(cards)))
    with labels.in_english():
        months = {show.month(m): [card.at(50).monthly_speeds[m - 1] for card in cards] for m in MONTHS}
    drawing = Drawing(partial(_plot_seasons, [card.name for card in shown], lines), wide_height=HEIGHT)
    return Chart("seasons", _("Seasons"), finding, drawing, {"site": [card.name for card in cards]} | months)


def _plot_seasons(names: list[str], lines: list[list[float | None]], figure: Figure) -> None:
    x_ticks = {1.5: show.short_month(1), 11.5: show.short_month(12)}
    y_ticks = round_ticks(0, max(speed or 0 for speeds in lines for speed in speeds), steps=2)
    panels = small_multiples(
        figure, names, (0.5, 12.5), x_ticks, y_ticks, _("Mean speed at {height} m, m/s", height=50)
    )
    for axes, speeds in zip(panels, lines, strict=True):
        line(axes, MONTHS, speeds, style.palette().main)


def _roses(cards: Sequence[Card], total: int) -> Chart:
    shown = cards[:_MOST_PANELS]
    roses = [(card.name, list(card.rose), list(card.rose.values())) for card in shown]
    leading = show.compass(max(shown[0].rose, key=shown[0].rose.__getitem__))
    lacking = total - len(cards)
    finding = paragraph(
        _("At {site} the wind comes most often from the {direction}.", site=shown[0].name, direction=leading),
        _("North is up; the outer ring is {share} of the time.", share=outer_ring(roses)),
        _first_of(len(shown), len(cards)),
        ngettext("One site has no direction data.", "{count} sites have no direction data.", lacking)
        if lacking
        else "",
    )
    numbers: Columns = {
        "site": [card.name for card in cards for _direction in card.rose],
        "direction": [direction for card in cards for direction in card.rose],
        "frequency": [share for card in cards for share in card.rose.values()],
    }
    return Chart(
        "roses", _("Directions"), finding, Drawing(partial(plot_rose_grid, roses), wide_height=HEIGHT), numbers
    )
