"""Wind roses, drawn by windrose from the assessment's own shares."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from windrose import WindroseAxes

from sitegen.charts import style
from sitegen.charts.chart import Chart, Drawing, columns_of
from sitegen.charts.fonts import as_label, font_size, shortened, widest
from sitegen.charts.layout import EDGE, LINE, frame, rectangle, size_of
from sitegen.charts.marks import write
from sitegen.charts.scales import LocalNumbers, compass_axis, number_axis, round_limits
from sitegen.results import Assessment
from sitegen.results.wind import Rose
from sitegen.words import labels, show
from sitegen.words.language import _, catalogue, paragraph
from sitegen.words.sentences import with_sentences

SmallRose = tuple[str, Sequence[float], Sequence[float]]  # its title, its sectors' directions, and their shares

_HEIGHT, _RADIUS = 170, 72  # points
_RECORDS = 50_000  # that stand for all of the time, so that a petal is true to 0.001%


def _add_rose(
    figure: Figure,
    centre: tuple[float, float],
    radius: float,
    directions: Sequence[float],
    layers: Sequence[Sequence[float]],
    colours: Sequence[str],
) -> WindroseAxes:
    """Add a rose of stacked layers, each with a share of the time for each sector. Its radial axis is in per cent.

    windrose counts records, so it is given records in proportion to the shares, with a layer's number as their speed.
    The rest, which is calm or variable, has no direction: it counts in the total but in no petal.
    """
    box = rectangle(figure, centre[0] - radius, centre[1] - radius, 2 * radius, 2 * radius)
    axes = WindroseAxes(figure, box)
    figure.add_axes(axes)
    running_totals = np.round(np.cumsum(layers, axis=0) * _RECORDS).astype(int)
    counts = np.diff(running_totals, axis=0, prepend=0).ravel()
    bearings, speeds = (grid.ravel().repeat(counts) for grid in np.meshgrid(directions, range(len(layers))))
    rest, sector = max(_RECORDS - len(bearings), 0), 360 / len(directions)
    axes.bar(
        np.r_[bearings, np.full(rest, np.nan)],
        np.r_[speeds, np.zeros(rest)],
        bins=np.arange(len(layers)),
        nsector=len(directions),
        sectoroffset=(directions[0] + sector / 2) % sector - sector / 2,
        normed=True,
        opening=0.88,
        colors=list(colours),
    )
    for petal in list(axes.patches):
        petal.set(edgecolor=petal.get_facecolor(), linewidth=0.15, zorder=2)  # over the rings, and without seams
        if petal.get_height() == 0:
            petal.remove()
    axes.spines["polar"].set_visible(False)
    return axes


def _set_rings(axes: WindroseAxes, largest: float, steps: int, letters: Sequence[str] = ("",) * 4) -> list[float]:
    """Scale a rose to its largest share, name its points clockwise from north, and return its rings in per cent."""
    _centre, rim, rings = round_limits(0, largest * 100, steps)
    axes.set_rgrids(rings[1:], [""] * len(rings[1:]))
    axes.set_thetagrids((90, 0, 270, 180), map(as_label, letters), color=style.palette().ink, weight="bold")
    axes.tick_params("x", pad=0.5)
    axes.set_ylim(0, 1.005 * rim)  # or the outer ring would be cut in half
    axes.grid(color=style.GREY, linewidth=0.4)
    return rings[1:]


def _label_rose(axes: WindroseAxes, directions: Sequence[float], shares: Sequence[float]) -> None:
    """Give a rose its compass points, and label its rings along the emptiest diagonal, clear of the petals."""

    def reach(bearing: float) -> float:
        near = np.abs((np.array(directions) - bearing + 180) % 360 - 180) < 25 + 160 / len(directions)
        return float(np.max(shares, where=near, initial=0)) * 100

    rings = _set_rings(axes, max(shares), steps=5, letters=labels.compass_letters())
    emptiest = min((45, 135, 225, 315), key=reach)
    clear = [ring for ring in rings if ring > reach(emptiest) + 0.11 * rings[-1]]
    angle, outwards = math.radians(90 - emptiest), 0 if clear else 9  # a nearly round rose is labelled outside its rim
    shift, labelled = (outwards * math.cos(angle), outwards * math.sin(angle)), clear or rings[-1:]
    look = {"color": style.palette().muted, "size": 0.9 * font_size(), "bbox": {"fc": axes.get_facecolor(), "pad": 0.3}}
    for ring, name in zip(labelled, LocalNumbers().format_ticks(labelled), strict=True):
        write(axes, show.with_percent_sign(name), (angle, ring), shift, ha="center", zorder=1.5, **look)


def outer_ring(roses: Sequence[SmallRose]) -> str:
    """Return the share of the time that the outer ring stands for in a grid of small roses."""
    largest = max(max(shares) for _title, _directions, shares in roses)
    return show.with_percent_sign(LocalNumbers().format_ticks(round_limits(0, largest * 100, steps=4)[2])[-1])


def plot_rose_grid(roses: Sequence[SmallRose], figure: Figure) -> None:
    """Plot small titled roses on one scale, in as many columns as make them largest."""
    whole, title_height = size_of(figure), 1.9 * font_size("axes.titlesize")

    def radius_with(columns: int) -> float:
        return min(whole.width / columns - 8, whole.height / math.ceil(len(roses) / columns) - title_height - 2) / 2

    columns = max(range(1, len(roses) + 1), key=radius_with)
    radius, width, height = radius_with(columns), whole.width / columns, whole.height / math.ceil(len(roses) / columns)
    largest = max(max(shares) for _title, _directions, shares in roses)
    for n, (title, directions, shares) in enumerate(roses):
        row, column = divmod(n, columns)
        centre = (column + 0.5) * width, whole.height - (row + 0.5) * height - title_height / 2
        axes = _add_rose(figure, centre, radius, directions, [shares], [style.palette().main])
        _set_rings(axes, largest, steps=4)
        axes.set_title(as_label(shortened(title, width - 6, font_size("axes.titlesize"))), loc="center")


def rose_charts(site: Assessment) -> Iterator[Chart]:
    if (rose := site.rose) is None:
        return
    yield _frequency(rose)
    if any(sector.energy_share for sector in rose.sectors):
        yield _energy(rose)
    if sum(sector.mean_speed is not None for sector in rose.sectors) > 1:
        yield _speeds(rose)
    if rose.seasons:
        yield _seasons(rose)


def _speed_bins(edges: list[float]) -> list[str]:
    shown = [show.formatted(edge, ".3g") for edge in edges]
    closed = [_("{first}–{last}", first=low, last=high) for low, high in pairwise(shown)]
    return [*closed, _("{speed} or more", speed=shown[-1])]


def _frequency(rose: Rose) -> Chart:
    directions, shares = [sector.direction for sector in rose.sectors], [sector.frequency for sector in rose.sectors]
    layers = list(zip(*(sector.by_speed for sector in rose.sectors), strict=True))
    finding = _(
        "The wind comes most often from the {direction}: {share} of the time.",
        direction=show.compass(directions[shares.index(max(shares))]),
        share=show.percent(max(shares)),
    )
    with labels.in_english():
        by_speed = {f"{name} m/s": layer for name, layer in zip(_speed_bins(rose.speed_edges), layers, strict=True)}
    numbers = columns_of(rose.sectors, "direction", "frequency") | by_speed
    return Chart("rose", _("Wind rose"), finding, Drawing(partial(_plot_frequency, rose), _HEIGHT, _HEIGHT), numbers)


def _plot_frequency(rose: Rose, figure: Figure) -> None:
    directions, shares = [sector.direction for sector in rose.sectors], [sector.frequency for sector in rose.sectors]
    # The speeds in a table that is used for direction only are not those that were assessed.
    layers = [shares] if rose.direction_only else np.transpose([sector.by_speed for sector in rose.sectors]).tolist()
    palette, title = style.palette(), _("Speed, m/s")
    colours, bands = palette.ramp(len(layers), lightest=1), _speed_bins(rose.speed_edges) if len(layers) > 1 else []
    notes = [_("Calm {share}", share=show.percent(rose.calm))]
    if rose.variable >= 0.005:
        notes.append(_("Variable {share}", share=show.percent(rose.variable)))

    # The key and the notes stand where a line of text ends. The rose is never mirrored: east stays on the right.
    whole, size, is_mirrored = size_of(figure), font_size(), catalogue().is_right_to_left
    key_width = max(widest([title, *notes]), widest(bands, font_size("legend.fontsize")) + 1.3 * size) + EDGE
    radius = min(_RADIUS, (whole.width - key_width) / 2 - 2.5 * size, whole.height / 2 - 1.8 * size)
    start = (whole.width - min(2 * radius + 5.5 * size + key_width, whole.width)) / 2

    def along(x: float) -> float:
        return whole.width - x if is_mirrored else x

    axes = _add_rose(
        figure, (along(start + 1.9 * size + radius), whole.height / 2), radius, directions, layers, colours
    )
    _label_rose(axes, directions, shares)
    near, far = ("right", "left") if is_mirrored else ("left", "right")
    key_x = along(whole.width - start - key_width) / whole.width
    if bands:
        figure.legend(
            [Patch(color=colour) for colour in colours[::-1]],
            [as_label(band) for band in bands[::-1]],
            title=as_label(title),
            alignment=near,
            markerfirst=not is_mirrored,
            handlelength=0.8,
            loc="upper right" if is_mirrored else "upper left",
            bbox_to_anchor=(key_x, 0.86),
            borderaxespad=0,
        )
    for n, note in enumerate(notes):
        figure.text(key_x, (42 - n * LINE * size) / whole.height, as_label(note), ha=near, color=palette.muted)
    end = along(whole.width - start - EDGE) / whole.width
    figure.text(end, 0.02, as_label(_("Where the wind comes from")), ha=far, color=palette.muted, size=0.9 * size)


def _energy(rose: Rose) -> Chart:
    directions = [sector.direction for sector in rose.sectors]
    shares = [sector.energy_share or 0 for sector in rose.sectors]
    finding = _(
        "The wind from the {direction} carries the most energy: {share} of the total.",
        direction=show.compass(directions[shares.index(max(shares))]),
        share=show.percent(max(shares)),
    )
    numbers = columns_of(rose.sectors, "direction", "energy_share")
    drawing = Drawing(partial(_plot_energy, directions, shares), _HEIGHT, _HEIGHT)
    return Chart("energy-rose", _("Energy rose"), finding, drawing, numbers)


def _plot_energy(directions: list[float], shares: list[float], figure: Figure) -> None:
    width, height = size_of(figure)
    radius = min(_RADIUS, height / 2 - 1.8 * font_size())
    axes = _add_rose(figure, (width / 2, height / 2), radius, directions, [shares], [style.palette().main])
    _label_rose(axes, directions, shares)


def _speeds(rose: Rose) -> Chart:
    known = {sector.direction: sector.mean_speed for sector in rose.sectors if sector.mean_speed is not None}
    finding = paragraph(
        _("The wind from the {direction} is the strongest.", direction=show.compass(max(known, key=known.__getitem__))),
        _("These speeds follow from the direction table's bins.") if rose.direction_only else "",
    )
    numbers = columns_of(rose.sectors, "direction", "mean_speed", "k", "c")
    drawing = Drawing(partial(_plot_speeds, known, len(rose.sectors)), _HEIGHT)
    return Chart("sector-speeds", _("Mean speed by sector"), finding, drawing, numbers)


def _plot_speeds(speed_by_direction: dict[float, float], sectors: int, figure: Figure) -> None:
    axes, half = figure.add_subplot(), 180 / sectors
    places = [(direction + half) % 360 - half for direction in speed_by_direction]
    axes.bar(places, list(speed_by_direction.values()), 1.4 * half, color=style.palette().main)
    compass_axis(axes, sectors)
    number_axis(axes.yaxis)
    frame(axes, _("Mean speed, m/s"), _("Wind from"))


def _seasons(rose: Rose) -> Chart:
    directions = [sector.direction for sector in rose.sectors]
    roses = [(season.season, directions, season.frequencies) for season in rose.seasons]
    leading = list(dict.fromkeys(show.compass(directions[int(np.argmax(s.frequencies))]) for s in rose.seasons))
    if len(leading) > 1:
        change = _("The commonest wind is from the {directions}, by season.", directions=show.listed(leading))
    else:
        change = _("In every season the wind is most often from the {direction}.", direction=leading[0])
    finding = paragraph(change, _("North is up; the outer ring is {share}.", share=outer_ring(roses)))
    with labels.in_english():
        by_season = {with_sentences(season).season: season.frequencies for season in rose.seasons}
    drawing = Drawing(partial(plot_rose_grid, roses), _HEIGHT, wide_height=110)
    return Chart("seasonal-roses", _("Roses by season"), finding, drawing, {"direction": directions} | by_season)
