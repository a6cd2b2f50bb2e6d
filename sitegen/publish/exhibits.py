"""Figures and tables, numbered in the order that a template places them."""

from dataclasses import dataclass, field

from sitegen.charts.chart import Chart
from sitegen.publish import exports
from sitegen.publish.tables.table import Table


@dataclass
class Exhibits:
    charts: dict[str, Chart]
    tables: dict[str, Table]
    folder: str = "figures"
    _figures: list[str] = field(default_factory=list)
    _inline: list[str] = field(default_factory=list)
    appendix: list[Table] = field(default_factory=list)

    def rows(self, *names: str) -> list[list[Chart]]:
        """Those of these charts that exist, two to a row."""
        present = [self.charts[name] for name in names if name in self.charts]
        return [present[start : start + 2] for start in range(0, len(present), 2)]

    def figure_number(self, chart: Chart) -> int:
        if chart.name not in self._figures:
            self._figures.append(chart.name)
        return self._figures.index(chart.name) + 1

    def table_number(self, table: Table) -> str:
        if table.long:
            if table not in self.appendix:
                self.appendix.append(table)
            return f"A{self.appendix.index(table) + 1}"
        if table.name not in self._inline:
            self._inline.append(table.name)
        return str(self._inline.index(table.name) + 1)

    def web_files(self) -> dict[str, bytes]:
        """Each figure and table that was placed, with its numbers."""
        files = {}
        for chart in (self.charts[name] for name in self._figures):
            files[f"{self.folder}/{chart.name}.svg"] = chart.drawing.for_web(chart.title).encode()
            files[f"{self.folder}/{chart.name}.csv"] = exports.csv_of_columns(chart.numbers)
        for table in [*(self.tables[name] for name in self._inline), *self.appendix]:
            rows = ([exports.as_number(cell) for cell in row] for row in table.rows)
            files[f"tables/{table.name}.csv"] = exports.csv_of_rows([table.titles, *rows])
        return files

    def print_files(self) -> dict[str, bytes]:
        return {f"{self.folder}/{name}.svg": self.charts[name].drawing.for_print().encode() for name in self._figures}
