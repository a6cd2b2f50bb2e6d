"""The returns of turbines alone, before any grant, loan or tax."""

from dataclasses import replace

import numpy as np

from sitegen.analysis.ledger import Ledger, internal_rate, present_value
from sitegen.assessment.project.appraisal import Appraisal
from sitegen.assessment.project.costs import WindCost
from sitegen.assessment.project.farm import WindFarm
from sitegen.assessment.project.overheads import Overheads
from sitegen.assessment.project.risk import CENTRAL, Factors, chance_of_gain
from sitegen.config import funding as config
from sitegen.results.funding import CashYear, Economics, Impact, Returns, Surplus, Swing, SwingCode, TurbineYield

_SWING = 0.2
_LEAST_MWH = 1e-3  # below this a cost of energy means nothing


def farm_of(turbine: TurbineYield, costs: config.Economics, overheads: Overheads) -> WindFarm | None:
    """Return all `count` of a turbine, selling all they make; or None if they have no costs or make no energy."""
    if not costs.has_capital or turbine.p90_mwh * turbine.count < _LEAST_MWH:
        return None
    cost = WindCost.of(costs, turbine.rated_power_kw, turbine.count)
    return WindFarm(cost, turbine.p50_mwh * turbine.count * 1000, costs, overheads)


def costed(turbine: TurbineYield, costs: config.Economics, overheads: Overheads) -> TurbineYield:
    """Add a turbine's cost of energy, unless only a total is given: that would make the largest look the cheapest."""
    farm = farm_of(turbine, costs, overheads) if costs.capital_per_kw else None
    return turbine if farm is None else turbine.but(levelised_cost=_cost_per_kwh(farm))


def _cost_per_kwh(farm: WindFarm, factors: Factors = CENTRAL) -> float:
    ledger = farm.ledgers(farm.simulate(CENTRAL), factors).with_project
    return ledger.cost_per_kwh(farm.economics.discount_rate).item()


def surplus_of(costs: config.Economics, impact: Impact) -> Surplus:
    if impact.demand_met is None:
        return "none"
    if impact.grid == "isolated":
        return "spilled"
    return "unsettled" if costs.export_per_kwh is None else "exported"


def appraise(farm: WindFarm, surplus: Surplus, sure: Appraisal, if_sold: Appraisal | None) -> Economics:
    """Describe the returns on what is `sure` to be earned; and where the surplus is unsettled, `if_sold` too."""
    costs, shown = farm.economics, if_sold or sure
    likely, cautious = sure.ledgers["p50"].with_project, sure.ledgers["p90"].with_project
    rate = costs.discount_rate

    def chance_pays(case: Appraisal | None) -> float | None:
        return chance_of_gain(case.risks.outcomes().with_project.npv(rate)) if case and likely.tariff else None

    return Economics(
        currency=costs.currency,
        illustrative=costs.illustrative,
        capital=likely.capital.item(),
        operating_a_year=likely.running_costs[0, 0],
        tariff_per_kwh=costs.tariff_per_kwh,
        discount_rate=rate,
        surplus=surplus,
        export_per_kwh=costs.export_per_kwh if surplus == "exported" else None,
        p50=_returns(shown.ledgers["p50"].with_project, rate),
        p90=_returns(shown.ledgers["p90"].with_project, rate),
        used_p50=_returns(likely, rate) if if_sold else None,
        used_p90=_returns(cautious, rate) if if_sold else None,
        chance_pays=chance_pays(sure),
        chance_pays_if_sold=chance_pays(if_sold),
        cash_flow=_cash_flow(likely, cautious, rate) if likely.tariff else [],
        sensitivity=_swings(farm, shown.ledgers["p50"].with_project),
    )


def _returns(ledger: Ledger, rate: float) -> Returns:
    cost = ledger.cost_per_kwh(rate).item()
    if not ledger.tariff:
        return Returns(levelised_cost=cost)
    return Returns(
        levelised_cost=cost,
        price=(present_value(rate, ledger.sales) / ledger.present_kwh(rate)).item(),
        npv=ledger.npv(rate).item(),
        irr=internal_rate(ledger.capital.item(), ledger.net_cash),
        payback_years=ledger.payback_years(),
    )


def _cash_flow(likely: Ledger, cautious: Ledger, rate: float) -> list[CashYear]:
    def balance(ledger: Ledger, year: int, at_rate: float) -> float:
        return (present_value(at_rate, ledger.net_cash[:, :year]) - ledger.capital).item()

    incomes, costs = np.append(0, likely.sales), np.append(likely.capital, likely.running_costs)
    return [
        CashYear(
            year=year,
            income=incomes[year],
            cost=costs[year],
            cumulative=balance(likely, year, 0),
            discounted=balance(likely, year, rate),
            discounted_p90=balance(cautious, year, rate),
        )
        for year in range(likely.years + 1)
    ]


def _swings(farm: WindFarm, ledger: Ledger) -> list[Swing]:
    """Vary each input of the cost of energy by a fifth, with the ledger's energy spread evenly over its years."""
    costs = farm.economics
    level_kwh = ledger.present_kwh(costs.discount_rate) / present_value(costs.discount_rate, np.ones(costs.years))
    farm = replace(farm, kwh=level_kwh.item(), match=None)

    def varied(factor: float) -> dict[SwingCode, float]:
        def with_terms(**terms: float) -> WindFarm:
            return replace(farm, economics=costs.model_copy(update=terms))

        upkeep = replace(farm.cost, operating=farm.cost.operating * factor)
        return {
            "energy": _cost_per_kwh(replace(farm, kwh=farm.kwh * factor)),
            "capital": _cost_per_kwh(farm, Factors(capital=np.array([factor]))),
            "operating": _cost_per_kwh(replace(farm, cost=upkeep)),
            "rate": _cost_per_kwh(with_terms(discount_rate=costs.discount_rate * factor)),
            "life": _cost_per_kwh(with_terms(years=round(costs.years * factor))),
        }

    lower, higher = varied(1 - _SWING), varied(1 + _SWING)
    swings = [Swing(code=code, low=lower[code], high=higher[code]) for code in lower]
    return sorted(swings, key=lambda swing: -abs(swing.high - swing.low))
