"""What an assessment tells its reader besides the numbers."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from sitegen.problems import Notice
from sitegen.results.data import Caveat, Setting

ASSUMED = "Assumption"
GIVEN = "Set for this site"


@dataclass
class Journal:
    warnings: list[Caveat] = field(default_factory=list)
    assumptions: list[Setting] = field(default_factory=list)

    def warn(self, code: str, message: str) -> None:
        if (caveat := Caveat(code=code, message=message)) not in self.warnings:
            self.warnings.append(caveat)

    def extend(self, code: str, sentence: str) -> None:
        """Add to a warning what a later stage has learnt of its effect."""
        self.warnings = [
            Caveat(code=code, message=f"{w.message} {sentence}") if w.code == code else w for w in self.warnings
        ]

    def relay(self, notices: Iterable[Notice], prefix: str = "") -> None:
        for notice in notices:
            self.warn(notice.code, prefix + notice.message)

    def assume(self, topic: str, value: str, source: str, key: str | None = None) -> None:
        self.assumptions.append(Setting(topic=topic, value=value, source=source, key=key))
