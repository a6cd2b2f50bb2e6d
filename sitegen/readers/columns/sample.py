"""Rows from all through a table, by which to judge a column without the cost of loading it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from sitegen.evidence import Floats
from sitegen.problems import InputError
from sitegen.readers.columns.names import Column
from sitegen.readers.columns.values import read_values
from sitegen.readers.request import Request
from sitegen.readers.text.table import Rows, Table, cell_text

ENOUGH = 10  # values, to judge a column by
_FEWEST_ROWS, _MOST_ROWS = 60, 300
_ABSURD = 1e19  # a fill value, which would swamp every statistic or overflow it


class Sample:
    def __init__(self, table: Table, request: Request) -> None:
        self._table, self._request = table, request
        self._numbers: dict[Column, Floats] = {}

    @cached_property
    def _cells(self) -> dict[str, Sequence[str]]:
        spread = dict(self._table.spread_rows())
        if len(next(iter(spread.values()), ())) >= _FEWEST_ROWS:
            return spread
        rows = self._table.load((), self._table.names)  # a short table, or one that is in memory already
        step = len(rows.lines) // _MOST_ROWS | 1  # odd, so as not to see one hour of the day alone
        return {name: [cell_text(cell) for cell in rows[name][::step].tolist()] for name in rows.cells}

    def text(self, column: Column) -> Sequence[str]:
        return self._cells.get(column.name) or [""] * len(next(iter(self._cells.values())))

    def numbers(self, column: Column) -> Floats:
        """Row by row, with NaN for a gap or a word."""
        if column not in self._numbers:
            cells = np.array(self.text(column), dtype=object)
            rows = Rows(np.zeros(len(cells), np.int64), {column.name: cells})
            quiet = replace(self._request)
            try:
                numbers = read_values(rows, replace(column, unit=None), quiet, strict=False).numbers
            except InputError:  # a mixture of units, which is an error only in a column that is read
                numbers = np.full(len(cells), np.nan)
            self._numbers[column] = np.where(np.abs(numbers) < _ABSURD, numbers, np.nan) * column.scale
        return self._numbers[column]

    def known(self, column: Column) -> Floats:
        numbers = self.numbers(column)
        return numbers[np.isfinite(numbers)]

    def paired(self, one: Column, other: Column) -> tuple[Floats, Floats]:
        """The rows in which both have a number."""
        first, second = self.numbers(one), self.numbers(other)
        both = np.isfinite(first + second)
        return first[both], second[both]
