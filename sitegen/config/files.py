"""Which files a `file` key names. The readers and the rebuild check must agree on this."""

import glob
from collections.abc import Iterable, Sequence
from pathlib import Path

from sitegen.problems import InputError
from sitegen.sources.record import FOLDER, RECORD

_NOT_DATA = {"site.toml", "sitegen.toml", "notes.md", "thumbs.db", "desktop.ini"}


def find_files(names: Sequence[str], folder: Path, key: str) -> list[Path]:
    """Expand paths, folders and globs, in a fixed order and without repeats."""
    found: dict[Path, None] = {}
    for name in names:
        try:
            matches = _expand(name.replace("\\", "/"), folder)
        except OSError, ValueError:  # a name that the system cannot even look for
            matches = []
        if not matches:
            remedy = "Check the name; a path starts at the site's folder."
            raise InputError(str(folder / "site.toml"), f'no file matches "{name}"', remedy, key=key)
        found.update(dict.fromkeys(matches))
    return list(found)


def _expand(name: str, folder: Path) -> list[Path]:
    path = folder / name
    if path.is_file():
        return [path]
    if path.is_dir():
        found = find_all_files(path)
    else:
        found = _data_among(folder / match for match in glob.glob(name, root_dir=folder, recursive=True))  # noqa: PTH207
    return _without_fetched(found, name)


def _without_fetched(found: list[Path], name: str) -> list[Path]:
    """A wide glob for a site's own data must not take in its fetched reference."""
    if FOLDER in Path(name).parts:
        return found
    return [path for path in found if not (path.parent.name == FOLDER and path.with_name(RECORD).is_file())]


def find_all_files(folder: Path) -> list[Path]:
    """Those at any depth that may be data."""
    return _data_among(folder.rglob("*"))


def _data_among(paths: Iterable[Path]) -> list[Path]:
    return sorted(filter(_may_be_data, paths), key=Path.as_posix)


def _may_be_data(path: Path) -> bool:
    is_notes = path.match("notes.*.md")
    return (
        path.is_file() and not path.name.startswith((".", "~$")) and path.name.lower() not in _NOT_DATA and not is_notes
    )
