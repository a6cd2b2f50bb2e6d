"""The roses, and the table by speed and sector."""

from typing import NamedTuple

import numpy as np

from sitegen.analysis import climate, fitting, rose
from sitegen.analysis.numeric import Floats, Ints, Mask
from sitegen.analysis.weibull import Weibull
from sitegen.assessment.notices import Notices
from sitegen.assessment.wind.observed import Observed
from sitegen.assessment.wind.record import Record
from sitegen.config.analysis import Analysis
from sitegen.evidence import FrequencyTable, SectorWeibulls
from sitegen.results.wind import Rose, SeasonRose, Sector, SectorTable

_SEASON_STARTS = (12, 3, 6, 9)
_SPEED_CLASSES = 6
_MIN_SECTOR_RECORDS = 30
_KNOT, _MPH, _KMH = 1852 / 3600, 0.44704, 1 / 3.6
_WHOLE_UNITS = ((1, 1), (_KNOT, _KNOT), (_MPH, _MPH), (_KMH, 3 * _KMH))  # each unit in m/s, with its bins' width
_ROUNDED_TO_TENTHS = 0.051  # archives often hold whole knots as tenths of a m/s
_CALM_BIN = 0.02  # m/s


class Samples(NamedTuple):
    """Any evidence of direction, as weighted speeds that each have a sector."""

    speeds: Floats
    sectors: Ints  # one past the last where the direction is unknown
    weights: Floats
    centres: Floats
    calm_below: float
    months: Ints | None = None
    edges: Floats | None = None  # a table's own speed bins


def samples_of(observed: Observed, settings: Analysis, notices: Notices) -> Samples | None:
    evidence = observed.reading.evidence if observed.reading else None
    if observed.record is not None:
        return _of_record(observed.record, settings, notices)
    if isinstance(evidence, FrequencyTable):
        return _of_table(evidence)
    if not isinstance(evidence, SectorWeibulls):
        return None
    top = int(evidence.heights.argmax())
    winds = [climate.from_weibulls([fit]) for fit in map(Weibull, evidence.k[top], evidence.c[top], strict=False)]
    speeds = np.concatenate([wind.speeds for wind in winds])
    weights = np.concatenate([wind.weights * share for wind, share in zip(winds, evidence.shares, strict=True)])
    return Samples(speeds, np.arange(len(winds)).repeat(len(winds[0].speeds)), weights, evidence.directions, 0)


def _of_record(record: Record, settings: Analysis, notices: Notices) -> Samples | None:
    valid = record.main.valid
    directions = record.directions[valid]
    if not np.isfinite(directions).any():
        return None
    step = rose.rounding_step(directions)
    if step and (360 / settings.sectors / step) % 2 != 1:
        directions = rose.unrounded(directions, step)
        notices.assume("analysis.sectors", "rounded_directions", step=step)
    sectors, centres = rose.sector_of(directions, settings.sectors), rose.centres(settings.sectors)
    return Samples(
        record.main.speeds[valid], sectors, record.weights(valid), centres, settings.calm, record.months[valid]
    )


def _of_table(table: FrequencyTable) -> Samples | None:
    if table.directions is None:
        return None
    edges = np.minimum(table.edges, 100)  # a table of directions alone has one endless bin
    count, steps = len(table.directions), (np.arange(10) + 0.5) / 10
    within = edges[:-1, None] + np.diff(edges)[:, None] * steps
    speeds = np.r_[0, within.ravel().repeat(count)]
    sectors = np.r_[count, np.tile(np.arange(count), within.size)]
    weights = np.r_[table.calm, table.shares.repeat(len(steps), axis=0).ravel() / len(steps)]
    return Samples(speeds, sectors, weights, table.directions, float(edges[0]), edges=edges)


def make_rose(
    samples: Samples | None, table: FrequencyTable | None, observed: Observed, notices: Notices
) -> Rose | None:
    """The rose from the site's separate direction table if it has one, and else from its main evidence."""
    if table is not None:
        samples = _of_table(table)
    if samples is None:
        return None
    has_speeds = samples.edges is None or len(samples.edges) > 2
    mean = float(np.average(samples.speeds, weights=samples.weights))
    if table is not None and has_speeds and abs(mean / observed.climate.mean - 1) > 0.1:
        notices.warn("rose_disagrees", table_mean=mean, mean=observed.climate.mean)
    if samples.edges is not None and len(samples.edges) <= _SPEED_CLASSES + 1:
        edges = samples.edges[:-1]
    else:
        edges = np.r_[
            samples.calm_below, max(round(mean / 2.2), samples.calm_below // 1 + 1) * np.arange(1, _SPEED_CLASSES)
        ]
    whole = _tally(samples, np.ones(len(samples.speeds), dtype=bool), edges)
    if whole.table.sum() == 0:
        return None
    if whole.variable > 0.2:
        notices.warn("few_directions", share=whole.variable)
    energy = np.bincount(samples.sectors, samples.weights * samples.speeds**3, len(samples.centres) + 1)
    sectors = [
        Sector(
            direction=centre,
            frequency=column.sum(),
            days=column.sum() * 365,
            by_speed=list(column),
            **(_speeds_in(samples, index, energy[index] / energy.sum(), table is None) if has_speeds else {}),
        )
        for index, (centre, column) in enumerate(zip(samples.centres, whole.table.T, strict=True))
    ]
    return Rose(
        calm=whole.calm,
        variable=whole.variable,
        calm_below=samples.calm_below,
        speed_edges=list(edges),
        direction_only=table is not None,
        sectors=sectors,
        seasons=_seasons(samples),
    )


def _tally(samples: Samples, which: Mask, edges: Floats) -> rose.Tally:
    speeds, sectors, weights = samples.speeds[which], samples.sectors[which], samples.weights[which]
    return rose.tally(speeds, sectors, weights, len(samples.centres), edges, samples.calm_below)


def _speeds_in(samples: Samples, sector: int, energy_share: float, trusted: bool) -> dict[str, float]:
    own = (samples.sectors == sector) & (samples.weights > 0) & (samples.speeds >= max(samples.calm_below, 1e-9))
    if not own.any():
        return {"energy_share": 0} if trusted else {}
    wind = climate.from_records(samples.speeds[own], samples.weights[own])
    if not trusted:
        return {"mean_speed": wind.mean}
    fit = fitting.maximum_likelihood(wind) if own.sum() >= _MIN_SECTOR_RECORDS else None
    return {"mean_speed": wind.mean, "energy_share": energy_share} | ({"k": fit.k, "c": fit.c} if fit else {})


def _seasons(samples: Samples) -> list[SeasonRose]:
    if samples.months is None:
        return []
    masks = {first: (samples.months + 1 - first) % 12 < 3 for first in _SEASON_STARTS}
    tallies = {
        first: _tally(samples, own, np.zeros(1)) for first, own in masks.items() if own.sum() >= _MIN_SECTOR_RECORDS
    }
    seasons = [
        SeasonRose(first_month=first, calm=tally.calm, variable=tally.variable, frequencies=list(tally.table[0]))
        for first, tally in tallies.items()
    ]
    return seasons if len(seasons) > 1 else []


def sector_table(samples: Samples | None, observed: Observed) -> SectorTable:
    """Time with no direction is shared among the sectors as the rest of its speed bin is."""
    edges = _bins_of(observed)
    totals = observed.climate.shares(edges)
    used = int(np.flatnonzero(totals > 1e-7)[-1]) + 1
    edges, totals, split = edges[: used + 1], totals[:used], np.ones((used, 1))
    if samples is not None:
        known = rose.tally(samples.speeds, samples.sectors, samples.weights, len(samples.centres), edges[:-1], 0).table
        split = known + 1e-12 * known.sum(axis=0) + 1e-30
    shares = totals[:, None] * split / split.sum(axis=1, keepdims=True)
    first = 0 if samples is None else samples.centres[0]
    return SectorTable(edges=list(edges), first_direction=first, shares=np.round(shares, 9).tolist())


def _bins_of(observed: Observed) -> Floats:
    """A bin is read as its middle, so whole knots need bins of a knot, and calms one of their own."""
    wind, edges = observed.climate, observed.climate.bin_edges
    if observed.record is None:
        return edges
    sample = observed.record.main.speeds[observed.record.main.valid][:5000]
    for step, width in _WHOLE_UNITS:
        if np.mean(np.abs(sample - np.round(sample / step) * step) < _ROUNDED_TO_TENTHS) > 0.95:
            edges = np.r_[0, np.arange(width / 2, wind.speeds.max() + 1.001 * width, width)]
            break
    has_calms = wind.weights[wind.speeds == 0].sum() > 0.01
    return np.insert(edges, 1, _CALM_BIN) if has_calms else edges
