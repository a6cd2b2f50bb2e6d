"""What a stage reports besides its numbers. `words/` turns a finding into sentences."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

Scalar = bool | int | float | str | None


@dataclass(frozen=True)
class Finding:
    """A code with its values. It is published, so it names files by their base name only.

    Where one kind of finding has several cases, the code names the case after a dot: `part_year.corrected`.
    """

    code: str
    values: dict[str, Scalar | list[Scalar] | Finding] = field(default_factory=dict)

    @classmethod
    def of(cls, code: str, /, **values: object) -> Finding:
        return cls(code, {name: _plain(value) for name, value in values.items()})

    @property
    def kind(self) -> str:
        return self.code.partition(".")[0]

    def adding(self, **values: object) -> Finding:
        return Finding.of(self.code, **self.values, **values)


def _plain(value: Any) -> Any:
    """As JSON can hold it, and to the nine digits of every other result."""
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [_plain(item) for item in value]
    if hasattr(value, "item"):  # a NumPy number
        value = value.item()
    if isinstance(value, float):
        return float(f"{value:.9g}") + 0.0 if math.isfinite(value) else None
    if value is None or isinstance(value, str | int | Finding):
        return value
    raise TypeError(f"a finding cannot hold a {type(value).__name__}")
