"""What both engines must do with a document, and what the user is told when neither can print."""

import contextlib
import io
import os
import re
import socket
import sys
import tempfile
from pathlib import Path

import psutil
import pytest
from PIL import Image
from pypdf import PdfReader

import sitegen
from sitegen.processes import is_alive
from sitegen.publish import pdf
from sitegen.publish.bundle import Document
from sitegen.publish.pdf import weasy
from sitegen.publish.pdf.browser import launching, locating
from tests.making import ONE_TURBINE, SHORT_REPORT, require, run, typed, write_site

STYLE = b"""
@font-face { font-family: Plex; src: url(fonts/IBMPlexSans-Regular.ttf) }
html { font-family: Plex } body, p, h2, h3 { margin: 0; font-weight: 400 }
@page {
  size: A5; margin: 20mm; font-family: Plex;
  @top-left { content: "[" string(section, start) "]" } @bottom-right { content: "{" string(title) "}" }
}
@page cover { @top-left { content: none } @bottom-right { content: none } }
@page short { @top-left { content: none } }
.cover { page: cover; break-after: page } img { width: 35mm } .brief { page: short } .overleaf { break-before: page }
.running-title { position: absolute; visibility: hidden; string-set: title content() }
h1 { bookmark-level: none } h2 { bookmark-level: 1; string-set: section content() } h3 { bookmark-level: 2 }
.contents a { display: block } .contents a::after { content: leader(" ") target-counter(attr(href), page) }
"""
TITLE = 'The "Wind" \\ </style> Fund'
HEAD = f"""<!doctype html><html lang="fr"><head><title>Évaluation</title><meta name="author" content="Ministry">
<meta name="dcterms.created" content="2025-03-01"><link rel="stylesheet" href="assets/print.css"></head>
<p class="running-title">{TITLE.replace("<", "&lt;")}</p>"""
REPORT = f"""{HEAD}<div class="cover"><h1>Cover</h1>
<ol class="contents"><li><a href="#one">One</a><li><a href="#été">Two</a><li><a href="#three">Three</a></ol></div>
<section id="one"><h2><span>1</span> One</h2><p class="overleaf" style="height: 60mm">More of it</p></section>
<section id="été"><h2>2 Two</h2><h3>Detail</h3>
<figure class="overleaf"><img src="figures/a.svg" alt="Speed &amp; height"><figcaption>It rises.</figcaption></figure>
<p><img src="photos/1.jpg" alt="The mast">
<a href="https://example.org/">Source</a> <a href="notes.html">Notes</a></p></section>
<section id="three" class="overleaf"><h2>3 Three</h2><div style="width: 140%; height: 1px"></div></section>"""
CHART = b"""<svg xmlns="http://www.w3.org/2000/svg" width="99pt" height="30pt" viewBox="0 0 99 30">
<g font-family="Plex"><text x="2" y="20" font-size="9" fill="#000" font-weight="400">Speed, m/s</text></g></svg>"""
posix = pytest.mark.skipif(sys.platform == "win32", reason="its stand-in browsers are scripts")


@pytest.fixture(scope="module", params=["weasyprint", "browser"])
def engine(request):
    require(weasy.loads() if request.param == "weasyprint" else locating.installed(), "Pango and Chromium")
    return request.param


@contextlib.contextmanager
def counted_prints():
    pages, real = [], launching.print_page
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(launching, "print_page", lambda html: pages.append(html) or real(html))
        yield pages


def printed(engine, html, resources=None, most_pages=None):
    document = Document(html, {"assets/print.css": STYLE} | (resources or {}), most_pages, engine)
    return PdfReader(io.BytesIO(pdf.print_pdf(document)))


@pytest.fixture(scope="module")
def report(engine):
    Image.effect_noise((1800, 1800), 90).save(photo := io.BytesIO(), "JPEG", quality=95)  # more than a URL may hold
    with counted_prints() as prints:
        result = printed(engine, REPORT, {"figures/a.svg": CHART, "photos/1.jpg": photo.getvalue()})
    assert len(prints) == (2 if engine == "browser" else 0)
    return result


def text_of(page):
    return " ".join(page.extract_text().split())


def tags(node):
    node = node.get_object()
    if isinstance(node, dict):
        yield node
        yield from tags(node["/K"]) if "/K" in node else ()
    elif isinstance(node, list):
        for child in node:
            yield from tags(child)


def links(page):
    return [annotation.get_object() for annotation in page.get("/Annots", ())]


def test_the_contents_give_each_sections_page_and_lead_there(report):
    assert re.findall(r"(One|Two|Three)\s*(\d)(?!\.)", report.pages[0].extract_text(extraction_mode="layout")) == [
        ("One", "2"),
        ("Two", "3"),
        ("Three", "5"),
    ]
    targets = {report.named_destinations[link["/Dest"]].page.idnum for link in links(report.pages[0])}
    assert targets == {report.pages[index].indirect_reference.idnum for index in (1, 2, 4)}


def test_bookmarks_follow_the_stylesheet(report):
    one, two, [detail], three = report.outline
    marks = [(mark.title, report.get_destination_page_number(mark) + 1) for mark in (one, two, detail, three)]
    assert marks == [("1 One", 2), ("2 Two", 3), ("Detail", 3), ("3 Three", 5)]


def test_a_page_is_headed_by_the_section_that_it_starts_in(report):
    texts = [text_of(page) for page in report.pages]
    assert [re.findall(r"\[(.*)\]", text) for text in texts] == [[], ["1 One"], ["1 One"], ["2 Two"], ["3 Three"]]
    assert [f"{{{TITLE}}}" in text for text in texts] == [False, True, True, True, True]


def test_it_is_tagged_with_its_language_title_and_alternative_text(report):
    root = report.root_object
    assert (root["/Lang"], root["/MarkInfo"]["/Marked"].value) == ("fr", True)
    assert root["/ViewerPreferences"]["/DisplayDocTitle"].value
    tree = list(tags(root["/StructTreeRoot"]))
    assert [tag["/Alt"] for tag in tree if tag.get("/S") == "/Figure"] == ["Speed & height", "The mast"]
    assert sum(tag.get("/S") == "/H2" for tag in tree) == 3


def test_something_too_wide_does_not_shrink_the_pages(report):
    sizes = set()

    def note(text, drawing, lettering, font, size):
        if "More" in text:
            sizes.add(round(abs(size * drawing[0] * lettering[0]), 1))

    report.pages[2].extract_text(visitor_text=note)
    assert sizes == {9.2}


def test_metadata(report, engine):
    metadata = report.metadata
    assert (metadata.title, metadata.author, metadata.creation_date.year) == ("Évaluation", "Ministry", 2025)
    assert re.match(r"WeasyPrint \d+" if engine == "weasyprint" else r"(Chromium|Edge) \d+", metadata.producer)


def test_charts_are_lettered_in_plex_and_photographs_are_there(report):
    page, fonts = report.pages[3], set()
    page.extract_text(visitor_text=lambda text, _, __, font, ___: "m/s" in text and fonts.add(font["/BaseFont"]))
    assert ["Plex" in font for font in fonts] == [True]
    assert [image.image.size for image in page.images] == [(1800, 1800)]


def test_links_lead_out_but_never_to_this_computer(report):
    addresses = [link["/A"]["/URI"] for link in links(report.pages[3])]
    assert addresses[0] == "https://example.org/"
    assert not re.search(rb"file:|page\.html|Mozilla", report.stream.getvalue() + "".join(addresses).encode())


@pytest.mark.parametrize(("height", "prints"), [(10, 1), (55, 2)])
def test_a_brief_is_set_smaller_only_if_it_must_be(engine, height, prints):
    lines = "<p style='height: 1rem'></p>" * height  # 52 fit a page at the full size
    html = f'{HEAD}<body class="brief">{lines}<h2 class="overleaf">B</h2><h2>C</h2>'
    with counted_prints() as pages:
        assert len(printed(engine, html, most_pages=2).pages) == 2
    assert len(pages) == (prints if engine == "browser" else 0)


def test_only_the_builds_own_files_are_loaded_and_no_script_runs(engine, tmp_path):
    (tmp_path / "private.css").write_text('p::after { content: "PRIVATE" }')
    (tmp_path / "private.html").write_text("PRIVATE")
    Image.new("RGB", (37, 37), "red").save(tmp_path / "private.png")
    with socket.create_server(("127.0.0.1", 0)) as server:
        places = [f"{tmp_path.as_uri()}/private", f"http://127.0.0.1:{server.getsockname()[1]}/private"]
        head = "".join(
            f'<link rel="stylesheet" href="{at}.css"><link rel="preconnect" href="{at}">'
            f'<style>@import "{at}.css"; body {{ background: url({at}.png) }}</style>'
            f'<meta http-equiv="refresh" content="0; url={at}.html">'
            for at in places
        )
        pictures = "".join(f'<image href="{at}.png" width="9" height="9"/>' for at in places)
        body = "".join(
            f'<img src="{at}.png"><iframe src="{at}.html"></iframe><object data="{at}.html"></object>'
            f"<div style=\"height: 9px; background: image-set('{at}.png' 1x)\"></div>"
            for at in places
        )
        html = (
            f'<head>{head}<link rel="stylesheet" href="own.css"></head><body onload="document.body.append(\'RAN\')">'
            f'<p>x</p>{body}<svg>{pictures}</svg><img src="logo.svg"><script>document.write("RAN")</script>'
        )
        logo = f'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{pictures}</svg>'.encode()
        [page] = printed(engine, html, {"own.css": b'p::before { content: "OWN" }', "logo.svg": logo}).pages
        server.setblocking(False)
        with pytest.raises(BlockingIOError):  # nothing so much as connected
            server.accept()
    assert text_of(page).replace(" ", "") == "OWNx"
    assert (37, 37) not in [image.image.size for image in page.images]


def site(tmp_path):
    return write_site(tmp_path / "sites/a", typed(more=ONE_TURBINE + SHORT_REPORT)).parent


def without_pango(tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError(\"cannot load library 'libpango-1.0-0'\")")
    return {"PYTHONPATH": os.pathsep.join([str(tmp_path), *filter(None, [os.environ.get("PYTHONPATH")])])}


def test_without_pango_a_browser_prints_and_leaves_nothing_behind(tmp_path):
    require(locating.installed(), "Chromium")
    (scratch := tmp_path / ("long" * 30)).mkdir()
    environment = {"TMPDIR": str(scratch), **without_pango(tmp_path)}
    result = run("build", site(tmp_path), "-o", tmp_path / "out", "--jobs", "2", **environment)
    assert (result.returncode, "Pango" in result.stderr, list(scratch.iterdir())) == (0, False, [])
    brief, report = (PdfReader(tmp_path / "out/a" / name) for name in ("brief.pdf", "report.pdf"))
    assert (len(brief.pages), "Summary" in report.outline[0].title, "Skia" in report.metadata.producer) == (
        2,
        True,
        True,
    )


def program(path, code=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!{sys.executable}\nimport os, pathlib, subprocess, sys, time\n{code}")
    path.chmod(0o755)
    return path


@pytest.fixture
def bare(monkeypatch, tmp_path):
    """A computer without Pango, whose browsers are those in the list."""
    browsers = []
    monkeypatch.setattr(weasy, "loads", lambda: False)
    monkeypatch.setattr(locating, "_usual_places", lambda platform: browsers)
    monkeypatch.delenv("SITEGEN_BROWSER", raising=False)
    return browsers


@pytest.mark.usefixtures("no_drawing")
def test_with_nothing_to_print_with_the_website_is_still_built(bare, tmp_path):
    [note] = sitegen.build(site(tmp_path), tmp_path / "out", jobs=1).notes
    assert all(step in note for step in ("Edge", "apt install", "brew install", "mingw-w64-ucrt-x86_64-pango"))
    assert ".pdf" not in (tmp_path / "out/a/index.html").read_text("utf-8")


def test_an_engine_that_was_named_and_cannot_be_had(bare, monkeypatch):
    assert re.search(r'pdf_engine is "weasyprint".*apt install', pdf.obstacle("weasyprint"), re.DOTALL)
    monkeypatch.setattr(weasy, "loads", lambda: True)
    assert (pdf.obstacle("auto"), 'pdf_engine is "browser"' in pdf.obstacle("browser")) == (None, True)
    monkeypatch.setenv("SITEGEN_BROWSER", '"no such browser"')
    assert 'SITEGEN_BROWSER names "no such browser"' in pdf.obstacle("browser")


PRINT = "pathlib.Path(sys.argv[-2].partition('=')[2]).write_text(repr(sys.argv) + '%%EOF')"
REFUSE = "sys.exit('Headless mode is disallowed by the system admin.')"


@posix
def test_pages_wait_for_a_slow_browser_to_refuse_and_have_no_links_to_pdfs(tmp_path):
    browser = program(tmp_path / "edge", f"time.sleep(1)\n{REFUSE}")
    environment = {"SITEGEN_BROWSER": str(browser), **without_pango(tmp_path)}
    result = run("build", site(tmp_path), "-o", tmp_path / "out", "--jobs", "2", **environment)
    assert (result.returncode, "disallowed" in result.stderr, list(tmp_path.rglob("*.pdf"))) == (0, True, [])
    assert [page for page in (tmp_path / "out").rglob("index.html") if ".pdf" in page.read_text("utf-8")] == []


@posix
@pytest.mark.usefixtures("no_drawing")
def test_a_browser_that_refuses_is_quoted_and_the_website_is_still_built(bare, tmp_path):
    bare.append(program(tmp_path / "edge", REFUSE))
    [note] = sitegen.build(site(tmp_path), tmp_path / "out", jobs=1).notes
    assert (f"{bare[0]} did not print" in note, "disallowed" in note, "pacman" in note) == (True, True, False)
    assert ".pdf" not in (tmp_path / "out/a/index.html").read_text("utf-8")
    bare.append(program(tmp_path / "chrome", PRINT))
    assert pdf.obstacle() is None


@posix
def test_a_browser_that_hangs_is_killed_with_all_that_it_started(bare, tmp_path):
    code = (
        "sleep = [sys.executable, '-c', 'import time; time.sleep(90)']\n"
        f"pathlib.Path({str(tmp_path / 'pids')!r}).write_text(f'{{os.getpid()}} {{subprocess.Popen(sleep).pid}}')\n"
        "time.sleep(90)"
    )
    bare.append(program(tmp_path / "edge", code))
    with pytest.raises(launching.PrintError, match="stopped after 2 seconds"):
        launching.print_page("", limit=2)
    pids = map(int, (tmp_path / "pids").read_text().split())
    assert not any(psutil.pid_exists(pid) and is_alive(psutil.Process(pid)) for pid in pids)


@posix
def test_a_launcher_may_return_before_its_browser_prints_and_the_browser_may_linger(bare, tmp_path):
    code = f"if os.fork() == 0:\n  time.sleep(0.3); sys.argv[0] = os.getpid(); {PRINT}; time.sleep(90)"
    bare.append(program(tmp_path / "edge", code))
    pid = int(re.search(rb"\d+", launching.print_page(""))[0])
    assert not (psutil.pid_exists(pid) and is_alive(psutil.Process(pid)))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has these")
@pytest.mark.parametrize(
    ("path", "code", "folder", "user"),
    [
        ("usr/bin/chromium", "", None, 0),
        ("snap/bin/chromium", "", "snap/chromium/common", 1000),
        ("usr/bin/chromium-browser", "# exec /snap/bin/chromium\n", "snap/chromium/common", 1000),
        ("exports/bin/org.chromium.Chromium", "", ".var/app/org.chromium.Chromium/cache", 1000),
    ],
)
def test_a_confined_browser_gets_a_folder_that_it_can_read_and_only_root_loses_the_sandbox(
    bare, tmp_path, monkeypatch, path, code, folder, user
):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setattr(os, "geteuid", lambda: user)
    bare.append(program(tmp_path / path, code + PRINT))
    command = launching.print_page("").decode()
    assert f"--user-data-dir={tmp_path / folder if folder else tempfile.gettempdir()}/sitegen-" in command
    assert ("--no-sandbox" in command) == (user == 0)


@pytest.mark.parametrize(
    ("platform", "variable", "path"),
    [
        ("win32", "PROGRAMFILES(X86)", "Microsoft/Edge/Application/msedge.exe"),
        ("win32", "LOCALAPPDATA", "Google/Chrome/Application/chrome.exe"),
        ("darwin", "HOME", "Applications/Google Chrome.app/Contents/MacOS/Google Chrome"),
        ("linux", "HOME", ".local/share/flatpak/exports/bin/com.microsoft.Edge"),
    ],
)
@posix
def test_a_browser_is_found_off_the_path(tmp_path, monkeypatch, platform, variable, path):
    monkeypatch.delenv("SITEGEN_BROWSER", raising=False)
    monkeypatch.setenv(variable, str(tmp_path))
    assert program(Path(tmp_path, path)) in locating.installed(platform)
