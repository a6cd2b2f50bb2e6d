"""What a verdict on a project's money rests on, where its reader must be told."""

from collections.abc import Iterator

import numpy as np

from sitegen.analysis.ledger import present_value
from sitegen.findings import Finding
from sitegen.results.ledger import Account, Ledgers
from sitegen.results.system import Finance, System

_MATERIAL = 0.2  # a share of the demand, or of the fuel saved


def of_demand(assumed_share: float, kwh_a_home: float, is_forecast: bool, growth: float) -> Iterator[Finding]:
    """Warn of a demand that rests on the default for a home, is a forecast, or is to change by the factor `growth`."""
    if assumed_share >= _MATERIAL:
        yield Finding.of("demand_assumed", kwh=kwh_a_home)
    elif is_forecast:
        yield Finding.of("demand_assumed.forecast")
    if abs(growth - 1) >= _MATERIAL:
        yield Finding.of("demand_changes", factor=growth)


def of_generators(
    system: System, is_size_given: bool, thrifty_litres: float, gain: float, thrifty_gain: float
) -> Iterator[Finding]:
    """Warn where today's generators are a guess, or where thriftier ones would change the saving or the verdict."""
    is_reversed = thrifty_gain < 0 <= gain
    if not is_size_given or is_reversed or thrifty_litres <= (1 - _MATERIAL) * system.litres_saved:
        yield Finding.of(
            "generators_assumed",
            sets=system.diesel_sets,
            kw=system.diesel_kw / max(system.diesel_sets, 1),
            is_size_given=is_size_given,
            litres=max(thrifty_litres, 0),
            is_reversed=is_reversed,
        )


def of_gains(money: Finance, ledgers: Ledgers) -> Iterator[Finding]:
    """Warn where a good verdict would be reversed without the salvage, or without the generators' wear."""
    if money.npv is None or money.owner_gain is None:
        return
    before, after, rate = ledgers.without_project, ledgers.with_project, ledgers.discount_rate
    left = after.salvage - (before.salvage if money.earns == "diesel_saved" else 0)
    salvage = left / (1 + rate) ** after.years[-1].year
    if any(0 <= value < salvage for value in (money.npv, money.npv - money.grant)):
        yield Finding.of("rests_on_salvage", salvage=left, currency=money.currency)
    if 0 <= money.owner_gain < _wear(before, rate) - _wear(after, rate):
        yield Finding.of("rests_on_wear")


def _wear(account: Account, rate: float) -> float:
    """Return the present cost of keeping up and replacing a grid's generators."""
    upkeep = np.array([year.generator_upkeep for year in account.years[1:]])
    new_sets = sum(np.array(part.replacements) for part in account.parts if part.part == "diesel")
    return present_value(rate, upkeep + new_sets).item()
