"""The one table reader: named columns of a delimited text, loaded only when asked for."""

import io
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sitegen.evidence import Ints, Mask
from sitegen.problems import InputError
from sitegen.readers.limits import check_limit
from sitegen.readers.text.grid import SPACES, Grid, kind_of, signature, split, spread_lines
from sitegen.readers.text.words import folded

Cells = NDArray[Any]  # floats where every cell is a number or a gap, else objects

_COMMON_GAPS = ["", "M", "MM", "NA", "N/A", "NaN", "NAN", "nan", "null"]  # rarer ones are found cell by cell
_BLOCK_BYTES = 4_000_000
_SAMPLED_ROWS = 150

Sample = Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class Rows:
    """Loaded columns, with the line that each row came from."""

    lines: Ints
    cells: Mapping[str, Cells]
    short: Mask | None = None  # rows with fewer cells than the rest

    def __getitem__(self, name: str) -> Cells:
        return self.cells[name]

    def text(self, name: str) -> list[str]:
        return [cell_text(cell) for cell in self[name].tolist()]

    def where(self, kept: Mask) -> Rows:
        if kept.all():
            return self
        cells = {name: column[kept] for name, column in self.cells.items()}
        return Rows(self.lines[kept], cells, None if self.short is None else self.short[kept])


@dataclass(frozen=True)
class Table:
    names: tuple[str, ...]
    load: Callable[[Collection[str], Collection[str]], Rows]  # columns wanted as numbers, and as text
    example: Mapping[str, str] = field(default_factory=dict)  # a record near the top
    subtitles: Mapping[str, str] = field(default_factory=dict)  # units and the like, from under the names
    notes: tuple[str, ...] = ()  # lines above and below the table
    groups: Mapping[str, str] = field(default_factory=dict)  # a heading over several columns, such as a town
    aliases: Mapping[str, str] = field(default_factory=dict)  # a column by the lower line of its heading alone
    left_out: tuple[str, ...] = ()  # columns of the file that were dropped in giving it this shape
    # Cells to judge a column by, without the cost of loading it: of the first rows, and of rows from all through.
    first_rows: Callable[[], Sample] = dict
    spread_rows: Callable[[], Sample] = dict

    def named(self, *wanted: str) -> str | None:
        """The first of these columns that is there, whatever its letter case."""
        for name in wanted:
            if name in self.names:
                return name
            if found := next((own for own in self.names if folded(own) == folded(name)), None):
                return found
            if found := next((own for alias, own in self.aliases.items() if folded(alias) == folded(name)), None):
                return found
        return None


def cell_text(cell: object) -> str:
    if isinstance(cell, float):
        return "" if cell != cell else f"{cell:.15g}"
    return str(cell).strip()


def filled_down(labels: Sequence[str]) -> list[str]:
    """Fill each blank cell with the label above it, which was written once to stand for them all."""
    filled, above = [], ""
    for label in labels:
        above = label or above
        filled.append(above)
    return filled


def table_of(rows: Rows, notes: Sequence[str] = ()) -> Table:
    """A table of columns that are already in memory."""
    example = {name: cell_text(column[0]) for name, column in rows.cells.items() if len(column)}
    return Table(tuple(rows.cells), lambda _numbers, _text: rows, example, notes=tuple(notes))


def with_column(table: Table, name: str, cells: Callable[[Rows], Cells], made_from: Collection[str]) -> Table:
    """The table with one more column, worked out from others when it is loaded."""

    def load(numbers: Collection[str], text: Collection[str]) -> Rows:
        rows = table.load(set(numbers) - {name}, {*text, *made_from} - {name})
        return replace(rows, cells={**rows.cells, name: cells(rows)})

    return replace(table, names=(*table.names, name), load=load)


def table_at(grid: Grid, names: Sequence[str], start: int, subtitles: Sequence[str] = (), spare: int = 0) -> Table:
    """The table with these column names whose rows begin at line index `start`. Rows may lack the last `spare`."""
    document = grid.document
    check_limit(document.place, "columns", len(names))
    unique = unique_names(names)
    first = max(start, grid.first_record or 0)
    tail = document.data[-20_000:].decode(errors="replace").split("\n")[1:][-200:]
    notes = [*document.head[:start], *_trailing_text(tail, grid.delimiter)]
    return Table(
        names=unique,
        load=lambda numbers, text: _load(grid, unique, start, numbers, text, spare),
        example=dict(zip(unique, grid.row(first), strict=False)),
        subtitles=dict(zip(unique, subtitles, strict=False)),
        notes=tuple(line[:1000] for line in notes if line.strip() and split(line, grid.delimiter) != list(names)),
        first_rows=cache(lambda: _sample(grid, unique, document.head[first : first + _SAMPLED_ROWS])),
        spread_rows=cache(lambda: _sample(grid, unique, [*spread_lines(document.data, _SAMPLED_ROWS), *tail[-2:]])),
    )


def _sample(grid: Grid, names: tuple[str, ...], lines: Sequence[str]) -> Sample:
    rows = (split(line, grid.delimiter) for line in lines)
    records = [row for row in rows if len(row) >= len(names) and signature(row) == grid.typical]
    if grid.delimiter == SPACES:
        records = [[*row[: len(names) - 1], " ".join(row[len(names) - 1 :])] for row in records]
    return dict(zip(names, zip(*records, strict=False), strict=False))


def unique_names(names: Sequence[str]) -> tuple[str, ...]:
    unique: dict[str, None] = {}
    for number, name in enumerate(names, start=1):
        name = name or f"column {number}"
        while name in unique:
            name = f"{name} #{number}"
        unique[name] = None
    return tuple(unique)


def _trailing_text(lines: list[str], delimiter: str) -> Iterator[str]:
    for line in reversed(lines):
        if sum(kind_of(cell) is not None for cell in split(line, delimiter)[:12]) > 1:
            return
        yield line


def _load(
    grid: Grid, names: tuple[str, ...], start: int, numbers: Collection[str], text: Collection[str], spare: int
) -> Rows:
    document = grid.document
    offset = min(sum(len(line.encode()) + 1 for line in document.head[:start]), len(document.data))
    parsed = {} if document.parsed is None else document.parsed
    if (widths := parsed.get(("widths", offset))) is None:
        check_limit(document.place, "rows", document.data.count(b"\n", offset))
        widths = parsed["widths", offset] = _widths(document.data, offset, grid.delimiter)
    check_limit(document.place, "columns", int(widths.max(initial=0)))
    wanted = {names.index(name): name for name in (*numbers, *text)}
    if not len(widths):
        return Rows(np.empty(0, np.int64), {name: np.empty(0) for name in wanted.values()})
    # Between spaces, a name of several words in the last column spills into further cells.
    spilt = range(len(names), int(widths.max())) if grid.delimiter == SPACES and names[-1] in text else range(0)
    as_text = {index: name in text for index, name in wanted.items()} | dict.fromkeys(spilt, True)
    frame = _parse_once(grid, offset, max(int(widths.max()), len(names)), as_text, parsed)
    for index in spilt:
        frame[len(names) - 1] = (frame[len(names) - 1].fillna("") + " " + frame[index].fillna("")).str.strip()
    if any(len(column) != len(widths) for column in frame.values()):
        raise InputError(document.place, "its quotation marks do not pair up", "Save it again as plain CSV.")
    _refuse_wide_rows(grid, offset, start, np.flatnonzero(widths > len(names)), len(names))
    cells = {
        name: frame[index].to_numpy(np.float64 if frame[index].dtype.kind in "iuf" else object)
        for index, name in wanted.items()
    }
    usual = min(len(names), int(np.bincount(widths)[2:].argmax()) + 2) if widths.max() > 1 else 1
    short = widths < (len(names) - spare if grid.delimiter == SPACES else usual)
    rows = Rows(document.line_numbers(np.arange(len(widths)) + start), cells, short)
    if grid.delimiter == SPACES or (short[-1] and not document.data.endswith(b"\n")):
        # Between spaces an empty cell shifts the rest; a last line that was cut off may end in half a number.
        doubtful = short if grid.delimiter == SPACES else np.arange(len(short)) == len(short) - 1
        cells.update({name: np.where(doubtful, np.nan, cells[name]) for name in numbers if name not in text})
    return rows


def _parse_once(
    grid: Grid, offset: int, width: int, as_text: Mapping[int, bool], parsed: dict[object, Any]
) -> dict[int, pd.Series[Any]]:
    """Columns by their places. Once a second site asks for other numbers, the rest are parsed with them."""
    known: dict[tuple[int, bool], pd.Series[Any]] = parsed.setdefault(("columns", offset, width), {})
    lacking = {index: is_text for index, is_text in as_text.items() if (index, is_text) not in known}
    if not all(lacking.values()) and not all(is_text for _, is_text in known):
        lacking = dict.fromkeys(set(range(width)) - {index for index, _ in known}, False) | lacking
    if lacking:
        frame = _parse(grid, offset, width, lacking)
        known |= {(index, is_text): frame[index] for index, is_text in lacking.items()}
    return {index: known[index, is_text] for index, is_text in as_text.items()}


def _parse(grid: Grid, offset: int, width: int, as_text: Mapping[int, bool]) -> pd.DataFrame:
    # A full-width line goes first, since pandas takes the width of the table from the line it starts with.
    ruler = grid.delimiter.join(["0"] * width).encode() + b"\n"
    gaps: dict[Any, list[str]] = {index: [] if is_text else _COMMON_GAPS for index, is_text in as_text.items()}
    try:
        with warnings.catch_warnings(action="ignore", category=pd.errors.DtypeWarning):
            return pd.read_csv(
                io.BytesIO(ruler + memoryview(grid.document.data)[offset:]),
                sep=r"\s+" if grid.delimiter == SPACES else grid.delimiter,
                header=0,
                names=range(width),
                index_col=False,
                usecols=sorted(as_text),
                dtype={index: object for index, is_text in as_text.items() if is_text},
                keep_default_na=False,
                na_values=gaps,
                skipinitialspace=True,
                skip_blank_lines=False,
            )
    except (ValueError, OverflowError) as error:
        problem = "its rows cannot be split into cells"
        raise InputError(grid.document.place, problem, "Save it again as plain CSV.") from error


def _widths(data: bytes, offset: int, delimiter: str) -> Ints:
    """The number of cells on each line. pandas does not check this when it reads only some columns."""
    counts = [np.empty(0, np.int64)]
    while offset < len(data):
        stop = data.find(b"\n", offset + _BLOCK_BYTES) + 1 or len(data)
        block = np.frombuffer(data, np.uint8, stop - offset, offset)
        ends = np.flatnonzero(block == ord("\n"))
        ends = ends if block[-1] == ord("\n") else np.append(ends, len(block))
        if delimiter == SPACES:
            filled = block > ord(" ")
            marks = np.flatnonzero(filled & ~np.r_[False, filled[:-1]])  # where each cell begins
        else:
            marks = np.flatnonzero(block == ord(delimiter))
        if data.find(b'"', offset, stop) >= 0:
            marks = marks[np.searchsorted(np.flatnonzero(block == ord('"')), marks) % 2 == 0]
        marks_a_line = np.diff(np.searchsorted(marks, ends), prepend=0)
        counts.append(marks_a_line if delimiter == SPACES else marks_a_line + 1)
        offset = stop
    return np.concatenate(counts)


def _refuse_wide_rows(grid: Grid, offset: int, start: int, wide: Ints, width: int) -> None:
    """A record with more values than there are names has been split wrongly. Notes and empty cells are harmless."""
    if not len(wide):
        return
    lines = grid.document.data[offset:].split(b"\n")
    for index in wide.tolist():
        cells = split(lines[index].decode(errors="replace"), grid.delimiter)
        if any(map(kind_of, filter(None, cells[width:]))) and any(map(kind_of, cells[:2])) and _is_record(cells):
            problem = f"this row has {len(cells)} cells but the header names {width}"
            remedy = "Name every column. If numbers have decimal commas, separate the cells with semicolons."
            line = int(grid.document.line_numbers(np.array([start + index]))[0])
            raise InputError(grid.document.place, problem, remedy, line)


def _is_record(cells: list[str]) -> bool:
    return sum(kind_of(cell) is not None for cell in cells) * 3 >= sum(map(bool, cells))
