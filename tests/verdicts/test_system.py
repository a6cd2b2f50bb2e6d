"""Which system is chosen, whether wind helps it, and what it must ask for."""

import pytest
from pytest import approx

from sitegen.findings import Finding
from sitegen.results.system import Option, System
from sitegen.verdicts import choice, finance, funding, outlook, system
from tests.verdicts.cases import turbine


def option(cost=0.3, unserved=0.0, **figures):
    usual = {
        "served_mwh": 1,
        "litres_per_kwh": 0,
        "renewable_share": 0,
        "solar_kw": 0,
        "turbines": 1,
        "fuel_litres": 40,
        "battery_kwh": 0,
        "diesel_kw": 100,
    }
    return Option.model_construct(cost_per_kwh=cost, worst_unserved=unserved, **usual | figures)


def grid(wind=None, without=None, alone=None, **figures):
    usual = {"existing_solar_kw": 0, "existing_battery_kwh": 0, "is_battery_left_out": False, "diesel_sets": 0}
    others = {"with_wind": wind, "without_wind": without, "baseline": alone, "currency": "USD"}
    return System.model_construct(**usual | vars(option(**figures)) | figures | others)


@pytest.mark.parametrize(
    ("options", "chosen"),
    [
        ([(0.3, 0), (0.2, 0.01), (0.1, 0.0101)], 1),
        ([(0.1, 0.3), (0.5, 0.02), (0.4, 0.02)], 2),
        ([(0.1, 0.0301), (0.5, 0.02), (0.4, 0.0299)], 2),
        ([(0.1, 0.015), (0.5, 0.01)], 1),
    ],
)
def test_the_cheapest_reliable_option_or_else_the_most_reliable(options, chosen):
    options = [option(*each) for each in options]
    assert system.best(options, 0.01) is options[chosen]


def test_an_option_that_serves_nothing_is_never_the_best():
    assert system.best([option(0, served_mwh=0)], 0.01) is None


def test_the_frontier_has_the_cheapest_in_each_step():
    options = [option(cost, renewable_share=share) for cost, share in ((0.4, 0.53), (0.2, 0.49), (0.3, 0.52), (0.5, 0))]
    assert system.frontier(options) == [options[3], options[1], options[0]]


def test_the_price_at_which_wind_and_diesel_change_places():
    wind, diesel = option(0.4, litres_per_kwh=0.1), option(0.35, litres_per_kwh=0.3)
    assert system.switch_price([wind, option(9)], [diesel], 2) == approx(2.25)
    assert system.switch_price([option(0.25, litres_per_kwh=0.1)], [diesel], 0.6) == approx(0.1)
    assert system.switch_price([option(2.14, litres_per_kwh=0.1)], [diesel], 1) == approx(9.95)
    assert system.switch_price([option(2.16, litres_per_kwh=0.1)], [diesel], 1) is None
    assert (system.switch_price([], [diesel], 1), system.switch_price([wind], [], 1)) == (None, None)


@pytest.mark.parametrize(
    ("wind", "without", "found", "is_worthwhile"),
    [
        (option(0.489), option(0.5), Finding.of("wind.cheaper", cost=0.489, without=0.5), True),
        (option(0.491), option(0.5), Finding.of("wind.alike", cost=0.491, without=0.5), True),
        (option(0.509), option(0.5), Finding.of("wind.alike", cost=0.509, without=0.5), True),
        (option(0.511), option(0.5), Finding.of("wind.dearer", cost=0.511, without=0.5), False),
        (option(0.9), option(0.5, 0.02), Finding("wind.needed"), True),
        (option(0.9), option(0.5, 0.01), Finding.of("wind.dearer", cost=0.9, without=0.5), False),
        (option(0.9, 0.02), option(0.5, 0.02), Finding.of("wind.dearer", cost=0.9, without=0.5), False),
        (option(0.1, 0.02), option(0.5), Finding("wind.no_use"), False),
        (option(0.1, 0.01), option(0.5), Finding.of("wind.cheaper", cost=0.1, without=0.5), True),
        (option(), None, Finding("wind.needed"), True),
        (None, option(), Finding("wind.no_use"), False),
    ],
)
def test_whether_wind_helps(wind, without, found, is_worthwhile):
    assert system.wind_helps(grid(wind, without), 0.01) == found
    assert system.is_worthwhile(found) == is_worthwhile


@pytest.mark.parametrize(
    ("wind", "code"),
    [
        (option(0.4), "cheaper"),
        (option(0.5), "not_comparable"),
        (option(0.9), "not_comparable"),
        (None, "not_comparable"),
    ],
)
def test_wind_without_its_battery_can_win_but_not_lose(wind, code):
    assert system.wind_helps(grid(wind, option(0.5), is_battery_left_out=True), 0.01).code == f"wind.{code}"


def test_reliable_options_rank_before_cheaper_ones():
    options = [option(0.1, 0.02), option(0.5, 0.01), option(0.4)]
    assert sorted(options, key=lambda each: system.merit(each, 0.01)) == options[::-1]


def test_a_turbine_of_over_four_times_the_peak_is_far_too_large():
    assert [system.is_far_too_large(rating, 25) for rating in (100, 101)] == [False, True]


ALONE, HELPS, DEARER = option(0.5, fuel_litres=100), Finding("wind.cheaper"), Finding("wind.dearer")


def saves(has_wind=False, has_solar=False, has_battery=False, cost=0.3):
    parts = {"has_wind": has_wind, "has_solar": has_solar, "has_battery": has_battery}
    return Finding.of("headline.saves_diesel", share=0.6, cost=cost, before=0.5, currency="USD", **parts)


def dearer(is_diesel_alone):
    return Finding.of("headline.dearer", cost=0.51, before=0.5, currency="USD", is_diesel_alone=is_diesel_alone)


def no_help(has_solar=False, is_diesel_alone=False):
    return Finding.of("headline.wind_no_help", has_solar=has_solar, is_diesel_alone=is_diesel_alone)


def dieselless(has_wind=False, has_solar=False, has_battery=False):
    parts = {"has_wind": has_wind, "has_solar": has_solar, "has_battery": has_battery}
    return Finding.of("headline.without_diesel", cost=0.3, currency="USD", **parts)


@pytest.mark.parametrize(
    ("site", "helps", "found"),
    [
        (grid(alone=ALONE), HELPS, saves(has_wind=True)),
        (grid(alone=ALONE, solar_kw=0.5), HELPS, saves(has_wind=True, has_solar=True)),
        (grid(alone=ALONE, turbines=0, solar_kw=0.5), DEARER, saves(has_solar=True)),
        (grid(alone=ALONE, turbines=0, battery_kwh=0.5), HELPS, saves(has_battery=True)),
        (grid(alone=ALONE, cost=0.5), HELPS, saves(has_wind=True, cost=0.5)),
        (grid(alone=ALONE, cost=0.51), HELPS, dearer(True)),
        (grid(alone=ALONE, cost=0.51, existing_solar_kw=5), HELPS, dearer(False)),
        (grid(alone=ALONE, cost=0.51, existing_battery_kwh=5), HELPS, dearer(False)),
        (grid(alone=option(0.5, 0.2, fuel_litres=100), cost=0.51), HELPS, saves(has_wind=True, cost=0.51)),
        (grid(alone=ALONE, turbines=0), HELPS, Finding("headline.wind_left_out")),
        (grid(alone=ALONE, turbines=0), DEARER, no_help(is_diesel_alone=True)),
        (grid(alone=ALONE, turbines=0, existing_solar_kw=5), DEARER, no_help()),
        (grid(without=option(), alone=ALONE), DEARER, no_help()),
        (grid(without=option(solar_kw=9), alone=ALONE), DEARER, no_help(has_solar=True)),
        (grid(fuel_litres=0), HELPS, dieselless(has_wind=True)),
        (grid(fuel_litres=0, turbines=0, solar_kw=0.5, battery_kwh=0.5), DEARER, dieselless(False, True, True)),
        (grid(fuel_litres=0, existing_solar_kw=0.5), HELPS, dieselless(True, True)),
        (grid(renewable_share=0.7), HELPS, Finding.of("headline.with_diesel", share=0.7, cost=0.3, currency="USD")),
        (grid(alone=option(0.5)), HELPS, Finding.of("headline.with_diesel", share=0, cost=0.3, currency="USD")),
        (grid(unserved=0.02), HELPS, Finding.of("headline.unreliable", unserved=0.02)),
        (grid(unserved=0.02, is_battery_left_out=True), HELPS, Finding("headline.needs_hours")),
        (
            grid(unserved=0.02, turbines=0, is_battery_left_out=True),
            HELPS,
            Finding.of("headline.unreliable", unserved=0.02),
        ),
    ],
)
def test_the_headline(site, helps, found):
    assert system.headline(site, helps, 0.01) == found


@pytest.mark.parametrize(
    ("cost", "is_confirmed", "code"),
    [
        (0.505, False, "wind_undecided"),
        (0.549, False, "wind_undecided"),
        (0.551, False, "wind_no_help"),
        (0.52, True, "wind_no_help"),
    ],
)
def test_poor_evidence_cannot_rule_out_wind_by_a_narrow_gap(cost, is_confirmed, code):
    site = grid(option(cost), option(0.5), ALONE, turbines=0)
    assert system.headline(site, system.wind_helps(site, 0.01), 0.01, is_confirmed).code == f"headline.{code}"


@pytest.mark.parametrize(("turbines", "is_undecided"), [(0, True), (1, False)])
def test_wind_that_cannot_be_compared_is_undecided_on_any_evidence_unless_it_is_built(turbines, is_undecided):
    site = grid(option(9), option(0.5), turbines=turbines)
    assert system.is_wind_undecided(site, Finding("wind.not_comparable"), True) == is_undecided


@pytest.mark.parametrize(
    ("machine", "helps", "code"),
    [
        (turbine(power_density=100, net_capacity_factor=0.1), True, "recommended"),
        (turbine(power_density=100, net_capacity_factor=0.1), None, "not_recommended.weak"),
        (turbine(), False, "not_recommended.no_help"),
        (turbine("exceeds"), True, "not_recommended.strength"),
    ],
)
def test_on_an_isolated_grid_the_simulation_decides_the_recommendation(machine, helps, code):
    assert outlook.recommendation(machine, helps).code == code
    assert outlook.is_recommended(machine, helps) == (code == "recommended")


@pytest.mark.parametrize(
    ("grade", "hub", "mast"), [("A", 90, None), ("B", 90, None), ("C", 90, 60), ("D", 24, 20), ("D", 12, 12)]
)
def test_the_campaign_that_weak_evidence_needs(grade, hub, mast):
    assert funding.campaign(grade, hub) == (mast and Finding.of("campaign", grade=grade, mast=mast))


RANGE = [
    turbine(name="small", rated_power_kw=10, p50_mwh=20),
    turbine(name="poor", rated_power_kw=100, p50_mwh=240, capacity_factor=0.3),
    turbine(name="good", rated_power_kw=100, p50_mwh=300),
    turbine("exceeds", name="frail", rated_power_kw=200, p50_mwh=500),
]


@pytest.mark.parametrize(
    ("demand", "name", "count"),
    [(1, "small", 1), (159, "small", 7), (160, "good", 1), (899, "good", 2), (900, "good", 3), (1e6, "good", 100)],
)
def test_a_turbine_for_the_demand(demand, name, count):
    chosen, how_many = choice.for_demand(demand, RANGE)
    assert (chosen.name, how_many) == (name, count)


@pytest.mark.parametrize("objection", ["cyclones", "exceeds"])
def test_a_turbine_shown_for_illustration_is_sized_to_the_demand_too(objection):
    turbines = [
        turbine(objection, name="large", rated_power_kw=3000, p50_mwh=9000, capacity_factor=0.5),
        turbine(objection, name="small", rated_power_kw=100, p50_mwh=200, capacity_factor=0.2),
    ]
    chosen, how_many = choice.for_demand(400, turbines)
    assert (chosen.name, how_many) == ("small", 2)


@pytest.mark.parametrize(("rating", "per_kw", "is_doubted"), [(250, 1999, True), (250, 2000, False), (251, 500, False)])
def test_a_small_turbine_at_a_wind_farms_price(rating, per_kw, is_doubted):
    doubt = Finding.of("small_turbine_cost", turbine="T", per_kw=per_kw, usual=4000)
    assert finance.too_cheap_for_its_size(per_kw, 4000, turbine(rated_power_kw=rating)) == [doubt] * is_doubted


def test_what_is_said_of_a_surplus_depends_on_the_grid():
    found = [finance.market(0.5, grid) for grid in ("national", "isolated")]
    assert found == [None, Finding.of("mostly_spilled", used=0.5)]


@pytest.mark.parametrize(
    ("turbines", "code", "is_reliable", "helps"),
    [
        (1, "wind.cheaper", True, True),
        (1, "wind.needed", False, None),
        (1, "wind.dearer", False, False),
        (0, "wind.alike", True, False),
        (0, "wind.cheaper", True, True),
        (1, "wind.ruled_out", True, False),
        (1, "wind.too_large", True, False),
        (1, "wind.not_comparable", True, None),
        (0, "wind.not_comparable", True, False),
    ],
)
def test_whether_a_turbine_helps_its_grid(turbines, code, is_reliable, helps):
    assert system.helps_its_grid(grid(turbines=turbines, is_reliable=is_reliable), Finding(code)) is helps


@pytest.mark.parametrize(
    ("figures", "found"),
    [
        ({"alone": option(unserved=0.01)}, []),
        ({"alone": option(unserved=0.02)}, [Finding.of("diesel_too_small", unserved=0.02)]),
        ({"alone": option(unserved=0.02), "capital": 0}, []),
        ({"wind_kw": 603}, [Finding.of("turbine_dwarfs_grid", rating=201, peak=100)]),
        ({"wind_kw": 0, "turbines": 0}, []),
        ({"alone": option(unserved=0.02, diesel_kw=0)}, []),
        ({"diesel_kw": 320, "diesel_sets": 2, "peak_today_kw": 80}, []),
        (
            {"diesel_kw": 322, "diesel_sets": 2, "peak_today_kw": 80},
            [Finding.of("generator_too_large", kw=161, peak=80)],
        ),
    ],
)
def test_what_a_system_is_warned_of(figures, found):
    site = grid(**{"capital": 1, "turbines": 3, "wind_kw": 600, "peak_kw": 100} | figures)
    assert list(system.warnings(site, 0.01)) == found


@pytest.mark.parametrize(("demand", "name", "count"), [(600, "light wind", 6), (601, "strong wind", 3)])
def test_a_few_smaller_turbines_that_suit_the_wind_beat_a_larger_one_that_does_not(demand, name, count):
    turbines = [
        turbine(name="strong wind", rated_power_kw=250, p50_mwh=200, capacity_factor=0.1),
        turbine(name="light wind", rated_power_kw=60, p50_mwh=100, capacity_factor=0.2),
    ]
    chosen, how_many = choice.for_demand(demand, turbines)
    assert (chosen.name, how_many) == (name, count)
