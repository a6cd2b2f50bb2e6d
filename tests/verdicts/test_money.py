"""Every figure of money and impact against numpy-financial and SciPy, and the verdicts drawn from them."""

import math

import numpy as np
import numpy_financial as npf
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import integrate, optimize, stats

import sitegen
from sitegen.findings import Finding
from sitegen.verdicts import finance
from sitegen.words import summary
from tests.making import assess_frame, assess_typed, level_ledger, typed, weather, write_site

CURVE = {3: 0, 12: 500, 25: 500}
TURBINES = '[[turbines]]\ncurve = "curve.csv"\nhub_height = 100\niec_class = "I"\ncount = 4\n'
LOSSES = (
    "[losses]\nwakes = 0\navailability = 0.1\nelectrical = 0\nperformance = 0\nenvironmental = 0\ncurtailment = 0\n"
)
COSTS = """[economics]
currency = "EUR"
capital_per_kw = 1500
fixed_capital = 700000
operating_per_kw_year = 40
discount_rate = 0.06
years = 15
"""
CAPITAL, OPERATING, TARIFF = 4 * 500 * 1500 + 700_000, 4 * 500 * 40, 0.11
IF_SOLD = " If the surplus were sold at the same price, the project would "
SAFE_IF_SOLD = f"{IF_SOLD}cover its costs in both the central and the cautious case."
DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
WIND = stats.rayleigh(scale=7 / math.sqrt(math.pi / 2))


def net_kw(speeds):
    return 4 * 0.9 * np.interp(speeds, list(CURVE), list(CURVE.values()), right=0)


def mean_kw(most=math.inf, strength=1):
    return integrate.quad(
        lambda v: min(net_kw(v), most) * WIND.pdf(v / strength) / strength, 3, 25, points=[12], limit=200
    )[0]


def project(folder, more):
    curve = "speed (m/s),power (kW)\n" + "".join(f"{speed},{power}\n" for speed, power in CURVE.items())
    return sitegen.assess(write_site(folder, typed(more=LOSSES + TURBINES + more), curve=curve))


@pytest.fixture
def site(tmp_path):
    demand = "[demand]\nhomes = 2000\nkwh_per_home_day = 6\ndiesel_litres_per_kwh = 0.35\n"
    return project(tmp_path / "costed", f"{COSTS}tariff_per_kwh = {TARIFF}\n{demand}")


def flows(mwh):
    return [-CAPITAL, *[mwh * 1000 * TARIFF - OPERATING] * 15]


def cost(mwh, capital=CAPITAL, operating=OPERATING, rate=0.06, years=15):
    return (operating - npf.pmt(rate, years, capital)) / (mwh * 1000)


def assumed(site):
    return {setting.key: (setting.value, setting.source) for setting in site.assumptions}


def test_the_energy_of_several_turbines(site):
    assert site.energy.net_mwh == approx(mean_kw() * 8.76, rel=1e-4)
    assert site.energy.p90_mwh == approx(
        site.energy.net_mwh * math.exp(-1.28155 * site.energy.lifetime_spread), rel=1e-4
    )


@pytest.mark.parametrize("case", ["p50", "p90", "used_p50", "used_p90"])
def test_the_returns(site, case):
    mwh = site.energy.net_mwh if case.endswith("p50") else site.energy.p90_mwh
    mwh *= {"used_p50": site.impact.used_locally, "used_p90": site.impact.used_locally_p90}.get(case, 1)
    found, payback = getattr(site.economics, case), CAPITAL / flows(mwh)[1]
    assert (found.levelised_cost, found.npv, found.irr) == approx(
        (cost(mwh), npf.npv(0.06, flows(mwh)), npf.irr(flows(mwh)))
    )
    assert found.payback_years == (approx(payback) if payback <= 15 else None)


def test_the_cash_flow_counts_only_what_is_used(site):
    money, energy, impact = site.economics, site.energy, site.impact
    likely, cautious = flows(energy.net_mwh * impact.used_locally), flows(energy.p90_mwh * impact.used_locally_p90)
    assert (money.capital, money.operating_a_year, money.tariff_per_kwh, money.discount_rate) == (
        CAPITAL,
        OPERATING,
        TARIFF,
        0.06,
    )
    assert [row.year for row in money.cash_flow] == list(range(16))
    assert [row.cost for row in money.cash_flow] == [CAPITAL, *[OPERATING] * 15]
    assert [row.income - row.cost for row in money.cash_flow] == approx(likely)
    assert [row.cumulative for row in money.cash_flow] == approx(np.cumsum(likely))
    assert [row.discounted for row in money.cash_flow] == approx([npf.npv(0.06, likely[: n + 1]) for n in range(16)])
    assert [row.discounted_p90 for row in money.cash_flow] == approx(
        [npf.npv(0.06, cautious[: n + 1]) for n in range(16)]
    )


def test_what_moves_the_cost(site):
    mwh = site.energy.net_mwh
    expected = {
        "Energy": [cost(mwh * factor) for factor in (0.8, 1.2)],
        "Capital": [cost(mwh, capital=CAPITAL * factor) for factor in (0.8, 1.2)],
        "Life": [cost(mwh, years=years) for years in (12, 18)],
        "Discount rate": [cost(mwh, rate=rate) for rate in (0.048, 0.072)],
        "Operating cost": [cost(mwh, operating=OPERATING * factor) for factor in (0.8, 1.2)],
    }
    assert [(s.name, [s.low, s.high]) for s in site.economics.sensitivity] == [
        (n, approx(ends)) for n, ends in expected.items()
    ]


def test_homes_diesel_and_co2(site):
    impact, kwh, load_kw = site.impact, mean_kw() * 8760, 2000 * 6 / 24
    used = mean_kw(load_kw) * 8760
    assert (impact.homes, impact.use_kwh_per_home_day) == (2000, 6)
    assert (impact.homes_served, impact.kwh_per_home_day) == approx((kwh / 2190, kwh / 365 / 2000), rel=1e-4)
    assert impact.homes_served_p90 == approx(site.energy.p90_mwh / 2.19)
    assert (impact.demand_met, impact.used_locally) == approx((used / 8760 / load_kw, used / kwh), rel=1e-4)
    weaker = optimize.brentq(lambda strength: mean_kw(strength=strength) * 8.76 - site.energy.p90_mwh, 0.5, 1)
    assert impact.used_locally_p90 == approx(mean_kw(load_kw, weaker) / mean_kw(strength=weaker), rel=1e-4)
    assert (impact.diesel_litres, impact.co2_tonnes) == approx((kwh * 0.35, kwh * 0.35 * 2.68e-3), rel=1e-4)
    assert (impact.local_diesel_litres, impact.local_co2_tonnes) == approx(
        (used * 0.35, used * 0.35 * 2.68e-3), rel=1e-4
    )


def test_demand_is_met_hour_by_hour_and_not_month_by_month(tmp_path):
    frame, wanted = weather(), np.linspace(300, 700, 12)
    frame["speed"] *= 1 + 0.3 * np.cos(frame.index.month * np.pi / 6)
    more = f'[demand]\nmonthly_mwh = {wanted.tolist()}\nco2_kg_per_kwh = 0.5\nco2_source = "Grid"\n{LOSSES}'
    site = assess_frame(tmp_path, frame, "height = 100", more=more)
    curve = site.energy.curve
    hourly = 0.9e-3 * np.interp(frame.speed, [p.speed for p in curve], [p.power_kw for p in curve])
    used = np.minimum(hourly, (wanted / DAYS / 24)[frame.index.month - 1]).sum()
    impact = site.impact
    assert (impact.demand_met, impact.used_locally) == approx((used / wanted.sum(), used / hourly.sum()), rel=0.003)
    assert (impact.co2_tonnes, impact.local_co2_tonnes) == approx((hourly.sum() * 0.5, used * 0.5), rel=0.003)
    assert [month.demand_mwh for month in impact.monthly] == approx(wanted)
    assert [month.supply_mwh for month in impact.monthly] == approx(
        np.bincount(frame.index.month - 1, hourly), rel=0.01
    )
    assert (impact.kwh_per_home_day, assumed(site)["demand.co2_kg_per_kwh"]) == (None, ("0.50 kg a kWh", "Grid"))


def test_what_was_given_and_what_was_assumed(site, tmp_path):
    given, bare = (
        "Set for this site",
        project(tmp_path, "[economics]\ncapital_per_kw = 9\noperating_per_kw_year = 0\nillustrative = true"),
    )
    assert {
        key: entry for key, entry in assumed(site).items() if str(key).startswith(("economics", "demand", "None"))
    } == {
        "economics.years": ("15 years", given),
        "economics.capital_per_kw": ("1,500 EUR a kW", given),
        "economics.fixed_capital": ("700,000 EUR", given),
        "economics.operating_per_kw_year": ("40 EUR a kW a year", given),
        "economics.tariff_per_kwh": ("0.11 EUR a kWh", given),
        "economics.discount_rate": ("6.0%, real", given),
        "demand.kwh_per_home_day": ("6 kWh a day", given),
        "demand.diesel_litres_per_kwh": ("0.35 litres a kWh", given),
        "demand.co2_kg_per_kwh": ("0.94 kg a kWh", "Assumption: diesel at 2.68 kg a litre"),
        "demand.daily_shape": ("Level through the day", "Assumption"),
    }
    assert {
        key: entry
        for key, entry in assumed(bare).items()
        if str(key).startswith(("economics", "demand.kwh", "demand.d", "None"))
    } == {
        "economics.years": ("20 years", "Assumption"),
        "economics.capital_per_kw": ("9 USD a kW", "Illustrative, not a quotation"),
        "economics.discount_rate": ("8.0%, real", "Assumption"),
        "demand.kwh_per_home_day": ("3 kWh a day", "Assumption"),
        "demand.diesel_litres_per_kwh": ("0.3 litres a kWh", "Assumption"),
    }
    money, impact = bare.economics, bare.impact
    assert (money.p50.npv, money.cash_flow, money.used_p50, bare.verdicts.returns) == (None, [], None, None)
    assert (impact.demand_met, impact.used_locally, impact.local_diesel_litres, impact.monthly) == (
        None,
        None,
        None,
        [],
    )


def test_with_costs_the_choice_is_by_cost_of_energy(tmp_path):
    """The small turbine has the higher capacity factor, but cannot carry the cost of a road."""
    pair = (
        '[[turbines]]\ncatalogue = "Generic 100 kW class III"\nhub_height = 80\n[[turbines]]\ncatalogue = "E-82/3000"\n'
    )
    free, costed = assess_typed(tmp_path, more=pair), assess_typed(tmp_path, more=COSTS + pair)
    assert (free.energy.turbine.rated_power_kw, costed.energy.turbine.rated_power_kw) == (100, 3000)
    for each in costed.turbines:
        kw = each.rated_power_kw
        assert each.levelised_cost == approx(cost(each.p50_mwh, 1500 * kw + 700_000, 40 * kw))


@pytest.mark.parametrize(
    ("likely", "cautious", "code"),
    [
        (0.5, 2.0, "pays.cautiously"),
        (0.5, 2.01, "pays.centrally"),
        (1.89, 1.95, "pays.cautiously"),
        (1.91, 1.95, "breaks_even"),
        (2.09, 3, "breaks_even"),
        (2.11, 3, "does_not_pay"),
    ],
)
def test_whether_it_pays_at_a_tariff_of_2(likely, cautious, code):
    assert finance.pays(likely, cautious, 2) == Finding(code)


@pytest.mark.parametrize(
    ("tariff", "used", "sold"),
    [
        (0.05, "not cover its costs.", ""),
        (0.066, "not cover its costs.", f"{IF_SOLD}about break even."),
        (0.075, "not cover its costs.", f"{IF_SOLD}cover its costs in the central case only."),
        (0.13, "about break even in the central case.", SAFE_IF_SOLD),
        (0.143, "cover its costs in the central case, but not in the cautious case.", SAFE_IF_SOLD),
        (0.31, "cover its costs, even in the cautious case.", ""),
    ],
)
def test_the_sentence_that_a_funder_reads(tmp_path, tariff, used, sold):
    """Each kWh costs 0.066 at P50 and about 0.085 at P90; the community uses half."""
    site = project(tmp_path, f"{COSTS}tariff_per_kwh = {tariff}\n[demand]\nhomes = 4500\nkwh_per_home_day = 3")
    assert (cost(site.energy.net_mwh), site.impact.used_locally) == approx((0.066, 0.5), rel=0.05)
    each = f"Each kWh that is used would cost 0.13 EUR and earn {tariff}."
    assert summary.cost(site).endswith(f"{each} The project would {used}{sold}")
    figure = summary.key_figures(site)[2]
    assert (figure.label, figure.value) == ("Cost of each kWh used", "0.13")
    assert figure.note == f"If all is sold: {cost(site.energy.net_mwh):.3f}"


@given(
    st.floats(1e5, 1e7), st.floats(0, 1e5), st.floats(0.02, 0.4), st.floats(1, 3), st.floats(1, 3), st.floats(0, 0.1)
)
def test_a_higher_cost_never_makes_a_project_pay(capital, operating, tariff, dearer, costlier, higher_rate):
    def rank(capital, operating, rate):
        costs = (level_ledger(capital, operating, kwh, tariff).cost_per_kwh(rate).item() for kwh in (4e6, 3e6))
        return ["does_not_pay", "breaks_even", "pays.centrally", "pays.cautiously"].index(
            finance.pays(*costs, tariff).code
        )

    assert rank(capital * dearer, operating * costlier, 0.05 + higher_rate) <= rank(capital, operating, 0.05)


@pytest.mark.parametrize(("used", "found"), [(None, None), (0.71, None), (0.7, Finding.of("needs_a_buyer", used=0.7))])
def test_when_the_energy_needs_another_buyer(used, found):
    assert finance.market(used) == found
