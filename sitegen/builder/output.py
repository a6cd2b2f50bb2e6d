"""The output folder. Everything is written aside first, and put in place at the end by renames alone."""

import contextlib
import shutil
import signal
import stat
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from filelock import FileLock

from sitegen.builder.exchange import exchange
from sitegen.builder.manifest import HOME_MANIFEST, SITE_MANIFEST, Manifest
from sitegen.problems import InputError

HOME = ""  # stands for the top of the output where a slug would name a site's folder
_WORK, _LOCK = ".sitegen-work", ".sitegen.lock"
_GENERATOR = b'<meta name="generator" content="sitegen">'
_IN_FOLDER = "+"  # stands for the slash after a language, while a folder is staged
_SCAN_TIME = 0.3  # seconds for which a virus scanner may hold a new file


class Output:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._new, self._old = root / _WORK / "new", root / _WORK / "old"
        self._staged: dict[str, Manifest] = {}

    @contextlib.contextmanager
    def opened(self) -> Iterator[None]:
        """Wait for any other build here, and clear up after one that was killed."""
        self.root.mkdir(parents=True, exist_ok=True)
        with FileLock(self.root / _LOCK):
            self._tidy()
            try:
                yield
            finally:
                self._tidy()

    def manifest(self, slug: str) -> Manifest:
        return Manifest.read(self.root / slug / _manifest_name(slug))

    def slugs(self) -> set[str]:
        """Of the sites that earlier builds left here."""
        return {path.parent.name for path in self.root.glob(f"*/{SITE_MANIFEST}")}

    def editions(self) -> set[str]:
        """The sites' folders in further languages, such as "ar/mokha". Another build inside this one is not ours."""
        folders = (path.parent for path in self.root.glob(f"[!.]*/*/{SITE_MANIFEST}"))
        return {
            folder.relative_to(self.root).as_posix()
            for folder in folders
            if not any((folder.parent / name).exists() for name in (HOME_MANIFEST, SITE_MANIFEST))
        }

    def refuse_foreign(self, slug: str) -> None:
        """A page that some other tool wrote is not ours to replace."""
        folder = self.root / slug
        page = folder / "index.html"
        is_foreign = (
            page.is_file() and not (folder / _manifest_name(slug)).exists() and _GENERATOR not in page.read_bytes()
        )
        if is_foreign or folder.is_file():
            remedy = "Move it away, or choose another output folder with -o."
            raise InputError(
                str(page if is_foreign else folder), "sitegen did not write this, and will not replace it", remedy
            )

    def begin(self, slug: str, manifest: Manifest) -> None:
        self.discard(slug)
        self._staged[slug] = manifest

    def write(self, slug: str, name: str, content: bytes) -> None:
        path = self._stage(slug) / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        self._staged[slug].record(name, content)

    def discard(self, slug: str) -> None:
        self._staged.pop(slug, None)
        _remove_tree(self._stage(slug))

    def commit(self, gone: set[str]) -> list[Path]:
        """Put what is staged in place, and remove the pages of sites that no longer exist.

        Windows will not replace an open file, nor rename its folder. Such files are returned, and left for the next
        build, which finds that they differ from the manifest.
        """
        folders = sorted((set(self._staged) - {HOME}) | gone)
        for slug, manifest in self._staged.items():
            (self._stage(slug) / _manifest_name(slug)).write_bytes(manifest.to_bytes())
        whole = {slug for slug in folders if self._carry_over(slug)}
        if folders:
            self._old.mkdir(parents=True, exist_ok=True)
        if HOME in self._staged:
            for name in self._staged[HOME].files:
                (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        held = []
        # Unless a file is open, nothing below needs disk space.
        with _uninterrupted():
            for slug in folders:
                if not (slug in whole and self._swap(slug)):
                    held += self._replace_files(slug)
            if HOME in self._staged:
                held += self._replace_files(HOME)
        return sorted(held)

    def _stage(self, slug: str) -> Path:
        return self._new / (slug.replace("/", _IN_FOLDER) or ".home")

    def _carry_over(self, slug: str) -> bool:
        """Copy the user's own files from a site's folder into the one that will replace it, unless one is locked."""
        folder, ours = self.root / slug, {*self.manifest(slug).files, SITE_MANIFEST}
        for path in folder.rglob("*"):
            name = path.relative_to(folder)
            copy = self._stage(slug) / name
            if (path.is_symlink() or not path.is_dir()) and name.as_posix() not in ours and not copy.exists():
                copy.parent.mkdir(parents=True, exist_ok=True)
                try:
                    shutil.copy2(path, copy, follow_symlinks=False)
                except PermissionError:
                    return False
        return True

    def _swap(self, slug: str) -> bool:
        """False, with the folder as it was, if something in it or in its replacement is open."""
        folder, aside, stage = self.root / slug, self._old / self._stage(slug).name, self._stage(slug)
        folder.parent.mkdir(exist_ok=True)
        if exchange(stage, folder):
            return True
        was_there = folder.exists()
        try:
            if was_there:
                folder.rename(aside)
            if stage.exists():
                stage.rename(folder)
        except PermissionError, FileExistsError:
            if was_there and not folder.exists():
                aside.rename(folder)
            return False
        return True

    def _replace_files(self, slug: str) -> list[Path]:
        """One by one, leaving the user's own alone. It returns those that it could not replace or remove."""
        folder, stage, record = self.root / slug, self._stage(slug), _manifest_name(slug)
        manifest = self._staged.get(slug, Manifest())

        def remove(name: str) -> None:
            (folder / name).unlink(missing_ok=True)
            with contextlib.suppress(OSError):
                for parent in Path(name).parents:
                    (folder / parent).rmdir()

        def replace(name: str) -> None:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (stage / name).replace(folder / name)

        leftover = _refused(remove, self.manifest(slug).files.keys() - manifest.files.keys())
        if slug not in self._staged:  # a site that is gone keeps its manifest for as long as any of its files
            return [folder / name for name in leftover or _refused(remove, [record])]
        names = sorted(manifest.files, key=lambda name: name == "index.html")
        if leftover:
            manifest.files |= dict.fromkeys(leftover, "")  # still ours, and never current
            (stage / record).write_bytes(manifest.to_bytes())
        # The manifest goes first, so that the next build knows every file of one that stops here. The page goes last.
        outdated = [name for name in _refused(replace, [record, *names]) if not manifest.holds(folder, name)]
        return [folder / name for name in (*leftover, *outdated)]

    def _tidy(self) -> None:
        """A folder that was moved aside and never replaced goes back."""
        for old in self._old.glob("*"):
            folder = self.root / old.name.replace(_IN_FOLDER, "/")
            if (self._new / old.name).exists() and not folder.exists():
                old.rename(folder)
        _remove_tree(self.root / _WORK)


def _refused(step: Callable[[str], None], names: Iterable[str]) -> list[str]:
    """Take the step for each name, and return those for which it is not permitted even after a pause."""

    def is_refused(name: str) -> bool:
        try:
            step(name)
        except PermissionError:
            return True
        return False

    if refused := list(filter(is_refused, names)):
        time.sleep(_SCAN_TIME)
    return list(filter(is_refused, refused))


def _remove_tree(folder: Path) -> None:
    """Windows will not delete a read-only file, such as a user may keep in a site's folder."""
    shutil.rmtree(folder, ignore_errors=True)
    for path in folder.rglob("*"):
        if not path.is_symlink():
            with contextlib.suppress(OSError):
                path.chmod(stat.S_IRWXU)
    shutil.rmtree(folder, ignore_errors=True)


def _manifest_name(slug: str) -> str:
    return HOME_MANIFEST if slug == HOME else SITE_MANIFEST


@contextlib.contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ctrl-C is ignored for the moment that the renames take."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
