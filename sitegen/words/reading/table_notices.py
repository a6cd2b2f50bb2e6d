"""Warnings about how a table is laid out, and about monthly tables and frequency tables."""

from sitegen.words import show
from sitegen.words.language import _, ngettext, paragraph, pgettext
from sitegen.words.reading.names import quoted
from sitegen.words.wording import Notice, Phrasebook

_TOTALS_SHOWN = 6


def _heights_left_out(height: float) -> Notice:
    return Notice(
        _("The monthly table has several heights; only the highest, {height} m, was used.", height=show.plain(height))
    )


def _repeated_months(count: int) -> Notice:
    return Notice(_("Rows that repeat an earlier month exactly were counted once: {count}.", count=show.fixed(count)))


def _table_misprint(year: int, month: int, mean: float, fitting: float) -> Notice:
    return Notice(
        _(
            "{period} is given as {mean} m/s, which fits neither its year's printed total nor its month's. "
            "About {fitting} m/s would fit both. The table was used as given.",
            period=_period(year, month),
            mean=show.fixed(mean, 2),
            fitting=show.speed(fitting),
        )
    )


def _table_totals(
    years: list[int | None], months: list[int | None], printed: list[float], means: list[float]
) -> Notice:
    mismatches = [_mismatch(*total) for total in zip(years, months, printed, means, strict=True)]
    totals = pgettext("between the longer items of a list", "; ").join(mismatches[:_TOTALS_SHOWN])
    if (hidden := len(mismatches) - _TOTALS_SHOWN) > 0:
        totals = ngettext("{items}; and {count} more", "{items}; and {count} more", hidden, items=totals)
    return Notice(
        _(
            "Printed totals differ from the mean of their months: {totals}. The months were used, not the totals.",
            totals=totals,
        )
    )


def _table_total_std(year: int | None, month: int | None, printed: float, within: float) -> Notice:
    spreads = {"printed": show.fixed(printed, 2), "within": show.fixed(within, 2)}
    if year or month:
        fault = _(
            "The source's overall standard deviation (σ) cannot be the wind's: {printed} m/s for {period} is less "
            "than the {within} m/s within its months.",
            period=_period(year, month),
            **spreads,
        )
    else:
        fault = _(
            "The source's overall standard deviation (σ) cannot be the wind's: {printed} m/s for the whole period "
            "is less than the {within} m/s within its months.",
            **spreads,
        )
    return Notice(paragraph(fault, _("It may be the spread of the means. The months' own σ was used.")))


def _bin_centres_assumed(heading: str) -> Notice:
    return Notice(
        _('The speeds under "{heading}" were taken as centres of their bins.', heading=heading),
        'Write ranges such as "4-5", or put "centre", "lower" or "upper" in the heading.',
    )


def _calms_unknown(file: str) -> Notice:
    return Notice(_("The counts in {file} leave out the lowest speeds, so calms are not counted.", file=file))


def _calm_inferred(file: str, total: float) -> Notice:
    return Notice(
        _(
            "The frequencies in {file} sum to {total} and leave out the lowest speeds, so the other {rest} was taken "
            "as calm.",
            file=file,
            total=show.percent(total, 2),
            rest=show.percent(1 - total, 2),
        )
    )


def _frequencies_rescaled(file: str, total: float) -> Notice:
    return Notice(
        _("The frequencies in {file} sum to {total}, and were scaled to 100%.", file=file, total=show.percent(total, 1))
    )


def _open_bin(file: str, share: float, closed_at: float) -> Notice:
    return Notice(
        _(
            "The last bin of {file} is open and holds {share} of the time. It was closed at {speed} m/s, which may "
            "understate the power.",
            file=file,
            share=show.percent(share, 1),
            speed=show.formatted(closed_at, ".3g"),
        )
    )


def _blank_bins(file: str, bins: list[str]) -> Notice:
    return Notice(
        _("{file} has no figure for {bins}, so no time was counted there.", file=file, bins=quoted(bins)),
        "Fill in each figure, or write 0.",
    )


def _weibull_off_mean(count: int, line: int) -> Notice:
    return Notice(
        _(
            "Months whose Weibull k and c do not give their printed mean: {count}. "
            "For those, the printed mean was used with k.",
            count=show.fixed(count),
        ),
        f"The first is on line {line}. Check the table, or name the right columns with `k_column` and `c_column`.",
    )


def _months_assumed(column: str) -> Notice:
    return Notice(
        _('The numbers 1 to 12 in "{column}" were taken as the months from January to December.', column=column),
        f'To confirm it, set `time = {{ month = "{column}" }}`.',
    )


def _hours_assumed(count: int) -> Notice:
    return Notice(
        _(
            "The file has no dates. Its {count} values were taken as the hours of one year, from 1 January.",
            count=show.fixed(count),
        ),
        "Set `start` and `step_minutes` to date them.",
    )


def _station_not_named(station: str) -> Notice:
    return Notice(
        _('Nothing in the data shows that they are from "{station}"; all of them were used.', station=station),
        "Name the column of stations with `station_column`, or remove `station`.",
    )


def _labelled_periods(column: str, labels: list[str]) -> Notice:
    return Notice(
        _(
            'The column "{column}" divides the record into {labels}. All were read as one station.',
            column=column,
            labels=quoted(labels),
        ),
        'If they are stations, set `station` to one of them. If not, set `station_column = "none"`.',
    )


def _sheet_passed_over(sheet: str, read: str) -> Notice:
    return Notice(
        _('The sheet "{sheet}" was not used: the records in "{read}" were.', sheet=sheet, read=read),
        "Set `sheet` to choose.",
    )


def _mismatch(year: int | None, month: int | None, printed: float, mean: float) -> str:
    speeds = {"printed": show.fixed(printed, 2), "mean": show.fixed(mean, 2)}
    if year or month:
        return _("{period} ({printed} against {mean} m/s)", period=_period(year, month), **speeds)
    return _("the whole period ({printed} against {mean} m/s)", **speeds)


def _period(year: int | None, month: int | None) -> str:
    """A year, a calendar month, or a month of a year."""
    if not month:
        return str(year)
    return show.day(f"{year}-{month:02}") if year else show.month(month)


NOTICES: Phrasebook[Notice] = {
    "heights_left_out": _heights_left_out,
    "repeated_months": _repeated_months,
    "table_misprint": _table_misprint,
    "table_totals": _table_totals,
    "table_total_std": _table_total_std,
    "bin_centres_assumed": _bin_centres_assumed,
    "calms_unknown": _calms_unknown,
    "calm_inferred": _calm_inferred,
    "frequencies_rescaled": _frequencies_rescaled,
    "open_bin": _open_bin,
    "blank_bins": _blank_bins,
    "weibull_off_mean": _weibull_off_mean,
    "months_assumed": _months_assumed,
    "hours_assumed": _hours_assumed,
    "station_not_named": _station_not_named,
    "labelled_periods": _labelled_periods,
    "sheet_passed_over": _sheet_passed_over,
}
