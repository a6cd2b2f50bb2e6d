"""What the pages and charts say, and that a user's text stays text."""

import csv
import html
import re
from functools import partial

import numpy as np
import pytest
from defusedxml import ElementTree

import sitegen
from sitegen.charts.chart import Drawing
from sitegen.charts.fonts import as_label
from sitegen.config.site import Project
from sitegen.config.theme import Theme
from sitegen.publish.colours import readable
from sitegen.publish.pictures import draw_pictures, picture_of
from sitegen.words import show
from tests.charts.lettering import labels_of
from tests.making import assess_frame, snapshot, typed, weather, write_site

HOSTILE = "=1+$x_{$ <script>alert(1)</script> & \\u0007"


def build(folder):
    return sitegen.build(folder / "sites", folder / "out", pdf=False, jobs=1)


@pytest.mark.parametrize(("direction", "towards"), [(90, (1, 0)), (0, (0, 1)), (210, (-0.5, -0.866))])
def test_a_pure_wind_is_drawn_on_the_side_it_comes_from(tmp_path, direction, towards):
    frame = weather(20)
    frame["direction"] = (direction + frame.direction / 180 - 1) % 360
    figure = sitegen.figure(assess_frame(tmp_path, frame), "rose")
    [rose], labels = figure.axes, labels_of(figure)
    centre = rose.transData.transform((0, 0))
    assert rose.patches
    for petal in rose.patches:
        reach = rose.transData.transform(petal.get_center()) - centre
        assert reach / np.hypot(*reach) == pytest.approx(towards, abs=0.02)
    east = next(label for label in labels if label.text == "E")
    assert east.left > centre[0] * 72 / figure.dpi + 60
    assert any("comes from" in label.text for label in labels)


def plot_text(text, figure):
    figure.text(0.5, 0.5, as_label(text))


def shift_of(glyph):
    """Return how far to the right of its label's start an SVG places a glyph."""
    return float(re.search(r"[-\d.]+", glyph.get("transform", "0"))[0])


def test_arabic_is_joined_and_runs_right_to_left():
    def glyphs(text):
        """Return the outline of each letter in the chart's file, from left to right."""
        picture = picture_of(Drawing(partial(plot_text, text)), "", "web")
        svg = ElementTree.fromstring(draw_pictures([picture], Theme(Project()))[picture.key])
        outlines = {f"#{path.get('id')}": path.get("d") for path in svg.iterfind(".//{*}path")}
        placed = [outlines[use.get("href")] for use in sorted(svg.iterfind(".//{*}use"), key=shift_of)]
        return [outline for outline in placed if outline]  # a mark of direction has none

    assert len(glyphs("دار")) == 3
    assert glyphs("دار") == [*glyphs("ر"), *glyphs("ا"), *glyphs("د")]  # letters that never join
    assert not set(glyphs("تعز")) & set(glyphs("ع"))


def test_every_figure_has_its_numbers_and_a_finding(website):
    page = (website / "mokha/index.html").read_text("utf-8")
    figures = re.findall(r'<img src="(figures/[\w-]+)\.svg" alt="([^"]+)"', page)
    assert len(figures) > 30
    for name, alt in figures:
        assert len((website / "mokha" / f"{name}.csv").read_text("utf-8").splitlines()) > 1
        assert alt.count(". ") >= 1
    rose = list(csv.DictReader((website / "mokha/figures/rose.csv").read_text("utf-8-sig").splitlines()))
    assert float(rose[6]["frequency"]) == pytest.approx(0.6239, abs=0.001)
    assert "corrected here to 5.02" in (website / "taiz/index.html").read_text("utf-8")


def test_raw_records_and_local_paths_are_not_published(project, website):
    record = (project / "mast/wind.csv").read_text().splitlines()[500].split(",", 1)[1].encode()
    assert [
        name
        for name, content in snapshot(website).items()
        if record in content or str(project.parent.parent).encode() in content
    ] == []


def test_text_stays_text(tmp_path):
    notes = "notes = '<img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](http://127.0.0.1/b.png) **bold**'"
    toml = f'name = "{HOSTILE}"\n{notes}\nlatitude = 1\nlongitude = 1\n'
    toml += '[data]\nfile = "w.csv"\nheight = 50\nspeed = "@<script>"\n'
    turbines = f'[[turbines]]\ncatalogue = "E-82/2300"\nname = "{HOSTILE}"\n' * 2
    write_site(
        tmp_path / "sites" / "A #b%20&..c", toml + turbines, w=weather(20).rename(columns={"speed": "@<script>"})
    )
    (tmp_path / "sites/sitegen.toml").write_text(f'title = "{HOSTILE}"\nurl = "https://example.org/a&b"')
    assert build(tmp_path).built == ["a-b-20-c"]
    for name, content in snapshot(tmp_path / "out").items():
        if name.endswith((".html", ".svg", ".xml")):
            assert not re.search(rb'<script>|<img src=x|href="javascript|src="http|\x07', content), name
        if name.endswith((".svg", ".xml")):
            ElementTree.fromstring(content)
        if name.endswith(".csv"):
            assert not any(
                cell.startswith(("=", "@"))
                for row in csv.reader(content.decode("utf-8-sig").splitlines())
                for cell in row
            )
    page = (tmp_path / "out/a-b-20-c/index.html").read_text("utf-8")
    assert html.escape(HOSTILE[:30]) in page
    assert "<strong>bold</strong>" in page


def test_branding_and_an_overridden_template(tmp_path):
    sites = write_site(tmp_path / "sites/a", typed()).parent
    (sites / "a/notes.md").write_text("# Access\nBy *road*.")
    (sites / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>')
    (sites / "sitegen.toml").write_text(
        'organisation = "Ministry"\nlogo = "logo.svg"\ncolour = "#7a0b2e"\nurl = "https://example.org/wind"'
    )
    (sites / "templates/sections").mkdir(parents=True)
    (sites / "templates/sections/study.html").write_text(
        'Ours for {{ site.name }}. {% include "default/sections/study.html" %}'
    )
    (sites / "templates/misnamed.html").write_text("")
    assert build(tmp_path).notes == ["templates/misnamed.html replaces no template, and is not used."]
    files = snapshot(tmp_path / "out")
    expected = (
        "Ministry",
        "assets/logo.svg",
        "Ours for Typed.",
        "No published study",
        "<em>road</em>",
        "https://example.org/wind/a/preview.png",
    )
    assert [text for text in expected if text.encode() not in files["a/index.html"]] == []
    assert b"#7a0b2e" in files["assets/base.css"]
    assert b"<loc>https://example.org/wind/a/</loc>" in files["sitemap.xml"]
    assert files["a/preview.png"].startswith(b"\x89PNG")

    (sites / "templates/sections/study.html").write_text("fine\n{{ site.nmae }}")
    with pytest.raises(sitegen.BuildError, match=r"templates/sections/study\.html, line 2"):
        build(tmp_path)


def test_a_logo_with_entities_is_refused(tmp_path):
    sites = write_site(tmp_path / "sites/a", typed()).parent
    (sites / "logo.svg").write_text('<!DOCTYPE svg [<!ENTITY a "b">]><svg>&a;</svg>')
    (sites / "sitegen.toml").write_text('logo = "logo.svg"')
    with pytest.raises(sitegen.InputError, match="entities"):
        build(tmp_path)


def test_a_pale_accent_is_darkened_until_it_reads():
    assert readable("#0b5c7a") == "#0b5c7a"
    assert readable("#ffffff") <= "#767676"  # the palest grey that WCAG AA allows on white


def test_precision_follows_the_evidence_but_never_crosses_a_class():
    assert [show.power(value) for value in (434.27, 1253.5, 66.8, 397.2, 400.2)] == ["430", "1,250", "67", "397", "400"]
    assert [show.energy(9748), show.money(-1_940_000), show.percent(-0.001)] == ["9,750", "−1.9 million", "0%"]


@pytest.mark.usefixtures("no_drawing")
def test_a_site_without_a_study_has_no_section_for_one(tmp_path):
    write_site(tmp_path / "sites/a", typed())
    build(tmp_path)
    page = (tmp_path / "out/a/index.html").read_text("utf-8")
    assert "published study" not in page.lower()
    assert '<span class="number">8</span> Next steps' in page
