"""From fetched files to the numbers and the credit in a report."""

import csv
import io
from datetime import date

import numpy as np
import pytest
from pytest import approx

import sitegen
from sitegen import readers
from sitegen.builder.cluster import _analyse_shipped, _mirrored
from sitegen.config.load import load_any
from sitegen.problems import InputError
from sitegen.readers.other_series import SUNLIGHT, column_like, read_beside
from sitegen.sources import SERVICES
from sitegen.sources.service import Period
from tests.making import ONE_TURBINE, assess_frame, assess_typed, python, run, weather, write_site
from tests.sources import services as s
from tests.sources.sites import POSITION, any_service, edit, site

COARSE = "in mountains it misses ridges"


def statements(assessment):
    return " ".join(warning.statement for warning in assessment.warnings)


@pytest.mark.parametrize(
    ("service", "heights", "origin"),
    [("nasa-power", [10, 50], "modelled"), ("open-meteo", [10, 100], "modelled"), ("iem", [10], "measured")],
)
def test_kept_years_are_read_as_one_record(tmp_path, fetch, service, heights, origin):
    fetch(any_service(tmp_path, service, "[2023, 2024]"))
    reading = readers.read_site(load_any(tmp_path, {}).with_fetched_files())
    series, sent = reading.evidence, s.year_of_weather(2024)
    assert (len(series.times), series.utc_offset, reading.origin) == (8760 + 8784, 0, origin)
    assert series.times[8760] == np.datetime64("2024-01-01T00:00")
    cups = sorted(series.of("speed"), key=lambda cup: cup.height)
    assert [cup.height for cup in cups] == heights
    expected = [(cups[0], sent.low), (*series.of("temperature"), sent.celsius)]
    expected += [(*series.of("humidity"), sent.humidity / 100)]
    if origin == "modelled":
        expected += [(cups[1], sent.speed)]
        assert np.allclose(series.of("pressure")[0].values[8760:], sent.hpa, atol=0.06)
    for channel, values in expected:
        assert np.allclose(channel.values[8760:], values, atol=0.006), channel.name


@pytest.mark.parametrize(("service", "stamp", "brightest"), [("nasa-power", "start", 8), ("open-meteo", "end", 9)])
def test_the_sunlight_comes_with_its_clock(tmp_path, fetch, service, stamp, brightest):
    fetch(site(tmp_path, service))
    setup = load_any(tmp_path, {}).with_fetched_files()
    sun = read_beside(
        setup.site.data, column_like(SUNLIGHT, readers.read_site(setup).unused_columns), tmp_path, "solar"
    )
    assert (sun.series.stamp, sun.series.utc_offset, sun.values[:24].argmax()) == (stamp, 0, brightest)
    assert sun.values.mean() == approx(800 / np.pi, rel=0.01)


def test_an_unpublished_tail_is_neither_wind_nor_sunlight(tmp_path, server, fetch):
    pytest.importorskip("pvlib")
    server.routes["/api/temporal/hourly/point"] = lambda query: s.nasa_power(query, "2025-04-01", "2025-06-30")
    fetch(site(tmp_path, years="[2024, 2025]", more="[demand]\nhomes = 50\n[diesel]\nkw = 30\n[solar]\nkw = 10"))
    found = sitegen.assess(tmp_path)
    speeds = np.r_[s.year_of_weather(2024).speed, s.year_of_weather(2025).speed[:"2025-06-30"]]
    assert (found.data.valid, found.data.plain_mean_speed) == (len(speeds), approx(speeds.mean(), abs=0.001))
    [solar] = (each.found.values for each in found.assumptions if each.key == "solar.file")
    assert solar["kwh"] == approx(800 / np.pi * 8.76 * 0.78, rel=0.05)  # the sunlight, by a usual performance ratio


def test_a_cells_air_is_moved_to_the_sites_elevation(tmp_path, fetch):
    def density(elevation):
        fetch(site(tmp_path, top=f"{POSITION}\nelevation = {elevation}"))
        return sitegen.assess(tmp_path).wind.air_density

    assert density(1610.5) / density(110.5) == approx((1 - 0.0065 * 1500 / 298) ** 4.2559, rel=0.004)  # ISO 2533


def test_a_recorded_year_of_open_meteo(tmp_path, server, fetch):
    sent = s.recorded("open-meteo/archive-hourly-wind.csv")
    server.script.append(s.sends(sent))
    fetch(site(tmp_path, "open-meteo", top="latitude = 44.04\nlongitude = -95.2"))
    speeds = [float(row[4]) for row in list(csv.reader(io.StringIO(sent.decode())))[4:]]
    assert sitegen.assess(tmp_path).data.plain_mean_speed == approx(np.mean(speeds))


def test_a_recorded_reply_of_nasa_power_is_whole_with_an_unpublished_tail():
    """It is of the wind at 2 m, under other names."""
    text = s.recorded("nasa-power/hourly.csv").decode().replace("WS2M", "WS50M").replace("WD2M", "WS10M")
    contents = SERVICES["nasa-power"].examine(text, Period(date(2024, 6, 1), date(2026, 7, 5)))
    assert (contents.has_wind, contents.is_filled) == (True, False)


@pytest.mark.parametrize(("name", "has_wind"), [("asos-VOHY.tsv", True), ("asos-no-rows.tsv", False)])
def test_recorded_replies_of_the_mesonet(name, has_wind):
    text = s.recorded(f"iem/{name}").decode().replace("\t", ",")
    assert SERVICES["iem"].examine(text, Period(date(2014, 1, 1), date(2014, 12, 31))).has_wind == has_wind


def station_file(year, latitude=12.83):
    query = {"station": "OYAA", "sts": f"{year}-01-01", "ets": f"{year + 1}-01-01", "data": "sknt,drct"}
    return s.iem(query).replace(",12.83,", f",{latitude},")


@pytest.mark.usefixtures("no_drawing")
def test_one_line_gives_a_station_its_reference(tmp_path, server, clock, fetch):
    toml = f'name = "Airport"\n[data]\nfile = "**/*.csv"\n[reference]\nfetch = "open-meteo"\n{ONE_TURBINE}'
    folder = write_site(tmp_path / "airport", toml, wind=station_file(1999))
    with pytest.raises(InputError, match=r"key reference\.fetch: a fetch is due"):
        sitegen.assess(folder)
    fetch(folder)
    assert server.years == list(range(1999, 2019))
    assert {(query["latitude"], query["longitude"]) for query in server.asked} == {("12.83", "45.03")}

    sitegen.build(folder, tmp_path / "out", pdf=False, jobs=1)
    page = (tmp_path / "out/airport/index.html").read_text("utf-8")
    for credit in ('href="https://open-meteo.com/"', "licenses/by/4.0", "cds.adbb2d47", "Iowa State", "15 July 2025"):
        assert credit in page
    setup = load_any(folder, {})
    files = {_mirrored(path): path.read_bytes() for path in setup.input_files()}
    results = _analyse_shipped(setup, {}, _mirrored(folder), files)
    assert results == (tmp_path / "out/airport/results.json").read_text("utf-8")
    found = sitegen.results.Assessment.model_validate_json(results)
    long_mean = np.mean([s.year_of_weather(year).low.mean() for year in range(1999, 2019)])
    assert (found.long_term.clock_offset_hours, found.long_term.mean_speed) == (0, approx(long_mean, rel=0.01))

    for wind, why in ((station_file(1999, latitude=14.5), "position has"), (station_file(2023), "years have")):
        write_site(folder, toml, wind=wind)
        with pytest.raises(InputError, match=f"a fetch is due: the data's {why} changed"):
            sitegen.assess(folder)
    fetch(folder)
    assert server.years[20:] == list(range(2019, 2025))


@pytest.mark.parametrize(
    ("wind", "said"),
    [(station_file(1990), "from 1990 to 1990, and NASA POWER has none"), (weather(30), "there is no position")],
    ids=["too early", "nowhere"],
)
def test_a_reference_that_cannot_be_had(tmp_path, server, fetch, wind, said):
    toml = 'name = "x"\n[data]\nfile = "wind.csv"\nheight = 10\n[reference]\nfetch = "nasa-power"'
    assert said in fetch(write_site(tmp_path, toml, wind=wind), status=1)
    assert server.asked == []


def test_a_position_alone_becomes_a_website_and_builds_stay_offline(tmp_path, server, clock, fetch):
    folder = write_site(tmp_path / "sites/village", f'name = "Village"\n{POSITION}\n[data]\nfetch = "nasa-power"')
    due = run("build", "--no-pdf", "--jobs", 1, cwd=tmp_path)
    assert (due.returncode, "Run: sitegen fetch sites" in due.stderr) == (1, True)
    fetch(tmp_path)
    sitegen.build(tmp_path, tmp_path / "output", pdf=False, jobs=1)
    page = " ".join((tmp_path / "output/village/index.html").read_text("utf-8").split())
    for words in ("NASA Langley Research Center POWER Project", COARSE, "1 January 2005 to 31 December 2024"):
        assert words in page

    again = "import sys, sitegen; print(sitegen.build(pdf=False).unchanged, {'requests', 'numpy'} & set(sys.modules))"
    assert python("-c", again, cwd=tmp_path).strip() == "['village'] set()"
    clock.time = clock.time.replace(year=2028)
    edit(folder, "Village", "Hamlet")
    fetch(tmp_path)
    assert server.years == list(range(2005, 2025))


def test_a_reanalysis_downloaded_by_hand_is_explained_and_credited(tmp_path):
    query = {"latitude": 1, "longitude": 2, "start_date": "2023-01-01", "end_date": "2023-02-01"}
    toml = f'name = "x"\n[data]\nfile = "wind.csv"\n{ONE_TURBINE}'
    found = sitegen.assess(write_site(tmp_path, toml, wind=s.open_meteo(query | {"hourly": "wind_speed_100m"})))
    assert COARSE in statements(found)
    assert [(credit.service, credit.fetched) for credit in found.data.credits] == [("open-meteo", None)]
    assert COARSE in statements(assess_frame(tmp_path, weather(30).rename(columns={"speed": "ERA5 wind speed"})))
    assert COARSE in statements(assess_typed(tmp_path, more='origin = "modelled"\nsource = "MERRA-2"'))
    assert COARSE not in statements(assess_typed(tmp_path, more='origin = "modelled"\nsource = "A 100 m CFD model"'))
