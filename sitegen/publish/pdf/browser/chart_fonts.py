"""Putting fonts into the charts: an SVG image cannot use those of its page."""

import base64
import html
import io
import re
from functools import lru_cache
from typing import NamedTuple

from fontTools import subset
from fontTools.ttLib import TTFont

from sitegen.publish.pdf.browser import css

_TEXT = re.compile(rb"<text\b.*?</text>", re.DOTALL)
_FIRST_FAMILY = re.compile(rb"""font-family(?:=|: *)["']+([^"',]+)""")  # in an attribute, or in a style


class Face(NamedTuple):
    family: str
    weight: str
    style: str
    font: bytes


def with_fonts(resources: dict[str, bytes], faces: list[Face]) -> dict[str, bytes]:
    """Each SVG gets the faces that it names, cut down to the letters that the document's charts use."""
    charts = {name: svg for name, svg in resources.items() if name.endswith(".svg") and _TEXT.search(svg)}
    labels = b"".join(label for svg in charts.values() for label in _TEXT.findall(svg))
    letters = frozenset(html.unescape(labels.decode(errors="replace")))

    def lettered(svg: bytes) -> bytes:
        families = {family.decode(errors="replace") for family in _FIRST_FAMILY.findall(svg)}
        rules = "".join(_rule(face, letters) for face in faces if face.family in families)
        drawing, end, rest = svg.rpartition(b"</svg>")
        return drawing + f"<style>{rules} text {{ text-rendering: geometricPrecision }}</style>".encode() + end + rest

    return resources | {name: lettered(svg) for name, svg in charts.items() if b"</svg>" in svg}


@lru_cache(maxsize=4)
def _rule(face: Face, letters: frozenset[str]) -> str:
    options = subset.Options(hinting=False, layout_features=["kern", "mark", "ccmp"], notdef_outline=True)
    options.drop_tables += ["meta"]  # else it warns that it cannot cut this down
    cutter, font, cut = subset.Subsetter(options), TTFont(io.BytesIO(face.font), fontNumber=0), io.BytesIO()
    cutter.populate(text="".join(letters))
    cutter.subset(font)
    font.save(cut)
    return (
        f"@font-face {{ font-family: {css.quoted(face.family)}; font-weight: {face.weight}; font-style: {face.style}; "
        f"src: url(data:font/ttf;base64,{base64.b64encode(cut.getvalue()).decode()}) }}"
    )
