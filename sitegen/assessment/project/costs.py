"""What the parts of a project cost, as given or by default."""

from dataclasses import dataclass

from sitegen.assessment.notices import Notices
from sitegen.config.base import Table
from sitegen.config.funding import Economics
from sitegen.config.load import SiteSetup
from sitegen.config.site import Site

OPERATING_SHARE = 0.025  # of a total cost, each year
# US dollars a kW by the turbine's rating, and a year's upkeep: NREL's REopt, February 2026.
_BY_RATING = ((20, 7692), (100, 5776), (999, 3807), (float("inf"), 2896))
_UPKEEP = 42
_LIKE_DOLLARS = ("USD", "US$", "$", "EUR", "€", "GBP", "£")
_WIND_PRICES = ("economics.capital_per_kw", "economics.operating_per_kw_year")
_PRICES = {
    "diesel": ("price_per_litre", "capital_per_kw", "operating_per_kw_hour"),
    "solar": ("capital_per_kw", "operating_per_kw_year"),
    "battery": ("capital_per_kwh", "operating_per_kwh_year"),
}
_WORKINGS = {
    "diesel": ("idle_litres_per_kw", "litres_per_kwh", "minimum_load", "reserve", "life_hours"),
    "solar": ("life_years", "existing_kw"),
    "battery": ("round_trip", "minimum_charge", "kw_per_kwh", "life_years", "life_cycles", "existing_kwh"),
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


def further_capital(site: Site) -> float:
    """Return the fixed capital that an isolated grid pays whether or not it has turbines.

    Where the site lists its turbines and gives them no price for each kW, the fixed capital is their total instead.
    """
    names_turbines = any(turbine.counts != [0] for turbine in site.turbines)
    is_further = site.has_system and bool(site.economics.capital_per_kw or not names_turbines)
    return site.economics.fixed_capital if is_further else 0


def turbine_prices(site: Site) -> Economics:
    """Return the site's economics without any capital that is not the turbines' own."""
    return site.economics.model_copy(update={"fixed_capital": 0}) if further_capital(site) else site.economics


def usual_capital(rating_kw: float) -> float:
    """US dollars for each kW, installed."""
    return next(cost for largest, cost in _BY_RATING if rating_kw <= largest)


def is_like_dollars(currency: str) -> bool:
    return currency.upper() in _LIKE_DOLLARS


def default_prices(setup: SiteSetup) -> list[str]:
    """List the keys that are left to their defaults. Those are in dollars, and cannot stand for a far smaller unit."""
    site = setup.site
    keys = [] if turbine_prices(site).has_capital else list(_WIND_PRICES)
    for name, table in _tables(site).items():
        keys += [f"{name}.{key}" for key in _PRICES[name] if key not in table.model_fields_set]
    if keys and not is_like_dollars(site.economics.currency):
        problem = f"the default costs are in US dollars, and not in {site.economics.currency}"
        raise setup.error("economics.currency", problem, f"Set {', '.join(keys)}.")
    return keys


def typed_prices(site: Site) -> dict[str, float]:
    """Return each price that the site gives for its grid, by its key. Parts that only stand already are passed over."""
    tables, costs = _tables(site), site.economics
    prices = {
        f"{name}.{key}": getattr(table, key)
        for name, table in tables.items()
        for key in _PRICES[name]
        if key in table.model_fields_set
    }
    if site.solar and site.solar.kw == [0]:
        prices.pop("solar.capital_per_kw", None)
    if site.battery and site.battery.kwh == [0]:
        prices.pop("battery.capital_per_kwh", None)
    others = {
        "economics.capital_per_kw": costs.capital_per_kw,
        "economics.operating_per_kw_year": costs.operating_per_kw_year,
        "economics.staff_per_year": costs.staff_per_year,
        "network.capital_per_connection": site.network and site.network.capital_per_connection,
    }
    return prices | {key: price for key, price in others.items() if price}


def note_economics(site: Site, notices: Notices) -> None:
    """List the prices under `[economics]` among the settings."""
    costs = site.economics
    is_total = not (costs.capital_per_kw or further_capital(site))
    for key in ("capital_per_kw", "fixed_capital", "operating_per_kw_year", "tariff_per_kwh", "export_per_kwh"):
        if amount := getattr(costs, key):
            notices.assume(
                f"economics.{key}",
                "money",
                item="total" if key == "fixed_capital" and is_total else key,
                amount=amount,
                currency=costs.currency,
                source=costs.source,
                is_illustrative=costs.illustrative,
            )
    if turbine_prices(site).has_capital and costs.operating_per_kw_year is None:
        notices.assume("economics.operating_per_kw_year", "operating_share", share=OPERATING_SHARE)
    is_given = "discount_rate" in costs.model_fields_set
    notices.assume("economics.discount_rate", "discount_rate", rate=costs.discount_rate, is_given=is_given)


def note_settings(site: Site, rating_kw: float, notices: Notices) -> None:
    """List the prices and workings of a grid's parts among the settings."""
    currency = site.economics.currency
    if not turbine_prices(site).has_capital:
        notices.assume(
            "economics.capital_per_kw", "wind_cost", capital=usual_capital(rating_kw), upkeep=_UPKEEP, currency=currency
        )
    for name, table in _tables(site).items():
        for key in (*_PRICES[name], *_WORKINGS[name]):
            setting, is_given = f"{name}.{key}", key in table.model_fields_set
            if is_given or not key.startswith("existing"):
                notices.assume(
                    setting, "system", setting=setting, value=getattr(table, key), currency=currency, is_given=is_given
                )


def _tables(site: Site) -> dict[str, Table]:
    return {name: table for name in _PRICES if (table := getattr(site, name)) is not None}
