"""The user's own names and notes, in the language being spoken."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel

from sitegen.findings import Finding
from sitegen.results import Assessment
from sitegen.words import show
from sitegen.words.language import _, catalogue, pgettext

# The fields and findings' values that can hold such a text. A code or a slug might happen to equal one.
_HOLDERS = {
    *("name", "region", "notes", "source", "licence", "citation", "turbine", "reference_source", "currency"),
    *("title", "description", "organisation", "author", "prepared_for", "version", "caption", "next_steps"),
    *("text", "studied"),
}
_GENERIC = re.compile(r"Generic ([\d.]+) ([kM])W class (I{1,3})")
_FROM_COMPONENTS = "direction of "


def in_own_words[Model: BaseModel](model: Model, texts: Mapping[str, str]) -> Model:
    """A copy with each text that `texts` translates, at any depth, and with the names that sitegen made up."""

    def translated(value: Any, holder: str) -> Any:
        match value:
            case BaseModel():
                changed = {name: new for name, old in vars(value).items() if (new := translated(old, name)) is not old}
                return value.model_copy(update=changed) if changed else value
            case Finding():
                return Finding(value.code, {name: translated(own, name) for name, own in value.values.items()})
            case list() if value and not isinstance(value[0], int | float):
                return [translated(item, holder) for item in value]
            case dict() if holder in _HOLDERS:
                return {name: translated(item, holder) for name, item in value.items()}
            case str() if holder in _HOLDERS or holder == "sensor":
                return texts.get(value) or "; ".join(texts.get(part) or _made_up(part) for part in value.split("; "))
        return value

    copy: Model = translated(model, "")
    return copy


def _made_up(name: str) -> str:
    if generic := _GENERIC.fullmatch(name):
        rating = show.rating(float(generic[1]) * (1000 if generic[2] == "M" else 1))
        return _("Generic {rating} class {design}", rating=rating, design=generic[3])
    if name.startswith(_FROM_COMPONENTS):
        return _("direction of {columns}", columns=name.removeprefix(_FROM_COMPONENTS))
    return {"USD": pgettext("currency", "USD"), "EUR": pgettext("currency", "EUR")}.get(name, name)


def site_in_own_words(site: Assessment, texts: Mapping[str, str]) -> Assessment:
    """Where its local name is the one to use, its other name takes the second line."""
    own, local = in_own_words(site, texts), site.site.local_name
    is_in_this_script = catalogue().is_right_to_left and any(
        unicodedata.bidirectional(c) in ("R", "AL") for c in local or ""
    )
    if local and (own.name == local or (own.name == site.name and is_in_this_script)):
        place = own.site.model_copy(update={"local_name": site.name if site.name != local else None})
        return own.model_copy(update={"name": local, "site": place})
    return own
