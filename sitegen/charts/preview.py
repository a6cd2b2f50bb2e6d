"""The picture that a chat or a feed shows for a link."""

from functools import partial

from matplotlib.figure import Figure

from sitegen.charts.chart import Drawing
from sitegen.charts.fonts import as_label, shortened
from sitegen.words.language import catalogue

WIDTH, HEIGHT = 1200, 630  # pixels, each of which is drawn as a point
_MARGIN = 90


def link_preview(title: str, lines: list[str], colour: str) -> Drawing:
    """Return a title and a few lines in white, on a colour."""
    return Drawing(partial(_plot_preview, title, lines, colour), HEIGHT, None, WIDTH)


def _plot_preview(title: str, lines: list[str], colour: str, figure: Figure) -> None:
    figure.set_facecolor(colour)
    x, side = (WIDTH - _MARGIN, "right") if catalogue().is_right_to_left else (_MARGIN, "left")
    for text, size, y in [(title, 76, 380), *((line, 38, 270 - 62 * n) for n, line in enumerate(lines))]:
        fitted = as_label(shortened(text, WIDTH - 2 * _MARGIN, size))
        figure.text(x / WIDTH, y / HEIGHT, fitted, size=size, color="white", ha=side)
