"""Files in the user's cache, which is private and never published.

What is read from it is published, so only a file that nobody else could have written is read.
A failure here costs only time.
"""

import contextlib
import hashlib
import os
import stat
import sys
import tempfile
from pathlib import Path

from platformdirs import user_cache_path

MOST_BYTES = 1_000_000_000
MOST_FILES = 2000
_SEAL_BYTES = 32


def path_of(key: str) -> Path | None:
    """Return where the file with this key is kept, or None if the user has no cache."""
    try:
        cache = Path(os.environ.get("SITEGEN_CACHE") or user_cache_path("sitegen", appauthor=False)).resolve()
        # Windows shows no owner or mode here, but keeps a user's profile from others.
        is_exposed = sys.platform == "win32" and not cache.is_relative_to(Path.home().resolve())
    except OSError, RuntimeError:  # an account without a home
        return None
    return None if is_exposed else cache / "charts" / f"{key}.charts"


def read(path: Path) -> bytes:
    """It raises unless the file is private, and just as it was written."""
    with path.open("rb") as file:
        status = os.fstat(file.fileno())
        if not _is_private(status):
            raise PermissionError(path)
        seal, content = file.read(_SEAL_BYTES), file.read(status.st_size)
    if seal != _seal(path, content):
        raise ValueError("damaged")
    with contextlib.suppress(OSError):
        os.utime(path)  # the longest unused are the first to go
    return content


def write(path: Path, content: bytes) -> None:
    if len(content) > MOST_BYTES:
        return
    folder = path.parent
    with contextlib.suppress(OSError):
        folder.mkdir(0o700, parents=True, exist_ok=True)
        if not _is_private(folder.stat()):
            return
        _make_room(folder, path.suffix, len(content))
        handle, draft = tempfile.mkstemp(path.suffix, dir=folder)  # which only its owner can read
        try:
            with os.fdopen(handle, "wb") as file:
                file.writelines((_seal(path, content), content))
            Path(draft).replace(path)
        finally:
            Path(draft).unlink(missing_ok=True)


def _seal(path: Path, content: bytes) -> bytes:
    """The name is part of the checksum, so that one site's file cannot pass for another's."""
    checksum = hashlib.sha256(path.name.encode())
    checksum.update(content)
    return checksum.digest()


def _is_private(status: os.stat_result) -> bool:
    if sys.platform == "win32":
        return True
    return status.st_uid == os.getuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def _make_room(folder: Path, ending: str, size: int) -> None:
    """Delete the least recently used cache files until one more fits."""
    found = {}
    for path in folder.glob(f"*{ending}"):
        with contextlib.suppress(FileNotFoundError):  # another worker is doing the same
            found[path] = path.stat()
    for count, path in enumerate(sorted(found, key=lambda path: -found[path].st_mtime_ns), 2):
        size += found[path].st_size
        if size > MOST_BYTES or count > MOST_FILES:
            path.unlink(missing_ok=True)
