"""Word's paragraphs, runs, fields and tables, as XML. Lengths are in twips, twenty to the point."""

import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from sitegen.publish import direction

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_AFTER_A_TABLE = 180


def escape(text: str) -> str:
    return html.escape(_NOT_XML.sub("", text))


def tag(name: str, value: object = None) -> str:
    return f"<w:{name}/>" if value is None else f'<w:{name} w:val="{escape(str(value))}"/>'


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def border(side: str, colour: str, eighths: int = 4, space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour}"/>'


@dataclass(frozen=True)
class Look:
    """Of letters. Arabic takes its weight, slant and size from properties of its own, so each is said twice."""

    style: str = ""
    bold: bool = False
    italic: bool = False
    capitals: bool = False
    struck: bool = False
    colour: str = ""
    points: float = 0
    underlined: bool = False
    raised: str = ""  # "superscript" or "subscript"

    def as_xml(self, right_to_left: bool = False) -> str:
        size = round(self.points * 2)
        properties = [
            self.style and tag("rStyle", self.style),
            self.bold and "<w:b/><w:bCs/>",
            self.italic and "<w:i/><w:iCs/>",
            self.capitals and "<w:caps/>",
            self.struck and "<w:strike/>",
            self.colour and tag("color", self.colour),
            size and tag("sz", size) + tag("szCs", size),
            self.underlined and tag("u", "single"),
            self.raised and tag("vertAlign", self.raised),
            right_to_left and "<w:rtl/>",
        ]
        return "".join(each for each in properties if isinstance(each, str))


PLAIN = Look()


@dataclass(frozen=True)
class Piece:
    """Text in one look, or else XML that stands among the runs."""

    text: str = ""
    look: Look = PLAIN
    xml: str = ""


def _field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field_start(code: str, look: Look = PLAIN) -> Piece:
    properties = f"<w:rPr>{look.as_xml()}</w:rPr>"
    instruction = f'<w:r><w:instrText xml:space="preserve"> {escape(code)} </w:instrText></w:r>'
    return Piece(
        xml=(_field_mark("begin") + instruction + _field_mark("separate")).replace("<w:r>", f"<w:r>{properties}")
    )


FIELD_END = Piece(xml=_field_mark("end"))
TAB = Piece(xml="<w:r><w:tab/></w:r>")
LINE_BREAK = Piece(xml="<w:r><w:br/></w:r>")


def in_field(code: str, text: str, look: Look = PLAIN) -> list[Piece]:
    """`text` is shown until the field is updated."""
    return [field_start(code, look), Piece(text, look), FIELD_END]


def _runs(pieces: Sequence[Piece], right_to_left: bool) -> Iterator[str]:
    texts = direction.with_marks([piece.text for piece in pieces], right_to_left)
    directions = iter(direction.letter_directions("".join(texts), right_to_left))
    for piece, text in zip(pieces, texts, strict=True):
        for is_right_to_left, letters in groupby(text, lambda _letter: next(directions)):
            look = piece.look.as_xml(is_right_to_left)
            properties = f"<w:rPr>{look}</w:rPr>" if look else ""
            yield f'<w:r>{properties}<w:t xml:space="preserve">{escape("".join(letters))}</w:t></w:r>'
        yield piece.xml


@dataclass
class Paragraph:
    pieces: list[Piece]
    style: str = ""
    right_to_left: bool = False
    keep_with_next: bool | None = None  # else as its style says
    starts_page: bool = False
    numbering: tuple[int, int] | None = None  # the list, and the level in it
    space_before: int = 0
    indent: int | None = None
    align: str = ""  # "left" is where a line starts, in either direction

    def as_xml(self) -> str:
        properties = [
            self.style and tag("pStyle", self.style),
            self.keep_with_next is not None and tag("keepNext", int(self.keep_with_next)),
            self.starts_page and tag("pageBreakBefore"),
            self.numbering and f"<w:numPr>{tag('ilvl', self.numbering[1])}{tag('numId', self.numbering[0])}</w:numPr>",
            tag("bidi", int(self.right_to_left)),  # it may differ from its style's
            self.space_before and f'<w:spacing w:before="{self.space_before}"/>',
            self.indent is not None and f'<w:ind w:left="{self.indent}" w:firstLine="0"/>',
            self.align and tag("jc", self.align),
        ]
        own = "".join(each for each in properties if isinstance(each, str))
        return f"<w:p><w:pPr>{own}</w:pPr>{''.join(_runs(self.pieces, self.right_to_left))}</w:p>"


@dataclass
class Cell:
    blocks: list[Block] = field(default_factory=list)
    columns: int = 1
    merge: str = ""  # down the rows: "restart", and then "continue"
    fill: str = ""
    at_foot: bool = False

    def as_xml(self, width: int) -> str:
        properties = [
            f'<w:tcW w:w="{width}" w:type="dxa"/>',
            tag("gridSpan", self.columns) if self.columns > 1 else "",
            self.merge and tag("vMerge", self.merge),
            self.fill and shading(self.fill),
            tag("vAlign", "bottom") if self.at_foot else "",
        ]
        return f"<w:tc><w:tcPr>{''.join(properties)}</w:tcPr>{as_xml(self.blocks)}</w:tc>"


@dataclass
class Table:
    style: str
    widths: list[int]
    rows: list[list[Cell]]
    right_to_left: bool
    header_rows: int = 0
    least_height: int = 0  # of a row

    def paragraphs(self, rows: slice = slice(None)) -> list[Paragraph]:
        return [each for row in self.rows[rows] for cell in row for each in cell.blocks if isinstance(each, Paragraph)]

    def as_xml(self) -> str:
        has_header = bool(self.header_rows)
        properties = (
            f"{tag('tblStyle', self.style)}{tag('bidiVisual') if self.right_to_left else ''}"
            f'<w:tblW w:w="{sum(self.widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
            f'<w:tblLook w:val="{"0620" if has_header else "0600"}" w:firstRow="{int(has_header)}"/>'
        )
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in self.widths)
        rows = "".join(self._row(row, number < self.header_rows) for number, row in enumerate(self.rows))
        return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"

    def _row(self, row: list[Cell], is_header: bool) -> str:
        widths = iter(self.widths)
        cells = "".join(cell.as_xml(sum(next(widths) for _column in range(cell.columns))) for cell in row)
        height = tag("trHeight", self.least_height) if self.least_height else ""
        return f"<w:tr><w:trPr><w:cantSplit/>{height}{tag('tblHeader') if is_header else ''}</w:trPr>{cells}</w:tr>"


Block = Paragraph | Table


def as_xml(blocks: Sequence[Block]) -> str:
    """Word gives a table no space of its own, joins two that touch, and needs a paragraph to end with."""
    spaced: list[Block] = []
    for block in blocks:
        if spaced and isinstance(spaced[-1], Table):
            if isinstance(block, Table):
                spaced.append(Paragraph([], "Gap", space_before=0 if spaced[-1].style == "SideBySide" else 100))
            elif block.style in ("", "ListBullet", "ListNumber", "Pointer"):
                block.space_before = _AFTER_A_TABLE
        spaced.append(block)
    if not spaced or isinstance(spaced[-1], Table):
        spaced.append(Paragraph([], "Gap"))
    return "".join(block.as_xml() for block in spaced)
