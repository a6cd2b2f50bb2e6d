"""The website in each of its languages."""

import contextlib
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from sitegen.config.theme import Theme
from sitegen.locales import packaged_catalogue
from sitegen.locales.catalogues import load_language, own_name
from sitegen.results.card import Card
from sitegen.words.language import ENGLISH, catalogue, speaking
from sitegen.words.own import in_own_words


class Edition(NamedTuple):
    code: str
    name: str  # in its own language
    folder: str  # from the top of the website


@contextlib.contextmanager
def edition(theme: Theme, code: str) -> Iterator[Theme]:
    """Speak a language, and give the theme with the project's own words in it."""
    language = ENGLISH
    if code != "en" or code in theme.catalogues:
        language = load_language(code, theme.catalogues.get(code))
    with speaking(language):
        yield replace(theme, project=in_own_words(theme.project, theme.project.own_words.in_language(code)))


def editions(theme: Theme) -> list[Edition]:
    """None for a website in one language."""
    if len(theme.project.languages) == 1:
        return []
    return [Edition(code, own_name(code), theme.project.folder_of(code)) for code in theme.project.languages]


def with_shared_regions(sites: list[dict[str, Card]]) -> list[dict[str, Card]]:
    """Each site's card by language. A region that only some of its sites translate must still be one group."""
    translated = {
        card.region: cards
        for cards in sites
        if len({own.region for own in cards.values()}) > 1
        for card in cards.values()
    }
    return [
        {
            code: card.model_copy(update={"region": translated.get(card.region, cards)[code].region})
            for code, card in cards.items()
        }
        for cards in sites
    ]


def is_unchecked(theme: Theme) -> bool:
    """Whether the language being spoken is a packaged translation that nobody has vouched for."""
    code = catalogue().code
    return packaged_catalogue(code) is not None and code not in theme.project.translation_checked
