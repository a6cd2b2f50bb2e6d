"""Wind resource assessments as a static website and PDF reports. The names in `__all__` are the public interface."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sitegen.outcome import BuildError, BuildReport
from sitegen.problems import InputError, SitegenError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from sitegen.results import Assessment

__all__ = ["BuildError", "BuildReport", "InputError", "SitegenError", "assess", "build", "figure"]


def assess(
    path: str | os.PathLike[str],
    *,
    height: float | None = None,
    speed: str | None = None,
    direction: str | None = None,
    unit: str | None = None,
    station: str | int | None = None,
) -> Assessment:
    """Assess a site folder, its `site.toml` or a bare data file. The keywords stand for the keys under `[data]`."""
    from sitegen.config.load import load_any, project_folder
    from sitegen.config.toml import is_toml
    from sitegen.results import Origin
    from sitegen.stages import assess_site

    keys = {"height": height, "speed": speed, "direction": direction, "unit": unit, "station": station}
    setup = load_any(Path(path), {key: value for key, value in keys.items() if value is not None})
    is_in_a_project = is_toml(setup.folder / setup.file_name)  # a bare data file is not
    folder = str(project_folder(setup.folder).resolve()) if is_in_a_project else None
    return assess_site(setup).with_origin(Origin(folder, setup.own_words))


def figure(
    site: Assessment | Sequence[Assessment],
    name: str,
    *,
    wide: bool = False,
    language: str = "en",
    style: str | Path | Mapping[str, Any] | None = None,
) -> Figure:
    """Draw a chart of a site as a Matplotlib figure. The names are those of its files in `figures/`, such as "rose".

    A list of sites gives the charts of the comparison, such as "atlas". `wide` draws for the full width of a page.
    `style` is a Matplotlib style, laid over the project's. The caller's own Matplotlib settings stay as they are.
    """
    from sitegen.publish.figures import draw_figure

    return draw_figure(site, name, wide, language, style)


def build(
    sites: str | os.PathLike[str] = "sites",
    output: str | os.PathLike[str] = "output",
    *,
    pdf: bool = True,
    only: str | list[str] | None = None,
    jobs: int | None = None,
    force: bool = False,
    strict: bool = False,
    scheduler: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> BuildReport:
    """Build the website and its PDFs. `progress` is called with the steps done and their total.

    If a site fails, or warns when `strict` is set, the rest are still built, and `BuildError` is raised after.
    """
    from sitegen.builder.build import Options, build_project

    chosen = (only,) if isinstance(only, str) else tuple(only or ())
    report = build_project(Path(sites), Path(output), Options(pdf, chosen, jobs, force, scheduler), progress)
    if report.failures or (strict and (report.notes or any(report.warnings.values()))):
        raise BuildError(report)
    return report
