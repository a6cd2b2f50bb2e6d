import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import windpowerlib
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import integrate, stats

from sitegen import catalogue
from sitegen.analysis import climate, energy, power_curve
from sitegen.analysis.uncertainty import Response
from sitegen.analysis.weibull import Weibull
from sitegen.catalogue.model import iec_classes_in, tabulated

MACHINES = catalogue.search()
SPEEDS = np.linspace(0, 40, 801)


@given(st.floats(1.4, 4), st.floats(4, 13))
def test_both_ramps_agree_with_integration(k, c):
    weibull, truth = Weibull(k, c), stats.weibull_min(k, scale=c)
    wind, at_rating = climate.from_weibulls([weibull]), truth.sf(13) - truth.sf(25)
    half_a_cell = 1e-3  # of the climate, where the curve drops at cut-out
    cubic = integrate.quad(lambda v: (v / 13) ** 3 * truth.pdf(v), 4, 13)[0] + at_rating
    ramp = integrate.quad(lambda v: (v**k - 4**k) / (13**k - 4**k) * truth.pdf(v), 4, 13)[0] + at_rating
    assert energy.capacity_factor(power_curve.cubic_ramp(900, 4, 13, 25), wind) == approx(cubic, abs=half_a_cell)
    assert energy.capacity_factor(power_curve.weibull_ramp(900, 4, 13, 25, k), wind) == approx(ramp, abs=half_a_cell)


@given(st.lists(st.floats(0, 9), min_size=1, max_size=30), st.floats(1, 1.4))
def test_energy_never_falls_as_a_below_rated_wind_rises(speeds, rise):
    wind = climate.from_records(np.array(speeds))
    for curve in (power_curve.cubic_ramp(900, 4, 13, 25), catalogue.find("V112/3450").curve):
        assert energy.gross_mwh(curve, wind.scaled(rise)) >= energy.gross_mwh(curve, wind)


@given(st.sampled_from(MACHINES), st.sampled_from(["pitch", "stall"]), st.floats(0.7, 1.225))
def test_thinner_air_never_gives_more_power(model, control, density):
    curve = replace(model.curve, control=control)
    assert (curve.output(SPEEDS, density) <= curve.output(SPEEDS, 1.225)).all()


def test_pitch_moves_the_speed_and_stall_scales_the_power():
    curve, speeds = power_curve.cubic_ramp(1000, 3, 10, 25), np.array([5, 20, 25.1])
    assert curve.output(speeds, 0.98) == approx([100, 1000, 0], rel=1e-3)
    assert replace(curve, control="stall").output(speeds, 0.98) == approx([100, 800, 0], rel=1e-3)


@pytest.mark.parametrize("name", ["V112/3450", "E-82/2300", "N117/2400"])
def test_hourly_output_agrees_with_windpowerlib(name):
    theirs = windpowerlib.WindTurbine(hub_height=100, turbine_type=name).power_curve
    speeds = pd.Series(np.random.default_rng(5).weibull(2, 8760) * 11)
    expected = windpowerlib.power_output.power_curve(speeds, theirs.wind_speed, theirs.value) / 1000
    assert catalogue.find(name).curve.output(speeds.to_numpy(), 1.225) == approx(expected.to_numpy())


def test_a_short_curve_is_held_to_its_cut_out_and_not_clipped():
    curve = tabulated(np.array([1.0, 3, 12, 16]), np.array([-0.1, 0, 12, 12.6]), 8.9, None)
    assert list(curve.output(np.array([1.0, 20, 26]), 1.225)) == [-0.1, 12.6, 0]
    wind = climate.from_records(np.array([12.0, 20]))
    assert energy.extrapolated_share(curve, wind) == approx(12.6 / 24.6)


def test_the_hours_fill_a_year():
    wind = climate.from_records(np.array([1.0, 8, 8, 14, 30]))
    duty = energy.duty(power_curve.cubic_ramp(900, 4, 13, 25), wind)
    assert (duty.too_calm, duty.part_load, duty.rated, duty.too_windy) == approx((1752, 3504, 1752, 1752))


def test_every_catalogue_curve_has_a_source_and_works():
    wind = climate.from_weibulls([Weibull.rayleigh(7.5)])
    assert all(model.source and 0.1 < energy.capacity_factor(model.curve, wind) < 0.75 for model in MACHINES)
    generic = [model.curve.rated_power for model in MACHINES if model.generic]
    assert (min(generic), max(generic)) == (10, 5000)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("IEC/EN IA; IEC/EN IIA", "IA IIA"),
        ("IEC 3", "III"),
        ("IEC Ib/ IEC S", "IB S"),
        ("III-A", "IIIA"),
        ("IEC SA", "SA"),
        ("None", ""),
    ],
)
def test_classes_in_a_catalogue(text, name):
    assert " ".join(iec_classes_in(text)) == name


def test_exceedance_is_lognormal_for_a_power_law():
    response = Response.of(lambda factor: factor**2, 1)
    truth = stats.lognorm(math.hypot(2 * 0.3, 0.1))
    assert response.sensitivity(0.3) == approx(2)
    assert [response.exceeded(p, 0.3, 0.1) for p in (0.1, 0.5, 0.9, 0.99)] == approx(truth.isf([0.1, 0.5, 0.9, 0.99]))
