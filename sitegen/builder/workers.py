"""Where jobs run: in this process, or in a pool of local ones."""

import contextlib
import os
import shutil
import signal
import tempfile
import threading
import time
import warnings
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Future
from typing import Any

import loky
import psutil

from sitegen.builder import jobs
from sitegen.config.load import SiteSetup
from sitegen.evidence import Reading
from sitegen.processes import is_alive, kill_trees

_ENVIRONMENT = {"OPENBLAS_NUM_THREADS": "1"}  # its idle threads would spin on the other workers' cores


class Workers:
    """The plain case, which runs each job as it is submitted."""

    width = 1  # how many jobs to keep in flight

    def submit(self, job: Callable[..., Any], *arguments: Any) -> Future[Any]:
        future: Future[Any] = Future()
        try:
            future.set_result(job(*arguments))
        except Exception as error:
            future.set_exception(error)
        return future

    def analyse(self, setup: SiteSetup, readings: dict[str, Reading]) -> Future[str]:
        return self.submit(jobs.analyse, setup, readings)

    def close(self) -> None:
        pass


class Processes(Workers):
    """loky's pool, unlike the standard one, does not run a caller's script again in each worker."""

    def __init__(self, count: int) -> None:
        self.width = count
        # Workers are killed at the end, which is quick, and so cannot clear up after themselves.
        self._scratch = tempfile.TemporaryDirectory(prefix="sitegen-", ignore_cleanup_errors=True)
        self._pool = self._start()

    def _start(self) -> Any:
        # It replaces a worker that has grown by 300 MB, which is welcome and needs no announcing.
        warnings.filterwarnings("ignore", "A worker (was restarted|stopped)", module="loky")
        return loky.ProcessPoolExecutor(
            self.width, initializer=_follow_parent, initargs=(os.getpid(), self._scratch.name), env=_ENVIRONMENT
        )

    def submit(self, job: Callable[..., Any], *arguments: Any) -> Future[Any]:
        try:
            future: Future[Any] = self._pool.submit(job, *arguments)
        except BrokenExecutor:  # a worker died, and took the jobs then in flight with it
            self._pool = self._start()
            future = self._pool.submit(job, *arguments)
        return future

    def close(self) -> None:
        self._pool.shutdown(kill_workers=True)
        self._scratch.cleanup()


def _follow_parent(parent: int, scratch: str) -> None:
    """Leave Ctrl-C to the parent, and do not outlive it if it is killed."""

    def watch() -> None:
        # Not by getppid, which on Windows goes on naming a parent that has died.
        with contextlib.suppress(psutil.NoSuchProcess):
            builder = psutil.Process(parent)
            while is_alive(builder):
                time.sleep(0.5)
        kill_trees(psutil.Process().children())  # a browser, perhaps
        shutil.rmtree(scratch, ignore_errors=True)
        os._exit(1)

    tempfile.tempdir = scratch
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def start_workers(count: int | None, scheduler: str | None, most_useful: int) -> contextlib.closing[Workers]:
    """Connect to a Dask scheduler if one is named, or else start `count` local workers, by default one a core."""
    if scheduler is not None:
        from sitegen.builder.cluster import Cluster

        return contextlib.closing(Cluster(scheduler))
    count = min(loky.cpu_count() if count is None else count, most_useful)
    return contextlib.closing(Workers() if count <= 1 else Processes(count))
