"""Charts are kept between builds: which are drawn again, and that no one could tell from the output."""

import os
import shutil
from functools import partial
from pathlib import Path

import matplotlib
import numpy as np
import pytest

import sitegen
from sitegen.builder import jobs
from sitegen.charts.chart import Drawing
from sitegen.publish.pdf import obstacle
from sitegen.publish.pictures import picture_of
from tests.builder.test_edits import MAST, TARIFF, build, edit
from tests.making import SHORT_REPORT, require, snapshot, typed, weather, write_site

NOTE = ("site.toml", "A first note.", "A second note.")


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("SITEGEN_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache/charts"


@pytest.fixture
def mast(tmp_path):
    toml = MAST.replace('exclusions = "log.csv"\n', "").replace('[reference]\nfile = "long.csv"\nheight = 50\n', "")
    site = write_site(tmp_path / "sites/mast", toml, wind=weather())
    (site.parent / "sitegen.toml").write_text('url = "https://example.org"\nborders = false\n')
    return site


@pytest.fixture
def drawn(monkeypatch):
    """Each picture that a job has been asked to draw, with its bytes."""
    made, draw = {}, jobs.draw

    def recorded(pictures, theme):
        contents = draw(pictures, theme)
        made.update({picture: contents[picture.key] for picture in pictures})
        return contents

    monkeypatch.setattr(jobs, "draw", recorded)
    return made


def charts_in(files):
    return {Path(name).stem.removesuffix("-narrow") for name in files if name.endswith((".svg", ".png"))} - {"favicon"}


def redrawn(site, out, drawn, **options):
    """Build, and name the charts that were drawn. Whatever they are, the output must be that of a fresh build."""
    drawn.clear()
    rebuilt, contents = build(site.parent, out, **options), set(drawn.values())
    assert contents <= set(rebuilt.values())
    assert rebuilt == build(site.parent, out.with_name("fresh"), force=True)
    return charts_in(name for name, content in rebuilt.items() if content in contents)


@pytest.mark.parametrize(
    ("change", "expected"),
    [(TARIFF, {"cash-flow"}), (NOTE, set()), (("site.toml", "Cleaned.", "Checked."), set())],
)
def test_a_small_edit_draws_only_what_it_touches(mast, out, drawn, change, expected):
    build(mast.parent, out)
    edit(mast, *change)
    assert redrawn(mast, out, drawn) == expected


@pytest.mark.parametrize(
    ("change", "changed", "unchanged"),
    [
        (("site.toml", "wakes = 0.02", "wakes = 0.1"), "losses", "rose"),
        (("site.toml", '"Mast"', '"Tower"'), "map", "losses"),
        (("site.toml", "shear = 0.14", "shear = 0.2"), "speed-profile", "coverage"),
        (("wind.csv", ":00:00,7.", ":00:00,8."), "distribution", "coverage"),
        (("../sitegen.toml", "false", "true"), "map", "rose"),
    ],
)
def test_a_larger_edit_draws_more(mast, out, drawn, change, changed, unchanged):
    build(mast.parent, out)
    edit(mast, *change)
    assert redrawn(mast, out, drawn) & {changed, unchanged} == {changed}


def test_a_new_font_letters_the_charts_again(tmp_path, out, drawn):
    name = "Cape Ա"  # with a letter that the packaged fonts lack
    site = write_site(tmp_path / "sites/cape", typed(name, top="latitude = 13\nlongitude = 43", more=SHORT_REPORT))
    before = build(site.parent, out)["cape/figures/map.svg"]
    shutil.copy(Path(matplotlib.get_data_path(), "fonts/ttf/DejaVuSans-Bold.ttf"), site.parent / "Own.ttf")
    (site.parent / "sitegen.toml").write_text('fonts = ["Own.ttf"]')
    assert "map" in redrawn(site, out, drawn)
    assert (out / "cape/figures/map.svg").read_bytes() != before


def test_an_edited_template_is_used_and_draws_nothing(sites, out, drawn):
    (own := sites / "templates/404.html").parent.mkdir()
    own.write_text("Lost")
    build(sites, out)
    own.write_text("Gone")
    assert redrawn(sites / "east", out, drawn) == set()
    assert (out / "404.html").read_text() == "Gone"


def test_each_catalogue_has_its_own_charts(sites, out, drawn):
    """The message is one that only the drawing asks for, so the chart's data and title stay as they were."""
    toml = 'name = "East"\n[data]\nfile = "wind.csv"\nheight = 50\n[report]\nsections = ["wind"]'
    site = write_site(sites / "east", toml, wind=weather(20))
    (sites / "sitegen.toml").write_text('languages = "fr"')
    (sites / "fr.po").write_text('msgid "Where the wind comes from"\nmsgstr "Origine du vent"')
    before = build(site, out)["east/figures/rose.svg"]
    edit(sites, "fr.po", "Origine", "Provenance")
    drawn.clear()
    after = build(site, out)
    assert before != after["east/figures/rose.svg"] in drawn.values()
    assert after == build(site, out.with_name("fresh"))


@pytest.mark.usefixtures("real_drawing")
def test_a_style_sheet_that_is_added_edited_or_removed_gives_the_charts_of_a_fresh_build(sites, out, drawn):
    shutil.rmtree(sites / "west")
    plain, chart = build(sites, out), "east/figures/distribution.svg"
    (sites / "sitegen.toml").write_text('figure_style = "own.mplstyle"')
    for colour in ("aa1122", "22aa11"):
        (sites / "own.mplstyle").write_text(f"axes.facecolor: {colour}")
        assert redrawn(sites / "east", out, drawn) == charts_in(plain)
        assert f"#{colour}" in (out / chart).read_text("utf-8")
    (sites / "sitegen.toml").unlink()
    assert build(sites, out) == plain


@pytest.mark.usefixtures("real_drawing")
def test_adding_the_pdfs_reuses_the_web_pictures(sites, out, drawn):
    require(not obstacle("weasyprint"), "Pango")
    build(sites / "west", out)
    drawn.clear()
    rebuilt = snapshot(sitegen.build(sites / "west", out, jobs=1).output)
    assert {picture.form for picture in drawn} == {"print"}
    assert "west/report.pdf" in rebuilt
    assert rebuilt == snapshot(sitegen.build(sites / "west", out.with_name("fresh"), jobs=1).output)


@pytest.mark.parametrize("opaque", [np.zeros(3), lambda: None, object()])
def test_a_key_refuses_what_it_cannot_see_into(opaque):
    assert picture_of(Drawing(partial(edit, [0.0])), "Title", "web").key
    with pytest.raises(TypeError, match="not plain data"):
        picture_of(Drawing(partial(edit, [opaque])), "Title", "web")


def test_force_and_an_empty_folder_draw_everything(mast, out, drawn):
    everything = charts_in(build(mast.parent, out))
    assert {"map", "rose", "preview", "doe"} < everything
    assert redrawn(mast, out, drawn, force=True) == everything
    assert redrawn(mast, out.with_name("empty"), drawn) == everything


def flip_a_bit(path):
    content = bytearray(path.read_bytes())
    content[len(content) // 2] ^= 1
    path.write_bytes(content)


@pytest.mark.parametrize("harm", [os.remove, flip_a_bit, lambda path: os.truncate(path, 1000)])
def test_lost_or_damaged_charts_are_drawn_again(mast, out, drawn, cache, harm):
    everything = charts_in(build(mast.parent, out))
    for path in list(cache.iterdir()):
        harm(path)
    edit(mast, *NOTE)
    assert redrawn(mast, out, drawn) == everything


def test_edits_do_not_pile_up_in_the_cache(mast, out, cache):
    build(mast.parent, out)
    edit(mast, *TARIFF)
    build(mast.parent, out)
    assert len(list(cache.iterdir())) == 2  # the site's and the home page's


def test_assess_keeps_nothing(mast, cache):
    sitegen.assess(mast)
    assert not cache.parent.exists()


def test_a_cache_that_cannot_be_made_is_harmless(mast, out, drawn, cache):
    cache.parent.write_text("a file where the folder would be")
    build(mast.parent, out)
    edit(mast, *NOTE)
    assert "rose" in redrawn(mast, out, drawn)
