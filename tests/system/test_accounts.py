"""A grid's money, from its two ledgers: what it is compared with, what it counts, and what is said of it."""

import numpy as np
import numpy_financial as npf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.stats import lognorm

from sitegen.publish.tables import site_tables
from sitegen.verdicts.next_steps import prospect, shortfall
from sitegen.words import summary
from tests.making import codes
from tests.system.islands import LOAD, PLAIN_DIESEL, PRICES, SUN, assess, said, year

FRAME = year()
KWH = FRAME.load.sum()
NO_WEAR = "capital_per_kw = 0\noperating_per_kw_hour = 0\n"
PANELS = f"{SUN}kw = 150\n"


def solar_grid(folder, more, load=LOAD):
    return assess(folder, FRAME, load + more, count="0")


def litres(solar_kw):
    short = np.maximum(FRAME.load - FRAME.pv * solar_kw / 1000, 0)
    return (0.08145 * 200 * (short > 0) + 0.246 * short).sum()


def present(account, line):
    return npf.npv(0.08, [line(row) for row in account.years])


def value_of(account):
    plant_used = account.standing_value - account.salvage / 1.08 ** account.years[-1].year
    return present(account, lambda row: row.sales - row.costs) - plant_used


def test_a_grid_whose_sales_are_below_its_fuel_bill_is_short_and_cannot_borrow(tmp_path):
    site = solar_grid(tmp_path, f"{PLAIN_DIESEL}{PANELS}[economics]\ntariff_per_kwh = 0.2\n[finance]\nloan = 0.5\n")
    money, verdicts = site.finance, site.verdicts
    assert litres(150) > 0.2 * KWH
    assert money.shortfall == approx((site.system.cost_per_kwh - 0.2) * KWH)
    assert money.break_even_tariff == approx(site.system.cost_per_kwh)
    assert (verdicts.owner.code, verdicts.whole_grid.code) == ("owner.better", "grid.short")
    assert (verdicts.debt.code, money.largest_loan, shortfall(site).code) == ("debt.uncovered", 0, "shortfall.grid")
    assert "The owner would be better off" in said(site)
    assert "a year short of its costs" in said(site)
    assert "would cover its costs" not in said(site)


def test_the_owners_gain_is_the_same_at_any_tariff_or_none(tmp_path):
    sites = [
        solar_grid(tmp_path, f"{PLAIN_DIESEL}{PANELS}[economics]\n{price}") for price in ("", "tariff_per_kwh = 0.05")
    ]
    system = sites[0].system
    assert sites[0].impact.diesel_litres == approx(litres(0) - litres(150))
    assert [site.finance.owner_gain for site in sites] == approx(
        [system.baseline.present_cost - system.present_cost] * 2
    )
    assert sites[0].verdicts.whole_grid.code == "grid.no_tariff"


@pytest.mark.parametrize(("prices", "count"), [(PRICES, "0"), ("[economics]\n", 0)])
def test_further_capital_counts_where_no_turbine_is_chosen(tmp_path, prices, count):
    calm = FRAME.assign(speed=FRAME.speed * 0.3)
    site = assess(tmp_path, calm, f"{LOAD}{PLAIN_DIESEL}{PANELS}{prices}fixed_capital = 500000\n", count=count)
    assert (site.system.turbines, site.finance.capital, site.verdicts.costs_in_doubt) == (0, 680_000, False)


def test_generators_are_sized_for_todays_peak_and_added_to_as_the_load_grows(tmp_path):
    site = solar_grid(tmp_path, "[diesel]\nminimum_load = 0\nreserve = 0\n", f"{LOAD}growth = 0.08\n")
    years = site.ledgers.without_project.years
    assert (site.system.diesel_sets, site.system.diesel_kw, site.system.unserved_mwh) == (3, 120, 0)
    for row in years[1:]:
        load = FRAME.load * 1.08 ** (row.year - 1)
        assert row.litres == approx((0.08145 * 40 * np.ceil(load / 40 - 1e-9) + 0.246 * load).sum())


@pytest.mark.parametrize("standing", ["existing_kw = 150\nkw = 0", "kw = 150\ncapital_per_kw = 0"])
def test_panels_that_stand_already_save_the_project_nothing(tmp_path, standing):
    site = assess(tmp_path, FRAME, f"{LOAD}{PLAIN_DIESEL}{SUN}{standing}\n{PRICES}")
    system = site.system
    assert (system.solar_kw, system.existing_solar_kw, system.capital) == (0, 150, 300_000)
    assert (system.baseline.fuel_litres, system.diesel_alone.fuel_litres) == approx((litres(150), litres(0)))
    assert site.impact.diesel_litres == approx(litres(150) - system.fuel_litres)
    assert ("free_part" in codes(site), site.verdicts.costs_in_doubt) == ("existing" not in standing, False)


def test_a_battery_that_stands_already_is_replaced_in_both_ledgers(tmp_path):
    more = f"{PLAIN_DIESEL}{PANELS}[battery]\nexisting_kwh = 100\nkwh = 0\nlife_years = 8\nlife_cycles = 1e5\n"
    ledgers = solar_grid(tmp_path, more).ledgers
    for account in (ledgers.without_project, ledgers.with_project):
        (battery,) = (part for part in account.parts if part.part == "existing_battery")
        assert (battery.capital, battery.replacements[7], battery.salvage) == approx((0, 35_000, 17_500))


def test_a_new_grid_pays_for_its_network_and_saves_no_diesel(tmp_path):
    more = f"{SUN}kw = 400\n[battery]\nkwh = 1000\n[economics]\ntariff_per_kwh = 0.5\n"
    site = solar_grid(tmp_path, more, "[demand]\nhomes = 500\ntier = 2\n")
    first = site.ledgers.with_project.years[1]
    assert site.finance.capital == approx((400 * 1200 + 1000 * 350 + 500 * 250) * 1.2)
    assert (first.served_kwh, first.sales) == approx((500 * 219, 500 * 219 * 0.5 * 0.95), rel=1e-3)
    assert (first.staff, first.operating) == approx((5100, 400 * 20 + 1000 * 10 + 0.02 * 500 * 250))
    assert sum(month.load for month in site.system.monthly) == approx(500 * 0.219 / 0.95, rel=1e-4)
    assert (site.impact.diesel_litres, site.impact.co2_tonnes, site.system.baseline) == (0, 0, None)
    assert (prospect(site).code, site.warnings[0].found.code) == ("prospect.survey", "demand_assumed.forecast")
    assert (site.ledgers.left_out, "It would bring power to 2,500 people" in said(site)) == ([], True)


def test_new_generators_are_bought_and_their_fuel_is_no_saving(tmp_path):
    site = solar_grid(tmp_path, f"{PLAIN_DIESEL}existing = false\n{PANELS}")
    assert (site.finance.capital, site.finance.earns, site.impact.diesel_litres) == (260_000, "nothing", 0)
    assert site.verdicts.headline.code == "headline.with_diesel"


def test_what_an_old_grids_costs_leave_out_is_said(tmp_path):
    site = solar_grid(tmp_path, f"{PLAIN_DIESEL}{PANELS}[economics]\nstaff_per_year = 0\nunpaid = 0.1\n")
    (warning,) = (each for each in site.warnings if each.code == "costs_left_out")
    assert "no item for lines and meters, development, contingency and line losses," in warning.statement


def test_salvage_never_helps_a_loan(tmp_path):
    terms = "[economics]\nyears = 5\ntariff_per_kwh = 0.6\n[finance]\nloan = 0.9\nloan_years = 5\n"
    site = solar_grid(tmp_path, f"{PLAIN_DIESEL}capital_per_kw = 0\n{PANELS}{terms}")
    costs = litres(150) + 0.02 * 200 * site.system.diesel_hours + 150 * 20
    assert [row.costs for row in site.finance.years] == approx([costs] * 5)
    assert site.finance.cover[0].lowest == approx((0.6 * KWH - costs) / -npf.pmt(0.08, 5, 162_000))
    assert site.ledgers.with_project.salvage == approx(180_000 * 0.8)


def only(driver, sigma):
    return "[uncertainty]\n" + "".join(
        f"{key} = {sigma if key == driver else 0}\n" for key in ("demand", "fuel_price", "capital", "sun")
    )


def test_the_chance_and_the_cautious_case_follow_the_closed_form_for_one_driver(tmp_path):
    site = solar_grid(tmp_path, f"{PLAIN_DIESEL}price_per_litre = 0.35\n{NO_WEAR}{PANELS}{only('fuel_price', 0.4)}")
    money, fuel = site.finance, npf.pv(0.08, 20, -0.35 * (litres(0) - litres(150)))
    price = lognorm(0.4, scale=fuel)
    assert 0.2 < money.chance_pays < 0.9
    assert money.chance_pays == approx(price.sf(fuel - money.npv), abs=0.002)
    assert money.cautious.npv == approx(money.npv - fuel + price.ppf(0.1), abs=0.002 * fuel)
    assert money.influences[0].npv == approx([money.npv - fuel + price.ppf(p) for p in (0.1, 0.9)])


def test_a_low_demand_in_the_cautious_case_is_what_that_demand_gives_when_typed(tmp_path):
    more = f"{PLAIN_DIESEL}{PANELS}[economics]\ntariff_per_kwh = 0.9\n"
    site = solar_grid(tmp_path, more, "[demand]\nhomes = 400\n")
    low = solar_grid(tmp_path, more, "[demand]\nhomes = 400\nkwh_per_home_day = 1\n")
    first = site.finance.influences[0]
    assert (first.driver, first.npv[0]) == ("demand", approx(low.finance.npv))
    assert site.finance.cautious.npv < 0 < site.finance.npv == site.finance.npv_p90
    assert "even in the cautious case" not in said(site)
    assert (summary.main_caveats(site)[0].startswith("The demand is assumed"), prospect(site).code) == (
        True,
        "prospect.survey",
    )
    assert "demand_assumed" not in codes(low)


@pytest.mark.parametrize(("price", "is_reversed"), [(1, False), (0.29, True)])
def test_assumed_generators_are_a_caution_that_says_when_the_verdict_rests_on_them(tmp_path, price, is_reversed):
    site = solar_grid(tmp_path, f"[diesel]\nprice_per_litre = {price}\n{NO_WEAR}{PANELS}")
    assert site.verdicts.owner.code == "owner.better"
    (caution,) = (text for text in summary.main_caveats(site) if "assumed to be 3 sets of 44 kW" in text)
    assert ("leave the owner worse off" in caution) == is_reversed


@pytest.mark.parametrize(
    ("more", "code"),
    [
        (f"{PLAIN_DIESEL}price_per_litre = 0.1\n{PANELS}", "rests_on_wear"),
        (f"{PLAIN_DIESEL}price_per_litre = 0.4\n{NO_WEAR}{PANELS}[economics]\nyears = 5\n", "rests_on_salvage"),
        (f"[diesel]\nkw = 250\n{PANELS}", "generator_too_large"),
        (f"growth = 0.01\n{PLAIN_DIESEL}{PANELS}", "demand_changes"),
        (f"homes = 300\n{PLAIN_DIESEL}{PANELS}", None),
    ],
)
def test_what_the_verdict_rests_on_is_a_main_caution(tmp_path, more, code):
    site = solar_grid(tmp_path, more)
    found = codes(site) & {"rests_on_wear", "rests_on_salvage", "generator_too_large", "demand_changes"}
    assert (found, "demand_assumed" in codes(site)) == ({code} - {None}, False)
    assert all(each.statement in summary.main_caveats(site) for each in site.warnings if each.code == code)


def test_a_table_of_wind_leaves_a_solar_system_its_battery_and_no_huge_turbine(tmp_path):
    toml = f"[demand]\nhomes = 200\n{SUN.replace('wind.csv', 'sun.csv')}[battery]\n"
    table = "month,mean\n" + "".join(f"{month},5\n" for month in range(1, 13))
    site = assess(tmp_path, table, toml, count=0, data="", sun=FRAME[["pv"]])
    system = site.system
    assert (system.order, system.turbines, system.battery_kwh > 0, system.is_reliable) == ("none", 0, True, True)
    assert (site.verdicts.wind_helps.code, site.energy.turbine.count) == ("wind.not_comparable", 1)
    assert site.energy.turbine.rated_power_kw <= 2 * system.peak_kw
    assert summary.headline(site).startswith("Solar panels and a battery could meet this demand")


def test_a_clinic_is_not_judged_by_the_wind_or_offered_a_turbine(tmp_path):
    load = '[demand]\nother_kwh_per_day = 25\nother_shape = "level"\n'
    site = assess(tmp_path, FRAME, f"{load}{SUN}kw = 10\n[battery]\nkwh = 25\n", count=0)
    assert (site.verdicts.wind_helps.code, site.finance.capital) == ("wind.too_large", 10 * 1200 + 25 * 350)
    assert (site.verdicts.headline.code, prospect(site).code) == ("headline.without_diesel", "prospect.without_wind")


def test_the_headline_says_when_diesel_alone_is_cheaper_than_the_sizes_given(tmp_path):
    site = solar_grid(tmp_path, f"{PLAIN_DIESEL}price_per_litre = 0.05\n{NO_WEAR}{PANELS}")
    assert summary.headline(site).startswith("Diesel alone is cheaper than the system proposed")
    assert (site.verdicts.owner.code, prospect(site).code) == ("owner.worse", "prospect.other_sizes")


@pytest.mark.parametrize(
    ("more", "key"),
    [
        (f"{PLAIN_DIESEL}{PANELS}[economics]\ntariff_per_kwh = 15\n", "economics.tariff_per_kwh"),
        (f"{PLAIN_DIESEL}price_per_litre = 170\n{PANELS}", "diesel.price_per_litre"),
        (f"{PLAIN_DIESEL}{PANELS}capital_per_kw = 1.2\n", "solar.capital_per_kw"),
        (f"{PLAIN_DIESEL}{PANELS}[economics]\nstaff_per_year = 12.000\n", "economics.staff_per_year"),
    ],
)
def test_a_mistyped_price_is_named_and_withholds_every_verdict_on_the_money(tmp_path, more, key):
    site = solar_grid(tmp_path, more)
    verdicts = site.verdicts
    assert (verdicts.costs_in_doubt, verdicts.headline.code) == (True, "headline.prices_in_doubt")
    assert (verdicts.owner, verdicts.whole_grid, verdicts.funding) == (None, None, None)
    assert f"`{key}`" in site.warnings[0].advice


def test_typed_sums_are_printed_as_typed_and_a_needless_grant_is_called_so(tmp_path):
    site = solar_grid(tmp_path, f"{PLAIN_DIESEL}{PANELS}[finance]\ngrant = 12345\nloan = 34500\n")
    assert "A grant of 12,345 USD and a loan of 34,500 USD are asked for. That grant is not needed" in said(site)
    assert ["Paid by grant", "12,345"] in site_tables(site)["funding"].rows


def test_sums_above_a_grids_cost_are_cut_to_it_with_a_warning(tmp_path):
    site = solar_grid(tmp_path, f"{PLAIN_DIESEL}{PANELS}[finance]\ngrant = 150000\nloan = 100000\n")
    assert (site.finance.grant, site.finance.loan, site.warnings[0].code) == (150_000, 30_000, "request_above_cost")


def test_a_villages_table_of_turbines_holds_those_that_were_tried_by_the_grids_cost(tmp_path):
    site = assess(tmp_path, FRAME, f"{LOAD}[diesel]\n", count=0)
    rows, costs = site_tables(site)["shortlist"].rows, [each.cost_per_kwh for each in site.system.by_turbine]
    assert [row[0].partition(" (")[0] for row in rows] == [each.turbine for each in site.system.by_turbine]
    assert [row[7].value for row in rows] == costs == sorted(costs)
    assert 1 < len(rows) <= 4
    assert max(row[1].value for row in rows) <= 2 * 120


WHOLE = {
    "diesel": {"kw": 200, "price_per_litre": 1.1, "capital_per_kw": 500, "operating_per_kw_hour": 0.02},
    "solar": {"kw": 100, "capital_per_kw": 1000, "operating_per_kw_year": 15},
    "battery": {"kwh": 50, "capital_per_kwh": 300, "operating_per_kwh_year": 8},
    "network": {"connections": 300, "capital_per_connection": 200, "line_losses": 0.06},
    "economics": {"capital_per_kw": 3000, "operating_per_kw_year": 60, "fixed_capital": 40_000}
    | {"staff_per_year": 9000, "development": 0.05, "contingency": 0.08, "unpaid": 0.04, "tariff_per_kwh": 0.5},
}
SIZES = ("kw", "kwh", "tariff_per_kwh")


def whole(folder, changed=None, finance="", growth=0):
    toml = f"{LOAD}growth = {growth}\n[finance]\n{finance}\n"
    for name, table in WHOLE.items():
        toml += SUN if name == "solar" else f"[{name}]\n"
        toml += "".join(f"{key} = {(changed or {}).get((name, key), value)}\n" for key, value in table.items())
    return assess(folder, FRAME, toml + only("", 0))


@pytest.fixture(scope="module")
def usual(tmp_path_factory):
    return whole(tmp_path_factory.mktemp("usual"))


@pytest.mark.parametrize(("name", "key"), [(n, key) for n, table in WHOLE.items() for key in table if key not in SIZES])
def test_every_cost_that_is_typed_changes_the_ledger(usual, tmp_path, name, key):
    dearer = whole(tmp_path, {(name, key): WHOLE[name][key] * 2})
    assert value_of(dearer.ledgers.with_project) < value_of(usual.ledgers.with_project) - 100


@settings(max_examples=3)
@given(st.floats(0.45, 0.9), st.sampled_from([0.03, 0]), st.floats(0, 0.5), st.floats(0, 0.1))
def test_each_headline_figure_is_summed_from_the_published_ledgers(tmp_path_factory, tariff, growth, grant, inflation):
    terms = f"grant = {grant}\ninflation = {inflation}"
    site = whole(tmp_path_factory.mktemp("sums"), {("economics", "tariff_per_kwh"): tariff}, terms, growth)
    money, before, after = site.finance, site.ledgers.without_project, site.ledgers.with_project
    served, saved = present(after, lambda row: row.served_kwh), sum(row.litres for row in before.years)
    saved -= sum(row.litres for row in after.years)
    assert money.capital == site.system.capital == approx(sum(part.capital for part in after.parts))
    assert money.npv == approx(value_of(after) + money.grant)
    assert money.owner_gain == approx(value_of(after) + money.grant - value_of(before))
    assert money.shortfall == approx(max(npf.pmt(0.08, 20, money.npv), 0))
    assert money.break_even_tariff == approx(tariff - money.npv / (0.96 * served))
    assert site.system.cost_per_kwh == approx((present(after, lambda row: row.sales) - value_of(after)) / served)
    assert (site.impact.diesel_litres, money.lifetime_co2_tonnes) == approx((saved / 20, saved * 2.68e-3))
    assert [row.income - row.costs for row in money.years] == approx(
        [(row.sales - row.costs) * (1 + inflation) ** row.year for row in after.years[1:]]
    )


@settings(max_examples=5)
@given(st.floats(0.06, 0.09), st.integers(4, 15), st.floats(0, 0.2), st.floats(0, 0.4), st.floats(0.03, 0.25))
def test_the_largest_loan_passes_its_tests_and_a_larger_one_fails(tmp_path_factory, tariff, term, inflation, tax, rate):
    terms = f"{PRICES}tariff_per_kwh = {tariff}\n[finance]\n"
    terms += f"loan_years = {term}\ninflation = {inflation}\ntax = {tax}\ninterest = {rate}\n"

    def site(loan):
        return assess(tmp_path_factory.mktemp("loan"), year(20), f"{terms}loan = {loan}\n")

    largest = site(0).finance.largest_loan
    assert site(largest).verdicts.debt.code != "debt.uncovered"
    assert largest == 300_000 or site(min(largest * 1.001, 300_000)).verdicts.debt.code == "debt.uncovered"


@pytest.mark.parametrize("seed", range(3))
def test_no_finer_search_beats_the_chosen_system_by_over_one_per_cent(tmp_path, seed):
    rng = np.random.default_rng(seed)
    frame = FRAME.assign(pv=FRAME.pv * np.repeat(rng.uniform(0.3, 1.2, 365), 24))
    diesel = f"[diesel]\nprice_per_litre = {rng.uniform(0.7, 2)}\n" if seed else ""
    prices = f"capital_per_kwh = {rng.uniform(200, 500)}\n"

    def system(kw=(), kwh=(), count='"best"'):
        return assess(
            tmp_path, frame, f"{LOAD}{diesel}{SUN}kw = {list(kw)}\n[battery]\nkwh = {list(kwh)}\n{prices}", count
        ).system

    def about(size, most):
        return np.r_[size * np.linspace(0.85, 1.15, 13), np.linspace(0, most, 8)].round(1).tolist()

    chosen = system()
    counts = sorted({max(chosen.turbines + step, 0) for step in (-1, 0, 1)})
    finer = system(about(chosen.solar_kw, 1400), about(chosen.battery_kwh, 3000), counts)
    assert (chosen.is_reliable, finer.options_tried > 300) == (True, True)
    assert chosen.cost_per_kwh <= 1.01 * finer.cost_per_kwh
