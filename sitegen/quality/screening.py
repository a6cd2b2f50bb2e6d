"""Every rule for a series, in order. A record keeps the first reason that it is given."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sitegen.evidence import Channel, Exclusion, Mask, Series
from sitegen.findings import Finding
from sitegen.months import month_numbers
from sitegen.quality import interpolation, outliers, thermometer
from sitegen.quality.cups import screen_cups, screen_stopped_cups, unsettled_notices
from sitegen.quality.exclusions import logged_periods
from sitegen.quality.sensor import WORTH_A_WARNING, Sensor, hours_of, period_of, when
from sitegen.quality.vanes import flag_calms, screen_vanes, speed_beside

_FREEZING = 1.0  # °C
_NEAR_FROST = 5.0  # °C
_DAMP = 0.8
_FAULTS = ("stuck", "dead", "icing", "impossible", "spike", "slowed", "interpolated")


def screen_series(
    series: Series, exclusions: Sequence[Exclusion], place: thermometer.Place, *, measured: bool
) -> tuple[Series, list[Finding]]:
    """A model has no sensors to fail, so unless `measured` only its gaps and ranges are checked."""
    step_hours = series.step_minutes / 60
    sensors = [Sensor(channel) for channel in series.channels]
    cups, vanes = ([sensor for sensor in sensors if sensor.channel.quantity == each] for each in ("speed", "direction"))
    repeats, notices = _repeats(series)
    logged, log_notices = logged_periods(series, exclusions)
    for sensor, periods in zip(sensors, logged, strict=True):
        sensor.flag("repeated_stamp", repeats)
        for flag, records in sensor.channel.flags.items():
            sensor.flag(flag.code, records, flag.note)
        for flag, records in periods.items():
            sensor.flag(flag.code, records & np.isfinite(sensor.valid), flag.note)
        sensor.flag("impossible", outliers.impossible(sensor.valid, sensor.channel.quantity, step_hours))
    if measured:
        notices += _screen_lines(sensors, series)
        notices += _screen_air(sensors, series, place)
        freezing, may_freeze = _frost(sensors, series, place)
        notices += screen_cups(cups, series, freezing)
        freezing = freezing | screen_stopped_cups(cups, vanes, series, freezing, may_freeze)
        notices += screen_vanes(vanes, cups, series, freezing)
        notices += unsettled_notices(cups, series, freezing)
    for vane in vanes:
        flag_calms(vane, speed_beside(vane, cups))
    for sensor in sensors:
        sensor.flag("missing", np.isnan(sensor.valid))

    if not any(notice.kind == "constant_speed" for notice in notices):
        notices += [notice for cup in cups for notice in _constant_notices(cup)]
    notices += log_notices + [notice for sensor in cups + vanes for notice in _fault_notices(sensor, series)]
    channels = tuple(_finished(sensor, notices) for sensor in sensors)
    return replace(series, channels=channels), notices


def _repeats(series: Series) -> tuple[Mask, list[Finding]]:
    """Of the records that share a stamp, the first with the most usable speeds stays."""
    new = np.r_[True, series.times[1:] != series.times[:-1]]
    if new.all():
        return ~new, []
    speeds = np.array([channel.valid for channel in series.of("speed")])
    usable = np.isfinite(speeds) & ~outliers.impossible(speeds, "speed", 0)
    stamp = np.cumsum(new) - 1
    kept = np.lexsort((-usable.sum(axis=0), stamp))[new]
    repeats = np.ones(len(new), dtype=bool)
    repeats[kept] = False
    conflicts = (usable & (np.abs(speeds - speeds[:, kept[stamp]]) > 0.05)).any(axis=0)
    if not conflicts.any():
        return repeats, []
    first = when(series, int(conflicts.argmax()))
    return repeats, [Finding.of("conflicting_repeats", repeats=repeats.sum(), conflicts=conflicts.sum(), first=first)]


def _screen_lines(sensors: list[Sensor], series: Series) -> list[Finding]:
    """A record that is interpolated throughout still holds its real values, so it stays."""
    hours, notices = hours_of(series), []
    for sensor in sensors:
        quantity, name = sensor.channel.quantity, sensor.channel.name
        if quantity == "speed" and (minutes := interpolation.source_step(sensor.valid, hours, series.step_minutes)):
            notices.append(Finding.of("interpolated_record", sensor=name, minutes=minutes))
        else:
            sensor.flag("interpolated", interpolation.straight_lines(sensor.valid, quantity, hours))
    return notices


def _screen_air(sensors: list[Sensor], series: Series, place: thermometer.Place) -> list[Finding]:
    notices = []
    for sensor in sensors:
        channel = sensor.channel
        if (
            channel.quantity == "temperature"
            and (sunk := thermometer.sunk(sensor.valid, hours_of(series), place)).any()
        ):
            lowest, (first, last) = sensor.valid[sunk].min(), period_of(series, sunk)
            notices.append(Finding.of("false_cold", sensor=channel.name, lowest=lowest, first=first, last=last))
            sensor.flag("false_cold", sunk)
        sensor.flag("spike", outliers.air_spikes(sensor.valid, channel.quantity, series.step_minutes / 60))
    return notices


def _frost(sensors: list[Sensor], series: Series, place: thermometer.Place) -> tuple[Mask, Mask]:
    """Where it is cold, and damp if the humidity is known; and where nothing rules frost out."""
    air = {sensor.channel.quantity: sensor.valid for sensor in reversed(sensors)}
    celsius = air.get("temperature", np.full(len(sensors[0].valid), np.nan))
    freezing = (celsius <= _FREEZING) & ~(air.get("humidity", np.ones(1)) < _DAMP)
    unknown = np.isnan(celsius)
    if place.is_frostless or (unknown.mean() < 0.5 and not (celsius <= _NEAR_FROST).any()):
        return freezing, freezing
    months = month_numbers(series.times) % 12
    read, cold = (np.bincount(months[records], minlength=12) for records in (~unknown, celsius <= _NEAR_FROST))
    mild = (read * series.step_minutes >= 7 * 1440) & (cold == 0)
    return freezing, freezing | (unknown & ~mild[months])


def _constant_notices(cup: Sensor) -> list[Finding]:
    """For a record too short to flag."""
    known = cup.valid[np.isfinite(cup.valid)]
    if len(known) <= 5 or np.ptp(known) > 0:
        return []
    return [Finding.of("constant_speed.throughout", sensor=cup.channel.name, speed=known[0])]


def _fault_notices(sensor: Sensor, series: Series) -> list[Finding]:
    notices = []
    name = sensor.channel.name
    for code in _FAULTS:
        if (share := np.count_nonzero(sensor.flagged(code)) / len(sensor.valid)) > WORTH_A_WARNING:
            first, last = period_of(series, sensor.flagged(code))
            notices.append(Finding.of("sensor_fault", sensor=name, flag=code, share=share, first=first, last=last))
    return notices


def _finished(sensor: Sensor, notices: list[Finding]) -> Channel:
    """σ and gust have no flags of their own, so they are blanked where they or their speed are bad."""
    channel, rejected = sensor.channel, np.isnan(sensor.valid)
    std, gust = channel.std, channel.gust
    if channel.quantity == "speed" and std is not None:
        bad = outliers.impossible_spread(channel.values, std)
        if count := np.count_nonzero(bad & ~rejected):
            notices.append(Finding.of("impossible_companion.std", sensor=channel.name, count=count))
        std = np.where(bad | rejected, np.nan, std)
    if channel.quantity == "speed" and gust is not None:
        bad = outliers.impossible_gust(channel.values, gust)
        if count := np.count_nonzero(bad & ~rejected):
            notices.append(Finding.of("impossible_companion.gust", sensor=channel.name, count=count))
        gust = np.where(bad | rejected, np.nan, gust)
    return replace(channel, flags=sensor.flags, std=std, gust=gust)
