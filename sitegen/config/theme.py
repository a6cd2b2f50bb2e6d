"""How a project's output looks: its settings, logo, date and template overrides."""

import datetime
import io
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from defusedxml import DefusedXmlException, ElementTree
from fontTools.ttLib import TTFont

from sitegen.config import toml
from sitegen.config.load import PROJECT_FILE
from sitegen.config.site import Project
from sitegen.problems import InputError
from sitegen.resources import TEMPLATES

OVERRIDES, LOCALES = "templates", "locales"
_TEMPLATE_SUFFIXES = (".html", ".css", ".js", ".svg", ".xml")


class OwnCatalogue(NamedTuple):
    """A project's `.po` file."""

    path: str  # from the project's folder
    text: str


class StyleSheet(NamedTuple):
    """A project's Matplotlib style sheet."""

    path: str  # for messages
    text: str


@dataclass(frozen=True)
class Theme:
    project: Project
    date: datetime.date | None = None
    logo: bytes | None = None
    overrides: dict[str, str] = field(default_factory=dict)
    fonts: tuple[bytes, ...] = ()
    catalogues: dict[str, OwnCatalogue] = field(default_factory=dict)  # by language
    figure_style: StyleSheet | None = None

    @property
    def logo_name(self) -> str | None:
        return f"logo{Path(self.project.logo).suffix.lower()}" if self.project.logo else None


def load_theme(folder: Path, project: Project) -> Theme:
    overrides = {}
    for path in sorted((folder / OVERRIDES).rglob("*")):
        if path.suffix in _TEMPLATE_SUFFIXES and path.is_file() and not path.name.startswith("."):
            overrides[path.relative_to(folder / OVERRIDES).as_posix()] = toml.read_text(path)
    fonts = tuple(_font(folder, name) for name in project.fonts)
    date, logo = project.date or _source_date(), _logo(folder, project.logo)
    return Theme(project, date, logo, overrides, fonts, _catalogues(folder), _style_sheet(folder, project.figure_style))


def _style_sheet(folder: Path, name: str | None) -> StyleSheet | None:
    if name is None:
        return None
    if not (folder / name).is_file():
        remedy = 'Name a Matplotlib style sheet from the folder of sites, as in: figure_style = "journal.mplstyle"'
        raise InputError(str(folder / PROJECT_FILE), f"there is no file {name}", remedy, key="figure_style")
    return StyleSheet(str(folder / name), toml.read_text(folder / name))


def _catalogues(folder: Path) -> dict[str, OwnCatalogue]:
    paths = {path: path.stem for path in (*folder.glob("*.po"), *folder.glob(f"{LOCALES}/*.po"))}
    paths |= {path: path.parts[-3] for path in folder.glob(f"{LOCALES}/*/LC_MESSAGES/*.po")}  # gettext's own layout
    return {
        paths[path].replace("_", "-"): OwnCatalogue(path.relative_to(folder).as_posix(), toml.read_text(path))
        for path in sorted(paths)
    }


def unused_overrides(theme: Theme) -> list[str]:
    """A warning for each file that replaces no template and that no override includes: most likely misnamed."""
    return [
        f"{OVERRIDES}/{name} replaces no template, and is not used."
        for name in theme.overrides
        if not (TEMPLATES / name).is_file() and not any(name in text for text in theme.overrides.values())
    ]


def _source_date() -> datetime.date | None:
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        return None
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except ValueError, OverflowError, OSError:
        raise InputError("SOURCE_DATE_EPOCH", f'"{epoch}" is not a time', "Set it to seconds since 1970.") from None


def _logo(folder: Path, name: str | None) -> bytes | None:
    if name is None:
        return None
    try:
        content = (folder / name).read_bytes()
    except OSError as error:
        problem = f"{name} cannot be read ({error.strerror})"
    else:
        if _is_image(name, content):
            return content
        problem = f"{name} is not the kind of image that its name says, or it declares XML entities"
    remedy = "Name a plain SVG, PNG or JPEG file, from the folder of sites."
    raise InputError(str(folder / PROJECT_FILE), problem, remedy, key="logo")


def _font(folder: Path, name: str) -> bytes:
    try:
        content = (folder / name).read_bytes()
        font = TTFont(io.BytesIO(content), fontNumber=0)
        if font.flavor is None and font.getBestCmap() and {"glyf", "CFF "} & set(font.keys()):
            return content
        problem = f"{name} is a web font, or has no outlines"
    except OSError as error:
        problem = f"{name} cannot be read ({error.strerror})"
    except Exception:  # a damaged font fails in many ways
        problem = f"{name} is not a font"
    remedy = "Name a .ttf or .otf file, from the folder of sites."
    raise InputError(str(folder / PROJECT_FILE), problem, remedy, key="fonts")


def _is_image(name: str, content: bytes) -> bool:
    if not name.lower().endswith(".svg"):
        return content.startswith((b"\x89PNG", b"\xff\xd8"))
    try:
        return ElementTree.fromstring(content).tag.endswith("svg")
    except ElementTree.ParseError, DefusedXmlException:
        return False
