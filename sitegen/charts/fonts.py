"""The fonts that charts are set in, and the room that a label takes in them."""

import hashlib
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path

import matplotlib
from fontTools.ttLib import TTFont
from matplotlib.font_manager import FontEntry, FontProperties, fontManager, get_font
from matplotlib.textpath import text_to_path
from matplotlib.typing import RcKeyType

from sitegen.resources import TEMPLATES
from sitegen.scratch import scratch_folder
from sitegen.text import printable
from sitegen.words.isolates import in_order

# The families have names of our own, so that another version installed on the computer is never taken for them.
# The first two are the names that print.css uses.
PLEX, PLEX_ARABIC, LAST_RESORT = "Plex", "Plex Arabic", "Packaged DejaVu"
_FOLDER = TEMPLATES / "assets/fonts"
_DEJAVU = Path(matplotlib.get_data_path(), "fonts/ttf")
_PACKAGED = {
    PLEX: (_FOLDER / "IBMPlexSans-Regular.ttf", _FOLDER / "IBMPlexSans-SemiBold.ttf"),
    PLEX_ARABIC: (_FOLDER / "IBMPlexSansArabic-Regular.ttf", _FOLDER / "IBMPlexSansArabic-SemiBold.ttf"),
    LAST_RESORT: (_DEJAVU / "DejaVuSans.ttf", _DEJAVU / "DejaVuSans.ttf"),
}
_VARIATION_SELECTORS = "\ufe0e\ufe0f"  # they choose between text and emoji, and are not drawn
_UNKERNED = 1.02  # WeasyPrint sets a label letter by letter, which makes it a little wider


@cache
def _register(family: str, regular: Path, bold: Path) -> str:
    for path, weight in ((regular, "normal"), (bold, "bold")):
        fontManager.ttflist.append(FontEntry(str(path), name=family, weight=weight, size="scalable"))
    return family


@lru_cache(maxsize=16)
def _on_disk(font: bytes) -> Path:
    path = scratch_folder() / f"{hashlib.sha256(font).hexdigest()}.ttf"
    if not path.exists():
        path.write_bytes(font)
    return path


def available_families(wanted: Sequence[str], own_fonts: Sequence[bytes]) -> list[str]:
    """Return those of the wanted families that are packaged, installed, or among a project's own font files."""
    for family, paths in _PACKAGED.items():
        _register(family, *paths)
    known = {name.lower(): name for name in fontManager.get_font_names()} | {"ibm plex sans": PLEX}
    known |= {get_font(path).family_name.lower(): _register(path.stem, path, path) for path in map(_on_disk, own_fonts)}
    return [known[name.lower()] for name in wanted if name.lower() in known]


def fallback_families(own_fonts: Sequence[bytes]) -> list[str]:
    """Return the families to try, in order, for a letter that the style's own family lacks."""
    return [PLEX, PLEX_ARABIC, *(_register(path.stem, path, path) for path in map(_on_disk, own_fonts)), LAST_RESORT]


def missing_letters(text: str, own_fonts: Sequence[bytes] = ()) -> str:
    """Return the letters of a text that neither Plex nor a project's own fonts can draw."""
    return _lacking(text, [_PACKAGED[PLEX][0], _PACKAGED[PLEX_ARABIC][0], *map(_on_disk, own_fonts)])


def is_plain_plex(text: str) -> bool:
    """Tell whether Plex has every letter of a label, and none of them has to be joined or reordered."""
    is_simple = all(unicodedata.category(letter) not in ("Mn", "Cf") for letter in text)
    return is_simple and not _lacking(text, [_PACKAGED[PLEX][0]])


def unkerned_width(text: str, size: float, bold: bool) -> float:
    """Return in points the width of a label in Plex that is set letter by letter, as WeasyPrint sets it."""
    advances = _advances(bold)
    return size * sum(advances.get(letter, advances[" "]) for letter in text)


@cache
def _advances(bold: bool) -> dict[str, float]:
    """Return the width of each letter of Plex, over the size of its type."""
    with TTFont(_PACKAGED[PLEX][bold]) as font:
        return {
            chr(code): font["hmtx"][glyph][0] / font["head"].unitsPerEm for code, glyph in font.getBestCmap().items()
        }


def _lacking(text: str, fonts: Sequence[Path]) -> str:
    return "".join(
        letter
        for letter in dict.fromkeys(text)
        if not (letter.isascii() or unicodedata.category(letter)[0] in "CZ" or letter in _VARIATION_SELECTORS)
        and not any(get_font(path).get_char_index(ord(letter)) for path in fonts)
    )


def as_label(text: str) -> str:
    """Return a text on one line, with the marks that keep its numbers and units in order inside Arabic."""
    return in_order(printable(text).replace("\n", " "))


def font_size(setting: RcKeyType = "font.size") -> float:
    """Return in points the size that a style setting such as "xtick.labelsize" gives."""
    return FontProperties(size=matplotlib.rcParams[setting]).get_size_in_points()


def text_width(text: str, size: float | None = None, bold: bool = False) -> float:
    """Return a label's width in points, in the current style's font."""
    return _measured(text, FontProperties(size=size, weight="bold" if bold else None))[0] * _UNKERNED


def text_reach(text: str, size: float) -> tuple[float, float]:
    """Return the points that a label's letters reach above and below its baseline."""
    _width, height, descent = _measured(text, FontProperties(size=size))
    return height - descent, descent


@lru_cache(maxsize=4096)
def _measured(text: str, font: FontProperties) -> tuple[float, float, float]:
    return text_to_path.get_text_width_height_descent(as_label(text), font, ismath=False)


def widest(texts: Sequence[str], size: float | None = None) -> float:
    """Return the width in points of the widest of some labels, or 0 if there are none."""
    return max((text_width(text, size) for text in texts), default=0)


def shortened(text: str, room: float, size: float | None = None) -> str:
    """Return a name, cut short with an ellipsis if it is wider than `room` points."""
    while len(text) > 2 and (width := text_width(text, size)) > room:
        text = text[: min(len(text) - 2, int(len(text) * room / width))].rstrip() + "…"
    return text


def size_to_fit(text: str, room: float, size: float) -> float:
    """Return the size of type, at most `size`, at which a title fits in `room` points."""
    return min(size, size * room / max(text_width(text, size), 1))
