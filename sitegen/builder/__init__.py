"""A build: plan it, skip what is unchanged, run the rest, and put the output in place."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from sitegen.builder.fingerprint import analysis_key, digest, theme_key
from sitegen.builder.output import HOME, Output
from sitegen.builder.pipeline import RESULTS, Pipeline, Stale
from sitegen.builder.plan import Plan, plan_project, refuse_overwriting
from sitegen.builder.workers import start_workers
from sitegen.config.load import slugify
from sitegen.config.theme import OVERRIDES, unused_overrides
from sitegen.outcome import BuildReport
from sitegen.problems import InputError, SitegenError, describe_failure
from sitegen.publish.pdf import PANGO_HELP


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
    plan = plan_project(sites)
    refuse_overwriting(plan, folder)
    chosen = _chosen(plan, sites, options.only)
    report = BuildReport(folder, failures={slug: why for slug, why in plan.failures.items() if slug in chosen})
    report.notes += [
        f"{OVERRIDES}/{name} replaces no template, and is not used." for name in unused_overrides(plan.theme)
    ]
    output, look = Output(folder), theme_key(plan.theme)

    with output.opened():
        output.refuse_foreign(HOME)
        keys, stale = _sort_sites(plan, output, look, chosen, options, report)

        def absent() -> list[str]:
            return sorted(slug for slug in plan.folders if slug not in keys or slug in report.failures)

        def home_key() -> str:
            return digest(
                *(f"{slug} {key}" for slug, key in sorted(keys.items()) if slug not in report.failures), "", *absent()
            )

        home = output.manifest(HOME)
        if (
            stale
            or options.force
            or (home.analysis, home.look, home.pdfs) != (home_key(), look, options.pdf)
            or not home.holds(folder)
        ):
            rebuilt = [site.setup.slug for site in stale]
            with start_workers(options.jobs, options.scheduler, most_useful=3 * len(stale) or 1) as workers:
                pipeline = Pipeline(
                    workers,
                    output,
                    plan.theme,
                    look,
                    options.pdf,
                    report,
                    home_key,
                    absent,
                    progress or (lambda *_: None),
                )
                pipeline.run(stale, current=sorted(keys.keys() - rebuilt))
                report.notes += [PANGO_HELP] * (options.pdf and not pipeline.pdfs)
            report.built = [slug for slug in rebuilt if slug not in report.failures]
        output.commit(existing=plan.folders)
    return report


def _chosen(plan: Plan, sites: Path, only: tuple[str, ...]) -> set[str]:
    for name in only:
        if slugify(name) not in plan.folders:
            raise InputError(
                str(sites), f'there is no site "{name}"', f"Choose from: {', '.join(list(plan.folders)[:20])}"
            )
    return set(map(slugify, only) if only else plan.folders)


def _sort_sites(
    plan: Plan, output: Output, look: str, chosen: set[str], options: Options, report: BuildReport
) -> tuple[dict[str, str], list[Stale]]:
    """The analysis key of each site that will have current results, and the sites that must be rebuilt for that."""
    keys, stale = {}, []
    for slug, setup in plan.setups.items():
        try:
            key = analysis_key(setup)
            output.refuse_foreign(slug)
        except (SitegenError, OSError) as error:
            report.failures |= {slug: describe_failure(error)} if slug in chosen else {}
            continue
        manifest, folder = output.manifest(slug), output.root / slug
        has_results = manifest.analysis == key and manifest.holds(folder, RESULTS)
        if slug in chosen or has_results:
            keys[slug] = key
        if slug not in chosen:
            continue
        if (
            has_results
            and not options.force
            and (manifest.look, manifest.pdfs) == (look, options.pdf)
            and manifest.holds(folder)
        ):
            report.unchanged.append(slug)
            report.warnings[slug] = manifest.warnings
        else:
            stale.append(Stale(setup, key, has_results and not options.force))
    return keys, stale
