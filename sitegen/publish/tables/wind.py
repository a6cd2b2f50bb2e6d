"""Tables of the wind, at the measuring height and above it."""

from collections import defaultdict
from collections.abc import Iterator

from sitegen.publish.tables.table import SHORT_MONTHS, Table
from sitegen.results import Assessment
from sitegen.results.wind import Score, Wind
from sitegen.words import show


def wind_tables(site: Assessment) -> Iterator[Table]:
    at = f"at {show.plain(site.data.height_m)} m"
    months: list[tuple[str, Wind]] = [*((show.month(month.month), month) for month in site.monthly), ("All", site.wind)]
    yield Table(
        "statistics",
        f"Speeds by month {at}, m/s",
        [
            "Month",
            "Mean",
            "σ",
            "Cubic mean",
            "σ about cubic",
            "Weibull k",
            "Weibull c",
            "Most probable",
            "Most energy",
            "Rayleigh probable",
            "Rayleigh energy",
        ],
        [
            [
                name,
                *map(show.speed, (w.mean_speed, w.std, w.cubic_mean_speed, w.std_about_cubic_mean)),
                show.fixed(w.weibull.k, 2),
                show.speed(w.weibull.c),
                *(
                    show.speed(v)
                    for fit in (w.weibull, w.rayleigh)
                    for v in (fit.most_probable_speed, fit.most_energetic_speed)
                ),
            ]
            for name, w in months
        ],
        "σ is the standard deviation. "
        "The last four columns give the most probable speed and the speed that carries most energy.",
        long=True,
        marked=len(months) - 1,
    )
    yield Table(
        "power-four-ways",
        f"Power density {at} by four methods, W/m²",
        ["Month", "Whole distribution", "Weibull", "Rayleigh", "Cube of the mean"],
        [
            [
                name,
                *map(
                    show.power,
                    (w.power_density, w.weibull.power_density, w.rayleigh.power_density, w.cube_of_mean_power_density),
                ),
            ]
            for name, w in months
        ],
        "This assessment uses the whole distribution. The cube of the mean is always too low, "
        "and is for comparison only.",
        long=True,
        marked=len(months) - 1,
    )
    yield _years(site, at)
    yield from _fits(site)
    yield from _heights(site)
    if rose := site.rose:
        yield Table(
            "sectors",
            "The wind by sector",
            ["From", "Time, %", "Days a year", "Mean, m/s", "Energy, %", "Weibull k", "Weibull c, m/s"],
            [
                [
                    f"{s.direction:.4g}°",
                    show.hundredths(s.frequency, 1),
                    show.fixed(s.days),
                    show.speed(s.mean_speed),
                    show.hundredths(s.energy_share, 1),
                    show.fixed(s.k, 2),
                    show.speed(s.c),
                ]
                if s.frequency
                else [f"{s.direction:.4g}°", "0.0", "0", "no data", "", "", ""]
                for s in rose.sectors
            ],
            f"Calms take {show.percent(rose.calm, 1)} of the time, "
            f"and wind with no direction {show.percent(rose.variable, 1)}."
            + " The speeds follow from the direction table's bins, and are used nowhere else."
            * rose.direction_only,
            long=True,
        )
    if account := site.long_term:
        yield Table(
            "long-term",
            "Three ways to correct to the long term",
            ["Method", "Mean, m/s", "Power density, W/m²", "Error in speed, %", "Error in power, %"],
            [
                [
                    c.method.capitalize(),
                    show.speed(c.mean_speed),
                    show.power(c.power_density),
                    show.hundredths(c.speed_error, 1),
                    show.hundredths(c.power_error, 1),
                ]
                for c in account.checks
            ],
            "Errors are cross-validated: each quarter of the overlap is predicted from the other three.",
            marked=[check.method for check in account.checks].index(account.method) if account.applied else None,
        )


def _years(site: Assessment, at: str) -> Table:
    means: dict[int, dict[int, float]] = defaultdict(dict)
    for cell in site.year_months:
        means[cell.year][cell.month] = cell.mean_speed
    return Table(
        "years",
        f"Mean speed by year and month {at}, m/s",
        ["Year", *SHORT_MONTHS, "Year", "σ", "k"],
        [
            [
                f"{year.year}{'' if year.complete else '*'}",
                *(show.speed(means[year.year].get(month)) for month in range(1, 13)),
                show.speed(year.mean_speed),
                show.speed(year.std),
                show.fixed(year.weibull.k, 2),
            ]
            for year in site.yearly
        ],
        "* A part year." * any(not year.complete for year in site.yearly),
        long=True,
    )


def _scores(score: Score | None) -> list[str]:
    if score is None:
        return [show.NONE] * 4
    return [show.fixed(score.r2, 3), show.fixed(score.rmse, 4), show.fixed(score.chi2, 5), show.fixed(score.coe, 2)]


def _fits(site: Assessment) -> Iterator[Table]:
    names = ["R²", "RMSE", "χ²", "COE"]
    yield Table(
        "fits",
        "Fits against the measured histogram",
        ["Method", "k", "c, m/s", *names, "Power error, %"],
        [
            [
                f.method[0].upper() + f.method[1:],
                show.fixed(f.k, 2),
                show.speed(f.c),
                *_scores(f.score),
                show.signed(show.hundredths(f.power_density_error, 1)),
            ]
            for f in site.distribution.fits
        ],
        "A perfect fit has R² and COE (coefficient of efficiency) of 1, and RMSE (root-mean-square error) and χ² of 0.",
    )
    if monthly := site.distribution.monthly:
        rows = [
            [show.month(m.month), *_scores(m.weibull_score), *_scores(m.rayleigh_score)]
            for m in monthly.months
            if m.weibull_score
        ]
        yield Table(
            "monthly-fits",
            "Fit scores by month",
            ["Scored on", *(f"{model} {name}" for model in ("Weibull", "Rayleigh") for name in names)],
            [*rows, ["Cubic means", *_scores(monthly.weibull_score), *_scores(monthly.rayleigh_score)]],
            "A month is scored on its histogram. " * bool(rows)
            + "The cubic means are the measured ones of all the months, in m/s.",
            long=True,
        )


def _heights(site: Assessment) -> Iterator[Table]:
    yield Table(
        "heights",
        "The wind by height",
        [
            "Height, m",
            "<Basis",
            "Mean, m/s",
            "Cubic mean, m/s",
            "Weibull k",
            "Weibull c, m/s",
            "Air, kg/m³",
            "Power, W/m²",
            "Energy, kWh/m² a year",
        ],
        [
            [
                show.plain(h.height_m),
                h.basis,
                show.speed(h.mean_speed),
                show.speed(h.cubic_mean_speed),
                show.fixed(h.weibull.k, 2),
                show.speed(h.weibull.c),
                show.fixed(h.air_density, 3),
                show.power(h.power_density),
                show.energy(h.energy_density),
            ]
            for h in site.heights
        ],
    )
    heights = site.heights[-5:]
    energy = [{month.month: month.energy_density for month in height.monthly} for height in heights]
    yield Table(
        "monthly-energy-density",
        "Energy density (kWh/m²) and DOE class by month",
        ["Month", *(f"{show.plain(height.height_m)} m" for height in heights), "Class at 30 m", "Class at 50 m"],
        [
            [show.month(m.month), *(show.energy(own.get(m.month)) for own in energy), str(m.class_30m), str(m.class_)]
            for m in site.doe.monthly
        ],
        long=True,
    )
    if site.shear.measured:
        yield Table(
            "shear",
            "Shear by sector",
            ["From", "Exponent", "Records"],
            [
                [
                    f"{g.group:.4g}°",
                    "no data" if g.exponent is None else show.exponent(g.exponent),
                    show.fixed(g.records),
                ]
                for g in site.shear.measured.by_sector
            ],
            long=True,
        )
