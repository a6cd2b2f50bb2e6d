"""A build's warnings in few lines. `check` and the reports have every one."""

from collections.abc import Iterator
from typing import NamedTuple

from sitegen.outcome import BuildReport

_MANY = 3  # sites
_FEW_LINES = 5
# Limits of the evidence, and faults in it that the assessment allows for. Any other may be a mistake in the input.
_FOR_THE_READER = {
    "assumed_shape",
    "calm_inferred",
    "costs_left_out",
    "curve_above_rating",
    "curve_extended",
    "cyclone_belt",
    "daily_averaging",
    "default_costs",
    "demand_changes",
    "frequencies_rescaled",
    "hours_without_order",
    "mean_step",
    "modelled_data",
    "modelled_extremes",
    "rests_on_salvage",
    "rests_on_wear",
    "rose_disagrees",
    "shear_assumed",
    "steady_table",
    "storms_unseen",
    "table_total_std",
}


class _Warning(NamedTuple):
    slug: str
    message: str


def warning_lines(report: BuildReport, every_warning: bool) -> Iterator[str]:
    """An unchanged site's warnings were shown when it was built."""
    slugs = sorted(report.warnings if every_warning else report.built)
    kinds: dict[str, list[_Warning]] = {}
    for slug in slugs:
        for message, code in zip(report.warnings[slug], report.warning_codes[slug], strict=True):
            kinds.setdefault(message if every_warning or len(slugs) == 1 else code, []).append(_Warning(slug, message))
    shows_all = every_warning or len(slugs) == 1 or sum(map(len, kinds.values())) <= _FEW_LINES
    held_back = 0
    for code, alike in kinds.items():
        sites = list(dict.fromkeys(warning.slug for warning in alike))
        if len(sites) >= _MANY:
            is_same = len({warning.message for warning in alike}) == 1
            yield f"warning: {len(sites)} sites{'' if is_same else f', such as {sites[0]}'}: {alike[0].message}"
        elif shows_all or code not in _FOR_THE_READER:
            yield from (f"warning: {slug}: {message}" for slug, message in alike)
        else:
            held_back += len(alike)
    if held_back:
        yield f"The reports state {held_back} more of the evidence's limits. To list them: sitegen check"
