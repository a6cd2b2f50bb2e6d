"""Texts that are given in several languages, as in `name = { en = "Mokha", ar = "المخا" }`."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sitegen.problems import InputError

LANGUAGE_CODE = r"[a-z]{2,3}(?:-[A-Za-z0-9]{2,8})*"
_TEXTS = {
    *("name", "region", "notes", "source", "licence", "citation", "co2_source", "v50_source", "currency"),
    *("title", "description", "organisation", "author", "prepared_for", "version", "caption", "next_steps"),
}
_TABLES_OF_TEXTS = {"text", "studied"}


@dataclass(frozen=True)
class OwnWords:
    """By the text that the settings and the results hold: the English, or else the first that is given."""

    texts: dict[str, dict[str, str]] = field(default_factory=dict)

    def __or__(self, other: OwnWords) -> OwnWords:
        return OwnWords(self.texts | other.texts)

    def in_language(self, code: str) -> dict[str, str]:
        return {
            text: found
            for text, given in self.texts.items()
            if (found := given.get(code, given.get(code.partition("-")[0])))
        }

    def take_from(self, table: dict[str, Any], path: Path, within: str = "") -> dict[str, Any]:
        """The table with one text in place of each set of them, which is kept here."""
        is_all_texts = within.rstrip(".").rpartition(".")[2] in _TABLES_OF_TEXTS

        def single(value: Any, key: str) -> Any:
            if isinstance(value, list):
                return [single(item, key) for item in value]
            if not isinstance(value, dict):
                return value
            if key in _TEXTS and value and all(isinstance(each, list) for each in value.values()):
                if len(set(map(len, value.values()))) > 1:
                    remedy = "Give each language the same items, in the same order."
                    raise InputError(str(path), "its lists differ in length", remedy, key=within + key)
                return single([dict(zip(value, item, strict=True)) for item in zip(*value.values(), strict=True)], key)
            if key in _TEXTS or is_all_texts:
                return self._take(value, path, within + key)
            return self.take_from(value, path, f"{within}{key}.")

        return {key: single(value, key) for key, value in table.items()}

    def _take(self, given: dict[str, Any], path: Path, key: str) -> str:
        if not given or not all(re.fullmatch(LANGUAGE_CODE, code) and isinstance(given[code], str) for code in given):
            remedy = 'Write one text, or one for each language, as in { en = "…", ar = "…" }.'
            raise InputError(str(path), "this is neither a text nor its translations", remedy, key=key)
        texts: dict[str, str] = {code: text.strip() for code, text in given.items()}
        text = texts.get("en", next(iter(texts.values())))
        self.texts[text] = self.texts.get(text, {}) | texts
        return text
