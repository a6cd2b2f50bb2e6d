"""From one file of stations to a website, with no file edited."""

import json
import os
import tomllib
from pathlib import Path

import pandas as pd
import pytest
from pytest import approx

import sitegen
from sitegen.cli.starting import start
from tests.atlas.towns import HOURLY, LAYOUTS, MONTHLY, NAMES, SLUGS, long
from tests.making import run, snapshot, typed, write_site

PLACES = """\
Station;Name;Latitude;Longitude;Altitude (m);Anemometer height;Governorate;Population
ADEN;Aden airport;12,83;45,03;3;10;South;1
sanaa;Sana'a;15°29'N;44°13'E;2199;6;Highlands;2
Ál-Hudaydah;Al Hudaydah;14,75;42,98;12;10;Coast;3
Taiz;Taiz;13,68;44,14;1475;10;Highlands;4
"""


def init(folder, data, places=None, **keys):
    start(folder, data, True, places, None, {"height": 10, "unit": "m/s"} | keys)
    return folder


def saved(folder, frame, name="wind.csv"):
    frame.to_csv(folder / name)
    return folder / name


def settings(folder):
    return {path.parent.name: tomllib.loads(path.read_text("utf-8")) for path in folder.glob("*/site.toml")}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_town_gets_its_own_wind(tmp_path, layout):
    truth, table = LAYOUTS[layout]
    atlas = init(tmp_path / "atlas", saved(tmp_path, table))
    assert {slug: site["name"] for slug, site in settings(atlas).items()} == dict(zip(SLUGS, NAMES, strict=True))
    assert len(list(atlas.rglob("*.csv"))) == 1
    for number in (1, 3, 4):
        site = sitegen.assess(atlas / SLUGS[number])
        assert site.data.plain_mean_speed == approx(truth[NAMES[number]].mean())
        if "vanes" in layout:
            assert max(site.rose.sectors, key=lambda s: s.frequency).direction == approx(40 + 60 * number, abs=15)
        if "spreads" in layout:
            assert site.monthly[0].std == approx(truth[NAMES[number]].iloc[0] / 2, rel=0.02)


@pytest.mark.parametrize("heading", ["Station {}", "Site {} speed"])
def test_numbered_stations_are_not_heights(tmp_path, heading):
    table = MONTHLY.set_axis([heading.format(number) for number in range(10, 60, 10)], axis=1)
    atlas = init(tmp_path / "atlas", saved(tmp_path, table))
    site = sitegen.assess(next(atlas.glob("*-30")))
    assert (len(settings(atlas)), site.data.height_m) == (5, 10)
    assert site.data.plain_mean_speed == approx(MONTHLY.iloc[:, 2].mean())


def test_a_site_for_each_sheet(tmp_path, capsys):
    with pd.ExcelWriter(tmp_path / "book.xlsx") as book:
        pd.DataFrame({"Notes": ["From the yearbook"]}).to_excel(book, sheet_name="Read me", index=False)
        for name in ("Aden", "Red Sea"):
            MONTHLY[name].rename("mean").to_excel(book, sheet_name=name)
    atlas = init(tmp_path / "atlas", tmp_path / "book.xlsx")
    assert set(settings(atlas)) == {"aden", "red-sea"}
    assert "Left out: Read me" in capsys.readouterr().err
    assert sitegen.assess(atlas / "red-sea").data.plain_mean_speed == approx(MONTHLY["Red Sea"].mean())


def test_a_folder_gives_a_site_for_each_file_and_joins_a_stations_years(tmp_path):
    (folder := tmp_path / "files").mkdir()
    saved(folder, MONTHLY["Aden"].rename("mean"), "Aden.csv")
    for name, part in (("early.csv", HOURLY[:200]), ("late.csv", HOURLY[200:400])):
        saved(folder, long(part[["Ta'izz", "Red Sea"]]), name)
    atlas = init(tmp_path / "atlas", folder)
    assert set(settings(atlas)) == {"aden", "taizz", "red-sea"}
    assert sitegen.assess(atlas / "taizz").data.plain_mean_speed == approx(HOURLY["Ta'izz"][:400].mean())


@pytest.mark.usefixtures("no_drawing")
def test_places_are_joined_and_the_rest_listed(tmp_path):
    saved(tmp_path, long(MONTHLY).rename(columns={"speed": "speed (m/s)"}))
    (tmp_path / "places.csv").write_text(PLACES, "cp1252")
    result = run("init", "atlas", "--from", "wind.csv", "--all", "--places", "places.csv", "--height", 12, cwd=tmp_path)
    assert """Not found in places.csv: Red Sea, Ta'izz (is it "Taiz"?).""" in result.stderr
    assert "In places.csv, but not in the data: Taiz." in result.stderr
    assert "Columns not used: Population" in result.stdout
    sitegen.build(tmp_path / "atlas", tmp_path / "out", pdf=False, jobs=1)
    sanaa, taizz = (json.loads((tmp_path / f"out/{slug}/results.json").read_text()) for slug in ("sanaa", "taizz"))
    place = [sanaa["site"][key] for key in ("latitude", "longitude", "elevation", "region")]
    assert place == [approx(15 + 29 / 60), approx(44 + 13 / 60), 2199, "Highlands"]
    assert (sanaa["data"]["height_m"], taizz["data"]["height_m"], taizz["site"]["latitude"]) == (6, 12, None)
    assert "Aden airport" in (tmp_path / "out/index.html").read_text("utf-8")


def test_positions_beside_the_speeds_are_used(tmp_path):
    table = MONTHLY.T.rename_axis("Town")
    for column, values in (("Region", list("SNWWW")), ("Lon", [45, 44, 43, 44.5, 42]), ("Lat", [12.5, 15, 14, 13, 16])):
        table.insert(0, column, values)
    table["Region"] += " province"
    sites = settings(init(tmp_path / "atlas", saved(tmp_path, table)))
    assert [sites["aden"][key] for key in ("latitude", "longitude", "region")] == [12.5, 45, "S province"]
    assert sitegen.assess(tmp_path / "atlas/aden").data.plain_mean_speed == approx(MONTHLY["Aden"].mean())


def test_an_open_question_is_asked_once_and_an_option_settles_it(tmp_path):
    saved(tmp_path, MONTHLY)
    command = ["init", "atlas", "--from", "wind.csv", "--all"]
    assert run(*command, cwd=tmp_path).stderr.count("how high the wind was measured") == 1
    assert run(*command, "--height", 20, cwd=tmp_path).stderr == ""
    assert sitegen.assess(tmp_path / "atlas/aden").data.height_m == 20


def test_a_second_run_adds_sites_and_loses_no_edit(tmp_path, capsys):
    table = long(MONTHLY)
    atlas = init(tmp_path / "atlas", saved(tmp_path, table[:36]))
    (atlas / "aden").rename(atlas / "my-aden")
    for path in (atlas / "sitegen.toml", atlas / "my-aden/site.toml"):
        path.write_text(f"# mine\n{path.read_text('utf-8')}", "utf-8")
    before = snapshot(atlas)
    (tmp_path / "places.csv").write_text(PLACES, "utf-8")
    init(atlas, saved(tmp_path, table), tmp_path / "places.csv")
    sites, after = settings(atlas), snapshot(atlas)
    assert set(sites) == {"my-aden", *SLUGS[1:]}
    assert all(after[name] == before[name] for name in ("sitegen.toml", "my-aden/site.toml"))
    assert "was edited, so it keeps its own latitude" in capsys.readouterr().err
    assert (sites["sanaa"]["elevation"], len(list(atlas.rglob("*.csv")))) == (2199, 1)
    assert sitegen.assess(atlas / "red-sea").data.plain_mean_speed == approx(MONTHLY["Red Sea"].mean())
    assert snapshot(init(atlas, tmp_path / "wind.csv")) == after


def test_a_mended_copy_of_the_data_is_kept(tmp_path):
    atlas = init(tmp_path / "atlas", saved(tmp_path, long(MONTHLY)))
    saved(atlas / "data", long(MONTHLY)[1:])
    before = snapshot(atlas)
    assert snapshot(init(atlas, tmp_path / "wind.csv")) == before


def test_another_file_of_the_same_name_takes_neither_its_place_nor_its_unit(tmp_path):
    atlas = init(tmp_path / "atlas", saved(tmp_path, MONTHLY[NAMES[:2]]), unit="kn")
    init(atlas, saved(tmp_path, MONTHLY[NAMES[2:4]]))
    means = [sitegen.assess(atlas / slug).data.plain_mean_speed for slug in ("aden", "taizz")]
    assert means == approx([MONTHLY["Aden"].mean() * 1852 / 3600, MONTHLY["Ta'izz"].mean()])


def test_defaults_describe_only_their_own_source(tmp_path):
    saved(tmp_path, MONTHLY)
    (tmp_path / "sitegen.toml").write_text('[defaults.data]\nfile = "wind.csv"\nheight = 20\nunit = "kn"\ntimezone = 3')
    shared = sitegen.assess(write_site(tmp_path / "a", 'name = "A"\n[data]\nstation = "Aden"\nheight = 30'))
    assert (shared.data.height_m, shared.data.plain_mean_speed) == (30, approx(MONTHLY["Aden"].mean() * 1852 / 3600))
    assert "key_without_effect" not in {warning.code for warning in shared.warnings}
    assert sitegen.assess(write_site(tmp_path / "b", typed(mean=7))).wind.mean_speed == approx(7, rel=1e-3)


def test_assess_takes_a_station(tmp_path):
    printed = run("assess", saved(tmp_path, long(MONTHLY)), "--station", "red sea", "--height", 10, "--json").stdout
    assert json.loads(printed)["data"]["plain_mean_speed"] == approx(MONTHLY["Red Sea"].mean())


def test_the_dutch_airports_become_a_website(tmp_path):
    if not (samples := os.environ.get("SITEGEN_SAMPLES")):
        pytest.skip("SITEGEN_SAMPLES is not set")
    data = Path(samples, "iem_asos/NL_many_stations_2020-05.txt").resolve()
    assert (
        "Left out: EHFD (its mean speed is 0.00" in run("init", "atlas", "--from", data, "--all", cwd=tmp_path).stderr
    )
    result = run("build", "atlas", "--no-pdf", cwd=tmp_path)
    knots = pd.read_csv(data, na_values="M").groupby("station").sknt.mean().drop("EHFD")
    assert (result.returncode, len(list(tmp_path.glob("output/*/results.json")))) == (0, len(knots))
    schiphol = json.loads((tmp_path / "output/eham/results.json").read_text())
    assert schiphol["data"]["plain_mean_speed"] == approx(knots["EHAM"] * 1852 / 3600)
    assert f"warning: {len(knots)} sites" in result.stderr
    assert len(result.stderr.splitlines()) < 15
