"""Which columns hold the date and time, and which part each holds."""

import re
from functools import lru_cache

from sitegen.readers.text.grid import kind_of
from sitegen.readers.text.table import Table
from sitegen.readers.text.words import folded

_PARTS = {
    "year": r"years?|yr|yy|yyyy|annee|an|ano|jahr|السنة|سنة|العام",
    "month": r"months?|mo|mon|mth|mm|mois|mes|monat|الشهر|شهر",
    "day": r"day|dy|dd|day of month|jour|dia|tag|اليوم|يوم",
    "day_of_year": r"doy|day of year|julian day|jday",
    "hour": r"hours?|hr|hh|hhmm|hh mm|hrmn|clock|heure|hora|stunde|uhrzeit|الساعة|ساعة",
    "minute": r"minutes?|min|mn|mi",
    "second": r"seconds?|sec|ss",
    "date": r"(?:\w+ )*(?:date|datum|time|timestamp|datetime|tmstamp|zeit|zeitstempel|fecha|data|التاريخ|تاريخ|الوقت)(?: \w+)*"
    r"|valid|ts|dt|period|yyyymm(?:dd(?:hh(?:mm)?)?)?|epoch",
}
_ASIDE = re.compile(r"[(\[].*|\b(?:utc|gmt|lst|local)\b.*")


@lru_cache(maxsize=4096)
def part_named(name: str) -> str | None:
    text = " ".join(re.findall(r"[^\W_]+", _ASIDE.sub("", folded(name)[:80].replace("_", " ")) or folded(name)[:80]))
    return next((part for part, pattern in _PARTS.items() if re.fullmatch(pattern, text)), None)


def find_parts(table: Table, named: list[str]) -> dict[str, str]:
    """The column of each part, among the `named` columns if the user gave any."""
    parts: dict[str, str] = {}
    names = named or table.names
    for name in names:
        part, kind = part_named(name), kind_of(table.example.get(name, ""))
        if kind == "date" and (part or "date" not in parts):
            part = "date"
        elif kind == "clock" and (part in ("date", "hour") or named or (part is None and "date" in parts)):
            part = "hour"
        elif part == "month" and "month" in parts:  # MM, then mm
            part = "minute"
        elif part == "date" and folded(name).startswith(("time", "الوقت")) and parts.keys() & {"date", "day"}:
            part = "hour"
        if part == "hour" and kind == "date":
            continue
        if part is not None:
            parts.setdefault(part, name)
    if named and len(parts) < len(named):
        order = ("date", "hour", "minute") if len(named) < 3 or "date" in parts else _BY_POSITION
        return dict(zip(order, named, strict=False))
    return parts if named else _consistent(parts, table)


_BY_POSITION = ("year", "month", "day", "hour", "minute", "second")


def _consistent(parts: dict[str, str], table: Table) -> dict[str, str]:
    """Drop look-alikes: "min" is a minute only after an hour, and "DD" beside a date is a direction."""
    spelt_out = parts.keys() >= {"year", "month", "day"} or parts.keys() >= {"year", "day_of_year"}
    if spelt_out:
        unwanted = {"date", "day_of_year"} if "day" in parts and "month" in parts else {"date", "month", "day"}
    elif "date" in parts and not (parts.keys() >= {"year", "month"} and not table.example.get(parts["date"])):
        unwanted = {"year", "month", "day", "day_of_year"}
        dates = [
            name
            for name in table.names
            if part_named(name) == "date" and kind_of(table.example.get(name, "")) == "date"
        ]
        timed = [name for name in dates if ":" in table.example[name]]
        if "hour" not in parts and timed and ":" not in table.example.get(parts["date"], ""):
            parts = {**parts, "date": timed[0]}
    else:
        unwanted = {"date"}
    kept = {part: name for part, name in parts.items() if part not in unwanted}
    for finer, coarser in (("minute", "hour"), ("second", "minute")):
        beside = (
            finer in kept and coarser in kept and table.names.index(kept[finer]) == table.names.index(kept[coarser]) + 1
        )
        if not beside or ":" in table.example.get(kept[coarser], ""):
            kept.pop(finer, None)
    return kept
