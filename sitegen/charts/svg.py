"""A figure as SVG, for the web and for a PDF. Both are made small, for readers on a slow line."""

import io
import re
from functools import cached_property, lru_cache
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import matplotlib
from matplotlib.figure import Figure

from sitegen.charts.fonts import PLEX, is_plain_plex, unkerned_width

_NAMESPACE = "http://www.w3.org/2000/svg"
_STEP = re.compile(r"([MLQCz])([^MLQCz]*)")
_LONG_DECIMAL = re.compile(r"[1-9]\d*\.\d{3,}")  # not a scale such as 0.072, whose digits all count
_SHAPE_DECIMALS, _GLYPH_DECIMALS = 2, -1  # a shape is in points, and a glyph in 6,400ths of its type's size


class Svg:
    """One figure in both forms."""

    def __init__(self, figure: Figure, title: str) -> None:
        self._figure, self._title = figure, title

    def for_web(self) -> bytes:
        """Return it with its letters as outlines, so that it looks the same without any font."""
        return _compacted(_parsed(self._with_outlines))

    def for_print(self) -> bytes:
        """Return it with its labels as text, which can be selected and prints in half the time.

        A label that WeasyPrint could not set in the page's own font, such as one in Arabic, stays as outlines.
        """
        root, unsettable = _parsed(self._saved("none")), []
        for group in root.iterfind(".//g[text]"):
            if _is_settable(label := group.findall("text")[0]):
                _anchor_at_start(label)
            else:
                unsettable.append(group)
        if unsettable:
            outlined = _parsed(self._with_outlines)
            twins = {group.get("id"): group for group in outlined.iter("g")}
            for group in unsettable:
                group[:] = twins[group.get("id")]
            # Matplotlib defines a glyph in the first label that has it, which may now be text.
            glyphs = outlined.findall(".//defs/path[@transform]")
            for definitions in outlined.findall(".//defs/path[@transform]/.."):
                definitions.clear()
            root.findall("defs")[0].extend(glyphs)
        return _compacted(root)

    @cached_property
    def _with_outlines(self) -> str:
        return self._saved("path")

    def _saved(self, font_type: str) -> str:
        svg = io.StringIO()
        with matplotlib.rc_context({"svg.fonttype": font_type}):
            self._figure.savefig(svg, format="svg", metadata={"Title": self._title, "Date": None})
        return svg.getvalue()


def _parsed(svg: str) -> Element:
    """Parse SVG into a tree without namespaces or indentation."""
    root = ElementTree.fromstring(svg)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {name.rpartition("}")[2]: value for name, value in element.items()}
        element.tail = None
        if len(element):
            element.text = None
    return root


def _is_settable(label: Element) -> bool:
    style = label.attrib["style"]
    return f"font-family: '{PLEX}'" in style and "font-style" not in style and is_plain_plex(label.text or "")


def _anchor_at_start(label: Element) -> None:
    """Place a label by its left end. WeasyPrint makes an object of any other, which would double a report's size."""
    style = label.attrib["style"]
    anchor, size = re.search(r"text-anchor: (middle|end)", style), re.search(r"font-size: ([\d.]+)", style)
    if anchor and size:
        width = unkerned_width(label.text or "", float(size[1]), bold=bool(re.search("font-weight: [6-9]", style)))
        label.set("x", f"{float(label.attrib['x']) - (width if anchor[1] == 'end' else width / 2):.2f}")
        label.set("style", style.replace(anchor[0], "text-anchor: start"))


def _compacted(root: Element) -> bytes:
    """Write a tree without the digits that nobody can see, its metadata, or the groups that hold only one thing."""
    for element in root.iter():
        if outline := element.get("d"):
            element.set("d", _relative(outline, _GLYPH_DECIMALS if element.get("transform") else _SHAPE_DECIMALS))
        if element.tag == "use" and (shift := re.fullmatch(r"translate\((\S+) 0\)", element.get("transform", ""))):
            element.attrib = {"href": element.attrib["href"], "x": shift[1]}  # a letter's place along its line
        for name in element.attrib.keys() & {"x", "y", "transform"}:
            element.set(name, _LONG_DECIMAL.sub(lambda number: f"{round(float(number[0]), 2):g}", element.attrib[name]))
    _ungroup(root)
    root.set("xmlns", _NAMESPACE)
    return ElementTree.tostring(root, "unicode").encode()


def _ungroup(parent: Element) -> None:
    children: list[Element] = []
    for child in parent:
        _ungroup(child)
        if child.tag == "g" and child.keys() == ["id"] and len(child) < 2:
            children.extend(child)
        elif child.tag != "metadata":
            children.append(child)
    parent[:] = children


@lru_cache(maxsize=1024)  # the same glyphs are in every chart
def _relative(outline: str, decimals: int) -> str:
    """Write each step of a path from the end of the last. Small numbers are shorter, and compress better."""
    steps, pen, last = [], [0.0, 0.0], ""
    for command, text in _STEP.findall(outline):
        numbers = [round(float(number), decimals) for number in text.split()]
        letter, origin = ("M", [0.0, 0.0]) if command == "M" else (command.lower(), pen)
        steps.append(" " if letter == last != "M" else letter)  # a command need not be repeated
        steps.append(" ".join(f"{round(number - origin[n % 2], decimals):g}" for n, number in enumerate(numbers)))
        pen, last = numbers[-2:] or pen, letter
    return re.sub(r"\b0\.", ".", "".join(steps).replace(" -", "-"))
