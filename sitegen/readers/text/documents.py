"""Opening a file: one document for each table that it may hold."""

import gzip
import hashlib
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import Any

from sitegen.evidence import Ints
from sitegen.problems import InputError
from sitegen.readers.limits import LIMITS, check_limit
from sitegen.readers.text import spreadsheets
from sitegen.readers.text.decoding import to_utf8
from sitegen.readers.text.quotes import one_row_a_line

HEAD_LINES = 3000
_HEAD_BYTES = 1_000_000
_DEEPEST = 3  # archives within archives
_BYTES = "bytes after unpacking"
_JSON = re.compile(rb'\s*(?:\[\s*)?\{\s*"')
_DAMAGE = (OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error, lzma.LZMAError)


@dataclass(frozen=True, eq=False)
class Document:
    """A file, a member of an archive or a sheet of a workbook."""

    name: str  # fit to publish
    place: str  # for error messages
    data: bytes  # clean UTF-8, unless binary
    binary: bool = False
    sheet: str | None = None
    packed: bool = False  # one of several in an archive
    lines: Ints | None = None  # in an excerpt, the index that each line has in the whole
    parsed: dict[object, Any] | None = None  # where several sites read it, what need not be parsed again

    def line_numbers(self, indices: Ints) -> Ints:
        """As an editor shows them for the file."""
        return (indices if self.lines is None else self.lines[indices]) + 1

    @cached_property
    def head(self) -> list[str]:
        """The first lines."""
        text = "" if self.binary else self.data[:_HEAD_BYTES].decode(errors="replace")
        return text.split("\n", HEAD_LINES)[:HEAD_LINES]

    @property
    def is_short(self) -> bool:
        """Whether `head` is all of it."""
        return len(self.data) <= _HEAD_BYTES and len(self.head) < HEAD_LINES

    @property
    def is_json(self) -> bool:
        return not self.binary and _JSON.match(self.data) is not None

    def find(self, pattern: str, within: int = 40) -> int | None:
        """The index of the first line that holds a pattern, in any letter case."""
        search = re.compile(pattern, re.IGNORECASE).search
        return next((index for index, line in enumerate(self.head[:within]) if search(line[:4000])), None)


class Opener:
    """Opens the files of one source, keeping their checksums and holding them to the limits together."""

    def __init__(self) -> None:
        self.checksums: dict[str, str] = {}
        self._bytes = self._files = 0

    def open(self, path: Path) -> list[Document]:
        try:
            check_limit(str(path), _BYTES, self._bytes + path.stat().st_size)
            if not path.is_file():
                raise InputError(str(path), "this is not a file", "Name one file.")
            raw = path.read_bytes()
        except OSError as error:
            raise InputError(str(path), f"cannot be read: {error.strerror}", "Check its name and rights.") from error
        self.record(path, hashlib.sha256(raw).hexdigest())
        try:
            documents = list(self._unpack(raw, path.name, str(path), depth=0, packed=False))
        except _DAMAGE as error:
            problem = "the archive is damaged, cut short or locked with a password"
            raise InputError(str(path), problem, "Download it again, or unpack it yourself.") from error
        return documents or [Document(path.name, str(path), b"")]

    def record(self, path: Path, checksum: str) -> None:
        name, copy = path.name, 1
        while self.checksums.setdefault(name, checksum) != checksum:  # namesakes from different folders
            copy += 1
            name = f"{path.name} ({copy})"

    def _unpack(self, raw: bytes, name: str, place: str, depth: int, packed: bool) -> Iterator[Document]:
        if depth > _DEEPEST:
            raise InputError(place, "archives are nested too deeply", "Unpack it yourself.")
        if raw.startswith(b"\x1f\x8b"):
            inner = gzip.GzipFile(fileobj=io.BytesIO(raw)).read(LIMITS[_BYTES] - self._bytes + 1)
            check_limit(place, _BYTES, self._bytes + len(inner))
            yield from self._unpack(inner, name, place, depth + 1, packed)
        elif raw.startswith(b"PK\x03\x04"):
            yield from self._unzip(raw, name, place, depth, packed)
        elif raw.startswith(spreadsheets.XLS_MARK) and name.lower().endswith((".xls", ".xlsx", ".gz", ".csv")):
            yield from self._sheets(raw, name, place, packed)
        else:
            self._count(place, len(raw))
            text = None if raw.startswith((b"\x89HDF", b"CDF", b"%PDF")) else to_utf8(raw)
            if text is not None and not _JSON.match(text):
                text = one_row_a_line(text)
            yield Document(name, place, raw if text is None else text, text is None, None, packed)

    def _unzip(self, raw: bytes, name: str, place: str, depth: int, packed: bool) -> Iterator[Document]:
        archive = zipfile.ZipFile(io.BytesIO(raw))
        members = sorted(archive.infolist(), key=lambda member: member.filename)
        check_limit(place, "files", len(members))
        check_limit(place, _BYTES, self._bytes + sum(member.file_size for member in members))
        if spreadsheets.is_workbook(archive):
            spreadsheets.check_extent(archive, place)
            yield from self._sheets(raw, name, place, packed)
            return
        for member in members:
            base = PurePosixPath(member.filename.replace("\\", "/")).name
            if not member.is_dir() and not base.startswith("."):
                with archive.open(member) as stream:
                    inner = stream.read(member.file_size)
                yield from self._unpack(inner, base, f"{place} ({base})", depth + 1, packed=True)

    def _sheets(self, raw: bytes, name: str, place: str, packed: bool) -> Iterator[Document]:
        for sheet, text in spreadsheets.sheets_as_text(raw, place):
            data = to_utf8(text.encode()) or b""
            self._count(place, len(data))
            yield Document(name, f"{place} (sheet {sheet})", data, False, sheet, packed)

    def _count(self, place: str, size: int) -> None:
        self._bytes, self._files = self._bytes + size, self._files + 1
        check_limit(place, _BYTES, self._bytes)
        check_limit(place, "files", self._files)

    def open_one(self, path: Path) -> Document:
        """The single text document of a file that holds one small table."""
        documents = [document for document in self.open(path) if document.data.strip() and not document.binary]
        if len(documents) != 1:
            problem = f"it holds {len(documents)} sheets or files" if documents else "it is empty or is not text"
            raise InputError(str(path), problem, "Save the one table that is meant as a CSV file.")
        return documents[0]
