"""The shear to use: as set, else measured, else from roughness, else 0.14."""

import numpy as np

from sitegen.analysis import rose, shear
from sitegen.analysis.numeric import Floats, Ints
from sitegen.assessment.journal import ASSUMED, GIVEN, Journal
from sitegen.assessment.observed import Observed
from sitegen.assessment.resource import Resource
from sitegen.config.load import SiteSetup
from sitegen.results.wind import GroupShear, MeasuredShear, Shear

DEFAULT_EXPONENT = 0.14
_MIN_HEIGHT_RATIO = 1.2  # closer than this, the cups' own errors swamp the shear
_MIN_RECORDS = 30
_PLAUSIBLE = (-0.05, 0.6)
_TOPIC, _KEY = "Wind shear", "analysis.shear"


def choose_shear(setup: SiteSetup, observed: Observed, hours: Ints | None, log: Journal) -> Shear:
    settings, measured = setup.site.analysis, _measure(observed, hours, setup.site.analysis.sectors, log)
    if settings.shear is not None:
        log.assume(_TOPIC, f"Power law, exponent {settings.shear:g}", GIVEN, _KEY)
        return Shear(exponent=settings.shear, source="assumed", measured=measured)
    if measured is not None and _PLAUSIBLE[0] <= measured.exponent <= _PLAUSIBLE[1]:
        origin = observed.reading.origin if observed.reading else "measured"
        log.assume(_TOPIC, f"Power law, exponent {measured.exponent:.3f}", origin.capitalize(), _KEY)
        return Shear(exponent=measured.exponent, source=origin, measured=measured)
    if measured is not None:
        message = (
            f"The heights give a shear exponent of {measured.exponent:.2f}, which is implausible and was not used."
        )
        log.warn("shear_implausible", f"{message} Check the sensors and their heights.")
    if (roughness := settings.roughness) is not None:
        if min(observed.levels) < 5 * roughness:
            problem = f"the log law fails at {min(observed.levels):g} m over a roughness of {roughness:g} m"
            raise setup.error("analysis.roughness", problem, "It needs five times that height; set shear instead.")
        log.assume(_TOPIC, f"Log law, roughness length {roughness:g} m", GIVEN, "analysis.roughness")
        heights = np.array([observed.height, settings.hub_height * 1.0001])  # never the same height twice
        exponent = shear.exponent_of(heights, np.log(heights / roughness))
        return Shear(exponent=exponent, source="roughness", roughness_m=roughness, measured=measured)
    log.assume(_TOPIC, f"Power law, exponent {DEFAULT_EXPONENT}: open, level ground", ASSUMED, _KEY)
    return Shear(exponent=DEFAULT_EXPONENT, source="assumed", measured=measured)


def warn_of_reach(resource: Resource, height: float, log: Journal) -> None:
    level, shear = resource.nearest(height), resource.shear
    is_assumed = shear.source in ("assumed", "roughness")
    if 2 / 3 <= level / height <= 3 / 2 or (not is_assumed and resource.reaches(height)):
        return
    basis = "an assumed rise of speed with height" if is_assumed else "the rise of speed seen far below"
    change = resource.at(height).power_density / resource.at(level).power_density
    log.warn(
        "shear_assumed",
        f"The wind is carried from {level:g} m to {height:g} m by {basis} (shear exponent {shear.exponent:.2f}), "
        f"which multiplies its power by {change:.1f}. Only a mast of that height can confirm it.",
    )


def _measure(observed: Observed, hours: Ints | None, sectors: int, log: Journal) -> MeasuredShear | None:
    heights, record = np.array(sorted(observed.levels)), observed.record
    if len(heights) < 2:
        return None
    if record is None:
        return _through(heights, np.array([observed.levels[height].mean for height in heights]), None)
    speeds = np.array([level.speeds for level in record.levels])
    usable = shear.concurrent(speeds)
    if usable.sum() < _MIN_RECORDS or heights[-1] < _MIN_HEIGHT_RATIO * heights[0]:
        log.warn("shear_unmeasured", "The heights are too close, or share too few records, for shear to be measured.")
        return None
    speeds = speeds[:, usable]

    def by(groups: Ints, labels: Floats) -> list[GroupShear]:
        found = shear.exponents_by(groups, len(labels) + 1, heights, speeds)
        return [GroupShear(group=g, exponent=e, records=n) for g, (e, n) in zip(labels, found, strict=False)]

    directions = record.directions[usable]
    groups = {
        "by_sector": by(rose.sector_of(directions, sectors), rose.centres(sectors))
        if np.isfinite(directions).any()
        else [],
        "by_month": by(record.months[usable], np.arange(1.0, 13)),
        "by_hour": [] if hours is None else by(hours[usable], np.arange(24.0)),
    }
    return _through(heights, speeds.mean(axis=1), int(usable.sum())).model_copy(update=groups)


def _through(heights: Floats, means: Floats, records: int | None) -> MeasuredShear:
    return MeasuredShear(
        exponent=shear.exponent_of(heights, means),
        roughness_m=shear.roughness_of(heights, means),
        records=records,
        heights_m=list(heights),
        mean_speeds=list(means),
    )
