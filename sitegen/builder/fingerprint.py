"""Keys that change whenever a result could. They follow content, never a path or a time."""

import contextlib
import hashlib
import importlib.metadata
import os
import re
import tomllib
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from sitegen.config.load import SiteSetup
from sitegen.config.theme import Theme
from sitegen.locales import packaged_catalogue
from sitegen.resources import PACKAGE, TEMPLATES

_DISTRIBUTION = "wind-sitegen"


def digest(*parts: str | bytes) -> str:
    whole = hashlib.sha256()
    for part in parts:
        whole.update(hashlib.sha256(part.encode(errors="replace") if isinstance(part, str) else part).digest())
    return whole.hexdigest()


def file_digest(path: os.PathLike[str]) -> str:
    with Path(path).open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


class Checksums(dict[Path, str]):
    """Of input files by their resolved paths, so that a file which many sites share is read once."""

    def __missing__(self, path: Path) -> str:
        return self.setdefault(path, file_digest(path))


def _tree_digest(paths: Iterable[Path | os.DirEntry[str]]) -> str:
    return digest(*(part for path in paths for part in (path.name, file_digest(path))))


def _files_in(folder: Path | os.DirEntry[str], endings: tuple[str, ...] = ("",)) -> Iterator[os.DirEntry[str]]:
    """At any depth, in a fixed order."""
    for entry in sorted(os.scandir(folder), key=lambda entry: entry.name):
        if entry.is_file() and entry.name.endswith(endings):
            yield entry
        elif entry.is_dir() and entry.name != "__pycache__":
            yield from _files_in(entry, endings)


def _requirements() -> list[str]:
    """List what sitegen and its extras require, leaving out the developers' tools."""
    if TEMPLATES.is_relative_to(PACKAGE):
        declared = importlib.metadata.requires(_DISTRIBUTION) or []
        return [line for line in declared if not re.search(r"extra == .dev\b", line)]
    # A checkout may not be installed, or may have been installed before its requirements changed.
    project = tomllib.loads((PACKAGE.parent / "pyproject.toml").read_text("utf-8"))["project"]
    extras = [line for name, lines in project["optional-dependencies"].items() if name != "dev" for line in lines]
    return [*project["dependencies"], *extras]


def _library_versions() -> Iterator[str]:
    """Yield the name and version of each required library that is installed."""
    for name in sorted({re.split(r"[^\w.-]", line)[0].lower() for line in _requirements()}):
        with contextlib.suppress(importlib.metadata.PackageNotFoundError):
            yield f"{name} {importlib.metadata.version(name)}"


@cache
def source_key() -> str:
    """The basemap is too large to read for every build; its notice names its versions."""
    return _tree_digest(_files_in(PACKAGE, (".py", ".csv", ".txt", ".mplstyle")))


@cache
def _program_key() -> str:
    return digest(source_key(), *_library_versions())


@cache
def _drawing_key() -> str:
    return digest(_program_key(), _tree_digest(_files_in(TEMPLATES / "assets/fonts", (".ttf",))))


def chart_cache_key(analysis: str, look: str) -> str:
    """Return the key of the charts that this program draws for a folder whose manifest has these two keys."""
    return digest(_drawing_key(), analysis, look)


def style_key(theme: Theme) -> str:
    """Return the key of what a project adds to the look of every chart: its style sheet and its fonts."""
    return digest(theme.figure_style.text if theme.figure_style else "", *theme.fonts)


def analysis_key(setup: SiteSetup, checksums: Checksums) -> str:
    """Templates and the theme are not in it, so editing them does not redo the analysis."""
    settings = (
        setup.site.model_dump_json(exclude_unset=True, exclude={"report"}),
        setup.slug,
        setup.comparison_turbine,
        str(setup.guessed_encoding),
        repr(setup.comparison_height),
        *sorted(key for key in setup.inherited if not key.startswith("report.")),
    )
    files = [*setup.curve_files(), *setup.data_files()]
    contents = (part for key, path in files for part in (key, path.name, checksums[path.resolve()]))
    return digest(_program_key(), *settings, *contents)


def look_key(setup: SiteSetup, theme: str, checksums: Checksums) -> str:
    """Of all that shapes a site's pages besides its results. `theme` is the theme's key."""
    photographs = (checksums[path.resolve()] for path in setup.photographs())
    return digest(theme, setup.site.report.model_dump_json(), repr(setup.own_words), *photographs)


def theme_key(theme: Theme) -> str:
    overrides = (part for pair in theme.overrides.items() for part in pair)
    settings = theme.project.model_dump_json(exclude={"defaults"}), str(theme.date), theme.logo or b""
    packaged = filter(None, map(packaged_catalogue, theme.project.languages))
    words = _tree_digest(packaged), repr(theme.catalogues), repr(theme.project.own_words)
    return digest(_program_key(), _tree_digest(_files_in(TEMPLATES)), *settings, *words, *overrides, style_key(theme))
