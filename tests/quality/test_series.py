"""Faults put into a made-up record are found, and its weather is left alone."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sitegen.evidence import Channel, Exclusion
from tests.quality.helpers import START, YEAR, cup, flagged, other, screened, span, wind
from tests.readers.helpers import messages


@pytest.mark.parametrize(("speed_step", "direction_step"), [(0.01, 0.1), (0.1, 1), (1852 / 3600, 10), (1, 22.5)])
@pytest.mark.parametrize(("minutes", "memory"), [(10, 0.99), (60, 0.95), (1440, 0.5)])
def test_a_sound_record_is_left_alone_however_coarse(speed_step, direction_step, minutes, memory):
    speeds, directions = wind(memory=memory)
    vane = other("direction", np.round(directions / direction_step) * direction_step)
    reading = screened(cup(np.round(speeds / speed_step) * speed_step), vane, other("temperature", -5), minutes=minutes)
    assert (flagged(reading), set(flagged(reading, 1)) - {"calm"}, reading.notices) == ({}, set(), ())


def test_impossible_values_and_spikes():
    speeds, _ = wind()
    speeds[[100, 200, 300, 400, 401, 500]] = 92, -1, 45, 60, 61, np.nan
    expected = {"impossible value": [100, 200], "spike": [300, 400, 401], "missing": [500]}
    assert flagged(screened(cup(speeds))) == expected


def test_storms_calms_desert_heat_and_mountain_pressure_stay():
    speeds, _ = wind()
    speeds[100:109] = 12, 20, 31, 44, 52, 47, 33, 22, 13
    speeds[300:304] = 4, 23, 14, 5  # a squall
    speeds[500:536] = 0
    hours = np.arange(YEAR)
    heat, thin_air = 42 + 12 * np.sin(hours * np.pi / 12), 560 + 18 * np.sin(hours / 50)
    reading = screened(cup(speeds), other("temperature", heat), other("pressure", thin_air))
    assert [channel.flags for channel in reading.evidence.channels] == [{}, {}, {}]


def test_a_sudden_wind_stays_if_its_gust_or_another_cup_saw_it():
    speeds, _ = wind()
    speeds[99:102] = 4, 26, 5
    assert flagged(screened(cup(speeds))) == {"spike": [100]}
    assert flagged(screened(cup(speeds, gust=speeds * 1.4))) == {}
    assert flagged(screened(cup(speeds), cup(speeds * 0.9, "lower", 8.0))) == {}


def test_a_stuck_cup_and_a_dead_one():
    speeds, _ = wind()
    speeds[1000:1024], speeds[8000:] = 5.55, 0.35
    reading = screened(cup(speeds))
    assert flagged(reading) == {"stuck sensor": span(1000, 1024), "dead sensor": span(8000, YEAR)}
    assert "2021-11-30" in messages(reading)["sensor_fault"]


def test_a_cup_at_rest_is_dead_sooner_if_its_partner_turns():
    speeds = wind()[0] + 4
    stopped = speeds.copy()
    stopped[100:106] = 0
    reading = screened(cup(stopped), cup(speeds, "partner"), other("direction", wind()[1]))
    assert [flagged(reading, index) for index in range(3)] == [{"dead sensor": span(100, 106)}, {}, {}]


def test_a_stuck_vane_costs_no_speeds_unless_it_is_frozen():
    speeds, directions = wind()
    directions[1000:1048] = 275.2
    warm, cold = (screened(cup(speeds + 2), other("direction", directions), other("temperature", t)) for t in (9, -3))
    assert (flagged(warm), flagged(warm, 1)) == ({}, {"stuck sensor": span(1000, 1048)})
    assert flagged(cold) == flagged(cold, 1) == {"icing": span(1000, 1048)}


def test_a_cup_that_does_not_stir_in_frost_is_iced():
    speeds, _ = wind()
    spread = 0.1 + speeds / 10
    speeds[100:112], spread[100:112] = 0.3, 0
    assert flagged(screened(cup(speeds, std=spread), other("temperature", -3))) == {"icing": span(100, 112)}
    assert flagged(screened(cup(speeds, std=spread), other("temperature", 9))) == {}


@pytest.mark.parametrize("degrees", [90, 0, 323.1 + np.arange(YEAR) // 100 % 2 / 100])
def test_a_direction_that_never_changes_is_kept_with_a_warning(degrees):
    reading = screened(cup(wind()[0]), other("direction", degrees))
    assert (flagged(reading, 1), set(messages(reading))) == ({}, {"constant_direction"})


@pytest.mark.parametrize("speeds", [np.full(48, 5.0), np.repeat([4.0, 8.0], 240)])
def test_a_lone_cup_that_never_moves_is_kept_with_a_warning(speeds):
    reading = screened(cup(speeds))
    assert (flagged(reading), [notice.kind for notice in reading.notices]) == ({}, ["constant_speed"])
    assert "stuck sensor" in flagged(screened(cup(speeds), cup(wind(len(speeds))[0], "partner")))


def test_a_few_hours_from_an_idle_cup_are_kept_with_a_warning():
    reading = screened(cup(np.full(36, 0.35)), minutes=10)
    assert (flagged(reading), set(messages(reading))) == ({}, {"constant_speed"})


def test_a_model_has_no_sensors_to_fail():
    speeds, _ = wind()
    speeds[1000:1024] = 5.55
    assert flagged(screened(cup(speeds), origin="modelled")) == {}


def test_calm_and_variable_reports_keep_their_speed_and_are_not_north():
    speeds, directions = wind()
    speeds[:30:3], directions[:30:3] = 0, 0
    speeds[100:130:3], directions[100:130:3] = 1, 0
    speeds[200:230:3], directions[200:230:3] = 7, 360
    directions[300:][directions[300:] == 0] = 1
    reading = screened(cup(speeds), other("direction", directions))
    assert flagged(reading) == {}
    assert flagged(reading, 1) == {"calm": list(range(0, 30, 3)), "variable": list(range(100, 130, 3))}


def test_pressure_dips():
    pressure = 950 + 10 * np.sin(np.arange(YEAR) / 40)
    pressure[100], pressure[500:503], pressure[2000:2200] = 592, 900, 700
    assert flagged(screened(cup(wind()[0]), other("pressure", pressure)), 1) == {
        "spike": [100, *span(500, 503), *span(2000, 2200)]
    }


def test_bad_spreads_and_gusts_do_not_survive():
    speeds = np.array([5.0, 6, 7, 8, 92])
    channel = cup(speeds, std=np.array([1.0, -1, 40, 1, 1]), gust=np.array([7.0, 8, 3, 150, 95]))
    kept = screened(channel).evidence.channels[0]
    assert np.flatnonzero(np.isfinite(kept.std)).tolist() == [0, 3]
    assert np.flatnonzero(np.isfinite(kept.gust)).tolist() == [0, 1]


def test_one_record_of_a_repeated_stamp_stays_and_conflicts_are_reported():
    times = START + np.array([0, 0, 1, 1, 2, 2, 3]) * np.timedelta64(1, "h")
    reading = screened(cup(np.array([4, 4, np.nan, 5, 6, 9, 7])), times=times)
    assert flagged(reading) == {"repeated time stamp": [1, 2, 5]}
    assert messages(reading)["conflicting_repeats"].startswith("Of 3 records that repeat a time stamp, 1 ")


def test_the_exclusion_log():
    def line(sensor, start, stop, reason):
        return Exclusion(
            sensor, *(None if h is None else START + np.timedelta64(h, "h") for h in (start, stop)), reason
        )

    speeds, _ = wind(12)
    log = (line("All", None, 1, "Set-up"), line("ws1", 3, 5, "Bird"), line("WS", 4, 6, "Ice"), line("Spd", 0, 9, "?"))
    reading = screened(cup(speeds, "WS1"), cup(speeds, "WS10"), exclusions=log)
    assert flagged(reading) == {"exclusion log: Set-up": [0], "exclusion log: Bird": [3, 4], "exclusion log: Ice": [5]}
    assert flagged(reading, 1) == {"exclusion log: Set-up": [0], "exclusion log: Ice": [4, 5]}
    assert '"Spd"' in messages(reading)["exclusion_unmatched"]


def test_missing_nights_are_reported_but_three_hourly_reports_are_not():
    speeds, _ = wind()
    assert (
        "18:00–24:00" in messages(screened(cup(np.where(np.arange(YEAR) % 24 < 18, speeds, np.nan))))["hours_missing"]
    )
    assert not screened(cup(speeds), minutes=180).notices


def test_a_thinly_covered_month_is_reported():
    speeds, _ = wind()
    speeds[24 * 34 : 24 * 59] = np.nan
    assert "February (11%)" in messages(screened(cup(speeds)))["months_thin"]


def test_a_step_between_years_is_reported_but_seasons_in_part_years_are_not():
    days = np.arange(int(365.25 * 7.5))
    speeds = wind(len(days), memory=0.3)[0] * (1 + 0.4 * np.cos(days * 2 * np.pi / 365.25))
    assert not screened(cup(speeds), minutes=1440).notices
    moved = screened(cup(np.where(days < 1461, speeds, 0.8 * speeds)), minutes=1440)
    assert messages(moved)["mean_step"].startswith("From 2025 the mean speed is")


readings = st.sampled_from([np.nan, -1.0, 0.0, 0.0, 5.0, 5.0, 5.0, 40.0, 92.0, 400.0])


@settings(derandomize=True, deadline=None, database=None, max_examples=80)
@given(st.lists(st.tuples(st.integers(0, 2), readings, readings, readings), min_size=2, max_size=60))
def test_no_value_changes_and_every_lost_record_has_one_reason(rows):
    gaps, first, second, third = map(np.array, zip(*rows, strict=True))
    channels = (cup(first), cup(second, "partner"), Channel("vane", "direction", third, 10.0))
    copies = [replace(channel, values=channel.values.copy()) for channel in channels]
    reading = screened(*copies, times=START + np.cumsum(gaps) * np.timedelta64(1, "h"))
    for before, after in zip(channels, reading.evidence.channels, strict=True):
        np.testing.assert_array_equal(after.values, before.values)
        np.testing.assert_array_equal(sum(after.flags.values(), np.zeros(len(rows))), np.isnan(after.valid))
        assert (np.diff(reading.evidence.times[np.isfinite(after.valid)]) > np.timedelta64(0, "s")).all()
