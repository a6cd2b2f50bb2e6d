"""Tables of the wind at the measuring height."""

from collections import defaultdict
from collections.abc import Iterator

from sitegen.publish.tables.table import Table
from sitegen.results import Assessment
from sitegen.results.wind import LongTerm, Rose, Sector, Wind
from sitegen.words import labels, show
from sitegen.words.language import _, paragraph, pgettext

_MONTHS = range(1, 13)


def wind_tables(site: Assessment) -> Iterator[Table]:
    height = show.plain(site.data.height_m)
    periods: list[tuple[str, Wind]] = [(labels.month_heading(month.month), month) for month in site.monthly]
    periods.append((pgettext("months", "All"), site.wind))
    yield _statistics(periods, height)
    yield _power_four_ways(periods, height, _after_corrections(site))
    yield _years(site, height)
    if site.rose:
        yield _sectors(site.rose)
    if site.long_term and site.long_term.checks:
        yield _long_term(site.long_term)


def _statistics(periods: list[tuple[str, Wind]], height: str) -> Table:
    def row(name: str, wind: Wind) -> list[str]:
        return [
            name,
            *map(show.speed, (wind.mean_speed, wind.std, wind.cubic_mean_speed, wind.std_about_cubic_mean)),
            show.fixed(wind.weibull.k, 2),
            *map(show.speed, (wind.weibull.c, wind.weibull.most_probable_speed, wind.weibull.most_energetic_speed)),
            *map(show.speed, (wind.rayleigh.most_probable_speed, wind.rayleigh.most_energetic_speed)),
        ]

    return Table(
        "statistics",
        _("Speeds by month at {height} m, m/s", height=height),
        [
            _("Month"),
            _("Mean"),
            "σ",
            _("Cubic mean"),
            _("σ about cubic"),
            _("Weibull k"),
            _("Weibull c"),
            _("Most probable"),
            _("Most energy"),
            _("Rayleigh probable"),
            _("Rayleigh energy"),
        ],
        [row(name, wind) for name, wind in periods],
        _(
            "σ is the standard deviation. "
            "The last four columns give the most probable speed and the speed that carries most energy."
        ),
        long=True,
        marked=len(periods) - 1,
    )


def _after_corrections(site: Assessment) -> str:
    """Where the long term or the spread within the day has moved the data's own power density."""
    power = next((point.power_density for point in site.profile if point.height_m == site.data.height_m), None)
    if power is None or show.power(power) == show.power(site.wind.power_density):
        return ""
    return _("These figures are before the corrections to the data, which give {power} W/m².", power=show.power(power))


def _power_four_ways(periods: list[tuple[str, Wind]], height: str, corrected: str) -> Table:
    def row(name: str, wind: Wind) -> list[str]:
        fitted = (wind.weibull.power_density, wind.rayleigh.power_density)
        return [name, *map(show.power, (wind.power_density, *fitted, wind.cube_of_mean_power_density))]

    return Table(
        "power-four-ways",
        _("Power density at {height} m by four methods, W/m²", height=height),
        [_("Month"), _("Whole distribution"), _("Weibull"), _("Rayleigh"), _("Cube of the mean")],
        [row(name, wind) for name, wind in periods],
        paragraph(
            _(
                "This assessment uses the whole distribution. The cube of the mean is always too low, "
                "and is for comparison only."
            ),
            corrected,
        ),
        long=True,
        marked=len(periods) - 1,
    )


def _years(site: Assessment, height: str) -> Table:
    means: dict[int, dict[int, float]] = defaultdict(dict)
    for cell in site.year_months:
        means[cell.year][cell.month] = cell.mean_speed
    return Table(
        "years",
        _("Mean speed by year and month at {height} m, m/s", height=height),
        [_("Year"), *map(show.short_month, _MONTHS), pgettext("mean of the whole year", "Year"), "σ", "k"],
        [
            [
                show.ordinal(year.year) if year.complete else f"{year.year}*",
                *(show.speed(means[year.year].get(month)) for month in _MONTHS),
                show.speed(year.mean_speed),
                show.speed(year.std),
                show.fixed(year.weibull.k, 2),
            ]
            for year in site.yearly
        ],
        "" if all(year.complete for year in site.yearly) else _("* A part year."),
        long=True,
        kept_if_empty=_MONTHS,
    )


def _sectors(rose: Rose) -> Table:
    undirected = _(
        "Calms take {calm} of the time, and wind with no direction {variable}.",
        calm=show.percent(rose.calm, 1),
        variable=show.percent(rose.variable, 1),
    )
    from_bins = _("The speeds follow from the direction table's bins, and are used nowhere else.")
    return Table(
        "sectors",
        _("The wind by sector"),
        [
            pgettext("direction of the wind", "From"),
            _("Time, %"),
            _("Days a year"),
            _("Mean, m/s"),
            _("Energy, %"),
            _("Weibull k"),
            _("Weibull c, m/s"),
        ],
        [_sector_row(sector) for sector in rose.sectors],
        paragraph(undirected, from_bins if rose.direction_only else ""),
        long=True,
    )


def _sector_row(sector: Sector) -> list[str]:
    time = [show.degrees(sector.direction), show.hundredths(sector.frequency, 1), show.fixed(sector.days)]
    if not sector.frequency:
        return [*time, _("no data"), "", "", ""]
    return [
        *time,
        show.speed(sector.mean_speed),
        show.hundredths(sector.energy_share, 1),
        show.fixed(sector.k, 2),
        show.speed(sector.c),
    ]


def _long_term(account: LongTerm) -> Table:
    methods = [check.method_code for check in account.checks]
    return Table(
        "long-term",
        _("Three ways to correct to the long term"),
        [_("Method"), _("Mean, m/s"), _("Power density, W/m²"), _("Error in speed, %"), _("Error in power, %")],
        [
            [
                labels.transfer_method(check.method_code),
                show.speed(check.mean_speed),
                show.power(check.power_density),
                show.hundredths(check.speed_error, 1),
                show.hundredths(check.power_error, 1),
            ]
            for check in account.checks
        ],
        _("Errors are cross-validated: each quarter of the overlap is predicted from the other three."),
        marked=methods.index(account.method_code) if account.applied else None,
    )
