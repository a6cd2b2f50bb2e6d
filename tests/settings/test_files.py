"""Files in the wrong place, folders in other scripts, and their fonts."""

import io
import shutil
import subprocess

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

import sitegen
from sitegen.config.load import slugify
from sitegen.publish.pdf import obstacle
from tests.making import ONE_TURBINE, SHORT_REPORT, require, run, typed, write_site


def build(sites, pdf=False):
    return sitegen.build(sites, sites.parent / "out", pdf=pdf, jobs=1)


@pytest.mark.parametrize(
    ("stray", "note"),
    [
        ("sitegen.toml", "sitegen.toml is not used. It belongs in"),
        ("sites/a/sitegen.toml", "sitegen.toml is not used. It belongs in"),
        ("sites/sitegen.toml.txt", "Rename it to sitegen.toml"),
        ("sites/b/site.toml.txt", "it has site.toml.txt and no site.toml"),
        ("sites/b/b.toml", "it has b.toml and no site.toml"),
        ("sites/north/c/site.toml", "(c) are left out"),
        ("sites/a/templates/home.html", "templates is not used"),
        ("sites/data/wind.csv", None),
    ],
)
@pytest.mark.usefixtures("no_drawing")
def test_a_misplaced_file_is_named(tmp_path, stray, note):
    write_site(tmp_path / "sites/a", typed(more=ONE_TURBINE))
    (tmp_path / stray).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / stray).write_text('title = "Ours"')
    notes = build(tmp_path / "sites").notes
    assert [note in each for each in notes] == ([True] if note else [])


def test_a_lone_misnamed_site_is_named(tmp_path):
    (tmp_path / "site.toml.txt").write_text(typed())
    with pytest.raises(sitegen.InputError, match=r"Rename it to site\.toml"):
        sitegen.build(tmp_path, tmp_path / "out")


def test_check_lists_the_files_that_are_not_used(tmp_path):
    curve = "speed (m/s),power (kW)\n3,0\n12,50\n25,50\n"
    write_site(tmp_path / "a", typed(more='[[turbines]]\ncurve = "curve.csv"'), curve=curve, forgotten="1,2")
    assert "Files not used: forgotten.csv\n" in run("check", tmp_path).stdout


def test_slugs_keep_combining_marks():
    names = ["कोटा", "कटी", "पारा", "पुरी", "ปัตตานี"]
    assert [slugify(name) for name in names] == names
    assert [slugify(name) for name in ("A  b_c.", "\u0301x", "☀️ Hill")] == ["a-b-c", "x", "hill"]
    assert len(slugify("𠮷" * 100).encode()) <= 255


def font_of_triangles(letters):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((370, 730))
    pen.lineTo((740, 0))
    pen.closePath()
    builder, content = FontBuilder(1000, isTTF=True), io.BytesIO()
    builder.setupGlyphOrder([".notdef", "triangle"])
    builder.setupCharacterMap(dict.fromkeys(map(ord, letters), "triangle"))
    builder.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "triangle": pen.glyph()})
    builder.setupHorizontalMetrics({".notdef": (800, 0), "triangle": (800, 0)})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Triangles", "styleName": "Regular", "psName": "Triangles"})
    builder.setupOS2()
    builder.setupPost()
    builder.save(content)
    return content.getvalue()


def test_a_script_with_no_font_gets_a_warning_until_one_is_supplied(tmp_path):
    require(not obstacle() and shutil.which("pdffonts"), "Pango and Poppler")
    sites = write_site(
        tmp_path / "sites/a",
        typed("张北", top='latitude = 41\nlongitude = 114\nregion = "المخا Ωж"', more=SHORT_REPORT),
    ).parent
    assert [warning for warning in build(sites).warnings["a"] if "No font here has 张北 (U+5F20)" in warning]

    (sites / "own.ttf").write_bytes(font_of_triangles("张北"))
    (sites / "sitegen.toml").write_text('fonts = "own.ttf"')
    report = build(sites, pdf=True)
    assert not [warning for warning in report.warnings["a"] if "No font" in warning]
    # The triangle, to the nearest ten of the 6,400 units that Matplotlib has where the font has 1,000.
    for figure in ("a/figures/map.svg", "assets/figures/doe.svg"):
        assert 'd="M0 0l2370 4670 2370-4670' in (report.output / figure).read_text("utf-8")
    assert "Own" in subprocess.check_output(["pdffonts", report.output / "a/brief.pdf"], text=True)


@pytest.mark.parametrize(("content", "problem"), [(None, "cannot be read"), (b"\x00\x01\x00\x00junk", "not a font")])
def test_a_bad_font_is_refused(tmp_path, content, problem):
    sites = write_site(tmp_path / "sites/a", typed()).parent
    (sites / "sitegen.toml").write_text('fonts = ["own.ttf"]')
    if content:
        (sites / "own.ttf").write_bytes(content)
    with pytest.raises(sitegen.InputError, match=f"key fonts: own.ttf .*{problem}"):
        build(sites)
