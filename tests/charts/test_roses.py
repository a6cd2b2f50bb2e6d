"""A rose's petals against the table that it was drawn from."""

import math
from collections import defaultdict

import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import to_hex
from pytest import approx
from windrose import WindroseAxes

import sitegen
from tests.charts.lettering import labels_of, texts_of
from tests.making import ONE_TURBINE, assess_frame, write_site


def petals_of(axes):
    """The lengths of each petal's bands from the centre, in per cent, by its bearing on the page."""
    petals, centre = defaultdict(list), axes.transData.transform((0, 0))
    for band in axes.patches:
        east, north = axes.transData.transform((band.get_x() + band.get_width() / 2, 1)) - centre
        petals[round(math.degrees(math.atan2(east, north)), 3) % 360].append(band.get_height())
    return petals


def steady(*spells):
    """A year of hours that repeats these spells, each a direction, a speed and a number of hours."""
    directions, speeds, hours = zip(*spells, strict=True)
    frame = pd.DataFrame({"speed": np.repeat(speeds, hours), "direction": np.repeat(directions, hours)})
    frame = pd.concat([frame] * (8760 // len(frame)), ignore_index=True).sample(frac=1, random_state=1)
    rng = np.random.default_rng(1)
    frame = frame.assign(speed=frame.speed * rng.uniform(0.97, 1.03, len(frame)))
    frame = frame.assign(direction=(frame.direction + rng.uniform(-4, 4, len(frame))) % 360)
    return frame.set_index(pd.date_range("2021-01-01", periods=len(frame), freq="h"))


@pytest.mark.parametrize("language", ["en", "ar"])
def test_petals_point_where_the_wind_comes_from_and_calms_are_in_none(tmp_path, language):
    site = assess_frame(tmp_path, steady((90, 8.5, 5), (90, 5, 1), (0, 5, 2), (210, 7, 1), (300, 0.2, 1)))
    [axes] = sitegen.figure(site, "rose", language=language).axes
    assert isinstance(axes, WindroseAxes)
    lengths = {bearing: sum(bands) for bearing, bands in petals_of(axes).items()}
    assert lengths == approx({90: 60, 0: 20, 210: 10}, abs=0.3)
    assert petals_of(axes)[90] == approx([10, 50], abs=0.3)


def test_every_band_is_as_long_as_the_table_says(mast):
    petals = petals_of(sitegen.figure(mast, "rose").axes[0])
    for sector in mast.rose.sectors:
        assert petals[sector.direction] == approx([100 * share for share in sector.by_speed if share], abs=0.003)
    energy = petals_of(sitegen.figure(mast, "energy-rose").axes[0])
    assert [energy[sector.direction][0] for sector in mast.rose.sectors] == approx(
        [100 * sector.energy_share for sector in mast.rose.sectors], abs=0.003
    )


def test_sectors_that_are_not_centred_on_north(tmp_path):
    rows = "".join(
        f"{bearing},{share},{share},{share}\n" for bearing, share in zip(range(15, 360, 30), range(1, 13), strict=True)
    )
    toml = f'name = "Turned"\n[data]\nfile = "table.csv"\nheight = 50\nunit = "m/s"\n{ONE_TURBINE}'
    site = sitegen.assess(write_site(tmp_path, toml, table=f"sector,0-4,4-8,8-12\n{rows}"))
    lengths = {bearing: sum(bands) for bearing, bands in petals_of(sitegen.figure(site, "rose").axes[0]).items()}
    assert lengths == approx({15 + 30 * n: 100 * (n + 1) / 78 for n in range(12)}, abs=0.003)


def test_a_table_for_direction_only_gives_no_speed_bands(shipped, mast):
    figure = sitegen.figure(shipped["mokha"], "rose")
    assert len({to_hex(band.get_facecolor()) for band in figure.axes[0].patches}) == 1
    assert petals_of(figure.axes[0])[180] == approx([62.39], abs=0.01)  # Table 8 of El-Bshah et al. (2021)
    assert "Speed, m/s" not in texts_of(figure)
    assert "Speed, m/s" in texts_of(sitegen.figure(mast, "rose"))


def test_no_ring_is_labelled_on_a_petal(mast):
    figure = sitegen.figure(mast, "rose")  # which is nearly round
    rings = [label for label in labels_of(figure) if label.text[0].isdigit() and label.text.endswith("%")]
    corners = [(x, y) for ring in rings for x in (ring.left, ring.right) for y in (ring.bottom, ring.top)]
    assert rings
    assert not any(band.contains_points(np.multiply(corners, figure.dpi / 72)).any() for band in figure.axes[0].patches)
