"""Tables of the data and the assumptions."""

from collections.abc import Iterator

from sitegen.publish.tables.table import Table, Wordy
from sitegen.results import Assessment
from sitegen.results.data import Data, Excluded, SensorSummary
from sitegen.words import labels, show
from sitegen.words.language import _, pgettext
from sitegen.words.reading.detection import in_plain_words


def evidence_tables(site: Assessment) -> Iterator[Table]:
    yield _sensors(site.data)
    yield Table(
        "grade",
        _("Why the evidence is grade {grade}", grade=site.evidence.grade),
        [_("Criterion"), Wordy(_("Grade")), Wordy(_("Finding"))],
        [[criterion.name, criterion.grade, criterion.finding] for criterion in site.evidence.criteria],
        _("The grade is the lowest of these, from A (a full measurement campaign) to D (a first indication)."),
    )
    yield Table(
        "detected",
        _("What was worked out from the data files"),
        [_("Item"), Wordy(_("Taken as")), Wordy(_("Because"))],
        [[*in_plain_words(each.topic, each.value), each.source] for each in site.data.detected],
        long=True,
    )
    yield Table(
        "assumptions",
        _("Settings and assumptions"),
        [_("Item"), Wordy(_("Value")), Wordy(_("Source"))],
        [[setting.topic, setting.value, setting.source] for setting in site.assumptions],
        _("Each uncertainty is one standard deviation."),
    )


def _sensors(data: Data) -> Table:
    def row(sensor: SensorSummary) -> list[str]:
        left_out = [_left_out(excluded) for excluded in data.excluded if excluded.sensor == sensor.name]
        return [
            sensor.name,
            labels.sensor_quantity(sensor.quantity),
            show.plain(sensor.height_m),
            show.fixed(sensor.valid),
            labels.clauses(left_out) or pgettext("records left out", "none"),
        ]

    return Table(
        "sensors",
        _("Sensors, and the records left out"),
        [_("Sensor"), Wordy(_("Measures")), _("Height, m"), _("Valid"), Wordy(_("Left out, by reason"))],
        [row(sensor) for sensor in data.sensors],
        _("Each reason is what was found in the data. Records are flagged and counted; no value is edited."),
        long=len(data.sensors) > 14,
    )


def _left_out(excluded: Excluded) -> str:
    records = show.fixed(excluded.records)
    if excluded.code != "logged":
        return _("{reason} {records}", reason=excluded.reason, records=records)
    if excluded.note:  # the user's own words
        return _("{reason} (log) {records}", reason=excluded.note.lower(), records=records)
    return _("no reason given (log) {records}", records=records)
