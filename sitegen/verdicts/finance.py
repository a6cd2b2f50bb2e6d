"""Whether a project pays, and whether anyone would use its energy."""

from sitegen.findings import Finding
from sitegen.results.funding import Economics, Returns, TurbineYield

_BREAK_EVEN = 0.05  # a cost of energy this near the tariff is neither a gain nor a loss
_MOSTLY_USED = 0.7
_CAUTIOUS_CHANCE = 0.9
# Outside these, a figure is more likely out by a hundred or a thousand than true.
_CAPITAL_IN_YEARS_OF_RUNNING = 1, 1000
_TARIFF_OVER_USUAL_COST = 1 / 30, 20
_USUAL_CAPACITY_FACTOR = 0.3
_SMALL_KW, _CHEAPEST_SMALL = 250, 0.5
_HARD_CURRENCIES, _CAPITAL_A_KW = ("USD", "EUR", "GBP", "US$", "$", "€", "£"), (200, 50_000)


def unlikely_costs(money: Economics | None, turbine: TurbineYield, is_one_total_for_several: bool) -> list[Finding]:
    """Most tests are of ratios, since the currency may be any."""
    if money is None:
        return []
    found, currency, operating = [], money.currency, money.operating_a_year
    per_kw = money.capital / (turbine.rated_power_kw * turbine.count)
    if is_one_total_for_several:
        found.append(Finding.of("unlikely_cost.whose", turbine=turbine.name))
    elif operating and not _is_within(money.capital / operating, _CAPITAL_IN_YEARS_OF_RUNNING):
        found.append(Finding.of("unlikely_cost.running", capital=money.capital, operating=operating, currency=currency))
    elif is_hard_currency(currency) and not _is_within(per_kw, _CAPITAL_A_KW):
        found.append(Finding.of("unlikely_cost.capital", per_kw=per_kw, currency=currency))
    # A poor wind makes energy dear with nothing mistyped, so the tariff is set against the cost in a usual one.
    cost, tariff = money.p50.levelised_cost, money.tariff_per_kwh
    usual_cost = cost * turbine.net_capacity_factor / _USUAL_CAPACITY_FACTOR
    if tariff is not None and not _is_within(tariff / usual_cost, _TARIFF_OVER_USUAL_COST):
        found.append(Finding.of("unlikely_cost.tariff", tariff=tariff, cost=cost, currency=currency))
    return found


def too_cheap_for_its_size(per_kw: float, usual_per_kw: float, turbine: TurbineYield) -> list[Finding]:
    """A wind farm's price for each kW is often applied to a village's turbine. Both costs are in like money."""
    if turbine.rated_power_kw > _SMALL_KW or per_kw >= _CHEAPEST_SMALL * usual_per_kw:
        return []
    return [Finding.of("small_turbine_cost", turbine=turbine.name, per_kw=per_kw, usual=usual_per_kw)]


def is_hard_currency(currency: str) -> bool:
    """Say whether a unit of this currency is worth about a US dollar."""
    return currency.upper() in _HARD_CURRENCIES


def _is_within(value: float, limits: tuple[float, float]) -> bool:
    return limits[0] <= value <= limits[1]


def pays(likely_cost: float, cautious_cost: float, tariff: float) -> Finding:
    """From the cost of each kWh at P50 and at P90."""
    if abs(likely_cost / tariff - 1) < _BREAK_EVEN:
        return Finding.of("breaks_even")
    if likely_cost > tariff:
        return Finding.of("does_not_pay")
    return Finding.of("pays.cautiously") if cautious_cost <= tariff else Finding.of("pays.centrally")


def _verdict(likely: Returns, cautious: Returns, chance: float | None) -> Finding | None:
    """A weaker wind exports less of its energy, so each case is set against its own mean price."""
    if not likely.price or not cautious.price or chance is None:
        return None
    found = pays(likely.levelised_cost / likely.price, cautious.levelised_cost / cautious.price, 1)
    return Finding.of("pays.centrally") if found.code == "pays.cautiously" and chance < _CAUTIOUS_CHANCE else found


def returns(money: Economics | None) -> Finding | None:
    """Judge a project on what it is sure to earn, and so without any surplus that has no known buyer."""
    if money is None:
        return None
    return _verdict(money.used_p50 or money.p50, money.used_p90 or money.p90, money.chance_pays)


def returns_if_sold(money: Economics | None) -> Finding | None:
    """If a grid paid the tariff for the surplus too; None unless that is unsettled and would change the answer."""
    found = None if money is None else _verdict(money.p50, money.p90, money.chance_pays_if_sold)
    return None if found == returns(money) else found


def may_pay(money: Economics | None) -> bool:
    """Say whether turbines alone have any real chance of paying, so that the verdict turns on what was assumed."""
    return money is not None and (money.chance_pays is None or money.chance_pays > 1 - _CAUTIOUS_CHANCE)


def market(used_locally: float | None, grid: str | None = None) -> Finding | None:
    if grid == "national" or used_locally is None or used_locally > _MOSTLY_USED:
        return None
    if grid == "isolated":
        return Finding.of("mostly_spilled", used=used_locally)
    return Finding.of("needs_a_buyer", used=used_locally)
