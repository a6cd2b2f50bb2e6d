"""A figure as a small PNG file."""

import io

import numpy as np
from matplotlib.figure import Figure
from PIL import Image

DPI = 300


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
