"""Which sites are current, which must be rebuilt, and whether the comparison must be."""

from dataclasses import dataclass, field

from sitegen.builder.fingerprint import Checksums, analysis_key, digest, look_key, theme_key
from sitegen.builder.output import HOME, Output
from sitegen.builder.plan import Plan
from sitegen.config.load import SiteSetup
from sitegen.outcome import BuildReport
from sitegen.problems import SitegenError, describe_failure

RESULTS = "results.json"


@dataclass(frozen=True)
class Stale:
    setup: SiteSetup
    has_results: bool  # its `results.json` is current, so only the look has changed


@dataclass
class Survey:
    plan: Plan
    output: Output
    report: BuildReport
    look: str
    wants_pdfs: bool
    is_forced: bool
    checksums: Checksums = field(default_factory=Checksums)
    keys: dict[str, str] = field(default_factory=dict)  # of the analysis, for each site that will have current results
    stale: dict[str, Stale] = field(default_factory=dict)

    @classmethod
    def of(cls, plan: Plan, output: Output, chosen: set[str], wants_pdfs: bool, force: bool) -> Survey:
        failures = {slug: why for slug, why in plan.failures.items() if slug in chosen}
        report = BuildReport(output.root, failures=failures)
        survey = cls(plan, output, report, theme_key(plan.theme), wants_pdfs, force)
        for slug, setup in plan.setups.items():
            try:
                survey._place(setup, slug in chosen)
            except (SitegenError, OSError) as error:
                if slug in chosen:
                    failures[slug] = describe_failure(error)
        return survey

    @property
    def useful_workers(self) -> int:
        """The most workers that are worth starting. A few can share one site's charts and documents."""
        return max(1, 4 * len(self.stale))

    def absent(self) -> list[str]:
        """The sites that the comparison must leave out, as things stand."""
        return sorted(slug for slug in self.plan.folders if slug not in self.keys or slug in self.report.failures)

    def home_key(self) -> str:
        slugs = sorted(self.keys.keys() - self.report.failures.keys())
        present = (f"{slug} {self.keys[slug]} {self.plan.setups[slug].own_words}" for slug in slugs)
        return digest(*present, *self.absent())

    def look_of(self, slug: str) -> str:
        return self.look if slug == HOME else look_key(self.plan.setups[slug], self.look, self.checksums)

    def is_current(self, slug: str) -> bool:
        sources = self.home_key() if slug == HOME else self.keys[slug], self.look_of(slug), self.wants_pdfs
        folders = [HOME] if slug == HOME else self.plan.editions_of(slug).values()
        return all(
            (manifest.analysis, manifest.look, manifest.pdfs) == sources and manifest.holds(self.output.root / folder)
            for folder in folders
            for manifest in [self.output.manifest(folder)]
        )

    def _place(self, setup: SiteSetup, is_chosen: bool) -> None:
        slug, key, manifest = setup.slug, analysis_key(setup, self.checksums), self.output.manifest(setup.slug)
        for folder in self.plan.editions_of(slug).values():
            self.output.refuse_foreign(folder)
        has_results = manifest.analysis == key and manifest.holds(self.output.root / slug, RESULTS)
        if is_chosen or has_results:
            self.keys[slug] = key
        if not is_chosen:
            return
        if self.is_forced or not self.is_current(slug):
            self.stale[slug] = Stale(setup, has_results and not self.is_forced)
        else:
            self.report.unchanged.append(slug)
            self.report.warnings[slug], self.report.warning_codes[slug] = manifest.warnings, manifest.warning_codes
