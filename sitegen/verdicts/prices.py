"""Prices of an isolated grid that are more likely out by a hundred or a thousand than true."""

from collections.abc import Mapping
from statistics import median

from sitegen.findings import Finding
from sitegen.results.system import System
from sitegen.verdicts.finance import is_hard_currency

# In US dollars: the least that is credible, a usual price, and the most.
_RANGES = {
    "diesel.price_per_litre": (0.02, 1, 10),
    "diesel.capital_per_kw": (30, 400, 5000),
    "diesel.operating_per_kw_hour": (0.001, 0.02, 0.5),
    "solar.capital_per_kw": (150, 1200, 15_000),
    "solar.operating_per_kw_year": (1, 20, 500),
    "battery.capital_per_kwh": (30, 350, 5000),
    "battery.operating_per_kwh_year": (0.5, 10, 300),
    "economics.capital_per_kw": (200, 4000, 50_000),
    "economics.operating_per_kw_year": (2, 60, 2000),
    "economics.staff_per_year": (100, 10_000, 1e9),
    "network.capital_per_connection": (10, 250, 20_000),
}
_NEVER_FREE = ("solar.capital_per_kw", "battery.capital_per_kwh")  # a search would buy no end of them
_TARIFF_OVER_COST = 1 / 300, 20  # a state may sell power for next to nothing
_DEAREST_TARIFF = 5  # in a hard currency
_LEAST_FURTHER_SHARE = 0.001  # of the cost to build


def unlikely_prices(prices: Mapping[str, float], currency: str) -> list[Finding]:
    """Check each typed price, given by its key. Another currency's worth is judged from all the prices together."""
    paid = {key: price for key, price in prices.items() if price or key in _NEVER_FREE}
    ratios = [price / _RANGES[key][1] for key, price in paid.items() if price]
    a_dollar = 1 if is_hard_currency(currency) or not ratios else median(ratios)
    return [
        Finding.of("unlikely_cost.price", key=key, price=price, currency=currency)
        for key, price in paid.items()
        if not _RANGES[key][0] <= price / a_dollar <= _RANGES[key][2]
    ]


def unlikely_for_grid(system: System, tariff: float | None, further_capital: float) -> list[Finding]:
    """Check the tariff and any further capital against what the grid costs."""
    found, currency, cost = [], system.currency, system.cost_per_kwh
    if tariff is not None and system.served_mwh:
        is_in_proportion = _TARIFF_OVER_COST[0] <= tariff / cost <= _TARIFF_OVER_COST[1]
        if not is_in_proportion or (is_hard_currency(currency) and tariff > _DEAREST_TARIFF):
            found.append(Finding.of("unlikely_cost.tariff", tariff=tariff, cost=cost, currency=currency))
    if 0 < further_capital < _LEAST_FURTHER_SHARE * system.capital:
        key = "economics.fixed_capital"
        found.append(Finding.of("unlikely_cost.price", key=key, price=further_capital, currency=currency))
    return found
