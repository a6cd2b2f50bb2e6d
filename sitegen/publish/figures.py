"""A chart of the reports as a Matplotlib figure, for a program to restyle, show or save."""

from collections.abc import Sequence
from pathlib import Path

from matplotlib.figure import Figure

from sitegen.charts import site_charts
from sitegen.charts.chart import Chart
from sitegen.charts.style import Settings, chart_style
from sitegen.config.load import load_project
from sitegen.config.own_words import OwnWords
from sitegen.config.site import Project
from sitegen.config.theme import Theme, load_theme
from sitegen.locales import is_known_language
from sitegen.problems import InputError
from sitegen.publish.editions import edition
from sitegen.publish.home import home_charts
from sitegen.publish.ranking import Ranking
from sitegen.publish.site import as_spoken, card_of
from sitegen.results import Assessment


def draw_figure(
    sites: Assessment | Sequence[Assessment], name: str, wide: bool, language: str, style: str | Path | Settings | None
) -> Figure:
    """Draw one of a site's charts, or one that compares several sites, in the look of the first site's project."""
    members = [sites] if isinstance(sites, Assessment) else list(sites)
    if not members or not all(isinstance(member, Assessment) for member in members):
        raise TypeError("figure() takes what sitegen.assess() returns, or a list of those")
    folder = members[0].origin.project_folder
    theme = load_theme(Path(folder), load_project(Path(folder))) if folder else Theme(Project())
    if not is_known_language(language, theme.catalogues):
        raise InputError("language", f'there is no catalogue for "{language}"', 'Use "en", "ar" or "fr".')
    with edition(theme, language), chart_style(theme, style or {}):
        charts = _charts_of(sites, theme)
        chart = charts.get(name.removesuffix("-narrow"))
        if chart is None:
            subject = ", ".join(member.name for member in members)
            raise InputError(
                subject, f'there is no figure "{name}" for these data', f"Choose from: {', '.join(charts)}"
            )
        figure = (chart.wide if wide else chart).drawing.figure()
        figure.set_label(chart.title)
        figure.draw_without_rendering()  # Matplotlib makes ticks at the first drawing, which must be in our style
    return figure


def _charts_of(sites: Assessment | Sequence[Assessment], theme: Theme) -> dict[str, Chart]:
    if isinstance(sites, Assessment):
        charts = site_charts(as_spoken(sites, _own_words(sites)), theme.project.borders)
        return {chart.name: chart for chart in charts}
    ranking = Ranking([card_of(site, _own_words(site)) for site in sites], theme.project.rank_by)
    return home_charts(ranking.cards, theme.project.borders)[1]


def _own_words(site: Assessment) -> OwnWords:
    return site.origin.own_words or OwnWords()
