"""Many systems through the same hours at once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sitegen.analysis.dispatch import Flows, Generators, Storage, follow_load
from sitegen.analysis.numeric import Floats
from sitegen.assessment.project.baseline import Powerhouse
from sitegen.catalogue.model import TurbineModel
from sitegen.config.system import Battery, Solar

_VALUES_AT_ONCE = 60_000  # so that the arrays stay in the processor's cache
_STAGES = 4  # the years of a growing load that a rough simulation runs


@dataclass(frozen=True)
class Fleet:
    """So many of one turbine."""

    turbine: TurbineModel
    count: int

    @cached_property
    def model(self) -> TurbineModel:
        return self.turbine if self.count == self.turbine.count else replace(self.turbine, count=self.count)


class Candidate(NamedTuple):
    """The turbines, panels and battery that a project adds, and today's rating of the generators."""

    fleet: Fleet | None = None
    solar_kw: float = 0
    battery_kwh: float = 0
    diesel_kw: float = 0


class Trial(NamedTuple):
    """A candidate, with factors on the demand, the panels' output and the turbines' energy."""

    candidate: Candidate
    demand: float = 1
    sun: float = 1
    wind: float = 1


class Winds(NamedTuple):
    """Each trial's net kW: one of a few turbines' outputs, times a factor for its count and losses."""

    outputs: Floats  # hours × weather years × turbines
    which: list[int]
    factors: Floats

    def during(self, hours: slice) -> Floats:
        return self.outputs[hours][..., self.which] * self.factors


class Totals(NamedTuple):
    """kWh and hours at the powerhouse, in an average weather year. Arrays are trials × the project's years."""

    demand: Floats
    diesel: Floats
    running: Floats  # the rating of the running sets, summed over the hours
    hours: Floats
    unserved: Floats
    spilled: Floats
    dumped: Floats  # the part of that which diesel made
    throughput: Floats  # into the battery and out of it

    @property
    def served(self) -> Floats:
        return self.demand - self.unserved

    @property
    def renewable(self) -> Floats:
        return (self.served - (self.diesel - self.dumped)).clip(min=0)


@dataclass(frozen=True)
class Grid:
    """All that the trials share. Arrays are hours × weather years, in kW."""

    load: Floats  # at the powerhouse, so with the losses in the lines
    sun: Floats  # for each kW of panels
    growth: Floats  # of the load, in each year of the project
    powerhouse: Powerhouse
    solar: Solar
    battery: Battery
    has_order: bool = True  # without an order of the wind's hours, a battery beside turbines is left idle

    def flows(self, trials: Sequence[Trial], winds: Winds, years: Sequence[int]) -> Iterator[Flows]:
        """Dispatch the trials a stretch of hours at a time. Arrays are hours × weather years × `years` × trials."""
        diesel, battery = self.powerhouse.diesel, self.battery
        demand = np.array([trial.demand for trial in trials], dtype=float)
        panels = np.array([(t.candidate.solar_kw + self.solar.existing_kw) * t.sun for t in trials])
        kwh = np.array([self._storage_kwh(trial.candidate) for trial in trials])
        rated = np.array([trial.candidate.diesel_kw for trial in trials], dtype=float)
        set_kw, all_sets = self.powerhouse.fleet(rated, demand, self.growth)
        sets, load_factors = all_sets[:, years].T, np.outer(self.growth[list(years)], demand)
        generators = Generators(set_kw * sets, sets, diesel.minimum_load, diesel.reserve, diesel.renewable_reserve)
        storage = Storage(kwh, battery.kw_per_kwh, battery.round_trip, battery.minimum_charge)
        charge, length = None, max(_VALUES_AT_ONCE // (load_factors.size * self.load.shape[1]), 1)
        for start in range(0, len(self.load), length):
            hours = slice(start, start + length)
            renewable = winds.during(hours) + self.sun[hours, :, None] * panels
            load = self.load[hours, :, None, None] * load_factors
            flows = follow_load(load, renewable[:, :, None], generators, storage, charge)
            charge = flows.charge[-1]
            yield flows

    def _storage_kwh(self, candidate: Candidate) -> float:
        can_store = self.has_order or candidate.fleet is None
        return float(candidate.battery_kwh + self.battery.existing_kwh) if can_store else 0.0

    def totals(self, trials: Sequence[Trial], winds: Winds, is_rough: bool = False) -> Totals:
        """Simulate every year of a growing load; or if `is_rough`, a few of them, with the others lying between."""
        count = len(self.growth)
        stages = (min(_STAGES, count) if is_rough else count) if np.ptp(self.growth) else 1
        years = np.linspace(0, count - 1, stages).round().astype(int)
        rising = self.growth[years].argsort()
        weights = [np.interp(self.growth, self.growth[years][rising], own[rising]) for own in np.eye(stages)]
        return Totals(*np.einsum("sy,qst->qty", weights, _summed(self.flows(trials, winds, years.tolist()))))


def _summed(stretches: Iterator[Flows]) -> Floats:
    """Add up the hours of an average weather year, in the order of the fields of `Totals`."""
    total = np.zeros(1)
    for flows in stretches:
        spilled = flows.spilled
        quantities = (
            flows.load,
            flows.diesel,
            flows.running,
            flows.running > 0,
            flows.unserved,
            spilled,
            np.maximum(spilled - flows.renewable, 0),
            np.abs(flows.battery),
        )
        total = total + np.array([each.sum(axis=0).mean(axis=0) for each in quantities])
    return total
