"""The labels that a figure really draws, with the box that each one's ink takes."""

from itertools import combinations
from typing import NamedTuple

from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.textpath import text_to_path

MARKS = dict.fromkeys(map(ord, "\u200e\u200f\u2066\u2069"))


class Ink(NamedTuple):
    """In points from the figure's lower left."""

    text: str
    left: float
    bottom: float
    right: float
    top: float


class _Recorder(RendererAgg):
    def __init__(self, figure):
        super().__init__(1, 1, figure.dpi)
        self.labels = []

    def draw_text(self, gc, x, y, s, prop, angle, ismath=False, mtext=None):
        width, height, descent = text_to_path.get_text_width_height_descent(s, prop, ismath=False)
        left, baseline = x * 72 / self.dpi, (self.height - y) * 72 / self.dpi
        if s.strip():
            self.labels.append(
                Ink(s.translate(MARKS), left, baseline - descent, left + width, baseline - descent + height)
            )


def labels_of(figure):
    recorder = _Recorder(figure)
    figure.draw(recorder)
    return recorder.labels


def texts_of(figure):
    return [label.text for label in labels_of(figure)]


def touch(a, b):
    return a.left < b.right and b.left < a.right and a.bottom < b.top and b.bottom < a.top


def faults_of(figure):
    """Each label that is cut by the figure's edge, and each pair that overlap."""
    labels, (width, height) = labels_of(figure), figure.get_size_inches() * 72
    cut = [it.text for it in labels if min(it.left, it.bottom, width - it.right, height - it.top) < -0.05]
    return [*cut, *((a.text, b.text) for a, b in combinations(labels, 2) if touch(a, b))]
