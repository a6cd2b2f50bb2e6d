"""Keys that a site sets to no effect. Those of `[data]` and `[reference]` are found by the readers."""

from collections.abc import Iterator

from sitegen.assessment.wind.observed import Observed
from sitegen.config.load import SiteSetup
from sitegen.findings import Finding
from sitegen.results.data import Data
from sitegen.results.wind import Patterns, Shear

_OF_A_BUILT_LOAD = ["demand.daily_shape", "demand.other_kwh_per_day", "demand.seasons", "demand.monthly_mwh"]


def idle_keys(setup: SiteSetup, observed: Observed, data: Data, shear: Shear, patterns: Patterns) -> Iterator[Finding]:
    """A default that the whole project shares may well not apply to every site, so those pass."""
    for key, need in _needs_unmet(setup, observed, data, shear, patterns):
        is_inherited = any(each == key or each.startswith(f"{key}.") for each in setup.inherited)
        if not is_inherited and _is_set(setup, key):
            yield Finding.of("key_without_effect", key=key, need=need)
    for number, turbine in enumerate(setup.site.turbines if "turbines" not in setup.inherited else (), 1):
        if turbine.rated_speed is not None and (turbine.catalogue or turbine.curve or turbine.cp):
            yield Finding.of("key_without_effect", key=f"turbines[{number}].rated_speed", need="ramp")


def _is_set(setup: SiteSetup, key: str) -> bool:
    table, _, name = key.rpartition(".")
    return name in (getattr(setup.site, table) if table else setup.site).model_fields_set


def _needs_unmet(
    setup: SiteSetup, observed: Observed, data: Data, shear: Shear, patterns: Patterns
) -> Iterator[tuple[str, str]]:
    """Each key that could not act here, with the code of what it would need."""
    site, record = setup.site, observed.record
    has_directions = record is not None and bool(record.series.of("direction"))
    has_costs = site.has_system or site.economics.has_capital
    needs = [
        (["analysis.roughness"], "no_shear", shear.source == "roughness"),
        (["analysis.terrain"], "no_shear_or_roughness", bool(shear.clues)),
        (["analysis.relief"], "distance", data.siting is not None),
        (["analysis.assumed_shape"], "means_alone", observed.shape_assumed),
        (["analysis.sectors", "analysis.calm"], "directions", has_directions),
        (["analysis.lull"], "month_of_records", patterns.lulls is not None),
        (["analysis.exposure"], "long_steps", record is not None and record.step > 10),
        (["analysis.minimum_r2"], "reference", site.reference is not None),
        (["analysis.v50_height", "analysis.v50_source"], "v50", site.analysis.v50 is not None),
        (
            ["utc_offset"],
            "zone",
            (patterns.hourly is not None and record is not None and record.series.utc_offset is not None)
            or site.demand.timezone is not None
            or site.solar is not None
            or (site.demand.is_given and site.reference is not None),
        ),
        (["uncertainty.shear"], "no_height_term", site.uncertainty.height is None),
        (["demand.column", "demand.unit", "demand.timezone", "demand.date_order"], "load_file", bool(site.demand.file)),
        (_OF_A_BUILT_LOAD, "no_load_file", site.demand.is_given and not site.demand.file),
        (["demand.seasons"], "no_monthly_totals", not site.demand.monthly_mwh),
        (["demand.other_shape"], "other_load", bool(site.demand.other_kwh_per_day)),
        (["demand.growth"], "demand", site.demand.is_given),
        (["demand.most_unserved", "network"], "system", site.has_system),
        (["demand.tier"], "no_home_use", site.demand.kwh_per_home_day is None),
        (["economics.unpaid"], "tariff", site.has_system or site.economics.tariff_per_kwh is not None),
        (["uncertainty.demand"], "demand", site.demand.is_given),
        (["uncertainty.fuel_price"], "diesel_table", site.diesel is not None),
        (["uncertainty.sun"], "solar_table", site.solar is not None),
        (["demand.diesel_litres_per_kwh"], "some_diesel", site.grid != "national" and site.diesel is None),
        (["demand.co2_kg_per_kwh"], "no_diesel_table", site.diesel is None),
        (["demand.people"], "finance", site.has_system or site.finance is not None),
        (["economics.export_per_kwh"], "surplus_sold", site.demand.is_given and site.grid == "national"),
        (["solar.timezone", "solar.date_order"], "solar_file", site.solar is None or bool(site.solar.file)),
        (["finance", "uncertainty.capital"], "costs", has_costs),
        (["economics.staff_per_year", "economics.development", "economics.contingency"], "costs", has_costs),
        (["demand.co2_source"], "co2_factor", site.demand.co2_kg_per_kwh is not None),
        (
            ["economics.currency", "economics.discount_rate", "economics.illustrative", "economics.source"],
            "costs",
            has_costs,
        ),
    ]
    return ((key, need) for keys, need, is_met in needs if not is_met for key in keys)
