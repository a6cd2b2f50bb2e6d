"""Rendering the templates, with a project's own in place of the packaged ones."""

import hashlib
import re
import traceback
from collections.abc import MutableMapping
from functools import cached_property, lru_cache
from types import CodeType
from typing import Any
from urllib.parse import quote

import jinja2
from markupsafe import Markup

from sitegen.config.report import Report
from sitegen.config.site import Project
from sitegen.config.theme import OVERRIDES, Theme
from sitegen.problems import InputError
from sitegen.publish.bundle import Document
from sitegen.publish.colours import readable
from sitegen.publish.editions import editions, is_unchecked
from sitegen.publish.exhibits import Exhibits
from sitegen.publish.notes import markdown
from sitegen.publish.right_to_left import mirrored, with_isolates
from sitegen.resources import TEMPLATES
from sitegen.text import printable
from sitegen.words import answers, evidence, labels, released, returns, shear, study, terms
from sitegen.words.language import _, catalogue

_MIRRORED = ("assets/base.css", "assets/web.css", "assets/print.css")  # the atlas's has logical sides already
# The space in "50 m", outside any tag.
_HEIGHT_IN_TEXT = re.compile(r"(?<=\d) (?=m\b(?!/)[^<>]*<)")
# WeasyPrint would break a line after the slash of a unit. The span takes in whatever is glued to the unit, since a span
# with no break beside it leaves one word on its line.
_UNIT_IN_TEXT = re.compile(
    r"(?<![^ \n>])[^ \n<>]*?\b(?:W/m²|kg/m³|m/s)[^ \n<>]*(?=[^<>]*<(?:/p|/li|/figcaption|/th|/?strong)>)"
)
_CLASS_IN_A_HEADING = re.compile(r"(?<=class) (?=I{1,3}</th>)")  # of a generic turbine's row
_SLASH_IN_ARABIC = re.compile(r"(?<=[\u0621-\u064a])/(?=[\u0621-\u064a])")
# It would also strand a word where a last line fits but for its trailing space.
_TRAILING_SPACE = re.compile(r"[ \n]+(?=</(?:p|li|dd|figcaption)>)")


def _printable(value: Any) -> Any:
    """A translated sentence is `Markup`, and may hold a user's text as a plain string may."""
    if not isinstance(value, str) or value.isprintable():
        return value
    return Markup(printable(value)) if isinstance(value, Markup) else printable(value)


def _bare_environment() -> jinja2.Environment:
    """With all that compiling depends on."""
    environment = jinja2.Environment(
        autoescape=jinja2.select_autoescape(("html", "xml", "svg")),
        undefined=jinja2.StrictUndefined,
        finalize=_printable,
        keep_trailing_newline=True,
        auto_reload=False,
        optimized=False,  # folding constants costs more than it saves
        extensions=["jinja2.ext.i18n"],
    )
    environment.policies["ext.i18n.trimmed"] = True
    environment.install_null_translations(newstyle=True)  # type: ignore[attr-defined]
    environment.filters["markdown"] = markdown
    return environment


@lru_cache(maxsize=256)
def _compiled(source: str, name: str, filename: str | None) -> CodeType:
    return _bare_environment().compile(source, name, filename)


class _CompiledOnce(jinja2.BaseLoader):
    """Compiling a template takes far longer than rendering it, and is the same in every language."""

    def __init__(self, overrides: dict[str, str]) -> None:
        own = jinja2.FunctionLoader(
            lambda name: (overrides[name], f"{OVERRIDES}/{name}", None) if name in overrides else None
        )
        packaged = jinja2.FileSystemLoader(TEMPLATES)
        self._sources = jinja2.ChoiceLoader([own, packaged, jinja2.PrefixLoader({"default": packaged})])

    def load(
        self, environment: jinja2.Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> jinja2.Template:
        source, filename, _is_current = self._sources.get_source(environment, name)
        return jinja2.Template.from_code(
            environment, _compiled(source, name, filename), {} if globals is None else globals
        )


def _environment(theme: Theme) -> jinja2.Environment:
    """For the language being spoken: Jinja keeps what an imported template has set, such as the sections' titles."""
    environment = _bare_environment()
    environment.loader = _CompiledOnce(theme.overrides)
    environment.install_gettext_translations(catalogue(), newstyle=True)  # type: ignore[attr-defined]
    environment.globals |= {
        "answers": answers,
        "returns": returns,
        "show": released.SHOW,
        "summary": released.SUMMARY,
        "study": study,
        "shear_words": shear,
        "funded": released.FUNDED,
        "evidence": evidence,
        "terms": terms,
        "labels": labels,
    }
    return environment


def _in_its_direction(page: str) -> str:
    """A copy of an earlier release's frame says that it is in English."""
    language = catalogue()
    page = page.replace('<html lang="en">', f'<html lang="{language.code}" dir="{language.direction}">', 1)
    return with_isolates(page) if language.is_right_to_left else page


def _titled(project: Project) -> Project:
    """The default title is ours to translate; a given one is the user's."""
    if "title" in project.model_fields_set:
        return project
    return project.model_copy(update={"title": _("Wind resource assessment")})


class Renderer:
    def __init__(self, theme: Theme, photos: dict[str, bytes] | None = None, **context: Any) -> None:
        self.theme, self.photos, self.context = theme, photos or {}, context
        self.project = _titled(theme.project)
        self._environment = _environment(theme)
        self.accent = readable(theme.project.colour)
        # Named by their content, because the printer remembers a family for as long as its process lives.
        self.fonts = {f"Own{hashlib.sha256(font).hexdigest()[:12]}": font for font in theme.fonts}

    def address(self, path: str = "", language: str | None = None) -> str | None:
        """Of a page, by default in the language being spoken."""
        project = self.theme.project
        return (
            project.url and f"{project.url.rstrip('/')}/{project.folder_of(language or catalogue().code)}{quote(path)}"
        )

    def text(self, template: str, **context: Any) -> str:
        theme = self.theme
        shared = {
            "project": self.project,
            "accent": self.accent,
            "logo": theme.logo_name,
            "date": theme.date,
            "fonts": list(self.fonts),
            "address": self.address,
            "printing": False,
            "report": Report(),
            "language": catalogue(),
            "editions": editions(theme),
            "is_unchecked": is_unchecked(theme),
        }
        try:
            text = self._environment.get_template(template).render(shared | self.context | context)
        except Exception as error:
            frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename.startswith(f"{OVERRIDES}/")]
            if not frames:
                raise
            remedy = "Correct the template, or remove it to use the packaged one."
            raise InputError(
                frames[-1].filename, f"it cannot be rendered ({error})", remedy, frames[-1].lineno
            ) from None
        text = re.sub(r"\n\s*\n", "\n", text).lstrip()
        if template.endswith(".html"):
            return _in_its_direction(_HEIGHT_IN_TEXT.sub("\N{NO-BREAK SPACE}", text))
        return mirrored(text) if template in _MIRRORED and catalogue().is_right_to_left else text

    @cached_property
    def _print_assets(self) -> dict[str, bytes]:
        styles = {f"assets/{name}": self.text(f"assets/{name}").encode() for name in ("base.css", "print.css")}
        fonts = {f"assets/fonts/{family}.ttf": font for family, font in self.fonts.items()}
        return styles | fonts | ({f"assets/{self.theme.logo_name}": self.theme.logo} if self.theme.logo else {})

    def document(self, template: str, exhibits: Exhibits, most_pages: int | None = None, **context: Any) -> Document:
        html = self.text(template, exhibits=exhibits, printing=True, **context)
        html = _UNIT_IN_TEXT.sub(r'<span class="unbroken">\g<0></span>', _TRAILING_SPACE.sub("", html))
        html = _SLASH_IN_ARABIC.sub("/\N{WORD JOINER}", _CLASS_IN_A_HEADING.sub("\N{NO-BREAK SPACE}", html))
        resources = self._print_assets | self.photos
        return Document(html, resources, most_pages, self.project.pdf_engine, exhibits.pictures("print"))
