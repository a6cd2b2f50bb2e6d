"""Files for other programs: CSV and WAsP's `.tab`."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest

from sitegen.results import Assessment
from sitegen.text import printable
from sitegen.words import show

Cell = float | str | None
_SHOWN_NUMBER = re.compile(r"[−+]?\d[\d,]*(\.\d+)?")


def _as_text(cell: Cell) -> str:
    if cell is None or cell == show.NONE:
        return ""
    if isinstance(cell, bool):
        return str(cell).lower()
    if not isinstance(cell, str):
        return f"{cell:.7g}"
    # A spreadsheet would run text that starts like a formula.
    text = printable(cell)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def as_number(shown: str) -> Cell:
    """A table's cell as a number, if it shows one."""
    return float(shown.replace(",", "").replace("−", "-")) if _SHOWN_NUMBER.fullmatch(shown) else shown


def csv_of_rows(rows: Iterable[Sequence[Cell]]) -> bytes:
    """With a byte-order mark, without which Excel misreads anything but ASCII."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([_as_text(cell) for cell in row] for row in rows)
    content = text.getvalue()
    return content.encode("ascii" if content.isascii() else "utf-8-sig")


def csv_of_columns(columns: Mapping[str, Sequence[Cell]]) -> bytes:
    return csv_of_rows([list(columns), *zip_longest(*columns.values())])


def wasp_tab(site: Assessment) -> bytes:
    """The measured climate at the highest height: each sector's share in per cent, then its bins in per mille."""
    table = site.sector_table
    totals = [sum(column) for column in zip(*table.shares, strict=True)]
    lines = [
        f"{' '.join(printable(site.name).split())} (observed wind climate)",
        f"{site.site.latitude or 0:.4f} {site.site.longitude or 0:.4f} {site.data.height_m:.2f}",
        f"{len(totals)} 1.00 {table.first_direction:.2f}",
        " " * 7 + "".join(f"{100 * total:9.4f}" for total in totals),
    ]
    for edge, row in zip(table.edges[1:], table.shares, strict=True):
        shares = (1000 * share / total if total else 0 for share, total in zip(row, totals, strict=True))
        lines.append(f"{edge:7.3f}" + "".join(f"{share:9.3f}" for share in shares))
    return "\r\n".join([*lines, ""]).encode()
