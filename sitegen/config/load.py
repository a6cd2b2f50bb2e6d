"""Finding and loading a project and its sites."""

import os
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from sitegen.config import toml
from sitegen.config.fetched import Fetched, kept_for, wishes
from sitegen.config.files import find_files
from sitegen.config.own_words import LANGUAGE_CODE, OwnWords
from sitegen.config.site import Project, Site
from sitegen.problems import InputError

SITE_FILE = "site.toml"
PROJECT_FILE = "sitegen.toml"
_SIDE_FILES = ("exclusions", "direction_table", "histogram")
_EVIDENCE = {"file", "fetch", "mean_speed", "weibull_c"}
# The shared assets' folder, and names that Windows keeps for devices.
RESERVED_SLUGS = {
    "assets",
    "con",
    "prn",
    "aux",
    "nul",
    *(f"{port}{n}" for port in ("com", "lpt") for n in range(1, 10)),
}
_LONGEST_NAME = 240  # bytes; file systems allow 255


@dataclass(frozen=True)
class SiteSetup:
    """All that an assessment needs besides the data files."""

    slug: str
    folder: Path
    site: Site
    comparison_turbine: str
    comparison_height: float
    file_name: str = SITE_FILE
    guessed_encoding: str | None = None
    inherited: frozenset[str] = frozenset()  # keys such as "analysis.calm", and "turbines", that only the project sets
    fetched: dict[str, Fetched] = field(default_factory=dict)  # by table, once `with_fetched_files` has found them
    own_words: OwnWords = field(default_factory=OwnWords)

    def error(self, key: str, problem: str, remedy: str) -> InputError:
        return InputError(str(self.folder / self.file_name), problem, remedy, key=key)

    def input_files(self) -> list[Path]:
        """Every file that the assessment reads."""
        return [path for _, path in (*self.curve_files(), *self.data_files())]

    def curve_files(self) -> list[tuple[str, Path]]:
        """Each with the key that names it."""
        return self._found({f"turbines[{n}].curve": [t.curve] for n, t in enumerate(self.site.turbines, 1) if t.curve})

    def data_files(self) -> list[tuple[str, Path]]:
        """Of the wind, the load and the sun, each with the key that names it."""
        named = {}
        for table, source in (("data", self.site.data), ("reference", self.site.reference)):
            if source is not None:
                named[f"{table}.file"] = source.file
                for key in _SIDE_FILES:
                    named[f"{table}.{key}"] = [name] if (name := getattr(source, key)) else []
        for table, hourly in (("demand", self.site.demand), ("solar", self.site.solar)):
            named[f"{table}.file"] = [hourly.file] if hourly and hourly.file else []
        named |= {f"{table}.fetch": kept.inputs for table, kept in self._kept(verify=False).items()}
        return self._found(named)

    def _found(self, named: dict[str, list[str]]) -> list[tuple[str, Path]]:
        return [(key, path) for key, names in named.items() for path in find_files(names, self.folder, key)]

    def with_fetched_files(self) -> SiteSetup:
        """As though each table that sets `fetch` named the files that were kept. It fails where a fetch is due."""
        kept = self._kept(verify=True)
        tables = {table: each.standing_in(getattr(self.site, table)) for table, each in kept.items()}
        return replace(self, site=self.site.model_copy(update=tables), fetched=kept) if kept else self

    def _kept(self, verify: bool) -> dict[str, Fetched]:
        path = self.folder / self.file_name
        return {table: kept_for(table, wish, path, verify=verify) for table, wish in wishes(self.site, path).items()}

    def photographs(self) -> list[Path]:
        paths = [self.folder / each.file.replace("\\", "/") for each in self.site.report.photographs]
        for number, path in enumerate(paths, 1):
            if not path.is_file():
                remedy = "Check the name; a path starts at the site's folder."
                raise self.error(f"report.photographs[{number}].file", f"there is no file {path.name}", remedy)
        return paths

    def with_file_names(self, rename: Callable[[str], str]) -> SiteSetup:
        content = self.site.model_dump(exclude_unset=True, exclude_none=True)
        tables = [content.get(name, {}) for name in ("data", "reference", "demand", "solar")]
        for table in (*tables, *content.get("turbines", [])):
            table |= _renamed(table, rename)
        return replace(self, site=Site.model_validate(content))


def slugify(name: str) -> str:
    """A folder name that is safe in an address and on every file system. Any script stays, with its marks."""
    slug = ""
    for letter in unicodedata.normalize("NFKC", name).casefold():
        in_a_word = slug != "" and not slug.endswith("-")
        if letter.isalnum() or (in_a_word and unicodedata.category(letter).startswith("M")):
            slug += letter
        elif in_a_word:
            slug += "-"
    return slug.rstrip("-")[:80].encode()[:_LONGEST_NAME].decode(errors="ignore") or "site"


def load_project(sites: Path) -> Project:
    path = sites / PROJECT_FILE
    if not path.is_file():
        return Project()
    own_words = OwnWords()
    return toml.validate(Project, own_words.take_from(toml.parse(path), path), path).with_own_words(own_words)


def sites_folder(path: Path) -> Path:
    """The folder of sites, given it or the project that holds it as `sites/`."""
    holds_sites = (path / SITE_FILE).is_file() or any(path.glob(f"*/{SITE_FILE}"))
    return path / "sites" if not holds_sites and (path / "sites").is_dir() else path


def find_sites(sites: Path) -> list[Path]:
    """The site folders in a project; a folder that holds a `site.toml` itself is a project of one."""
    if (sites / SITE_FILE).is_file():
        return [sites]
    folders = site_folders_in(sites)
    if not folders:
        problem = f"it holds no folder with a {SITE_FILE}" if sites.is_dir() else "there is no such folder"
        if misnamed := sorted([*sites.glob(f"{SITE_FILE}.*"), *sites.glob(f"*/{SITE_FILE}.*")]):
            raise InputError(
                str(misnamed[0]), "it is misnamed", f"Rename it to {SITE_FILE} (Windows may be hiding its ending)."
            )
        raise InputError(str(sites), problem, "Name the folder of sites, or start one with: sitegen init FOLDER")
    return folders


def site_folders_in(folder: Path) -> list[Path]:
    return sorted(path.parent for path in folder.glob(f"*/{SITE_FILE}") if not path.parent.name.startswith("."))


def project_folder(site_folder: Path) -> Path:
    """Where a site's `sitegen.toml` would be: beside its `site.toml`, or else one folder up."""
    return site_folder if is_own_project(site_folder) else Path(os.path.normpath(site_folder / ".."))


def is_own_project(site_folder: Path) -> bool:
    """The file that `init` leaves there counts once something in it is set."""
    path = site_folder / PROJECT_FILE
    if not path.is_file():
        return False
    lines = path.read_bytes().split(b"\n")
    return not (lines[0].startswith(b"# title") and all(line.strip()[:1] in (b"", b"#") for line in lines))


def slug_of(folder: Path) -> str:
    return slugify(Path(os.path.abspath(folder)).name)  # noqa: PTH100 (a linked folder keeps its own name)


def load_site(path: Path, project: Project, data: dict[str, Any] | None = None) -> SiteSetup:
    """Load a site's TOML, with the project's defaults under it and any `data` keys from the command line over it."""
    folder, own_words = path.parent, OwnWords()
    content = own_words.take_from(toml.parse(path), path)
    inherited = set()
    for name, default in project.defaults.model_dump(exclude_unset=True).items():
        if name == "turbines" and name not in content:
            content[name] = [_from_folder(turbine, folder) for turbine in default]
            inherited.add(name)
        elif name != "turbines" and isinstance(own := content.get(name, {}), dict):
            default = _for_this_source(default, own) if name in ("data", "reference") else default
            inherited |= {f"{name}.{key}" for key in default.keys() - own.keys()}
            if own or name != "reference" or default.keys() & _EVIDENCE:
                content[name] = _from_folder(default, folder) | own
    if data and isinstance(content.get("data"), dict):
        content["data"] |= data
    if "notes" not in content and (notes := _notes_in(folder)):
        content |= own_words.take_from({"notes": notes}, path)
    site = toml.validate(Site, content, path)
    comparison = project.comparison_turbine, project.comparison_height
    setup = SiteSetup(slug_of(folder), folder, site, *comparison, path.name, toml.decode(path)[1], frozenset(inherited))
    return replace(setup, own_words=project.own_words | own_words)


def _notes_in(folder: Path) -> dict[str, str]:
    """By language, from notes.md, notes.ar.md and so on."""
    translated = {path.suffixes[0][1:]: path for path in sorted(folder.glob("notes.*.md"))}
    paths = {"en": folder / "notes.md"} | {
        code: path for code, path in translated.items() if re.fullmatch(LANGUAGE_CODE, code)
    }
    return {code: text for code, path in paths.items() if path.is_file() and (text := toml.read_text(path).strip())}


def load_any(path: Path, data: dict[str, Any]) -> SiteSetup:
    """Load a site folder, its TOML, or a bare data file."""
    if not path.exists():
        raise InputError(str(path), "there is no such file or folder", "Name a site folder or a data file.")
    if (path / SITE_FILE).is_file():
        path /= SITE_FILE
    if toml.is_toml(path):
        return load_site(path, load_project(project_folder(path.parent)), data)
    if path.is_dir() and any(path.glob(f"*/{SITE_FILE}")):
        raise InputError(str(path), "it holds several sites", "Name one site's folder, or use: sitegen build")
    name, project = path.resolve().name.split(".")[0] or "Site", Project()
    name = str(data.get("station", "")).strip() or name
    site = toml.validate(Site, {"name": name, "data": {"file": path.name or ".", **data}}, path)
    return SiteSetup(slugify(name), path.parent, site, project.comparison_turbine, project.comparison_height, path.name)


def _for_this_source(default: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    """The unit or height of one source must not be taken for another's."""
    if own.get("fetch") and own["fetch"] != default.get("fetch"):
        return {key: value for key, value in default.items() if key == "years"}
    if own.keys() & (_EVIDENCE - {"fetch"}):
        return {} if default.keys() & _EVIDENCE else {key: value for key, value in default.items() if key != "years"}
    return default


def _from_folder(table: dict[str, Any], folder: Path) -> dict[str, Any]:
    """An inherited path starts at the project's folder."""
    if project_folder(folder) == folder:
        return table
    if "photographs" in table:
        return table | {"photographs": [_from_folder(each, folder) for each in table["photographs"]]}
    return _renamed(table, lambda name: (Path("..") / name).as_posix())


def _renamed(table: dict[str, Any], rename: Callable[[str], str]) -> dict[str, Any]:
    return table | {
        key: [rename(name) for name in table[key]] if isinstance(table[key], list) else rename(table[key])
        for key in table.keys() & {"file", "curve", *_SIDE_FILES}
    }
