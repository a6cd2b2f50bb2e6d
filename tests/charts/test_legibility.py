"""No label is cut by a chart's edge or touches another, in any language."""

import pytest
from matplotlib.figure import Figure

import sitegen
from sitegen.charts import site_charts
from sitegen.charts.style import chart_style
from sitegen.config.own_words import OwnWords
from sitegen.config.site import Project
from sitegen.config.theme import Theme
from sitegen.publish.editions import edition
from sitegen.publish.home import home_charts
from sitegen.publish.site import as_spoken, card_of
from tests.charts.lettering import faults_of, texts_of
from tests.making import assess_typed
from tests.publish.atlases import varied

THEME = Theme(Project())
JOURNAL = {"font.family": "serif", "font.size": 9, "xtick.bottom": True, "xtick.major.size": 3, "legend.frameon": True}


def faults_by_chart(charts, wide=False):
    faults = {chart.name: faults_of((chart.wide if wide else chart).drawing.figure()) for chart in charts}
    return {name: found for name, found in faults.items() if found}


def test_the_check_sees_a_cut_label_and_an_overlap():
    figure = Figure((2, 1))
    for x, y, text in [(0.9, 0.8, "too long"), (0.1, 0.4, "one"), (0.15, 0.45, "two"), (0.6, 0.1, "fine")]:
        figure.text(x, y, text)
    assert faults_of(figure) == ["too long", ("one", "two")]


@pytest.mark.parametrize(
    ("language", "wide", "style"),
    [("en", False, {}), ("ar", False, {}), ("fr", False, {}), ("ar", True, {}), ("fr", False, JOURNAL)],
)
def test_every_chart_of_a_site(mast, island, shipped, language, wide, style):
    with edition(THEME, language), chart_style(THEME, style):
        sites = [island, shipped["taiz"], shipped["mokha"], mast]
        charts = {chart.name: chart for site in sites for chart in site_charts(as_spoken(site, OwnWords()))}
        assert {"rose", "bridge", "frontier", "turbulence", "debt-cover", "month-by-hour"} <= charts.keys()
        assert faults_by_chart(charts.values(), wide) == {}


@pytest.mark.parametrize(("language", "count"), [("en", 1), ("ar", 5), ("fr", 24), ("ar", 60)])
def test_every_chart_of_the_comparison(shipped, language, count):
    with edition(THEME, language), chart_style(THEME):
        cards = varied(card_of(shipped["mokha"], OwnWords()), count)
        cards[0] = cards[0].but(name="Centre national de recherche sur l'énergie éolienne, mât numéro 2")
        assert faults_by_chart(home_charts(cards, borders=False)[1].values()) == {}


@pytest.mark.parametrize("mean", [1.5, 19])
def test_a_wind_at_either_end_of_the_scales(tmp_path, mean):
    site = assess_typed(tmp_path, mean=mean, height=50)
    with edition(THEME, "fr"), chart_style(THEME):
        assert faults_by_chart(site_charts(as_spoken(site, OwnWords()))) == {}


def test_rows_run_from_the_right_in_arabic_but_months_do_not(mast):
    def runs_backwards(name, language):
        return sitegen.figure(mast, name, language=language).axes[0].xaxis.get_inverted()

    assert [runs_backwards(name, "ar") for name in ("losses", "doe-scale", "hub-seasons")] == [True, True, False]
    assert not runs_backwards("losses", "en")


def test_ticks_keep_their_language_after_the_limits_change(mast):
    figure = sitegen.figure(mast, "hub-seasons", language="fr")
    figure.axes[0].set_ylim(7, 8)
    assert {"7,0", "7,4", "8,0"} <= set(texts_of(figure))
