"""Each site's wind, kept between builds so that a changed tariff need not read the data again.

It holds raw records, so it lives in the user's cache and never in the output, which is published.
"""

from __future__ import annotations

import contextlib
import os
import pickle
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from sitegen.builder import cache

if TYPE_CHECKING:
    from sitegen.stages.site_wind import SiteWind


@dataclass(frozen=True)
class Entry:
    """The place of one site's wind."""

    path: Path
    is_reused: bool  # else it is only written

    @classmethod
    def of(cls, key: str, may_reuse: bool) -> Entry | None:
        """None where the user has no cache."""
        if (path := cache.path_of("wind", key)) is None:
            return None
        return cls(path, may_reuse and os.path.isfile(path))  # noqa: PTH113 (this one never raises)

    def load(self) -> SiteWind | None:
        if not self.is_reused:
            return None
        with ThreadPoolExecutor(1) as aside:  # a second core reads and checks it while this one imports
            content = aside.submit(cache.read, self.path)
            from sitegen.stages.site_wind import SiteWind
        try:
            wind = pickle.loads(content.result())
        except Exception:  # besides a bad file, a library that has changed can fail in any way
            return None
        return wind if isinstance(wind, SiteWind) else None

    @contextlib.contextmanager
    def saving(self, wind: SiteWind) -> Iterator[None]:
        """Write it on a second core, while the caller goes on."""
        with ThreadPoolExecutor(1) as aside:
            aside.submit(cache.write, self.path, cache.pickled(wind))
            yield
