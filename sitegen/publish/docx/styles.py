"""The look of the Word file, as styles that its author can change. Built-in styles keep Word's own names."""

from dataclasses import dataclass

from sitegen.charts import style as charts
from sitegen.publish.docx.markup import PLAIN, Look, border, escape, shading, tag
from sitegen.publish.docx.numbering import BULLETS, NUMBERS, SECTIONS

_PALETTE = charts.PACKAGED_PALETTE
INK, MUTED, BAND, FAILED = (
    colour[1:] for colour in (_PALETTE.ink, _PALETTE.muted, charts.BAND, _PALETTE.dark_contrast)
)
_RULE = "d5dce0"
TABLE_POINTS = 9
CELL_MARGIN = 70  # twips, on either side
_FONTS = '<w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:eastAsia="Calibri" w:cs="Arial"/>'
_CODE_FONTS = '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas" w:cs="Courier New"/>'
_KEPT = "<w:keepNext/><w:keepLines/>"


@dataclass(frozen=True)
class _Style:
    name: str
    look: Look = PLAIN
    space: tuple[float, float] = (0, 7)  # points before and after
    leading: str = ""  # properties that the schema puts before the spacing
    trailing: str = ""
    line: int = 240  # 240 is single
    fonts: str = ""

    def as_xml(self, key: str, right_to_left: bool) -> str:
        before, after = (round(points * 20) for points in self.space)
        spacing = f'<w:spacing w:before="{before}" w:after="{after}" w:line="{self.line}" w:lineRule="auto"/>'
        is_default = key == "Normal"
        return (
            f'<w:style w:type="paragraph" w:default="{int(is_default)}" w:styleId="{key}">{tag("name", self.name)}'
            f"{'' if is_default else tag('basedOn', 'Normal')}{tag('next', 'Normal') if _KEPT in self.leading else ''}"
            f"<w:qFormat/><w:pPr>{self.leading}{tag('bidi') if right_to_left else ''}{spacing}{self.trailing}</w:pPr>"
            f"<w:rPr>{self.fonts}{self.look.as_xml()}</w:rPr></w:style>"
        )


def _paragraph_styles(accent: str, text_width: int, start: str) -> dict[str, _Style]:
    def listed(series: int) -> str:
        return f"<w:numPr>{tag('numId', series)}</w:numPr>"

    def heading(level: int, points: float, space: tuple[float, float], more: str = "") -> _Style:
        look = Look(bold=True, points=points, colour=accent if level == 1 else "")
        return _Style(f"heading {level}", look, space, _KEPT + more, tag("outlineLvl", level - 1))

    def ruled(*sides: str) -> str:
        return f"<w:pBdr>{''.join(sides)}</w:pBdr>"

    end_tab = f'<w:tab w:val="right" w:pos="{text_width}"/>'
    leaders = f'<w:tab w:val="left" w:pos="440"/><w:tab w:val="right" w:leader="dot" w:pos="{text_width}"/>'
    padded = ruled(*(border(side, BAND, 4, 6) for side in ("top", "left", "bottom", "right")))
    small, cell = Look(points=9, colour=MUTED), Look(points=TABLE_POINTS)
    return {
        "Normal": _Style("Normal", Look(colour=INK), line=259),
        "Title": _Style("Title", Look(bold=True, points=34, colour=accent), (0, 6), line=228),
        "Subtitle": _Style("Subtitle", Look(points=13, colour=MUTED), (4, 2)),
        "Kicker": _Style("Kicker", Look(bold=True, capitals=True, points=11, colour=accent), (0, 10)),
        "Heading1": heading(1, 17, (22, 8), listed(SECTIONS)),
        "Heading2": heading(2, 12.5, (15, 4)),
        "Heading3": heading(3, 11, (10, 3)),
        "Heading4": heading(4, 10.5, (8, 2)),
        "Headline": _Style("Headline", Look(bold=True, points=15, colour=accent), (10, 8), _KEPT),
        "Answer": _Style("Answer", Look(bold=True, points=11.5, colour=accent), (0, 7), _KEPT),
        "Caption": _Style("caption", Look(bold=True, points=9.5, colour=accent), (11, 4), _KEPT),
        "Label": _Style("Label", Look(bold=True), (8, 3), _KEPT),
        "Picture": _Style("Picture", space=(2, 3)),
        "Note": _Style("Note", small, (4, 8), "<w:keepLines/>"),
        "Pointer": _Style("Pointer", small, (4, 4)),
        "Quote": _Style(
            "Quote", Look(colour=MUTED), (6, 7), ruled(border(start, _RULE, 12, 8)), '<w:ind w:left="200"/>'
        ),
        "Callout": _Style(
            "Callout", PLAIN, (12, 12), f"<w:keepLines/>{padded}{shading(BAND)}", '<w:ind w:left="130" w:right="130"/>'
        ),
        "Code": _Style("Code", cell, fonts=_CODE_FONTS),
        "Rule": _Style("Rule", Look(points=2), (4, 10), ruled(border("bottom", _RULE))),
        "Gap": _Style("Gap", Look(points=2), (0, 2)),
        "ListBullet": _Style("List Bullet", space=(0, 4), leading=listed(BULLETS), line=250),
        "ListNumber": _Style("List Number", space=(0, 4), leading=listed(NUMBERS), line=250),
        "ListContinue": _Style("List Continue", space=(0, 4), line=250),
        "TableText": _Style("Table Text", cell, (0, 0)),
        "TableHeading": _Style("Table Heading", Look(bold=True, points=8.5), (0, 0)),
        "Term": _Style("Term", Look(points=10, colour=MUTED), (0, 0)),
        "Definition": _Style("Definition", Look(points=10), (0, 0)),
        "FigureLabel": _Style("Key Figure Label", Look(bold=True, points=9), (2, 0)),
        "FigureNote": _Style("Key Figure Note", Look(points=8.5, colour=MUTED), (0, 3)),
        "TOC1": _Style("toc 1", Look(points=11), (0, 4), f"<w:tabs>{leaders}</w:tabs>"),
        "Header": _Style("header", Look(points=8, colour=MUTED), (0, 0), f"<w:tabs>{end_tab}</w:tabs>"),
        "Footer": _Style("footer", Look(points=8, colour=MUTED), (0, 0), f"<w:tabs>{end_tab}</w:tabs>"),
    }


def _character_styles(accent: str) -> dict[str, tuple[str, str]]:
    return {
        "Hyperlink": ("Hyperlink", Look(colour=accent).as_xml()),
        "KeyValue": ("Key Figure", Look(bold=True, points=19, colour=accent).as_xml()),
        "Aside": ("Aside", Look(points=9, colour=MUTED).as_xml()),
        "CodeText": ("Code Text", _CODE_FONTS),
    }


def _table_style(key: str, name: str, margins: tuple[int, int], rules: tuple[str, ...] = (), more: str = "") -> str:
    above, beside = margins
    sides = {"top": above, "left": beside, "bottom": above, "right": beside}
    padding = "".join(f'<w:{side} w:w="{width}" w:type="dxa"/>' for side, width in sides.items())
    borders = f"<w:tblBorders>{''.join(border(side, _RULE) for side in rules)}</w:tblBorders>" if rules else ""
    return (
        f'<w:style w:type="table" w:default="{int(key == "TableNormal")}" w:styleId="{key}">{tag("name", name)}'
        f'<w:tblPr><w:tblInd w:w="0" w:type="dxa"/>{borders}<w:tblCellMar>{padding}</w:tblCellMar></w:tblPr>{more}'
        "</w:style>"
    )


def styles_xml(accent: str, language: str, right_to_left: bool, text_width: int) -> str:
    spelling = {"en": "en-GB", "fr": "fr-FR", "ar": "ar-SA"}.get(language, language)  # Word wants a country
    latin, other = ("en-GB", spelling) if right_to_left else (spelling, "ar-SA")
    letters = f'{_FONTS}{Look(points=10.5).as_xml()}<w:lang w:val="{escape(latin)}" w:bidi="{escape(other)}"/>'
    under_header = f"<w:tcPr><w:tcBorders>{border('bottom', INK, 6)}</w:tcBorders></w:tcPr>"
    header = f'<w:tblStylePr w:type="firstRow">{under_header}</w:tblStylePr>'
    paragraphs = _paragraph_styles(accent, text_width, "right" if right_to_left else "left")
    return "".join(
        [
            f"<w:docDefaults><w:rPrDefault><w:rPr>{letters}</w:rPr></w:rPrDefault>",
            "<w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>",
            *(style.as_xml(key, right_to_left) for key, style in paragraphs.items()),
            *(
                f'<w:style w:type="character" w:styleId="{key}">{tag("name", name)}<w:rPr>{look}</w:rPr></w:style>'
                for key, (name, look) in _character_styles(accent).items()
            ),
            _table_style("TableNormal", "Normal Table", (0, 108)),
            _table_style("ReportTable", "Report Table", (35, CELL_MARGIN), ("bottom", "insideH"), header),
            _table_style("Facts", "Facts", (50, 0), ("bottom", "insideH")),
            _table_style("KeyFigures", "Key Figures", (40, 0), ("top", "insideH")),
            _table_style("SideBySide", "Side by Side", (0, 0)),
            _table_style("Cover", "Cover", (0, 0)),
        ]
    )
