"""An isolated grid, and how a project is paid for."""

from typing import Literal

from sitegen.results.base import MaybeNumber, Number, Result
from sitegen.results.ledger import Level

Order = Literal["measured", "reference", "none"]  # where the order of the hours comes from
CoverCase = Literal["p50", "p90", "p99", "cautious"]  # P50, the ten-year P90, the one-year P99, and all risks at once
Driver = Literal["demand", "fuel", "capital", "sun", "wind"]  # what the cautious case varies
Income = Literal["tariff", "diesel_saved", "nothing"]
Part = Literal["wind", "solar", "battery", "diesel", "diesel_alone"]


class Option(Result):
    """One set of sizes, and how it does in an average year of the project's life."""

    turbine: str | None
    turbines: int
    wind_kw: Number
    solar_kw: Number  # added by the project, as is the battery
    battery_kwh: Number
    diesel_kw: Number  # in the first year
    fuel_litres: Number
    diesel_hours: Number
    diesel_mwh: Number
    served_mwh: Number
    renewable_share: Number  # of the energy served
    spilled_mwh: Number
    unserved_mwh: Number
    worst_unserved: Number  # as a share of the demand, in the year that it is highest
    capital: Number  # the whole cost to build
    present_cost: Number  # of the whole grid, generators and fuel included
    cost_per_kwh: Number
    litres_per_kwh: Number  # what each unit of the fuel's price adds to that

    @property
    def has_renewables(self) -> bool:
        """Whether it adds any turbine, panels or battery."""
        return bool(self.turbines or self.solar_kw or self.battery_kwh)


class Supply(Result):
    """What meets the load: in kW for an hour, in MWh for a month."""

    at: int  # the hour of the week from 0, or the month from 1
    load: Number
    wind: Number
    solar: Number
    battery: Number
    diesel: Number
    unserved: Number


class Week(Result):
    month: int
    renewable_share: Number
    hours: list[Supply]


class System(Option):
    """The chosen option at P50, with what it is compared to."""

    currency: str
    order: Order
    years_simulated: int
    is_reliable: bool  # else it is only the nearest to that
    options_tried: int
    demand_mwh: Number
    peak_kw: Number  # in the year that it is highest
    peak_today_kw: Number
    price_per_litre: MaybeNumber
    is_illustrative: bool  # its costs
    p90: Option
    baseline: Option | None  # the grid as it stands today; None where there is no supply
    existing_solar_kw: Number
    existing_battery_kwh: Number
    diesel_sets: int
    diesel_alone: Option | None
    by_turbine: list[Option]  # the best with each turbine that was tried, the best first
    is_battery_left_out: bool  # of every system with turbines, since the wind's hours have no order
    with_wind: Option | None  # the best of each kind
    without_wind: Option | None
    switch_price_per_litre: MaybeNumber  # at which those two change places
    frontier: list[Option]  # the cheapest at each renewable share, with wind and without
    monthly: list[Supply]
    typical_week: Week | None
    worst_week: Week | None

    @property
    def litres_saved(self) -> float:
        return self.baseline.fuel_litres - self.fuel_litres if self.baseline else 0


class FinanceYear(Result):
    """In the money of that year, at P50; and the debt cover in each of the lenders' cases."""

    year: int
    income: Number
    costs: Number  # all that is paid in the year
    replacements: Number  # what income less costs holds of these; the cover counts `set_aside` in their place
    set_aside: Number  # for the replacements within the loan's term
    tax: Number
    debt_service: Number
    to_owner: Number
    cover_p50: MaybeNumber
    cover_p90: MaybeNumber
    cover_p99: MaybeNumber


class CoverTest(Result):
    case: CoverCase
    required: Number
    lowest: MaybeNumber  # None without a loan
    largest_loan: Number


class Renewal(Result):
    """A part that is replaced as it wears out. The diesel sets are there twice: with the project, and alone."""

    part: Part
    cost: Number
    life_years: MaybeNumber  # None if it is never used


class Outturn(Result):
    """What the project delivers in one wind. Lists are by year, and money is in constant prices."""

    level: Level
    sold_kwh: list[Number]
    surplus_kwh: list[Number]  # of turbines alone
    litres_saved: list[Number]  # where a grid could run on diesel alone
    diesel_upkeep_saved: list[Number]
    renewals: list[Renewal]  # of a simulated grid


class Workings(Result):
    """What the funding case is worked out from, so that it can be worked out again on other terms."""

    operating_a_year: Number  # without replacements
    interest: Number
    loan_years: int
    inflation: Number
    tax_rate: Number
    required_cover: dict[CoverCase, Number]
    outturns: list[Outturn]


class Cautious(Result):
    """What nine outcomes in ten reach, when the demand, the prices, the sun and the wind all vary."""

    cost_per_kwh: Number
    litres_saved: Number  # a year
    npv: MaybeNumber = None
    owner_gain: MaybeNumber = None
    viability_gap: MaybeNumber = None
    cover: CoverTest | None = None


class Influence(Result):
    """One driver alone. Its factors have one chance in ten of being passed; results are at the low and the high one."""

    driver: Driver
    low: Number
    high: Number
    npv: list[Number] | None
    cost_per_kwh: list[Number]


class Finance(Result):
    """With a tariff, the returns are the whole grid's. Without one, they are of the diesel costs that are saved.

    Present values are after the grant and tax, and without the loan. They are None where nothing is earned.
    """

    currency: str
    capital: Number
    grant: Number
    loan: Number
    equity: Number
    earns: Income
    tariff_per_kwh: MaybeNumber
    discount_rate: Number
    sold_mwh: Number  # the project's own energy that is used, in an average year
    npv: MaybeNumber = None
    npv_p90: MaybeNumber = None  # with only the wind weaker
    chance_pays: MaybeNumber = None  # that `npv` is no loss
    owner_gain: MaybeNumber = None  # the present value with the project, less that without it
    chance_better_off: MaybeNumber = None  # that this is no loss
    shortfall: MaybeNumber = None  # what the whole grid lacks each year at its tariff
    shortfall_with_full_grant: MaybeNumber = None  # the same if a grant paid the whole cost to build
    shortfall_today: MaybeNumber = None  # the same without the project
    return_on_equity: MaybeNumber = None
    break_even_tariff: MaybeNumber  # of the whole grid, with the grant as given
    viability_gap: MaybeNumber = None  # the whole grant that it needs; None if no grant is enough
    viability_gap_p90: MaybeNumber = None
    largest_loan: MaybeNumber = None  # that passes the lenders' three tests
    cover: list[CoverTest] = []
    cover_from_savings: MaybeNumber = None  # the lowest at P50, if only what the project changes repaid the loan
    cautious: Cautious
    influences: list[Influence]  # the weightiest first
    years: list[FinanceYear] = []
    people_served: int | None
    lifetime_co2_tonnes: MaybeNumber
    capital_per_tonne: MaybeNumber
    grant_per_tonne: MaybeNumber  # of the grant as given, or else of the one that it needs
    workings: Workings | None = None
