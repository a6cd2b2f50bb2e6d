"""After any edit, a rebuild gives the same bytes as a fresh build."""

import numpy as np
import pytest

import sitegen
from tests.making import ONE_TURBINE, SHORT_REPORT, snapshot, weather, write_site
from tests.system import islands

MAST = f"""name = "Mast"
notes = "A first note."
latitude = 13
longitude = 43
elevation = 20
[data]
file = "wind.csv"
height = 50
exclusions = "log.csv"
notes = ["Cleaned."]
[reference]
file = "long.csv"
height = 50
[analysis]
shear = 0.14
[losses]
wakes = 0.02
[economics]
capital_per_kw = 1700
operating_per_kw_year = 40
tariff_per_kwh = 0.10
[demand]
homes = 2000
{ONE_TURBINE}"""
ISLAND = f"""name = "Island"
[data]
file = "wind.csv"
speed = "speed"
height = 50
[demand]
file = "load.csv"
[solar]
column = "pv"
unit = "W/kW"
kw = 50
capital_per_kw = 1000
{islands.PLAIN_DIESEL}{islands.PRICES}tariff_per_kwh = 0.10
{ONE_TURBINE}count = 1
"""
TARIFF = ("site.toml", "tariff_per_kwh = 0.10", "tariff_per_kwh = 0.15")
EDITS = {
    "tariff": TARIFF,
    "note": ("site.toml", "A first note.", "A second note."),
    "note on the data": ("site.toml", "Cleaned.", "Checked."),
    "name": ("site.toml", '"Mast"', '"Tower"\nregion = "Coast"'),
    "losses": ("site.toml", "wakes = 0.02", "wakes = 0.1"),
    "turbine": ("site.toml", "Generic 3 MW class II", "E-82/2300"),
    "demand": ("site.toml", "homes = 2000", 'homes = 900\ndaily_shape = "evening"'),
    "shear": ("site.toml", "shear = 0.14", "shear = 0.2"),
    "position": ("site.toml", "latitude = 13", "latitude = 53"),
    "elevation": ("site.toml", "elevation = 20", "elevation = 2000"),
    "height": ("site.toml", "height = 50\nexclusions", "height = 30\nexclusions"),
    "data file": ("wind.csv", ":00:00,7.", ":00:00,8."),
    "reference file": ("long.csv", ":00:00,7.", ":00:00,8."),
    "exclusion log": ("log.csv", "2021-02-03", "2021-03-03"),
}


@pytest.fixture
def mast(tmp_path):
    long = weather(3 * 365, start="2019-01-01")
    wind = long["2021":].assign(speed=lambda own: own.speed * np.random.default_rng(1).uniform(0.9, 1.3, len(own)))
    log = "sensor,start,stop,reason\nall,2021-02-01 00:00,2021-02-03 00:00,Repairs\n"
    return write_site(tmp_path / "sites/mast", MAST, wind=wind, long=long, log=log)


@pytest.fixture
def island(tmp_path):
    year = islands.year()
    return write_site(tmp_path / "sites/island", ISLAND, wind=year[["speed", "pv"]], load=year[["load"]])


def build(site, out, jobs=1, **options):
    return snapshot(sitegen.build(site, out, pdf=False, jobs=jobs, **options).output)


def edit(site, name, old, new):
    text = (site / name).read_text()
    assert old in text
    (site / name).write_text(text.replace(old, new))


def rebuilt_results(site, out):
    """Build again, and return `results.json`, which must be that of an assessment from nothing."""
    results = build(site, out)[f"{site.name}/results.json"]
    assert results.decode() == sitegen.assess(site).to_json()
    return results


@pytest.mark.parametrize("kind", EDITS)
def test_after_an_edit_the_output_is_that_of_a_fresh_build(mast, out, kind):
    before = build(mast, out)["mast/results.json"]
    edit(mast, *EDITS[kind])
    assert rebuilt_results(mast, out) != before
    assert snapshot(out) == build(mast, out.with_name("fresh"))


@pytest.mark.usefixtures("no_drawing")
def test_edits_to_the_load_and_the_sun_are_changes(island, out):
    versions = {build(island, out)["island/results.json"]}
    for change in (
        TARIFF,
        ("site.toml", "capital_per_kw = 1000", "capital_per_kw = 900"),
        ("load.csv", ",120.0", ",150.0"),
        ("site.toml", "kw = 50", "kw = 0"),
    ):
        edit(island, *change)
        versions.add(rebuilt_results(island, out))
    assert len(versions) == 5


@pytest.mark.usefixtures("no_drawing")
def test_a_file_that_moves_from_the_data_to_the_reference_is_a_change(tmp_path, out):
    toml = f'name = "A"\n[data]\nfile = "own"\nheight = 50\n[reference]\nfile = "long"\nheight = 50\n{ONE_TURBINE}'
    site = write_site(tmp_path / "sites/a", toml)
    for month, name in enumerate(["own/1.csv", "own/2.csv", "long/3.csv"], 1):
        (site / name).parent.mkdir(exist_ok=True)
        weather(28, seed=month, start=f"2021-0{month}-01").to_csv(site / name, index_label="time")
    before = build(site, out)["a/results.json"]
    (site / "own/2.csv").rename(site / "long/2.csv")
    assert rebuilt_results(site, out) != before


def test_sites_that_share_a_file_are_rebuilt_as_if_afresh(mast, out):
    sites = mast.parent
    lower = MAST.replace("height = 50", "height = 20").replace('"Mast"', '"Other"')
    other = write_site(sites / "other", lower + SHORT_REPORT)
    for name in ("wind.csv", "long.csv", "log.csv"):
        edit(other, "site.toml", name, f"../mast/{name}")
    build(sites, out)
    for kind, jobs in (("tariff", 1), ("losses", 2)):
        for site in (mast, other):
            edit(site, *EDITS[kind])
        assert build(sites, out, jobs=jobs) == build(sites, out.with_name("fresh"), force=True)
