"""Layouts of met offices and weather stations, in which a heading alone would mislead."""

import tomllib
from datetime import datetime, timedelta

import numpy as np
import pytest

from sitegen.cli.starting.one_site import write_site
from sitegen.config.data import DataSource
from sitegen.problems import InputError
from sitegen.readers import read
from tests.readers.helpers import close, codes, hourly, messages, read_text, refusal, stamps, values
from tests.readers.weather import ROWS, table, weather

W = weather(elevation=1100)
SPEED = {"speed 10 m (m/s)": W["speed"]}
TIMES = [datetime(2021, 3, 14) + timedelta(hours=hour) for hour in range(ROWS)]
QUARTERS = np.arange(ROWS) % 4


def test_compass_points_under_wind_are_the_direction(tmp_path):
    points = [("N", "E", "S", "W")[quarter] for quarter in QUARTERS]
    reading = read_text(tmp_path, table({"Wind": points, "Speed (m/s)": W["speed"]}), height=10)
    assert (values(reading), values(reading, "direction")[:4]) == (close(W["speed"], rel=1e-5), [360, 90, 180, 270])


def test_the_day_on_a_second_clock_is_no_direction(tmp_path):
    clock = "Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in Local"
    lines = [f"{clock} time,{clock} standard time,Wind speed in m/s,Wind direction in degrees true"]
    for time, speed, direction in zip(TIMES, W["speed"], W["direction"], strict=True):
        lines.append(f"{time:%Y,%m,%d,%H,%M},{time:%Y,%m,%d,%H,%M},{speed:.5f},{direction:.5f}")
    reading = read_text(tmp_path, "\n".join(lines), height=10)
    assert (stamps(reading)[1], values(reading, "direction")) == ("2021-03-14 01:00", close(W["direction"], abs=1e-4))


@pytest.mark.parametrize(
    ("page", "header"),
    [
        ("cp949", "일시,풍속(m/s),기온(°C)"),
        ("cp932", "年月日時,風速(m/s),気温(℃)"),
        ("cp950", "日期,風速(m/s),氣溫(℃)"),
        ("gb18030", "时间,风速(m/s),气温(℃)"),
    ],
)
def test_east_asian_code_pages_are_told_apart(tmp_path, page, header):
    text = f"{header}\n2021-03-14 00:00,4,11\n2021-03-14 01:00,5,12\n"
    reading = read_text(tmp_path, text.encode(page), height=10)
    assert (values(reading), values(reading, "temperature")) == ([4, 5], [11, 12])


def test_a_serial_number_does_not_make_a_column_a_count(tmp_path):
    air = {"Temp, °C (S/N: 71)": W["temperature"], "Pressure, mbar (S/N: 72)": W["pressure"]}
    assert values(read_text(tmp_path, table(SPEED | air)), "pressure") == close(W["pressure"], rel=1e-5)


def test_inches_in_the_cells_of_a_pressure_are_of_mercury(tmp_path):
    inches = [f"{pressure / 33.8639:.4f} in" for pressure in W["pressure"]]
    reading = read_text(tmp_path, table(SPEED | {"Pressure": inches}))
    assert values(reading, "pressure") == close(W["pressure"], abs=0.01)


@pytest.mark.parametrize("heading", ["PNM [hPa]", "pmer", "PMSL", "Pression au niveau mer (hPa)"])
def test_a_pressure_at_sea_level_is_not_the_stations(tmp_path, heading):
    reading = read_text(tmp_path, table(SPEED | {"temp (°C)": W["temperature"], heading: W["sea_level_pressure"]}))
    assert not reading.evidence.of("pressure")


def test_the_air_wins_over_an_instruments_own_temperature(tmp_path):
    air = {"Upper Temp. (C)": W["temperature"] + 9, "Met Air Temp. (C)": W["temperature"]}
    assert values(read_text(tmp_path, table(SPEED | air)), "temperature") == close(W["temperature"], rel=1e-5)


def test_a_bare_t_that_differs_from_a_named_temperature_is_questioned(tmp_path):
    text = table(SPEED | {"Probe;temperature;Avg": W["temperature"], "T;Avg": W["temperature"] + 6})
    assert "Probe;temperature;Avg" in messages(read_text(tmp_path, text))["temperatures_differ"]
    assert not codes(read_text(tmp_path, text, temperature="Probe;temperature;Avg"))


def winter(folder, temperatures, latitude=None):
    days = np.datetime64("2021-01-01") + np.arange(len(temperatures)).astype("timedelta64[D]")
    rows = "".join(f"{day},5,{value:.1f}\n" for day, value in zip(days, temperatures, strict=True))
    (folder / "wind.csv").write_text(f"date,speed 10 m (m/s),temp\n{rows}")
    return codes(read(DataSource(file=["wind.csv"]), folder, latitude=latitude))


@pytest.mark.parametrize(("swing", "latitude"), [(3.5, None), (0.5, 55)])
def test_frost_in_fahrenheit_is_questioned_and_in_celsius_is_not(tmp_path, swing, latitude):
    celsius = np.random.default_rng(1).normal(-7, swing, 55)
    assert "air_unit_assumed" in winter(tmp_path, celsius * 1.8 + 32, latitude)
    assert "air_unit_assumed" not in winter(tmp_path, celsius, latitude)


@pytest.mark.parametrize("latitude", [None, 13, -45])
def test_a_warm_january_is_not_questioned(tmp_path, latitude):
    assert "air_unit_assumed" not in winter(tmp_path, np.random.default_rng(1).normal(20, 1.5, 55), latitude)


def test_columns_with_a_unit_of_speed_are_offered_first(tmp_path):
    error = refusal(tmp_path, hourly("asema,nopeus [m/s]", "A,4", "A,5"), height=10)
    assert 'one of "nopeus [m/s]", "asema"' in error.remedy


@pytest.mark.filterwarnings("error")
def test_a_fill_value_does_not_hide_what_a_column_looks_like(tmp_path):
    text = table(SPEED | {"kuppi": [1e300, *(W["speed"][1:] * 0.9)]})
    assert "kuppi" in messages(read_text(tmp_path, text))["column_unused"]


def test_init_writes_the_site_toml_in_which_its_advice_can_be_followed(tmp_path):
    (tmp_path / "wind.csv").write_text(hourly("speed 10 m (m/s)", *["S/D", 4] * 6))
    (question,) = write_site(tmp_path / "site", tmp_path / "wind.csv").open_questions
    assert "missing under [data]" in question
    data = tomllib.loads((tmp_path / "site/site.toml").read_text("utf-8"))["data"]
    assert np.nanmean(values(read(DataSource(**data, missing=["S/D"]), tmp_path / "site"))) == 4


@pytest.mark.parametrize("heading", ["wind 10 m (Beaufort)", "gust 10 m (m/s)"])
def test_init_writes_nothing_for_a_file_that_no_key_can_mend(tmp_path, heading):
    (tmp_path / "wind.csv").write_text(hourly(heading, 3, 4))
    with pytest.raises(InputError):
        write_site(tmp_path / "site", tmp_path / "wind.csv")
    assert not (tmp_path / "site").exists()


def test_a_period_in_mi_is_no_height(tmp_path):
    assert refusal(tmp_path, hourly("speed_avg_2mi", 4, 5)).key == "data.height"


def test_a_few_large_codes_do_not_hide_an_unused_direction(tmp_path):
    coded = np.where(np.arange(ROWS) % 40 == 3, 999017, W["direction"])
    assert "suunta" in messages(read_text(tmp_path, table(SPEED | {"suunta": coded})))["column_unused"]


def test_a_plain_pressure_as_high_as_the_seas_is_questioned_until_the_elevation_is_known(tmp_path):
    air = SPEED | {"temp (°C)": W["temperature"]}
    assert not codes(read_text(tmp_path, table(air | {"station pressure": W["sea_level_pressure"]})))
    assert not codes(read_text(tmp_path, table(air | {"pressure": W["pressure"]})))
    assert codes(read_text(tmp_path, table(air | {"pressure": W["sea_level_pressure"]}))) == {"pressure_may_be_reduced"}
    assert not codes(read(DataSource(file=["wind.csv"]), tmp_path, elevation=5))


def test_russian_phrases_are_directions(tmp_path):
    phrases = ["Ветер, дующий с востоко-юго-востока", "Ветер, дующий с севера", "юго-запад", "Штиль, безветрие"]
    reading = read_text(tmp_path, hourly("speed 10 m (m/s),DD", *(f'4,"{phrase}"' for phrase in phrases)))
    assert values(reading, "direction") == close([112.5, 360, 225, np.nan])
