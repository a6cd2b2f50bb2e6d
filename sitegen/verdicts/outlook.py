"""Whether the wind at the project's own hub will carry it, and whether its turbine is recommended."""

from sitegen.findings import Finding
from sitegen.results.classes import Doe
from sitegen.results.funding import Energy, Outlook, TurbineYield
from sitegen.verdicts.choice import is_open
from sitegen.verdicts.grade import is_bankable
from sitegen.verdicts.suitability import is_at_risk

# Either earns the outlook: W/m² at the hub (where DOE classes 3 and 2 begin), or a net capacity factor.
_PROMISING = 300, 0.30
_MARGINAL = 200, 0.25
_LEAST_USEFUL = 0.15  # net capacity factor
_GRID_SCALE_CLASS = 3
_GRID_SCALE_HUB = 80  # m
_GRID_SCALE_RATING = 500  # kW, of one turbine


def outlook(turbine: TurbineYield) -> Outlook:
    """A good yield is not overruled by a low power density, nor a good wind by a poor turbine."""
    capacity_factor = turbine.net_capacity_factor if turbine.impossible_cp is None else 0

    def reaches(least_power: float, least_factor: float) -> bool:
        return turbine.power_density >= least_power or capacity_factor >= least_factor

    if reaches(*_PROMISING):
        return "promising"
    return "marginal" if reaches(*_MARGINAL) else "weak"


def recommendation(turbine: TurbineYield, helps_its_grid: bool | None = None) -> Finding:
    """On an isolated grid, the simulation says whether the wind is worth having: diesel is dearer than any tariff."""
    if helps_its_grid is False:
        return Finding.of("not_recommended.no_help")
    if not helps_its_grid and outlook(turbine) == "weak":
        return Finding.of("not_recommended.weak")
    if not is_open(turbine):
        return Finding.of("not_recommended.strength")
    if not helps_its_grid and turbine.net_capacity_factor < _LEAST_USEFUL:
        return Finding.of("not_recommended.yield")
    if turbine.suitability_found.kind != "within":
        return Finding.of("recommended.subject_to_class")
    if is_at_risk(turbine.suitability_found):
        return Finding.of("recommended.at_risk")
    return Finding.of("recommended") if turbine.suitable else Finding.of("recommended.subject_to_storms")


def is_recommended(turbine: TurbineYield, helps_its_grid: bool | None = None) -> bool:
    return recommendation(turbine, helps_its_grid).kind == "recommended"


def headline(energy: Energy, doe_class: int, grade: str) -> Finding:
    turbine, hub = energy.turbine, energy.turbine.hub_height_m
    if energy.outlook != "promising" and doe_class >= _GRID_SCALE_CLASS and hub < 50:
        return Finding.of("headline.better_higher", hub=hub, is_weak=energy.outlook == "weak")
    if energy.outlook == "weak":
        return Finding.of("headline.weak", hub=hub)
    if turbine.site_class == "S" and not is_open(turbine):
        return Finding.of("headline.severe", hub=hub)
    if energy.outlook == "marginal":
        return Finding.of("headline.marginal", hub=hub)
    if turbine.suitability_found.code == "cyclones":
        return Finding.of("headline.cyclones", hub=hub, is_confirmed=is_bankable(grade))
    if not energy.recommended:
        return Finding.of("headline.no_turbine", hub=hub, is_confirmed=is_bankable(grade))
    return Finding.of("headline.promising", hub=hub, is_confirmed=is_bankable(grade))


def power_class(energy: Energy, doe: Doe) -> Finding:
    """What the DOE class, which is for 50 m, means beside the outlook at the hub."""
    turbine = energy.turbine
    is_overruled = doe.class_ < _GRID_SCALE_CLASS and (
        energy.outlook == "promising" or (doe.class_ == 1 and energy.outlook == "marginal")
    )
    hub, share = turbine.hub_height_m, turbine.net_capacity_factor
    if turbine.rated_power_kw < _GRID_SCALE_RATING:
        overruled = Finding.of("doe.small_turbine.overruled", hub=hub, capacity_factor=share)
        return overruled if is_overruled else Finding.of("doe.small_turbine")
    if doe.class_ >= _GRID_SCALE_CLASS:
        return Finding.of("doe.enough", chance=sum(doe.probabilities[_GRID_SCALE_CLASS - 1 :]))
    if is_overruled:
        return Finding.of("doe.overruled", hub=hub, capacity_factor=share)
    if doe.class_ == 1 and turbine.hub_height_m >= _GRID_SCALE_HUB:
        return Finding.of("doe.too_weak")
    return Finding.of("doe.below_usual")
