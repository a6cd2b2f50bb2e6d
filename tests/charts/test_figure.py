"""`sitegen.figure` and `figure_style`."""

import io
import re
import shutil
from pathlib import Path

import matplotlib
import pytest
from matplotlib import pyplot
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from pytest import approx

import sitegen
from tests.charts.lettering import texts_of
from tests.making import ROOT, SITES, typed, write_site

RED = 'axes.prop_cycle: cycler(color=["aa0000"])\n'


def as_pixels(figure):
    raw = io.BytesIO()
    figure.savefig(raw, format="rgba", dpi=100, bbox_inches=figure.bbox_inches, facecolor="white")
    return raw.getvalue()


def styled(tmp_path, sheet, settings=""):
    site = write_site(tmp_path / "sites/plain", typed())
    (site.parent / "own.mplstyle").write_bytes(sheet if isinstance(sheet, bytes) else sheet.encode())
    (site.parent / "sitegen.toml").write_text(f'figure_style = "own.mplstyle"\n{settings}')
    return site


def test_a_figure_has_real_axes_with_the_results_on_them(mast):
    figure = sitegen.figure(mast, "hub-seasons")
    [axes] = figure.axes
    assert isinstance(figure, Figure)
    assert [bar.get_height() for bar in axes.patches] == [month.mean_speed for month in mast.hub.monthly]
    assert (axes.get_ylabel(), axes.get_ylim()[0]) == (f"Mean speed at {mast.hub.height_m:g} m, m/s", 0)
    assert figure.get_size_inches()[0] * 25.4 == approx(82, abs=0.5)
    assert sitegen.figure(mast, "hub-seasons", wide=True).get_size_inches()[0] > 5


def test_a_map_s_axes_are_longitude_and_latitude(shipped):
    axes = sitegen.figure(shipped["mokha"], "map").axes[0]
    dot = axes.collections[-1]
    place = (dot.get_offset_transform() - axes.transData).transform(dot.get_offsets()[0])
    assert list(place) == approx([shipped["mokha"].site.longitude, shipped["mokha"].site.latitude])


def test_the_caller_s_settings_are_neither_changed_nor_used(mast):
    plain = as_pixels(sitegen.figure(mast, "seasons"))
    own = {
        "font.size": 30,
        "font.family": "serif",
        "axes.facecolor": "black",
        "xtick.color": "red",
        "lines.linewidth": 9,
    }
    with matplotlib.rc_context(own):
        before = dict(matplotlib.rcParams.copy().find_all(r"\."))
        figure = sitegen.figure(mast, "seasons")
        assert dict(matplotlib.rcParams.copy().find_all(r"\.")) == before
        assert as_pixels(figure) == plain
    assert pyplot.get_fignums() == []


def test_a_list_of_sites_gives_the_comparison_in_the_project_s_words(shipped):
    sites = list(shipped.values())
    assert {"Socotra", "Taiz"} <= set(texts_of(sitegen.figure(sites, "energy")))
    assert "المخا" in texts_of(sitegen.figure(sites, "atlas", language="ar"))


@pytest.mark.parametrize(
    ("name", "language", "message"),
    [("rose", "en", r'Taiz: there is no figure "rose".*Choose from: map, .*exceedance'), ("map", "xx", 'for "xx"')],
)
def test_what_does_not_exist_is_refused_with_what_does(shipped, name, language, message):
    with pytest.raises(sitegen.InputError, match=message):
        sitegen.figure(shipped["taiz"], name, language=language)


def test_a_path_is_not_taken_for_a_site():
    with pytest.raises(TypeError, match=r"sitegen\.assess"):
        sitegen.figure("sites/mokha", "rose")


def test_where_a_site_lies_is_no_part_of_its_results(tmp_path):
    first, second = (sitegen.assess(write_site(tmp_path / folder / "site", typed())) for folder in "ab")
    assert first == second
    assert str(tmp_path) not in first.to_json()


def test_a_project_s_sheet_is_laid_over_ours_and_a_caller_s_over_that(tmp_path):
    site = sitegen.assess(styled(tmp_path, f"{RED}font.size: 8\n"))
    axes = sitegen.figure(site, "power-curve").axes[0]
    assert (to_hex(axes.lines[0].get_color()), axes.xaxis.label.get_size()) == ("#aa0000", 8)
    red, green, blue, _alpha = axes.collections[0].get_facecolor()[0]
    assert red > green == blue > 0.8  # a tint of the same colour
    assert not axes.spines["top"].get_visible()  # which is ours, and not Matplotlib's
    axes = sitegen.figure(site, "power-curve", style={"font.size": 6}).axes[0]
    assert (to_hex(axes.lines[0].get_color()), axes.xaxis.label.get_size()) == ("#aa0000", 6)


def test_a_sheet_restyles_the_published_figures_but_not_their_size(tmp_path):
    windows_text = f"{RED}figure.figsize: 9, 9\nsavefig.bbox: tight\ntext.usetex: True\n".replace("\n", "\r\n")
    output = sitegen.build(styled(tmp_path, windows_text.encode("utf-16")), tmp_path / "out", pdf=False, jobs=1).output
    svg = (output / "plain/figures/power-curve.svg").read_text("utf-8")
    assert "#aa0000" in svg
    assert "#0b5c7a" not in svg
    assert 'width="232pt" height="150pt"' in svg
    names = {path.stem for path in (output / "plain/figures").glob("*.svg")}
    with pytest.raises(sitegen.InputError) as refusal:
        sitegen.figure(sitegen.assess(tmp_path / "sites/plain"), "?")
    assert {name.removesuffix("-narrow") for name in names} <= set(refusal.value.remedy.replace(",", "").split())


def test_a_sheet_can_name_a_font_that_the_project_carries(tmp_path):
    site = styled(tmp_path, "font.family: STIXGeneral\n", 'fonts = ["Own.ttf"]')
    shutil.copy(Path(matplotlib.get_data_path(), "fonts/ttf/STIXGeneralItalic.ttf"), site.parent / "Own.ttf")
    svg = io.StringIO()
    sitegen.figure(sitegen.assess(site), "power-curve").savefig(svg, format="svg")
    assert "STIXGeneral-Italic-" in svg.getvalue()


@pytest.mark.parametrize(
    ("sheet", "message"),
    [
        ("font.size: 8\nfont.sise: 9\n", r'own.mplstyle, line 2: Matplotlib has no setting "font.sise"\. Correct'),
        ("# ink\n\ntext.color: #112233\n", r'line 3: Matplotlib cannot use this value for "text.color".*without its #'),
        ("font.size = 8\n", "line 1: the line has no colon"),
        ('font.family: "Times\n', "own.mplstyle: it cannot be read as a style sheet"),
        ("font.family: No Such Face\n", r'the font "No Such Face" is not on this computer.*fonts = '),
    ],
)
def test_a_faulty_sheet_stops_the_build_before_it_writes(tmp_path, sheet, message):
    with pytest.raises(sitegen.InputError, match=message):
        sitegen.build(styled(tmp_path, sheet), tmp_path / "out", pdf=False)
    assert not (tmp_path / "out").exists()


def test_the_manual_s_examples_work_as_written(tmp_path, monkeypatch):
    blocks = dict(re.findall(r"```(\w+)\n(.*?)```", (ROOT / "docs/figures.md").read_text("utf-8"), re.DOTALL))
    shutil.copytree(SITES / "mokha", tmp_path / "sites/mokha")
    (tmp_path / "sites/sitegen.toml").write_text(blocks["toml"])
    (tmp_path / "sites/journal.mplstyle").write_text(blocks["ini"])
    monkeypatch.chdir(tmp_path)
    exec(blocks["python"], names := {})
    assert to_hex(names["figure"].axes[0].patches[0].get_facecolor()) == "#8b1a1a"
    assert b"DejaVuSerif" in (tmp_path / "seasons.pdf").read_bytes()


def test_a_missing_sheet_names_its_key(tmp_path):
    site = styled(tmp_path, "")
    (site.parent / "own.mplstyle").unlink()
    with pytest.raises(sitegen.InputError, match=r"sitegen.toml, key figure_style: there is no file own.mplstyle"):
        sitegen.build(site, tmp_path / "out", pdf=False)
