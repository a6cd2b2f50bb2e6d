"""An isolated grid, hour by hour, by load following: renewables first, then the battery, then the generators.

Arrays have the hours first. Any further axes, such as years and candidate systems, are simulated side by side.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from sitegen.analysis.numeric import Floats

_TRACE = 1e-9  # of a set: rounding must not start one


class Generators(NamedTuple):
    kw: Floats  # of all the sets together
    sets: Floats | int = 1
    minimum_load: float = 0
    reserve: float = 0  # as a share of the load
    renewable_reserve: float = 0  # as a share of the renewable output


class Storage(NamedTuple):
    kwh: Floats
    kw_per_kwh: float = 1
    round_trip: float = 1
    minimum_charge: float = 0


class Flows(NamedTuple):
    """In kW, and so in kWh an hour."""

    load: Floats
    renewable: Floats
    diesel: Floats
    running: Floats  # the rating of the sets that run
    battery: Floats  # what it gives; negative while it charges
    charge: Floats  # kWh at the end of each hour

    @property
    def _lacking(self) -> Floats:
        return self.load - self.renewable - self.diesel - self.battery

    @property
    def unserved(self) -> Floats:
        """kW of the load that nothing meets."""
        return np.maximum(self._lacking, 0)

    @property
    def spilled(self) -> Floats:
        """kW that nothing can take, including what a set at its minimum load makes for nothing."""
        return np.maximum(-self._lacking, 0)


def follow_load(
    load: Floats, renewable: Floats, generators: Generators, storage: Storage, charge: Floats | None = None
) -> Flows:
    """From the load and the renewable output (kW), and the battery's first charge (kWh; else its lowest).

    As in HOMER's load following, a set charges the battery only with what its minimum load forces it to make. Spare
    renewable output and whatever the battery could give in the hour count towards the reserve.
    """
    net = load - renewable
    with_reserve = net + generators.reserve * load + generators.renewable_reserve * renewable
    efficiency, most_kw = storage.round_trip**0.5, storage.kwh * storage.kw_per_kwh
    lowest, each_set = storage.kwh * storage.minimum_charge, generators.kw / generators.sets
    sets_a_kw = np.divide(1, each_set, out=np.zeros_like(each_set), where=each_set > 0)
    diesel, running, battery, charges = np.empty((4, *net.shape))
    charge = lowest if charge is None else charge
    # Only a battery ties an hour to the one before, so without any, all the hours are worked out at once.
    steps: Iterable[int | slice] = range(len(net)) if storage.kwh.any() else [slice(None)]
    for hour in steps:
        can_give = np.minimum((charge - lowest) * efficiency, most_kw)
        can_take = np.minimum((storage.kwh - charge) / efficiency, most_kw)
        wanted = np.maximum(with_reserve[hour] - can_give, 0)
        sets_needed = np.ceil(wanted * sets_a_kw - _TRACE)
        running[hour] = on = np.minimum(sets_needed, generators.sets) * each_set
        asked_of_diesel = np.maximum(net[hour] - can_give, generators.minimum_load * on)
        diesel[hour] = made = np.minimum(asked_of_diesel, on)
        asked_of_battery = np.maximum(net[hour] - made, -can_take)
        battery[hour] = given = np.minimum(asked_of_battery, can_give)
        charges[hour] = charge = charge - np.maximum(given / efficiency, given * efficiency)
    return Flows(load, renewable, diesel, running, battery, charges)
