"""Ordering a chart as a picture while the pages are written, and drawing it afterwards, perhaps in another process."""

import dataclasses
import hashlib
import json
import pickle
from collections import defaultdict
from collections.abc import Iterable
from functools import partial
from types import FunctionType

from pydantic import BaseModel

from sitegen.charts.chart import POINTS_AN_INCH, Drawing
from sitegen.charts.png import DPI, as_png
from sitegen.charts.style import chart_style
from sitegen.charts.svg import Svg
from sitegen.config.theme import Theme
from sitegen.publish.bundle import Form, Picture
from sitegen.words.language import catalogue


def picture_of(drawing: Drawing, title: str, form: Form) -> Picture:
    """Order a drawing in the language that is being spoken."""
    language = catalogue()
    description = json.dumps([drawing, title, language.code, language.key], default=_as_plain_data)
    return Picture(pickle.dumps(drawing), hashlib.sha256(description.encode()).hexdigest(), title, language.code, form)


def _as_plain_data(source: object) -> object:
    """Describe an object for JSON, to the last bit. An opaque one is refused, lest a change in it be missed."""
    if isinstance(source, BaseModel):
        return type(source).__qualname__, vars(source)
    if dataclasses.is_dataclass(source):
        return type(source).__qualname__, [getattr(source, field.name) for field in dataclasses.fields(source)]
    if isinstance(source, partial):
        return source.func, source.args, source.keywords
    if isinstance(source, FunctionType) and "<" not in source.__qualname__:  # neither a lambda nor a closure
        return source.__module__, source.__qualname__
    raise TypeError(f"{type(source).__name__} is not plain data, so a drawing cannot be cached by it")


def draw_pictures(pictures: Iterable[Picture], theme: Theme) -> dict[str, bytes]:
    """Draw pictures of the language that is being spoken, and return them by key. One figure serves all its forms."""
    by_drawing: dict[str, dict[str, Picture]] = defaultdict(dict)
    for picture in pictures:
        by_drawing[picture.drawing_key][picture.key] = picture
    drawn: dict[str, bytes] = {}
    with chart_style(theme):
        for forms in by_drawing.values():
            drawn |= _draw_forms(list(forms.values()))
    return drawn


def _draw_forms(pictures: list[Picture]) -> dict[str, bytes]:
    drawing: Drawing = pickle.loads(pictures[0].drawing)
    figure = drawing.figure()
    svg = Svg(figure, pictures[0].title)

    def content(form: Form) -> bytes:
        if form == "png":
            return as_png(figure, round(drawing.printed_width / POINTS_AN_INCH * DPI))
        if form == "preview":
            return as_png(figure, round(drawing.width))
        return svg.for_web() if form == "web" else svg.for_print()

    return {picture.key: content(picture.form) for picture in pictures}
