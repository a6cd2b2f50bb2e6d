"""Loading every site, and refusing a build that would harm its own inputs, before any work."""

from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from sitegen.config import load
from sitegen.config.load import SITE_FILE, SiteSetup
from sitegen.config.strays import misplaced_files
from sitegen.config.theme import LOCALES, OVERRIDES, StyleSheet, Theme, load_theme, unused_overrides
from sitegen.locales import TEMPLATE, is_known_language
from sitegen.locales.catalogues import shortcomings
from sitegen.problems import InputError, SitegenError, describe_failure


@dataclass
class Plan:
    theme: Theme
    folders: dict[str, Path]  # by slug
    protected: list[Path]  # what a build must never write over
    lone_site: str | None = None  # its slug, where one site's folder was named and not a project's
    notes: list[str] = field(default_factory=list)  # warnings about the project as a whole
    setups: dict[str, SiteSetup] = field(default_factory=dict)
    failures: dict[str, str] = field(default_factory=dict)

    def editions_of(self, slug: str) -> dict[str, str]:
        """A site's folder in the output, for each language."""
        return {language: self.theme.project.folder_of(language) + slug for language in self.theme.project.languages}


def plan_project(sites: Path, published: Collection[str] = ()) -> Plan:
    """One site's folder is planned together with any beside it that are `published` already."""
    sites = load.sites_folder(sites)
    folders = _by_slug(load.find_sites(sites))
    lone_site = next(iter(folders)) if (sites / SITE_FILE).is_file() else None
    if lone_site and not load.is_own_project(sites):
        beside = load.site_folders_in(load.project_folder(sites))
        folders = {slug: folder for folder in beside if (slug := load.slug_of(folder)) in published} | folders
    home = load.project_folder(sites) if lone_site else sites
    project = load.load_project(home)
    if not (home / load.PROJECT_FILE).is_file():
        home = sites
    plan = Plan(load_theme(home, project), folders, [sites, home / OVERRIDES, *folders.values()], lone_site)
    plan.notes = [*misplaced_files(sites, home), *unused_overrides(plan.theme), *_language_notes(plan, home)]
    plan.protected += [home / name for name in (project.logo, project.figure_style, *project.fonts) if name]
    if plan.theme.figure_style:
        _check_figure_style(plan.theme.figure_style, plan.theme.fonts)
    for slug, folder in folders.items():
        try:
            setup = load.load_site(folder / SITE_FILE, project)
            plan.protected += [*setup.input_files(), *setup.photographs()]
            plan.setups[slug] = setup
        except (SitegenError, OSError) as error:
            plan.failures[slug] = describe_failure(error)
    return plan


def _check_figure_style(sheet: StyleSheet, fonts: tuple[bytes, ...]) -> None:
    """Refuse a faulty style sheet once, before any work, and not once for each site."""
    from sitegen.charts.style import read_style_sheet

    read_style_sheet(sheet, fonts)


def _language_notes(plan: Plan, home: Path) -> list[str]:
    theme = plan.theme
    for code in theme.project.languages:
        if not is_known_language(code, theme.catalogues):
            remedy = f'Use "en", "ar" or "fr"; or translate a copy of {TEMPLATE}, and save it as {LOCALES}/{code}.po.'
            raise InputError(
                str(home / load.PROJECT_FILE), f'there is no catalogue for "{code}"', remedy, key="languages"
            )
        if theme.project.folder_of(code) and (folder := plan.folders.get(code.lower())):
            raise InputError(str(folder), f'it would be published where the language "{code}" is', "Rename its folder.")
    return list(shortcomings(theme))


def _by_slug(folders: list[Path]) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for folder in folders:
        slug = load.slug_of(folder)
        if slug in found:
            raise InputError(
                str(folder), f'it and {found[slug]} would both be published as "{slug}"', "Rename one folder."
            )
        if slug in load.RESERVED_SLUGS:
            raise InputError(str(folder), f'a site cannot be published as "{slug}"', "Rename its folder.")
        found[slug] = folder
    return found


def refuse_overwriting(plan: Plan, output: Path) -> None:
    target = output.resolve()
    for path in plan.protected:
        if path.resolve().is_relative_to(target):
            problem = f"building here could overwrite or publish the input {path}"
            raise InputError(str(output), problem, "Choose a separate output folder with -o.")
    if output.exists() and not output.is_dir():
        raise InputError(str(output), "it is a file", "Name a folder with -o.")
