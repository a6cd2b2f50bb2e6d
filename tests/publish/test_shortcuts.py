"""The short ways through WeasyPrint end where its own ways do."""

import contextlib
import re
import shutil
import subprocess

import numpy as np
import pytest
from PIL import Image

from sitegen.publish.bundle import Document
from sitegen.publish.pdf import weasy
from tests.making import require

CELLS = [
    "",
    "border-bottom: 3pt solid #c00",
    "border-bottom: 3pt solid; color: #00c",
    "border-bottom: 3pt solid rgba(0, 0, 0, 0.3)",
    "border-bottom: 3pt dashed",
    "border-bottom: 3pt solid; border-left: 3pt solid #0c0",
    "border-bottom: 3pt solid; border-radius: 8pt",
    "border-bottom: 3pt solid; visibility: hidden",
    "border-block-end: 3pt solid; padding-inline-start: 20pt",
]
HTML = f"""<html lang="en"><head><style>@page {{ size: 200pt 400pt; margin: 10pt }}</style></head>
<body style="color: #333; font-style: italic; text-decoration: underline"><table style="width: 100%">
{"".join(f'<tr><td style="{style}">Wind <b style="float: right">7.5</b></td></tr>' for style in CELLS)}</table>"""


@pytest.fixture(autouse=True)
def shortcuts():
    require(weasy.loads(), "Pango")
    from sitegen.publish.pdf import weasy_shortcuts

    return weasy_shortcuts


def picture(path):
    path.write_bytes(weasy.print_pdf(Document(HTML, {})))
    subprocess.run(["pdftoppm", "-r", "288", "-singlefile", path, path], check=True)
    return np.asarray(Image.open(f"{path}.ppm").reduce(4), dtype=int)


def test_a_table_looks_the_same(shortcuts, tmp_path, monkeypatch):
    require(shutil.which("pdftoppm"), "Poppler's pdftoppm")
    quick = picture(tmp_path / "quick")
    monkeypatch.setattr(shortcuts, "shortcuts", contextlib.nullcontext)
    plain = picture(tmp_path / "plain")
    assert (tmp_path / "quick").stat().st_size < (tmp_path / "plain").stat().st_size
    assert np.abs(quick - plain).max() < 90  # of 255: an edge may move by a quarter of a point


def test_every_property_is_computed_the_same(shortcuts):
    import weasyprint
    from weasyprint.css.properties import INITIAL_VALUES

    physical = [name for name in INITIAL_VALUES if not re.search("block|inline|start|end", name)]

    def properties():
        boxes = weasyprint.HTML(string=HTML).render().pages[0]._page_box.descendants()
        return [{name: box.style[name] for name in physical} for box in boxes]

    with shortcuts.shortcuts():
        quick = properties()
    assert quick == properties()
