"""The six figures on a summary."""

from dataclasses import dataclass

from sitegen.results import Assessment
from sitegen.results.funding import Economics
from sitegen.results.system import System
from sitegen.words import returns, show, terms
from sitegen.words.language import _


@dataclass(frozen=True)
class KeyFigure:
    label: str
    value: str
    unit: str
    note: str


def _speed_note(site: Assessment) -> str:
    height = show.plain(site.data.height_m)
    if site.long_term and site.long_term.applied:
        if site.data.height_m == site.hub.height_m:
            return _("Corrected to the long term")
        return _("Long-term; {speed} m/s at {height} m", speed=show.speed(site.long_term.mean_speed), height=height)
    if site.data.origin == "modelled":
        return _("{speed} m/s modelled at {height} m", speed=show.speed(site.wind.mean_speed), height=height)
    if site.data.origin == "given":
        return _("{speed} m/s given for {height} m", speed=show.speed(site.wind.mean_speed), height=height)
    return _("{speed} m/s measured at {height} m", speed=show.speed(site.wind.mean_speed), height=height)


def key_figures(site: Assessment) -> list[KeyFigure]:
    speed, power, energy, capacity_factor, homes, last = _wind_figures(site)
    if site.system and site.system.capital:
        return [*_system_figures(site, site.system), _gain(site) or (energy if site.system.turbines else power), speed]
    if site.system:
        return [*_without_building(site.system), speed, power]
    if (money := site.economics) is None or site.verdicts.costs_in_doubt:
        return [energy, homes, last, speed, power, capacity_factor]
    running = _("And {cost} a year to run", cost=show.money(money.operating_a_year))
    return [
        energy,
        KeyFigure(_("Cost to build"), show.money(money.capital, site.typed_sums), money.currency, running),
        last,
        speed,
        power,
        homes,
    ]


def _without_building(system: System) -> list[KeyFigure]:
    per_kwh = _("{currency}/kWh", currency=system.currency)
    figures = [
        KeyFigure(_("Cost of the whole grid"), show.significant(system.cost_per_kwh), per_kwh, _("As it stands")),
        KeyFigure(_("Diesel burnt"), show.money(system.fuel_litres), _("litres a year"), ""),
        KeyFigure(_("Demand served"), show.energy(system.served_mwh), _("MWh a year"), ""),
    ]
    if (windy := system.with_wind) and not system.is_battery_left_out:
        note = _("The best system with wind")
        figures.insert(1, KeyFigure(_("Cost with wind"), show.significant(windy.cost_per_kwh), per_kwh, note))
    return figures


def _wind_figures(site: Assessment) -> list[KeyFigure]:
    energy, doe, iec = site.energy, site.doe, site.hub_iec
    return [
        KeyFigure(
            _("Mean speed at {height} m", height=show.plain(iec.hub_height_m)),
            show.speed(iec.mean_speed),
            _("m/s"),
            _speed_note(site),
        ),
        KeyFigure(
            _("Power density at 50 m"),
            show.power(doe.power_density_50m),
            _("W/m²"),
            _("DOE class {number}, {rating}", number=doe.class_, rating=terms.doe_adjective(doe.class_)),
        ),
        KeyFigure(
            _("Net energy (P50)"),
            show.energy(energy.net_mwh),
            _("MWh a year"),
            _("Cautious case (P90): {energy}", energy=show.energy(energy.p90_mwh)),
        ),
        KeyFigure(
            _("Net capacity factor"),
            show.hundredths(energy.turbine.net_capacity_factor),
            "%",
            _("Mean output as a share of the rating"),
        ),
        _homes_or_demand(site),
        _cost_or_carbon(site),
    ]


def _homes_or_demand(site: Assessment) -> KeyFigure:
    """A count of homes would promise a supply that calm hours do not give."""
    impact = site.impact
    if impact.demand_met is not None and impact.grid != "national":
        return KeyFigure(_("Local demand met"), show.hundredths(impact.demand_met), "%", _("Without storage"))
    use = _("Each using {energy} kWh a day", energy=show.plain(impact.use_kwh_per_home_day))
    return KeyFigure(_("Energy enough for"), show.rough(impact.homes_served), _("homes"), use)


def _system_figures(site: Assessment, system: System) -> list[KeyFigure]:
    today, money, per_kwh = system.baseline, site.finance, _("{currency}/kWh", currency=system.currency)
    assert money is not None
    cost_note = _("Cautious case: {cost}", cost=show.unit_cost(money.cautious.cost_per_kwh))
    benefit = KeyFigure(_("Demand served"), show.energy(system.served_mwh), _("MWh a year"), "")
    if today is None and money.people_served:
        benefit = KeyFigure(_("People connected"), show.fixed(money.people_served), "", _("No supply today"))
    if today is not None:
        cost_note = _("Without the project: {cost}", cost=show.unit_cost(today.cost_per_kwh))
    if today is not None and system.litres_saved > 0:
        before = _("Of {litres} without the project", litres=show.money(today.fuel_litres, digits=3))
        benefit = KeyFigure(_("Diesel saved"), show.money(system.litres_saved, digits=3), _("litres a year"), before)
    capital_note = ""
    if money.viability_gap is not None and not site.verdicts.costs_in_doubt:
        needed = _("Grant needed: {grant}", grant=show.at_least(money.viability_gap))
        capital_note = needed if money.viability_gap else _("No grant needed at P50")
    capital = show.money(system.capital, site.typed_sums, digits=3)
    weaker = _("At P90: {share}", share=show.percent(system.p90.renewable_share)) if system.turbines else ""
    return [
        KeyFigure(_("Cost to build"), capital, system.currency, capital_note),
        benefit,
        KeyFigure(_("Cost of the whole grid"), show.unit_cost(system.cost_per_kwh), per_kwh, cost_note),
        KeyFigure(_("Renewable share"), show.hundredths(system.renewable_share), "%", weaker),
    ]


def _gain(site: Assessment) -> KeyFigure | None:
    if (money := site.finance) is None or site.verdicts.owner is None:
        return None
    note = _("Cautious case: {cost}", cost=show.money(money.cautious.owner_gain))
    return KeyFigure(_("The owner's gain over today"), show.money(money.owner_gain), money.currency, note)


def _cost_or_carbon(site: Assessment) -> KeyFigure:
    if (money := site.economics) is None and not site.impact.is_co2_known:
        return KeyFigure(
            _("Rating"), show.plain(site.energy.turbine.rated_power_kw * site.energy.turbine.count), _("kW"), ""
        )
    if money is None:
        tonnes = show.amount(site.impact.co2_tonnes)
        notes = {
            None: _("If all of it replaced diesel"),
            "isolated": _("In place of diesel"),
            "national": _("On the national grid"),
        }
        return KeyFigure(_("CO₂ avoided"), tonnes, _("t a year"), notes[site.impact.grid])
    return _cost_of_energy(money, site.verdicts.costs_in_doubt)


def _cost_of_energy(money: Economics, is_in_doubt: bool) -> KeyFigure:
    """For the same energy as the verdict: a surplus with no buyer does not lower it."""
    label, cost = _("Cost of energy"), show.unit_cost((money.used_p90 or money.p90).levelised_cost)
    note = _("Illustrative. At P90: {cost}", cost=cost) if money.illustrative else _("At P90: {cost}", cost=cost)
    if returns.has_unsold_surplus(money):
        label, cost = _("Cost of each kWh used"), show.unit_cost(money.p50.levelised_cost)
        note = _("If all is sold: {cost}", cost=cost)
        if money.illustrative:
            note = _("Illustrative. If all is sold: {cost}", cost=cost)
    if is_in_doubt:
        note = _("The costs or the tariff are in doubt")
    unit = _("{currency}/kWh", currency=money.currency)
    return KeyFigure(label, show.unit_cost((money.used_p50 or money.p50).levelised_cost), unit, note)
