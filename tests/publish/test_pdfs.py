"""The PDFs themselves."""

import json
import re
import shutil
import subprocess

import pytest
from PIL import Image
from pypdf import PdfReader
from pytest import approx

import sitegen
from sitegen.publish.pdf import obstacle
from tests.making import require, typed, write_site
from tests.system import islands

SECTIONS = ["Summary", "Site and data", "The wind", "Height and power", "DOE and IEC classes", "Turbines and energy"]


@pytest.fixture(scope="module", autouse=True)
def _pango():
    require(not obstacle("weasyprint"), "Pango")


@pytest.fixture(scope="module")
def printed(project, tmp_path_factory):
    return sitegen.build(project, tmp_path_factory.mktemp("printed"), only=["mokha", "mast"], jobs=1).output


def text_of(page):
    return " ".join(page.extract_text().split())


@pytest.mark.parametrize("slug", ["mokha", "mast"])
def test_the_report_has_its_apparatus(printed, slug):
    path = printed / slug / "report.pdf"
    report = PdfReader(path)
    assert 12 <= len(report.pages) <= 24
    assert path.stat().st_size < 2_000_000
    assert report.metadata.title == f"{slug.capitalize()}: wind resource assessment"
    marks = {
        mark.title[2:]: report.get_destination_page_number(mark) + 1
        for mark in report.outline
        if not isinstance(mark, list)
    }
    assert (list(marks)[:6], list(marks.values())[:2], len(marks)) == (SECTIONS, [2, 3], 10 if slug == "mast" else 11)
    assert marks["Assumptions and methods"] - marks["Summary"] <= 11  # pages in the body
    for page in report.pages:
        assert not page.images
        for font in page["/Resources"]["/Font"].values():
            assert "/FontFile2" in font["/DescendantFonts"][0]["/FontDescriptor"]
    text = " ".join(map(text_of, report.pages))
    figures = [int(number) for number in re.findall(r"Figure (\d+)", text)]
    assert figures == list(range(1, len(figures) + 1))
    lettered = [int(number) for number in re.findall(r"Figure B(\d+)", text)]
    assert lettered == list(range(1, len(lettered) + 1))
    assert len(figures) < 15 < len(lettered)
    assert "Speed at the hub, m/s" in text  # a chart's own text can be selected


@pytest.mark.parametrize(("name", "page"), [("report.pdf", 1), ("brief.pdf", 0)])
def test_headline_figures_equal_the_results(printed, name, page):
    results = json.loads((printed / "mokha/results.json").read_text())
    text = text_of(PdfReader(printed / "mokha" / name).pages[page])
    assert (
        f"{round(results['doe']['power_density_50m'], -1):.0f} W/m², which is class {results['doe']['class']}" in text
    )
    assert f"IEC class {results['iec']['class']} " in text
    assert f"{results['iec']['mean_speed']:.1f} m/s" in text
    assert f"about {float(format(results['energy']['net_mwh'], '.3g')):,.0f} MWh" in text
    assert f"at least {float(format(results['energy']['p90_mwh'], '.3g')):,.0f} MWh" in text


def test_contents_margins_and_full_pages(printed, tmp_path):
    require(shutil.which("pdftoppm"), "Poppler's pdftoppm")
    for slug in ("mokha", "mast"):
        path = printed / slug / "report.pdf"
        report = PdfReader(path)
        cover = subprocess.run(
            ["pdftotext", "-l", "1", "-layout", path, "-"], capture_output=True, encoding="utf-8"
        ).stdout
        for mark in (mark for mark in report.outline if not isinstance(mark, list)):
            assert re.search(rf"{mark.title[2:]}[ .]+{report.get_destination_page_number(mark) + 1}\n", cover)
        subprocess.run(["pdftoppm", "-r", "25.4", "-gray", path, tmp_path / slug], check=True)  # a pixel a millimetre
        appendix = next(mark for mark in report.outline if not isinstance(mark, list) and mark.title[0] == "A")
        last_of_the_body = report.get_destination_page_number(appendix) - 1
        for page, picture in list(enumerate(sorted(tmp_path.glob(f"{slug}-*"))))[1:-1]:
            left, _, right, bottom = Image.open(picture).crop((0, 0, 210, 279)).point(lambda v: v < 250).getbbox()
            assert (left >= 18, right <= 193, bottom > 175 or page == last_of_the_body) == (True, True, True), (
                picture.name
            )


def test_a_long_name_and_twenty_turbines_keep_the_brief_to_two_letter_pages(tmp_path):
    name = "An exceedingly long name " * 8
    turbines = f'[[turbines]]\ncatalogue = "E-82/2300"\nname = "{name}"\n' * 20
    costs = "[economics]\ncapital_per_kw = 1500\noperating_per_kw_year = 40\ntariff_per_kwh = 0.1\n"
    top = f'region = "{name}"\nlocal_name = "{"المخا " * 30}"\nlatitude = 1\nlongitude = 1'
    write_site(
        tmp_path / "sites/long", typed(name, height=10, top=top, more=f'notes = "{name * 3}"\n{costs}{turbines}')
    )
    (tmp_path / "sites/sitegen.toml").write_text('paper = "Letter"\norganisation = "Ministry"\ndate = 2025-03-01')
    output = sitegen.build(tmp_path / "sites", tmp_path / "out", jobs=1).output
    brief = PdfReader(output / "long/brief.pdf")
    assert (len(brief.pages), brief.pages[0].mediabox.width) == (2, approx(612))
    assert (brief.metadata.author, brief.metadata.creation_date.year) == ("Ministry", 2025)
    assert "exceedingly" in text_of(PdfReader(output / "comparison.pdf").pages[0])


def test_the_wordiest_summary_fits_one_letter_page(project, tmp_path):
    shutil.copytree(project / "socotra", tmp_path / "socotra")
    (tmp_path / "sitegen.toml").write_text('paper = "Letter"\n[defaults.demand]\nhomes = 10')
    report = PdfReader(sitegen.build(tmp_path, tmp_path / "out", jobs=1).output / "socotra/report.pdf")
    assert "2 Site and data" in text_of(report.pages[2])


def test_a_wordy_grid_keeps_its_brief_to_two_pages_and_its_summary_to_one(tmp_path):
    """Every part, generators that are too small, a turbine that does not help and a grant that falls short."""
    grid = (
        '[demand]\nfile = "wind.csv"\ncolumn = "load"\n[diesel]\nkw = 60\n[battery]\nkwh = 2000\n'
        '[solar]\nkw = 600\nfile = "wind.csv"\ncolumn = "pv"\nunit = "W/kW"\n'
        "[economics]\nillustrative = true\ntariff_per_kwh = 0.3\n[finance]\ngrant = 0.1\nloan = 0.4\n"
    )
    islands.assess(tmp_path / "sites/island", islands.year(), grid, count=3)
    (tmp_path / "sites/sitegen.toml").write_text('paper = "Letter"')
    output = sitegen.build(tmp_path / "sites", tmp_path / "out", jobs=1).output
    assert len(PdfReader(output / "island/brief.pdf").pages) == 2
    assert "Power density is the power" in text_of(PdfReader(output / "island/report.pdf").pages[1])
