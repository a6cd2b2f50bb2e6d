"""Figures and tables, numbered in the order that a template places them."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from sitegen.charts.chart import Chart
from sitegen.publish import exports
from sitegen.publish.bundle import Form, Picture
from sitegen.publish.pictures import picture_of
from sitegen.publish.tables.table import Table


@dataclass
class Exhibits:
    charts: dict[str, Chart]
    tables: dict[str, Table]
    folder: str = "figures"
    with_png: bool = False
    appendix: list[Table] = field(default_factory=list)  # long tables that a section only pointed to
    appendix_letter: str = "A"  # which numbers those
    figures: dict[str, Chart] = field(default_factory=dict)  # as they were placed
    placed_tables: dict[str, Table] = field(default_factory=dict)
    _letter: str = ""  # of the appendix that is being written
    _numbers: dict[tuple[str, str], str] = field(default_factory=dict)  # by kind and name
    _counts: Counter[tuple[str, str]] = field(default_factory=Counter)  # by kind and letter

    def rows(self, *names: str) -> list[list[Chart]]:
        """Those of these charts that exist and are not placed yet, two to a row."""
        present = [self.charts[name] for name in names if name in self.charts and name not in self.figures]
        return [present[start : start + 2] for start in range(0, len(present), 2)]

    def tables_named(self, *names: str) -> list[Table]:
        """Likewise. In an appendix, a long table stands where it is named."""
        present = [self.tables[name] for name in names if name in self.tables and name not in self.placed_tables]
        return [replace(table, long=False) for table in present] if self._letter else present

    def lettered(self, letter: str, write: Callable[[], str]) -> str:
        """What `write` places is numbered A1, A2 and so on."""
        outer, self._letter = self._letter, letter
        try:
            return write()
        finally:
            self._letter = outer

    def figure_number(self, chart: Chart) -> str:
        self.figures.setdefault(chart.name, chart)
        return self.number("figure", chart.name)

    def table_number(self, table: Table) -> str:
        if table.long and table.name not in self.placed_tables:
            self.appendix.append(table)
        self.placed_tables.setdefault(table.name, table)
        return self.number("table", table.name, self.appendix_letter if table.long else "")

    def number(self, kind: str, name: str, letter: str = "") -> str:
        if (kind, name) not in self._numbers:
            letter = letter or self._letter
            self._counts[kind, letter] += 1
            self._numbers[kind, name] = f"{letter}{self._counts[kind, letter]}"
        return self._numbers[kind, name]

    def figure_numbers(self) -> dict[str, bytes]:
        """Return a CSV file for each figure that was placed."""
        return {f"{self.folder}/{name}.csv": exports.csv_of_columns(own.numbers) for name, own in self.figures.items()}

    def web_pictures(self) -> dict[str, Picture]:
        """Order each figure that was placed, in every form that its page links to."""
        pictures = self.pictures("web")
        for name, chart in self.figures.items():
            if chart.narrow:
                pictures[f"{self.folder}/{name}-narrow.svg"] = picture_of(chart.narrow, chart.title, "web")
            if self.with_png:
                pictures[f"{self.folder}/{name}.png"] = picture_of(chart.drawing, chart.title, "png")
        return pictures

    def pictures(self, form: Form) -> dict[str, Picture]:
        """Order each figure that was placed in one form, by the address that the page gives it."""
        return {
            f"{self.folder}/{name}.svg": picture_of(chart.drawing, chart.title, form)
            for name, chart in self.figures.items()
        }

    def table_files(self, tables: dict[str, Table]) -> dict[str, bytes]:
        """Of each table that was placed, from this version of them."""
        files = {}
        for table in (tables[name] for name in self.placed_tables):
            rows = ([exports.as_rounded(cell) for cell in row] for row in table.rows)
            files[f"tables/{table.name}.csv"] = exports.csv_of_rows([table.titles, *rows])
        return files
