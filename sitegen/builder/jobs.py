"""The units of work. Each takes and gives plain data, so it can run here, in another process or on another machine.

Their imports are late: a build with nothing to do loads none of them.
"""

from __future__ import annotations

from contextlib import nullcontext
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sitegen.builder.albums import Shelf
    from sitegen.builder.store import Entry
    from sitegen.config.load import SiteSetup
    from sitegen.config.own_words import OwnWords
    from sitegen.config.proposal import Proposal
    from sitegen.config.theme import Theme
    from sitegen.evidence import Reading
    from sitegen.publish.bundle import Bundle, Document
    from sitegen.results import Assessment

Cards = dict[str, str]  # a site's card in each language, as JSON, so that the parent need not load the models
# A site's files in each language, its cards, and the code and message of each warning.
Pages = tuple[dict[str, "Bundle"], Cards, list[tuple[str, str]]]


def analyse(setup: SiteSetup, readings: dict[str, Reading], kept: Entry | None = None) -> str:
    """The text of `results.json`."""
    wind = kept.load() if kept else None  # first, since it reads while the stages are imported
    from sitegen.stages import assess_project, assess_wind

    if wind:
        return assess_project(setup, wind).to_json()
    wind = assess_wind(setup, readings)
    with kept.saving(wind) if kept else nullcontext():
        return assess_project(setup, wind).to_json()


def publish(results: str, theme: Theme, pdfs: bool, proposal: Proposal, shelf: Shelf) -> Pages:
    from sitegen.publish.editions import edition
    from sitegen.publish.fonts import unprintable_names
    from sitegen.publish.site import publish_site
    from sitegen.results import Assessment

    site, bundles = Assessment.model_validate_json(results), {}
    warnings = [(warning.code, warning.message) for warning in site.warnings]
    with shelf.opened():
        warnings += [("unprintable_name", message) for message in unprintable_names(site, theme)]
        for language in theme.project.languages:
            with edition(theme, language) as own:
                bundles[language] = publish_site(site, own, pdfs, proposal)
    return bundles, _cards(site, theme, proposal.own_words), warnings


def cards_of(results: str, theme: Theme, own_words: OwnWords) -> Cards:
    from sitegen.results import Assessment

    return _cards(Assessment.model_validate_json(results), theme, own_words)


def _cards(site: Assessment, theme: Theme, own_words: OwnWords) -> Cards:
    from sitegen.publish.editions import edition
    from sitegen.results.card import Card
    from sitegen.words.own import site_in_own_words
    from sitegen.words.summary import headline

    cards = {}
    for language in theme.project.languages:
        with edition(theme, language):
            spoken = site_in_own_words(site, own_words.in_language(language))
            cards[language] = Card.of(spoken, headline(spoken)).model_dump_json()
    return cards


def compare(cards: list[Cards], absent: list[str], theme: Theme, pdfs: bool, shelf: Shelf) -> Bundle:
    """The top of the website, with each further language in its folder."""
    from sitegen.publish.bundle import Bundle
    from sitegen.publish.editions import edition, with_shared_regions
    from sitegen.publish.home import publish_home
    from sitegen.results.card import Card

    whole = Bundle({})
    sites = with_shared_regions([{code: Card.model_validate_json(own) for code, own in each.items()} for each in cards])
    with shelf.opened():
        for language in theme.project.languages:
            with edition(theme, language) as own:
                home = publish_home([each[language] for each in sites], absent, own, pdfs)
            folder = theme.project.folder_of(language)
            whole.files.update({folder + name: content for name, content in home.files.items()})
            whole.documents.update({folder + name: document for name, document in home.documents.items()})
    return whole


def print_document(document: Document) -> bytes:
    from sitegen.publish.pdf import print_pdf

    return print_pdf(document)


def can_print(theme: Theme) -> bool:
    from sitegen.publish import pdf

    return pdf.can_print(theme.project.pdf_engine)


def warm_up(theme: Theme, pdfs: bool) -> None:
    """Load what publishing will need, while the analysis runs elsewhere."""
    import sitegen.publish.site  # noqa: F401
    from sitegen.charts.roses import compass
    from sitegen.publish.templating import compile_templates
    from sitegen.results import Assessment

    Assessment.model_rebuild()
    compile_templates(theme, sites_only=pdfs)  # there is time for the rest while the report prints
    compass()
