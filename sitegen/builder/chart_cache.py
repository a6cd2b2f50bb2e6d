"""The charts that one site or the home page needs: those that the last build drew, and those still to draw."""

import contextlib
import io
import zipfile
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from sitegen.builder import cache
from sitegen.builder.fingerprint import chart_cache_key
from sitegen.builder.manifest import Manifest
from sitegen.publish.bundle import Picture

_DRAWINGS_A_JOB = 5  # few enough for the workers to share one site, and enough to be worth a job


class ChartCache:
    """A zip file in the user's cache, named after the manifest of the folder that its charts were drawn for."""

    def __init__(self, wanted: Iterable[Picture], style_key: str, earlier: Manifest | None, own: Manifest) -> None:
        self._wanted = {picture.key: picture for picture in wanted}
        self._style_key = style_key
        self._earlier, self._own = earlier and _path(earlier), _path(own)
        self.drawn = self._load()  # by their keys

    def _load(self) -> dict[str, bytes]:
        if self._earlier:
            with contextlib.suppress(OSError, ValueError):  # it is missing, damaged, or not private
                kept = zipfile.ZipFile(io.BytesIO(cache.read(self._earlier)))
                names = set(kept.namelist())
                return {key: kept.read(self._name(key)) for key in self._wanted if self._name(key) in names}
        return {}

    def _name(self, key: str) -> str:
        return f"{self._style_key}/{key}"

    @property
    def is_complete(self) -> bool:
        return len(self.drawn) == len(self._wanted)

    def batches(self) -> list[list[Picture]]:
        """Divide the pictures that are missing into jobs, each of one language. A drawing's forms stay together."""
        missing: dict[str, dict[str, list[Picture]]] = defaultdict(lambda: defaultdict(list))
        for key, picture in self._wanted.items():
            if key not in self.drawn:
                missing[picture.language][picture.drawing_key].append(picture)
        return [
            [picture for forms in drawings[start : start + _DRAWINGS_A_JOB] for picture in forms]
            for drawings in (list(by_drawing.values()) for by_drawing in missing.values())
            for start in range(0, len(drawings), _DRAWINGS_A_JOB)
        ]

    def save(self) -> None:
        """Keep these charts in place of the last build's."""
        if self._earlier:
            with contextlib.suppress(OSError):
                self._earlier.unlink()
        if self._own:
            content = io.BytesIO()
            with zipfile.ZipFile(content, "w") as archive:
                for key, picture in self.drawn.items():
                    archive.writestr(self._name(key), picture)
            cache.write(self._own, content.getvalue())


def _path(manifest: Manifest) -> Path | None:
    return cache.path_of(chart_cache_key(manifest.analysis, manifest.look))
