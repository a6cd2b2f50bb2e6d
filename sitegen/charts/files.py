"""A figure as the bytes of an SVG or a PNG file."""

import io

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.text import Text
from PIL import Image

from sitegen.charts.compacting import compact
from sitegen.charts.fonts import is_plain_plex

DPI = 300


def can_stay_text(figure: Figure) -> bool:
    """Tell whether both PDF engines can set every label of a figure themselves, in the page's own font."""
    return all(is_plain_plex(text.get_text(), text.get_fontproperties()) for text in figure.findobj(Text))


def as_svg(figure: Figure, title: str, outlines: bool) -> bytes:
    """Return a figure as SVG. Outlines look the same without any font; text can be selected, and prints sooner."""
    svg = io.StringIO()
    with matplotlib.rc_context({"svg.fonttype": "path" if outlines else "none"}):
        figure.savefig(svg, format="svg", metadata={"Title": title, "Date": None})
    return compact(svg.getvalue())


def as_png(figure: Figure, pixels: int) -> bytes:
    """Return a figure as an opaque PNG that is so many pixels wide, and is marked to print at 300 dpi."""
    raw = io.BytesIO()
    figure.savefig(raw, format="rgba", dpi=(pixels + 0.01) / figure.get_figwidth())  # Matplotlib rounds sizes down
    size = pixels, len(raw.getvalue()) // (4 * pixels)
    picture = Image.alpha_composite(Image.new("RGBA", size, "white"), Image.frombytes("RGBA", size, raw.getvalue()))
    png = io.BytesIO()
    _with_palette(picture).save(png, "PNG", dpi=(DPI, DPI), compress_level=4)
    return png.getvalue()


def _with_palette(opaque: Image.Image) -> Image.Image:
    """Reduce a picture to 256 colours. The commonest stay exact, which Pillow's own quantisers do not promise."""
    counted = opaque.getcolors(opaque.width * opaque.height) or []
    colours = np.array([colour for _count, colour in sorted(counted, reverse=True)], np.int32)[:, :3]
    palette = colours[:256]
    nearest = np.zeros(1 << 24, np.uint8)
    packed = colours[:, 0] | colours[:, 1] << 8 | colours[:, 2] << 16
    nearest[packed] = ((palette**2).sum(axis=1) - 2 * colours @ palette.T).argmin(axis=1)
    places = nearest.take(np.frombuffer(opaque.tobytes(), "<u4") & 0xFFFFFF)
    image = Image.frombytes("P", opaque.size, places.tobytes())
    image.putpalette(palette.astype(np.uint8).tobytes())
    return image
