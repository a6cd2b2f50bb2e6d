"""Each folder's album of charts and compiled templates, kept between builds in the user's cache."""

import contextlib
import pickle
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from sitegen import album
from sitegen.builder import cache
from sitegen.builder.fingerprint import album_key
from sitegen.builder.manifest import Manifest


@dataclass(frozen=True)
class Shelf:
    """Where a job finds the album of the folder that it replaces, and leaves its own."""

    earlier: Path | None = None
    own: Path | None = None

    @classmethod
    def of(cls, earlier: Manifest | None, own: Manifest) -> "Shelf":
        return cls(_path(earlier) if earlier else None, _path(own))

    @contextlib.contextmanager
    def opened(self) -> Iterator[None]:
        pages = self._load()
        with album.opened(pages):
            yield
        if self.earlier:
            with contextlib.suppress(OSError):
                self.earlier.unlink()
        if self.own:
            cache.write(self.own, cache.pickled(pages.used))

    def _load(self) -> album.Album:
        if self.earlier:
            with contextlib.suppress(Exception):  # besides a bad file, a library that has changed can fail in any way
                return album.Album(pickle.loads(cache.read(self.earlier)))
        return album.Album()


def _path(manifest: Manifest) -> Path | None:
    return cache.path_of("album", album_key(manifest.analysis, manifest.look))
