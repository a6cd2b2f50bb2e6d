"""The cells that a reader may change, each under a name that the formulas use."""

from dataclasses import dataclass
from typing import NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from sitegen.charts import style
from sitegen.publish.xlsx.formulas import Term
from sitegen.publish.xlsx.sheets import COUNT, MONEY, PRICE, RATIO, SHARE, Sheet
from sitegen.words import show
from sitegen.words.language import _

_CHANGEABLE = {"font_color": "#0000ff", "bg_color": "#fff8dc"}  # as financial models mark their inputs


class Kind(NamedTuple):
    number_format: str
    most: float
    least: float = 0


AMOUNT, UNIT_PRICE, FRACTION, TERM = Kind(MONEY, 1e15), Kind(PRICE, 1e15), Kind(SHARE, 1), Kind(COUNT, 50, 1)
COVER = Kind(RATIO, 1e15, 0.01)


class Result(NamedTuple):
    label: str
    live: Term
    reported: float | None
    number_format: str
    name: str


@dataclass(frozen=True)
class Inputs:
    """Rows of a label, a value, the report's value and a name."""

    sheet: Sheet

    def given(self, name: str, label: str, value: float | None, kind: Kind) -> Term:
        sheet = self.sheet
        sheet.put(1, value, kind.number_format, False, **_CHANGEABLE)
        rule = {
            "validate": "integer" if kind is TERM else "decimal",
            "criteria": "between",
            "minimum": kind.least,
            "maximum": kind.most,
            "error_message": _complaint(kind)[:255],
        }
        sheet.worksheet.data_validation(sheet.row, 1, sheet.row, 1, rule)
        return self._named(name, label, value or 0, value, kind.number_format)

    def settled(self, name: str, label: str, value: int) -> Term:
        """What the sheets are laid out by, so that it cannot be changed."""
        sheet = self.sheet
        sheet.put(1, value, COUNT)
        rule = {"validate": "integer", "criteria": "==", "value": value}
        rule["error_message"] = _("This cannot be changed in the workbook.")[:255]
        sheet.worksheet.data_validation(sheet.row, 1, sheet.row, 1, rule)
        return self._named(name, label, value, value, COUNT)

    def worked_out(self, result: Result) -> Term:
        self.sheet.put(1, result.live, result.number_format, bold=True)
        return self._named(result.name, result.label, result.live.value, result.reported, result.number_format)

    def _named(self, name: str, label: str, value: float, reported: float | None, number_format: str) -> Term:
        sheet = self.sheet
        sheet.text(0, label)
        if reported is None:
            sheet.text(2, show.NONE, is_wordy=False)
        else:
            sheet.put(2, reported, number_format)
        sheet.text(3, name, font_color=style.PACKAGED_PALETTE.muted)
        sheet.book.workbook.define_name(name, f"='{sheet.name}'!{xl_rowcol_to_cell(sheet.row, 1, True, True)}")
        sheet.row += 1
        return Term(name, value)


def _complaint(kind: Kind) -> str:
    if kind is FRACTION:
        return _("Enter a percentage from 0 to 100.")
    if kind is COVER:
        return _("Enter a number above 0.")
    return _("Enter a whole number of years, from 1 to 50.") if kind is TERM else _("Enter a number, 0 or more.")
