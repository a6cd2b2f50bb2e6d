"""Maps against known geography."""

from functools import partial

import numpy as np
import pytest
from matplotlib.path import Path
from pytest import approx

from sitegen.charts.chart import Drawing
from sitegen.charts.maps import MapSize, Pin, lay_out_map, plot_map
from sitegen.charts.style import chart_style
from sitegen.config.site import Project
from sitegen.config.theme import Theme
from sitegen.publish.editions import edition
from sitegen.publish.pictures import draw_pictures
from sitegen.publish.site import publish_site
from tests.charts.lettering import Ink, faults_of, labels_of, texts_of, touch

PAGE = {"width": 488, "height": 250}
MOKHA, TAVEUNI, TURKANA = (13.25, 43.283), (-16.85, 179.99), (2.5, 36.8)


def drawn(*places, language="en", width=232, height=150):
    """The layout, and its figure."""
    theme = Theme(Project())
    with edition(theme, language), chart_style(theme):
        own = lay_out_map([Pin(f"Site {n}", *place, "#000") for n, place in enumerate(places)], MapSize(width, height))
        return own, Drawing(partial(plot_map, own, False), height, None, width).figure()


def lettered(*places, **options):
    return " ".join(texts_of(drawn(*places, **options)[1]))


def is_on_land(figure, mark):
    """By the outline that was plotted, filled as a browser fills it."""
    winding = 0
    for points in figure.axes[0].collections[0].get_paths()[0].to_polygons():
        if Path(points).contains_point((mark.x, mark.y)):
            winding += np.sign(
                np.sum(points[:, 0] * np.roll(points[:, 1], 1) - points[:, 1] * np.roll(points[:, 0], 1))
            )
    return winding != 0


@pytest.mark.parametrize("size", [{}, PAGE])
@pytest.mark.parametrize(
    ("place", "names"),
    [
        (MOKHA, ["Red Sea", "Gulf of Aden", "YEMEN", "Sanaa"]),
        ((12.63, 53.91), ["YEMEN", "Arabian Sea"]),
        (TURKANA, ["KENYA", "UGANDA", "Lake Turkana", "Lodwar"]),
        (TAVEUNI, ["FIJI", "Suva", "South Pacific Ocean", "180°"]),
        ((-16.85, -179.9), ["FIJI", "Suva"]),
        ((-8.52, 179.2), ["TUVALU"]),
        ((-34.6, -58.9), ["ARGENTINA", "URUGUAY", "Buenos Aires", "° W", "° S"]),
    ],
)
def test_a_map_names_its_surroundings(place, names, size):
    text = lettered(place, **size)
    assert [name for name in names if name not in text] == []


def test_fiji_is_whole():
    viti_levu, vanua_levu, koro_sea, past_180 = (-17.8, 178), (-16.6, 179.2), (-17.7, 179.9), (-16.86, -179.95)
    own, figure = drawn(viti_levu, vanua_levu, koro_sea, past_180, **PAGE)
    assert [is_on_land(figure, mark) for mark in own.marks] == [True, True, False, True]
    assert [mark.x for mark in own.marks] == sorted(mark.x for mark in own.marks)
    assert own.marks[3].x - own.marks[0].x > 100


def test_the_scale_bar_measures_a_known_distance():
    """Sanaa to Aden is 298 km by the great circle."""
    own, figure = drawn((15.35, 44.21), (12.78, 45.01), **PAGE)
    km = next(int(text[:-3]) for text in texts_of(figure) if text.endswith(" km"))
    start, *_between, end = figure.axes[0].lines[-1].get_xdata()
    sanaa, aden = own.marks
    assert np.hypot(sanaa.x - aden.x, sanaa.y - aden.y) * km / (end - start) == approx(298, rel=0.01)
    assert " km" not in lettered((70, 20), (30, 30))  # no one scale fits both


@pytest.mark.parametrize(("count", "language"), [(1, "ar"), (12, "fr"), (200, "en"), (200, "ar")])
@pytest.mark.parametrize("spread", [0.01, 3, 80])
def test_no_name_touches_another_a_dot_or_the_frame(count, language, spread):
    places = np.random.default_rng(count).uniform(-spread, spread, (count, 2)) + np.array([8, 40])
    own, figure = drawn(*places.tolist(), language=language, **PAGE)
    names, reach = labels_of(figure), own.radius
    dots = [Ink("", m.x - reach, 250 - m.y - reach, m.x + reach, 250 - m.y + reach) for m in own.marks]
    assert len(names) > 5
    assert faults_of(figure) == []
    assert [name.text for name in names for dot in dots if touch(name, dot)] == []
    assert all(dot.left > 0 and dot.bottom > 0 and dot.right < 488 and dot.top < 250 for dot in dots)


def test_places_are_named_in_the_language_asked_for_or_else_in_english():
    assert {"اليمن", "صنعاء"} <= set(lettered(MOKHA, language="ar", **PAGE).split())
    assert {"YÉMEN", "ÉTHIOPIE", "Sanaa"} <= set(lettered(MOKHA, language="fr-FR", **PAGE).split())
    assert "YEMEN" in lettered(MOKHA, language="sw")


@pytest.mark.parametrize("settings", [{}, {"borders": True}])
def test_borders_are_drawn_only_when_asked_for_and_then_with_their_line(shipped, settings):
    theme = Theme(Project(**settings))
    bundle = publish_site(shipped["mokha"], theme, pdfs=False)
    [svg] = draw_pictures([bundle.pictures["figures/map.svg"]], theme).values()
    files = bundle.files | {"figures/map.svg": svg}
    assert (b"stroke-dasharray" in files["figures/map.svg"]) == bool(settings)
    assert (b"imply no judgement" in files["index.html"]) == bool(settings)
    assert b"Natural Earth and GeoNames" in files["index.html"]
    assert len(files["figures/map.svg"]) < 50_000
