"""The style sheet that every chart is drawn in, and the colours that follow from it."""

import colorsys
import contextlib
import hashlib
import logging
import logging.handlers
import re
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import matplotlib
import matplotlib.style
from matplotlib.colors import to_hex, to_rgb
from matplotlib.font_manager import font_family_aliases

from sitegen.charts import fonts
from sitegen.config.theme import StyleSheet, Theme
from sitegen.problems import InputError
from sitegen.scratch import scratch_folder

Settings = Mapping[Any, Any]  # Matplotlib's, by name

_PACKAGED = matplotlib.rc_params_from_file(Path(__file__).with_name("sitegen.mplstyle"), use_default_template=False)
# The page fixes a chart's size and margins, a name may hold a dollar sign, and a build must repeat to the byte.
_FIXED = {
    "figure.autolayout": False,
    "figure.constrained_layout.use": False,
    "savefig.bbox": "standard",
    "svg.hashsalt": "sitegen",
    "svg.image_inline": True,
    "text.parse_math": False,
    "text.usetex": False,
}

# Whatever the style, what was measured or is only context is grey.
DARK_GREY, GREY, PALE_GREY, BAND = "#9aa5ad", "#c3cbd1", "#e3e8eb", "#f1f4f6"
RAMP = ("#dbebf1", "#b3d3e0", "#84b6cb", "#5597b3", "#2b7797", "#0b5673", "#06344a")
_PALE_BLUE, _DARK_ORANGE = "#a6cbda", "#9c5410"


@dataclass(frozen=True)
class Palette:
    """The colours of a style sheet by their roles. A series keeps its role in every chart."""

    main: str  # the site, and its Weibull curve
    contrast: str  # what is set against it: Rayleigh, the demand, a loss
    sun: str
    pale: str  # a tint of `main`
    dark_contrast: str
    shades: tuple[str, ...]  # seven of `main`, from light to dark
    ink: str
    muted: str

    @classmethod
    def of(cls, settings: Settings) -> Palette:
        """Take the first three colours of the sheet's cycle, and give the packaged tints their hues."""
        blue, orange, yellow = _cycle(_PACKAGED)
        own = _cycle(settings)
        main, contrast, sun = [*own, *(blue, orange, yellow)[len(own) :]][:3]
        return cls(
            main,
            contrast,
            sun,
            pale=_recoloured(_PALE_BLUE, blue, main),
            dark_contrast=_recoloured(_DARK_ORANGE, orange, contrast),
            shades=tuple(_recoloured(shade, blue, main) for shade in RAMP),
            ink=to_hex(settings["text.color"]),
            muted=to_hex(settings["xtick.color"]),
        )

    def ramp(self, count: int, lightest: int = 0) -> list[str]:
        """Return `count` shades from light to dark, for something that has an order."""
        span = len(self.shades) - 1 - lightest
        if count == 1:
            return [self.main]
        return [self.shades[lightest + round(span * n / (count - 1))] for n in range(count)]

    def for_text(self, colour: str) -> str:
        """Return a shade of a series' colour that is dark enough to read."""
        if colour == self.contrast:
            return self.dark_contrast
        return self.main if colour in (self.pale, *self.shades[:4]) else colour


def _cycle(settings: Settings) -> list[str]:
    return [to_hex(colour) for colour in settings["axes.prop_cycle"].by_key().get("color", [])]


def _recoloured(shade: str, old: str, new: str) -> str:
    """Return the colour that is to `new` as `shade` is to `old` in hue and saturation, and is as light as `shade`."""
    hue, lightness, saturation = colorsys.rgb_to_hls(*to_rgb(shade))
    old_hue, _old_lightness, old_saturation = colorsys.rgb_to_hls(*to_rgb(old))
    new_hue, _new_lightness, new_saturation = colorsys.rgb_to_hls(*to_rgb(new))
    saturation = min(saturation * new_saturation / old_saturation, 1)
    return to_hex(colorsys.hls_to_rgb((hue + new_hue - old_hue) % 1, lightness, saturation))


PACKAGED_PALETTE = Palette.of(_PACKAGED)


def palette() -> Palette:
    """Return the colours of the style that is in use."""
    return Palette.of(matplotlib.rcParams)


@contextlib.contextmanager
def chart_style(theme: Theme, *further: str | Path | Settings) -> Iterator[None]:
    """Draw in the packaged style, with a project's and any further ones over it. The caller's settings come back."""
    own = read_style_sheet(theme.figure_style, theme.fonts) if theme.figure_style else {}
    sheets: list[Any] = ["default", _PACKAGED, own, *further, _FIXED]
    with matplotlib.style.context(sheets), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from font")  # the build has a warning of its own for it
        # Named outright, since Matplotlib would look up "serif" again when the figure is shown, in other settings.
        chosen = fonts.available_families(_wanted_families(matplotlib.rcParams), theme.fonts)[:1]
        matplotlib.rcParams["font.family"] = list(dict.fromkeys([*chosen, *fonts.fallback_families(theme.fonts)]))
        yield


def _wanted_families(settings: Settings) -> list[str]:
    """List the families that a style asks for, with a generic one such as "serif" spelt out."""
    wanted = []
    for family in settings["font.family"]:
        if family in font_family_aliases:
            wanted += settings["font.sans-serif" if family.startswith("sans") else f"font.{family}"]
        else:
            wanted.append(family)
    return wanted


@lru_cache(maxsize=4)
def read_style_sheet(sheet: StyleSheet, own_fonts: tuple[bytes, ...]) -> Settings:
    """Parse a project's style sheet. A line or a font that Matplotlib would pass over is an error."""
    copy = scratch_folder() / f"{hashlib.sha256(sheet.text.encode()).hexdigest()}.mplstyle"
    copy.write_text(sheet.text, "utf-8")
    logger, complaints = logging.getLogger("matplotlib"), logging.handlers.BufferingHandler(capacity=10_000)
    logger.addHandler(complaints)
    try:
        settings = dict(matplotlib.rc_params_from_file(copy, use_default_template=False))
    except ValueError as error:
        problem = f"it cannot be read as a style sheet ({error})"
        raise InputError(sheet.path, problem, "Close each quotation mark on its own line.") from None
    finally:
        logger.removeHandler(complaints)
    for complaint in complaints.buffer:
        if found := re.match(r"\s*(Bad key|Bad value|Missing colon).*?, line (\d+)", complaint.getMessage()):
            raise _line_error(sheet, found[1], int(found[2]))
    wanted = _wanted_families({**matplotlib.rcParamsDefault, **_PACKAGED, **settings})
    if not fonts.available_families(wanted, own_fonts):
        remedy = 'Choose another, or put its file beside sitegen.toml and name it there, as in: fonts = ["MyFont.ttf"]'
        raise InputError(sheet.path, f'the font "{wanted[0]}" is not on this computer', remedy)
    return settings


def _line_error(sheet: StyleSheet, complaint: str, line: int) -> InputError:
    setting = sheet.text.split("\n")[line - 1].partition(":")[0].strip()
    problem, remedy = {
        "Bad key": (f'Matplotlib has no setting "{setting}"', "Correct its name, or remove the line."),
        "Bad value": (
            f'Matplotlib cannot use this value for "{setting}"',
            "Correct it. A colour is written without its #, as in: text.color: 1d2830",
        ),
        "Missing colon": ("the line has no colon", "Write a name, a colon and a value, as in: font.size: 8"),
    }[complaint]
    return InputError(sheet.path, problem, remedy, line)
