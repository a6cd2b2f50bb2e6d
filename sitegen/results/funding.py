"""Turbines, energy, money, and the published study."""

from typing import Literal

from sitegen.findings import Finding
from sitegen.results.base import MaybeNumber, Number, Result, Wording

Outlook = Literal["weak", "marginal", "promising"]
SwingCode = Literal["energy", "capital", "operating", "rate", "life"]

# Of uncertainty, as in the draft of IEC 61400-15-2.
Category = Literal["measurement", "historical", "variability", "vertical", "horizontal", "other", "plant"]


class TurbineYield(Result):
    """Energy is for one turbine, a year; P90 is for the mean over the project's life.

    Until `verdicts/` has judged it, nothing about its strength has passed.
    """

    name: str
    hub_height_m: Number
    capacity_factor: Number
    gross_mwh: Number
    p50_mwh: Number
    p90_mwh: Number
    suitable: bool | None = None
    suitability: Wording = ""
    suitability_found: Finding = Finding.of("class_unknown.severe")
    net_capacity_factor: Number
    rated_power_kw: Number
    rotor_diameter_m: MaybeNumber
    iec_class: str | None = None  # of `iec_classes`, the version that fares best here
    iec_classes: list[str]  # all that it is sold in
    site_class: str = "S"
    count: int
    mean_speed: Number
    power_density: Number  # at its hub
    levelised_cost: MaybeNumber = None  # of a project of `count`, at P50
    betz_limit_mwh: MaybeNumber
    impossible_cp: MaybeNumber  # the highest that its curve implies, if above the Betz limit
    extrapolated_share: Number
    generic: bool
    source: Wording = ""
    source_found: Finding


class Share(Result):
    name: str
    share: Number
    mwh: Number


class MonthEnergy(Result):
    month: int
    gross_mwh: Number
    net_mwh: Number


class HubOption(Result):
    hub_height_m: Number
    gross_mwh: Number
    net_mwh: Number
    suitable: bool | None = None


class Hours(Result):
    too_calm: Number
    part_load: Number
    rated: Number
    too_windy: Number


class CurvePoint(Result):
    speed: Number
    power_kw: Number


class Exceedance(Result):
    percent: int
    one_year_mwh: Number
    ten_year_mwh: Number
    lifetime_mwh: Number


class CategorySpread(Result):
    """As shares of energy, in the mean over each period."""

    category: Category
    one_year: Number
    ten_years: Number
    lifetime: Number


class Contribution(Result):
    name: Wording = ""
    code: str
    category: Category
    of: Literal["speed", "energy"]
    spread: Number
    energy_spread: Number
    source: Wording = ""
    source_found: Finding


class ShearCase(Result):
    exponent: Number
    used: bool
    is_customary: bool
    power_density_50m: Number
    doe_class: int
    net_mwh: Number


class Energy(Result):
    """The project: `count` of the recommended turbine, or else of the best one, for illustration."""

    turbine: TurbineYield
    recommended: bool = False  # perhaps subject to a check, as `verdicts.recommendation` says
    fallback: TurbineYield | None = None  # the best with less against it, where the strength of `turbine` is in doubt
    chosen_for: Literal["merit", "demand", "system"] = "merit"
    outlook: Outlook = "weak"
    years: int
    gross_mwh: Number
    net_mwh: Number
    p90_mwh: Number
    losses: list[Share]
    monthly: list[MonthEnergy]
    by_hub_height: list[HubOption]
    hours: Hours
    curve: list[CurvePoint]
    sensitivity: Number
    one_year_spread: Number
    ten_year_spread: Number
    lifetime_spread: Number
    contributions: list[Contribution]
    categories: list[CategorySpread]
    exceedance: list[Exceedance]
    by_shear: list[ShearCase]


class Returns(Result):
    levelised_cost: Number  # for each kWh
    price: MaybeNumber = None  # that each of those earns, on average
    npv: MaybeNumber = None
    irr: MaybeNumber = None
    payback_years: MaybeNumber = None


class CashYear(Result):
    year: int
    income: Number
    cost: Number
    cumulative: Number
    discounted: Number
    discounted_p90: Number


class Swing(Result):
    """The levelised cost with one input a fifth lower and a fifth higher."""

    name: Wording = ""
    code: SwingCode
    low: Number
    high: Number


# What becomes of the energy that a demand does not use. Without a demand there is none.
Surplus = Literal["none", "exported", "spilled", "unsettled"]


class Economics(Result):
    currency: str
    illustrative: bool
    capital: Number
    operating_a_year: Number
    tariff_per_kwh: MaybeNumber
    discount_rate: Number
    surplus: Surplus = "none"
    export_per_kwh: MaybeNumber = None
    p50: Returns  # where the surplus is "unsettled", as if all were sold
    p90: Returns
    used_p50: Returns | None = None  # there, if only the energy that the community uses earns
    used_p90: Returns | None = None
    chance_pays: MaybeNumber = None  # on what is sure to be earned, with the demand and the cost to build varied too
    chance_pays_if_sold: MaybeNumber = None
    cash_flow: list[CashYear]  # on what is sure to be earned
    sensitivity: list[Swing]


class MonthBalance(Result):
    month: int
    supply_mwh: Number
    demand_mwh: Number


class Impact(Result):
    homes_served: Number
    homes_served_p90: Number
    use_kwh_per_home_day: Number
    homes: int | None
    kwh_per_home_day: MaybeNumber
    monthly: list[MonthBalance]
    demand_met: MaybeNumber
    used_locally: MaybeNumber  # the share of the energy that this demand takes
    used_locally_p90: MaybeNumber  # the same in the weaker wind that would give P90
    grid: Literal["national", "isolated"] | None
    is_by_the_hour: bool  # and not by distribution
    is_load_level: bool
    diesel_litres: Number  # on a grid that is not stated, if every kWh replaced diesel; on a national one, nothing
    co2_tonnes: Number
    is_co2_known: bool  # not on a national grid without its factor
    local_diesel_litres: MaybeNumber  # for the energy that the community uses
    local_co2_tonnes: MaybeNumber
    sized_to_demand: TurbineYield | None = None  # where the project is far too large for the community


class Claim(Result):
    quantity: str
    height_m: MaybeNumber
    turbine: str | None
    count: int | None = None  # of turbines that the figure is for
    printed: Number
    decimals: int = 0  # of the printed figure
    reproduced: MaybeNumber
    assessed: MaybeNumber
    reproduces: bool = False


class BridgeStep(Result):
    """Power density at 50 m once this cause is allowed for."""

    cause: Wording = ""
    code: str
    power_density: Number


class Study(Result):
    citation: str
    method: Wording = ""
    method_code: str
    stated_shear: MaybeNumber
    implied_shear: MaybeNumber
    shear: Number  # the one that the reproduction uses
    air_density: Number
    operating_days: Number
    class_by: str
    bridge: list[BridgeStep]


class Level(Result):
    height_m: Number
    mean_speed: Number
    power_density: Number
    monthly_speeds: list[MaybeNumber]


class Benchmark(Result):
    """What sites are compared by: the same heights and the same turbine for all.

    A spread is the standard deviation of a logarithm, without the errors that all sites share.
    """

    levels: list[Level]
    turbine: TurbineYield
    p10_mwh: Number  # of that turbine, from the same budget as its P90
    energy_spread: Number  # of the turbine's P50
    power_spread: Number  # of the power density at 50 m
