"""Taking sites through their jobs, depth first, so that only a few are in memory at once."""

import os
from collections import deque
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass
from functools import partial
from typing import Any

from sitegen.builder import jobs
from sitegen.builder.chart_cache import ChartCache
from sitegen.builder.fingerprint import style_key
from sitegen.builder.manifest import Manifest
from sitegen.builder.output import HOME
from sitegen.builder.sharing import Sharing
from sitegen.builder.survey import RESULTS, Stale, Survey
from sitegen.builder.workers import Workers
from sitegen.config.proposal import Proposal
from sitegen.problems import describe_failure
from sitegen.publish.bundle import Bundle, WordDocument

_PATIENCE = 0.2  # seconds: on Windows, Ctrl-C is heard only between waits


@dataclass(frozen=True)
class _Task:
    slug: str
    start: Callable[[], Future[Any]]
    then: Callable[[Any], None]
    is_a_step: bool = True  # of the progress bar, which cannot know ahead how many charts there are to draw

    def started(self) -> Future[Any]:
        """A fault in getting it ready fails its site alone, as one in a worker would."""
        try:
            return self.start()
        except Exception as error:
            failed: Future[Any] = Future()
            failed.set_exception(error)
            return failed


class Pipeline:
    """A site goes from analysis to pages, charts and documents. Each step puts the next at the head of the queue."""

    def __init__(self, survey: Survey, workers: Workers) -> None:
        self._survey, self._workers, self._output = survey, workers, survey.output
        self._failures = survey.report.failures
        self._sharing = Sharing(stale.setup for stale in survey.stale.values() if not stale.has_results)
        self._queue = deque(map(self._first_task, survey.keys))
        self._running: dict[Future[Any], _Task] = {}
        self._cards: dict[str, jobs.Cards] = {}
        self._compared_without: list[str] | None = None
        # A worker is asked, since it may be another machine. The analyses run while it answers.
        engine = survey.plan.theme.project.pdf_engine
        self._obstacle = workers.submit(jobs.printing_obstacle, engine) if survey.wants_pdfs else None

    def printing_obstacle(self) -> str | None:
        """Say why the PDFs that were asked for cannot be printed. This waits for the worker's answer."""
        return self._obstacle.result() if self._obstacle else None

    @property
    def pdfs(self) -> bool:
        return self._survey.wants_pdfs and self.printing_obstacle() is None

    def run(self, progress: Callable[[int, int], None]) -> None:
        stale, project = len(self._survey.stale), self._survey.plan.theme.project
        documents = (2 * stale + 1) * len(project.languages) if self._survey.wants_pdfs else 0
        documents += stale * len(project.languages) if "docx" in project.downloads else 0
        done, total = 0, len(self._queue) + stale + 1 + documents
        while self._start_tasks():
            for future in wait(self._running, _PATIENCE, FIRST_COMPLETED).done:
                done += self._running[future].is_a_step
                self._finish(future)
                progress(min(done, total - 1), total)
        progress(total, total)

    def _start_tasks(self) -> bool:
        """Whether anything is running, once every free worker has been given a task."""
        if self._is_comparison_due():
            self._queue.append(self._home_task())
        while self._queue and len(self._running) < self._workers.width:
            task = self._queue.popleft()
            if task.slug not in self._failures:
                self._running[task.started()] = task
        return bool(self._running)

    def _is_comparison_due(self) -> bool:
        """It starts once every site's figures are in, and again if a site fails after that."""
        if self._survey.keys.keys() - self._cards.keys() - self._failures.keys():
            return False
        is_under_way = any(task.slug == HOME for task in [*self._running.values(), *self._queue])
        return not is_under_way and self._compared_without != self._survey.absent()

    def _finish(self, future: Future[Any]) -> None:
        task, error = self._running.pop(future), future.exception()
        if error is not None and (task.slug == HOME or os.environ.get("SITEGEN_DEBUG")):
            raise error
        if error is not None:
            self._failures.setdefault(task.slug, describe_failure(error))
            for folder in self._survey.plan.editions_of(task.slug).values():
                self._output.discard(folder)
            self._cards.pop(task.slug, None)
        elif task.slug not in self._failures:
            task.then(future.result())

    def _first_task(self, slug: str) -> _Task:
        def stored() -> str:
            return (self._output.root / slug / RESULTS).read_bytes().decode()

        stale = self._survey.stale.get(slug)
        if stale is None:
            return _Task(slug, lambda: self._cards_of(slug, stored()), partial(self._keep_card, slug))
        if stale.has_results:
            return self._publishing(slug, stored)
        return _Task(slug, partial(self._analyse, stale), partial(self._analysed, slug))

    def _cards_of(self, slug: str, results: str) -> Future[jobs.Cards]:
        plan = self._survey.plan
        return self._workers.submit(jobs.cards_of, results, plan.theme, plan.setups[slug].own_words)

    def _analyse(self, stale: Stale) -> Future[str]:
        return self._workers.analyse(stale.setup, self._sharing.readings(stale.setup))

    def _analysed(self, slug: str, results: str) -> None:
        self._queue.appendleft(self._publishing(slug, lambda: results))

    def _publishing(self, slug: str, results: Callable[[], str]) -> _Task:
        def start() -> Future[Any]:
            proposal = Proposal.of(self._survey.plan.setups[slug])
            return self._workers.submit(jobs.publish, results(), self._survey.plan.theme, self.pdfs, proposal)

        return _Task(slug, start, lambda pages: self._published(slug, results(), pages))

    def _published(self, slug: str, results: str, pages: jobs.Pages) -> None:
        bundles, card, warnings = pages
        codes, messages = [code for code, _ in warnings], [message for _, message in warnings]
        key, look = self._survey.keys[slug], self._survey.look_of(slug)
        folders = self._survey.plan.editions_of(slug)
        for folder in folders.values():
            self._output.begin(folder, Manifest(key, look, self.pdfs, messages, codes))
            self._output.write(folder, RESULTS, results.encode())
        self._draw(slug, Manifest(key, look), {folder: bundles[language] for language, folder in folders.items()})
        self._survey.report.warnings[slug], self._survey.report.warning_codes[slug] = messages, codes
        self._keep_card(slug, card)

    def _keep_card(self, slug: str, card: jobs.Cards) -> None:
        self._cards[slug] = card

    def _home_task(self) -> _Task:
        survey, self._compared_without = self._survey, self._survey.absent()
        manifest = Manifest(survey.home_key(), survey.look, self.pdfs)
        self._output.begin(HOME, manifest)
        cards = list(self._cards.values())
        start = partial(self._workers.submit, jobs.compare, cards, survey.absent(), survey.plan.theme, self.pdfs)
        return _Task(HOME, start, lambda bundle: self._draw(HOME, manifest, {HOME: bundle}))

    def _draw(self, slug: str, manifest: Manifest, bundles: dict[str, Bundle]) -> None:
        """Share the charts that are not cached among the workers, and stage each folder's bundle once all are in."""
        theme = self._survey.plan.theme
        wanted = [picture for bundle in bundles.values() for picture in bundle.all_pictures()]
        # Only what this output was made from is reused, so a build into an empty folder starts from nothing.
        earlier = None if self._survey.is_forced else self._output.manifest(slug)
        charts = ChartCache(wanted, style_key(theme), earlier, manifest)

        def collect(drawn: dict[str, bytes]) -> None:
            charts.drawn |= drawn
            if charts.is_complete:
                charts.save()
                for folder, bundle in bundles.items():
                    self._stage(slug, folder, bundle.with_pictures(charts.drawn))

        for batch in charts.batches():
            start = partial(self._workers.submit, jobs.draw, batch, theme)
            self._queue.appendleft(_Task(slug, start, collect, is_a_step=False))
        collect({})

    def _stage(self, slug: str, folder: str, bundle: Bundle) -> None:
        for name, content in bundle.files.items():
            self._output.write(folder, name, content)
        for name, document in reversed(bundle.documents.items()):
            if isinstance(document, WordDocument):
                start = partial(self._workers.submit, jobs.convert_for_word, document, self._survey.plan.theme)
            else:
                start = partial(self._workers.submit, jobs.print_document, document)
            self._queue.appendleft(_Task(slug, start, partial(self._output.write, folder, name)))
