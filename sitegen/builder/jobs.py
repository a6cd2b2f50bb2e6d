"""The units of work. Each takes and gives plain data, so it can run here, in another process or on another machine.

Each job imports what it needs as it starts, so a process loads only the libraries of the jobs that it runs.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sitegen.config.load import SiteSetup
    from sitegen.config.own_words import OwnWords
    from sitegen.config.proposal import Proposal
    from sitegen.config.theme import Theme
    from sitegen.evidence import Reading
    from sitegen.publish.bundle import Bundle, Document, Picture, WordDocument

Cards = dict[str, str]  # a site's card in each language, as JSON, so that the parent need not load the models
# A site's files in each language, its cards, and the code and message of each warning.
Pages = tuple[dict[str, "Bundle"], Cards, list[tuple[str, str]]]


def analyse(setup: SiteSetup, readings: dict[str, Reading]) -> str:
    """Assess a site, and return the text of its `results.json`."""
    from sitegen.stages import assess_site

    return assess_site(setup, readings).to_json()


def publish(results: str, theme: Theme, pdfs: bool, proposal: Proposal) -> Pages:
    """Write a site's pages in every language, and order the pictures and documents that go with them."""
    from sitegen.publish.editions import edition
    from sitegen.publish.fonts import unprintable_names
    from sitegen.publish.site import publish_site
    from sitegen.results import Assessment

    site, bundles = Assessment.model_validate_json(results), {}
    warnings = [(warning.code, warning.message) for warning in site.warnings]
    warnings += [("unprintable_name", message) for message in unprintable_names(site, theme)]
    for language in theme.project.languages:
        with edition(theme, language) as own:
            bundles[language] = publish_site(site, own, pdfs, proposal)
    return bundles, cards_of(results, theme, proposal.own_words), warnings


def cards_of(results: str, theme: Theme, own_words: OwnWords) -> Cards:
    from sitegen.publish.editions import edition
    from sitegen.publish.site import card_of
    from sitegen.results import Assessment

    site, cards = Assessment.model_validate_json(results), {}
    for language in theme.project.languages:
        with edition(theme, language):
            cards[language] = card_of(site, own_words).model_dump_json()
    return cards


def compare(cards: list[Cards], absent: list[str], theme: Theme, pdfs: bool) -> Bundle:
    """The top of the website, with each further language in its folder."""
    from sitegen.publish.bundle import Bundle
    from sitegen.publish.editions import edition, with_shared_regions
    from sitegen.publish.home import publish_home
    from sitegen.results.card import Card

    whole = Bundle({})
    sites = with_shared_regions([{code: Card.model_validate_json(own) for code, own in each.items()} for each in cards])
    for language in theme.project.languages:
        with edition(theme, language) as own:
            home = publish_home([each[language] for each in sites], absent, own, pdfs)
        folder = theme.project.folder_of(language)
        whole.files.update({folder + name: content for name, content in home.files.items()})
        whole.documents.update({folder + name: document for name, document in home.documents.items()})
        whole.pictures.update({folder + name: picture for name, picture in home.pictures.items()})
    return whole


def draw(pictures: list[Picture], theme: Theme) -> dict[str, bytes]:
    """Draw pictures that are all in one language, and return them by their keys."""
    from sitegen.publish.editions import edition
    from sitegen.publish.pictures import draw_pictures

    with edition(theme, pictures[0].language):
        return draw_pictures(pictures, theme)


def print_document(document: Document) -> bytes:
    from sitegen.publish.pdf import print_pdf

    return print_pdf(document)


def convert_for_word(document: WordDocument, theme: Theme) -> bytes:
    from sitegen.publish.docx import report_docx
    from sitegen.publish.editions import edition

    with edition(theme, document.language):
        return report_docx(document)


def printing_obstacle(engine: str) -> str | None:
    """Say why the machine that runs this job cannot print PDFs, or return None if it can."""
    from sitegen.publish.pdf import obstacle

    return obstacle(engine)
