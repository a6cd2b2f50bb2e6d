"""The report for Word, converted from the HTML that is printed, so that a project's own templates carry over.

The XML is written directly. The order of its elements is that of ECMA-376, on which Word insists.
"""

from sitegen.publish.bundle import WordDocument
from sitegen.publish.docx.blocks import Converter, Frame
from sitegen.publish.docx.images import Images
from sitegen.publish.docx.inline import Inline
from sitegen.publish.docx.markup import as_xml
from sitegen.publish.docx.numbering import Numbering
from sitegen.publish.docx.package import Package
from sitegen.publish.docx.page import Page
from sitegen.publish.docx.source import Source
from sitegen.publish.docx.styles import styles_xml


def report_docx(document: WordDocument) -> bytes:
    """Convert a report whose pictures have been drawn. Its images can show nothing but its own resources."""
    accent = document.accent[1:]
    source, package, page, numbering = Source(document.html), Package(), Page(document.paper), Numbering(accent)
    images = Images(package, document.resources, charts=document.pictures.keys())
    converter = Converter(Inline(source, package, images), numbering, accent)
    blocks = converter.convert(source.body, Frame(page.text_width, source.right_to_left))
    package.add_part("styles", "styles", styles_xml(accent, source.language, source.right_to_left, page.text_width))
    package.add_part("numbering", "numbering", numbering.as_xml())
    return package.finish(as_xml(blocks) + page.section(source, package), source)
