"""Tables of the data and the assumptions."""

from collections import defaultdict
from collections.abc import Iterator

from sitegen.publish.tables.table import Table
from sitegen.results import Assessment
from sitegen.words import show

_LOGGED = "exclusion log: "


def _reason(reason: str) -> str:
    return f"{reason.removeprefix(_LOGGED).lower()} (log)" if reason.startswith(_LOGGED) else reason


def evidence_tables(site: Assessment) -> Iterator[Table]:
    data = site.data
    reasons = defaultdict(list)
    for excluded in data.excluded:
        reasons[excluded.sensor].append(f"{_reason(excluded.reason)} {excluded.records:,}")
    yield Table(
        "sensors",
        "Sensors, and the records left out",
        ["Sensor", "<Measures", "Height, m", "Valid", "<Left out, by reason"],
        [
            [
                s.name,
                s.quantity.replace("_", " "),
                show.plain(s.height_m),
                show.fixed(s.valid),
                "; ".join(reasons[s.name]) or "none",
            ]
            for s in data.sensors
        ],
        "Records are flagged and counted; no value is edited.",
        long=len(data.sensors) > 14,
    )
    yield Table(
        "grade",
        f"Why the evidence is grade {site.evidence.grade}",
        ["Criterion", "<Grade", "<Finding"],
        [[criterion.name, criterion.grade, criterion.finding] for criterion in site.evidence.criteria],
        "The grade is the lowest of these, from A (a full measurement campaign) to D (a first indication).",
    )
    yield Table(
        "detected",
        "What was worked out from the data files",
        ["Setting", "<Taken as", "<Because"],
        [[setting.topic, setting.value, setting.source] for setting in data.detected],
        long=True,
    )
    yield Table(
        "assumptions",
        "Settings and assumptions",
        ["Item", "<Value", "<Source"],
        [[setting.topic, setting.value, setting.source] for setting in site.assumptions],
        "Each uncertainty is one standard deviation.",
    )
