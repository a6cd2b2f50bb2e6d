"""What `downloads` adds to a site's folder."""

import io
import re
import shutil
import zipfile
from functools import partial

import docx
import numpy as np
import openpyxl
import pytest
from matplotlib.patches import Rectangle
from PIL import Image
from pypdf import PdfReader
from pytest import approx

import sitegen
from sitegen.charts.chart import Drawing
from sitegen.config.site import Project
from sitegen.config.theme import Theme
from sitegen.publish import exports
from sitegen.publish.pictures import draw_pictures, picture_of
from sitegen.words import show
from tests.making import SITES, python, typed, write_site
from tests.publish.office import converted

REPORT = """
[report]
title = "Power & ice"
author = "A. Author"
date = 2026-11-30
text.wind = "See [the atlas](https://example.org/a?b=1&c=2)."
photographs = [{file = "plot.jpg", caption = "The plot."}]
"""
OWN_SECTION = '{% include "default/sections/next.html" %}<aside>Our own closing words.</aside>'


@pytest.fixture(scope="module")
def mokha(tmp_path_factory):
    """From the shipped project, with a proposal's additions."""
    sites = tmp_path_factory.mktemp("downloads") / "sites"
    shutil.copytree(SITES / "mokha", sites / "mokha")
    shipped = re.sub(r"(?m)^(languages|downloads) = .*\n", "", (SITES / "sitegen.toml").read_text("utf-8"))
    (sites / "sitegen.toml").write_text(f'paper = "Letter"\ndownloads = ["docx", "xlsx", "png"]\n{shipped}', "utf-8")
    (sites / "templates/sections").mkdir(parents=True)
    (sites / "templates/sections/next.html").write_text(OWN_SECTION)
    with (sites / "mokha/site.toml").open("a", encoding="utf-8") as toml:
        toml.write(REPORT)
    Image.new("RGB", (400, 300), "tan").save(sites / "mokha/plot.jpg")
    return sitegen.build(sites, sites.parent / "output", pdf=False, jobs=1).output / "mokha"


def test_the_page_links_every_download(mokha):
    page = (mokha / "index.html").read_text(encoding="utf-8")
    figures = [f"figures/{path.stem}.png" for path in (mokha / "figures").glob("*.csv")]
    assert "figures/map.png" in figures
    for name in ["report.docx", "results.xlsx", *figures]:
        assert f'href="{name}"' in page
        assert (mokha / name).stat().st_size > 1000
    titles = [cell.value for cell in openpyxl.load_workbook(mokha / "results.xlsx")["Tables"]["B"][4:]]
    assert len(titles) == len(list((mokha / "tables").iterdir()))


def test_a_figure_has_300_dots_to_the_inch_at_its_printed_size(mokha):
    for name, millimetres in (("map", 172), ("doe-scale", 82)):
        picture = Image.open(mokha / f"figures/{name}.png")
        assert (picture.mode, picture.info["dpi"]) == ("P", approx((300, 300), abs=0.01))
        assert picture.width / 300 * 25.4 == approx(millimetres, abs=0.3)


def plot_flag(figure):
    for corner, width, height, colour in (((0, 0), 0.25, 1, "#0b5c7a"), ((0.5, 0.5), 0.5, 0.5, "#d9822b")):
        figure.add_artist(Rectangle(corner, width, height, facecolor=colour, linewidth=0))


def test_a_png_keeps_the_exact_colours_and_places_of_its_figure():
    picture = picture_of(Drawing(partial(plot_flag), height=72, width=144), "Flag", "png")
    [png] = draw_pictures([picture], Theme(Project())).values()
    expected = np.full((300, 600, 3), 255)
    expected[:, :150], expected[:150, 300:] = (0x0B, 0x5C, 0x7A), (0xD9, 0x82, 0x2B)
    assert np.array_equal(Image.open(io.BytesIO(png)).convert("RGB"), expected)


def test_the_word_file_has_the_reports_structure_and_the_projects_own_words(mokha):
    document = docx.Document(mokha / "report.docx")
    styled = [(paragraph.style.name, paragraph.text) for paragraph in document.paragraphs]
    headings = [text for style, text in styled if style == "Heading 1"]
    assert headings == [text.split("\t")[1] for style, text in styled if style == "toc 1"]
    assert (headings[0], len(headings)) == ("Summary", 11)
    assert ("Normal", "Our own closing words.") in styled
    assert ("Caption", "Photograph 1\N{EN SPACE}The plot.") in styled
    assert [link.url for p in document.paragraphs for link in p.hyperlinks if link.address] == [
        "https://example.org/a?b=1&c=2"
    ]
    properties, section = document.core_properties, document.sections[0]
    assert (properties.author, properties.created.date().isoformat()) == ("A. Author", "2026-11-30")
    assert properties.title.startswith("Power & ice")
    assert (section.page_width.inches, section.page_height.inches) == (8.5, 11)
    body = document.element.body
    assert set(body.xpath(".//w:hyperlink/@w:anchor")) <= set(body.xpath(".//w:bookmarkStart/@w:name"))
    assert all(body.xpath(".//wp:docPr/@descr")[1:])  # the first is the cover's ornament
    archive = zipfile.ZipFile(mokha / "report.docx")
    media = {archive.read(name) for name in archive.namelist() if "/media/" in name}
    assert {path.read_bytes() for path in [*mokha.glob("figures/*.png"), mokha / "photos/1.jpg"]} <= media


def test_libreoffice_numbers_its_sections_captions_and_pages_as_the_report_does(mokha, tmp_path):
    (pdf,) = converted([mokha / "report.docx"], "pdf", tmp_path)
    pages = ["".join(page.extract_text().split()) for page in PdfReader(pdf).pages]
    assert ("Power&ice" in pages[0], "1Summary" in pages[1], f"2of{len(pages)}" in pages[1]) == (True, True, True)
    document, text = docx.Document(mokha / "report.docx"), "".join(pages[1:])
    written = [p.text for p in document.paragraphs if p.style.name in ("toc 1", "Caption")]
    assert any(line.startswith("Table B2") for line in written)
    assert [line for line in written if "".join(line.split())[:9] not in text] == []


def test_another_process_writes_the_same_bytes_and_no_path(mokha, tmp_path):
    project = mokha.parent.parent
    python("-m", "sitegen", "build", project / "sites", "--output", tmp_path, "--no-pdf", "--jobs", 1, TZ="Asia/Aden")
    for name in ("report.docx", "results.xlsx"):
        assert (tmp_path / "mokha" / name).read_bytes() == (mokha / name).read_bytes()
        archive = zipfile.ZipFile(mokha / name)
        assert {entry.date_time[0] for entry in archive.infolist()} == {1980}
        assert not any(project.name.encode() in archive.read(entry) for entry in archive.infolist())


@pytest.mark.usefixtures("no_drawing")
def test_without_downloads_none_is_written(tmp_path):
    sitegen.build(write_site(tmp_path / "sites/cape", typed()), tmp_path / "output", pdf=False, jobs=1)
    assert (tmp_path / "output/cape/index.html").is_file()
    assert not [path for path in (tmp_path / "output/cape").rglob("*") if path.suffix in (".docx", ".xlsx", ".png")]


@pytest.mark.parametrize(
    ("shown", "text", "in_csv", "value"),
    [
        (show.energy(12_345.6), "12,300", 12_300, 12_345.6),
        (show.speed(-0.04), "0.0", 0, -0.04),
        (show.power(399.7), "399", 399, 399.7),
        (show.signed(show.hundredths(0.0314, 1)), "+3.1", 3.1, 3.14),
        (show.percent(0.256), "26%", "26%", 0.256),
        (show.money(-2_460_000), "−2.5 million", "−2.5 million", -2_460_000),
        (show.ordinal(2024), "2024", 2024, 2024),
    ],
)
def test_a_shown_number_keeps_its_value_and_its_rounding(shown, text, in_csv, value):
    assert (shown, exports.as_rounded(shown), shown.value) == (text, in_csv, approx(value))
