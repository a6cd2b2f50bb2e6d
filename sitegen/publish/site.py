"""One site's folder of output."""

from dataclasses import replace
from typing import Any

from sitegen.charts import site_charts
from sitegen.charts.preview import link_preview
from sitegen.charts.style import chart_style
from sitegen.config.own_words import OwnWords
from sitegen.config.proposal import Proposal
from sitegen.config.theme import Theme
from sitegen.publish.bundle import Bundle, Document, WordDocument
from sitegen.publish.exhibits import Exhibits
from sitegen.publish.outline import Outline, photographs
from sitegen.publish.pictures import picture_of
from sitegen.publish.tables import site_tables
from sitegen.publish.templating import Renderer
from sitegen.publish.wasp import wasp_tab
from sitegen.publish.xlsx import Issue, results_xlsx
from sitegen.results import Assessment
from sitegen.results.card import Card
from sitegen.verdicts.next_steps import next_steps, prospect, shortfall
from sitegen.words import labels, show, summary
from sitegen.words.answers import PROSPECTS, STEPS
from sitegen.words.language import ENGLISH, _, catalogue
from sitegen.words.own import in_own_words, site_in_own_words
from sitegen.words.sentences import with_sentences
from sitegen.words.wording import word


def publish_site(site: Assessment, theme: Theme, pdfs: bool, proposal: Proposal | None = None) -> Bundle:
    """Write a site's pages in the language that is being spoken, and order its pictures and documents."""
    proposal = proposal or Proposal()
    report = in_own_words(proposal.report, proposal.own_words.in_language(catalogue().code))
    with chart_style(theme):
        return _bundle(site, theme, pdfs, replace(proposal, report=report))


def as_spoken(site: Assessment, own_words: OwnWords) -> Assessment:
    """Return stored results, which are in English, in the language that is being spoken."""
    return with_sentences(site_in_own_words(site, own_words.in_language(catalogue().code)))


def card_of(site: Assessment, own_words: OwnWords) -> Card:
    """Return what the comparison needs of a site, in the language that is being spoken."""
    spoken = site_in_own_words(site, own_words.in_language(catalogue().code))
    return Card.of(spoken, summary.headline(spoken))


def _bundle(stored: Assessment, theme: Theme, pdfs: bool, proposal: Proposal) -> Bundle:
    site, language = as_spoken(stored, proposal.own_words), catalogue()
    charts = {chart.name: chart for chart in site_charts(site, theme.project.borders)}
    tables, report = site_tables(site), proposal.report
    photos = {photo.file: photo.picture.jpeg for _section, photo in photographs(proposal)}
    steps = [word(step, STEPS) for step in next_steps(site)]
    loss = shortfall(site)
    advice = {"steps": steps, "prospect": word(prospect(site), PROSPECTS), "shortfall": loss and word(loss, PROSPECTS)}
    renderer = Renderer(theme, photos, site=site, pdfs=pdfs, report=report, date=report.date or theme.date, **advice)
    downloads = theme.project.downloads

    def afresh() -> dict[str, Any]:
        exhibits = Exhibits(charts, tables, with_png="png" in downloads)
        return {"exhibits": exhibits, "outline": Outline(site, proposal, theme.overrides, exhibits)}

    page = afresh()
    files = {"index.html": renderer.text("site.html", **page).encode(), "climate.tab": wasp_tab(site), **photos}
    with labels.in_english():  # programs match on the headings of a CSV file
        files |= page["exhibits"].table_files(tables if language is ENGLISH else site_tables(stored))
    files |= page["exhibits"].figure_numbers()
    pictures = page["exhibits"].web_pictures()
    if theme.project.url:
        rating = _(
            "{power} W/m² at 50 m · DOE class {number} · evidence grade {grade}",
            power=show.power(site.doe.power_density_50m),
            number=site.doe.class_,
            grade=site.evidence.grade,
        )
        preview = link_preview(site.name, [summary.headline(site), rating], renderer.accent)
        pictures["preview.png"] = picture_of(preview, site.name, "preview")
    if "xlsx" in downloads:
        author, date = report.author or theme.project.organisation, report.date or theme.date
        issue = Issue(
            report.title or site.name, author, date, language.is_right_to_left, theme.project.paper, renderer.accent
        )
        files["results.xlsx"] = results_xlsx(site, page["exhibits"], issue)
    documents: dict[str, Document] = {}
    if pdfs or "docx" in downloads:
        on_paper = afresh()
        printed = renderer.document("report.html", **on_paper)
        if pdfs:
            documents = {"report.pdf": printed, "brief.pdf": renderer.document("brief.html", most_pages=2, **afresh())}
        if "docx" in downloads:
            figures, paper = on_paper["exhibits"].pictures("png"), theme.project.paper
            documents["report.docx"] = WordDocument(
                printed.html,
                printed.resources,
                pictures=figures,
                language=language.code,
                paper=paper,
                accent=renderer.accent,
            )
    return Bundle(files, documents, pictures)
