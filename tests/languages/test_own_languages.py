"""A project's own words in each language, and its own catalogues."""

import pytest

import sitegen
from sitegen.problems import InputError
from tests.making import snapshot, typed, write_site

NOT_CHECKED = "modèle de langage"


def built(folder, settings, site=None, **files):
    """Keyword arguments are the project's catalogues."""
    write_site(folder / "sites/ridge", site or typed("Ridge"))
    (folder / "sites/sitegen.toml").write_text(settings, "utf-8")
    for code, text in files.items():
        (folder / "sites/locales").mkdir(exist_ok=True)
        (folder / f"sites/locales/{code}.po").write_text(text, "utf-8")
    return sitegen.build(folder / "sites", folder / "output", pdf=False, jobs=1)


def page(report, folder=""):
    return (report.output / folder / "ridge/index.html").read_text("utf-8")


@pytest.mark.usefixtures("no_drawing")
def test_names_and_notes_are_given_for_each_language_and_else_stay_as_they_are(tmp_path):
    write_site(tmp_path / "sites/ridge", "")
    (tmp_path / "sites/ridge/notes.md").write_text("Goats graze here.", "utf-8")
    (tmp_path / "sites/ridge/notes.fr.md").write_text("Des **chèvres** y paissent.", "utf-8")
    site = typed(top='region = "Uplands"').replace('"Typed"', '{ en = "Ridge", fr = "La Crête" }')
    report = built(tmp_path, 'languages = ["fr", "en"]\ntitle = { en = "Hill winds", fr = "Vents des monts" }', site)
    french, english = page(report), page(report, "en")
    assert all(words in french for words in ("La Crête", "<strong>chèvres</strong>", "Vents des monts", "Uplands"))
    assert not any(words in french for words in ("Ridge", "Goats", "Hill winds"))
    assert all(words in english for words in (">Ridge</h1>", "Goats graze", "Hill winds"))
    assert '"name": "Ridge"' in (report.output / "ridge/results.json").read_text("utf-8")


@pytest.mark.usefixtures("no_drawing")
def test_a_region_that_one_site_translates_stays_one_group(tmp_path):
    write_site(tmp_path / "sites/pass", typed("Pass", top='region = { en = "Uplands", fr = "Hautes terres" }'))
    report = built(tmp_path, 'languages = ["en", "fr"]', typed("Ridge", top='region = "Uplands"'))
    french, english = ((report.output / name).read_text("utf-8") for name in ("fr/comparison.csv", "comparison.csv"))
    assert (french.count("Hautes terres"), french.count("Uplands"), english.count("Uplands")) == (2, 0, 2)


@pytest.mark.usefixtures("no_drawing")
def test_a_word_is_mended_without_a_header_and_a_checked_translation_drops_its_line(tmp_path):
    before = page(built(tmp_path, 'languages = "fr"'))
    assert "Synthèse" in before
    assert NOT_CHECKED in before
    report = built(tmp_path, 'languages = "fr"\ntranslation_checked = "fr"', fr='msgid "Summary"\nmsgstr "Résumé"\n')
    assert "</span> Résumé</h2>" in page(report)
    assert "Productible net" in page(report)
    assert NOT_CHECKED not in page(report)
    assert report.notes == []


def test_a_new_language_is_one_file_and_what_it_lacks_stays_in_english_with_a_warning(tmp_path):
    report = built(tmp_path, 'languages = ["en", "de"]', de='msgid "Summary"\nmsgstr "Zusammenfassung"\n')
    german = page(report, "de")
    assert all(words in german for words in ("Zusammenfassung", "Net energy (P50)", '<span class="value">7,0<'))
    assert ">Deutsch</a>" in page(report)
    assert len([note for note in report.notes if "de.po has no translation for" in note]) == 1


@pytest.mark.parametrize(
    ("settings", "catalogue", "message"),
    [
        ('languages = ["en", "de"]', None, 'sitegen.toml.*no catalogue for "de"'),
        ('languages = ["Arabic"]', None, "not the code of a language"),
        ('languages = "fr"', '\nmsgid "Mean speed at {height} m"\nmsgstr "Vitesse"', r"fr.po.*2.*lacks \{height\}"),
        ('languages = "fr"', "Summary = Résumé", "fr.po.*not a valid .po file"),
        ("title = { en = 3 }", None, "title.*neither a text nor its translations"),
    ],
)
def test_a_mistake_is_named(tmp_path, settings, catalogue, message):
    with pytest.raises(InputError, match=f"(?s){message}"):
        built(tmp_path, settings, **({"fr": catalogue} if catalogue else {}))


def test_a_rebuild_follows_the_languages_and_leaves_nothing_of_a_dropped_one(tmp_path):
    alone = snapshot(built(tmp_path, "").output)
    assert 'dir="rtl"' in page(built(tmp_path, 'languages = ["en", "ar"]'), "ar")
    assert built(tmp_path, 'languages = ["en", "ar"]').unchanged == ["ridge"]
    mended = built(tmp_path, 'languages = ["en", "ar"]', ar='msgid "Summary"\nmsgstr "خلاصة القول"')
    assert "خلاصة القول" in page(mended, "ar")
    (tmp_path / "sites/locales/ar.po").unlink()
    assert snapshot(built(tmp_path, "").output) == alone
    assert not (tmp_path / "output/ar").exists()
