"""A chart: what it shows, the numbers behind it, and how to draw it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from matplotlib.figure import Figure

Columns = Mapping[str, Sequence[float | str | None]]

POINTS_AN_INCH = 72
HALF_WIDTH, HEIGHT = 232, 150  # points: half of a page's text, and the whole of a phone's
FULL_WIDTH = 412  # it is enlarged to the 488 points of a page's text, and its lettering with it
PAGE_WIDTH = 488


@dataclass(frozen=True)
class Drawing:
    """A figure that is yet to be drawn, with its size in points.

    `plot` is a module-level function with its data, and is given the empty figure. The cache knows a drawing by those
    data, the language and the style, so the function must draw from nothing else.
    """

    plot: partial[None]
    height: float = HEIGHT
    wide_height: float | None = 128  # at full width; None for a drawing that has only one size
    width: float = HALF_WIDTH

    def figure(self) -> Figure:
        """Draw it in the current style and language."""
        figure = Figure((self.width / POINTS_AN_INCH, self.height / POINTS_AN_INCH))
        self.plot(figure=figure)
        return figure

    @property
    def printed_width(self) -> float:
        """The width in points that it takes on a page."""
        return PAGE_WIDTH if self.width > HALF_WIDTH else self.width


@dataclass(frozen=True)
class Chart:
    name: str  # of its files
    title: str
    finding: str  # its caption, and its alternative text
    drawing: Drawing
    numbers: Columns  # for its CSV file, whose headings are English in every language
    narrow: Drawing | None = None  # for a phone, where `drawing` is at full width

    @property
    def wide(self) -> Chart:
        """The same chart for the full width of a page."""
        if (height := self.drawing.wide_height) is None:
            return self
        return replace(self, drawing=Drawing(self.drawing.plot, height, None, FULL_WIDTH), narrow=self.drawing)


def columns_of(rows: Sequence[object], *fields: str) -> dict[str, list[float | str | None]]:
    """Return some fields of the rows as columns, headed by the fields' names."""
    return {field.rstrip("_"): [getattr(row, field) for row in rows] for field in fields}
