"""Which warnings matter most."""

from sitegen.findings import Finding

# What a funder most needs to know, first.
_WEIGHTIEST = (
    "constant_speed",
    "unlikely_figure",
    "unlikely_cost",
    "small_turbine_cost",
    "request_above_cost",
    "demand_assumed",
    "free_part",
    "diesel_too_small",
    "generator_too_large",
    "only_wind_tried",
    "rests_on_salvage",
    "rests_on_wear",
    "generators_assumed",
    "fuel_price_assumed",
    "battery_left_out",
    "turbine_dwarfs_grid",
    "very_high_mean",
    "speed_is_not_a_mean",
    "peak_above_v50",
    "cyclone_belt",
    "part_year",
    "unit_assumed",
    "air_unit_assumed",
    "table_misprint",
    "modelled_data",
    "measured_elsewhere",
    "hours_missing",
    "shear_assumed",
    "demand_changes",
    "costs_left_out",
    "assumed_shape",
    "height_assumed",
    "curve_above_betz",
    "cubic_ramp",
    "v50_height_assumed",
    "hub_height_unsuited",
    "long_term_overlap",
    "long_term_poor",
    "load_outages",
    "load_gaps",
    "column_unused",
    "default_costs",
    "hours_without_order",
    "height_filled",
    "low_recovery",
    "daily_averaging",
    "steady_table",
    "mean_step",
    "reference_drift",
    "storms_unseen",
)


def weightiest_first(warnings: list[Finding]) -> list[Finding]:
    """Any others follow in the order that they arose."""
    rank = {kind: place for place, kind in enumerate(_WEIGHTIEST)}
    return sorted(warnings, key=lambda warning: rank.get(warning.kind, len(rank)))
