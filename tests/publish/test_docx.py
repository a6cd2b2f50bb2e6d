"""HTML that a project's own templates might hold, as python-docx reads it back."""

import base64
import io

import docx
import pytest
from PIL import Image

from sitegen.publish.bundle import WordDocument
from sitegen.publish.docx import report_docx

LRM, RLM = "\u200e", "\u200f"


def read(body, root='lang="en"', **files):
    document = WordDocument(f"<html {root}><body>{body}", files, language="en", paper="A4", accent="#0b5c7a")
    return docx.Document(io.BytesIO(report_docx(document)))


def styled(document):
    return [(paragraph.style.name, paragraph.text) for paragraph in document.paragraphs]


def test_loose_and_unknown_markup_keeps_its_text_and_hidden_text_is_left_out():
    document = read(
        "Loose <my-tag>own <b>bold</b></my-tag><!-- a comment --> text<p>One<br>two &amp; CO<sub>2</sub>"
        "<h3>Head</h3><blockquote><p>Said</blockquote><pre>a\n  b</pre><script>no()</script><p hidden>No</p>"
        '<a href="methods.html"><div>Boxed</div></a><details><summary>More</summary>Inside</details>'
    )
    assert styled(document) == [
        ("Normal", "Loose own bold text"),
        ("Normal", "One\ntwo & CO2"),
        ("Heading 2", "Head"),
        ("Quote", "Said"),
        ("Code", "a\n  b"),
        ("Normal", "Boxed"),
        ("Label", "More"),
        ("Normal", "Inside"),
    ]
    assert [run.text for run in document.paragraphs[0].runs if run.bold] == ["bold"]
    assert document.paragraphs[1].runs[-1].font.subscript


def test_lists_nest_and_each_numbered_one_starts_afresh():
    document = read('<ol><li><p>a<p>more<ul><li>b</ul><li>c</ol><ol start="5"><li>d</ol>')
    assert [style for style, _ in styled(document)] == [
        f"List {n}" for n in ("Number", "Continue", "Bullet", "Number", "Number")
    ]
    first, _bullet, second, other = document.element.xpath(".//w:numId/@w:val")
    assert (first == second != other, document.element.xpath(".//w:ilvl/@w:val")) == (True, ["0", "1", "0", "0"])
    assert document.part.numbering_part.element.xpath(f"w:num[@w:numId={other}]//w:startOverride/@w:val") == ["5"]


def test_a_table_keeps_its_spans_repeats_its_header_and_sets_numbers_right():
    (table,) = read(
        '<table><tr><th>Part<th colspan="2">Cost<tr><td rowspan="2">Tower<td>1,200<td>steel<tr><td>30</table>'
    ).tables
    assert [[cell.text for cell in row.cells] for row in table.rows] == [
        ["Part", "Cost", "Cost"],
        ["Tower", "1,200", "steel"],
        ["Tower", "30", ""],
    ]
    assert [len(row._tr.xpath("w:trPr/w:tblHeader")) for row in table.rows] == [1, 0, 0]
    assert [cell.paragraphs[0].alignment.name for cell in table.rows[1].cells] == ["LEFT", "RIGHT", "LEFT"]


def test_captions_count_themselves_and_a_pointer_is_a_cross_reference():
    def table(number):
        title = f'<p class="exhibit-title"><span class="number">Table {number}</span> T</p>'
        return f'<div class="table" id="t{number}">{title}<table><tr><td>1</table></div>'

    body = read(f'<p><a href="#tA1">Table A1</a>, <a href="#gone">gone</a>{table(1)}{table(2)}{table("A1")}').element
    (bookmark,) = body.xpath(".//w:bookmarkStart/@w:name")
    assert [code.strip() for code in body.xpath(".//w:instrText/text()")] == [
        rf"REF {bookmark} \h \* MERGEFORMAT",
        r"SEQ Table \* ARABIC",
        r"SEQ Table \* ARABIC",
        r"SEQ Table \* ARABIC \r 1",
    ]
    assert (
        "".join(body.xpath(".//w:r[preceding-sibling::w:bookmarkStart][following-sibling::w:bookmarkEnd]/w:t/text()"))
        == "Table A1"
    )


def test_a_section_number_that_word_would_not_give_stays_as_text():
    document = read("".join(f'<h2><span class="number">{n}</span> S</h2>' for n in (1, 4, "A")) + "<h2>S</h2>")
    assert [text for _, text in styled(document)] == ["S", "4\N{EN SPACE}S", "S", "S"]
    assert [series != "0" for series in document.element.xpath(".//w:numId/@w:val")] == [True, False, True, False]


def test_only_the_builds_own_images_are_shown(tmp_path):
    Image.new("RGB", (96, 48), "red").save(red := tmp_path / "red.png")
    image = f'<image href="{red}" width="90" height="20"/>'
    logo = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20">{image}</svg>'
    document = read(
        f'<p><img src="{red}" alt="Elsewhere"><p><img class="logo" src="logo.svg" alt="Ours">'
        f'<img src="data:image/png;base64,{base64.b64encode(red.read_bytes()).decode()}">',
        **{"logo.svg": logo.encode()},
    )
    assert document.paragraphs[0].text == "Elsewhere"
    assert [(round(shape.width.mm), round(shape.height.mm)) for shape in document.inline_shapes] == [(45, 10), (25, 13)]
    drawn = document.part.related_parts[document.element.xpath(".//a:blip/@r:embed")[0]].blob
    assert Image.open(io.BytesIO(drawn)).getbbox() is None


@pytest.mark.parametrize("number", ["\u2066−3.2 m/s\u2069", '<span dir="ltr">−3.2 m/s</span>', "<bdi>−3.2 m/s</bdi>"])
def test_arabic_runs_right_to_left_around_its_numbers(number):
    document = read(f"<p><b>السرعة</b> {number} في Mokha اليوم.<table><tr><td>−5</table>", 'lang="ar" dir="rtl"')
    paragraph = document.paragraphs[0]
    assert paragraph.text == f"السرعة {RLM}{LRM}−3.2 m/s{LRM}{RLM} في Mokha اليوم."
    assert "".join(run.text for run in paragraph.runs if not run.font.rtl) == f"{LRM}−3.2 m/s{LRM}Mokha"
    assert (paragraph.runs[0].font.cs_bold, len(paragraph._p.xpath("w:pPr/w:bidi"))) == (True, 1)
    (table,) = document.tables
    assert (table.table_direction, table.cell(0, 0).text) == (True, f"{LRM}−5{LRM}")
    assert document.styles.element.xpath(".//w:lang/@w:bidi") == ["ar-SA"]
