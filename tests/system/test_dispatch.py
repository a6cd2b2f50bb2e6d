"""Load following: by hand, as properties, and against the `microgrids` package."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from benchmarks import dispatch as benchmark
from sitegen.analysis.dispatch import Generators, Storage, follow_load


def run(load, renewable, kw=100, kwh=0, generators=None, storage=None):
    load, renewable = (np.array(each, dtype=float)[:, None] for each in (load, renewable))
    sets, battery = (
        Generators(np.array([float(kw)]), **generators or {}),
        Storage(np.array([float(kwh)]), **storage or {}),
    )
    return follow_load(load, renewable, sets, battery)


def listed(values):
    return approx(list(values[:, 0]))


def test_a_battery_has_its_losses_its_power_limit_and_its_lowest_charge():
    storage = {"kw_per_kwh": 0.5, "round_trip": 0.64, "minimum_charge": 0.2}
    flows = run([10, 10, 10, 80, 80], [100, 100, 100, 0, 0], kwh=100, storage=storage)
    assert listed(flows.charge) == [60, 100, 100, 37.5, 20]
    assert listed(flows.spilled) == [40, 40, 90, 0, 0]
    assert listed(flows.diesel) == [0, 0, 0, 30, 66]


def test_a_set_at_its_minimum_load_charges_the_battery_or_spills():
    alone = run([50, 50, 50], [45, 50, 0], generators={"minimum_load": 0.3})
    assert (listed(alone.diesel), listed(alone.spilled)) == ([30, 0, 50], [25, 0, 0])
    stored = run([50, 50], [45, 45], kwh=100, generators={"minimum_load": 0.3})
    assert (listed(stored.diesel), listed(stored.battery)) == ([30, 0], [-25, 5])


def test_a_reserve_keeps_a_set_running_until_spare_power_covers_it():
    assert listed(run([50, 50, 50], [54, 55, 60], generators={"reserve": 0.1}).running) == [100, 0, 0]
    assert listed(run([50, 50], [99, 100], generators={"renewable_reserve": 0.5}).running) == [100, 0]


def test_only_the_sets_that_are_needed_run():
    flows = run([5, 25, 26, 120], [0] * 4, generators={"sets": 4, "minimum_load": 0.4})
    assert (listed(flows.running), listed(flows.diesel)) == ([25, 25, 50, 100], [10, 25, 26, 100])
    assert listed(flows.unserved) == [0, 0, 0, 20]


HOURS = st.lists(st.tuples(st.floats(0, 150), st.floats(0, 250)), min_size=1, max_size=40)
SHARE = st.floats(0, 0.9)
STORAGE = st.fixed_dictionaries(
    {"kw_per_kwh": st.floats(0.1, 2), "round_trip": st.floats(0.5, 1), "minimum_charge": SHARE}
)
SETS = st.fixed_dictionaries({"sets": st.integers(1, 4), "minimum_load": SHARE, "reserve": SHARE})


@settings(derandomize=True, max_examples=150, deadline=None)
@given(HOURS, st.sampled_from([0, 60, 200]), st.floats(0, 400), SETS, STORAGE)
def test_energy_balances_and_the_charge_stays_in_bounds(hours, kw, kwh, generators, storage):
    flows, slack = run(*zip(*hours, strict=True), kw, kwh, generators, storage), 1e-6
    lowest, each_way = kwh * storage["minimum_charge"], storage["round_trip"] ** 0.5
    stored = np.diff(flows.charge, axis=0, prepend=lowest)
    taken, given_out = np.maximum(stored, 0) / each_way, np.maximum(-stored, 0) * each_way
    assert flows.renewable + flows.diesel + given_out + flows.unserved == approx(
        flows.load + taken + flows.spilled, abs=slack
    )
    assert ((flows.charge >= lowest - slack) & (flows.charge <= kwh + slack)).all()
    assert (np.abs(flows.battery) <= kwh * storage["kw_per_kwh"] + slack).all()
    assert ((flows.diesel >= generators["minimum_load"] * flows.running - slack) & (flows.running <= kw + slack)).all()
    assert (flows.diesel[flows.unserved > slack] >= kw - slack).all()


@settings(derandomize=True, max_examples=150, deadline=None)
@given(HOURS, st.floats(1, 3), st.floats(0, 200), st.floats(0, 200), st.integers(1, 3), STORAGE)
def test_more_wind_or_storage_never_burns_more_fuel(hours, windier, kwh, more_kwh, sets, storage):
    load, wind = np.array(hours).T

    def litres(factor, capacity):
        flows = run(load, wind * factor, 120, capacity, {"sets": sets}, storage)
        return (0.08 * flows.running + 0.25 * flows.diesel).sum()

    assert max(litres(windier, kwh), litres(1, kwh + more_kwh)) <= litres(1, kwh) + 1e-6


def test_sizes_agree_with_microgrids():
    year = benchmark.made_up_year()
    sizes = [(0, 0, 0, 1200), (12, 0, 0, 1200), (9, 1500, 2500, 1200), (40, 3000, 9000, 1200), (5, 500, 300, 700)]
    for size, ours in zip(sizes, benchmark.by_sitegen(year, sizes), strict=True):
        theirs = benchmark.by_microgrids(year, size)
        assert {name: getattr(ours, name) for name in theirs} == approx(theirs, rel=0.005, abs=1e-6), size
