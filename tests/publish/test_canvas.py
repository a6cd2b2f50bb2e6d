"""The ticks and shapes that every chart is made of."""

import math
import re

import pytest
from matplotlib.ticker import MaxNLocator
from sitegen.charts.canvas import Canvas
from sitegen.charts.ticks import round_ticks


@pytest.mark.parametrize("steps", [2, 4, 6])
@pytest.mark.parametrize("span", [(0, 1), (0, 0.3), (0, 100), (0, 7.31), (-4.2e6, 1.3e6), (0.061, 0.094), (-9, -2.5)])
def test_ticks_are_those_of_matplotlib_without_its_spare_ones(span, steps):
    theirs = MaxNLocator(steps, steps=[1, 2, 5, 10]).tick_values(*span)
    step = theirs[1] - theirs[0]
    needed = [tick for tick in theirs if span[0] - 0.999 * step < tick < span[1] + 0.999 * step]
    assert round_ticks(*span, steps) == (pytest.approx(needed), pytest.approx(step))


def test_a_line_breaks_at_a_gap_and_is_measured_from_the_bottom():
    canvas = Canvas(100)
    canvas.strokes([[(0, 0), (1, 10), (2, math.nan), (3, 30), (4, 40)]], "red")
    steps = re.findall(r"([ML])([\d.]+) ([\d.]+)", canvas.finish().shapes)
    assert [(c, float(x), float(y)) for c, x, y in steps] == [("M", 0, 100), ("L", 1, 90), ("M", 3, 70), ("L", 4, 60)]
