import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import integrate, stats

from sitegen.analysis import climate, fitting
from sitegen.analysis.numeric import line, root
from sitegen.analysis.weibull import Weibull

shapes, scales = st.floats(1.3, 4.5), st.floats(4, 13)


@given(shapes, scales)
def test_closed_forms_agree_with_integration(k, c):
    weibull, truth = Weibull(k, c), stats.weibull_min(k, scale=c)
    assert (weibull.mean, weibull.std) == approx((truth.mean(), truth.std()))
    assert weibull.cubic_mean**3 == approx(integrate.quad(lambda v: v**3 * truth.pdf(v), 0, 200, points=[c])[0])
    grid = np.linspace(0.001, 40, 40_000)
    assert weibull.most_probable == approx(grid[truth.pdf(grid).argmax()], abs=0.002)
    assert weibull.most_energetic == approx(grid[(grid**3 * truth.pdf(grid)).argmax()], abs=0.002)
    assert weibull.density(grid[::999]) == approx(truth.pdf(grid[::999]))
    wind = climate.from_weibulls([weibull])
    assert (wind.mean, wind.power_density) == approx((truth.mean(), 0.6125 * truth.moment(3)), rel=1e-4)


def test_rayleigh_and_a_shape_below_one():
    rayleigh = Weibull.rayleigh(6)
    assert (rayleigh.c, rayleigh.cubic_mean) == approx((12 / math.sqrt(math.pi), (6 / math.pi) ** (1 / 3) * 6))
    assert Weibull(0.9, 5).most_probable == 0


@pytest.mark.parametrize("method", [name for name in fitting.METHODS if name != "rayleigh"])
@given(k=st.floats(1.5, 3), c=scales)
def test_a_fit_recovers_known_parameters(method, k, c):
    speeds = stats.weibull_min(k, scale=c).ppf((np.arange(20_000) + 0.5) / 20_000)
    fit = fitting.METHODS[method](climate.from_records(speeds))
    is_empirical = method in ("justus", "lysen", "energy_pattern_factor")
    assert (fit.k, fit.c) == approx((k, c), rel=0.05 if is_empirical else 0.01)


def test_maximum_likelihood_matches_scipy_with_and_without_calms():
    speeds = np.round(np.random.default_rng(3).weibull(1.8, 3000) * 6, 1) + 0.1
    k, _, c = stats.weibull_min.fit(speeds, floc=0)
    fit = fitting.maximum_likelihood(climate.from_records(speeds))
    assert (fit.k, fit.c) == approx((k, c), rel=1e-3)

    calm = speeds < 1.5
    censored = stats.CensoredData(uncensored=speeds[~calm], left=np.full(calm.sum(), speeds[~calm].min()))
    k, _, c = stats.weibull_min.fit(censored, floc=0)
    wind = climate.from_records(np.where(calm, 0, speeds))
    fit = fitting.maximum_likelihood(wind)
    assert (fit.k, fit.c) == approx((k, c), rel=1e-3)
    assert wind.mean == approx(speeds[~calm].sum() / len(speeds))
    assert all(method(wind) for method in fitting.METHODS.values())


def test_the_wasp_fit_keeps_power_and_the_share_above_the_mean():
    speeds = np.r_[np.random.default_rng(1).weibull(3, 5000) * 4, np.random.default_rng(2).weibull(4, 3000) * 12]
    fit = fitting.wasp(climate.from_records(speeds))
    truth = stats.weibull_min(fit.k, scale=fit.c)
    assert (truth.moment(3), truth.sf(speeds.mean())) == approx(
        ((speeds**3).mean(), (speeds > speeds.mean()).mean()), rel=0.003
    )


def test_scores_by_hand():
    scores = fitting.score(np.array([1.0, 2, 3, 6]), np.array([2.0, 2, 3, 4]), 2)
    assert (scores.r2, scores.rmse, scores.chi2, scores.coe) == approx((1 - 5 / 14, math.sqrt(5 / 4), 5 / 2, 3 / 14))


def test_months_count_by_their_length():
    wind = climate.from_weibulls([Weibull.rayleigh(m) for m in (10, 12, 4)], months=[0, 0, 1])
    assert wind.mean == approx((11 * 31 + 4 * 28) / 59, rel=1e-5)


def test_bins_keep_their_order_and_their_calms():
    assert climate.from_bins(np.array([1, 1.5, 10, 10.5]), np.array([0.3, 0, 0.5]), 0.2).mean == approx(
        0.1 + 0.375 + 5.125
    )


@given(st.floats(-50, 50))
def test_a_root_is_found_only_between_its_bounds(target):
    def function(x):
        return math.sinh(x) - target

    assert root(function, -30, 40) == approx(math.asinh(target), abs=1e-10)
    assert root(function, 10, 20) is None


@pytest.mark.parametrize(("x", "y"), [([10, 20, 50], [5.5, 5.5, 5.5]), ([10, 10, 10], [4.5, 5.5, 6.5])])
def test_a_line_through_a_constant_is_exactly_level(x, y):
    assert line(np.log(x), np.array(y)) == (0, 5.5)


@given(shapes, scales, st.floats(0.7, 1.4))
def test_reshaping_keeps_the_mean_and_multiplies_k(k, c, factor):
    wind, truth = climate.from_weibulls([Weibull(k, c)]).reshaped(factor), stats.weibull_min(k * factor)
    assert wind.mean == approx(stats.weibull_min(k, scale=c).mean(), rel=1e-4)
    assert wind.std / wind.mean == approx(truth.std() / truth.mean(), rel=1e-3)


def test_widening_keeps_the_mean_and_adds_its_variance():
    daily = climate.from_records(np.array([4.0, 6, 8, 14]))
    hourly = daily.widened(0.35)
    assert (hourly.mean, hourly.std**2) == approx((8, 14 + (0.35 * 8) ** 2))
    calm = climate.from_records(np.array([0, 0.2, 11.8])).widened(0.35)
    assert (calm.mean, calm.speeds.min()) == approx((4, 0))
