"""The two accounts by year that every figure of money and fuel is read from. Money is in constant prices."""

from typing import Literal

from sitegen.results.base import MaybeNumber, Number, Result

Level = Literal["p50", "p90", "p90_ten_years", "p99_one_year"]  # of the wind
Overhead = Literal["network", "staff", "development", "contingency", "line_losses", "unpaid"]


class LedgerYear(Result):
    year: int
    served_kwh: Number = 0
    renewable_kwh: Number = 0  # the part of that which no generator made
    exported_kwh: Number = 0
    litres: Number = 0
    sales: Number = 0  # as collected, with any exports
    capital: Number = 0
    replacements: Number = 0  # and generators that are added as the load grows
    fuel: Number = 0
    generator_upkeep: Number = 0
    operating: Number = 0  # the upkeep of all else
    staff: Number = 0

    @property
    def costs(self) -> float:
        return self.capital + self.replacements + self.fuel + self.generator_upkeep + self.operating + self.staff


class PartAccount(Result):
    """One part's share of a ledger's capital, replacements and salvage."""

    part: str
    capital: Number
    replacements: list[Number]  # by year from 1
    salvage: Number


class Account(Result):
    """One ledger. Its standing value and its salvage count in present values, and are never cash."""

    years: list[LedgerYear]  # from 0
    parts: list[PartAccount]
    standing_value: Number  # of the generators that stand in year 0
    salvage: Number  # at the end of the last year


class Ledgers(Result):
    currency: str
    tariff_per_kwh: MaybeNumber
    discount_rate: Number
    unpaid: Number  # the share of the bills
    left_out: list[Overhead]  # costs that neither ledger counts
    without_project: Account  # empty for a wind farm, and for a new grid
    with_project: Account  # at P50
    in_weaker_winds: dict[Level, Account]  # with the project, if it has turbines

    def at(self, level: Level) -> Account:
        return self.in_weaker_winds.get(level, self.with_project)
