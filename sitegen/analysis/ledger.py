"""A grid's account by year, in constant prices, from which every figure of money and fuel is read.

Plant is built in year 0, and all else is paid at the end of its year. Many cases are kept side by side: a yearly
array is cases × years from 1, and any other has one value for each case.
"""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from sitegen.analysis.numeric import Floats, root

_TRACE = 1e-9  # of a part's life: rounding must not buy another


def annuity(rate: float, years: int) -> float:
    """Return the present value of 1 at the end of each year, at a discount rate such as 0.08 for 8% a year."""
    return sum((1 + rate) ** -year for year in range(1, years + 1))


def present_value(rate: float, yearly: Floats) -> Floats:
    """Discount the amounts of each year from 1, which lie along the last axis, at a yearly rate such as 0.08."""
    factors = (1 + rate) ** -np.arange(1.0, yearly.shape[-1] + 1)
    return np.asarray((yearly * factors).sum(axis=-1))


def internal_rate(outlay: float, yearly: Floats) -> float | None:
    """Find the yearly rate at which one case's returns are worth their outlay, or None if none from −0.9 to 100 is."""
    return root(lambda rate: present_value(rate, yearly).item() - outlay, -0.9, 100)


class PartCost(NamedTuple):
    """What one part costs to build, what is spent on it in each later year, and what it is worth at the end."""

    capital: Floats
    replacements: Floats
    salvage: Floats

    @classmethod
    def once(cls, capital: Floats, years: int) -> PartCost:
        """Return a cost that is paid in year 0, and leaves nothing to replace or to sell."""
        return cls(capital, np.zeros((1, years)), np.zeros(1))

    @classmethod
    def wearing(cls, price: Floats, wear: Floats, units: Floats | None = None) -> PartCost:
        """Buy a part new, replace it as it wears out, and salvage the life that is left in proportion, as HOMER does.

        `price` is for one unit, and `wear` is how many units' lives each year uses up. A replacement is booked at the
        nearest year's end. `units` are how many must stand in each year, one by default. Several are taken to be of
        mixed ages, so that they fall due one at a time.
        """
        standing = np.ones_like(wear) if units is None else units
        worn = wear.cumsum(axis=-1)
        by_booking = worn.copy()
        by_booking[:, :-1] += wear[:, 1:] / 2
        overdue = by_booking - (standing + 1) / 2
        replaced = np.maximum.accumulate(np.ceil(overdue - _TRACE).clip(min=0), axis=-1)
        bought = standing + replaced
        later = np.diff(bought, axis=-1, prepend=standing[:, :1])
        return cls(price * standing[:, 0], price[:, None] * later, price * (bought[:, -1] - worn[:, -1]))


@dataclass(frozen=True)
class Ledger:
    """The energy, fuel and money of one grid. A wind farm is a grid with nothing but its turbines."""

    served_kwh: Floats  # to customers
    renewable_kwh: Floats  # the part of that which no generator made
    paid_kwh: Floats  # the part of it that is paid for
    exported_kwh: Floats
    litres: Floats
    exports: Floats
    fuel: Floats
    generator_upkeep: Floats
    operating: Floats  # the upkeep of all else
    staff: Floats
    standing_value: Floats  # of generators that stand in year 0; like salvage, it counts in present values only
    parts: Mapping[str, PartCost]
    tariff: float = 0

    @classmethod
    def of(
        cls, years: int, parts: Mapping[str, PartCost] | None = None, tariff: float = 0, **lines: Floats | float
    ) -> Ledger:
        """Open a ledger in which every line that is not given is zero. A yearly line may be given as one number."""
        yearly = {name: np.zeros((1, years)) + lines.get(name, 0) for name in _YEARLY}
        standing_value = np.zeros(1) + lines.get("standing_value", 0)
        return cls(**yearly, standing_value=standing_value, parts=parts or {}, tariff=tariff)

    def __sub__(self, other: Ledger) -> Ledger:
        """Return what this ledger changes, line by line, against another at the same tariff."""
        nothing = PartCost.once(np.zeros(1), self.years)
        parts = {
            name: PartCost(
                *map(np.subtract, self.parts.get(name, nothing), other.parts.get(name, nothing), strict=True)
            )
            for name in {**self.parts, **other.parts}
        }
        lines = {name: getattr(self, name) - getattr(other, name) for name in (*_YEARLY, "standing_value")}
        return Ledger(**lines, parts=parts, tariff=self.tariff)

    @property
    def years(self) -> int:
        """How many years the project runs."""
        return int(self.served_kwh.shape[-1])

    @property
    def capital(self) -> Floats:
        """The cost to build."""
        return sum((part.capital for part in self.parts.values()), np.zeros(1))

    @property
    def replacements(self) -> Floats:
        """What is spent in each year on new plant."""
        return sum((part.replacements for part in self.parts.values()), np.zeros((1, self.years)))

    @property
    def salvage(self) -> Floats:
        """The worth of the life that is left in the plant at the end."""
        return sum((part.salvage for part in self.parts.values()), np.zeros(1))

    @property
    def sales(self) -> Floats:
        """What is collected in each year, with any exports."""
        return self.paid_kwh * self.tariff + self.exports

    @property
    def running_costs(self) -> Floats:
        """Each year's fuel, upkeep and staff."""
        return self.fuel + self.generator_upkeep + self.operating + self.staff

    @property
    def net_cash(self) -> Floats:
        """Each year's sales, less all that is paid in that year."""
        return self.sales - self.running_costs - self.replacements

    def present_cost(self, rate: float) -> Floats:
        """Return the present value of every cost, less salvage, at a real discount rate."""
        later = present_value(rate, self.running_costs + self.replacements)
        return self.capital + self.standing_value + later - self.salvage / (1 + rate) ** self.years

    def present_kwh(self, rate: float) -> Floats:
        """Return the discounted energy that is served or exported. It is never quite zero, so it can be a divisor."""
        return present_value(rate, self.served_kwh + self.exported_kwh).clip(min=1e-9)

    def cost_per_kwh(self, rate: float) -> Floats:
        """Return the levelised cost of energy."""
        return self.present_cost(rate) / self.present_kwh(rate)

    def npv(self, rate: float) -> Floats:
        """Return the net present value before any grant or tax."""
        return present_value(rate, self.sales) - self.present_cost(rate)

    def payback_years(self) -> float | None:
        """Return the years that one case takes to repay its capital, undiscounted, or None if it never does."""
        owed = self.capital.item()
        for year, cash in enumerate(self.net_cash.ravel().tolist()):
            if cash >= owed:
                return float(year + owed / cash)
            owed -= cash
        return None


_YEARLY = [line.name for line in fields(Ledger) if line.name not in ("standing_value", "parts", "tariff")]
