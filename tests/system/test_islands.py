"""Whole sites on isolated grids: their hours, their loads, their sun and their sizes."""

import os
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest
from pytest import approx

import sitegen
from benchmarks import showcase
from sitegen.problems import InputError
from sitegen.publish.tables import site_tables
from sitegen.words import summary
from tests.making import codes, write_site
from tests.system.islands import LOAD, NO_LOSSES, PLAIN_DIESEL, PRICES, SUN, assess, output, year

REFERENCE = '[reference]\nfile = "long.csv"\nheight = 50\nunit = "m/s"\n'


def litres(load, wind):
    short = np.maximum(load - wind, 0)
    return float((0.08145 * 200 * (short > 0) + 0.246 * short).mean() * 8760)


def table_of(frame):
    return frame.speed.groupby(frame.index.month).agg(["mean", "std"]).rename_axis("month").to_csv()


@pytest.mark.parametrize("case", range(5))
def test_the_ushant_cases(tmp_path, case):
    if not (facts := os.environ.get("SITEGEN_FACTS")):
        pytest.skip("SITEGEN_FACTS does not name the folder with the Ushant year")
    shutil.copyfile(Path(facts) / "hybrid/Ouessant_data_2016.csv", tmp_path / "o.csv")
    row = pd.read_csv(Path(facts) / "hybrid/expected.csv").iloc[case]
    curve = "".join(f"{v},{900 * np.clip((v**3 - 27) / (12**3 - 27), 0, 1)}\n" for v in np.arange(0, 25.1, 0.125))
    toml = f"""name = "Ushant"
data = {{ file = "o.csv", speed = "Wind", unit = "m/s", height = 50 }}
analysis = {{ air_density = 1.225 }}
turbines = [{{ curve = "curve.csv", hub_height = 50, count = {max(int(row.wind_kw) // 900, 1)} }}]
economics = {{ capital_per_kw = 3500, operating_per_kw_year = 100, years = 25 }}
demand = {{ file = "o.csv", column = "Load" }}
diesel = {{ kw = {row.diesel_kw}, minimum_load = 0, reserve = 0 }}
solar = {{ kw = {row.pv_kw}, file = "o.csv", column = "Ppv1k", unit = "W/kW" }}
battery = {{ kwh = {row.battery_kwh} }}
{NO_LOSSES}"""
    system = sitegen.assess(write_site(tmp_path, toml, curve=f"speed,power (kW)\n{curve}")).to_dict()["system"]
    found = system if row.wind_kw else system["diesel_alone"]
    assert [found[key] for key in ("fuel_litres", "diesel_hours", "renewable_share", "cost_per_kwh")] == approx(
        [row.fuel_l, row.diesel_hours, row.renewable_share, row.lcoe], rel=0.002
    )
    assert (found["spilled_mwh"], found["unserved_mwh"]) == approx(
        (row.spilled_kwh / 1e3, row.unserved_kwh / 1e3), rel=0.002
    )


def test_every_whole_year_is_simulated_in_its_own_order(tmp_path):
    frame = year(730)
    site = assess(tmp_path, frame, LOAD + PLAIN_DIESEL)
    system = site.system
    assert (system.order, system.years_simulated) == ("measured", 2)
    assert system.fuel_litres == approx(litres(frame.load, output(frame.speed)), rel=0.002)
    assert system.diesel_alone.fuel_litres == approx(litres(frame.load, 0))
    assert site.impact.diesel_litres == approx(system.diesel_alone.fuel_litres - system.fuel_litres)
    assert system.fuel_litres < system.p90.fuel_litres < system.diesel_alone.fuel_litres
    assert system.worst_week.renewable_share < system.typical_week.renewable_share
    for row in [*system.monthly, *system.worst_week.hours]:
        assert row.wind + row.solar + row.battery + row.diesel + row.unserved == approx(row.load, abs=0.005)
    assert sum(month.diesel for month in system.monthly) == approx(system.diesel_mwh, rel=1e-4)


def test_a_battery_gains_less_from_real_weather_than_from_shuffled_hours(tmp_path):
    frame = year()
    shuffled = frame.assign(
        speed=frame.speed.groupby(frame.index.month).transform(np.random.default_rng(1).permutation)
    )
    more = f"{LOAD}{PLAIN_DIESEL}[battery]\nkwh = 300\n"
    real, false = (assess(tmp_path, each, more, count=2).system.fuel_litres for each in (frame, shuffled))
    assert real > 1.5 * false


def test_a_table_is_matched_by_distribution_and_gets_no_battery(tmp_path):
    frame = year()
    more = f'[demand]\nfile = "load.csv"\n{PLAIN_DIESEL}[battery]\nkwh = 300\n'
    site = assess(tmp_path, table_of(frame), more, data="averaging_minutes = 60", load=frame[["load"]])
    assert (site.system.order, site.system.battery_kwh, site.system.typical_week) == ("none", 0, None)
    assert "battery_left_out" in codes(site)
    independent = litres(frame.load.to_numpy()[:24, None], output(frame.speed.to_numpy()))
    assert site.system.fuel_litres == approx(independent, rel=0.015)


def test_a_table_takes_its_order_from_a_reference_and_its_speeds_from_itself(tmp_path):
    frame = year(730)
    long = (frame[["speed"]] / 3) ** 1.5  # another distribution, in the same order
    more = f'{REFERENCE}[demand]\nfile = "load.csv"\n{PLAIN_DIESEL}[battery]\nkwh = 300\n'
    modelled = assess(tmp_path, table_of(frame), more, data="averaging_minutes = 60", load=frame[["load"]], long=long)
    measured = assess(tmp_path, frame, f"{LOAD}{PLAIN_DIESEL}[battery]\nkwh = 300\n")
    assert (modelled.system.order, modelled.system.years_simulated) == ("reference", 2)
    assert modelled.system.fuel_litres == approx(measured.system.fuel_litres, rel=0.02)


@pytest.mark.parametrize(
    ("heading", "factor", "step", "start", "keys"),
    [
        ("Load (MW)", 0.001, "h", "2021", ""),
        ("Charge", 1000, "h", "2015", 'unit = "W"'),
        ("Energy (kWh)", 0.25, "15min", "2024-07-01", ""),
    ],
)
def test_a_load_in_any_unit_step_or_year_meets_the_same_hours(tmp_path, heading, factor, step, start, keys):
    frame, times = year(), pd.date_range(start, periods=8760 * (4 if step == "15min" else 1), freq=step)
    kw = pd.Series(frame.load.to_numpy()[times.hour] * np.where(times.month == 7, 1.5, 1), times)
    text = (kw.drop(times[5000:5040]) * factor).rename(heading).to_csv(index_label="time")
    site = assess(tmp_path, frame, f'[demand]\nfile = "load.csv"\n{keys}\n{PLAIN_DIESEL}', load=text)
    expected = frame.load * np.where(frame.index.month == 7, 1.5, 1)
    assert site.system.fuel_litres == approx(litres(expected, output(frame.speed)), rel=0.004)


def test_a_load_follows_local_time_where_the_wind_is_in_utc(tmp_path):
    frame = year()
    frame["speed"] = frame.speed / 20 + np.where(frame.index.hour == 15, 13, 1)  # 18:00 in Aden
    shape = [int(hour == 18) for hour in range(24)]
    more = f"[demand]\nhomes = 10\ndaily_shape = {shape}\n"
    site = assess(tmp_path, frame, more, top="latitude = 13\nlongitude = 45", data='speed = "speed"\ntimezone = "UTC"')
    assert (site.impact.is_by_the_hour, site.impact.demand_met) == (True, approx(1))


def test_homes_other_loads_seasons_and_growth(tmp_path):
    demand = "[demand]\nhomes = 100\nkwh_per_home_day = 12\nother_kwh_per_day = 300\ngrowth = 0.03\n"
    site = assess(
        tmp_path, year(), f"{demand}seasons = {[2] * 6 + [1] * 6}\n[diesel]\nminimum_load = 0\nreserve = 0.2\n"
    )
    system, mean_growth = site.system, (1.03**20 - 1) / 0.03 / 20
    assert system.demand_mwh == approx(1.5 * 365 * mean_growth)
    assert system.monthly[0].load / system.monthly[6].load == approx(2, rel=1e-3)
    assert 1.2 * system.peak_kw <= system.diesel_kw * 1.03**19 < 1.3 * system.peak_kw
    assert (system.peak_today_kw, system.unserved_mwh) == approx((system.peak_kw / 1.03**19, 0))


def test_the_search_picks_what_the_sizes_give_one_at_a_time(tmp_path):
    frame, counts, batteries = year(), [1, 3, 6], [0, 400]

    def system(count, kwh):
        return assess(tmp_path, frame, f"{LOAD}{PRICES}[diesel]\nkw = 200\n[battery]\nkwh = {kwh}\n", count).system

    costs = {(count, kwh): system(count, kwh).cost_per_kwh for count in counts for kwh in batteries}
    chosen = system(counts, batteries)
    assert ((chosen.turbines, chosen.battery_kwh), chosen.options_tried) == (min(costs, key=costs.get), 6)
    assert chosen.cost_per_kwh == approx(min(costs.values()))


def test_a_cheaper_generator_that_is_too_small_is_chosen_only_if_that_is_allowed(tmp_path):
    def kw(allowed):
        return assess(tmp_path, year(), f"{LOAD}most_unserved = {allowed}\n[diesel]\nkw = [80, 130]\n").system.diesel_kw

    assert (kw(0.01), kw(0.2)) == (130, 80)


def test_the_answer_changes_at_the_stated_price_of_fuel(tmp_path):
    def site(price):
        return assess(
            tmp_path, year(c=5.5), f"{LOAD}{PRICES}[diesel]\nkw = 200\nprice_per_litre = {price}\n", [0, 1, 2]
        )

    switch = site(1).system.switch_price_per_litre
    below, above = site(0.7 * switch), site(1.3 * switch)
    assert (below.system.turbines, below.energy.recommended, below.finance) == (0, False, None)
    assert summary.headline(below).startswith("Wind does not help this grid")
    assert (above.system.turbines > 0, above.energy.recommended) == (True, True)
    assert summary.headline(above).startswith("Wind could save")


def test_a_village_with_no_turbine_listed_gets_small_ones_at_their_own_cost(tmp_path):
    demand = "[demand]\nhomes = 250\n"
    plain, diesel = (assess(tmp_path, year(), demand + more, count=0) for more in ("", "[diesel]\n"))
    assert 0.3 < plain.energy.net_mwh / (250 * 3 * 0.365) <= 1.5
    rating = diesel.energy.turbine.rated_power_kw
    assert diesel.system.capital == approx({10: 7692, 25: 5776, 100: 5776}[rating] * rating * diesel.system.turbines)
    assert "default_costs" in codes(diesel)
    sources = {setting.key: setting.source for setting in diesel.assumptions}
    assert all(sources[key].startswith("Assumption") for key in ("economics.capital_per_kw", "diesel.price_per_litre"))
    farm_price = "[economics]\ncapital_per_kw = 1100\noperating_per_kw_year = 40\n"
    assert "small_turbine_cost" in codes(assess(tmp_path, year(), demand + farm_price, count=0))


def test_sizes_of_nothing_give_diesel_alone_and_still_show_what_wind_would_add(tmp_path):
    site = assess(tmp_path, year(), f"{LOAD}{PLAIN_DIESEL}[solar]\nkw = 0\n[battery]\nkwh = 0\n", count="0")
    assert (site.system.fuel_litres, site.system.capital) == approx((litres(year().load, 0), 0))
    assert site.system.with_wind.fuel_litres == approx(litres(year().load, output(year().speed)), rel=0.002)
    assert site_tables(site)["system"].titles == ["Quantity", "Best with wind", "Diesel alone"]
    assert summary.headline(site).startswith("The sizes given have no wind")


def test_a_weak_wind_does_not_bring_a_turbine_far_above_the_peak(tmp_path):
    system = assess(tmp_path, year(c=4), f"{LOAD}[diesel]\n", count=0).system
    assert system.with_wind.wind_kw / system.with_wind.turbines <= 2 * 120


def test_a_grid_without_diesel_is_sized_to_be_reliable(tmp_path):
    site = assess(tmp_path, year(), f"{LOAD}{SUN}[battery]\n", count='"best"')
    assert (site.system.diesel_alone, site.system.fuel_litres, site.system.renewable_share) == (None, 0, 1)
    assert 0 < site.system.unserved_mwh <= 0.01 * site.system.demand_mwh


def test_sunlight_in_the_sites_own_data_gives_what_pvwatts_does(tmp_path):
    """pvlib's whole PVWatts chain, on the file's own direct and diffuse light and its own air."""
    site = sitegen.assess(showcase.write_hybrid(tmp_path))
    air, place = pvlib.iotools.read_tmy3(tmp_path / "703165TY.csv", coerce_year=2001, map_variables=True)
    panels = pvlib.pvsystem.PVSystem(
        surface_tilt=place["latitude"],
        module_parameters={"pdc0": 1, "gamma_pdc": -0.0037},
        inverter_parameters={"pdc0": 1},
        module_type="glass_polymer",
        racking_model="open_rack",
    )
    chain = pvlib.modelchain.ModelChain.with_pvwatts(panels, pvlib.location.Location.from_tmy(place))
    expected = chain.run_model(air.shift(-30, "min")[["ghi", "dni", "dhi", "temp_air", "wind_speed"]]).results.ac.sum()
    (solar,) = (setting.found.values for setting in site.assumptions if setting.key == "solar.file")
    assert solar["kwh"] == approx(expected, rel=0.1)


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("[diesel]\n", "need a load to serve"),
        ('[demand]\nfile = "wind.csv"\ncolumn = "lode"\n', 'key demand.column: .*Did you mean "load"'),
        ('[demand]\nfile = "short.csv"\n', "key demand.file: .*whole year"),
        ('[demand]\nfile = "days.csv"\n', "key demand.file: .*not by the hour"),
        ("[demand]\nhomes = 5\ndaily_shape = [1, 2]\n", "key demand.daily_shape: .*24 relative figures"),
        (f'{LOAD}grid = "national"\n[diesel]\n', "describe an isolated grid"),
        (f"{LOAD}[solar]\n", "no such column of sunlight"),
        (LOAD + SUN.replace("W/kW", "kW/kW"), "key solar.unit: .*for each kW of panels"),
        (LOAD + SUN.replace("wind.csv", "night.csv"), "key solar.timezone: .*at night"),
        (f'{LOAD}[diesel]\n[economics]\ncurrency = "YER"\n', "US dollars, and not in YER.*diesel.price_per_litre"),
        (f"{LOAD}[diesel]\n[finance]\ngrant = 0.6\nloan = 0.6\n", "key finance: the grant and the loan come to"),
    ],
)
def test_what_cannot_be_simulated_says_why(tmp_path, more, message):
    frame = year()
    files = {
        "short": frame[["load"]][:4000],
        "days": frame[["load"]].resample("D").mean(),
        "night": frame.shift(10, "h"),
    }
    with pytest.raises(InputError, match=message):
        assess(tmp_path, frame, more, **files)
