"""Printing, by WeasyPrint where Pango loads and else by a browser."""

from sitegen.publish.bundle import Document
from sitegen.publish.pdf import advice, weasy
from sitegen.publish.pdf.browser import launching, locating, printing


def obstacle(engine: str = "auto") -> str | None:
    """Say why no PDFs can be printed and what to do about it, or return None. A browser has to print a trial page."""
    if _is_weasyprint(engine):
        return None
    if engine == "weasyprint":
        return advice.NO_PANGO
    if not locating.installed():
        return advice.no_browser(engine, locating.named())
    refusal = launching.refusal()
    return refusal and advice.refused(engine, refusal)


def print_pdf(document: Document) -> bytes:
    """Print a tagged PDF. A document with a page limit is set smaller until it fits."""
    if document.engine == "weasyprint" or _is_weasyprint(document.engine):
        return weasy.print_pdf(document)
    return printing.print_pdf(document)


def _is_weasyprint(engine: str) -> bool:
    return engine != "browser" and weasy.loads()
