"""One assessment, published in three languages."""

import html
import json
import re
import shutil
import subprocess
from html import unescape

import docx
import pytest
from pypdf import PdfReader
from pytest import approx

import sitegen
from sitegen.publish.pdf import obstacle
from tests.making import SITES, require

FOLDERS = {"en": "", "ar": "ar", "fr": "fr"}
SLUGS = ["mokha", "socotra"]  # with the longest summaries: a project that loses money, and a diesel grid
UNCHECKED = {"ar": "نموذج لغوي", "fr": "modèle de langage"}


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    require(not obstacle("weasyprint"), "Pango")
    sites = shutil.copytree(SITES, tmp_path_factory.mktemp("editions") / "sites")
    settings = re.sub(
        r"(?m)^languages = .*", 'languages = ["en", "ar", "fr"]', (SITES / "sitegen.toml").read_text("utf-8")
    )
    (sites / "sitegen.toml").write_text(re.sub(r"(?m)^downloads = .*", 'downloads = ["docx"]', settings), "utf-8")
    return sitegen.build(sites, sites.parent / "output", only=SLUGS, jobs=1).output


def page_of(output, code, name):
    return re.sub("[\u2066-\u2069]", "", (output / FOLDERS[code] / name).read_text("utf-8-sig"))


def number(shown, code):
    digits = re.match(r"[\d.,\u202f]+", unescape(shown))[0]
    return float(digits.replace("\u202f", "").replace(",", "." if code == "fr" else ""))


@pytest.mark.parametrize("code", FOLDERS)
def test_the_headline_figures_are_those_of_the_results(output, code):
    results = json.loads((output / "mokha/results.json").read_text("utf-8"))
    shown = re.findall(r'<span class="value">([^<]*)', page_of(output, code, "mokha/index.html"))
    energy, millions, cost, speed, power, met = (number(each, code) for each in shown)
    assert energy == approx(results["energy"]["net_mwh"], abs=50)
    assert millions == approx(results["economics"]["capital"] / 1e6, abs=0.05)
    assert cost == approx(results["economics"]["used_p50"]["levelised_cost"], abs=0.005)
    assert speed == approx(results["hub"]["mean_speed"], abs=0.05)
    assert power == approx(results["doe"]["power_density_50m"], abs=5)
    assert met == approx(100 * results["impact"]["demand_met"], abs=0.5)


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.parametrize("code", ["ar", "fr"])
def test_a_summary_states_the_same_numbers_in_every_language(output, code, slug):
    def numbers(code):
        summary = page_of(output, code, f"{slug}/index.html").partition('id="summary"')[2].partition("<figure")[0]
        words = " ".join(re.findall(r'<(?:p|span|dd) class="(?:verdict[^"]*|value|note)">([^<]*)', summary))
        return sorted(number(each, code) for each in re.findall(r"\d+(?:[.,\u202f]\d+)*", html.unescape(words)))

    assert len(numbers("en")) > 15
    assert numbers(code) == numbers("en")


@pytest.mark.parametrize("code", ["ar", "fr"])
def test_what_programs_read_is_the_same_in_every_language(output, code):
    assert (output / code / "mokha/results.json").read_bytes() == (output / "mokha/results.json").read_bytes()
    for name in ("comparison.csv", "mokha/figures/distribution.csv"):
        assert page_of(output, code, name).splitlines()[0] == page_of(output, "en", name).splitlines()[0]


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.parametrize("code", FOLDERS)
def test_each_brief_is_two_pages_and_each_pdf_names_its_language(output, code, slug):
    brief, report = (PdfReader(output / FOLDERS[code] / slug / f"{name}.pdf") for name in ("brief", "report"))
    assert len(brief.pages) == 2
    assert brief.trailer["/Root"]["/Lang"] == report.trailer["/Root"]["/Lang"] == code
    first, second = [report.get_destination_page_number(m) for m in report.outline if not isinstance(m, list)][:2]
    assert second == first + 1  # the summary keeps to its page


def test_arabic_is_printed_with_a_real_bold_and_its_contents_run_from_the_right(output):
    path = output / "ar/mokha/report.pdf"
    fonts = {font["/BaseFont"] for page in PdfReader(path).pages for font in page["/Resources"]["/Font"].values()}
    assert any(re.search("Arabic.*Bold", name) for name in fonts), fonts
    boxes = subprocess.run(["pdftotext", "-bbox", "-l", "1", path, "-"], capture_output=True, encoding="utf-8").stdout
    left_of = {word: float(x) for x, word in re.findall(r'xMin="([\d.]+)"[^>]*>([^<]*)', boxes)}
    summary = "الملخص"
    assert left_of.get(summary, left_of.get(summary[::-1])) > 595 / 2  # some versions give letters in drawn order


@pytest.mark.parametrize("name", ["index.html", "methods.html", "mokha/index.html"])
@pytest.mark.parametrize("code", FOLDERS)
def test_every_page_leads_to_itself_in_the_other_languages(output, code, name):
    page, folder = page_of(output, code, name), (output / FOLDERS[code] / name).parent
    assert f'<html lang="{code}" dir="{"rtl" if code == "ar" else "ltr"}">' in page

    def targets(tag):
        links = re.findall(rf'<{tag} [^>]*hreflang="(\w+)" href="([^"]*)"', page)
        return {language: (folder / href).resolve() for language, href in links}

    everywhere = {language: (output / own / name).resolve() for language, own in FOLDERS.items()}
    assert targets("link") == everywhere
    assert targets("a") == {language: path for language, path in everywhere.items() if language != code}


@pytest.mark.parametrize(
    ("code", "own"),
    [
        ("ar", ["المخا", "ساحل البحر الأحمر، اليمن", "حسبت الدراسة"]),
        ("fr", ["Côte de la mer Rouge", "L’étude a ramené"]),
    ],
)
def test_the_word_file_has_the_sites_own_words_and_says_who_translated(output, code, own):
    document = docx.Document(output / code / "mokha/report.docx")
    text = "".join(document.element.body.xpath(".//w:t/text()"))
    assert [words for words in [*own, UNCHECKED[code]] if words not in text] == []
    assert "Red Sea coast" not in text
    assert ("<w:bidiVisual" in document.element.xml) == (code == "ar")


def test_the_french_pdfs_say_who_translated_and_the_english_do_not(output):
    def says(path, words):
        return words in " ".join(" ".join(page.extract_text().split()) for page in PdfReader(output / path).pages)

    assert all(says(f"fr/{name}.pdf", UNCHECKED["fr"]) for name in ("mokha/report", "mokha/brief", "comparison"))
    assert not says("mokha/brief.pdf", "language model")
