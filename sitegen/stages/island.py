"""An isolated grid: its candidates simulated by `assessment/`, and one chosen by `verdicts/`."""

from typing import NamedTuple

from sitegen.assessment.notices import Notices
from sitegen.assessment.project import costs, sizes
from sitegen.assessment.project.earnings import Earnings, Level
from sitegen.assessment.project.simulation import Fleet
from sitegen.assessment.project.system import Island
from sitegen.catalogue.model import TurbineModel
from sitegen.findings import Finding
from sitegen.results.funding import TurbineYield
from sitegen.results.system import System
from sitegen.verdicts import choice
from sitegen.verdicts import system as verdicts


class Design(NamedTuple):
    system: System
    fleet: Fleet  # the system's own, or else that of the best system with wind
    wind_helps: Finding
    earnings: dict[Level, Earnings]


def design_system(
    island: Island, turbines: dict[TurbineModel, TurbineYield], counts: dict[TurbineModel, list[int]], notices: Notices
) -> Design:
    """`turbines` come best first. `counts` are those to try for each that the site lists."""
    site, most = island.setup.site, island.setup.site.demand.most_unserved
    default_prices = costs.default_prices(island.setup)
    winds = _wind_sizes(island, turbines, counts)
    asked, windless, alone = island.candidates(winds), island.candidates([None]), island.diesel_alone()
    # Where no wind is asked for, one turbine still shows what it would add.
    windy = [each for each in asked if each.fleet] or island.candidates([Fleet(_allowed(turbines)[0], 1)])
    options = island.options([*asked, *windy, *windless, *alone])
    candidate_of = {id(option): candidate for candidate, option in options.items()}
    with_wind = [options[each] for each in windy]
    without_wind = [options[each] for each in windless]
    best_with_wind = verdicts.best(with_wind, most)
    chosen = verdicts.best((options[each] for each in asked), most) or options[asked[-1]]
    diesel_alone = verdicts.best((options[each] for each in alone), most)
    own = candidate_of[id(chosen)]
    p90, earnings = island.at_each_level(own, candidate_of[id(diesel_alone)] if diesel_alone else None)
    monthly, typical_week, worst_week = island.supply(own)
    # A turbine that is ruled out was sized for nothing, so its cost says nothing of whether wind would help.
    is_ruled_out = not chosen.turbines and not any(map(choice.is_open, turbines.values()))
    compared = [] if is_ruled_out else with_wind
    reliable = [[option for option in kind if verdicts.is_reliable(option, most)] for kind in (compared, without_wind)]
    price = site.diesel.price_per_litre if site.diesel else None
    system = System(
        **vars(chosen),
        currency=site.economics.currency,
        order=island.hours.order,
        years_simulated=island.hours.ranks.shape[1],
        is_reliable=verdicts.is_reliable(chosen, most),
        options_tried=len(asked),
        demand_mwh=island.demand_mwh,
        peak_kw=island.peak_kw,
        price_per_litre=price,
        is_illustrative=site.economics.illustrative,
        p90=p90,
        diesel_alone=diesel_alone,
        with_wind=None if is_ruled_out else best_with_wind,
        without_wind=verdicts.best(without_wind, most),
        switch_price_per_litre=price and verdicts.switch_price(reliable[0], reliable[1], price),
        frontier=[option for kind in reliable for option in verdicts.frontier(kind)],
        monthly=monthly,
        typical_week=typical_week,
        worst_week=worst_week,
    )
    fleet = own.fleet or candidate_of[id(best_with_wind or with_wind[0])].fleet
    assert fleet is not None
    _note(island, fleet.turbine, default_prices, notices)
    notices.relay(verdicts.warnings(system, most))
    helps = Finding.of("wind.ruled_out") if is_ruled_out else verdicts.wind_helps(system, most)
    return Design(system, fleet, helps, earnings)


def _allowed(turbines: dict[TurbineModel, TurbineYield]) -> list[TurbineModel]:
    """Only those that nothing rules out; failing those, the one that is shown for illustration."""
    illustration = choice.choose(list(turbines.values()))
    return [model for model, turbine in turbines.items() if choice.is_open(turbine) or turbine is illustration]


def _wind_sizes(
    island: Island, turbines: dict[TurbineModel, TurbineYield], counts: dict[TurbineModel, list[int]]
) -> list[Fleet | None]:
    allowed = _allowed(turbines)
    mwh = {model: turbines[model].p50_mwh for model in allowed}
    if not counts:
        allowed = sizes.of_suitable_size(mwh, island.demand_mwh, island.peak_kw, island.setup.site.economics)
    setup = island.setup
    tried = {model: counts.get(model, []) for model in allowed}
    winds = sizes.wind_sizes(tried, mwh, island.demand_mwh, setup.site.diesel is not None)
    economics = setup.site.economics
    if economics.fixed_capital and not economics.capital_per_kw and len([*filter(None, winds)]) > 1:
        remedy = "Set capital_per_kw and operating_per_kw_year, or give one turbine and one count."
        raise setup.error("economics.fixed_capital", "one total cannot be the cost of every size of wind", remedy)
    return winds


def _note(island: Island, model: TurbineModel, default_prices: list[str], notices: Notices) -> None:
    site = island.setup.site
    costs.note_settings(island.setup, model.curve.rated_power, notices)
    is_given = "most_unserved" in site.demand.model_fields_set
    notices.assume("demand.most_unserved", "reliability", share=site.demand.most_unserved, is_given=is_given)
    if default_prices:
        notices.warn("default_costs", keys=default_prices)
    if island.hours.order == "none" and site.battery:
        notices.warn("battery_left_out")
    elif island.hours.order == "none":
        notices.warn("hours_without_order")
