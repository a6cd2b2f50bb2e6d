"""A laid-out map on Matplotlib's axes, whose x is longitude and whose y is latitude."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle, PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Transform

from sitegen.analysis.numeric import Floats
from sitegen.charts import style
from sitegen.charts.fonts import as_label
from sitegen.charts.layout import rectangle, size_of
from sitegen.charts.maps import tiles
from sitegen.charts.maps.layout import Map
from sitegen.charts.maps.margins import FAINT, SMALL_TYPE, TICK_INSET, Locator
from sitegen.charts.maps.placing import Label
from sitegen.charts.maps.tiles import Lines
from sitegen.charts.maps.view import View

SEA, LAND, COAST = "#d8e9f0", "#faf8f2", "#8fb0bf"
_SHALLOWS, _RIVER, _BORDER, _GLOBE_LAND = "#e4f0f5", "#bcd8e5", "#a39a8c", "#b9c7c4"
_GRAIN = 0.6  # points: anything finer is not drawn
_BLEED = 5  # points beyond the frame, for the widest stroke


def plot_map(layout: Map, borders: bool, figure: Figure) -> None:
    """Plot the ground at the top of a figure, and the sites on it."""
    plot_ground(layout, borders, figure)
    axes = figure.axes[0]
    paper = _paper(axes, layout.view)
    xs, ys, colours, labels = zip(*reversed(layout.marks), strict=True)  # the best sites lie on top
    axes.scatter(xs, ys, (2 * layout.radius) ** 2, colours, ec=style.palette().ink, lw=0.6, transform=paper, zorder=4)
    for label in filter(None, labels):
        _write(axes, label, paper)


def plot_ground(layout: Map, borders: bool, figure: Figure) -> None:
    """Plot all but the sites, for a page that lays its own links over the picture."""
    view, muted = layout.view, style.palette().muted
    box = rectangle(figure, 0, size_of(figure).height - view.height, view.width, view.height)
    axes = figure.add_axes(box, facecolor=SEA, axisbelow=False)
    _frame(axes, layout)
    paper = _paper(axes, view)

    # The land is filled over its own outline, which hides the joins between tiles.
    _paint(axes, _within(view, "land"), paper, [("none", _SHALLOWS, 6), ("none", COAST, 0.9), (LAND, "none", 0)])
    _paint(axes, _within(view, "rivers"), paper, [("none", _RIVER, 0.6)])
    _paint(axes, _within(view, "lakes"), paper, [("none", COAST, 0.6), (SEA, "none", 0)])
    if borders:
        _paint(axes, _within(view, "borders"), paper, [("none", _BORDER, 0.6)]).set_linestyle((0, (4, 2.5)))
    axes.plot(*np.reshape(layout.towns, (-1, 2)).T, "o", color=muted, markersize=2.4, transform=paper)
    for label in layout.place_names:
        _write(axes, label, paper)
    if layout.scale_bar:
        x, y, length, label = layout.scale_bar
        corners = [x, x, x + length, x + length], [y - 2.5, y, y, y - 2.5]
        axes.plot(*corners, "-", color=muted, linewidth=0.7, transform=paper)
        _write(axes, label, paper)
    if layout.locator:
        _plot_globe(axes, view, layout.locator, paper)


def _frame(axes: Axes, layout: Map) -> None:
    """Set the limits, and put the degrees inside the edges."""
    west, south, east, north = layout.view.bounds
    inside = {"direction": "in", "length": 3, "width": 0.5, "colors": FAINT, "labelsize": SMALL_TYPE}
    axes.tick_params("x", bottom=True, top=False, pad=-TICK_INSET, **inside)
    axes.tick_params("y", left=True, right=False, pad=-TICK_INSET, **inside)
    axes.set_xticks(list(layout.meridians), map(as_label, layout.meridians.values()), va="baseline")
    axes.set_yticks(list(layout.parallels), map(as_label, layout.parallels.values()), ha="left")
    axes.set(xlim=(west, east), ylim=(south, north))
    axes.minorticks_off()
    axes.grid(visible=False)
    axes.spines[:].set(visible=True, color=COAST, linewidth=0.9)


def _paper(axes: Axes, view: View) -> Transform:
    """Return the transform for what is laid out in points from the map's top left."""
    west, south, east, north = view.bounds
    to_degrees = Affine2D().scale((east - west) / view.width, (south - north) / view.height).translate(west, north)
    return to_degrees + axes.transData


def _write(axes: Axes, label: Label, paper: Transform) -> None:
    weight = "bold" if label.bold else "normal"
    axes.text(label.x, label.y, as_label(label.text), size=label.size, c=label.colour, weight=weight, transform=paper)


def _paint(axes: Axes, path: Path, paper: Transform, coats: list[tuple[str, str, float]]) -> PathCollection:
    """Paint a path once for each coat of fill, edge colour and edge width. An SVG file holds the path only once."""
    fills, edges, widths = zip(*coats, strict=True)
    painted = PathCollection(
        [path], offsets=np.zeros((len(coats), 2)), fc=fills, ec=edges, lw=widths, capstyle="round", transform=paper
    )
    axes.add_collection(painted, autolim=False)
    return painted


def _plot_globe(axes: Axes, view: View, locator: Locator, paper: Transform) -> None:
    """Plot the hemisphere around the map, with the map's own frame on it."""
    centre, radius = (locator.x, locator.y), locator.radius
    land = Lines.joined([tiles.tile(tiles.GLOBE, west, -90).layers["land"] for west in (-180, 0)])
    points, facing = _orthographic(view, land.points)
    seen = np.logical_or.reduceat(facing, land.lengths.cumsum() - land.lengths)
    near_side = Lines(points[np.repeat(seen, land.lengths)] * radius + centre, land.lengths[seen])
    west, south, east, north = view.bounds
    corners = np.array([(west, south), (east, south), (east, north), (west, north), (west, south)])
    frame = _orthographic(view, np.linspace(corners[:-1], corners[1:], 6, axis=1).reshape(-1, 2))[0] * radius
    frame *= max(1, 2 / np.abs(frame).max())  # large enough to see
    for patch in (
        Circle(centre, radius + 1.2, fc="white", lw=0),
        Circle(centre, radius, fc=_SHALLOWS, lw=0),
        PathPatch(_path(near_side, closed=True), fc=_GLOBE_LAND, lw=0),
        Circle(centre, radius, fill=False, ec=COAST, lw=0.5),
        PathPatch(Path(frame + centre), fill=False, ec=style.palette().dark_contrast, lw=0.9),
    ):
        patch.set(transform=paper, zorder=3)
        axes.add_artist(patch)


def _orthographic(view: View, places: Floats) -> tuple[Floats, tiles.Mask]:
    """Project places on to a globe of radius 1, and tell which face the reader. The others are put on its rim."""
    longitude, latitude = np.radians(places - (view.longitude, 0)).T
    tilt = np.radians(view.latitude)
    ahead, up = np.cos(latitude) * np.cos(longitude), np.sin(latitude)
    points = np.column_stack([np.cos(latitude) * np.sin(longitude), np.sin(tilt) * ahead - np.cos(tilt) * up])
    facing = np.cos(tilt) * ahead + np.sin(tilt) * up > 0
    points[~facing] /= np.maximum(np.hypot(*points[~facing].T), 1e-9)[:, None]
    return points, facing


def _within(view: View, layer: str) -> Path:
    """Return the part of a layer that is in view. Of a run of points beyond the frame, only the ends are kept."""
    points, lengths = view.layer(layer)
    if not len(lengths):
        return Path(np.empty((0, 2)))
    beyond = np.c_[points < -_BLEED, points > (view.width + _BLEED, view.height + _BLEED)] @ np.array([1, 2, 4, 8])
    starts = lengths.cumsum() - lengths
    kept = (beyond == 0) | (beyond != np.roll(beyond, 1)) | (beyond != np.roll(beyond, -1))
    kept[starts] = kept[starts + lengths - 1] = True
    seen = np.bitwise_and.reduceat(beyond, starts) == 0
    if layer == "lakes":
        seen &= (np.maximum.reduceat(points, starts) - np.minimum.reduceat(points, starts)).max(axis=1) > 2.5
    kept &= np.repeat(seen, lengths)
    visible = Lines(points[kept], np.add.reduceat(kept.astype(int), starts)[seen])
    return _path(visible, closed=layer in ("land", "lakes"))


def _path(lines: Lines, closed: bool) -> Path:
    """Join lines into one path, to a tenth of a point and without what is too fine to see, for a slow line's sake."""
    points, lengths = lines
    starts = lengths.cumsum() - lengths
    kept = np.abs(np.diff(points // _GRAIN, axis=0, prepend=0)).sum(axis=1) > 0
    kept[starts] = kept[starts + lengths - 1] = True
    pieces = np.split(np.round(points[kept], 1), kept.cumsum()[starts] - 1)[1:]
    return Path.make_compound_path(*(Path(np.r_[own, own[:1]], closed=True) if closed else Path(own) for own in pieces))
