"""How a format describes its table to the general reader."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from sitegen.evidence import Floats, Mask
from sitegen.readers.columns.names import Column
from sitegen.readers.request import Site
from sitegen.readers.text.table import Table

DateOrder = Literal["dmy", "mdy", "ymd"]


class ProviderFlag(NamedTuple):
    """The provider's own verdict on a column, kept in other columns. Any one of them can reject a record."""

    columns: tuple[str, ...]
    rejects: Callable[[Floats], Mask]
    code: str = "provider"  # of the flag that a rejected record gets


@dataclass(frozen=True)
class Layout:
    """Whatever is left unset is worked out from the table."""

    table: Table
    columns: Sequence[Column]
    site: Site = field(default_factory=Site)
    time: Mapping[str, str] = field(default_factory=dict)  # column by part: "date", "hour", "year" and so on
    date_order: DateOrder | None = None
    utc_offset: float | None = None
    zone: str | None = None  # a named zone, which may have summer time
    stamp: Literal["start", "end", "instant"] | None = None
    typical_year: bool = False
    usual_height: float | None = None  # by convention, where the file names none
    origin: Literal["measured", "modelled"] = "measured"
    flags: Mapping[str, ProviderFlag] = field(default_factory=dict)
    header: Sequence[str] | None = None  # the lines to account for, where they are not the table's notes
    understood: str | None = None  # a pattern for those that the format has read itself
