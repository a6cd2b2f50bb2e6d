"""Every warning, gathered; and those about the data, the air and the height."""

from datetime import time

from sitegen.findings import Finding
from sitegen.words import show
from sitegen.words.language import _, ngettext, paragraph
from sitegen.words.long_term_notices import NOTICES as OF_THE_LONG_TERM
from sitegen.words.project_notices import NOTICES as OF_THE_PROJECT
from sitegen.words.reading.notices import NOTICES as OF_READING
from sitegen.words.turbine_notices import NOTICES as OF_TURBINES
from sitegen.words.typed_notices import NOTICES as OF_TYPED_FIGURES
from sitegen.words.wording import Notice, Phrasebook

_MOST_MONTHS_NAMED = 6


def notice(finding: Finding) -> Notice:
    """Any warning may be about the reference, and may stand for `more` of its kind."""
    values = dict(finding.values)
    is_of_reference, more = values.pop("reference", False), values.pop("more", None)
    statement, advice = NOTICES[finding.code](**values)
    if isinstance(more, int):
        others = ngettext(
            "There is {count} more warning of this kind.", "There are {count} more warnings of this kind.", more
        )
        statement = paragraph(statement, others)
    if is_of_reference and statement:
        statement = _("Reference data: {warning}", warning=statement)
    return Notice(statement, advice)


def _part_year(months: list[int], is_corrected: bool) -> Notice:
    lacking = _(
        "The record has too little or no data for {months}.", months=show.series([show.month(m) for m in months])
    )
    if len(months) > _MOST_MONTHS_NAMED:
        lacking = _("The record has too little or no data for {count} of the twelve months.", count=len(months))
    if len(months) == 12:
        lacking = _("The record has too little or no data for every calendar month.")
    effect = _(
        "Yearly figures assume that the missing months are like the rest. "
        "Where the seasons are strong, as in a monsoon, they can be wrong by a factor of two."
    )
    if is_corrected:
        effect = _("The yearly figures take the missing months from the reference.")
    return Notice(paragraph(lacking, _("Its means are not annual."), effect))


def _daily_averaging(power_change: float, energy_change: float | None) -> Notice:
    cause = _(
        "The speeds are daily or similar averages, which hide both peaks and lulls. "
        "A typical spread within the day is added, which raises the power density by {share}.",
        share=show.percent(power_change),
    )
    if energy_change is None:
        return Notice(cause)
    if energy_change > 0:
        return Notice(paragraph(cause, _("That raises the energy by {share}.", share=show.percent(energy_change))))
    effect = _(
        "But it lowers the energy by {share}, since a turbine here loses more in lulls than it gains in peaks.",
        share=show.percent(-energy_change),
    )
    return Notice(paragraph(cause, effect))


def _daily_cycle(fact: str) -> str:
    return paragraph(fact, _("Wind has a daily cycle, so the mean may be far from the true one."))


def _odd_pressure(sensor: str, usual: float, elevation: float, expected: float) -> str:
    return _(
        "{sensor} is usually {usual} hPa, where {elevation} m implies {expected}.",
        sensor=sensor,
        usual=show.formatted(usual, ".0f"),
        elevation=show.fixed(elevation),
        expected=show.formatted(expected, ".0f"),
    )


def _shear_assumed(
    data_height: float,
    height: float,
    exponent: float,
    factor: float,
    is_assumed: bool,
    lacks_terrain: bool,
    customary: float | None,
) -> Notice:
    values = {
        "start": show.plain(data_height),
        "end": show.plain(height),
        "exponent": show.exponent(exponent),
        "factor": show.significant(factor, 2),
    }
    carried = _(
        "The wind is extrapolated from {start} m to {end} m by the rise of speed seen at other heights "
        "(shear exponent {exponent}), which multiplies its power by {factor}.",
        **values,
    )
    if is_assumed:
        carried = _(
            "The wind is extrapolated from {start} m to {end} m by an assumed rise of speed with height "
            "(shear exponent {exponent}), which multiplies its power by {factor}.",
            **values,
        )
    if customary is not None:
        beside = _("The customary 0.14 would give {factor}.", factor=show.significant(customary, 2))
        carried = paragraph(carried, beside)
    advice = 'Set `analysis.terrain`, such as "coast", "farmland" or "forest", to narrow it.' if lacks_terrain else ""
    return Notice(paragraph(carried, _("Only measurements at that height can confirm it.")), advice)


_OF_THE_DATA: Phrasebook[Notice] = {
    "toml_encoding": lambda file, encoding: Notice(
        "", f"{file} is not UTF-8, and was read as {encoding}. Check its accents."
    ),
    "very_high_mean": lambda mean: Notice(
        _("A mean of {speed} m/s is rare anywhere.", speed=show.speed(mean)), "Check the unit of speed."
    ),
    "assumed_shape": lambda k: Notice(
        _(
            "Where only mean speeds are known, their spread is assumed (Weibull k = {k}). "
            "A steadier wind carries less power than shown.",
            k=show.plain(k),
        )
    ),
    "steady_table": lambda: Notice(
        _("The table's speeds vary as little as daily means do. If that is what they are, power is understated."),
        "Set `data.averaging_minutes`: 1440 if the table was made from daily means, 60 if from hours.",
    ),
    "measured_elsewhere": lambda km: Notice(
        _(
            "These figures are for a place {distance} km from the project, whose own wind may be very different.",
            distance=show.significant(km, 2),
        ),
        "`analysis.distance_km` and `analysis.relief` set how much that adds to the uncertainty.",
    ),
    "height_lost": lambda sensor, height: Notice(
        _("{sensor} has no valid record, so {height} m is left out.", sensor=sensor, height=show.plain(height))
    ),
    "height_lost.scant": lambda sensor, height: Notice(
        _(
            "{sensor} has too few records beside the other sensors', so {height} m is left out.",
            sensor=sensor,
            height=show.plain(height),
        )
    ),
    "height_filled": lambda height, share: Notice(
        _(
            "At {height} m, {share} of the records are missing, and are filled from the other heights.",
            height=show.plain(height),
            share=show.percent(share),
        )
    ),
    "part_year": _part_year,
    "daily_averaging": _daily_averaging,
    "modelled_data": lambda: Notice(
        _("The wind comes from a weather model, not an instrument. Local terrain can change it greatly.")
    ),
    "modelled_data.reanalysis": lambda: Notice(
        _(
            "The wind comes from a weather model, not an instrument. This reanalysis averages over a coarse cell: "
            "on a coast it blends land with sea and blurs sea breezes, and in mountains it misses ridges, passes and "
            "valleys. The site may be much windier, or calmer."
        )
    ),
    "low_recovery": lambda recovery: Notice(
        _("Only {share} of the period has valid data.", share=show.percent(recovery))
    ),
    "hours_missing.one_reading": lambda: Notice(_daily_cycle(_("There is at most one reading a day."))),
    "hours_missing.fixed_hour": lambda hour, minute: Notice(
        _daily_cycle(
            _(
                "The records are stamped {time}, and were taken as one reading a day at that hour.",
                time=time(hour, minute).isoformat("minutes"),
            )
        ),
        "If they are daily means, set `data.averaging_minutes = 1440`.",
    ),
    "rose_disagrees": lambda table_mean, mean: Notice(
        _(
            "The direction table implies a mean of {table} m/s and the speed data {main}. "
            "The table is used for direction only.",
            table=show.speed(table_mean),
            main=show.speed(mean),
        )
    ),
    "few_directions": lambda share: Notice(
        _("{share} of the wind has no direction, so the rose is incomplete.", share=show.percent(share))
    ),
    "histogram_disagrees": lambda histogram, main: Notice(
        _(
            "The histogram implies {histogram} W/m² and the main data {main}. It is used only to score the fits.",
            histogram=show.fixed(histogram),
            main=show.fixed(main),
        )
    ),
}

_OF_AIR_AND_HEIGHT: Phrasebook[Notice] = {
    "no_elevation": lambda: Notice(
        _("The elevation is not known, so sea-level air is assumed. Each 1,000 m lowers the power by 9%.")
    ),
    "air_density_elevation": lambda given, elevation, expected: Notice(
        _(
            "Air density is taken as {given} kg/m³, but at {elevation} m it is usually {expected}.",
            given=show.plain(given),
            elevation=show.fixed(elevation),
            expected=show.fixed(expected, 2),
        )
    ),
    "pressure_elevation": lambda sensor, usual, elevation, expected: Notice(
        paragraph(_odd_pressure(sensor, usual, elevation, expected), _("The pressure was used.")),
        "Check it and the elevation.",
    ),
    "pressure_sea_level": lambda sensor, usual, elevation, expected: Notice(
        paragraph(
            _odd_pressure(sensor, usual, elevation, expected),
            _("It was taken as sea-level pressure, and moved up to the site."),
        )
    ),
    "shear_assumed": _shear_assumed,
    "shear_implausible": lambda exponent: Notice(
        _(
            "The heights give a shear exponent of {exponent}, which is implausible and was not used.",
            exponent=show.exponent(exponent),
        ),
        "Check the sensors and their heights.",
    ),
    "shear_unmeasured": lambda: Notice(
        _("The heights are too close, or share too few records, for shear to be measured.")
    ),
}


NOTICES: Phrasebook[Notice] = {
    **OF_READING,
    **OF_TYPED_FIGURES,
    **_OF_THE_DATA,
    **_OF_AIR_AND_HEIGHT,
    **OF_THE_LONG_TERM,
    **OF_TURBINES,
    **OF_THE_PROJECT,
}
