"""Setting a document smaller until it keeps to its page limit."""

from collections.abc import Callable, Sized
from typing import Protocol

from sitegen.publish.bundle import Document

_ROOT_SIZE = 9.2  # points to the rem
_SHRINKING = (1, 0.93, 0.86, 0.78, 0.7, 0.6)


class _Paged(Protocol):
    @property
    def pages(self) -> Sized: ...


def fitted[Layout: _Paged](document: Document, lay_out: Callable[[str], Layout]) -> Layout:
    """The first layout of its HTML that fits, or else the smallest."""
    for scale in _SHRINKING:
        size = f"<style>html {{ font-size: {_ROOT_SIZE * scale}pt }}</style>"
        layout = lay_out(document.html.replace("</head>", f"{size}</head>", 1))
        if document.most_pages is None or len(layout.pages) <= document.most_pages:
            break
    return layout
