"""What an assessment tells its reader besides the numbers: warnings, what it assumed, and what it read."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from sitegen.findings import Finding
from sitegen.results.data import Setting


@dataclass
class Notices:
    warnings: list[Finding] = field(default_factory=list)
    assumptions: list[Setting] = field(default_factory=list)
    checksums: dict[str, str] = field(default_factory=dict)  # SHA-256 by base name

    def warn(self, code: str, /, **values: object) -> None:
        self.relay([Finding.of(code, **values)])

    def relay(self, findings: Iterable[Finding]) -> None:
        for finding in findings:
            if finding not in self.warnings:
                self.warnings.append(finding)

    def put_to_use(self, column: str) -> None:
        """A column that the wind's reader left may be the load or the sun, and is then no longer unused."""
        kept = []
        for finding in self.warnings:
            columns = finding.values.get("columns")
            if finding.kind != "column_unused" or not isinstance(columns, list):
                kept.append(finding)
            elif others := [name for name in columns if name != column]:
                kept.append(Finding.of(finding.code, **{**finding.values, "columns": others}))
        self.warnings[:] = kept

    def assume(self, key: str | None, code: str, /, **values: object) -> None:
        """`key` is the one that would change it."""
        self.assumptions.append(Setting(key=key, found=Finding.of(code, **values)))
