"""Everything that a reader sees passes through the one catalogue."""

import pickle
import re
import string
from html.parser import HTMLParser
from unittest import mock

import pytest

import sitegen
from sitegen.charts.maps import tiles
from sitegen.charts.style import chart_style
from sitegen.config.site import Project
from sitegen.config.theme import Theme
from sitegen.locales import extract
from sitegen.publish.home import publish_home
from sitegen.publish.site import publish_site
from sitegen.results.card import Card
from sitegen.words import summary
from sitegen.words.language import Language, speaking
from tests.charts.lettering import texts_of
from tests.making import assess_typed

THEME = Theme(Project(url="https://example.org/"))
NOT_FOR_TRANSLATION = re.compile(r"(\{\w+\}|%\(\w+\)s|<[^>]+>)")
CYRILLIC = "абцдефгхийклмнопчрстувшжыз"
LETTERS = str.maketrans(string.ascii_letters, CYRILLIC + CYRILLIC.upper())
SYMBOLS = re.compile(
    r"\b(?:P\d\d|(?:IV|I{1,3}|S)?[ABC]?\+?|D|[AB]\d+|[kc]|R²|ref|SVG|CSV|SHA-256 \w+)(?!\w)"  # classes, grades, symbols
    r"|https://example\.org/\S*"
)


class Pseudo(Language):
    """English in other letters, so that any Latin word on a page did not come from the catalogue."""

    def __init__(self):
        super().__init__("ru", decimal_mark="٫", thousands_mark="٬", key="pseudo")
        self.asked = set()

    def gettext(self, message):
        return self.pgettext(None, message)

    def ngettext(self, singular, plural, count):
        self.asked.add((None, singular))
        return self._respelt(singular if count == 1 else plural)

    def pgettext(self, context, message):
        self.asked.add((context, message))
        return self._respelt(message)

    @staticmethod
    def _respelt(message):
        parts = NOT_FOR_TRANSLATION.split(message)
        return "".join(part if place % 2 else part.translate(LETTERS) for place, part in enumerate(parts))


class Reader(HTMLParser):
    """What a page shows or says aloud, but for formulas' symbols and the user's Markdown."""

    def __init__(self, html):
        super().__init__()
        self.texts, self._skipping = [], None
        self.feed(re.sub(r'<span class="unbroken">(.*?)</span>', r"\1", html))  # print sets these around units

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if self._skipping is None and (tag in ("style", "mi", "var") or attributes.get("class") == "notes"):
            self._skipping = tag
        self.texts += [attributes[name] for name in ("alt", "aria-label", "title", "placeholder") if name in attributes]
        kind = attributes.get("name") or attributes.get("property") or ""
        if tag == "meta" and kind.endswith(("description", "keywords", "title", "site_name")):
            self.texts.append(attributes["content"])

    def handle_endtag(self, tag):
        if tag == self._skipping:
            self._skipping = None

    def handle_data(self, data):
        if self._skipping is None:
            self.texts.append(data)


def publish(sites):
    bundles = [publish_site(site, THEME, pdfs=True) for site in sites]
    cards = [Card.of(site, summary.headline(site)) for site in sites]
    return bundles + [publish_home(shown, ["404"], THEME, pdfs=True) for shown in (cards, cards[:1], cards * 13)]


def drawn_texts(bundles):
    """Return every text that is drawn in the bundles' charts and link previews, and their titles."""
    pictures = [picture for bundle in bundles for picture in bundle.all_pictures()]
    with chart_style(THEME):
        figures = (pickle.loads(drawing).figure() for drawing in {picture.drawing for picture in pictures})
        return [picture.title for picture in pictures] + [text for figure in figures for text in texts_of(figure)]


def own_words(site):
    """What the user wrote, and the names of their files, columns and turbines."""
    data = site.data
    words = [site.name, site.site.region, data.source, data.licence, *data.notes, *data.checksums]
    words += [each.name for each in (*data.sensors, *site.turbines, site.benchmark.turbine)]
    words += [setting.value for setting in data.detected if setting.found.code == "columns"]
    words += [turbine.source_found.values.get("citation") for turbine in site.turbines]
    words += [site.study and site.study.citation, site.economics and site.economics.currency]
    words.append(site.long_term and site.long_term.reference_source)
    return {" ".join(text.split()) for text in words if text}


def english_in(text, own):
    text = " ".join(text.split())
    for words in own:
        if words[:3] in text:
            cut_short = "|".join(re.escape(words[:length]) + "…" for length in range(3, len(words)) if "…" in text)
            text = re.sub(rf"(?<!\w){re.escape(words)}(?!\w)" + (f"|{cut_short}" if cut_short else ""), "", text)
    return re.findall("[A-Za-z]+", SYMBOLS.sub("", text))


@pytest.fixture(scope="module")
def sites(shipped, project, tmp_path_factory):
    rough = assess_typed(tmp_path_factory.mktemp("typed"), height=30, more="[analysis]\nroughness = 0.03")
    return [*shipped.values(), sitegen.assess(project / "mast"), rough]


@pytest.fixture(scope="module")
def in_english(sites):
    return publish(sites)


@pytest.fixture(scope="module")
def translated(sites, in_english):
    """After English, so that anything kept from one language to the next is found."""
    language = Pseudo()
    # The names of places come from the basemap, which has its own languages.
    with speaking(language), mock.patch.object(tiles, "name_in", return_value="место"):
        bundles = publish(sites)
        return bundles, drawn_texts(bundles), language.asked


def test_the_catalogue_is_not_stale():
    assert extract.TEMPLATE.read_bytes().replace(b"\r\n", b"\n") == extract.template(), "run `make catalogue`"


def test_every_message_that_is_asked_for_was_extracted(translated):
    *_, asked = translated
    extracted = {(each.context, each.id[0] if each.pluralizable else each.id) for each in extract.messages()}
    assert len(asked) > 700
    assert asked - extracted == set()


def test_no_english_bypasses_the_catalogue(sites, translated):
    bundles, drawn, _ = translated
    pages = [content.decode() for b in bundles for name, content in b.files.items() if name.endswith(".html")]
    pages += [document.html for bundle in bundles for document in bundle.documents.values()]
    texts = {*drawn, *(text for page in pages for text in Reader(page).texts)}
    own = sorted({words for site in sites for words in own_words(site)}, key=len, reverse=True)
    assert len(texts) > 1000
    assert sorted(text for text in texts if english_in(text, own)) == []


def test_no_number_keeps_the_english_marks(sites, translated):
    bundles, drawn, _ = translated
    pages = [document.html for bundle in bundles for document in bundle.documents.values()]
    texts = {*drawn, *(" ".join(text.split()) for page in pages for text in Reader(page).texts)}
    for words in sorted({words for site in sites for words in own_words(site)}, key=len, reverse=True):
        texts = {text.replace(words, "") for text in texts}
    in_messages = {number for each in extract.messages() for number in re.findall(r"\d[.,]\d+", str(each.id))}
    assert sum("٫" in text for text in texts) > 300
    assert sorted(text for text in texts if set(re.findall(r"\d[.,]\d+", text)) - in_messages) == []


def test_the_script_and_the_page_numbers_are_translated(translated):
    home = translated[0][-1]
    script = home.files["assets/ranking.js"].replace(rb"\p", b"").decode("unicode_escape")
    assert f'"{{some}} {"of 78 sites".translate(LETTERS)}"' in script
    print_css = home.documents["comparison.pdf"].resources["assets/print.css"].decode()
    assert f'counter(page) " {"of".translate(LETTERS)} " counter(pages)' in print_css


def test_headings_for_programs_and_the_tone_of_cells_are_the_same_in_every_language(in_english, translated):
    def headings(bundles):
        files = [(name, content) for bundle in bundles for name, content in bundle.files.items()]
        return [
            (name, content.decode("utf-8-sig").splitlines()[0])
            for name, content in files
            if name.endswith(".csv") and not name.startswith("tables/")
        ]

    def styles(bundles):
        return [re.findall(rb'<t[dhr][^>]* class="([^"]*)"', bundle.files["index.html"]) for bundle in bundles]

    assert headings(translated[0]) == headings(in_english)
    assert styles(translated[0]) == styles(in_english)
    assert {b"words fail", b"words unknown"} <= {style for page in styles(in_english) for style in page}
