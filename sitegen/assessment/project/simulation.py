"""Many candidate systems through the same hours at once, and what each costs over the project's life."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sitegen.analysis.dispatch import Flows, Generators, Storage, follow_load
from sitegen.analysis.economics import annuity, renewals
from sitegen.analysis.numeric import Floats
from sitegen.assessment.project.costs import WindCost
from sitegen.catalogue.model import TurbineModel
from sitegen.config.funding import Economics
from sitegen.config.system import Battery, Diesel, Solar
from sitegen.results.system import Option, Part

_VALUES_AT_ONCE = 60_000  # so that the arrays stay in the processor's cache
_WIND_LIFE = 20, 25  # years: the project's own, within these


@dataclass(frozen=True)
class Fleet:
    """So many of one turbine."""

    turbine: TurbineModel
    count: int

    @cached_property
    def model(self) -> TurbineModel:
        return self.turbine if self.count == self.turbine.count else replace(self.turbine, count=self.count)


class Candidate(NamedTuple):
    fleet: Fleet | None = None
    solar_kw: float = 0
    battery_kwh: float = 0
    diesel_kw: float = 0


class Winds(NamedTuple):
    """Each candidate's net kW: one of a few turbines' outputs, times a factor for its count and losses."""

    outputs: Floats  # hours × weather years × turbines
    which: list[int]
    factors: Floats

    def during(self, hours: slice) -> Floats:
        return self.outputs[hours][..., self.which] * self.factors


class Totals(NamedTuple):
    """kWh and hours in an average weather year. Arrays are the project's years × the candidates."""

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


@dataclass(frozen=True)
class Grid:
    """All that the candidates share. Arrays are hours × weather years, in kW."""

    load: Floats
    sun: Floats  # for each kW of panels
    growth: Floats  # of the load, in each year of the project
    diesel: Diesel
    solar: Solar
    battery: Battery
    economics: Economics

    def flows(self, candidates: Sequence[Candidate], winds: Winds, growth: float) -> Iterator[Flows]:
        """A stretch of hours at a time."""
        diesel, battery = self.diesel, self.battery
        solar_kw, battery_kwh, diesel_kw = np.array(
            [(c.solar_kw, c.battery_kwh, c.diesel_kw) for c in candidates], float
        ).T
        generators = Generators(diesel_kw, diesel.sets, diesel.minimum_load, diesel.reserve, diesel.renewable_reserve)
        storage = Storage(battery_kwh, battery.kw_per_kwh, battery.round_trip, battery.minimum_charge)
        charge, length = None, max(_VALUES_AT_ONCE // (len(candidates) * self.load.shape[1]), 1)
        for start in range(0, len(self.load), length):
            hours = slice(start, start + length)
            renewable = winds.during(hours) + self.sun[hours, :, None] * solar_kw
            flows = follow_load(self.load[hours, :, None] * growth, renewable, generators, storage, charge)
            charge = flows.charge[-1]
            yield flows

    def run(self, candidates: Sequence[Candidate], winds: Winds) -> Run:
        """A growing load is simulated in the first, middle and last years, and the others lie between."""
        years = np.arange(len(self.growth))
        stages = np.unique(years[[0, len(years) // 2, -1]]) if np.ptp(self.growth) else years[:1]
        staged = np.array([_summed(self.flows(candidates, winds, self.growth[year])) for year in stages])
        rising = np.argsort(self.growth[stages])
        shares = np.array(
            [np.interp(self.growth, self.growth[stages][rising], own[rising]) for own in np.eye(len(stages))]
        )
        return Run(self, candidates, Totals(*np.einsum("sy,sqc->qyc", shares, staged)))


def _summed(stretches: Iterator[Flows]) -> Floats:
    """In the order of the fields of `Totals`."""
    total = np.zeros(1)
    for flows in stretches:
        spilled = flows.spilled
        quantities = (
            np.broadcast_to(flows.load, spilled.shape),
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


@dataclass(frozen=True)
class Run:
    """Money is in constant prices. Arrays are by candidate, or the project's years × the candidates."""

    grid: Grid
    candidates: Sequence[Candidate]
    totals: Totals

    def _sizes(self, name: str) -> Floats:
        return np.array([getattr(candidate, name) for candidate in self.candidates], dtype=float)

    @cached_property
    def _wind(self) -> list[WindCost]:
        models = (each.fleet.model if each.fleet else None for each in self.candidates)
        return [WindCost.of(self.grid.economics, m.curve.rated_power, m.count) if m else WindCost(0, 0) for m in models]

    def _provision(self, capital: Floats, life: Floats) -> Floats:
        """The level yearly sum that pays for replacements, less salvage."""
        rate, years = self.grid.economics.discount_rate, self.grid.economics.years
        return capital * renewals(life, rate, years) / annuity(rate, years)

    @cached_property
    def _capitals(self) -> tuple[Floats, Floats, Floats]:
        solar, battery = self._sizes("solar_kw") * self.grid.solar.capital_per_kw, self._sizes("battery_kwh")
        return np.array([cost.capital for cost in self._wind]), solar, battery * self.grid.battery.capital_per_kwh

    @property
    def capital(self) -> Floats:
        """Of the wind, solar and battery."""
        return np.asarray(np.sum(self._capitals, axis=0))

    @cached_property
    def parts(self) -> dict[Part, tuple[Floats, Floats]]:
        """What each costs to replace, and the years that it lasts. Several diesel sets share the hours equally."""
        grid, (of_wind, of_solar, of_battery), kw = self.grid, self._capitals, self._sizes("diesel_kw")
        cycled = _lasting(
            grid.battery.life_cycles * 2 * self._sizes("battery_kwh"), self.totals.throughput.mean(axis=0)
        )
        worn = _lasting(grid.diesel.life_hours * kw, self.totals.running.mean(axis=0))
        return {
            "wind": (of_wind, np.full(len(kw), float(np.clip(grid.economics.years, *_WIND_LIFE)))),
            "solar": (of_solar, np.full(len(kw), float(grid.solar.life_years))),
            "battery": (of_battery, np.minimum(cycled, grid.battery.life_years)),
            "diesel": (grid.diesel.capital_per_kw * kw, worn),
        }

    @cached_property
    def operating(self) -> Floats:
        """Of the wind, solar and battery, each year."""
        return np.asarray(
            np.array([cost.operating for cost in self._wind])
            + self.grid.solar.operating_per_kw_year * self._sizes("solar_kw")
            + self.grid.battery.operating_per_kwh_year * self._sizes("battery_kwh")
        )

    @cached_property
    def upkeep(self) -> Floats:
        """That, with their replacements."""
        return self.operating + sum(self._provision(*own) for part, own in self.parts.items() if part != "diesel")

    @cached_property
    def litres(self) -> Floats:
        diesel = self.grid.diesel
        return diesel.idle_litres_per_kw * self.totals.running + diesel.litres_per_kwh * self.totals.diesel

    @cached_property
    def diesel_upkeep(self) -> Floats:
        return self.grid.diesel.operating_per_kw_hour * self.totals.running

    @cached_property
    def diesel_costs(self) -> Floats:
        """Fuel, upkeep and replacements."""
        fuel = self.grid.diesel.price_per_litre * self.litres
        return fuel + self.diesel_upkeep + self._provision(*self.parts["diesel"])

    def options(self) -> list[Option]:
        totals, economics = self.totals, self.grid.economics
        discount = (1 + economics.discount_rate) ** -np.arange(1.0, economics.years + 1)[:, None]
        served = np.maximum((totals.served * discount).sum(axis=0), 1e-9)
        present_cost = self.capital + self.grid.diesel.capital_per_kw * self._sizes("diesel_kw")
        present_cost = present_cost + ((self.upkeep + self.diesel_costs) * discount).sum(axis=0)
        from_diesel = (totals.diesel - totals.dumped).sum(axis=0) / np.maximum(totals.served.sum(axis=0), 1e-9)
        figures = {
            "fuel_litres": self.litres.mean(axis=0),
            "diesel_hours": totals.hours.mean(axis=0),
            "diesel_mwh": totals.diesel.mean(axis=0) / 1000,
            "served_mwh": totals.served.mean(axis=0) / 1000,
            "renewable_share": np.round(1 - from_diesel, 9).clip(0, 1),
            "spilled_mwh": np.round(totals.spilled.mean(axis=0), 3) / 1000,
            "unserved_mwh": np.round(totals.unserved.mean(axis=0), 3) / 1000,
            "worst_unserved": np.round((totals.unserved / totals.demand).max(axis=0), 9),
            "capital": self.capital,
            "present_cost": present_cost,
            "cost_per_kwh": present_cost / served,
            "litres_per_kwh": (self.litres * discount).sum(axis=0) / served,
        }
        return [
            Option(
                turbine=each.fleet.turbine.name if each.fleet else None,
                turbines=each.fleet.count if each.fleet else 0,
                wind_kw=each.fleet.count * each.fleet.turbine.curve.rated_power if each.fleet else 0,
                solar_kw=each.solar_kw,
                battery_kwh=each.battery_kwh,
                diesel_kw=each.diesel_kw,
                **{name: values[place] for name, values in figures.items()},
            )
            for place, each in enumerate(self.candidates)
        ]


def _lasting(endurance: Floats, use_a_year: Floats) -> Floats:
    """Years; for ever without use."""
    years = np.full(len(endurance), np.inf)
    np.divide(endurance, use_a_year, out=years, where=use_a_year > 0)
    return years
