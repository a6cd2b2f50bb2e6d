"""The tables of the funding case: `[losses]`, `[uncertainty]`, `[economics]` and `[demand]`."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator, model_validator

from sitegen.config.base import Fraction, Positive, Table, Text

Amount = Annotated[float, Field(ge=0, le=1e15)]


class Losses(Table):
    """Shares of energy lost, as fractions. The report lists each default with its source."""

    wakes: Fraction | None = Field(None, description="Shelter by other turbines. Else 0.025 × ln of their number.")
    availability: Fraction = Field(0.055, description="Turbine, grid and plant out of service.")
    electrical: Fraction = Field(0.0201, description="Cables and transformers.")
    performance: Fraction = Field(0.0395, description="Output below the power curve.")
    environmental: Fraction = Field(0.024, description="Wear, dirt, heat and ice.")
    curtailment: Fraction = Field(0.028, description="Output that is held back.")

    @field_validator("*")
    @classmethod
    def _not_what_is_kept(cls, share: float | None, field: ValidationInfo) -> float | None:
        most = 0.8 if field.field_name == "curtailment" else 0.5  # a small grid really can refuse half of the energy
        if share is not None and share >= most:
            raise ValueError(
                f"this would lose {share:.0%} of the energy. Write the share that is lost, {1 - share:.3g}, "
                "and not the share that is kept."
            )
        return share


class Uncertainty(Table):
    """Standard deviations, as fractions. A key left out follows the evidence, as the methods describe."""

    measurement: Fraction | None = Field(None, description="Of speed: instrument and exposure.")
    modelled: Fraction | None = Field(None, description="Of speed: a model in place of a measurement.")
    record: Fraction | None = Field(None, description="Of speed: how typical the years on record are.")
    seasons: Fraction | None = Field(None, description="Of speed: calendar months with no data.")
    hours: Fraction | None = Field(None, description="Of speed: hours of the day with little data.")
    long_term: Fraction | None = Field(None, description="Of speed: the long-term correction.")
    height: Fraction | None = Field(None, description="Of speed: the move to hub height.")
    shear: Fraction | None = Field(None, description="Of the shear exponent itself, from which `height` follows.")
    horizontal: Fraction | None = Field(None, description="Of speed: the move from the instrument to the project.")
    variability: Fraction | None = Field(None, description="Of one year's mean speed.")
    averaging: Fraction | None = Field(None, description="Of energy: spread hidden by averaging or by a table.")
    shape: Fraction | None = Field(
        None, description="Of energy: how the spread of speeds changes with height. Nothing if `height` is given."
    )
    power_curve: Fraction | None = Field(None, description="Of energy: the turbine's curve.")
    losses: Fraction | None = Field(None, description="Of energy: the losses.")
    demand: Fraction | None = Field(None, description="For the cautious case of the money: of the demand.")
    fuel_price: Fraction | None = Field(None, description="For that case: of the fuel's price over the project's life.")
    capital: Fraction | None = Field(None, description="For that case: of the cost to build.")
    sun: Fraction | None = Field(None, description="For that case: of the panels' output.")


class Economics(Table):
    """Costs and prices, in constant money and before tax. Without a capital cost the report has no money."""

    currency: Text = Field("USD", max_length=12, description="Shown beside every amount; nothing is converted.")
    capital_per_kw: Amount | None = Field(None, description="Installed cost for each kW.")
    fixed_capital: Amount = Field(
        0, description="Further cost of the whole project, such as roads; or alone, the turbines' total cost."
    )
    operating_per_kw_year: Amount | None = Field(
        None, description="Yearly running cost for each kW. With a total cost alone, else 2.5% of that."
    )
    staff_per_year: Amount | None = Field(
        None, description="The wages of the whole grid. For a new grid, else 10 US dollars a connection."
    )
    development: Fraction | None = Field(
        None, description="Studies, permits and management, as a share of the works. For a new grid, else 0.1."
    )
    contingency: Fraction | None = Field(
        None, description="The allowance for the unforeseen, as a share of the works. For a new grid, else 0.1."
    )
    unpaid: Fraction | None = Field(None, description="The share of the bills never paid. For a new grid, else 0.05.")
    tariff_per_kwh: Positive | None = Field(None, description="Price received or cost avoided; gives NPV and IRR.")
    export_per_kwh: Amount | None = Field(
        None, description="What a national grid pays for the surplus over `[demand]`."
    )
    discount_rate: Fraction = Field(0.08, description="Real rate, as a fraction.")
    years: int = Field(20, ge=1, le=50, description="The project's life.")
    illustrative: bool = Field(False, description="Label the costs as examples, not quotations.")
    source: Text | None = Field(None, description="Where the costs come from.")

    @property
    def has_capital(self) -> bool:
        return bool(self.capital_per_kw or self.fixed_capital)

    @model_validator(mode="after")
    def _whole_costs(self) -> Self:
        if self.capital_per_kw and self.operating_per_kw_year is None:
            raise ValueError("the costs are incomplete. Set both capital_per_kw and operating_per_kw_year.")
        has_prices = (self.capital_per_kw, self.operating_per_kw_year) != (None, None)
        if has_prices and not self.has_capital:
            raise ValueError("the costs are incomplete. Set capital_per_kw, or the total cost as fixed_capital.")
        return self


class HourlyFile(Table):
    """Keys for a column of dated values, in any layout that `[data]` can read."""

    file: Text | None = Field(None, description="A year of values, by the hour or finer.")
    column: Text | None = Field(None, description="Its column, where that is not plain from the headings.")
    timezone: Text | float | None = Field(None, description="Zone of its stamps, if not local standard time.")
    date_order: Literal["dmy", "mdy", "ymd"] | None = Field(None, description="Order of day, month and year.")


def _daily_shape(value: object) -> object:
    """Checked here, since a union's own errors would speak of each of its forms in turn."""
    hours = [each for each in value if type(each) in (int, float) and each >= 0] if isinstance(value, list) else []
    if value not in ("evening", "daytime", "level") and not (hours == value and len(hours) == 24 and any(hours)):
        raise ValueError('it takes "evening", "daytime" or "level", or 24 relative figures from midnight on.')
    return value


DailyShape = Annotated[Literal["evening", "daytime", "level"] | list[float], BeforeValidator(_daily_shape)]


class Demand(HourlyFile):
    """Who would use the energy, and what it would replace: a file of the load, or homes and other loads."""

    unit: Literal["W", "kW", "MW", "kWh", "MWh"] | None = Field(
        None, description="Of the file's column, if its heading does not say. Else kW. Energies are for each time step."
    )
    homes: int | None = Field(None, ge=1, le=10**9, description="Homes in the community.")
    kwh_per_home_day: Positive | None = Field(None, description="What one home uses. Else by `tier`, or an assumed 3.")
    tier: int | None = Field(
        None, ge=1, le=5, description="The homes' access tier, from 1 to 5: 0.11, 0.6, 2.2, 5.8 or 8.2 kWh a day."
    )
    daily_shape: DailyShape | None = Field(
        None,
        description="Of the homes' load, by name or as 24 figures. Else evening on a simulated grid, and else level.",
    )
    other_kwh_per_day: Positive | None = Field(None, description="Shops, pumps, clinics and the like, together.")
    other_shape: DailyShape = Field("daytime", description="Their daily shape.")
    seasons: Annotated[list[Positive], Field(min_length=12, max_length=12)] | None = Field(
        None, description="The relative load of a day in each month, from January."
    )
    monthly_mwh: Annotated[list[Positive], Field(min_length=12, max_length=12)] | None = Field(
        None, description="Demand from January to December. Else it follows from the homes."
    )
    growth: float = Field(0, ge=-0.1, le=0.2, description="Of the load, a year.")
    people: int | None = Field(None, ge=1, description="How many the grid serves. Else five a home.")
    grid: Literal["national", "isolated"] | None = Field(
        None, description="Whether a grid takes the surplus. `[diesel]` and `export_per_kwh` each say so too."
    )
    most_unserved: Fraction = Field(0.01, description="The share of a year's demand that a system may fail to meet.")
    diesel_litres_per_kwh: float = Field(
        0.3,
        ge=0,
        le=2,
        description="Fuel displaced, without `[diesel]`. A simulated grid saves none unless this is set.",
    )
    co2_kg_per_kwh: float | None = Field(None, ge=0, le=3, description="Emission factor. Else that of the diesel.")
    co2_source: Text | None = Field(None, description="Where the emission factor comes from; required with it.")

    @property
    def is_given(self) -> bool:
        return bool(self.file or self.homes or self.other_kwh_per_day or self.monthly_mwh)

    @model_validator(mode="after")
    def _sourced_factor(self) -> Self:
        if self.co2_kg_per_kwh is not None and self.co2_source is None:
            raise ValueError("a funder will ask where the emission factor comes from. Set co2_source.")
        return self
