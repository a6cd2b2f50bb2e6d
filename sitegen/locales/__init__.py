"""The gettext catalogues: `sitegen.pot` has every sentence that a reader sees, and each `.po` file one language."""

from collections.abc import Collection
from pathlib import Path

FOLDER = Path(__file__).parent
TEMPLATE = FOLDER / "sitegen.pot"


def is_known_language(code: str, own_languages: Collection[str]) -> bool:
    """Tell whether a language is English, has a packaged catalogue, or is among those that a project translates."""
    return code.partition("-")[0] == "en" or packaged_catalogue(code) is not None or code in own_languages


def packaged_catalogue(code: str) -> Path | None:
    """A regional language, such as "fr-CA", takes its parent's."""
    path = FOLDER / f"{code.partition('-')[0]}.po"
    return path if path.is_file() else None
