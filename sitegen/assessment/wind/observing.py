"""Reading and screening a site's evidence, and making what was observed of it."""

from dataclasses import replace

import numpy as np

from sitegen import quality, readers
from sitegen.analysis import climate
from sitegen.analysis.climate import Climate
from sitegen.analysis.numeric import Floats
from sitegen.analysis.weibull import Weibull
from sitegen.assessment.notices import Notices
from sitegen.assessment.wind.air_density import Air, site_air
from sitegen.assessment.wind.observed import Observed, is_a_wind_climate, of_cells, of_table
from sitegen.assessment.wind.record import Record
from sitegen.config.load import SiteSetup
from sitegen.evidence import MonthCell, MonthlyTable, Reading, SectorWeibulls, Series
from sitegen.results.data import Place


def observe(setup: SiteSetup, notices: Notices, read_already: Reading | None = None) -> Observed:
    site = setup.site
    if not site.data.file:
        notices.relay(readers.without_inherited(readers.idle_keys(site.data, "data"), setup.inherited))
        observed = replace(_typed(setup, notices), origin=site.data.origin or "given")
    else:
        reading = quality.screen(read_already or readers.read_site(setup), site.latitude, site.elevation)
        notices.relay(reading.notices)
        notices.relay(readers.disagreements(reading, site.latitude, site.longitude, site.elevation))
        notices.checksums |= reading.checksums
        observed = replace(_from_reading(setup, reading, notices), origin=reading.origin)
    if not is_a_wind_climate(observed.climate.mean):
        problem = f"the mean speed is {observed.climate.mean:.2f} m/s, which is not a wind climate"
        raise setup.error("data", problem, "Check the speed column and its unit.")
    if observed.climate.mean > 14:
        notices.warn("very_high_mean", mean=observed.climate.mean)
    return observed


def read_reference(setup: SiteSetup, read_already: Reading | None = None) -> Reading | None:
    site = setup.site
    if site.reference is None:
        return None
    if not site.reference.file:
        raise setup.error("reference", "a reference must be a time series or a monthly table", "Set its file.")
    return quality.screen(read_already or readers.read_site(setup, "reference"))


def _place(setup: SiteSetup, reading: Reading | None) -> Place:
    """Without its names and notes, which can change while the wind does not."""
    site = setup.site
    located = site if site.latitude is not None or reading is None else reading
    elevation = site.elevation if site.elevation is not None or reading is None else reading.elevation
    return Place(
        latitude=located.latitude,
        longitude=located.longitude,
        elevation=elevation,
        local_name=None,
        region=None,
        notes=None,
    )


def _assume_shape(setup: SiteSetup, notices: Notices) -> float:
    k = setup.site.analysis.assumed_shape
    notices.assume("analysis.assumed_shape", "weibull_shape", k=k)
    notices.warn("assumed_shape", k=k)
    return k


def _typed(setup: SiteSetup, notices: Notices) -> Observed:
    data, place = setup.site.data, _place(setup, None)
    assert data.height is not None  # the configuration requires it
    k = data.weibull_k or _assume_shape(setup, notices)
    speed = readers.to_metres_per_second(data.weibull_c or data.mean_speed or 0, data.unit)
    weibull = Weibull(k, speed) if data.weibull_c else Weibull.with_mean(speed, k)
    air = site_air(setup.site.analysis.air_density, place.elevation, data.height, None, notices)
    wind = climate.from_weibulls([weibull]).in_air(air.density)
    levels = {data.height: wind}
    return Observed(place, None, data.height, wind, levels, air, given=weibull, shape_assumed=data.weibull_k is None)


def _from_reading(setup: SiteSetup, reading: Reading, notices: Notices) -> Observed:
    evidence, place, given_density = reading.evidence, _place(setup, reading), setup.site.analysis.air_density
    if isinstance(evidence, Series):
        record = Record.of(evidence)
        if not record.levels:
            reasons = sorted(
                {
                    why.note or why.code.replace("_", " ")
                    for cup in evidence.of("speed")
                    for why, hit in cup.flags.items()
                    if hit.any()
                }
            )
            problem = f"no speed record is valid ({', '.join(reasons)})"
            raise setup.error("data", problem, "Check the speed column, its unit and the exclusion log.")
        record = record.without_scant_levels()
        air = site_air(given_density, place.elevation, record.main.height, record, notices, _rise(place, reading))
        levels = {level.height: _of_records(record, record.filled(level), level.height, air) for level in record.levels}
        measured = _of_records(record, record.main.speeds, record.main.height, air)
        observed = Observed(place, reading, record.main.height, measured, levels, air, record)
        _note_sensors(observed, record, notices)
        return observed

    cells, shape_assumed = [], False
    if isinstance(evidence, MonthlyTable):
        shape_assumed = any(cell.std is None for cell in evidence.cells)
        k = _assume_shape(setup, notices) if shape_assumed else 0
        cells = [(cell, _weibull_of(cell, k)) for cell in evidence.cells]
        levels = {evidence.height: of_cells(cells)}
    elif isinstance(evidence, SectorWeibulls):
        levels = {
            float(height): climate.from_weibulls(list(map(Weibull, k, c, strict=False)), list(evidence.shares))
            for height, k, c in zip(evidence.heights, evidence.k, evidence.c, strict=True)
        }
    else:
        levels = {evidence.height: of_table(evidence)}
    top = max(levels)
    air = site_air(given_density, place.elevation, top, None, notices)
    levels = {height: wind.in_air(air.density * air.thinning(top, height)) for height, wind in levels.items()}
    table = evidence if isinstance(evidence, MonthlyTable) else None
    return Observed(place, reading, top, levels[top], levels, air, None, table, cells, shape_assumed=shape_assumed)


def _rise(place: Place, reading: Reading) -> float:
    """These services give the air at their own ground, which in mountains can be a kilometre from the site's."""
    if reading.format not in ("nasa-power", "open-meteo") or place.elevation is None or reading.elevation is None:
        return 0
    return place.elevation - reading.elevation


def _weibull_of(cell: MonthCell, assumed_k: float) -> Weibull:
    if cell.k is None and cell.std is not None:
        return Weibull.justus(cell.mean, cell.std)
    return Weibull.with_mean(cell.mean, cell.k or assumed_k)


def _of_records(record: Record, speeds: Floats, height: float, air: Air) -> Climate:
    valid = record.main.valid if speeds is record.main.speeds else np.isfinite(speeds)
    density = np.broadcast_to(air.density, speeds.shape)[valid] * air.thinning(air.height, height)
    return climate.from_records(speeds[valid], record.weights(valid), record.months[valid], density)


def _note_sensors(observed: Observed, record: Record, notices: Notices) -> None:
    if paired := [level.height for level in record.levels if level.cups > 1]:
        notices.assume(None, "paired_cups", heights=paired)
    if len(record.levels) > 1:
        notices.assume(None, "gaps_filled")
    for height in observed.levels:
        if share := observed.filled_share(height):
            notices.warn("height_filled", height=height, share=share)
    for cup in record.series.of("speed"):
        if cup.height not in observed.levels and np.isfinite(cup.valid).any():
            notices.warn("height_lost.scant", sensor=cup.name, height=cup.height)
        elif cup.height not in observed.levels:
            notices.warn("height_lost", sensor=cup.name, height=cup.height)
