"""Printing with WeasyPrint. It is imported only as a job starts, because it needs Pango, which pip cannot supply."""

import atexit
import contextlib
import gc
import importlib
import io
from functools import cache
from typing import Any

from sitegen.publish.bundle import Document
from sitegen.publish.pdf.assets import BASE, own_asset
from sitegen.publish.pdf.fitting import fitted


@cache
def loads() -> bool:
    """Say whether WeasyPrint can be imported here, without showing the advice that it prints if it cannot."""
    try:
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            importlib.import_module("weasyprint")
    except OSError, ImportError, AttributeError:  # the last is a Pango too old to have some function
        return False
    return True


def print_pdf(document: Document) -> bytes:
    """Print a document as a tagged PDF, and free its layout."""
    content = _print(document)
    gc.collect()  # the layout is a web of cycles, holding memory that Python cannot see
    return content


def _print(document: Document) -> bytes:
    from weasyprint import HTML
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class OwnAssetsOnly(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if (asset := own_asset(url, document.resources)) is None:
                raise ValueError(f"{url} is not one of the build's own assets")
            return URLFetcherResponse(url, asset.content, {"Content-Type": asset.media_type})

    def lay_out(html: str) -> Any:
        return HTML(string=html, base_url=BASE, url_fetcher=OwnAssetsOnly()).render(font_config=_fonts())

    return bytes(fitted(document, lay_out).write_pdf(pdf_tags=True))


@cache
def _fonts() -> Any:
    """Return the process's one font configuration. Each new one scans the system's fonts, and is never wholly freed."""
    from weasyprint.text.fonts import FontConfiguration

    atexit.register(_release_fonts)
    return FontConfiguration()


def _release_fonts() -> None:
    """Let WeasyPrint delete its temporary folder now. Once Python is shutting down, that fails with a traceback."""
    _fonts.cache_clear()
    gc.collect()
