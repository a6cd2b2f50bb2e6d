"""Short ways through WeasyPrint's commonest cases. Every other case goes its own way.

This leans on its internals, as the pin to one major version allows.
"""

import contextlib
from collections.abc import Iterator
from typing import Any

from weasyprint import draw
from weasyprint.css import PHYSICAL_FUNCTIONS, ComputedStyle
from weasyprint.css.properties import INHERITED, INITIAL_NOT_COMPUTED, INITIAL_VALUES
from weasyprint.draw.border import draw_border as draw_any_border
from weasyprint.draw.color import get_color
from weasyprint.formatting_structure.boxes import TableCellBox

_compute_any_property = ComputedStyle.__missing__
# Those that depend on no other property.
_PLAIN = {name for name in INITIAL_VALUES if not name.startswith("text_decoration_")} - {
    *PHYSICAL_FUNCTIONS,
    *("page", "position", "float", "display"),
}
_INHERITED, _INITIAL = _PLAIN & INHERITED, _PLAIN - INHERITED - INITIAL_NOT_COMPUTED


@contextlib.contextmanager
def shortcuts() -> Iterator[None]:
    draw.draw_border, ComputedStyle.__missing__ = _draw_border, _compute_property
    try:
        yield
    finally:
        draw.draw_border, ComputedStyle.__missing__ = draw_any_border, _compute_any_property


def _compute_property(style: Any, name: str) -> Any:
    """Nearly all of an element's properties are set by no rule."""
    if name not in style.cascaded:
        if name in _INITIAL:
            return style.setdefault(name, INITIAL_VALUES[name])
        if name in _INHERITED and style.parent_style is not None:
            return style.setdefault(name, style.parent_style[name])
    return _compute_any_property(style, name)


def _draw_border(stream: Any, box: Any) -> None:
    """The rule under a table's cell is one rectangle, where WeasyPrint would clip a whole frame to it."""
    if not (isinstance(box, TableCellBox) and _has_only_a_rule(box)):
        draw_any_border(stream, box)
        return
    thickness, bottom = box.border_bottom_width, box.border_box_y() + box.border_height()
    with stream.artifact(), stream.stacked():
        stream.set_color(get_color(box.style, "border_bottom_color"))
        stream.rectangle(box.border_box_x(), bottom - thickness, box.border_width(), thickness)
        stream.fill()


def _has_only_a_rule(cell: Any) -> bool:
    style = cell.style
    return bool(
        cell.border_bottom_width
        and not (cell.border_top_width or cell.border_left_width or cell.border_right_width)
        and cell.border_bottom_left_radius == cell.border_bottom_right_radius == (0, 0)
        and (style["visibility"], style["border_bottom_style"]) == ("visible", "solid")
        and style["border_image_source"][0] == "none"
        and not style["column_rule_width"]
    )
