"""The folder of fetched files beside a `site.toml`, and its record of where each came from."""

import hashlib
import itertools
import os
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from pathlib import Path

from pydantic import TypeAdapter

from sitegen.problems import InputError
from sitegen.sources.service import Location, Years

FOLDER = "fetched"
RECORD = "record.json"


@dataclass(frozen=True)
class Wish:
    """What a `[data]` or `[reference]` table says, with whatever it leaves open."""

    service: str
    location: Location
    years: Years | None


@dataclass(frozen=True)
class Order:
    """A wish with nothing left open. It is recorded, so that a build depends on neither the date nor the network."""

    asked: Wish
    location: Location
    years: Years
    measured: Years | None = None  # the years of the site's own data, where a reference's were chosen to suit them

    def is_for(self, location: Location) -> bool:
        return (self.location.latitude, self.location.longitude) == (location.latitude, location.longitude)

    def suits(self, measured: Years) -> bool:
        """Whether a reference was chosen for data of these years, or holds them all."""
        return measured == self.measured or self.years[0] <= measured[0] <= measured[1] <= self.years[1]

    @property
    def files(self) -> dict[int, str]:
        """A name holds the place, so that one place's file cannot be taken for another's."""
        first, last = self.years
        return {year: f"{self.asked.service}_{self.location}_{year}.csv" for year in range(first, last + 1)}


@dataclass(frozen=True)
class Receipt:
    request: str  # never with a key
    fetched: date
    sha256: str | None  # None where the service had no wind for the year, and so no file was kept
    final: bool  # the service will add nothing to it


@dataclass
class Record:
    orders: dict[str, Order] = field(default_factory=dict)  # by table
    files: dict[str, Receipt] = field(default_factory=dict)  # by name


@cache
def _as_json() -> TypeAdapter[Record]:
    return TypeAdapter(Record)


class Store:
    """One site's fetched files. Nothing in it is ever deleted, and only an intact download is overwritten."""

    def __init__(self, site_folder: Path) -> None:
        self.folder = site_folder / FOLDER
        self.record, self.is_damaged = Record(), False
        try:
            self.record = _as_json().validate_json((self.folder / RECORD).read_bytes())
        except FileNotFoundError, NotADirectoryError:
            pass
        except ValueError:
            self.is_damaged = True

    def intact(self, name: str) -> bytes | None:
        """A file's content, if it is still as the service sent it."""
        receipt, path = self.record.files.get(name), self.folder / name
        if receipt is None or not path.is_file():
            return None
        content = path.read_bytes()
        return content if checksum(content) == receipt.sha256 else None

    def holds(self, name: str) -> bool:
        receipt = self.record.files.get(name)
        return receipt is not None and (receipt.sha256 is None or self.intact(name) is not None)

    def place(self, table: str, order: Order) -> None:
        if self.record.orders.get(table) != order:
            self.record.orders[table] = order
            self._save()

    def keep(self, name: str, receipt: Receipt, content: bytes | None) -> Path | None:
        """Where a file of that name was in the way, its new path."""
        path, moved = self.folder / name, None
        if content is not None:
            if path.is_file() and self.intact(name) is None and path.read_bytes() != content:
                moved = _set_aside(path)
            _write(path, content)
        self.record.files[name] = receipt
        self._save()
        return moved

    def _save(self) -> None:
        if not self.folder.is_dir():
            self.folder.mkdir()
            _write(self.folder / ".gitattributes", b"* -text\n")  # or Git on Windows changes line ends, and checksums
        if self.is_damaged:
            _set_aside(self.folder / RECORD)
            self.is_damaged = False
        self.record.files = dict(sorted(self.record.files.items()))
        _write(self.folder / RECORD, _as_json().dump_json(self.record, indent=2) + b"\n")


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _set_aside(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem}_changed-{number}") for number in itertools.count(1))
    return _rename(path, next(name for name in names if not name.exists()), held=path)


def _rename(old: Path, new: Path, held: Path) -> Path:
    """Windows will neither move nor replace an open file. `held` is the one that the user could have open."""
    try:
        return old.replace(new)
    except PermissionError:
        problem = "it is open in another program, such as Excel, or is read-only, and so is left as it was"
        raise InputError(str(held), problem, "Close it, and fetch again.") from None


def _write(path: Path, content: bytes) -> None:
    """Whole or not at all, even if the power fails."""
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        with partial.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        _rename(partial, path, held=path)
    finally:
        partial.unlink(missing_ok=True)
