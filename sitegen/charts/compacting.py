"""Matplotlib's SVG at half the size, for readers on a slow line. The picture stays the same."""

import re
from functools import lru_cache
from xml.etree import ElementTree

_NAMESPACE = "http://www.w3.org/2000/svg"
_STEP = re.compile(r"([MLQCz])([^MLQCz]*)")
_LONG_DECIMAL = re.compile(r"[1-9]\d*\.\d{3,}")  # not a scale such as 0.072, whose digits all count
_SHAPE_DECIMALS, _GLYPH_DECIMALS = 2, -1  # a shape is in points, and a glyph in 6,400ths of its type's size


def compact(svg: str) -> bytes:
    """Drop the digits that nobody can see, the metadata, and the groups that hold one thing or none."""
    root = ElementTree.fromstring(svg)
    for element in root.iter():
        element.tag = _local(element.tag)
        element.attrib = {_local(name): value for name, value in element.items()}
        element.tail = None
        if len(element):
            element.text = None
        if outline := element.get("d"):
            element.set("d", _relative(outline, _GLYPH_DECIMALS if element.get("transform") else _SHAPE_DECIMALS))
        for name in element.attrib.keys() & {"x", "y", "transform"}:
            element.set(name, _LONG_DECIMAL.sub(lambda number: f"{float(number[0]):.2f}", element.attrib[name]))
    _ungroup(root)
    root.set("xmlns", _NAMESPACE)
    return ElementTree.tostring(root, "unicode").encode()


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _ungroup(parent: ElementTree.Element) -> None:
    children: list[ElementTree.Element] = []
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
    steps, pen = [], [0.0, 0.0]
    for command, text in _STEP.findall(outline):
        numbers = [round(float(number), decimals) for number in text.split()]
        origin = [0.0, 0.0] if command == "M" else pen
        moves = " ".join(f"{round(number - origin[n % 2], decimals):g}" for n, number in enumerate(numbers))
        steps.append((command if command == "M" else command.lower()) + moves)
        pen = numbers[-2:] or pen
    return "".join(steps).replace(" -", "-")
