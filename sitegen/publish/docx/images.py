"""Figures, photographs and logos, each at its size and with its alternative text."""

import base64
import io
import re
from collections.abc import Collection, Mapping
from copy import deepcopy
from urllib.parse import unquote, unquote_to_bytes
from xml.etree.ElementTree import Element, tostring

import resvg_py
from PIL import Image

from sitegen.charts.png import DPI
from sitegen.publish.docx.markup import Piece, escape
from sitegen.publish.docx.package import Package
from sitegen.publish.docx.source import SVG, classes, text_of
from sitegen.resources import TEMPLATES

_PIXEL, _EMU = 15, 635  # twips in a pixel; and a drawing's units in a twip
_LOGO = 2550, 800  # its greatest width and height
_TALLEST = 11000
_TWIPS_AN_INCH = 1440
_FONTS = [f"IBMPlexSans{script}-{weight}.ttf" for script in ("", "Arabic") for weight in ("Regular", "SemiBold")]
_OTHER_FILE = re.compile(r"""\bhref\s*=\s*(["'])(?!#|data:).*?\1""", re.DOTALL)
_PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture"


class Images:
    def __init__(self, package: Package, files: Mapping[str, bytes], charts: Collection[str]) -> None:
        """`charts` are the addresses of those files that are charts, which print at their own resolution."""
        self._package, self._charts, self._files = package, charts, files
        self._count = 0

    def piece(self, element: Element, room: int) -> Piece:
        """Nothing is fetched: an image that is not the build's own, or cannot be drawn, leaves its description."""
        description = element.get("alt") or element.get("aria-label") or text_of(element.find("{*}title"))
        try:
            content, width = self._picture(element, room)
            across, down = Image.open(io.BytesIO(content), formats=("PNG", "JPEG")).size
        except KeyError, ValueError, OSError:
            return Piece(description)
        width = min(width, _TALLEST * across / down)
        if "logo" in classes(element):
            width = min(width, _LOGO[0], _LOGO[1] * across / down)
        return Piece(xml=self._drawing(content, width, width * down / across, description))

    def _picture(self, element: Element, room: int) -> tuple[bytes, float]:
        if (address := unquote(element.get("src", ""))) in self._charts:
            chart = self._files[address]
            return chart, min(Image.open(io.BytesIO(chart)).width * _TWIPS_AN_INCH / DPI, room)
        content = _inline_svg(element) if element.tag == SVG else self._file(element.get("src", ""))
        given = re.fullmatch(r"([1-9]\d*)(?:px)?", element.get("width", ""))
        if content.startswith((b"\x89PNG", b"\xff\xd8")):
            return content, min(int(given[1] if given else Image.open(io.BytesIO(content)).width) * _PIXEL, room)
        width = min(int(given[1]) * _PIXEL if given else room, _LOGO[0] if "logo" in classes(element) else room)
        return _artwork_png(content.decode("utf-8-sig", "replace"), width * DPI // _TWIPS_AN_INCH), width

    def _file(self, address: str) -> bytes:
        if not address.startswith("data:"):
            return self._files[unquote(address)]
        kind, _comma, data = address.partition(",")
        return base64.b64decode(data) if kind.endswith(";base64") else unquote_to_bytes(data)

    def _drawing(self, content: bytes, width: float, height: float, description: str) -> str:
        self._count += 1
        size = f'cx="{round(width * _EMU)}" cy="{round(height * _EMU)}"'
        named = f'id="{self._count}" name="Picture {self._count}" descr="{escape(" ".join(description.split()))}"'
        return (
            f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/><wp:docPr {named}/>'
            '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
            f'<a:graphic><a:graphicData uri="{_PICTURE}"><pic:pic><pic:nvPicPr><pic:cNvPr {named}/><pic:cNvPicPr/>'
            f'</pic:nvPicPr><pic:blipFill><a:blip r:embed="{self._package.add_image(content)}"/>'
            '<a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/>'
            f'<a:ext {size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
            "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )


def _artwork_png(svg: str, pixels: int) -> bytes:
    """Paint a logo or the like on a transparent ground. No font or file of this computer is read."""
    return resvg_py.svg_to_bytes(
        _OTHER_FILE.sub('href=""', svg),
        width=pixels,
        dpi=96,
        skip_system_fonts=True,
        font_files=[str(TEMPLATES / "assets/fonts" / name) for name in _FONTS],
        font_family="IBM Plex Sans",
        serif_family="IBM Plex Sans",
        sans_serif_family="IBM Plex Sans",
    )


def _inline_svg(element: Element) -> bytes:
    alone = deepcopy(element)
    alone.tail = None
    alone.attrib = {name: value for name, value in alone.items() if "xmlns" not in name}  # they are written afresh
    return tostring(alone)
