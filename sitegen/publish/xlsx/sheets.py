"""A workbook and its sheets, in one look. Text is always written as text, whatever it looks like."""

import datetime
import io
import math
import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from sitegen.charts import style
from sitegen.publish import direction
from sitegen.publish.xlsx.formulas import Term
from sitegen.text import printable
from sitegen.words import show

MONEY, PRICE, SHARE, RATIO, YEARS, COUNT = "#,##0", "#,##0.0000", "0.00%", "0.00", "0.0", "0"
_LINE = 15  # points
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\'!]")
_UNDATED = datetime.date(1980, 1, 1)  # XlsxWriter would put the time of the build
_A4, _LETTER = 9, 1


@dataclass(frozen=True)
class Issue:
    """Whose workbook it is, and for what reader."""

    title: str
    author: str | None
    date: datetime.date | None
    right_to_left: bool
    paper: str
    accent: str


class Book:
    def __init__(self, issue: Issue) -> None:
        self.issue, self._content = issue, io.BytesIO()
        self.workbook = xlsxwriter.Workbook(self._content, {"in_memory": True})
        created = datetime.datetime.combine(issue.date or _UNDATED, datetime.time(12))
        self.workbook.set_properties(
            {"title": printable(issue.title), "author": printable(issue.author or ""), "created": created}
        )
        self._formats: dict[str, Any] = {}
        self._names: set[str] = set()

    def sheet(self, name: str, widths: Sequence[float]) -> Sheet:
        """A translated name is made into one that Excel allows."""
        name = " ".join(_NOT_IN_A_NAME.sub(" ", printable(name)).split())[:31].strip()
        if not name or name.casefold() in self._names:
            name = f"{name[:27]} {len(self._names) + 1}".strip()
        self._names.add(name.casefold())
        return Sheet(self, name, widths)

    def format(self, **properties: object) -> Any:
        if (key := repr(properties)) not in self._formats:
            self._formats[key] = self.workbook.add_format(
                {"font_color": style.PACKAGED_PALETTE.ink, "valign": "top"} | properties
            )
        return self._formats[key]

    def finish(self) -> bytes:
        self.workbook.close()
        return self._content.getvalue()


class Sheet:
    """It is filled from the top. `row` is the next free one."""

    def __init__(self, book: Book, name: str, widths: Sequence[float]) -> None:
        self.book, self.name, self.row, self._widths = book, name, 0, widths
        self.worksheet = book.workbook.add_worksheet(name)
        self._right_to_left = book.issue.right_to_left
        self._lines: dict[int, int] = {}  # by row
        for column, width in enumerate(widths):
            self.worksheet.set_column(column, column, width)
        self.worksheet.hide_gridlines(2)
        self.worksheet.set_paper(_A4 if book.issue.paper == "A4" else _LETTER)
        self.worksheet.fit_to_pages(1, 0)
        if sum(widths) > 140:
            self.worksheet.set_landscape()
        if self._right_to_left:
            self.worksheet.right_to_left()

    def _format(self, **properties: object) -> Any:
        return self.book.format(**{"bottom": 1, "bottom_color": style.PALE_GREY} | properties)

    def _as_text(self, text: str) -> str:
        return printable(direction.with_marks([text], self._right_to_left)[0])

    def _for_words(self) -> dict[str, object]:
        side, order = ("right", 2) if self._right_to_left else ("left", 0)
        return {"text_wrap": True, "align": side, "reading_order": order}

    def prose(self, text: str, **look: object) -> None:
        """Across the sheet. Excel does not fit a row to merged cells, so its height is estimated."""
        size = look.get("font_size", 11)
        scale = size / 11 if isinstance(size, int) else 1
        own = self.book.format(**self._for_words() | look)
        if len(self._widths) > 1:
            self.worksheet.merge_range(self.row, 0, self.row, len(self._widths) - 1, "", own)
        self.worksheet.write_string(self.row, 0, self._as_text(text), own)
        self.worksheet.set_row(self.row, _LINE * scale * math.ceil(len(text) * scale / sum(self._widths)) + 3)
        self.row += 1

    def title(self, text: str) -> None:
        self.prose(text, bold=True, font_size=14, font_color=self.book.issue.accent)

    def heading(self, text: str) -> None:
        self.row += 1
        self.prose(text, bold=True, font_size=12, font_color=self.book.issue.accent)

    def note(self, text: str) -> None:
        self.prose(text, font_color=style.PACKAGED_PALETTE.muted)

    def header(self, titles: Sequence[str], wordy: Sequence[int] = (0,)) -> None:
        look = {"bold": True, "font_color": "#ffffff", "bg_color": self.book.issue.accent, "valign": "bottom"}
        for column, title in enumerate(titles):
            self.text(column, title, column in wordy, **look)
        self.row += 1

    def text(self, column: int, text: str, is_wordy: bool = True, **look: object) -> None:
        setting = self._for_words() | ({"indent": int(column > 0)} if is_wordy else {"align": "right"})
        self.worksheet.write_string(self.row, column, self._as_text(text), self._format(**setting | look))
        lines = len(textwrap.wrap(text, int(self._widths[column]) - 1))
        if lines > self._lines.get(self.row, 1):  # LibreOffice does not fit a row to its text on opening
            self._lines[self.row] = lines
            self.worksheet.set_row(self.row, _LINE * lines + 2)

    def link(self, column: int, target: Sheet) -> None:
        own = self._format(**self._for_words(), underline=1, font_color=self.book.issue.accent)
        self.worksheet.write_url(self.row, column, f"internal:'{target.name}'!A1", own, target.name)

    def put(
        self, column: int, content: Term | float | None, number_format: str, is_wordy: bool = False, **look: Any
    ) -> Term:
        """It gives a reference to the cell."""
        own = self._format(num_format=number_format, **(self._for_words() if is_wordy else {"align": "right"}) | look)
        if isinstance(content, Term):
            formula, value = content.formula.replace(f"'{self.name}'!", ""), content.value
            stored = float(f"{value:.15g}") + 0.0 if math.isfinite(value) else show.NONE
            self.worksheet.write_formula(self.row, column, f"={formula}", own, stored)
        else:
            value = content or 0
            self.worksheet.write(self.row, column, content, own)
        return Term(f"'{self.name}'!{xl_rowcol_to_cell(self.row, column)}", value)

    def total(self, label: str, content: Term, column: int) -> Term:
        """Write a sum of money on a row of its own, with its label across the columns before it."""
        own = self._format(**self._for_words(), bold=True)
        self.worksheet.merge_range(self.row, 0, self.row, column - 1, self._as_text(label), own)
        cell = self.put(column, content, MONEY, bold=True)
        self.row += 1
        return cell

    def alarm(self, condition: Term, text: str) -> None:
        """A line that is empty until the condition holds."""
        own, words = self.book.format(bold=True, font_color="#c00000"), self._as_text(text)[:255].replace('"', '""')
        self.worksheet.write_formula(self.row, 0, f'=IF({condition.formula},"{words}"," ")', own, " ")
        self.row += 1
