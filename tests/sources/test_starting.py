"""From coordinates to a website in three commands."""

import json

import pytest

import sitegen
from sitegen.cli.starting import start


def one_year(toml):
    """Only to keep the test short."""
    toml.write_text(toml.read_text("utf-8").replace("fetch = ", "years = 2021\nfetch = ", 1), "utf-8")


def test_a_village_from_its_position(tmp_path, fetch):
    start(tmp_path / "al-khawkhah", None, False, None, "-13.8,43.25", {})
    one_year(tmp_path / "al-khawkhah/site.toml")
    fetch(tmp_path / "al-khawkhah")
    site = sitegen.assess(tmp_path / "al-khawkhah")
    assert (site.name, site.site.latitude, site.data.origin, site.data.valid) == (
        "Al Khawkhah",
        -13.8,
        "modelled",
        8760,
    )


@pytest.mark.usefixtures("no_drawing")
def test_an_atlas_from_a_table_of_places(tmp_path, fetch):
    (tmp_path / "places.csv").write_text("village,lat,lon,region\nA,13,43,West\nB,14,44,West\nC,15,45,East\nD,,,East")
    start(atlas := tmp_path / "atlas", None, False, tmp_path / "places.csv", None, {})
    one_year(atlas / "sitegen.toml")
    with pytest.raises(sitegen.BuildError) as due:
        sitegen.build(atlas, tmp_path / "out", pdf=False, jobs=1)
    assert str(due.value).count(f"Run: sitegen fetch {atlas}") == 1
    fetch(atlas)
    assert sitegen.build(atlas, tmp_path / "out", pdf=False, jobs=1).built == ["a", "b", "c"]
    place = json.loads((tmp_path / "out/c/results.json").read_text())["site"]
    assert (place["latitude"], place["longitude"], place["region"]) == (15, 45, "East")
    assert "NASA Langley Research Center POWER Project" in (tmp_path / "out/index.html").read_text("utf-8")
