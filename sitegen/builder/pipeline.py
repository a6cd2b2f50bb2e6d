"""Taking sites through their jobs, depth first, so that only a few are in memory at once."""

import os
from collections import deque
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from sitegen.builder import jobs
from sitegen.builder.manifest import Manifest
from sitegen.builder.output import HOME, Output
from sitegen.builder.workers import Workers
from sitegen.config.load import SiteSetup
from sitegen.config.theme import Theme
from sitegen.outcome import BuildReport
from sitegen.problems import describe_failure
from sitegen.publish.bundle import Bundle

RESULTS = "results.json"
_STEPS_A_SITE = 4  # analysis, pages and two PDFs


@dataclass(frozen=True)
class Stale:
    """A site to rebuild."""

    setup: SiteSetup
    analysis: str
    has_results: bool  # its `results.json` is current, so only the look has changed


@dataclass(frozen=True)
class _Task:
    slug: str
    start: Callable[[], Future[Any]]
    then: Callable[[Any], None]


@dataclass
class Pipeline:
    workers: Workers
    output: Output
    theme: Theme
    look: str
    wants_pdfs: bool
    report: BuildReport
    home_key: Callable[[], str]
    absent: Callable[[], list[str]]
    progress: Callable[[int, int], None]
    cards: dict[str, str] = field(default_factory=dict)
    _queue: deque[_Task] = field(default_factory=deque)
    _unpublished: set[str] = field(default_factory=set)
    _compared_without: list[str] | None = None

    def run(self, stale: list[Stale], current: list[str]) -> None:
        self._printer = self.workers.submit(jobs.can_print) if self.wants_pdfs else None
        self._unpublished = {site.setup.slug for site in stale} | set(current)
        for site in stale:
            self._queue.append(self._first_task(site))
        if len(stale) < self.workers.width:
            self.workers.submit(jobs.warm_up)
        for slug in current:
            start = partial(self._with_results, slug, jobs.card_of)
            self._queue.append(_Task(slug, start, partial(self._keep_card, slug)))
        self._drain(len(stale) * (_STEPS_A_SITE if self.wants_pdfs else 2) + len(current) + 1 + self.wants_pdfs)

    @property
    def pdfs(self) -> bool:
        return self._printer is not None and bool(self._printer.result())

    def _drain(self, total: int) -> None:
        running: dict[Future[Any], _Task] = {}
        done = 0
        while True:
            # The comparison starts once every site's figures are in, and again if a site fails after that.
            idle_home = (
                all(task.slug != HOME for task in [*running.values(), *self._queue]) if not self._unpublished else False
            )
            if idle_home and self._compared_without != self.absent():
                self._queue.append(self._home_task())
            while self._queue and len(running) < self.workers.width:
                task = self._queue.popleft()
                if task.slug not in self.report.failures:
                    running[task.start()] = task
            if not running:
                return self.progress(total, total)
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                self._finish(running.pop(future), future)
                done += 1
                self.progress(min(done, total - 1), total)

    def _finish(self, task: _Task, future: Future[Any]) -> None:
        if (error := future.exception()) is None:
            if task.slug not in self.report.failures:
                task.then(future.result())
            return
        if task.slug == HOME or os.environ.get("SITEGEN_DEBUG"):
            raise error
        self.report.failures.setdefault(task.slug, describe_failure(error))
        self.output.discard(task.slug)
        self.cards.pop(task.slug, None)
        self._unpublished.discard(task.slug)

    def _with_results(self, slug: str, job: Callable[..., Any], *arguments: Any) -> Future[Any]:
        return self.workers.submit(job, self._results(slug), *arguments)

    def _results(self, slug: str) -> str:
        return (self.output.root / slug / RESULTS).read_bytes().decode()

    def _first_task(self, site: Stale) -> _Task:
        slug = site.setup.slug
        start = (
            partial(self._with_results, slug, str) if site.has_results else partial(self.workers.analyse, site.setup)
        )
        return _Task(slug, start, partial(self._analysed, site))

    def _analysed(self, site: Stale, results: str) -> None:
        start = partial(self.workers.submit, jobs.publish, results, self.theme, self.pdfs)
        self._queue.appendleft(_Task(site.setup.slug, start, partial(self._published, site, results)))

    def _published(self, site: Stale, results: str, published: tuple[Bundle, str, list[str]]) -> None:
        slug, (bundle, card, warnings) = site.setup.slug, published
        self.output.begin(slug, Manifest(site.analysis, self.look, self.pdfs, warnings))
        self.output.write(slug, RESULTS, results.encode())
        self.report.warnings[slug] = warnings
        self._stage(slug, bundle)
        self._keep_card(slug, card)

    def _keep_card(self, slug: str, card: str) -> None:
        self.cards[slug] = card
        self._unpublished.discard(slug)

    def _home_task(self) -> _Task:
        self._compared_without = self.absent()
        self.output.begin(HOME, Manifest(self.home_key(), self.look, self.pdfs))
        start = partial(
            self.workers.submit, jobs.compare, list(self.cards.values()), self.absent(), self.theme, self.pdfs
        )
        return _Task(HOME, start, partial(self._stage, HOME))

    def _stage(self, slug: str, bundle: Bundle) -> None:
        for name, content in bundle.files.items():
            self.output.write(slug, name, content)
        for name, document in reversed(bundle.documents.items()):
            start = partial(self.workers.submit, jobs.print_document, document)
            self._queue.appendleft(_Task(slug, start, partial(self.output.write, slug, name)))
