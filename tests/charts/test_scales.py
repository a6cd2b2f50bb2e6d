"""The two scales on the summary page: their limits, and where their pointers stand."""

import pytest
from pytest import approx

import sitegen
from tests.charts.lettering import texts_of
from tests.making import ONE_TURBINE, assess_typed

AT_100_M = f"{ONE_TURBINE}hub_height = 100\n"


def pointer_of(figure):
    """In steps from the mildest class's outer edge."""
    return figure.axes[0].lines[0].get_xdata()[0]


def test_the_mean_speed_is_set_against_its_own_limits(tmp_path):
    figure = sitegen.figure(assess_typed(tmp_path, mean=8, k=2.5, more=AT_100_M), "iec-scale")
    assert {"7.5", "8.5", "10", "8.0 m/s"} <= set(texts_of(figure))
    assert pointer_of(figure) == approx(1.5, abs=0.001)


@pytest.mark.parametrize(("v50", "label", "step"), [(40, "40", 1), (46.25, "46", 2), (50.2, "50.2", 3), (90, "90", 3)])
def test_when_storms_decide_the_scale_has_their_limits(tmp_path, v50, label, step):
    site = assess_typed(tmp_path, mean=6, more=f"{AT_100_M}[analysis]\nv50 = {v50}\nv50_height = 100")
    figure = sitegen.figure(site, "iec-scale")
    assert {"37.5", "42.5", "50", f"50-year wind: {label} m/s"} <= set(texts_of(figure))  # IEC 61400-1, table 1
    assert "7.5" not in texts_of(figure)
    assert step < pointer_of(figure) < step + 1


def test_the_doe_scale_points_at_the_site_s_class(shipped):
    figure = sitegen.figure(shipped["mokha"], "doe-scale")
    assert {"200", "300", "400", "500", "600", "800", "580 W/m²"} <= set(texts_of(figure))
    assert pointer_of(figure) == approx(4.76, abs=0.01)  # 576 W/m², where class 5 runs from 500 to 600
