"""A build: plan it, skip what is unchanged, run the rest, and put the output in place."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from sitegen.builder.output import HOME, Output
from sitegen.builder.plan import Plan, plan_project, refuse_overwriting
from sitegen.builder.survey import Survey
from sitegen.config.load import slugify
from sitegen.outcome import BuildReport
from sitegen.problems import InputError


@dataclass(frozen=True)
class Options:
    pdf: bool = True
    only: tuple[str, ...] = ()
    jobs: int | None = None
    force: bool = False
    scheduler: str | None = None


def build_project(
    sites: Path, folder: Path, options: Options, progress: Callable[[int, int], None] | None
) -> BuildReport:
    output = Output(folder)
    plan = plan_project(sites, output.slugs())
    refuse_overwriting(plan, folder)
    chosen = _chosen(plan, sites, options.only)
    with output.opened():
        for top in plan.editions_of(HOME).values():
            output.refuse_foreign(top)
        survey = Survey.of(plan, output, chosen, options.pdf, options.force)
        report = survey.report
        report.notes += plan.notes
        if survey.stale or options.force or not survey.is_current(HOME):
            from sitegen.builder.pipeline import Pipeline
            from sitegen.builder.workers import start_workers

            with start_workers(options.jobs, options.scheduler, survey.useful_workers) as workers:
                pipeline = Pipeline(survey, workers)
                pipeline.run(progress or (lambda done, total: None))
                if obstacle := pipeline.printing_obstacle():
                    report.notes.append(obstacle)
            report.built = [slug for slug in survey.stale if slug not in report.failures]
        strangers = sorted(output.slugs() - plan.folders.keys())
        if plan.lone_site is None:
            report.removed = strangers
        elif strangers:
            report.notes.append(
                f"{folder} also holds {', '.join(strangers)}, not found beside {sites}. Their pages are kept, but are "
                "no longer in the comparison. Build a folder of all the sites, or choose another output with -o."
            )
        kept = {
            folder
            for slug in {*plan.folders, *strangers} - {*report.removed}
            for folder in plan.editions_of(slug).values()
        }
        if held := output.commit(gone={*report.removed, *(output.editions() - kept)}):
            report.removed = sorted(set(report.removed) - output.slugs())
            report.notes.append(_close_these(held))
    return report


def _close_these(held: list[Path]) -> str:
    return (
        "These are still as they were, because another program has them open or they are read-only. "
        "Everything else is updated. Close them, and build again:" + "".join(f"\n  {path}" for path in held)
    )


def _chosen(plan: Plan, sites: Path, only: tuple[str, ...]) -> set[str]:
    for name in only:
        if slugify(name) not in plan.folders:
            raise InputError(
                str(sites), f'there is no site "{name}"', f"Choose from: {', '.join(list(plan.folders)[:20])}"
            )
    if only:
        return set(map(slugify, only))
    return {plan.lone_site} if plan.lone_site else set(plan.folders)
