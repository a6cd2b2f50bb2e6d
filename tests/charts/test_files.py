"""A figure as SVG and PNG."""

import io
from xml.etree import ElementTree

import numpy as np
import pytest
import resvg_py
from PIL import Image

from sitegen.charts import site_charts
from sitegen.charts.style import chart_style
from sitegen.config.own_words import OwnWords
from sitegen.config.site import Project
from sitegen.config.theme import Theme
from sitegen.publish.editions import edition
from sitegen.publish.pictures import draw_pictures, picture_of
from sitegen.publish.site import as_spoken
from sitegen.resources import TEMPLATES

THEME, FORMS = Theme(Project()), ("web", "print", "png")
PLEX = [str(TEMPLATES / f"assets/fonts/IBMPlexSans-{weight}.ttf") for weight in ("Regular", "SemiBold")]


def drawn(site, name, language, forms=FORMS):
    with edition(THEME, language):
        with chart_style(THEME):
            chart = next(chart for chart in site_charts(as_spoken(site, OwnWords())) if chart.name == name)
        pictures = {form: picture_of(chart.drawing, chart.title, form) for form in forms}
        files = draw_pictures(pictures.values(), THEME)
    return {form: files[picture.key] for form, picture in pictures.items()}


def greys(png):
    return np.asarray(Image.open(io.BytesIO(png)).convert("L").reduce(8), float)[:75]


def painted(svg):
    """By another program than Matplotlib."""
    text = svg.decode().replace("'Plex'", "'IBM Plex Sans'")
    return resvg_py.svg_to_bytes(text, width=967, dpi=96, skip_system_fonts=True, font_files=PLEX)


@pytest.mark.parametrize(("name", "language"), [("losses", "en"), ("rose", "ar"), ("map", "ar"), ("exceedance", "fr")])
def test_all_forms_show_one_picture_and_none_depends_on_another(mast, name, language):
    files = drawn(mast, name, language)
    for form in ("web", "print"):
        assert (
            np.abs(greys(painted(files[form])) - greys(files["png"])).max() < 60
        )  # of 255; most lost letters give more
    assert drawn(mast, name, language, FORMS[::-1]) == files
    assert drawn(mast, name, language, ["print"])["print"] == files["print"]


def test_in_print_only_what_cannot_be_set_is_outlines(mast):
    def live(svg):
        return [text.text for text in ElementTree.fromstring(svg).iterfind(".//{*}text")]

    english, arabic = drawn(mast, "exceedance", "en"), drawn(mast, "exceedance", "ar")
    assert {"P50", "100", "Chance of more, %"} <= set(live(english["print"]))
    assert {"P50", "100"} <= set(live(arabic["print"]))
    assert "".join(live(arabic["print"])).isascii()
    assert live(english["web"]) == []


def test_a_name_is_printed_as_it_is_written(mast):
    name = '$x^2$ <b d="1.23456">'
    svg = drawn(mast.but(name=name), "map", "en", ["print"])["print"]
    assert name in [text.text for text in ElementTree.fromstring(svg).iterfind(".//{*}text")]
