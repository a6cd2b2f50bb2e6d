"""Everything outside the sites' own folders: the comparison, the methods page and the shared assets."""

from collections.abc import Sequence

from sitegen.charts.chart import Chart
from sitegen.charts.comparison import comparison_charts
from sitegen.charts.preview import link_preview
from sitegen.charts.style import chart_style
from sitegen.config.theme import Theme
from sitegen.publish.atlas import Atlas
from sitegen.publish.bundle import Bundle
from sitegen.publish.downloads import comparison_csv, sites_geojson
from sitegen.publish.exhibits import Exhibits
from sitegen.publish.overlay import overlay_sites
from sitegen.publish.pictures import picture_of
from sitegen.publish.ranking import Ranking
from sitegen.publish.templating import Renderer
from sitegen.resources import TEMPLATES
from sitegen.results.card import Card
from sitegen.words import show, terms
from sitegen.words.language import _

_ASSETS = ("base.css", "web.css", "atlas.css", "ranking.js", "map.js", "overlay.js", "favicon.svg")
_RENDERED = ("methods.html", "404.html", *(f"assets/{name}" for name in _ASSETS))
_FIGURES = "assets/figures"


def publish_home(cards: Sequence[Card], absent: Sequence[str], theme: Theme, pdfs: bool) -> Bundle:
    """`absent` names the sites that have no current results."""
    with chart_style(theme):
        return _bundle(Ranking(cards, theme.project.rank_by), absent, theme, pdfs)


def home_charts(ranked: Sequence[Card], borders: bool) -> tuple[Atlas | None, dict[str, Chart]]:
    """Return the map, if any site has a position, and every chart of the comparison by name."""
    is_located = any(card.latitude is not None for card in ranked)
    atlas = Atlas(ranked, borders, _FIGURES) if is_located else None
    return atlas, {chart.name: chart for chart in (*(atlas.charts() if atlas else ()), *comparison_charts(ranked))}


def _bundle(ranking: Ranking, absent: Sequence[str], theme: Theme, pdfs: bool) -> Bundle:
    ranked = ranking.cards
    atlas, charts = home_charts(ranked, theme.project.borders)
    renderer = Renderer(
        theme, cards=ranked, ranking=ranking, absent=absent, pdfs=pdfs, atlas=atlas, overlay=overlay_sites(ranked)
    )
    exhibits = Exhibits(charts, {}, _FIGURES, with_png="png" in theme.project.downloads)
    files = {
        "index.html": renderer.text("home.html", exhibits=exhibits).encode(),
        "comparison.csv": comparison_csv(ranking),
        "sites.geojson": sites_geojson(ranking),
    }
    pictures = exhibits.web_pictures() | (atlas.grounds() if atlas else {})
    files |= exhibits.figure_numbers() | {name: renderer.text(name).encode() for name in _RENDERED}
    for font in (TEMPLATES / "assets/fonts").iterdir():
        if font.suffix != ".ttf":
            files[f"assets/fonts/{font.name}"] = font.read_bytes()
    if theme.logo:
        files[f"assets/{theme.logo_name}"] = theme.logo
    if theme.project.url:
        lines = [_in_a_line(card, ranking.by_energy) for card in ranked[:3]]
        title = renderer.project.title
        pictures["preview.png"] = picture_of(link_preview(title, lines, renderer.accent), title, "preview")
        files["sitemap.xml"] = renderer.text("sitemap.xml").encode()
    documents = {"comparison.pdf": renderer.document("comparison.html", Exhibits(charts, {}))} if pdfs else {}
    return Bundle(files, documents, pictures)


def _in_a_line(card: Card, by_energy: bool) -> str:
    if by_energy:
        return _(
            "{site}: {energy} MWh a year from one turbine", site=card.name, energy=show.energy(card.turbine.p50_mwh)
        )
    rating = terms.doe_adjective(card.doe_class)
    return _("{site}: DOE class {number}, {rating}", site=card.name, number=card.doe_class, rating=rating)
