"""An isolated grid's simulated years, entered in its ledger at their prices."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sitegen.analysis.ledger import Ledger, PartCost, present_value
from sitegen.analysis.numeric import Floats
from sitegen.assessment.project.costs import WindCost
from sitegen.assessment.project.overheads import Overheads
from sitegen.assessment.project.risk import CENTRAL, Factors
from sitegen.assessment.project.simulation import Candidate, Grid, Totals
from sitegen.config.funding import Economics
from sitegen.results.system import Option, Part

_WIND_LIFE = 20, 25  # years: the project's own, within these


@dataclass(frozen=True)
class Books:
    """The prices of one grid. Candidates, totals and factors are each either one, or one for every case."""

    grid: Grid
    economics: Economics  # with only the turbines' own capital
    overheads: Overheads

    def without_project(self, today: Sequence[Candidate], totals: Totals, factors: Factors = CENTRAL) -> Ledger:
        """Keep the account of the grid as it stands, which builds nothing and has no new network to keep up."""
        return self._ledger(today, totals, factors, is_project=False)

    def with_project(self, candidates: Sequence[Candidate], totals: Totals, factors: Factors = CENTRAL) -> Ledger:
        """Keep the account of the whole grid, with all that the project builds."""
        return self._ledger(candidates, totals, factors, is_project=True)

    def _ledger(self, candidates: Sequence[Candidate], totals: Totals, factors: Factors, is_project: bool) -> Ledger:
        grid, overheads, years = self.grid, self.overheads, self.economics.years
        diesel, solar, battery = grid.powerhouse.diesel, grid.solar, grid.battery
        parts, standing_value = self._parts(candidates, totals, factors), np.zeros(1)
        if diesel.existing:
            standing_value = parts["diesel"].capital
            parts["diesel"] = parts["diesel"]._replace(capital=np.zeros(1))
        operating = (
            np.array([cost.operating for cost in self._wind(candidates)])
            + solar.operating_per_kw_year * (_sizes(candidates, "solar_kw") + solar.existing_kw)
            + battery.operating_per_kwh_year * (_sizes(candidates, "battery_kwh") + battery.existing_kwh)
        )
        if is_project:
            parts = overheads.added_to(parts, years, factors.capital)
            operating += overheads.network_upkeep
        delivered = 1 - overheads["line_losses"]
        litres = diesel.idle_litres_per_kw * totals.running + diesel.litres_per_kwh * totals.diesel
        return Ledger.of(
            years,
            parts,
            self.economics.tariff_per_kwh or 0,
            served_kwh=totals.served * delivered,
            renewable_kwh=totals.renewable * delivered,
            paid_kwh=totals.served * (delivered * (1 - overheads["unpaid"])),
            litres=litres,
            fuel=litres * (diesel.price_per_litre * factors.fuel[:, None]),
            generator_upkeep=diesel.operating_per_kw_hour * totals.running,
            operating=operating[:, None],
            staff=overheads["staff"],
            standing_value=standing_value,
        )

    def _wind(self, candidates: Sequence[Candidate]) -> list[WindCost]:
        fleets = (candidate.fleet for candidate in candidates)
        return [
            WindCost.of(self.economics, fleet.turbine.curve.rated_power, fleet.count) if fleet else WindCost(0, 0)
            for fleet in fleets
        ]

    def wear(self, candidates: Sequence[Candidate], totals: Totals, factors: Factors = CENTRAL) -> dict[Part, Floats]:
        """Return the share of its life that each part uses up in each year. For the generators, that is of one set."""
        grid, years = self.grid, self.economics.years
        set_kw, _ = grid.powerhouse.fleet(_sizes(candidates, "diesel_kw"), factors.demand, grid.growth)
        kwh = _sizes(candidates, "battery_kwh") + grid.battery.existing_kwh
        by_cycles = _per(totals.throughput, 2 * grid.battery.life_cycles * kwh)
        return {
            "wind": np.full((1, years), 1 / min(max(years, _WIND_LIFE[0]), _WIND_LIFE[1])),
            "solar": np.full((1, years), 1 / grid.solar.life_years),
            "battery": by_cycles.clip(min=1 / grid.battery.life_years),
            "diesel": _per(totals.running, grid.powerhouse.diesel.life_hours * set_kw),
        }

    def _parts(self, candidates: Sequence[Candidate], totals: Totals, factors: Factors) -> dict[str, PartCost]:
        solar, battery, powerhouse = self.grid.solar, self.grid.battery, self.grid.powerhouse
        wear = self.wear(candidates, totals, factors)
        set_kw, sets = powerhouse.fleet(_sizes(candidates, "diesel_kw"), factors.demand, self.grid.growth)
        sets = np.broadcast_to(sets, wear["diesel"].shape)
        return {
            "wind": PartCost.wearing(np.array([cost.capital for cost in self._wind(candidates)]), wear["wind"]),
            "solar": PartCost.wearing(solar.capital_per_kw * _sizes(candidates, "solar_kw"), wear["solar"]),
            "battery": PartCost.wearing(battery.capital_per_kwh * _sizes(candidates, "battery_kwh"), wear["battery"]),
            "diesel": PartCost.wearing(powerhouse.diesel.capital_per_kw * set_kw, wear["diesel"], sets),
            "existing_solar": _paid_for(solar.capital_per_kw * solar.existing_kw, wear["solar"]),
            "existing_battery": _paid_for(battery.capital_per_kwh * battery.existing_kwh, wear["battery"]),
        }

    def options(self, candidates: Sequence[Candidate], totals: Totals, ledger: Ledger) -> list[Option]:
        """Describe each candidate by an average year of its ledger."""
        rate, delivered = self.economics.discount_rate, 1 - self.overheads["line_losses"]
        renewable_share = ledger.renewable_kwh.sum(axis=-1) / ledger.served_kwh.sum(axis=-1).clip(min=1e-9)
        figures = {
            "fuel_litres": ledger.litres.mean(axis=-1),
            "diesel_hours": totals.hours.mean(axis=-1),
            "diesel_mwh": totals.diesel.mean(axis=-1) / 1000,
            "served_mwh": ledger.served_kwh.mean(axis=-1) / 1000,
            "renewable_share": renewable_share.round(9).clip(0, 1),
            "spilled_mwh": totals.spilled.mean(axis=-1).round(3) / 1000,
            "unserved_mwh": (totals.unserved * delivered).mean(axis=-1).round(3) / 1000,
            "worst_unserved": (totals.unserved / totals.demand).max(axis=-1).round(9),
            "capital": ledger.capital,
            "present_cost": ledger.present_cost(rate),
            "cost_per_kwh": ledger.cost_per_kwh(rate),
            "litres_per_kwh": present_value(rate, ledger.litres) / ledger.present_kwh(rate),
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
            for place, each in enumerate(candidates)
        ]


def _sizes(candidates: Sequence[Candidate], name: str) -> Floats:
    return np.array([getattr(candidate, name) for candidate in candidates], dtype=float)


def _per(yearly: Floats, endurance: Floats) -> Floats:
    """Divide each case's yearly use by what its part can endure. A part of no size does not wear."""
    divisor: Floats = np.where(endurance > 0, endurance, np.inf)
    return yearly / divisor[:, None]


def _paid_for(price: float, wear: Floats) -> PartCost:
    """Return the cost of panels or a battery that stand today, as new. Only their replacements are paid or salvaged."""
    part = PartCost.wearing(np.array([price]), wear)
    return PartCost(np.zeros(1), part.replacements, part.salvage * part.replacements.any(axis=-1))
