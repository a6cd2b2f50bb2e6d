"""The shapes in which findings are put into words."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from sitegen.findings import Finding

# By a finding's code, a function whose parameters are that finding's values.
type Phrasebook[Words] = Mapping[str, Callable[..., Words]]


class Notice(NamedTuple):
    statement: str  # what the report's reader must know; empty if nothing
    advice: str = ""  # what its author can do about it; for the terminal alone, and so in English


class Entry(NamedTuple):
    """A row in a table of settings."""

    topic: str
    value: str
    source: str


def word[Words](finding: Finding, phrasebook: Phrasebook[Words]) -> Words:
    return phrasebook[finding.code](**finding.values)
