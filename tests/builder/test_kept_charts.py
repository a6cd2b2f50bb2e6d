"""Charts are kept between builds: which are drawn again, and that no one could tell from the output."""

import os
import shutil
from pathlib import Path

import matplotlib
import numpy as np
import pytest

import sitegen
from sitegen import album
from sitegen.charts import maps
from sitegen.charts.chart import Chart
from sitegen.charts.energy import energy_charts
from sitegen.config.theme import OwnCatalogue
from sitegen.locales.catalogues import load_language
from sitegen.words.language import speaking
from tests.builder.test_edits import MAST, TARIFF, build, edit
from tests.making import python, weather, write_site

NOTE = ("site.toml", "A first note.", "A second note.")


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("SITEGEN_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache/albums"


@pytest.fixture
def mast(tmp_path):
    toml = MAST.replace('exclusions = "log.csv"\n', "").replace('[reference]\nfile = "long.csv"\nheight = 50\n', "")
    site = write_site(tmp_path / "sites/mast", toml, wind=weather())
    (site.parent / "sitegen.toml").write_text('url = "https://example.org"\nborders = false\n')
    return site


@pytest.fixture
def drawn(monkeypatch):
    """The names of the charts that have been drawn, and "map" for any map."""
    names, finish, draw_map = set(), Chart.of, maps.draw_map
    monkeypatch.setattr(Chart, "of", lambda canvas, name, *rest: names.add(name) or finish(canvas, name, *rest))
    monkeypatch.setattr(maps, "draw_map", lambda *arguments: names.add("map") or draw_map(*arguments))
    return names


def redrawn(site, out, drawn, **options):
    """Whatever they are, the output must be that of a fresh build."""
    drawn.clear()
    rebuilt, names = build(site.parent, out, **options), set(drawn)
    assert rebuilt == build(site.parent, out.with_name("fresh"), force=True)
    return names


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


def test_a_new_font_letters_the_charts_again(mast, out, drawn):
    edit(mast, "site.toml", '"Mast"', '"Mast Ա"')  # a letter that the packaged fonts lack
    before = build(mast.parent, out)["mast/figures/map.svg"]
    shutil.copy(Path(matplotlib.get_data_path(), "fonts/ttf/DejaVuSans-Bold.ttf"), mast.parent / "Own.ttf")
    edit(mast, "../sitegen.toml", "borders = false", 'fonts = ["Own.ttf"]')
    assert "map" in redrawn(mast, out, drawn)
    assert (out / "mast/figures/map.svg").read_bytes() != before


def test_an_edited_template_is_compiled_again_and_draws_nothing(mast, out, drawn):
    (own := mast.parent / "templates/404.html").parent.mkdir()
    own.write_text("Lost")
    build(mast.parent, out)
    own.write_text("Gone")
    assert redrawn(mast, out, drawn) == set()
    assert (out / "404.html").read_text() == "Gone"


def test_each_catalogue_has_its_own_charts(shipped):
    def title(translation):
        with speaking(load_language("fr", OwnCatalogue("fr.po", f'msgid "From gross to net"\nmsgstr "{translation}"'))):
            return list(energy_charts(shipped["mokha"]))[-1].title

    with album.opened(album.Album()):
        assert [title("Du brut au net"), title("De bruto a neto")] == ["Du brut au net", "De bruto a neto"]


@pytest.mark.parametrize("opaque", [np.zeros(3), lambda: None, object()])
def test_a_key_refuses_what_it_cannot_see_into(opaque):
    with pytest.raises(TypeError, match="not plain data"):
        album.key_of([opaque])


def test_with_nothing_to_draw_matplotlib_is_not_loaded(mast, out):
    build(mast.parent, out, jobs=2)
    edit(mast, *NOTE)
    script = "import sys, sitegen; sitegen.build(*sys.argv[1:], pdf=False); print(*sys.modules)"
    loaded = set(python("-c", script, mast.parent, out).split())
    assert loaded & {"sitegen.charts", "matplotlib"} == {"sitegen.charts"}


def test_force_and_an_empty_folder_draw_everything(mast, out, drawn):
    build(mast.parent, out)
    everything = set(drawn)
    assert redrawn(mast, out, drawn, force=True) == everything
    assert redrawn(mast, out.with_name("empty"), drawn) == everything


def flip_a_bit(path):
    content = bytearray(path.read_bytes())
    content[len(content) // 2] ^= 1
    path.write_bytes(content)


@pytest.mark.parametrize("harm", [os.remove, flip_a_bit, lambda path: os.truncate(path, 1000)])
def test_lost_or_damaged_charts_are_drawn_again(mast, out, drawn, cache, harm):
    build(mast.parent, out)
    everything = set(drawn)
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
