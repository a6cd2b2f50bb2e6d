"""What the parts of a project cost, as given or by default."""

from dataclasses import dataclass

from sitegen.assessment.notices import Notices
from sitegen.config.base import Table
from sitegen.config.funding import Economics
from sitegen.config.load import SiteSetup

OPERATING_SHARE = 0.025  # of a total cost, each year
# US dollars a kW by the turbine's rating, and a year's upkeep: NREL's REopt, February 2026.
_BY_RATING = ((20, 7692), (100, 5776), (999, 3807), (float("inf"), 2896))
_UPKEEP = 42
_LIKE_DOLLARS = ("USD", "US$", "$", "EUR", "€", "GBP", "£")
_PRICES = {
    "diesel": ("price_per_litre", "capital_per_kw", "operating_per_kw_hour"),
    "solar": ("capital_per_kw", "operating_per_kw_year"),
    "battery": ("capital_per_kwh", "operating_per_kwh_year"),
}
_WORKINGS = {
    "diesel": ("idle_litres_per_kw", "litres_per_kwh", "minimum_load", "reserve", "life_hours"),
    "solar": ("life_years",),
    "battery": ("round_trip", "minimum_charge", "kw_per_kwh", "life_years", "life_cycles"),
}


@dataclass(frozen=True)
class WindCost:
    capital: float
    operating: float  # a year

    @classmethod
    def of(cls, costs: Economics, rating_kw: float, count: int) -> WindCost:
        kw = rating_kw * count
        if not costs.has_capital:
            return cls(usual_capital(rating_kw) * kw, _UPKEEP * kw)
        capital, upkeep = (costs.capital_per_kw or 0) * kw + costs.fixed_capital, costs.operating_per_kw_year
        return cls(capital, OPERATING_SHARE * capital if upkeep is None else upkeep * kw)


def usual_capital(rating_kw: float) -> float:
    """US dollars for each kW, installed."""
    return next(cost for largest, cost in _BY_RATING if rating_kw <= largest)


def is_like_dollars(currency: str) -> bool:
    return currency.upper() in _LIKE_DOLLARS


def default_prices(setup: SiteSetup) -> list[str]:
    """The keys that are left to their defaults. Those are in dollars, and cannot stand for a far smaller unit."""
    site = setup.site
    keys = [] if site.economics.has_capital else ["economics.capital_per_kw", "economics.operating_per_kw_year"]
    for name, table in _tables(setup).items():
        keys += [f"{name}.{key}" for key in _PRICES[name] if key not in table.model_fields_set]
    if keys and not is_like_dollars(site.economics.currency):
        problem = f"the default costs are in US dollars, and not in {site.economics.currency}"
        raise setup.error("economics.currency", problem, f"Set {', '.join(keys)}.")
    return keys


def note_settings(setup: SiteSetup, rating_kw: float, notices: Notices) -> None:
    currency = setup.site.economics.currency
    if not setup.site.economics.has_capital:
        notices.assume(
            "economics.capital_per_kw", "wind_cost", capital=usual_capital(rating_kw), upkeep=_UPKEEP, currency=currency
        )
    for name, table in _tables(setup).items():
        for key in (*_PRICES[name], *_WORKINGS[name]):
            setting, is_given = f"{name}.{key}", key in table.model_fields_set
            notices.assume(
                setting, "system", setting=setting, value=getattr(table, key), currency=currency, is_given=is_given
            )


def _tables(setup: SiteSetup) -> dict[str, Table]:
    return {name: table for name in _PRICES if (table := getattr(setup.site, name)) is not None}
