"""Names that the templates of earlier releases use. A project's overrides may be copies of those templates."""

from types import ModuleType, SimpleNamespace

from sitegen.results import Assessment
from sitegen.words import evidence, funding, project, show, summary, terms


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def _suits(suitable: bool | None) -> str:
    return {True: "Yes", False: "No", None: "Not known"}[suitable]


def _plant(site: Assessment) -> str:
    turbine = site.energy.turbine
    turbines = "one turbine" if turbine.count == 1 else f"{turbine.count} turbines"
    return f"{turbines} ({show.shortened(turbine.name, 60)}, {show.plain(turbine.hub_height_m)} m hub)"


def _extended(module: ModuleType, **names: object) -> SimpleNamespace:
    return SimpleNamespace(**vars(module), **names)


SHOW = _extended(show, counted=_counted, suits=_suits, MONTHS=tuple(map(show.month, range(1, 13))))
SUMMARY = _extended(
    summary,
    plant=_plant,
    evidence=evidence.in_brief,
    GRADE_MEANINGS={grade: terms.grade_meaning(grade) for grade in "ABCD"},
)
FUNDED = SimpleNamespace(**vars(funding) | vars(project))
