"""The tables of an isolated grid: `[diesel]`, `[solar]`, `[battery]` and `[network]`; and `[finance]`."""

from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from sitegen.config.base import Fraction, OneOrMore, Positive, Table, Text
from sitegen.config.funding import Amount, HourlyFile

Size = Annotated[float, Field(ge=0, le=1e8)]
Sizes = Annotated[list[Size], OneOrMore, Field(max_length=100)]


class Diesel(Table):
    """The generators. With this table the site is an isolated grid. Default costs are in US dollars."""

    kw: Sizes = Field(
        [], description="Rating of all the sets together, or a list. Else enough for today's peak and reserve."
    )
    sets: int | None = Field(
        None, ge=1, le=50, description="How many equal sets make that up. Else 1 with `kw`, and 1 to 4 without it."
    )
    existing: bool = Field(True, description="Whether they run today. If not, the project buys them for a new grid.")
    price_per_litre: Positive = Field(1.0, description="Fuel, delivered.")
    idle_litres_per_kw: float = Field(0.08145, ge=0, le=0.3, description="An hour, for each kW of the sets that run.")
    litres_per_kwh: float = Field(0.246, ge=0.1, le=1, description="On top of that, for each kWh made.")
    minimum_load: Fraction = Field(0.3, description="The least that a running set makes, as a share of its rating.")
    reserve: float = Field(0.1, ge=0, le=1, description="Spare power that must be at hand, as a share of the load.")
    renewable_reserve: float = Field(0, ge=0, le=1, description="Further reserve, as a share of wind and solar output.")
    capital_per_kw: Amount = Field(400, description="Cost of the sets, and of replacing them.")
    operating_per_kw_hour: Amount = Field(0.02, description="Upkeep for each kW and each hour that it runs.")
    life_hours: float = Field(15_000, ge=1000, le=1e6, description="Running hours after which a set is replaced.")


class Solar(HourlyFile):
    """Solar panels on an isolated grid. Without a `file`, the sunlight comes from the site's own data or reference."""

    kw: Sizes = Field([], description="Peak rating to add, or a list to choose from. Else it is searched for.")
    existing_kw: Size = Field(0, description="Panels that stand today, and so are no part of the project.")
    unit: Literal["W/kW", "kW/kW", "W/m2"] | None = Field(
        None, description="Output for each kW of panels, or sunlight on level ground. Required with a `column`."
    )
    capital_per_kw: Amount = Field(1200, description="Installed cost.")
    operating_per_kw_year: Amount = Field(20, description="Yearly upkeep.")
    life_years: float = Field(25, ge=1, le=50, description="After which they are replaced.")

    @model_validator(mode="after")
    def _known_unit(self) -> Self:
        if self.column is not None and self.unit is None:
            raise ValueError('output and sunlight look alike. Set unit to "W/kW" for output, or "W/m2" for sunlight.')
        return self


class Battery(Table):
    """A battery on an isolated grid, with its inverter."""

    kwh: Sizes = Field([], description="Capacity to add, or a list to choose from. Else it is searched for.")
    existing_kwh: Size = Field(0, description="A battery that stands today, and so is no part of the project.")
    kw_per_kwh: float = Field(1, gt=0, le=10, description="The most that it gives or takes, for each kWh of capacity.")
    round_trip: float = Field(0.905, ge=0.3, le=1, description="The share of what is put in that comes out again.")
    minimum_charge: Fraction = Field(0.2, description="The share of its capacity that is never drawn.")
    capital_per_kwh: Amount = Field(350, description="Installed cost.")
    operating_per_kwh_year: Amount = Field(10, description="Yearly upkeep.")
    life_years: float = Field(15, ge=1, le=50, description="After which it is replaced.")
    life_cycles: float = Field(3000, ge=100, le=1e6, description="Full cycles after which it is replaced, if sooner.")


class Network(Table):
    """The lines and meters of an isolated grid. A new grid has the defaults; on any other, what is not set is zero."""

    connections: int | None = Field(None, ge=1, le=10**9, description="How many customers. Else `demand.homes`.")
    capital_per_connection: Amount | None = Field(
        None, description="What the project pays for lines and a meter. For a new grid, else 250 US dollars."
    )
    line_losses: float | None = Field(
        None, ge=0, lt=0.6, description="The share of the energy that the lines lose. For a new grid, else 0.05."
    )


class Finance(Table):
    """How the project is paid for. The return that it must earn is `economics.discount_rate`."""

    grant: Amount = Field(0, description="An amount; or up to 1, a share of the capital.")
    loan: Amount = Field(0, description="Likewise. The owner's equity is the rest.")
    interest: Fraction = Field(0.08, description="On the loan, a year, as quoted: with inflation.")
    loan_years: int = Field(12, ge=1, le=50, description="Over which it is repaid in equal sums; at most the life.")
    inflation: Fraction = Field(0, description="Of prices and costs alike, a year.")
    tax: Fraction = Field(0, description="On each year's profit, after interest and straight-line depreciation.")
    source: Text | None = Field(None, description="Where these terms come from.")

    @field_validator("grant", "loan")
    @classmethod
    def _not_a_percentage(cls, amount: float) -> float:
        if 1 < amount <= 100:
            raise ValueError(
                f"{amount:g} would be a sum of money. For {amount:g}% of the capital, write {amount / 100:g}."
            )
        return amount
