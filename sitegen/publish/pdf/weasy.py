"""Printing with WeasyPrint, which is imported late: it is slow to load, and needs Pango, which pip cannot supply."""

import contextlib
import gc
import io
import sys
from collections.abc import Iterator
from functools import cache
from typing import Any

from sitegen.publish.bundle import Document
from sitegen.publish.pdf.assets import BASE, own_asset
from sitegen.publish.pdf.fitting import fitted
from sitegen.scratch import scratch_folder


@cache
def loads() -> bool:
    try:
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            _fonts()
    except (OSError, ImportError, AttributeError):  # the last is a Pango too old to have some function
        return False
    return True


def print_pdf(document: Document) -> bytes:
    fonts, fetcher = _fonts(), _fetcher(document.resources)

    import weasyprint

    from sitegen.publish.pdf.weasy_charts import quick_charts
    from sitegen.publish.pdf.weasy_shortcuts import shortcuts

    def lay_out(html: str) -> Any:
        return weasyprint.HTML(string=html, base_url=BASE, url_fetcher=fetcher).render(font_config=fonts)

    with _collector_paused(), quick_charts(), shortcuts():
        return bytes(fitted(document, lay_out).write_pdf(pdf_tags=True))


@cache
def _fonts() -> Any:
    """One for the process: each new one scans the system's fonts, and is never wholly freed."""
    with _no_library_search():
        from weasyprint.text.fonts import FontConfiguration

    class InScratchFolder(FontConfiguration):  # type: ignore[misc]
        def __del__(self) -> None:
            """WeasyPrint's own runs too late, as Python shuts down, and fails there with a traceback."""

    fonts = InScratchFolder()
    fonts._folder = scratch_folder()
    return fonts


def _fetcher(resources: dict[str, bytes]) -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class OwnAssetsOnly(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if (asset := own_asset(url, resources)) is None:
                raise ValueError(f"{url} is not one of the build's own assets")
            return URLFetcherResponse(url, asset.content, {"Content-Type": asset.media_type})

    return OwnAssetsOnly()


@contextlib.contextmanager
def _no_library_search() -> Iterator[None]:
    """WeasyPrint tries each library's Windows name first. Linux would run a compiler and a linker to look for each."""
    import ctypes.util

    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """A layout is millions of objects that all live until it is written, so looking for garbage finds little."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
