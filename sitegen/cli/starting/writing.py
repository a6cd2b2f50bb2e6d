"""Writing into a user's folder without ever losing an edit."""

import hashlib
import json
import shutil
from itertools import count
from pathlib import Path

from sitegen.builder.fingerprint import file_digest
from sitegen.problems import InputError

DATA_FOLDER = "data"
_RECORD = ".sitegen-init.json"


def refuse_existing(*paths: Path) -> None:
    for path in paths:
        if path.exists():
            raise InputError(str(path), "it exists already", "Choose another folder; nothing was written.")


class Written:
    """The checksum of each file as `init` wrote it, by which a later run tells an edited file from its own."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        try:
            self._checksums: dict[str, str] = dict(json.loads((folder / _RECORD).read_bytes()))
        except OSError, ValueError, TypeError:  # then every file counts as edited
            self._checksums = {}

    def is_free(self, path: Path) -> bool:
        """Whether writing here would lose nothing."""
        return not path.exists() or file_digest(path) == self._checksums.get(self._name(path))

    def write(self, path: Path, text: str) -> None:
        content = text.encode()
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        self._checksums[self._name(path)] = hashlib.sha256(content).hexdigest()

    def place_for(self, source: Path) -> Path:
        """Where a data file is kept. It replaces a namesake only if that is an earlier, shorter download."""
        if source.resolve().is_relative_to(self._folder.resolve()):
            return self._folder / source.resolve().relative_to(self._folder.resolve())
        stem, dot, endings = source.name.partition(".")
        names = (f"{stem}-{number}{dot}{endings}" if number > 1 else source.name for number in count(1))
        paths = (self._folder / DATA_FOLDER / name for name in names)
        return next(
            path for path in paths if not path.exists() or self._holds(path, source) or self._grew(path, source)
        )

    def store(self, source: Path, path: Path) -> None:
        if not (path.exists() and self._holds(path, source)):
            path.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, path)
            self._checksums[self._name(path)] = file_digest(path)

    def save(self) -> None:
        (self._folder / _RECORD).write_text(json.dumps(self._checksums, indent=1, sort_keys=True), "utf-8")

    def _holds(self, path: Path, source: Path) -> bool:
        """Whether it is this file's copy, though it may have been mended since."""
        return file_digest(source) in (self._checksums.get(self._name(path)), file_digest(path))

    def _grew(self, path: Path, source: Path) -> bool:
        return self.is_free(path) and set(path.read_bytes().splitlines()) <= set(source.read_bytes().splitlines())

    def _name(self, path: Path) -> str:
        return path.relative_to(self._folder).as_posix()
