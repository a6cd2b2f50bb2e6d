"""Which turbine a project would use."""

import math

from sitegen.results.funding import Energy, TurbineYield
from sitegen.verdicts.suitability import frailty, is_at_risk, standing

_FAR_TOO_LARGE = 2  # times the demand
_ROOM_TO_SPARE = 1.5  # likewise
_A_FEW, _MOST_TURBINES = 6, 100


def merit(turbine: TurbineYield) -> tuple[bool, float, float]:
    """Lowest for the best: by cost of energy where there are costs, and else by capacity factor."""
    cost = math.inf if turbine.levelised_cost is None else turbine.levelised_cost
    return turbine.impossible_cp is not None, cost, -turbine.capacity_factor


def is_open(turbine: TurbineYield) -> bool:
    """Whether nothing is known against it."""
    return standing(turbine.suitability_found) == 0


def choose(turbines: list[TurbineYield]) -> TurbineYield:
    """The best that nothing rules out. Failing that, for illustration, the sturdiest of the least objectionable."""
    if candidates := [turbine for turbine in turbines if is_open(turbine)]:
        return min(candidates, key=merit)
    return min(turbines, key=lambda t: (standing(t.suitability_found), frailty(t.iec_class)[0], merit(t)))


def fallback(chosen: TurbineYield, turbines: list[TurbineYield]) -> TurbineYield | None:
    """Where the chosen turbine's class has yet to be checked, or may be too weak, the best whose class fits."""

    def fits(turbine: TurbineYield) -> bool:
        return turbine.suitability_found.kind == "within" and not is_at_risk(turbine.suitability_found)

    if fits(chosen) or not is_open(chosen):
        return None
    return min(filter(fits, turbines), key=merit, default=None)


def for_demand(demand_mwh: float, turbines: list[TurbineYield]) -> tuple[TurbineYield, int]:
    """Of a range, the best of the largest size that the demand could take or of which a few meet it; and how many."""
    least_objection = min(standing(turbine.suitability_found) for turbine in turbines)
    allowed = [turbine for turbine in turbines if standing(turbine.suitability_found) == least_objection]
    ratings = [t.rated_power_kw for t in allowed if t.p50_mwh <= _ROOM_TO_SPARE * demand_mwh]
    rating = max(ratings, default=min(turbine.rated_power_kw for turbine in allowed))
    largest = [turbine for turbine in allowed if turbine.rated_power_kw == rating]
    smaller = [t for t in allowed if t.rated_power_kw < rating and _A_FEW * t.p50_mwh >= demand_mwh]
    chosen = choose([*largest, *smaller])
    return chosen, min(max(math.floor(demand_mwh / max(chosen.p50_mwh, 1e-9)), 1), _MOST_TURBINES)


def sized_to(demand_mwh: float, energy: Energy, turbines: list[TurbineYield]) -> TurbineYield | None:
    """Where the project is far too large for the demand, a smaller choice that is nearer to it by ratio."""
    if not (energy.recommended and 0 < _FAR_TOO_LARGE * demand_mwh < energy.net_mwh):
        return None

    def misfit(turbine: TurbineYield) -> float:
        return abs(math.log(turbine.p50_mwh * turbine.count / demand_mwh))

    smaller = [t for t in turbines if is_open(t) and 0 < t.p50_mwh * t.count < energy.net_mwh / _FAR_TOO_LARGE]
    return min((t for t in smaller if misfit(t) < misfit(energy.turbine)), key=misfit, default=None)
