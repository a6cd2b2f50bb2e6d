"""A file that sites share is parsed once, and gives each what a file of its own would."""

import json

import pandas as pd
import pytest
from pytest import approx

import sitegen
from sitegen.config.data import DataSource
from sitegen.readers import read
from tests.atlas.towns import HOURLY, LAYOUTS, NAMES, SLUGS, long
from tests.making import write_site


def project(folder, table):
    table.to_csv(folder / "wind.csv")
    (folder / "sitegen.toml").write_text('[defaults.data]\nfile = "wind.csv"\nheight = 10\nunit = "m/s"')
    for slug, name in zip(SLUGS, NAMES, strict=True):
        write_site(folder / slug, f'name = "{name}"\n[data]\nstation = "{name}"')
    return folder


@pytest.mark.parametrize("layout", ["hourly in turn", "hourly side by side"])
@pytest.mark.usefixtures("no_drawing")
def test_a_build_parses_it_once_and_agrees_with_assess(tmp_path, monkeypatch, layout):
    (tmp_path / "sites").mkdir()
    sites, cells, parse = project(tmp_path / "sites", LAYOUTS[layout][1]), [], pd.read_csv

    def counting(*arguments, **keywords):
        cells.append((frame := parse(*arguments, **keywords)).size)
        return frame

    monkeypatch.setattr(pd, "read_csv", counting)
    sitegen.build(sites, tmp_path / "out", pdf=False, jobs=1)
    assert 0 < sum(cells) <= 1.2 * LAYOUTS[layout][1].reset_index().size
    for slug in SLUGS[::2]:
        assert json.loads((tmp_path / f"out/{slug}/results.json").read_text()) == sitegen.assess(sites / slug).to_dict()


def test_a_missing_station_fails_its_site_alone(tmp_path):
    (tmp_path / "sites").mkdir()
    sites = project(tmp_path / "sites", long(HOURLY, "station"))
    write_site(sites / "aden", 'name = "A"\n[data]\nstation = "Atlantis"')
    with pytest.raises(sitegen.BuildError, match='no station "Atlantis"') as failure:
        sitegen.build(sites, tmp_path / "out", pdf=False, jobs=2)
    assert sorted(failure.value.report.built) == sorted(SLUGS[1:])


def lines():
    return long(HOURLY, "station").to_csv().splitlines()


def reading(folder, text, station="Red Sea"):
    (folder / "wind.csv").write_text("\n".join(text), "utf-8")
    return read(DataSource(file=["wind.csv"], station=station, height=10), folder)


def test_a_warning_names_the_line_in_the_whole_file(tmp_path):
    text = lines()
    text[15_000] = text[15_000].rpartition(",")[0] + ",oops"
    assert [notice.values["line"] for notice in reading(tmp_path, text).notices if "line" in notice.values] == [15_001]


def test_a_label_written_once_and_a_note_at_the_foot_serve_every_station(tmp_path):
    text = lines()
    text[1:] = [line if n % len(HOURLY) == 0 else line[line.index(",") :] for n, line in enumerate(text[1:])]
    speeds = reading(tmp_path, [*text, ",Speeds are in knots,"], "Sana'a").evidence.channels[0].values
    assert speeds.mean() == approx(HOURLY["Sana'a"].mean() * 1852 / 3600)


def test_a_second_table_with_other_columns_is_still_refused(tmp_path):
    text = lines()
    text.insert(1 + 4 * len(HOURLY), "station,time,temperature")
    with pytest.raises(sitegen.InputError, match="a second table"):
        reading(tmp_path, text, "Aden")


def test_another_stations_dates_settle_the_order_of_day_and_month(tmp_path):
    text = [f"Long,{time:%d/%m/%Y %H:%M},5" for time in HOURLY.index] + [
        "Brief,03/04/2021 00:00,6",
        "Brief,03/04/2021 01:00,7",
    ]
    assert (
        str(reading(tmp_path, ["station,time,speed (m/s)", *text], "Brief").evidence.times[0]) == "2021-04-03T00:00:00"
    )
