import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from sitegen.analysis.power_curve import realistic_ramp
from sitegen.catalogue import packaged

BEYOND_BETZ = {"E-101/3050", "S152/6330", "V164/8000"}
LARGE = [model for model in packaged.windpowerlib_models() if model.name not in BEYOND_BETZ]


def mwh(curve, mean):
    speeds = np.linspace(0, curve.cut_out, 5001)
    chance = stats.rayleigh(scale=mean * np.sqrt(2 / np.pi)).pdf(speeds)
    return 8.76 * np.trapezoid(np.interp(speeds, curve.speeds, curve.power, left=0) * chance, speeds)


def cp(power, speed, diameter):
    return 1000 * power / (0.5 * 1.225 * np.pi * diameter**2 / 4 * speed**3)


def bias_and_rms(models, share, with_rotor):
    """With the rated speed taken as the first at this share of full power."""
    errors = []
    for model in models:
        real = model.curve
        cut_in = real.speeds[real.power > 0][0]
        rated_speed = real.speeds[real.power >= share * min(real.rated_power, real.power.max())][0]
        rotor = model.rotor_diameter if with_rotor else None
        typed = realistic_ramp(real.rated_power, cut_in, rated_speed, real.cut_out, rotor)
        errors += [mwh(typed, mean) / mwh(real, mean) - 1 for mean in (6, 7, 8)]
    return np.mean(errors), np.sqrt(np.mean(np.square(errors)))


@pytest.mark.parametrize("share", [1, 0.99, 0.95])
def test_with_the_rotor_energy_is_within_six_per_cent_however_the_rated_speed_is_read(share):
    bias, rms = bias_and_rms(LARGE, share, with_rotor=True)
    assert len(LARGE) == 64
    assert abs(bias) < 0.02
    assert rms < 0.06


@pytest.mark.parametrize("share", [1, 0.99])
def test_without_the_rotor_energy_is_within_ten_per_cent(share):
    """Real turbines that share a rated speed differ by more than 6% among themselves."""
    bias, rms = bias_and_rms(LARGE, share, with_rotor=False)
    assert abs(bias) < 0.05
    assert rms < 0.10


@pytest.mark.parametrize(("with_rotor", "most"), [(True, 0.08), (False, 0.11)])
def test_small_turbines_are_not_flattered(with_rotor, most):
    listed = packaged.nrel_models()
    small = [m for m in listed if m.curve.rated_power <= 100 and not re.match(r"\d+COE", m.name)]
    bias, rms = bias_and_rms(small, 0.99, with_rotor)
    assert -0.05 < bias < 0.01
    assert rms < most


@pytest.mark.parametrize(
    ("datasheet", "real_mwh"), [((3450, 3, 13, 25, 112), 10_863), ((3450, 3, 12, 22.5, 126), 12_363)]
)
def test_two_datasheets_give_the_energy_of_their_makers_curves(datasheet, real_mwh):
    assert mwh(realistic_ramp(*datasheet), 7) == approx(real_mwh, rel=0.04)


def test_a_late_rated_speed_marks_a_poor_rotor():
    """10 kW from 10 m at 14 m/s is a Cp of 0.08, so this is no rotor of the usual 0.3."""
    curve = realistic_ramp(10, 3, 14, 25, 10)
    assert cp(curve.power, curve.speeds, 10).max() < 0.22


@given(st.floats(0.1, 20_000), st.floats(0, 6), st.floats(0.5, 14), st.none() | st.floats(0.5, 300))
def test_it_rises_from_nothing_at_cut_in_to_the_rating_at_the_rated_speed(rating, cut_in, span, rotor):
    rated_speed = cut_in + span
    curve = realistic_ramp(rating, cut_in, rated_speed, 25, rotor)
    assert (np.diff(curve.power) >= -1e-12 * rating).all()
    speeds = np.array([cut_in / 2, cut_in, rated_speed, 25, 25.1])
    assert curve.output(speeds, 1.225) == approx([0, 0, rating, rating, 0], rel=1e-12)


@given(st.floats(0.1, 20_000), st.floats(1, 6), st.floats(0.5, 14), st.floats(0.5, 300))
def test_cp_passes_a_half_only_as_far_as_the_datasheet_demands(rating, cut_in, span, rotor):
    curve = realistic_ramp(rating, cut_in, cut_in + span, 25, rotor)
    allowed = max(0.5, cp(rating, cut_in + span, rotor))
    assert cp(curve.power, curve.speeds, rotor).max() <= allowed * (1 + 1e-9)
