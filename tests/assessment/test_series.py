"""Time series with a known truth, and the faults that neighbouring tools have had in statistics and roses."""

import itertools
import json
import math
from datetime import timedelta

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import sitegen
from sitegen.config.site import Project
from sitegen.config.theme import Theme
from sitegen.publish.site import publish_site
from sitegen.publish.wasp import wasp_tab
from tests.drawing import with_pictures
from tests.making import assess_frame, codes, weather


def total(rose):
    return math.fsum([rose.calm, rose.variable, *(sector.frequency for sector in rose.sectors)])


def test_two_winters_and_one_summer_do_not_skew_the_year(tmp_path):
    frame = weather(365 + 90)
    frame["speed"] = np.where(frame.index.month <= 3, 11, 5) + frame.speed / 100
    site = assess_frame(tmp_path, frame)
    assert site.wind.mean_speed == approx((11 * 90 + 5 * 275) / 365 + 0.07, abs=0.01)
    assert site.wind.power_density == approx(0.6125 * (11.07**3 * 90 + 5.07**3 * 275) / 365, rel=0.005)
    assert site.data.plain_mean_speed == approx(frame.speed.mean(), abs=1e-3)
    assert "part_year" not in codes(site)


def test_a_part_year_is_not_called_annual_and_a_stray_hour_is_not_a_month(tmp_path):
    frame = weather(32)[: 31 * 24 + 1]
    frame.iloc[-1, 0] = frame.speed.iloc[-2] + 4
    site = assess_frame(tmp_path, frame)
    assert site.wind.mean_speed == approx(frame.speed.mean(), rel=0.01)
    assert (site.data.calendar_months, site.evidence.grade) == (1, "D")
    assert "part_year" in codes(site)


def test_extra_reports_in_storms_do_not_lift_the_mean(tmp_path):
    frame = weather()
    stormy = frame[frame.speed > 12]
    extra = [stormy.set_axis(stormy.index + timedelta(minutes=minutes)) + 0.01 * minutes / 17 for minutes in (17, 41)]
    site = assess_frame(tmp_path, pd.concat([frame, *extra]).sort_index())
    assert site.data.plain_mean_speed > 1.1 * frame.speed.mean()
    assert site.wind.mean_speed == approx(frame.speed.mean(), rel=0.002)


def test_daily_means_are_said_to_hide_power(tmp_path):
    site = assess_frame(tmp_path, weather()[["speed"]].resample("D").mean())
    assert {"daily_averaging", "storms_unseen"} <= codes(site)
    assert (site.patterns.hourly, site.extremes.method) == (None, "EWTS II")


def test_calms_are_not_north_and_the_threshold_touches_only_the_rose(tmp_path):
    frame = weather(60)
    frame["direction"] = 180 + frame.direction / 36
    frame.iloc[::5] = 0
    frame.iloc[1::50, 1] = np.nan
    site, stricter = (assess_frame(tmp_path, frame, more=f"[analysis]\ncalm = {calm}") for calm in (0.5, 2))
    assert (site.rose.sectors[0].frequency, total(site.rose)) == (0, approx(1))
    assert (site.rose.calm, site.rose.variable) == approx(((frame.speed < 0.5).mean(), 0.02), abs=0.01)
    assert stricter.rose.calm == approx((frame.speed < 2).mean(), abs=0.02)
    assert stricter.wind == site.wind


def test_ten_degree_data_do_not_favour_some_of_sixteen_sectors(tmp_path):
    frame = weather()
    frame["direction"] = np.random.default_rng(2).integers(1, 37, len(frame)) * 10
    site = assess_frame(tmp_path, frame, more="[analysis]\nsectors = 16")
    assert [sector.frequency for sector in site.rose.sectors] == approx([1 / 16] * 16, abs=0.007)
    assert any("Rounded to 10°" in setting.value for setting in site.assumptions)


def test_components_give_the_direction_the_wind_comes_from(tmp_path):
    frame = weather(30)
    site = assess_frame(tmp_path, pd.DataFrame({"u": -frame.speed, "v": frame.direction / 3600}))
    assert max(site.rose.sectors, key=lambda sector: sector.frequency).direction == 90


def test_the_daily_cycle_is_in_local_time(tmp_path):
    frame = weather(90)
    frame["speed"] = frame.speed / 10 + 5 + 3 * np.cos((frame.index.hour - 11) * np.pi / 12)
    site = assess_frame(tmp_path, frame, 'height = 50\ntimezone = "UTC"', top="latitude = 13\nlongitude = 44")
    assert (int(np.argmax(site.patterns.hourly)), site.patterns.clock) == (14, "local solar time, UTC+3")


def test_the_longest_calm_spell(tmp_path):
    frame = weather()
    frame["speed"] += 4
    frame.iloc[1000:1030, 0] = 1 + np.arange(30) % 7 / 10
    lulls = assess_frame(tmp_path, frame, "height = 100").patterns.lulls
    assert lulls.longest_hours == 30
    assert [spells.a_year for spells in lulls.spells] == approx([1, 1, 1, 1, 1, 0, 0], abs=0.01)


def test_annual_maxima_are_used_where_there_are_enough_years(tmp_path):
    frame = weather(3652, start="2001-01-01")
    maxima = frame.speed.groupby(frame.index.year).max()
    scale = maxima.std() * math.sqrt(6) / math.pi
    extremes = assess_frame(tmp_path, frame, "height = 100").extremes
    assert (extremes.method, extremes.averaging_factor) == ("Gumbel on annual maxima", 1.08)
    assert extremes.v50 == approx(1.08 * (maxima.mean() + (3.902 - 0.577) * scale), rel=0.001)
    assert extremes.low < extremes.v50 < extremes.high
    assert extremes.gust == approx(1.4 * extremes.v50)


@pytest.mark.parametrize("column", ["station", "reduced", "mislabelled"])
def test_mountain_air_from_any_kind_of_pressure(tmp_path, column):
    frame = weather(40)
    wobble = np.sin(np.arange(len(frame)) / 20)
    frame["temperature"] = 2 + wobble  # the standard atmosphere at 2,000 m
    frame["sea level pressure" if column == "reduced" else "pressure"] = wobble + (
        795 if column == "station" else 1013.25
    )
    site = assess_frame(tmp_path, frame, "height = 10", top="elevation = 2000")
    assert site.wind.air_density == approx(1.0065, rel=0.005)
    assert ("pressure_sea_level" in codes(site)) == (column == "mislabelled")


@pytest.mark.parametrize(
    "columns", [c for n in (0, 1, 4) for c in itertools.combinations(("direction", "std", "gust", "temperature"), n)]
)
def test_each_optional_column_may_be_absent(tmp_path, columns):
    frame = weather(20, 10)
    frame = frame.assign(
        std=frame.speed * 0.1 + 0.1, gust=frame.speed * 1.4 + 0.3, temperature=frame.direction / 360 + 15
    )
    site = assess_frame(tmp_path, frame[["speed", *columns]], top="elevation = 5")
    assert (site.rose is not None, site.turbulence is not None) == ("direction" in columns, "std" in columns)
    assert json.loads(site.to_json()) == site.to_dict()
    theme = Theme(Project())
    page = with_pictures(publish_site(site, theme, pdfs=False), theme).files["index.html"].decode()
    assert ("direction is not known" in page) == ("direction" not in columns)
    assert ">None<" not in page


def test_the_tab_export_reads_back_to_the_same_climate(tmp_path):
    site = assess_frame(tmp_path / "site", weather(), top="latitude = -12.5\nlongitude = 44")
    (tmp_path / "climate.tab").write_bytes(wasp_tab(site))
    back = sitegen.assess(tmp_path / "climate.tab")
    assert (back.data.height_m, back.site.latitude) == (50, -12.5)
    assert back.wind.mean_speed == approx(site.wind.mean_speed, rel=0.002)
    assert back.wind.power_density == approx(site.wind.power_density, rel=0.01)
    assert [s.frequency for s in back.rose.sectors] == approx([s.frequency for s in site.rose.sectors], abs=0.002)
    assert np.array(back.sector_table.shares) == approx(np.array(site.sector_table.shares), abs=1e-6)


def test_a_record_of_daytime_only_is_less_certain(tmp_path):
    frame = weather()
    whole, days = (assess_frame(tmp_path, part) for part in (frame, frame.between_time("06:00", "17:00")))
    assert (whole.data.hours_covered, days.data.hours_covered) == (1, 0.5)
    assert days.energy.lifetime_spread > 1.5 * whole.energy.lifetime_spread


def test_a_barometer_alone_gives_the_standard_air_of_its_altitude(tmp_path):
    """The standard atmosphere has 845.6 hPa at 1,500 m, and 1.057 kg/m³ ten metres higher."""
    frame = weather(30)
    site = assess_frame(tmp_path, frame.assign(pressure=845.6 + (frame.direction - 180) / 60), "height = 10")
    assert (site.wind.air_density, "no_elevation" in codes(site)) == (approx(1.057, abs=0.001), False)
