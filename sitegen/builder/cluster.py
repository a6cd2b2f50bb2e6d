"""Running the jobs on a Dask cluster whose workers share no disk with this machine."""

import os
import tempfile
import threading
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import replace
from pathlib import Path, PurePath
from typing import Any

from sitegen.builder import jobs
from sitegen.builder.fingerprint import source_key
from sitegen.builder.workers import Workers
from sitegen.config.files import find_files
from sitegen.config.load import SiteSetup
from sitegen.evidence import Reading
from sitegen.problems import SitegenError

# Matplotlib's fonts and Pango are not safe across threads, which a Dask worker has.
_ONE_AT_A_TIME = threading.Lock()


class Cluster(Workers):
    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise SitegenError('--scheduler needs the Dask extra. Install it with: pip install ".[dask]"') from None
        self._client: Any
        try:
            self._client = distributed.Client(address, timeout=15, set_as_default=False)
        except (OSError, ValueError) as error:
            raise SitegenError(f"no Dask scheduler answers at {address} ({error}). Check the address.") from None
        try:
            self._client.wait_for_workers(1, timeout=60)
        except TimeoutError:
            self.close()
            raise SitegenError(
                f"the scheduler at {address} has no workers. Start some with: dask worker {address}"
            ) from None
        self._executor = self._client.get_executor(pure=False)
        self.width = 2 * len(self._client.nthreads())

    def submit(self, job: Callable[..., Any], *arguments: Any) -> Future[Any]:
        future: Future[Any] = self._executor.submit(_Parcel(source_key(), job, arguments))
        return future

    def analyse(self, setup: SiteSetup, readings: dict[str, Reading]) -> Future[str]:
        """Send the site's files with the job, since a worker cannot read them from this machine."""
        paths = set(setup.input_files())
        if "data" in readings and not (setup.site.has_system or setup.site.demand.file):  # they may read it too
            paths -= set(find_files(setup.site.data.file, setup.folder, "data.file"))
        files = {_mirrored(path): path.read_bytes() for path in paths}
        return self.submit(_analyse_shipped, setup, readings, _mirrored(setup.folder), files)

    def close(self) -> None:
        self._client.close()


class _Parcel:
    """A job and its arguments, closed up so that Dask does not take them apart as a graph."""

    def __init__(self, version: str, job: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
        self.version, self.job, self.arguments = version, job, arguments

    def __call__(self) -> Any:
        if self.version != source_key():
            raise SitegenError("a Dask worker has another version of sitegen. Install the same one on every worker.")
        with _ONE_AT_A_TIME:
            return self.job(*self.arguments)


def _mirrored(path: PurePath) -> str:
    """A path's place in a copy of this machine's tree."""
    return "/".join(part.strip("/\\:") for part in PurePath(os.path.abspath(path)).parts).lstrip("/")  # noqa: PTH100


def _analyse_shipped(setup: SiteSetup, readings: dict[str, Reading], folder: str, files: dict[str, bytes]) -> str:
    with tempfile.TemporaryDirectory() as temporary:
        root = Path(temporary)
        (root / folder).mkdir(parents=True, exist_ok=True)
        for name, content in files.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(content)

        def moved(name: str) -> str:
            return str(root / _mirrored(PurePath(name))) if PurePath(name).is_absolute() else name

        try:
            return jobs.analyse(replace(setup.with_file_names(moved), folder=root / folder), readings)
        except SitegenError as error:
            raise SitegenError(
                str(error).replace(str(root / folder), str(setup.folder)).replace(temporary, "")
            ) from None
