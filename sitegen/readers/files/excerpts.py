"""Cutting one station's lines out of a long table of many, so that reading it costs no more than a file of its own."""

import io
import re
from array import array
from dataclasses import dataclass, field, replace

import numpy as np

from sitegen.config.data import NO_COLUMN
from sitegen.evidence import Ints
from sitegen.problems import InputError
from sitegen.readers.columns.stations import headed_as, station_key
from sitegen.readers.formats import format_of
from sitegen.readers.request import Request
from sitegen.readers.tables.header import find_table
from sitegen.readers.text.documents import Document
from sitegen.readers.text.grid import SPACES, Grid, kind_of, signature, split
from sitegen.readers.text.numbers import to_number

_ONE_TABLE_A_FILE = ("table", "iem", "isd", "ghcnh")
_MOST_STATIONS = 20_000
_EVERYONES = 0  # the owner of headings and notes


@dataclass(frozen=True)
class _Index:
    """The station that each line belongs to."""

    starts: Ints  # of each line in the text, and then its end
    owners: Ints
    numbers: dict[str, int]  # of the owners, by their keys

    @classmethod
    def of(cls, grid: Grid, column: int) -> _Index:
        starts, owners, delimiter = array("q", [0]), array("i"), grid.delimiter.encode()
        numbers: dict[str, int] = {}
        known: dict[bytes, int] = {}
        owner, first = _EVERYONES, grid.first_record or 0
        for line in io.BytesIO(grid.document.data):
            starts.append(starts[-1] + len(line))
            if b'"' in line:
                cells = [cell.encode() for cell in split(line.decode(errors="replace"), grid.delimiter)]
            else:
                cells = line.split(delimiter, column + 1)
            label = cells[column].strip() if column < len(cells) else b""
            if label in known:
                owner = known[label]
            elif len(owners) < first or not _is_record(line, grid):
                owners.append(_EVERYONES)
                continue
            elif label:  # else a label that was written once stands for this line too
                key = station_key(label.decode(errors="replace"))
                owner = known[label] = numbers.setdefault(key, len(numbers) + 1)
                if len(numbers) > _MOST_STATIONS:
                    return cls(np.empty(0, np.int64), np.empty(0, np.int64), {})
            owners.append(owner)
        return cls(np.asarray(starts), np.asarray(owners), numbers)

    def excerpt(self, whole: Document, key: str) -> Document:
        lines = np.flatnonzero((self.owners == self.numbers[key]) | (self.owners == _EVERYONES))
        spans = zip(self.starts[lines].tolist(), self.starts[lines + 1].tolist(), strict=True)
        return replace(whole, data=b"".join(whole.data[start:end] for start, end in spans), lines=lines, parsed=None)


def _is_record(line: bytes, grid: Grid) -> bool:
    """A station's code may be a number or not, so a date or a month anywhere in the line will do too."""
    cells = split(line.decode(errors="replace"), grid.delimiter)
    return signature(cells) == grid.typical or sum(kind_of(cell) is not None for cell in cells) > 1


@dataclass
class Excerpts:
    """Of one document, which is indexed once for all its stations."""

    _indices: dict[int, _Index] = field(default_factory=dict)  # by the column of stations

    def document_for(self, request: Request) -> Document:
        """The whole of it, unless it is long and plainly divided by the station that is asked for."""
        whole, source = request.document, request.source
        if source.station is None or source.station_column == NO_COLUMN or whole.binary or whole.is_short:
            return whole
        key, column = station_key(source.station), self._station_column(replace(request, heeded=set()))
        if column is None:
            return whole
        if column not in self._indices:
            self._indices[column] = _Index.of(request.grid, column)
        index = self._indices[column]
        return index.excerpt(whole, key) if key in index.numbers and len(index.numbers) > 1 else whole

    def _station_column(self, request: Request) -> int | None:
        try:
            if format_of(request).NAME not in _ONE_TABLE_A_FILE or request.grid.delimiter == SPACES:
                return None
            table = find_table(request)
        except InputError:  # the reader will say what is wrong
            return None
        given, station = request.source.station_column, str(request.source.station)
        if name := table.named(given) if given else headed_as("station", table.names):
            return table.names.index(name)
        if given or to_number(station) is not None or any(station in name for name in table.names):
            return None
        known = (column for column, index in self._indices.items() if station_key(station) in index.numbers)
        return next(known, None) if self._indices else _column_holding(station, request.grid)


def _column_holding(station: str, grid: Grid) -> int | None:
    data = grid.document.data
    start = sum(len(line.encode()) + 1 for line in grid.document.head[: grid.first_record or 0])
    if not (found := re.compile(re.escape(station.encode()), re.IGNORECASE).search(data, start)):
        return None
    line = data[data.rfind(b"\n", 0, found.start()) + 1 : found.end() + 4000].partition(b"\n")[0]
    keys = [station_key(cell) for cell in split(line.decode(errors="replace"), grid.delimiter)]
    return keys.index(station_key(station)) if station_key(station) in keys else None
