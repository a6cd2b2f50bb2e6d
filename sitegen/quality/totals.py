"""A monthly table against its own printed totals."""

import calendar
from itertools import product
from typing import NamedTuple

import numpy as np

from sitegen.evidence import MonthCell, MonthlyTable
from sitegen.findings import Finding

_TOLERANCE = 0.025  # of the total: rounding, and days missing from a month
_SMALLEST_SPREAD = 0.8  # of the σ within months


class _Mismatch(NamedTuple):
    total: MonthCell
    cells: list[MonthCell]

    @property
    def mean(self) -> float:
        return float(np.mean([cell.mean for cell in self.cells]))

    @property
    def shortfall(self) -> float:
        """What one cell would have to gain for the total to be right."""
        return (self.total.mean - self.mean) * len(self.cells)


def totals_notices(table: MonthlyTable) -> list[Finding]:
    covered = [(total, cells) for total in table.totals if (cells := _under(total, table))]
    rounding = 0.05 if all(round(total.mean, 1) == total.mean for total, _ in covered) else 0.01
    wrong = [_Mismatch(total, cells) for total, cells in covered if not _agrees(total, cells, table, rounding)]
    return _mean_notices(wrong) + _spread_notices(covered)


def _under(total: MonthCell, table: MonthlyTable) -> list[MonthCell]:
    return [cell for cell in table.cells if total.year in (None, cell.year) and total.month in (None, cell.month)]


def _agrees(total: MonthCell, cells: list[MonthCell], table: MonthlyTable, rounding: float) -> bool:
    """By any usual weighting. The first and last months of a record that stops mid-year may be part months."""
    means = np.array([cell.mean for cell in cells])
    days = np.array([cell.count or calendar.monthrange(cell.year or 2001, cell.month or 1)[1] for cell in cells])
    first, last = table.cells[0], table.cells[-1]
    ends = [cell for cell, full in ((first, 1), (last, 12)) if cell.year and cell.month != full]
    candidates = [means.mean()]
    for parts in product((0.03, 1.0), repeat=len(ends)):
        share = dict(zip(ends, parts, strict=True))
        candidates.append(np.average(means, weights=days * [share.get(cell, 1.0) for cell in cells]))
    slack = _TOLERANCE * total.mean + rounding
    return bool(min(candidates) - slack <= total.mean <= max(candidates) + slack)


def _mean_notices(wrong: list[_Mismatch]) -> list[Finding]:
    """A misprinted cell spoils its year's total and its month's by the same amount."""
    notices, unexplained = [], list(wrong)
    years = [each for each in wrong if each.total.year and not each.total.month]
    months = [each for each in wrong if each.total.month and not each.total.year]
    for year, month in product(years, months):
        crossing = [cell for cell in year.cells if cell in month.cells]
        alike = abs(year.shortfall - month.shortfall) < 0.25 * abs(month.shortfall)
        if crossing and alike and year in unexplained and month in unexplained:
            cell = crossing[0]
            fitting = cell.mean + month.shortfall
            notices.append(
                Finding.of("table_misprint", year=cell.year, month=cell.month, mean=cell.mean, fitting=fitting)
            )
            unexplained = [
                each for each in unexplained if each not in (year, month) and (each.total.year or each.total.month)
            ]
    if unexplained:
        notices.append(
            Finding.of(
                "table_totals",
                years=[each.total.year for each in unexplained],
                months=[each.total.month for each in unexplained],
                printed=[each.total.mean for each in unexplained],
                means=[each.mean for each in unexplained],
            )
        )
    return notices


def _spread_notices(covered: list[tuple[MonthCell, list[MonthCell]]]) -> list[Finding]:
    """The σ of a whole period cannot be less than the σ within its months."""
    checked = [
        (total, float(np.mean([cell.std or 0 for cell in cells])))
        for total, cells in covered
        if total.std is not None and len(cells) > 1 and all(cell.std for cell in cells)
    ]
    small = [(total, within) for total, within in checked if (total.std or 0) < _SMALLEST_SPREAD * within]
    overall = [pair for pair in small if not pair[0].year and not pair[0].month]
    if not overall and len(small) * 2 <= len(checked):
        return []
    total, within = (overall or small)[0]
    return [Finding.of("table_total_std", year=total.year, month=total.month, printed=total.std, within=within)]
