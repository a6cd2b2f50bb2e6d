"""The table of an isolated grid."""

from collections.abc import Callable, Iterator

from sitegen.publish.tables.table import Table
from sitegen.results import Assessment
from sitegen.results.system import Option, System
from sitegen.words import project, show
from sitegen.words.language import _, paragraph


def system_tables(site: Assessment) -> Iterator[Table]:
    if site.system:
        yield _system(site.system)


def _system(system: System) -> Table:
    named = [*project.own_cases(system), *project.alternatives(system), *project.without_project(system)]
    figures: list[tuple[str, str, Callable[[float], str]]] = [
        (_("Wind, kW"), "wind_kw", show.plain),
        (_("Solar, kW"), "solar_kw", show.plain),
        (_("Battery, kWh"), "battery_kwh", show.plain),
        (_("Diesel, kW"), "diesel_kw", show.plain),
        (_("Fuel, litres a year"), "fuel_litres", show.energy),
        (_("Diesel running, hours a year"), "diesel_hours", show.energy),
        (_("Renewable share, %"), "renewable_share", show.hundredths),
        (_("Spilled, MWh a year"), "spilled_mwh", show.energy),
        (_("Unserved, MWh a year"), "unserved_mwh", show.energy),
        (_("Cost, {currency} a kWh served", currency=system.currency), "cost_per_kwh", show.significant),
    ]

    standing = {"solar_kw": system.existing_solar_kw, "battery_kwh": system.existing_battery_kwh}

    def value(option: Option, field: str) -> float:
        return float(getattr(option, field) + standing.get(field, 0))

    def cell(option: Option, field: str, shown: Callable[[float], str]) -> str:
        return shown(value(option, field)) if value(option, field) else show.fixed(0)

    rows = [
        [title, *(cell(option, field, shown) for _name, option in named)]
        for title, field, shown in figures
        if field == "unserved_mwh" or any(value(option, field) for _name, option in named)
    ]
    note = paragraph(
        _(
            "For a demand of {energy} MWh a year, with a peak of {peak} kW. The cost is the whole grid's, with its "
            "generators, their fuel and all replacements.",
            energy=show.energy(system.demand_mwh),
            peak=show.significant(system.peak_kw),
        ),
        _("Generators are added as the load grows, from a peak of {peak} kW today.", peak=show.significant(today))
        if system.diesel_kw and (today := system.peak_today_kw) < system.peak_kw
        else "",
        _("In the P90 case, only the wind is weaker.") if system.turbines else "",
    )
    return Table(
        "system", _("The grid in an average year"), [_("Quantity"), *(name for name, _option in named)], rows, note
    )
