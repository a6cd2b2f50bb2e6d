"""Which system is chosen, whether wind helps it, and what it must ask for."""

import pytest
from pytest import approx

from sitegen.findings import Finding
from sitegen.results.system import CoverTest, Finance, Option, System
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
    }
    return Option.model_construct(cost_per_kwh=cost, worst_unserved=unserved, **usual | figures)


def grid(wind=None, without=None, alone=None, **figures):
    others = {"with_wind": wind, "without_wind": without, "diesel_alone": alone, "currency": "USD"}
    return System.model_construct(**vars(option(**figures)) | figures | others)


@pytest.mark.parametrize(
    ("options", "chosen"),
    [
        ([(0.3, 0), (0.2, 0.01), (0.1, 0.0101)], 1),
        ([(0.1, 0.3), (0.5, 0.02), (0.4, 0.02)], 2),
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


ALONE, HELPS = option(0.5, fuel_litres=100), Finding("wind.cheaper")
SAVES = {"share": 0.6, "cost": 0.3, "before": 0.5, "currency": "USD"}


@pytest.mark.parametrize(
    ("site", "helps", "found"),
    [
        (grid(alone=ALONE), HELPS, Finding.of("headline.saves_diesel", has_solar=False, **SAVES)),
        (grid(alone=ALONE, solar_kw=0.5), HELPS, Finding.of("headline.saves_diesel", has_solar=True, **SAVES)),
        (grid(turbines=0), HELPS, Finding("headline.wind_left_out")),
        (grid(), HELPS, Finding.of("headline.without_diesel", cost=0.3, currency="USD")),
        (grid(unserved=0.02), HELPS, Finding.of("headline.unreliable", unserved=0.02)),
        (grid(without=option()), Finding("wind.dearer"), Finding.of("headline.wind_no_help", has_solar=False)),
        (
            grid(without=option(solar_kw=9), turbines=0),
            Finding("wind.alike"),
            Finding.of("headline.wind_no_help", has_solar=True),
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
    site = grid(option(cost), option(0.5), turbines=0)
    assert system.headline(site, system.wind_helps(site, 0.01), 0.01, is_confirmed).code == f"headline.{code}"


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


def money(gap, grant=0, gap_p90=1, npv_p90=-1, npv=1, cover=()):
    figures = {"viability_gap": gap, "viability_gap_p90": gap_p90, "npv": npv, "npv_p90": npv_p90}
    return Finance.model_construct(capital=200, currency="EUR", grant=grant, cover=cover, **figures)


@pytest.mark.parametrize(
    ("case", "found"),
    [
        (money(None, npv=None, npv_p90=None), None),
        (money(None), Finding("funding.beyond_grants")),
        (money(0), Finding.of("funding.none_needed", even_at_p90=False)),
        (money(0, gap_p90=0), Finding.of("funding.none_needed", even_at_p90=True)),
        (money(50, 49), Finding.of("funding.grant_needed", gap=50, share=0.25, grant=49, currency="EUR")),
        (money(50, 50), Finding.of("funding.grant_enough", grant=50, gap=50, even_at_p90=False, currency="EUR")),
        (
            money(50, 80, npv_p90=0),
            Finding.of("funding.grant_enough", grant=80, gap=50, even_at_p90=True, currency="EUR"),
        ),
    ],
)
def test_what_it_must_ask_for(case, found):
    assert funding.funding(case) == found


@pytest.mark.parametrize(
    ("lowest", "found"),
    [
        ((None, None), None),
        ((1.35, 1.0), Finding("debt.covered")),
        ((1.35, 0.99), Finding.of("debt.uncovered", case="p99", cover=0.99, required=1)),
        ((1.34, 0.5), Finding.of("debt.uncovered", case="p50", cover=1.34, required=1.35)),
    ],
)
def test_whether_the_loan_is_covered(lowest, found):
    cases = zip(("p50", "p99"), (1.35, 1), lowest, strict=True)
    tests = [CoverTest(case=case, required=required, lowest=own, largest_loan=0) for case, required, own in cases]
    assert funding.debt(money(0, cover=tests)) == found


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
