"""The picture that a chat or a feed shows for a link."""

import io

from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.transforms import Affine2D

from sitegen.charts import lettering, style
from sitegen.text import printable


def link_preview(title: str, lines: list[str], colour: str) -> bytes:
    """A PNG of 1200 × 630."""
    png = io.BytesIO()
    with style.untouched_settings():
        figure = Figure((12, 6.3), dpi=100, facecolor=colour)
        for text, size, y in [(title, 76, 380), *((line, 38, 270 - 62 * n) for n, line in enumerate(lines))]:
            path = lettering.as_path(lettering.fitted(printable(text).replace("\n", " "), 1020, size), size)
            figure.add_artist(PathPatch(path, fc="white", lw=0, transform=Affine2D().translate(90, y)))
        figure.savefig(png, format="png", metadata={"Software": None})
    return png.getvalue()
